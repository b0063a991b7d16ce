"""One material's assessment, with the working that questions, fits and explanations draw on."""

import math
from dataclasses import dataclass, field

from advisor.assessment.life_facts import UNRATED
from advisor.assessment.results import Candidate, Finding, Life, Verdict
from advisor.base.provenance import Source
from advisor.calculation.endurance import Endurance
from advisor.catalogue import Part
from advisor.handbook.materials import Material
from advisor.inference.frame import Frame
from advisor.inference.rule import SEVERITIES, Rule

_ORDER = {severity: index for index, severity in enumerate(SEVERITIES)}


@dataclass(slots=True)
class Firing:
    """`where` names the contact, where there are several; `source` is a site's, where it gave the rating."""

    rule: Rule
    frame: Frame
    where: str = ""
    source: Source | None = None


@dataclass
class Rated:
    material: Material
    part: Part | None
    endurance: Endurance
    life: Life | None
    meets: bool | None
    # The frame of the life's scope, which sees the facts of the governing contact and all before it.
    frame: Frame
    # The frames of the other contacts, of each medium and of the verdict.
    others: list[Frame] = field(default_factory=list)
    firings: list[Firing] = field(default_factory=list)

    @property
    def verdict(self) -> Verdict:
        severities = {firing.rule.severity for firing in self.firings}
        return (
            "unsuitable"
            if "reject" in severities
            else "conditional"
            if "caution" in severities
            else "suitable"
        )

    @property
    def score(self) -> float:
        # A rule counts once, however many media it fires for.
        return math.fsum([rule.weight for rule in {firing.rule for firing in self.firings}])

    @property
    def hours(self) -> float:
        """For ranking: endless where nothing wears, and less than nothing where there is no life."""
        return self.endurance.life.value if self.endurance.state == "rated" else -math.inf

    def objections(self) -> list[Rule]:
        return [firing.rule for firing in self.firings if firing.rule.severity in ("reject", "caution")]

    def candidate(self) -> Candidate:
        firings = sorted(self.firings, key=lambda firing: _ORDER[firing.rule.severity or "note"])
        return Candidate.trusted(
            material=self.material.name,
            verdict=self.verdict,
            part=self.part.number if self.part else None,
            lubrication=self.frame.facts["lubrication.mode"],
            life=self.life,
            unrated=None if self.life else UNRATED[self.frame.facts["life.state"]],
            meets=self.meets,
            score=self.score,
            steps=tuple(self.endurance.steps),
            findings=tuple([self._finding(firing) for firing in firings]),
        )

    def _finding(self, firing: Firing) -> Finding:
        rule, frame = firing.rule, firing.frame
        source = firing.source or rule.sources.of(self.material.handbook)
        # Materials that share a frame share its findings.
        key = rule, source.handbook
        if key not in frame.made:
            message = frame.text(rule.message)
            frame.made[key] = Finding.trusted(
                rule=rule.code,
                topic=rule.topic,
                severity=rule.severity or "note",
                message=f"{firing.where.capitalize()}: {message}" if firing.where else message,
                remedy=frame.text(rule.remedy) if rule.remedy else None,
                because=frame.because(rule),
                source=source,
                weight=rule.weight,
            )
        finding: Finding = frame.made[key]
        return finding
