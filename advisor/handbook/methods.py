"""The tables and charts of the two life methods."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from advisor.handbook.schema import (
    PU,
    RISING,
    Entry,
    Factor,
    Hours,
    Length,
    OwnSource,
    Pressure,
    Roughness,
    Sourced,
    Speed,
    Temperature,
)

Points = tuple[tuple[float, float], ...]
Housing = Literal["good", "poor", "non_metallic"]


def _fatigue_row(row: Points) -> Points:
    if len(row) < 2 or any(a[0] < b[0] or a[1] >= b[1] for a, b in pairwise(row)) or row[-2][0] == row[-1][0]:
        raise ValueError("expected two or more [load, cycles], the loads falling as the cycles rise")
    return row


FatigueRow = Annotated[tuple[tuple[Pressure, Factor], ...], AfterValidator(_fatigue_row)]
_BySize = Annotated[tuple[tuple[Length, Factor], ...], RISING]
_ByRoughness = Annotated[tuple[tuple[Roughness, Factor], ...], RISING]


class Chart(Sourced):
    """The points that are known of a chart. Past the last it goes on at the slope of `slope_between`."""

    points: Points
    slope_between: Points = ()
    figure: str = "the chart"

    @property
    def slope_points(self) -> Points:
        own_slope = not self.slope_between or (self.source.from_site and len(self.points) > 1)
        return (self.points if own_slope else self.slope_between)[-2:]

    @model_validator(mode="after")
    def _has_a_slope(self) -> Self:
        if len(self.slope_points) < 2:
            raise ValueError("expected two or more points")
        return self


class SizeChart(Chart):
    points: _BySize
    slope_between: _BySize = ()


class FinishChart(Chart):
    points: _ByRoughness
    slope_between: _ByRoughness = ()


class TemperatureChart(Chart):
    points: Annotated[tuple[tuple[Temperature, Factor], ...], RISING]


class Geometry(Sourced):
    speed_source: OwnSource


class Film(Sourced):
    divisor: Factor


class Fatigue(Sourced):
    oscillating: FatigueRow | None = None
    dynamic: FatigueRow | None = None


class Stretched(Sourced):
    """The range put on a value that is borrowed, or on a life whose equation is used past its scope."""

    low: Factor
    high: Factor


class Method(Entry):
    """What both methods have."""

    geometry: Geometry
    film: Film
    fatigue: Fatigue
    a_B: SizeChart
    stretched: Stretched


class PtfeLoadLimits(Sourced):
    steady: Pressure
    dynamic: Pressure


class PULimits(Sourced):
    continuous: PU
    intermittent: PU


class Constants(Sourced):
    steady: Factor
    rotating: Factor
    thrust: Factor
    slide: Factor


class ModifiedPU(Sourced):
    bore: Factor
    flange: Factor
    washer: Factor


class TemperatureTable(Sourced):
    columns: Annotated[tuple[Temperature, ...], RISING]
    rows: Mapping[str, Annotated[tuple[Factor, ...], Field(min_length=1)]]
    borrowed: tuple[str, ...] = ()


class SizingFactors(Sourced):
    burnishing: _BySize
    boring: _BySize | None = None


class Surface(Entry):
    a_M: Factor
    a_L: Hours
    low: Factor | None = None
    high: Factor | None = None


class Surfaces(Sourced):
    surfaces: Mapping[str, Surface]
    borrowed: Mapping[str, Surface] = {}
    borrowed_at_most: Factor = 1
    unlisted: Surface


class PtfeMethod(Method):
    load_limits: PtfeLoadLimits
    pU_limits: PULimits
    constants: Constants
    modified_pU: ModifiedPU
    a_T: TemperatureTable
    a_C: SizingFactors
    a_M: Surfaces


class IndentedLoadLimits(Sourced):
    slow: Pressure
    slow_below: Speed
    continuous: Pressure
    film: Pressure
    derated_from: Temperature
    derated_at: Temperature
    derated_to: Factor

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.derated_at <= self.derated_from:
            raise ValueError("derated_at must be above derated_from")
        return self


class Branch(Entry):
    up_to: Factor | None = None
    constant: Factor
    exponent: Annotated[float, Field(gt=0, le=3)]


class Equation(Sourced):
    branches: Annotated[tuple[Branch, ...], Field(min_length=1)]
    borrowed: bool = False


class GreasedEquation(Equation):
    overloaded_above: Factor
    regrease_at: Annotated[float, Field(gt=0, le=1)]


class Seen(Entry):
    value: Factor
    seen_up_to: Speed


class Unseen(Entry):
    value: Factor
    low: Factor
    high: Factor


class SpeedFactors(Sourced):
    down: Seen
    up: Seen
    washer: Seen
    unseen: Unseen
    slide: Factor
    figure: str


class HousingRatios(Sourced):
    poor: Factor
    non_metallic: Factor


class TemperatureCharts(Entry):
    good: TemperatureChart
    poor: TemperatureChart | None = None
    non_metallic: TemperatureChart | None = None


class WasherSize(Sourced):
    at: Literal["bore", "mean_diameter"]
    at_most: Factor | None = None


class SeenEPU(Sourced):
    slow: Factor
    up_to: Speed
    faster: Factor


class HotRegreasing(Sourced):
    above: Temperature
    at_most: Hours


class FatiguePoint(Sourced):
    from_load: Pressure
    at_most: Factor


class IndentedMethod(Method):
    load_limits: IndentedLoadLimits
    greased: GreasedEquation
    fluid: Equation
    a_Q: SpeedFactors
    a_T: TemperatureCharts
    a_S: FinishChart
    housing_ratios: HousingRatios
    washer_size: WasherSize
    epU_seen: SeenEPU
    hot_regreasing: HotRegreasing | None = None
    fatigue_point: FatiguePoint | None = None
