"""One application reads the same from every format, in both languages, however the file was saved."""

import json
import pickle
from email.message import EmailMessage

import pytest

from advisor.application import parse
from tests.sheets.support import application, delimited, ods, pdf, read, sheet, values, xls, xlsx

NESTED = {
    "name": "Förderband",
    "quantity": 500,
    "customer": "Example Conveyors Ltd",
    "bearing": {"form": "bush", "inside_diameter": "40 mm", "width": "30 mm"},
    "load": {"radial": "5 kN", "kind": "steady"},
    "motion": {"speed": "50 rpm"},
    "counterface": {"material": "1.4301", "hardness": "200 HB", "roughness": "0.3 um"},
    "environment": {"temperature": "25 °C"},
    "lubrication": {"mode": "dry"},
    "requirements": {"life": "2000 h"},
}
EXPECTED = parse(NESTED)[0].given()
YAML = "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in NESTED.items())
ENGLISH = {
    "Application": "Förderband",
    "Quantity": 500,
    "Company": "Example Conveyors Ltd",
    "Cylindrical bush": "x",
    "Inside diameter Di [mm]": 40,
    "Length B [mm]": 30,
    "Steady load": "yes",
    "Radial load F [N]": "5,000",
    "Rotational speed N [1/min]": 50,
    "Shaft material": "1.4301",
    "Hardness HB/HRC": "200 HB",
    "Surface finish Ra [µm]": 0.3,
    "Ambient temperature Tamb [°]": 25,
    "Dry": "X",
    "Required service life LH [h]": 2000,
}
GERMAN = {
    "Anwendung": "Förderband",
    "Stückzahl": 500,
    "Firma": "Example Conveyors Ltd",
    "Zylindrische Buchse": "x",
    "Innendurchmesser Di [mm]": 40,
    "Lagerbreite B [mm]": 30,
    "Punktlast": "ja",
    "Radialbelastung F [N]": "5.000",
    "Drehzahl N [1/min]": 50,
    "Gegenwerkstoff": "1.4301",
    "Härte": "200 HB",
    "Rauheit Ra [µm]": "0,3",
    "Umgebungstemperatur Tamb [°]": 25,
    "Trocken": "X",
    "Erforderl. Lebensdauer LH [h]": "2.000",
}


def as_table(fields):
    return [[*fields], [*fields.values()]]


def as_letter(fields):
    lines = "".join(f"{label}: {value}\n" for label, value in fields.items())
    return f"Good morning,\n\nplease look at this:\n\n{lines}\nKind regards\nPurchasing\n"


def as_mail(fields, subtype="plain"):
    message = EmailMessage()
    message["Subject"] = "Enquiry"
    rows = "".join(
        f"<tr><td><p>{label}</p></td><td><p>{value}</p></td></tr>" for label, value in fields.items()
    )
    html = f"<style>p {{margin: 0}}</style><p>Hello,</p><table>{rows}</table>"
    message.set_content(html if subtype == "html" else as_letter(fields), subtype, cte="quoted-printable")
    return message.as_bytes()


def ticked(fields):
    return {label: value in ("x", "X", "yes", "ja") or value for label, value in fields.items()}


WRITERS = {
    "table.csv": lambda fields: delimited(as_table(fields), ";" if fields is GERMAN else ","),
    "table.tsv": lambda fields: delimited(as_table(fields), "\t"),
    "form.csv": lambda fields: delimited(fields.items(), ";" if fields is GERMAN else ","),
    "table.xlsx": lambda fields: xlsx(as_table(fields)),
    "form.xlsx": lambda fields: xlsx(fields.items()),
    "table.xls": lambda fields: xls(as_table(fields)),
    "form.ods": lambda fields: ods(fields.items()),
    "named.pdf": lambda fields: pdf(ticked(fields)),
    "tooltips.pdf": lambda fields: pdf(ticked(fields), by_tooltip=True),
    "letter.txt": as_letter,
    "plain.eml": as_mail,
    "html.eml": lambda fields: as_mail(fields, "html"),
}
TEXTS = {
    "a.yaml": YAML,
    "a.json": json.dumps([NESTED], indent=2, ensure_ascii=False),
    "a.jsonl": json.dumps(NESTED, ensure_ascii=False) + "\n",
    "a.csv": delimited(as_table(GERMAN), ";"),
    "excel.txt": delimited(as_table(ENGLISH), "\t"),
    "a.txt": as_letter(GERMAN),
}


@pytest.mark.parametrize("fields", [ENGLISH, GERMAN], ids=["en", "de"])
@pytest.mark.parametrize("name", WRITERS)
def test_every_format_and_language(name, fields):
    assert values(WRITERS[name](fields), name) == EXPECTED


@pytest.mark.parametrize("name", WRITERS)
def test_a_stream_is_known_by_its_content(name):
    assert values(WRITERS[name](ENGLISH), "<stdin>") == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", TEXTS)
def test_encodings_and_line_ends(name, encoding):
    for ending in ("\n", "\r\n", "\r"):
        content = TEXTS[name].replace("\r", "").replace("\n", ending).encode(encoding)
        assert values(content, name) == values(content, "<stdin>") == EXPECTED


def test_cp1252_that_starts_late():
    content = "name,temperature\n" + "plain,20 degC\n" * 2000 + "Kühler,80 °C\n"
    assert read(content.encode("cp1252"))[-1].data == {"name": "Kühler", "environment.temperature": "80 °C"}


def test_a_table_saved_under_a_spreadsheets_name():
    assert values(TEXTS["excel.txt"], "export.xls") == EXPECTED


def test_an_attached_sheet_is_read_and_a_logo_is_not():
    message = EmailMessage()
    message.set_content("See attached.\n\nTel: 0123 456\n")
    message.add_attachment(b"\x89PNG", "image", "png", filename="logo.png")
    message.add_attachment(xlsx(ENGLISH.items()), "application", "octet-stream", filename="duty.xlsx")
    attached = sheet(message.as_bytes(), "mail.eml")
    assert attached.origin.file == "mail.eml/duty.xlsx"
    assert application(attached).given() == EXPECTED


@pytest.mark.parametrize("name", TEXTS)
def test_a_sheet_can_go_to_another_process(name):
    original = sheet(TEXTS[name], name)
    assert pickle.loads(pickle.dumps(original)) == original


def test_one_pasted_byte_does_not_spoil_a_line_of_utf8():
    assert sheet("name,notes\nKühler,".encode() + b"80 \xb0C").data == {"name": "Kühler", "notes": "80 °C"}
