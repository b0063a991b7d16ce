"""A fit as a customer states it: an ISO class, two limits, or a size with its deviations."""

import re
from dataclasses import dataclass, field

from advisor.application.declare import MAX_NAME_LENGTH, Declared
from advisor.base.dimensions import LENGTH
from advisor.base.numbers import tidy
from advisor.base.quantity import read_quantity

_SIZE = r"\d+(?:[.,]\d+)?|\.\d+"
_UNIT = r'\s*(?P<unit>mm|in|inch|")?'
_ISO = re.compile(
    rf"(?:(?P<size>{_SIZE}){_UNIT}\s*)?(?P<letters>[a-zA-Z]{{1,2}})\s?(?P<grade>\d{{1,2}})(?: mm)?"
)
_DEVIATIONS = re.compile(
    rf"(?P<size>{_SIZE})\s*(?:mm\s*)?(?:±\s*(?P<both>{_SIZE})|"
    rf"(?P<one>[-+](?:{_SIZE})| 0)\s*[/ ]\s*(?P<other>[-+]?(?:{_SIZE}))){_UNIT}"
)
_LIMITS = re.compile(
    rf'(?P<one>{_SIZE})\s*(?:mm|in|")?\s*(?:[-/ ]|to|bis|\.{{2,3}})\s*(?P<other>{_SIZE}){_UNIT}'
)
_SINGLE = re.compile(rf"(?P<one>{_SIZE}){_UNIT}")


@dataclass(frozen=True)
class StatedFit:
    """Either an ISO class, perhaps with its nominal size, or limits in mm."""

    text: str
    iso_class: str | None = None
    nominal: float | None = None
    limits: tuple[float, float] | None = None

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, eq=False)
class Fit(Declared):
    """The field for a shaft's or a hole's fit. As on a drawing, a size with no unit is in mm."""

    hole: bool = field(kw_only=True)

    def parse(self, value: object) -> StatedFit:
        given = str(value).strip() if isinstance(value, str | float | StatedFit) else ""
        text = tidy(given[:MAX_NAME_LENGTH]).lstrip("Øø⌀∅ ")
        if match := _ISO.fullmatch(text):
            letters = match["letters"].upper() if self.hole else match["letters"].lower()
            nominal = _millimetres(match["size"], match) if match["size"] else None
            return StatedFit(given, letters + match["grade"], nominal)
        if match := _DEVIATIONS.fullmatch(text):
            deviations = (
                (f"-{match['both']}", match["both"]) if match["both"] else match.group("one", "other")
            )
            sizes = [_millimetres(match["size"], match) + _millimetres(each, match) for each in deviations]
        elif match := _LIMITS.fullmatch(text):
            sizes = [_millimetres(each, match) for each in match.group("one", "other")]
        elif match := _SINGLE.fullmatch(text):
            sizes = [_millimetres(match["one"], match)]
        else:
            example = "H7 or 44.000/44.025 mm" if self.hole else "f7 or 39.950/39.975 mm"
            raise ValueError(f"cannot read a fit in {given[:60]!r}; expected one such as {example}")
        return StatedFit(given, limits=(round(min(sizes), 6), round(max(sizes), 6)))

    def write(self, value: StatedFit) -> str:
        return value.text


def _millimetres(number: str, match: re.Match[str]) -> float:
    return float(read_quantity(f"{number} {match['unit'] or 'mm'}", LENGTH))
