"""A form: labels with their values beside them, in cells or in the lines of an e-mail."""

import re
from collections.abc import Iterator

from advisor.application import declaration
from advisor.application.declare import Choice, Flag
from advisor.base.errors import Origin, Problem
from advisor.base.text import squash
from advisor.sheets.assembly import Entry, assemble
from advisor.sheets.cells import TICKED, UNTICKED, Cell, Notation, is_blank, lacks_unit, notation_of, word
from advisor.sheets.labels import Heading, Label, heading_of, label_of, language_of, unknown, with_tail
from advisor.sheets.meaning import ends, under
from advisor.sheets.sheet import Sheet
from advisor.sheets.table import Row

BOX = re.compile(r"([☐□☑☒✓✔✗✘]|\[[ xX]?\]|\([ xX]\))\s*")
_MOST_WARNINGS = 50
# How far to the right of its label a value may stand, across merged cells.
_REACH = 8
_VALUE_TITLES = frozenset({"value", "values", "wert", "werte", "answer", "eingabe", "angabe"})
_HELP_TITLES = frozenset({"help", "hilfe", "description", "beschreibung", "example", "beispiel", "hinweis"})


class Form:
    """Collects labelled values. A second "Application" starts another sheet, if the first began so."""

    def __init__(self, origin: Origin, separator: str = "") -> None:
        self.origin = origin
        self.separator = separator
        self.problems: list[Problem] = []
        self._warnings: dict[str, None] = {}
        self._labels: list[Label] = []
        self._groups: list[tuple[int | None, list[Entry]]] = []

    def add(self, row: int | None, label: Label, cell: Cell) -> None:
        self._labels.append(label)
        if is_blank(cell):
            return
        opening = self._groups[0][1][0][0] if self._groups else None
        if not opening or (opening.text == label.text and label.paths[0] in ("name", "reference")):
            self._groups.append((row, []))
        self._groups[-1][1].append((label, cell))

    def add_boxes(self, row: int, text: str) -> bool:
        """Read "☒ Dry ☐ Process fluid lubrication", if the text is that."""
        before, *parts = BOX.split(text)
        if not parts or (before.strip() and not label_of(before) and parts[-1].strip()):
            return False
        # The boxes follow their labels if the text ends in one.
        names = parts[1::2] if parts[-1].strip() else [before, *parts[1:-1:2]]
        for box, name in zip(parts[::2], names, strict=True):
            label, parent = label_of(name.strip(" ,;")), label_of(before)
            if label and is_box(label):
                self.add(row, label, box)
            elif word(box) in TICKED and parent:
                self.add(row, parent, name.strip(" ,;"))
            elif word(box) in TICKED:
                self.unknown("tick box", name)
        return True

    def unknown(self, kind: str, text: Cell, value: str = "") -> None:
        quoted = f" (it says {value[:80]!r})" if value else ""
        self.warn(unknown(kind, text) + quoted if len(self._warnings) < _MOST_WARNINGS else "")

    def warn(self, warning: str) -> None:
        self._warnings[warning if len(self._warnings) < _MOST_WARNINGS else "and more was not read"] = None

    def sheets(self) -> Iterator[Sheet]:
        quantities = [cell for _, entries in self._groups for label, cell in entries if label.measures]
        notation = notation_of(language_of(self._labels), self.separator, quantities)
        if not self.separator and notation.decimal == ".":
            # Forms in English are filled in all over the world, so 5.000 N is not surely five newtons.
            notation = Notation(thousands=",")
        for row, entries in self._groups:
            sheet = assemble(
                entries,
                Origin(self.origin.file, row, self.origin.sheet),
                notation,
                self._warnings,
                self.problems,
            )
            # A signature alone is no application.
            if sheet.problems or sheet.data.keys() - {"customer"}:
                yield sheet


def is_box(label: Label) -> bool:
    return bool(label.option) or isinstance(declaration(label.paths[0]), Flag)


def read_form(rows: list[Row], origin: Origin, separator: str) -> Iterator[Sheet]:
    form = Form(origin, separator)
    rows = without_help(rows)
    scanner = _Scanner(form, _side_of_ticks(rows))
    for row in rows:
        scanner.scan(row)
    return form.sheets()


def without_help(rows: list[Row]) -> list[Row]:
    """The rows without a title row such as Field, Value, Unit, Help, and without the help under it."""
    for index, title in enumerate(rows):
        names = [squash(str(cell)) for cell in title.cells]
        if _VALUE_TITLES.intersection(names[1:]) and not any(map(label_of, title.cells[:1])):
            helps = {at for at, name in enumerate(names) if name in _HELP_TITLES and any(names[:at])}
            return rows[:index] + [
                Row(row.number, ["" if at in helps else cell for at, cell in enumerate(row.cells)])
                for row in rows[index + 1 :]
            ]
    return rows


def _is_mark(cell: Cell) -> bool:
    return word(cell) in TICKED or word(cell) in UNTICKED


def _box_at(row: Row, column: int) -> bool:
    label = label_of(row.at(column))
    return bool(label and is_box(label))


