"""Rows of cells, from a text file or a spreadsheet: is it a table, a form, or a table on its side?"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from advisor.base.errors import InputError, Origin
from advisor.sheets.cells import Cell, column_name, is_blank, lacks_unit
from advisor.sheets.form import read_form, without_help
from advisor.sheets.labels import label_of
from advisor.sheets.limits import HEAD_ROWS, MAX_FORM_ROWS
from advisor.sheets.sheet import Read, Sheet, refusal
from advisor.sheets.table import Row, read_table

# The weight of a label that could not be a value.
_SURE = 4


def read_grid(rows: Iterable[Row | InputError], origin: Origin, separator: str = "") -> Iterator[Read]:
    """Nothing is yielded for rows that hold no label we know."""
    rest = iter(rows)
    first = list(islice(rest, HEAD_ROWS))
    head = [row for row in first if isinstance(row, Row)]
    header = max(head, key=lambda row: known_labels(row.cells), default=None)
    across = known_labels(header.cells) if header else 0
    if not header or not across:
        yield from (row for row in first if isinstance(row, InputError))
        return
    width = max(len(row.cells) for row in head)
    down, column = max((known_labels([row.at(at) for row in head]), -at) for at in range(width))
    across, down = across // _SURE, down // _SURE
    if across > down or (across == down and _heads_values(header, head)):
        at = first.index(header)
        yield from (row for row in first[:at] if isinstance(row, InputError))
        yield from read_table(
            head[: head.index(header)], header, chain(first[at + 1 :], rest), origin, separator
        )
        return
    everything = [*first, *islice(rest, MAX_FORM_ROWS)]
    if len(everything) > MAX_FORM_ROWS:
        raise refusal(
            origin, f"a form of more than {MAX_FORM_ROWS:,} rows; use a table, a row to an application"
        )
    yield from (row for row in everything if isinstance(row, InputError))
    filled = [row for row in everything if isinstance(row, Row)]
    if _is_on_its_side(filled, -column):
        yield from _read_columns(without_help(filled), -column, origin, separator)
    else:
        yield from read_form(filled, origin, separator)


def known_labels(cells: Iterable[Cell]) -> int:
    """A score for the different fields that the cells name. "Dry" and "B" may as well be values."""
    labels = [label for cell in cells if (label := label_of(cell))]
    return sum({each[:2]: 1 if each.option or len(each.text) < 3 else _SURE for each in labels}.values())


def _heads_values(header: Row, head: list[Row]) -> bool:
    below = head[head.index(header) + 1 :]
    at = next(at for at, cell in enumerate(header.cells) if label_of(cell))
    beside = str(header.at(at + 1))
    under = label_of(below[0].at(at)) if below else None
    return not beside[:1].isdigit() and not (under and not under.option and len(under.text) > 1)


def _is_on_its_side(rows: list[Row], column: int) -> bool:
    """Whether most numbers come several to a label, with no other label between them."""
    counts: Counter[bool] = Counter()
    for row in rows:
        if (label := label_of(row.at(column))) and label.measures:
            cells = row.cells[column + 1 :]
            numbers = [cell for cell in cells if _is_number(cell)]
            if numbers:
                counts[len(numbers) > 1 and not any(label_of(c) for c in cells if len(str(c)) > 4)] += 1
    return counts[True] > counts[False]


def _is_number(cell: Cell) -> bool:
    return lacks_unit(str(cell).partition(" ")[0])


def _read_columns(rows: list[Row], column: int, origin: Origin, separator: str) -> Iterator[Read]:
    rows = [row for row in rows if not all(map(is_blank, row.cells[column + 1 :]))]
    width = max(len(row.cells) for row in rows)
    header, *turned = (Row(at, [row.at(at) for row in rows]) for at in range(column, width))
    for read in read_table([], header, turned, origin, separator):
        if isinstance(read, Sheet):
            name = f"column {column_name(read.origin.row or 0)}"
            read = replace(read, origin=Origin(origin.file, None, f"{origin.sheet or 1}, {name}"))
        yield read
