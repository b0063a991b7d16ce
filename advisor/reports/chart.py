"""Where each life falls on a logarithmic axis, in percent of its length."""

import math
from typing import NamedTuple

from advisor.assessment.results import Review
from advisor.base.numbers import show
from advisor.reports.lives import life_cell
from advisor.reports.wording import verdict_of

_MOST_TICKS = 7


class Bar(NamedTuple):
    """`at` is None for a material without a life in hours."""

    material: str
    verdict: str
    label: str
    at: float | None = None
    low: float = 0
    high: float = 0
    estimated: bool = False


class Chart(NamedTuple):
    bars: list[Bar]
    ticks: list[tuple[float, str]]
    required: tuple[float, str] | None


def chart_of(review: Review) -> Chart | None:
    """None where no material has a life in hours."""
    lives = [each.life for each in review.candidates if each.life]
    hours = [value for life in lives for value in (life.low, life.hours, life.high) if value]
    if not hours:
        return None
    hours += [review.required_hours] if review.required_hours else []
    first, last = math.ceil(math.log10(min(hours))) - 1, math.floor(math.log10(max(hours))) + 1

    def place(value: float | None) -> float:
        return round(100 * (math.log10(value) - first) / (last - first), 2) if value else 0

    bars = []
    for each in review.candidates:
        bar, life = Bar(each.material, verdict_of(each, review), life_cell(each)), each.life
        if life and life.hours is not None:
            low, at, high = place(life.low), place(life.hours), place(life.high or life.hours)
            bar = bar._replace(at=at, low=low, high=high, estimated=life.estimated)
        bars.append(bar)
    powers = range(first, last + 1, math.ceil((last - first + 1) / _MOST_TICKS))
    required = review.required_hours
    return Chart(
        bars,
        [(place(10.0**power), show(10.0**power)) for power in powers],
        (place(required), show(required, "h")) if required else None,
    )
