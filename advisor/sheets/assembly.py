"""Labelled cells to one sheet. Tables, forms, PDFs and e-mails all end here."""

import re
from collections.abc import Iterable
from datetime import date, time, timedelta
from functools import lru_cache
from typing import Any

from advisor.application import declaration
from advisor.application.declare import Carried, Choices, Flag, Measure, Name, Names, Text
from advisor.application.fit import Fit
from advisor.base.errors import Origin, Problem
from advisor.base.numbers import exact
from advisor.base.quantity import MAX_QUANTITY_LENGTH
from advisor.base.text import listed
from advisor.sheets.cells import (
    EMPTY_BOXES,
    TICKED,
    UNTICKED,
    Cell,
    Notation,
    Unreadable,
    is_blank,
    lacks_unit,
    word,
)
from advisor.sheets.labels import Label
from advisor.sheets.meaning import chosen
from advisor.sheets.sheet import Sheet
from advisor.sheets.vocabulary import EITHER_ANGLE, SPECIAL_PART, STATIC_LOAD, WRITTEN_BESIDE

Entry = tuple[Label, Cell]

_declaration = lru_cache(maxsize=4096)(declaration)
_NO_LABEL = Label(())
_COUNT = re.compile(r"[1-9]\d{0,11}", re.ASCII)
_ZERO = re.compile(r"0(?:[.,]0+)?(?: mm| in)?")
# People put a zero in the boxes of the other bearing forms.
_ZERO_IS_BLANK = frozenset(
    f"bearing.{name}"
    for name in ("flange_diameter", "flange_thickness", "length", "thickness", "outside_diameter")
)
# GGB's sheet asks for the load's direction and its size apart, so two ticks can both be true.
_TICK_THAT_STANDS = {
    frozenset({"steady", "dynamic"}): "dynamic",
    frozenset({"rotating", "dynamic"}): "dynamic",
    frozenset({"dry", "water_and_dry"}): "water_and_dry",
}


def assemble(
    entries: Iterable[Entry],
    origin: Origin,
    notation: Notation,
    warnings: Iterable[str] = (),
    problems: Iterable[Problem] = (),
) -> Sheet:
    draft = _Draft(notation, [*warnings], [*problems])
    undecided = []
    for label, cell in entries:
        if is_blank(cell):
            continue
        if isinstance(cell, Unreadable):
            draft.problems.append(Problem(label.paths[0], cell.reason))
        elif label.option:
            draft.tick(label, cell)
        elif len(label.paths) == 1:
            draft.put(label.paths[0], cell, label)
        else:
            undecided.append((label, cell))
    if draft.ticks:
        draft.count_ticks()
    # The form and the mode of lubrication go first, as they decide other meanings.
    for label, cell in sorted(undecided, key=lambda each: not each[0].paths[0].endswith((".form", ".mode"))):
        draft.decide(label, cell)
    if draft.customer:
        company = {"company": draft.data["customer"]} if "customer" in draft.data else {}
        draft.data["customer"] = company | draft.customer
    return Sheet(draft.data, origin, tuple(draft.warnings), tuple(draft.problems))


