"""The blank data sheet as a workbook: a form with drop-downs, and help beside each field."""

import io

from xlsxwriter import Workbook

from advisor.application.declare import Measure, Number
from advisor.sheets.templates.layout import INSTRUCTION, TITLE, drop_down, groups, help_for, unit_of

_COLUMNS = {"Field": 40, "Value": 32, "Unit": 8, "Help": 88}
_BOX = {"border": 1, "border_color": "#B8C4D0", "bg_color": "#FFFDF0", "align": "left"}


def blank() -> bytes:
    output = io.BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data sheet")
        titles = book.add_format({"bold": True, "bottom": 1})
        heading = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        quiet = book.add_format({"font_color": "#5A6673"})
        # Numbers are left to the user's own locale. As text, the steel 1.4310 keeps its digits.
        number, text = book.add_format(_BOX), book.add_format(_BOX | {"num_format": "@"})
        sheet.write(0, 0, TITLE, book.add_format({"bold": True, "font_size": 16, "font_color": "#1F3A5F"}))
        sheet.write(1, 0, INSTRUCTION, quiet)
        row = 3
        for column, (title, width) in enumerate(_COLUMNS.items()):
            sheet.set_column(column, column, width)
            sheet.write(row, column, title, titles)
        sheet.freeze_panes(row + 1, 0)
        for _, name, fields in groups():
            row += 1
            sheet.write_row(row, 0, [name, "", "", ""], heading)
            for declared in fields.values():
                row += 1
                sheet.write(row, 0, declared.label)
                sheet.write_blank(row, 1, None, number if isinstance(declared, Measure | Number) else text)
                sheet.write_row(row, 2, [unit_of(declared), help_for(declared)], quiet)
                if entries := drop_down(declared):
                    sheet.data_validation(row, 1, row, 1, {"validate": "list", "source": entries})
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return output.getvalue()
