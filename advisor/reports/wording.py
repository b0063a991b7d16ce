"""Phrases that every kind of report shares."""

from collections.abc import Iterable, Mapping
from typing import Any

from advisor.application import declaration
from advisor.assessment.results import Candidate, Review
from advisor.base.text import printable
from advisor.reports.merging import Merged

DISCLAIMER = "Bearing Advisor is independent of GGB, and its review is no substitute for testing."
STATUSES = ("suitable", "conditional", "unsuitable", "incomplete", "invalid")
UNNAMED = "Unnamed application"


def one_line(text: str) -> str:
    """Text that can neither break a line nor steer a terminal."""
    return printable(" ".join(text.split()))


def carried(value: Any) -> str:
    """A reference, quantity or customer, which may be anything that JSON holds."""
    if isinstance(value, Mapping):
        value = [*value.values()]
    if isinstance(value, list | tuple):
        return ", ".join(filter(None, map(carried, value)))
    return "" if value is None else str(value)


def label_of(field: str) -> str:
    declared = declaration(field)
    return declared.label if declared else field


def spaced(option: str) -> str:
    return option.replace("_", " ")


def verdict_of(candidate: Candidate, review: Review) -> str:
    """Without size, load or motion, a material that nothing rules out has not been shown to suit."""
    undecided = review.status == "incomplete" and candidate.verdict != "unsuitable"
    return "undecided" if undecided else candidate.verdict


def cited(each: Merged) -> str:
    """`LIF-04; DU 3.8, DP4 4.4`."""
    return f"{each.finding.rule}; {joined(each.sources)}"


def joined(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