class _Draft:
    def __init__(self, notation: Notation, warnings: list[str], problems: list[Problem]) -> None:
        self.notation = notation
        self.warnings = warnings
        self.problems = problems
        self.data: dict[str, Any] = {}
        self.customer: dict[str, Any] = {}
        self.labels: dict[str, str] = {}
        self.ticks: dict[str, dict[str, str]] = {}

    def put(self, path: str, cell: Cell, label: Label = _NO_LABEL) -> None:
        declared, unit = _declaration(path), label.unit
        value: Any = cell
        if isinstance(declared, Measure):
            if isinstance(cell, date | time):
                self.problems.append(
                    Problem(
                        path, f"the spreadsheet made a date or time of this ({cell}); type it with its unit"
                    )
                )
                return
            value = self.quantity(cell, unit)
            if path in _ZERO_IS_BLANK and _ZERO.fullmatch(value):
                return
        elif isinstance(declared, Flag):
            if (mark := word(cell)) in EMPTY_BOXES:
                return
            value = True if mark in TICKED else cell
        elif isinstance(declared, Fit) and unit and lacks_unit(str(cell)):
            value = f"{cell} {unit}"
        elif not isinstance(cell, str):
            value = _typed(cell, as_text=isinstance(declared, Name))
        elif path == "quantity" and _COUNT.fullmatch(cell):
            value = int(cell)
        if declared is None:
            self.customer.setdefault(path.partition(".")[2], value)
        elif path in self.data:
            self.put_again(path, value, label)
        else:
            self.data[path], self.labels[path] = value, label.text

    def put_again(self, path: str, value: Any, label: Label) -> None:
        earlier = self.data[path]
        if earlier == value or _same(path, earlier, value):
            return
        # A project and an enquiry number are both references, and remarks add up.
        adds_up = isinstance(_declaration(path), Text | Carried | Names) and label.text != self.labels[path]
        if adds_up or path == "notes":
            self.data[path] = f"{earlier}; {value}"
        else:
            both = " and ".join(repr(str(each)[:60]) for each in (earlier, value))
            self.problems.append(Problem(path, f"given twice, as {both}; keep one"))

    def quantity(self, cell: Cell, unit: str) -> str:
        if isinstance(cell, timedelta):
            return f"{exact(cell.total_seconds() / 3600)} h"
        if not isinstance(cell, str):
            return f"{exact(cell)} {unit}".rstrip() if isinstance(cell, float) else str(cell)
        if len(cell) > MAX_QUANTITY_LENGTH:
            return cell
        text = self.notation.settled(cell)
        if unit == "°C" and text.endswith("°"):
            return text + "C"
        return f"{text} {unit}" if unit and lacks_unit(text) else text

    def decide(self, label: Label, cell: Cell) -> None:
        text = self.quantity(cell, label.unit) if label.measures else str(cell)
        if label.paths == EITHER_ANGLE and not text.startswith(("±", "+/-", "+-")):
            doubt = f"{text[:60]!r} could be to either side or end to end; write ±, or label it Swing"
            self.problems.append(Problem(label.paths[0], doubt))
            return
        path = chosen(label, text, self.data)
        # Beside a hardness, as on GGB's sheet, there is no doubt.
        if (
            path == "counterface.material"
            and "bearing.material" in label.paths
            and "counterface.hardness" not in self.data
        ):
            self.warnings.append(f"{label.text!r} was read as the mating surface's material")
        self.put(path, cell, label)

    def tick(self, label: Label, cell: Cell) -> None:
        path, mark = label.paths[0], word(cell)
        if mark in UNTICKED:
            return
        if mark not in TICKED:
            if (path, label.option) not in WRITTEN_BESIDE:
                message = (
                    f"{str(cell)[:60]!r} beside {label.text!r} is not a tick; expected x, yes or nothing"
                )
                self.problems.append(Problem(path, message))
                return
            self.put(WRITTEN_BESIDE[path, label.option], cell, label)
        self.ticks.setdefault(path, {})[label.option] = label.text

    def count_ticks(self) -> None:
        for path, ticked in self.ticks.items():
            if ticked.pop(SPECIAL_PART, None):
                self.warnings.append("a special part is ticked; the review covers only the standard forms")
            if (static := ticked.pop(STATIC_LOAD, None)) and "rotating" not in ticked:
                if "dynamic" in ticked:
                    self.warnings.append(
                        "the load is ticked as static and as dynamic; it was read as dynamic"
                    )
                if path not in self.data:
                    ticked.setdefault("steady", static)
            if isinstance(_declaration(path), Choices):
                self.put(path, "; ".join(ticked))
            elif len(ticked) == 1:
                self.put(path, next(iter(ticked)))
            elif stands := _TICK_THAT_STANDS.get(frozenset(ticked)):
                self.put(path, stands)
            elif ticked:
                self.problems.append(
                    Problem(path, f"{listed(map(repr, ticked.values()))} are ticked; tick one")
                )


def _typed(cell: Cell, *, as_text: bool) -> Any:
    """A spreadsheet holds every number as a float, the steel 4140 and a quantity of 500 too."""
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return str(int(cell)) if as_text else int(cell)
    return cell if isinstance(cell, float | bool) else str(cell)


def _same(path: str, one: Any, other: Any) -> bool:
    declared = _declaration(path)
    try:
        return declared is not None and bool(declared.read(one) == declared.read(other))
    except ValueError:
        return False
