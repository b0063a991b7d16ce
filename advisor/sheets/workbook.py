"""Spreadsheets: xlsx, xls and ods. Every visible sheet is read."""

import io
import pickle
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZipFile

from advisor.base.errors import Origin
from advisor.base.numbers import exact
from advisor.sheets import limits
from advisor.sheets.cells import Cell, Unreadable
from advisor.sheets.grid import read_grid
from advisor.sheets.sheet import Read, refusal, with_warnings
from advisor.sheets.table import Row
from advisor.sheets.xlsx_formats import Marks, marks_of

_Cells = list[list[Cell]]


def read_workbook(data: bytes, file: str) -> Iterator[Read]:
    return with_warnings(_found(data, Origin(file)))


def _found(data: bytes, origin: Origin) -> Iterator[Read | str]:
    archive = _archive(data, origin) if data.startswith(b"PK") else None
    for name, visible, cells in _sheets(data, origin):
        unread = any(cell != "" for row in cells for cell in row)
        if unread and visible:
            marks = marks_of(archive, name) if archive else {}
            for read in read_grid(_rows(cells, marks), Origin(origin.file, None, name)):
                unread = False
                yield read
        if unread:
            yield f"sheet {name!r} {'holds no application' if visible else 'is hidden'} and was not read"


def _archive(data: bytes, origin: Origin) -> ZipFile:
    archive = ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        raise refusal(
            origin, f"unpacks to more than {limits.MAX_UNPACKED_BYTES // limits.MB} MB; save it as CSV"
        )
    if not {"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & archive.NameToInfo.keys():
        raise refusal(
            origin, "a zip archive or Word file, not a workbook; unpack it, or save the text as .txt"
        )
    return archive


def _sheets(data: bytes, origin: Origin) -> list[tuple[str, bool, _Cells]]:
    script = Path(__file__).with_name("workbook_process.py")
    command = [sys.executable, "-P", str(script), str(limits.MAX_CELLS), str(limits.MAX_WORKBOOK_MEMORY)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS)
    except subprocess.TimeoutExpired:
        raise refusal(origin, f"not read within {limits.MAX_WORKBOOK_SECONDS} s; save it as CSV") from None
    if done.returncode == 0:
        sheets: list[tuple[str, bool, _Cells]] = pickle.loads(done.stdout)
        return sheets
    complaint = done.stderr.decode("utf-8", "replace").strip()
    if "memory" in complaint.lower() or "Cell limit" in complaint:
        raise refusal(
            origin,
            f"spans more than {limits.MAX_CELLS:,} cells; delete stray far-off cells, or save it as CSV",
        )
    if "password" in complaint.lower() or "EncryptedPackage".encode("utf-16-le") in data:
        raise refusal(origin, "the workbook is protected by a password; save a copy without one")
    detail = complaint.rpartition("\n")[2].rpartition("Error: ")[2][:100]
    raise refusal(origin, f"not a workbook that can be read ({detail}); save it again as xlsx or CSV")


def _rows(cells: _Cells, marks: Marks) -> Iterator[Row]:
    for (row, column), mark in marks.items():
        if row < len(cells) and column < limits.MAX_COLUMNS:
            cells[row] += [""] * (column + 1 - len(cells[row]))
            value = cells[row][column]
            if isinstance(mark, Unreadable):
                cells[row][column] = mark
            elif isinstance(value, float):
                cells[row][column] = f"{exact(value * 100 if mark == '%' else value)} {mark}"
    for number, line in enumerate(cells, 1):
        tidied = [_tidied(cell) for cell in line]
        if any(cell != "" for cell in tidied):
            yield Row(number, tidied)


def _tidied(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return cell.strip()
    return float(cell) if type(cell) is int else cell
