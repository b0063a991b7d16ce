"""A product table and its rows, validated as they are read.

Rows are a block of text, not YAML lists: they line up like the printed table, and load much faster.
"""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from advisor.catalogue.cells import MM_PER_UNIT, Cells, number
from advisor.catalogue.part import BUSHES, FORMS, Part
from advisor.catalogue.shape import expect, mapping, one_of

_SIZES = {
    "inside": "inside_diameter",
    "outside": "outside_diameter",
    "flange": "flange_diameter",
    "width": "width",
    "length": "length",
}
_CLASSES = ("shaft_class", "housing_class")
_LIMITS = (
    *("wall", "shaft", "housing", "fitted_bore", "clearance", "machined_shaft", "machined_bore"),
    *("thickness", "flange_thickness", "recess_depth", "dowel_hole", "pitch_circle"),
)
_NUMBER_PATTERN = re.compile(r"[^{}]*\{code\}[^{}]*(\{width\}[^{}]*)?")


class RowError(ValueError):
    """A fault in one row. `text` lets the loader find its line."""

    def __init__(self, message: str, text: str) -> None:
        super().__init__(message)
        self.text = text


class Row:
    """One bore of a table, with its widths. Its parts are built when first asked for."""

    def __init__(self, table: "Table", code: str, values: dict[str, Any], widths: Mapping[str, float | None]):
        self.table = table
        self.code = code
        self.inside: float | None = values.get("inside_diameter")
        self._values = values
        self._widths = widths
        head, _, tail = table.pattern.replace("{code}", code).partition("{width}")
        self.numbers = [head + width + tail for width in widths]

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        shared = self.table.shared | self._values
        return tuple(
            Part(number=number, width=width, **shared)
            for number, width in zip(self.numbers, self._widths.values(), strict=True)
        )


class Table:
    """One product table of one material."""

    def __init__(self, material: str, entry: object, cells: Mapping[str, Cells]) -> None:
        required = "form", "number", "unit", "source", "rows"
        table = mapping(entry, "a table", required, ("series", "machinable", "step", "variants"))
        unit = one_of(table["unit"], MM_PER_UNIT, "unit")
        self._cells = cells[unit]
        self.material = material
        self.form = one_of(table["form"], FORMS, "form")
        self.machinable = expect(table.get("machinable", False), bool, "machinable")
        # What one count in a part number stands for, in mm: a sixteenth of an inch in 16DU12.
        self.step = self._cells.millimetres(number(str(table.get("step", 1))))
        self.variants = {
            expect(suffix, str, "a variant's suffix"): expect(meaning, str, "a variant's meaning")
            for suffix, meaning in expect(table.get("variants", {}), dict, "variants").items()
        }
        self.pattern = expect(table["number"], str, "number")
        match = _NUMBER_PATTERN.fullmatch(self.pattern)
        if not match or bool(match[1]) != (self.form in BUSHES):
            raise ValueError(f"number {self.pattern!r} must hold {{code}}, then for a bush only {{width}}")
        handbook, _, section = expect(table["source"], str, "source").rpartition(" ")
        if not handbook:
            raise ValueError("source must be a handbook and a section, with a space between")
        self.shared: dict[str, Any] = {
            "material": material,
            "form": self.form,
            "series": expect(table.get("series", ""), str, "series"),
            "system": "metric" if unit == "mm" else "inch",
            "machinable": self.machinable,
            "handbook": handbook,
            "section": section,
        }
        self.rows = self._read_rows(expect(table["rows"], str, "rows"))

    def _read_rows(self, text: str) -> list[Row]:
        lines = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")]
        if len(lines) < 2:
            raise ValueError("rows must hold a heading and at least one row")
        rows = []
        line = lines[0]
        try:
            columns = self._read_heading(line.split())
            for line in lines[1:]:
                rows.append(self._read_row(columns, line.split()))
        except ValueError as error:
            raise RowError(str(error), line) from None
        return rows

    def _read_heading(self, names: list[str]) -> list[tuple[str, Mapping[str, Any] | None]]:
        """Each column's field in a Part, and the reader of its cells."""
        if len(set(names)) < len(names):
            raise ValueError("the heading repeats a column")
        needed = ["code", "width"] if self.form == "strip" else ["code", "inside", "outside"]
        if self.form in BUSHES:
            needed.append("widths")
        allowed = {*_SIZES, *_CLASSES, *_LIMITS} - {"inside" if self.form == "strip" else "width"}
        mapping(dict.fromkeys(names), "the heading", needed, allowed)
        readers = (
            dict.fromkeys(_SIZES, self._cells.size)
            | dict.fromkeys(_CLASSES, self._cells.tolerance_class)
            | dict.fromkeys(_LIMITS, self._cells.limits)
        )
        return [(_SIZES.get(name, name), readers.get(name)) for name in names]

    def _read_row(self, columns: list[tuple[str, Mapping[str, Any] | None]], texts: list[str]) -> Row:
        if len(texts) != len(columns):
            raise ValueError(f"the row has {len(texts)} cells and the heading {len(columns)}")
        values: dict[str, Any] = {
            field: text if reader is None else reader[text]
            for (field, reader), text in zip(columns, texts, strict=True)
        }
        if self.form != "strip":
            inside, outside = values["inside_diameter"], values["outside_diameter"]
            if inside is None or outside is None or inside >= outside:
                raise ValueError("the row needs an inside diameter and a larger outside diameter")
        if self.form in BUSHES:
            return Row(self, values.pop("code"), values, self._cells.widths(values.pop("widths"), self.step))
        return Row(self, values.pop("code"), values, {"": values.pop("width", None)})
