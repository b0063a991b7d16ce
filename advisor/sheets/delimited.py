"""CSV and TSV, with whichever separator was used."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from advisor.base.errors import InputError, Origin
from advisor.sheets.grid import known_labels, read_grid
from advisor.sheets.limits import HEAD_ROWS, MAX_COLUMNS, MAX_LINE_LENGTH, MAX_LINES_IN_A_ROW
from advisor.sheets.sheet import Read, refusal
from advisor.sheets.table import Row

SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\s*$', re.IGNORECASE)
# ="1.4310" is how an export keeps a spreadsheet from making a number of it.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


def read_delimited(lines: Iterable[str], file: str) -> Iterator[Read]:
    rest = iter(lines)
    head = list(islice(rest, 2 * HEAD_ROWS))
    if head and (declared := _DECLARED.match(head[0])) and declared[1] in SEPARATORS:
        separator, head[0] = declared[1], ""
    else:
        separator = max(SEPARATORS, key=lambda each: labels_found(head, each))
    rows = _rows(chain(head, rest), separator, file)
    # One column has no separator to tell us how its numbers are written.
    return read_grid(rows, Origin(file), separator if any(separator in line for line in head) else "")


def labels_found(lines: list[str], separator: str) -> int:
    """How well a separator takes the lines apart: the labels it sets free, along a row or down the first."""
    rows = [row.cells for row in _rows(lines, separator, "") if isinstance(row, Row) and len(row.cells) > 1]
    firsts = [next((cell for cell in cells if cell), "") for cells in rows]
    return max(map(known_labels, [*rows, firsts]))


def _rows(lines: Iterable[str], separator: str, file: str) -> Iterator[Row | InputError]:
    source = _Lines(lines)
    width = 0
    for line in source:
        number = source.number
        try:
            if len(line) > MAX_LINE_LENGTH:
                raise csv.Error(f"the line is longer than {MAX_LINE_LENGTH:,} characters")
            cells = _quoted(line, source, separator, width) if '"' in line else line.split(separator)
            if len(cells) > MAX_COLUMNS and any(map(str.strip, cells[MAX_COLUMNS:])):
                raise csv.Error(f"more than {MAX_COLUMNS:,} columns")
        except csv.Error as error:
            yield refusal(Origin(file, number), str(error))
            continue
        stripped = [cell.strip() for cell in cells[:MAX_COLUMNS]]
        if any(stripped):
            width = max(width, len(stripped))
            yield Row(number, [*stripped])


def _quoted(line: str, source: "_Lines", separator: str, width: int) -> list[str]:
    """A row with quotes in it. One that is never closed costs this row only: the rest are put back."""
    taken = [line]

    def more() -> Iterator[str]:
        yield line
        for following in islice(source, MAX_LINES_IN_A_ROW):
            taken.append(following)
            yield following

    try:
        cells = next(csv.reader(more(), delimiter=separator, skipinitialspace=True, strict=True))
        # An inch mark in a later row can close a stray quote. Each line is then a whole row.
        if len(taken) == 1 or width < 3 or any(each.count(separator) < width - 1 for each in taken[:2]):
            return [kept[1] if (kept := _KEPT_AS_TEXT.fullmatch(cell)) else cell for cell in cells]
    except csv.Error:
        if len(taken) == 1 and line.count('"') % 2 == 0:
            return next(csv.reader(taken, delimiter=separator, skipinitialspace=True))
    source.put_back(taken[1:])
    raise csv.Error('a quote (") is opened and not closed; close it, or double it to mean inches')


class _Lines(Iterator[str]):
    """Counted lines that can be put back."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines = iter(lines)
        self._returned: deque[str] = deque()
        self.number = 0

    def __next__(self) -> str:
        line = self._returned.popleft() if self._returned else next(self._lines)
        self.number += 1
        return line

    def put_back(self, lines: list[str]) -> None:
        self._returned.extendleft(reversed(lines))
        self.number -= len(lines)
