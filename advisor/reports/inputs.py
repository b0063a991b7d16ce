"""The application as it was understood, for the customer to check."""

from collections.abc import Iterator
from typing import Any

from advisor.application import SECTIONS, Application, declaration
from advisor.application.declare import Choice, Section
from advisor.base.quantity import Quantity
from advisor.inference.facts import shown
from advisor.reports.units import Units
from advisor.reports.wording import label_of


def as_understood(application: Application, units: Units) -> list[tuple[str, list[tuple[str, str]]]]:
    """A heading, with labels and values, for each part of the data sheet that was filled in."""
    groups = [(heading, name, getattr(application, name)) for name, (_, heading, _) in SECTIONS.items()]
    groups += [
        (f"Duty step {n + 1}", f"duty_cycle.{n}", each) for n, each in enumerate(application.duty_cycle)
    ]
    groups += [
        (f"Chart readings, {name}", f"factors.{name}", each) for name, each in application.factors.items()
    ]
    found = [(heading, [*_rows(path, section, units)]) for heading, path, section in groups]
    return [(heading, rows) for heading, rows in found if rows]


def _rows(path: str, section: Section, units: Units) -> Iterator[tuple[str, str]]:
    for name, value in section.__dict__.items():
        field = f"{path}.{name}"
        if isinstance(value, Section):
            yield from _rows(field, value, units)
        elif value is not None:
            yield label_of(field), _value(value, units, isinstance(declaration(field), Choice))


def _value(value: Any, units: Units, is_option: bool) -> str:
    if isinstance(value, Quantity):
        ours = units.quantity(value, value.unit)
        same = ours.replace(",", "") == value.text or ours == value.text
        return ours if same else f"{ours} (given as {value.text})"
    if type(value) is tuple:
        return ", ".join(_value(each, units, is_option) for each in value) or "none"
    return shown(value, "", is_option)
