"""Writing sample files with other libraries than the readers use, and reading them to applications."""

import csv
import io
from collections.abc import Mapping, Sequence
from typing import Any

import openpyxl
from reportlab.pdfgen.canvas import Canvas

from advisor.application import Application, parse
from advisor.base.errors import InputError
from advisor.sheets import Sheet, read_stream

Rows = Sequence[Sequence[Any]]


def read(content: str | bytes, name: str = "sheet.csv") -> list[Sheet | InputError]:
    return list(read_stream(io.BytesIO(content.encode() if isinstance(content, str) else content), name))


def sheet(content: str | bytes, name: str = "sheet.csv") -> Sheet:
    (only,) = read(content, name)
    assert isinstance(only, Sheet), only
    return only


def application(of: Sheet | InputError) -> Application:
    assert isinstance(of, Sheet), of
    parsed, problems = parse(of.data)
    assert [*of.problems, *problems] == []
    return parsed


def values(content: str | bytes, name: str = "sheet.csv") -> dict[str, Any]:
    """The fields of a file's one application, which must read without a warning."""
    only = sheet(content, name)
    assert only.warnings == ()
    return application(only).given()


def complaints(content: str | bytes, name: str = "sheet.csv") -> str:
    """Everything that the reader and validation have against a file."""
    found: list[object] = []
    for each in read(content, name):
        found += [each] if isinstance(each, InputError) else [*each.problems, *parse(each.data)[1]]
    return "\n".join(map(str, found))


def delimited(rows: Rows, separator: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def saved(book: Any) -> bytes:
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def workbook(rows: Rows) -> openpyxl.Workbook:
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(list(row))
    return book


def xlsx(rows: Rows) -> bytes:
    return saved(workbook(rows))


def xls(rows: Rows) -> bytes:
    import xlwt

    book = xlwt.Workbook()
    page = book.add_sheet("Sheet")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            page.write(number, column, cell)
    return saved(book)


def ods(rows: Rows) -> bytes:
    from odf import opendocument, table, text

    book, page = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Sheet")
    book.spreadsheet.addElement(page)
    for row in rows:
        page.addElement(line := table.TableRow())
        for value in row:
            kind = (
                {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
            )
            line.addElement(cell := table.TableCell(**kind))
            cell.addElement(text.P(text=str(value)))
    return saved(book)


def pdf(fields: Mapping[str, Any], *, by_tooltip: bool = False) -> bytes:
    """A form with a check box for each truth value and a text box for the rest."""
    output = io.BytesIO()
    canvas = Canvas(output)
    canvas.drawString(50, 800, "Data sheet")
    for number, (label, value) in enumerate(fields.items()):
        names = {"name": f"Text{number}", "tooltip": label} if by_tooltip else {"name": label}
        if isinstance(value, bool):
            canvas.acroForm.checkbox(checked=value, **names)
        else:
            canvas.acroForm.textfield(value=str(value), **names)
    canvas.save()
    return output.getvalue()