def _side_of_ticks(rows: list[Row]) -> int:
    """-1 if ticks stand before their labels, 1 if after, 0 if no tick shows which."""
    votes = sum(
        _box_at(row, at - 1) - (_box_at(row, at + 1) and not label_of(row.at(at - 1)))
        if not (_box_at(row, at - 1) and _box_at(row, at + 1))
        else 0
        for row in rows
        for at, cell in enumerate(row.cells)
        if _is_mark(cell) and not (word(cell) in ("0", "1") and not _box_at(row, at - 1))
    )
    return (votes > 0) - (votes < 0)


class _Scanner:
    """Walks along each row. Blocks may stand side by side, so each column has its own heading."""

    def __init__(self, form: Form, side: int) -> None:
        self.form = form
        self.side = side
        self.headings: dict[int, Heading] = {}

    def scan(self, row: Row) -> None:
        at, strays = 0, []
        while at < len(row.cells):
            cell, column = row.cells[at], at
            at += 1
            if is_blank(cell) or (self.side < 0 and _is_mark(cell) and _box_at(row, at)):
                continue
            if isinstance(cell, str) and len(cell) < 1000 and not _is_mark(cell):
                if self.form.add_boxes(row.number, cell):
                    continue
                name, colon, value = cell.partition(":")
                if colon and value.strip() and not label_of(cell) and (label := label_of(name)):
                    self.form.add(row.number, self.in_context(label, column), value.strip())
                    continue
            found = False
            if label := label_of(cell):
                at, found = self.labelled(row, column, self.in_context(label, column))
            if not found and (heading := heading_of(cell)):
                self.headings[column] = heading
            elif not label:
                strays.append(cell)
        # One cell on its own is a title or an instruction, unless it holds a figure.
        if len(strays) > 1 or (strays and re.search(r":\s*\S", str(strays[0]))):
            self.form.unknown("label", str(strays[0]).partition(":")[0])
        elif strays and sum(cell != "" for cell in row.cells) > 1 and not _is_numbering(row, strays[0]):
            self.form.warn(f"{str(strays[0])[:60]!r} in row {row.number} was not read")

    def in_context(self, label: Label, column: int) -> Label:
        nearest = max((at for at in self.headings if at <= column), default=None)
        if nearest == column and ends(label, self.headings[column]):
            self.headings[column] = Heading()
        return label if nearest is None else under(label, self.headings[nearest])

    def labelled(self, row: Row, column: int, label: Label) -> tuple[int, bool]:
        """Take a label's symbol, unit and value. Returns the next column, and whether there was a value."""
        if is_box(label) and self.side < 0 and _is_mark(row.at(column - 1)):
            self.form.add(row.number, label, row.at(column - 1))
            return column + 1, True
        value: Cell = None
        end = column + 1
        for at in range(column + 1, min(column + _REACH, len(row.cells))):
            cell = row.cells[at]
            if cell == "":
                continue
            if isinstance(cell, str) and (longer := with_tail(label, cell)) and not self.opens(row, at):
                label = longer
            elif value is not None:
                if label.measures and lacks_unit(str(cell)) and not _box_at(row, at + 1):
                    self.form.add(row.number, label, cell)
                else:
                    break
            elif self.is_value(row, at, label, adjacent=at == end):
                value = cell
            else:
                break
            end = at + 1
        self.form.add(row.number, label, value)
        return end, value is not None

    def opens(self, row: Row, at: int) -> bool:
        """Whether a cell that could be the last label's symbol or unit is a label with its own value."""
        return len(str(row.cells[at])) > 4 and label_of(row.cells[at]) is not None

    def is_value(self, row: Row, at: int, label: Label, *, adjacent: bool) -> bool:
        cell = row.cells[at]
        if _is_mark(cell) and _box_at(row, at + 1) and word(cell) not in ("0", "1"):
            if self.side == 0 and is_box(label) and word(cell) in TICKED:
                between = f"{label.text!r} and {str(row.at(at + 1))!r}"
                message = f"the tick in row {row.number} stands between {between}; remove the one not meant"
                self.form.problems.append(Problem(label.paths[0], message))
            return self.side >= 0
        if isinstance(cell, str) and BOX.match(cell) and not _is_mark(cell):
            return False
        other = label_of(cell)
        if not other and not heading_of(cell):
            return adjacent or is_blank(row.at(at + 1)) or label.measures or bool(label_of(row.at(at + 1)))
        if label.option or _is_mark(row.at(at + 1)):
            return _is_mark(cell)
        # "Dry" and "Thrust washer" are values as well as the labels of tick boxes.
        declared = [declaration(path) for path in label.paths]
        if any(isinstance(each, Choice) and squash(str(cell)) in each.spellings for each in declared):
            return adjacent
        return adjacent and not label.measures and (_is_mark(cell) or is_blank(row.at(at + 1)))


def _is_numbering(row: Row, cell: Cell) -> bool:
    return row.cells[0] == cell and lacks_unit(str(cell))
