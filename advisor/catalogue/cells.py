"""The text of a table's cell, read into millimetres."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from advisor.catalogue.part import Limits

MM_PER_UNIT = {"mm": 1.0, "in": 25.4}
_EMPTY = {"?": None, "-": None}
_NUMBER = re.compile(r"(\d+(?:\.\d+)?)|(?:(\d+)-)?(\d+)/([1-9]\d*)")
_CLASS = re.compile(r"[A-Za-z]{1,2}\d{1,2}")


def number(text: str) -> float:
    """`38`, `0.562`, `5/32` or `1-1/4`."""
    match = _NUMBER.fullmatch(text)
    if not match:
        raise ValueError(f"{text!r} is not a number")
    decimal, whole, above, below = match.groups()
    return float(decimal) if decimal else int(whole or 0) + int(above) / int(below)


class _Memo(dict[str, Any]):
    """Sister tables repeat most of their cells, so each text is read once."""

    def __init__(self, read: Callable[[str], object]) -> None:
        super().__init__(_EMPTY)
        self._read = read

    def __missing__(self, text: str) -> object:
        value = self[text] = self._read(text)
        return value


class Cells:
    """Readers for the cells of tables in one unit: `cells.limits["0.95..1.20"]`."""

    def __init__(self, unit: str) -> None:
        self._scale = MM_PER_UNIT[unit]
        self.size = _Memo(self._size)
        self.limits = _Memo(self._limits)
        self.tolerance_class = _Memo(self._tolerance_class)
        self.widths = cache(self._widths)

    def millimetres(self, value: float) -> float:
        # Rounded so that 3/8 in is 9.525 and not 9.524999999999999.
        return value if self._scale == 1.0 else round(value * self._scale, 6)

    def _size(self, text: str) -> float:
        if size := self.millimetres(number(text)):
            return size
        raise ValueError("a size cannot be zero")

    def _limits(self, text: str) -> Limits:
        low, dots, high = text.partition("..")
        least, most = number(low), number(high if dots else low)
        if least > most:
            raise ValueError(f"{text!r} must be written min..max")
        return self.millimetres(least), self.millimetres(most)

    def _widths(self, text: str, step: float) -> Mapping[str, float]:
        """`10,12=11.5`: each as the part number writes it, then its size where that is not so many steps."""
        widths = {}
        for entry in text.split(","):
            code, equals, size = entry.partition("=")
            width = code.isdecimal() and (self.size[size] if equals else round(int(code) * step, 6))
            if not width or code in widths:
                raise ValueError(f"{entry!r} is not a new width such as 30 or 12=11.5")
            widths[code] = width
        return widths

    @staticmethod
    def _tolerance_class(text: str) -> str:
        if not _CLASS.fullmatch(text):
            raise ValueError(f"{text!r} is not a tolerance class such as f7")
        return text
