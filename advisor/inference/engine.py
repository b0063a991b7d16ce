"""Forward chaining: assert a scope's facts, add what is concluded, and assert again."""

from collections.abc import Mapping
from typing import Any

from advisor.inference.compiling import RuleBase
from advisor.inference.frame import Frame
from advisor.inference.matchers import MakeMatcher, default_matcher


class Engine:
    def __init__(self, base: RuleBase, make_matcher: MakeMatcher | None = None) -> None:
        self.base = base
        make = make_matcher or default_matcher()
        self._matchers = {
            scope: [make(rules, base.vocabulary) for rules in stages] for scope, stages in base.stages.items()
        }

    def run(
        self,
        scope: int,
        facts: dict[str, Any],
        bases: Mapping[str, str],
        parent: Frame | None = None,
        subject: str | None = None,
    ) -> Frame:
        """Match a scope's rules for one material, or for all. Of two conclusions, the first stands."""
        frame = Frame(self.base, scope, facts, bases, parent)
        for matcher in self._matchers.get(scope, ()):
            for rule in matcher.match(frame.facts):
                if subject is not None and subject not in rule.materials:
                    continue
                if rule.severity:
                    frame.fired.append(rule)
                for name, value in rule.conclusions.items():
                    if name not in frame.facts:
                        frame.facts[name], frame.concluded[name] = value, rule
        return frame
