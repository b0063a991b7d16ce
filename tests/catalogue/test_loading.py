"""A site's own files, good and bad."""

import pytest

from advisor.base.errors import InputError, KnowledgeError
from advisor.catalogue import load_catalogue

SEVENTH = """\
material: ZZ
tables:
  - form: bush
    number: "Z-{code}x{width}"
    unit: mm
    source: Site list 2
    rows: |
      code  inside  outside  shaft           shaft_class  wall  widths
      40    40      44       39.950..39.975  f7           ?     30,32=31.5
"""


def load(folder, text):
    (folder / "site.yaml").write_text(text, encoding="utf-8")
    return load_catalogue([folder])


def test_a_seventh_material_needs_only_yaml(tmp_path):
    catalogue = load(tmp_path, SEVENTH)
    part = catalogue.part("z 40 X 32")
    assert (part.number, part.width, part.shaft, part.wall) == ("Z-40x32", 31.5, (39.95, 39.975), None)
    assert (part.handbook, part.section) == ("Site list", "2")
    assert catalogue.standard("ZZ", "bush", 40, 31.5) == part
    assert "Z-40x30" in catalogue.cross_reference("PCM 404430 E").note
    with pytest.raises(InputError, match="nearest: Z-40x30 "):
        catalogue.part("Z-41x28")


def test_another_maker_needs_only_yaml(tmp_path):
    text = "makers: [{maker: Acme, codes: [{prefix: AC, form: bush, digits: {width: mm, inside: mm}}]}]"
    assert load(tmp_path, text).cross_reference("AC 30 40").inside_diameter == 40


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("39.950..39.975", "39.975..39.950", r":9: .*min\.\.max"),
        ("39.950..39.975", "39,950", ":9: .*not a number"),
        ("f7  ", "", ":9: the row has 6 cells"),
        ("f7", "77", ":9: .*tolerance class"),
        ("44 ", "38 ", ":9: .*larger outside"),
        ("30,32", "30,30", ":9: .*new width"),
        ("30,32=31.5", "?", ":9: .*new width"),
        ("wall", "wal", ":8: .*unknown wal"),
        ("widths", "housing", ":8: .*lacks widths"),
        ("unit: mm", "unit: cm", "unit must be one of mm, in"),
        ("form: bush", "form: [bush]", "form must be one of"),
        ("    source: Site list 2\n", "", "lacks source"),
        ("Site list 2", "7.1", "source must be text"),
        ("x{width}", "", "must hold"),
        ("Z-{code}x{width}", "{code}{width}DU", "4030DU is already"),
        ("material: ZZ", "material: [", r":\d+: "),
        (SEVENTH, "", "must be a mapping"),
        (
            SEVENTH,
            "makers: [{maker: A, codes: [{prefix: '(', form: bush, digits: {inside: mm}}]}]",
            "pattern",
        ),
    ],
)
def test_a_fault_names_its_file(tmp_path, old, new, fault):
    with pytest.raises(KnowledgeError, match=fault) as caught:
        load(tmp_path, SEVENTH.replace(old, new))
    assert caught.value.problems[0].startswith(str(tmp_path / "site.yaml"))


def test_a_missing_folder_is_a_fault(tmp_path):
    with pytest.raises(KnowledgeError, match="not a folder"):
        load_catalogue([tmp_path / "absent"])
