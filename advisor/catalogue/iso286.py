"""Limits of size for a tolerance class."""

from bisect import bisect_left

from advisor.catalogue.part import Limits
from advisor.catalogue.shape import expect, mapping, one_of


class Tolerances:
    """Every listed letter with every listed grade."""

    def __init__(self, entry: object) -> None:
        keys = "source", "unit", "steps_mm", "grades", "shaft_upper_deviations", "hole_lower_deviations"
        data = mapping(entry, "iso_286", keys)
        one_of(data["unit"], ["um"], "unit")
        self._steps = _numbers(data["steps_mm"], "steps_mm")
        if self._steps != sorted(set(self._steps)):
            raise ValueError("steps_mm must rise")
        self._grades, self._shafts, self._holes = (self._read_lines(data[key], key) for key in keys[3:])

    def _read_lines(self, entry: object, what: str) -> dict[str, list[float]]:
        lines = {str(key): _numbers(line, what) for key, line in expect(entry, dict, what).items()}
        if any(len(line) != len(self._steps) for line in lines.values()):
            raise ValueError(f"each line of {what} needs a value for each step")
        return lines

    def limits(self, nominal: float, tolerance_class: str) -> Limits | None:
        name = tolerance_class.strip()
        letter = name.rstrip("0123456789")
        grade = self._grades.get(name[len(letter) :])
        if grade is None or not 0 < nominal <= self._steps[-1]:
            return None
        step = bisect_left(self._steps, nominal)
        if letter in self._shafts:
            lower = self._shafts[letter][step] - grade[step]
        elif letter in self._holes:
            lower = self._holes[letter][step]
        else:
            return None
        return round(nominal + lower / 1000, 6), round(nominal + (lower + grade[step]) / 1000, 6)


def _numbers(entry: object, what: str) -> list[float]:
    values = expect(entry, list, what)
    if not values or not all(type(value) in (int, float) for value in values):
        raise ValueError(f"{what} must hold numbers")
    return values
