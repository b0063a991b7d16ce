"""A rule's condition, and its evaluation in three values: true, false, and None for unknown."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any

from advisor.inference.facts import Facts

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "above": operator.gt,
    "below": operator.lt,
    "at_least": operator.ge,
    "at_most": operator.le,
}


@dataclass(frozen=True, slots=True)
class Test:
    """`op` is `is`, `not`, `known` or a comparison. A comparison is with `operand`, or the fact `other`."""

    fact: str
    op: str
    operand: Any = None
    other: str | None = None

    __test__ = False  # not for pytest to collect

    def truth(self, facts: Facts) -> bool | None:
        value = facts.get(self.fact)
        if self.op == "known":
            return bool((value is not None) == self.operand)
        operand = facts.get(self.other) if self.other else self.operand
        if value is None or operand is None:
            return None
        if self.op in COMPARISONS:
            return COMPARISONS[self.op](value, operand)
        return (value in operand) == (self.op == "is")

    @property
    def facts(self) -> tuple[str, ...]:
        return (self.fact, self.other) if self.other else (self.fact,)


@dataclass(frozen=True, slots=True)
class AnyOf:
    alternatives: tuple["Condition", ...]

    def truth(self, facts: Facts) -> bool | None:
        truths = [truth(each, facts) for each in self.alternatives]
        return True if True in truths else None if None in truths else False


Condition = tuple[Test | AnyOf, ...]


def truth(condition: Condition, facts: Facts) -> bool | None:
    result: bool | None = True
    for part in condition:
        each = part.truth(facts)
        if each is False:
            return False
        result = result and each
    return result


def tests_in(condition: Condition) -> Iterator[Test]:
    for part in condition:
        if isinstance(part, Test):
            yield part
        else:
            for each in part.alternatives:
                yield from tests_in(each)


def deciding(condition: Condition, facts: Facts, outcome: bool | None) -> Iterator[Test]:
    """The tests that give a condition its outcome: those that hold, that fail, or that are unknown."""
    for part in condition:
        if isinstance(part, Test):
            if outcome or part.truth(facts) is outcome:
                yield part
        elif outcome or part.truth(facts) is outcome:
            for each in part.alternatives:
                if truth(each, facts) is outcome:
                    yield from deciding(each, facts, outcome)


def ways(condition: Condition) -> Iterator[tuple[Test, ...]]:
    """Each plain list of tests that would satisfy the condition."""
    choices = [
        [(part,)] if isinstance(part, Test) else [way for each in part.alternatives for way in ways(each)]
        for part in condition
    ]
    for chosen in product(*choices):
        yield tuple(test for way in chosen for test in way)


def count_ways(condition: Condition) -> int:
    count = 1
    for part in condition:
        count *= 1 if isinstance(part, Test) else sum(map(count_ways, part.alternatives))
    return count
