"""Each template, with every field filled in, reads back."""

import csv
import re

import openpyxl
import pytest
from pypdf import PdfReader, PdfWriter

from advisor.application import FIELDS, parse
from advisor.application.declare import Choice, Choices, Flag, Measure, Number
from advisor.application.fit import Fit
from advisor.base.errors import InputError
from advisor.sheets import read_sheets, write_template
from advisor.sheets.templates.layout import drop_down
from tests.sheets.support import application, read


def answer(declared):
    if isinstance(declared, Choices):
        return ", ".join(declared.options)
    if isinstance(declared, Choice | Flag):
        return drop_down(declared)[0]
    if isinstance(declared, Measure):
        return declared.dimension.example
    return "2" if isinstance(declared, Number) else "H7" if isinstance(declared, Fit) else "Something"


ANSWERS = {path: answer(declared) for path, declared in FIELDS.items()} | {"bearing.max_width": "50 mm"}
ANSWERS["bearing.max_outside_diameter"] = "60 mm"
# A bare number is in the unit that the template shows.
TYPED = ANSWERS | {"load.radial": "5000", "motion.run_time": "30", "environment.temperature": "25"}


def fill_yaml(path):
    answers = iter(ANSWERS.values())
    sections = {name.partition(".")[0] for name in FIELDS if "." in name}
    text = re.sub(
        r"(?m)^ *(\w+):",
        lambda key: key[0] if key[0][:-1] in sections else f"{key[0]} {next(answers)}",
        path.read_text("utf-8"),
    )
    path.write_text(text, "utf-8")


def fill_csv(path):
    with path.open("a", encoding="utf-8", newline="") as file:
        csv.writer(file).writerow(TYPED.values())


def fill_xlsx(path):
    book = openpyxl.load_workbook(path)
    boxes = [row[1] for row in book.active.iter_rows(min_row=5) if row[3].value]
    for box, value in zip(boxes, TYPED.values(), strict=True):
        box.value = value
    book.save(path)


def fill_pdf(path):
    writer = PdfWriter(clone_from=path)
    writer.update_page_form_field_values(None, TYPED)
    writer.write(path)


@pytest.mark.parametrize("fill", [fill_yaml, fill_csv, fill_xlsx, fill_pdf])
def test_a_filled_template_reads_back(tmp_path, fill):
    path = tmp_path / fill.__name__.replace("_", ".")
    write_template(path)
    (blank,) = read_sheets(path)
    assert isinstance(blank, InputError)
    fill(path)
    (filled,) = read_sheets(path)
    assert filled.warnings == ()
    assert application(filled).given().keys() == FIELDS.keys()
    assert application(filled) == parse(ANSWERS)[0]
    assert application(*read(path.read_bytes(), "<stdin>")) == application(filled)


def test_every_entry_of_a_drop_down_is_understood():
    for declared in FIELDS.values():
        if entries := drop_down(declared):
            expected = [True, False] if isinstance(declared, Flag) else [*declared.options]
            assert [declared.read(entry) for entry in entries] == expected


def test_choices_are_drop_downs(tmp_path):
    write_template(tmp_path / "a.xlsx")
    write_template(tmp_path / "a.pdf")
    lists = openpyxl.load_workbook(tmp_path / "a.xlsx").active.data_validations.dataValidation
    assert len(lists) == sum(bool(drop_down(declared)) for declared in FIELDS.values())
    assert '"Cylindrical bush,Flanged bush,Thrust washer,Slide plate"' in [each.formula1 for each in lists]
    assert PdfReader(tmp_path / "a.pdf").get_fields()["environment.sealed"]["/Opt"] == [" ", "yes", "no"]


@pytest.mark.parametrize(
    ("name", "reason"), [("a.docx", "expected .yaml"), ("no/a.csv", "cannot be written")]
)
def test_a_template_that_cannot_be_written_leaves_nothing(tmp_path, name, reason):
    with pytest.raises(InputError, match=reason):
        write_template(tmp_path / name)
    assert list(tmp_path.iterdir()) == []
