"""What calamine drops from an xlsx file and a reader of the sheet would see.

A format such as 0 "kN" or 0 % is part of the value. An error or a formula that was never calculated
would otherwise read as blank or as 0.
"""

import re
from html import unescape
from zipfile import ZipFile

from advisor.sheets.cells import Unreadable
from advisor.sheets.labels import is_unit

Marks = dict[tuple[int, int], str | Unreadable]

_ATTRIBUTE = re.compile(r'([\w:]+)="([^"]*)"')
_CELL = re.compile(r'<c r="([A-Z]{1,3})(\d{1,7})"([^<>]*)(?<!/)>(<f\b[^<>]*>)?(?:[^<]*</f>)?(?:<v>([^<]*))?')
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|(°)')
_PERCENT_FORMATS = {"9": "%", "10": "%"}
_UNCALCULATED = Unreadable(
    "the formula has no stored result; open the workbook, let it calculate and save it"
)


def marks_of(archive: ZipFile, name: str) -> Marks:
    """By row and column from 0: the unit that a cell's format shows, or why the cell cannot be read."""

    def part(path: str) -> str:
        return archive.read(path).decode("utf-8", "replace") if path in archive.NameToInfo else ""

    book = part("xl/workbook.xml")
    link = next((each.get("r:id") for each in _tags("sheet", book) if each.get("name") == name), None)
    links = {
        each.get("Id"): each.get("Target", "")
        for each in _tags("Relationship", part("xl/_rels/workbook.xml.rels"))
    }
    sheet = part("xl/" + links.get(link, "").removeprefix("/xl/"))
    units = _units_by_style(part("xl/styles.xml"))
    if not units and "<f" not in sheet and 't="e"' not in sheet:
        return {}
    # A program that cannot calculate stores 0, and asks for everything to be calculated on opening.
    placeholders = ("", "0") if 'fullCalcOnLoad="1"' in book else ("",)
    marks: Marks = {}
    for letters, row, attributes, formula, value in _CELL.findall(sheet):
        style = attributes.partition(' s="')[2].partition('"')[0]
        mark: str | Unreadable | None = units.get(style)
        if 't="e"' in attributes and value != "#N/A":
            mark = Unreadable(f"the cell shows the error {value[:20]}; mend its formula")
        elif formula and value in placeholders and 't="str"' not in attributes:
            mark = _UNCALCULATED
        if mark:
            column = sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters)))
            marks[int(row) - 1, column - 1] = mark
    return marks


def _tags(name: str, xml: str) -> list[dict[str, str]]:
    return [
        {key: unescape(value) for key, value in _ATTRIBUTE.findall(tag)}
        for tag in re.findall(rf"<{name}\b[^<>]{{0,1000}}>", xml)
    ]


def _units_by_style(styles: str) -> dict[str, str]:
    shown = dict(_PERCENT_FORMATS)
    for each in _tags("numFmt", styles.partition("</numFmts>")[0]):
        code = each.get("formatCode", "").partition(";")[0]
        literal = "".join(map("".join, _LITERAL.findall(code))).strip()
        if "%" in _LITERAL.sub("", code):
            shown[each.get("numFmtId", "")] = "%"
        elif literal != "%" and is_unit(literal):
            shown[each.get("numFmtId", "")] = literal
    used = _tags("xf", styles.partition("<cellXfs")[2].partition("</cellXfs>")[0])
    return {str(at): shown[each["numFmtId"]] for at, each in enumerate(used) if each.get("numFmtId") in shown}
