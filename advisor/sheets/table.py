"""A table: a header, then a row to each application."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from advisor.base.errors import InputError, Origin, Problem
from advisor.base.text import squash
from advisor.sheets.assembly import Entry, assemble
from advisor.sheets.cells import Cell, column_name, is_blank, lacks_unit, notation_of, word
from advisor.sheets.labels import (
    Heading,
    Label,
    heading_of,
    is_unit,
    label_of,
    language_of,
    unknown,
    with_tail,
    with_unit,
)
from advisor.sheets.limits import HEAD_ROWS
from advisor.sheets.meaning import under
from advisor.sheets.sheet import Read, with_warnings
from advisor.sheets.vocabulary import UNIT_HEADINGS

_MOST_WARNINGS = 50
_TOTALS = frozenset({"total", "totals", "grand total", "sum", "summe", "gesamt"})


class Row(NamedTuple):
    """A row that is not empty, with its number in the file. Text is stripped."""

    number: int
    cells: list[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if 0 <= column < len(self.cells) else ""


def read_table(
    above: list[Row], header: Row, rows: Iterable[Row | InputError], origin: Origin, separator: str
) -> Iterator[Read]:
    return with_warnings(_found(above, header, rows, origin, separator))


def _found(
    above: list[Row], header: Row, rows: Iterable[Row | InputError], origin: Origin, separator: str
) -> Iterator[Read | str]:
    rest = iter(rows)
    ahead = list(islice(rest, HEAD_ROWS))
    columns = _Columns(header, above)
    while ahead and isinstance(ahead[0], Row) and columns.take_units(ahead[0]):
        del ahead[0]
    sample = [row for row in ahead if isinstance(row, Row)]
    quantities = [row.at(at) for at, label in columns.labels.items() if label.measures for row in sample]
    notation = notation_of(language_of([*columns.labels.values()]), separator, quantities)
    for row in chain(ahead, rest):
        if isinstance(row, InputError):
            yield row
        elif _is_total(row):
            yield f"row {row.number} holds totals and was not read"
        elif row.cells != header.cells and not _is_filler(row):
            problems = _overflow(row, header, separator) if len(row.cells) > len(header.cells) else ()
            entries = columns.entries(row)
            where = Origin(origin.file, row.number, origin.sheet)
            yield assemble(entries, where, notation, columns.warnings, problems)
            columns.warnings = []


class _Columns:
    def __init__(self, header: Row, above: list[Row]) -> None:
        self.labels: dict[int, Label] = {}
        # For a column of numbers, the column that may hold each one's unit.
        self.units: dict[int, int] = {}
        self.untitled: list[int] = []
        self.warnings = [
            f"row {row.number}, above the header, was not read" for row in above if _has_data(row)
        ]
        heading = Heading()
        for at, cell in enumerate(header.cells):
            if above and above[-1].at(at):
                heading = heading_of(above[-1].at(at)) or Heading()
            label = label_of(cell)
            follows_number = at - 1 in self.labels and self.labels[at - 1].measures
            if follows_number and not label and (cell == "" or _names_a_unit(cell)):
                self.units[at - 1] = at
            elif label:
                self.labels[at] = under(label, heading)
            elif cell == "":
                self.untitled.append(at)
            elif len(self.warnings) < _MOST_WARNINGS:
                self.warnings.append(unknown("column", cell))
            else:
                self.warnings[_MOST_WARNINGS:] = [
                    f"more unknown columns, up to {column_name(at)}, were not read"
                ]

    def take_units(self, row: Row) -> bool:
        """Whether this row gives units or symbols in place of numbers, which the labels then take."""
        filled = {
            at: row.at(at) for at, each in self.labels.items() if each.measures and not is_blank(row.at(at))
        }
        taken = {at: with_tail(self.labels[at], str(cell).strip("[]()")) for at, cell in filled.items()}
        if not taken or None in taken.values():
            return False
        self.labels.update({at: label for at, label in taken.items() if label})
        return True

    def entries(self, row: Row) -> list[Entry]:
        cells, count = row.cells, len(row.cells)
        labels = self.labels.copy() if self.units else self.labels
        for at, beside in self.units.items():
            if not is_blank(unit := row.at(beside)):
                if isinstance(unit, str) and (is_unit(unit) or not labels[at].unit):
                    labels[at] = with_unit(labels[at], unit)
                else:
                    self.warnings.append(f"column {column_name(beside)} holds no unit and was not read")
        for at in [at for at in self.untitled if not is_blank(row.at(at))]:
            self.untitled.remove(at)
            self.warnings.append(f"column {column_name(at)} has no header and was not read")
        return [(label, cells[at]) for at, label in labels.items() if at < count and cells[at] != ""]


def _names_a_unit(cell: Cell) -> bool:
    """Unit, Load unit, load.radial.unit, and the Unit.1 that a data frame makes of a second one."""
    return squash(str(cell)).rstrip("0123456789").endswith(tuple(UNIT_HEADINGS))


def _has_data(row: Row) -> bool:
    labelled = any(label_of(str(cell).partition(":")[0]) for cell in row.cells)
    return labelled and not all(heading_of(cell) for cell in row.cells if cell)


def _is_filler(row: Row) -> bool:
    """A comment, a rule of dashes, or a row of n/a."""
    first = row.cells[0]
    if isinstance(first, str) and first.startswith("# "):
        return not any(row.cells[1:])
    return all(is_blank(cell) or not str(cell).strip("-=:`") for cell in row.cells)


def _is_total(row: Row) -> bool:
    """Total is also a customer, whose row would name a part, a unit or a material."""
    if word(row.cells[0]).rstrip(":") not in _TOTALS:
        return False
    return all(cell == "" or lacks_unit(str(cell)) for cell in row.cells[1:])


def _overflow(row: Row, header: Row, separator: str) -> list[Problem]:
    if all(cell == "" for cell in row.cells[len(header.cells) :]):
        return []
    counts = f"the row has {len(row.cells)} cells and the header {len(header.cells)}"
    return [Problem("", f"{counts}; put quotes around a value with {separator!r} in it")]
