"""Rules as a durable-rules network, driven through its C engine.

The library's own Host crashes under threads, starts timers that cannot be stopped and swallows exceptions.
"""

import json
import weakref
from collections.abc import Mapping, Sequence
from typing import Any

from advisor.base.lock import LOCK
from advisor.inference.conditions import Test
from advisor.inference.facts import Facts
from advisor.inference.grammar import Vocabulary

try:
    import durable_rules_engine as engine
except ImportError:  # it does not import on Python 3.13
    engine = None

# The engine holds 252 properties a fact and 255 identical conditions.
MAX_WAYS = 200
MAX_FACTS = 240
# More than 64 conditions true at one level is an error, so each block of rules has a guard of its own.
_BLOCK = 16
_OPERATORS = {"above": "$gt", "below": "$lt", "at_least": "$gte", "at_most": "$lte"}
_WARM_UP = '{"id":2,"sid":1,"_w":1}'
_UNHANDLED = 1


def available() -> bool:
    return engine is not None


def property_name(index: int) -> str:
    return f"f{index}"


class Network:
    """Each way is a list of tests with the number to report when all of them hold."""

    def __init__(self, ways: Sequence[tuple[int, Sequence[Test]]], vocabulary: Vocabulary) -> None:
        self.names = tuple(dict.fromkeys(name for _, tests in ways for test in tests for name in test.facts))
        self._keys = {name: property_name(index) for index, name in enumerate(self.names)}
        self._vocabulary = vocabulary
        # Only numbers are sent: an option goes as its index, and a text only as being there.
        self._encoders = [
            (name, f',"{key}":', self._fragments(name, key)) for name, key in self._keys.items()
        ]
        self._reports = {f"r{index}": number for index, (number, _) in enumerate(ways)}
        rules = [f'"r{index}":{self._rule(index, tests)}' for index, (_, tests) in enumerate(ways)]
        self._text = '{"w":{"all":[{"m":{"_w":1}}]},' + ",".join(rules) + "}"
        self._session: _Session | None = _Session(self._text)

    def _encode(self, facts: Facts) -> str:
        parts = ['{"id":1,"sid":1,"_k":1']
        for name, prefix, fragments in self._encoders:
            if (value := facts.get(name)) is not None:
                # 1e-05 is refused and 1.0e-05 is not.
                parts.append(
                    f"{prefix}{value:.17e}" if fragments is None else fragments.get(value) or prefix + "-1"
                )
        return "".join(parts) + "}"

    def fire(self, facts: Facts) -> list[int]:
        fact = self._encode(facts)
        with LOCK:
            # An interrupted session reports that nothing fired, so it is kept only if it is drained.
            session, self._session = self._session or _Session(self._text), None
            fired = session.drain(fact)
            self._session = session
        return [self._reports[name] for name in fired]

    def _fragments(self, name: str, key: str) -> Mapping[Any, str] | None:
        fact = self._vocabulary[name]
        if fact.kind == "number":
            return None
        return {option: f',"{key}":{index}' for index, option in enumerate(self._options(name))}

    def _options(self, name: str) -> tuple[Any, ...]:
        fact = self._vocabulary[name]
        return (False, True) if fact.kind == "flag" else fact.options

    def _rule(self, index: int, tests: Sequence[Test]) -> str:
        # A rule made only of $nex would match the engine's own state, hence the marker.
        parts = ['{"_k":1}', json.dumps({"$nex": {f"_g{index // _BLOCK}": 1}})]
        parts += [each for test in tests for each in self._conditions(test)]
        return '{"all":[{"m":{"$and":[' + ",".join(dict.fromkeys(parts)) + "]}}]}"

    def _conditions(self, test: Test) -> list[str]:
        key = self._keys[test.fact]

        def apply(operator: str, operand: str, key: str = key) -> str:
            return f'{{"{operator}":{{"{key}":{operand}}}}}'

        if test.op == "known":
            return [apply("$ex" if test.operand else "$nex", "1")]
        if test.other:
            # a > b can fire when b is missing.
            other = self._keys[test.other]
            return [apply("$ex", "1", other), apply(_OPERATORS[test.op], f'{{"$m":"{other}"}}')]
        if test.op in _OPERATORS:
            return [apply(_OPERATORS[test.op], f"{test.operand:.17e}")]
        options = self._options(test.fact)
        operands = [str(options.index(each)) if options else f"{each:.17e}" for each in test.operand]
        if test.op == "not":
            return [apply("$neq", each) for each in operands]
        equals = [f'{{"{key}":{each}}}' for each in operands]
        return equals if len(equals) == 1 else ['{"$or":[' + ",".join(equals) + "]}"]


class _Session:
    """One ruleset in the engine, with its one long-lived state."""

    def __init__(self, rules: str) -> None:
        with LOCK:
            self._handle = engine.create_ruleset("rules", rules)
            # delete_state crashes the process on a session in which nothing has fired.
            self.drain(_WARM_UP)
        weakref.finalize(self, _release, self._handle).atexit = False

    def drain(self, fact: str) -> list[str]:
        handle, fired = self._handle, []
        code, state = engine.assert_fact(handle, fact)
        if code == _UNHANDLED:
            return []
        started = engine.start_action_for_state(handle, state)
        message = started and started[1]
        while message:
            # Parsing each firing's JSON would triple the cost.
            fired.append(message[2 : message.index('"', 2)])
            message = engine.complete_and_start_action(handle, state)
        engine.retract_fact(handle, fact)
        return fired


def _release(handle: int) -> None:
    with LOCK:
        # Without delete_state first, each ruleset leaks 2.5 MB.
        engine.delete_state(handle, "1")
        engine.delete_ruleset(handle)
