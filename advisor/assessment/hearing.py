"""Rate one case in any of the materials: calculate, assert the facts, and collect what fires."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from advisor.assessment.application_facts import application_facts
from advisor.assessment.case import Case
from advisor.assessment.fits import stated_fit_facts
from advisor.assessment.life_facts import (
    doubt_facts,
    duty_facts,
    life_facts,
    life_of,
    rating_facts,
    service_of,
)
from advisor.assessment.lubrication import FLUID_MODES
from advisor.assessment.material_facts import material_facts, medium_facts, standard_part
from advisor.assessment.rated import Firing, Rated
from advisor.assessment.results import VERDICTS, Life
from advisor.assessment.shelf import Shelf
from advisor.assessment.vocabulary import Scope
from advisor.base.provenance import Source
from advisor.calculation.conditions import Conditions
from advisor.calculation.contacts import Contact
from advisor.calculation.endurance import Endurance, endurance_of
from advisor.calculation.steps import Step
from advisor.calculation.viscosity import viscosity_of
from advisor.handbook.materials import Material
from advisor.handbook.substances import Rated as RatedEntry
from advisor.inference.engine import Engine
from advisor.inference.frame import Frame

_Calculated = tuple[Endurance, Life | None, list[dict[str, Any]], dict[str, Any]]
_LIFE_FACTS = ("life.hours", "life.wear", "life.service", "life.service_low", "life.service_high")
_ESTIMATED = dict.fromkeys(_LIFE_FACTS, "estimated")
_USUAL_DENSITY = "oil"


class Hearing:
    def __init__(
        self,
        case: Case,
        shelf: Shelf,
        engine: Engine,
        properties: Mapping[str, Mapping[str, Any]],
        contacts: Sequence[Contact] | None = None,
    ) -> None:
        self.case = case
        self.shelf = shelf
        self._engine = engine
        self._properties = properties
        self._contacts = contacts or case.duties.contacts
        self._duty = {
            id(contact): (duty_facts(contact, peak), bases)
            for contact, peak, bases in zip(self._contacts, case.duties.peaks, case.duties.bases, strict=True)
        }
        self._calculated: dict[tuple[Any, ...], _Calculated] = {}
        self.frame = engine.run(Scope.APPLICATION, *application_facts(case, shelf, self._viscosity("")))

    def rate(self, name: str) -> Rated:
        rated = self._rate(self.shelf.knowledge.materials[name])
        facts = stated_fit_facts(self.case, rated, self.shelf.catalogue)
        if self._rests_on_intermittent(rated):
            facts["verdict.rests_on_intermittent"] = True
        if facts:
            self.add_verdict_facts(rated, facts)
        return rated

    def add_verdict_facts(self, rated: Rated, facts: dict[str, Any]) -> None:
        earlier = next((frame for frame in rated.others if frame.scope == Scope.VERDICT), None)
        frame = self._engine.run(Scope.VERDICT, facts, {}, earlier or rated.frame, rated.material.name)
        rated.others.append(frame)
        rated.firings += [
            Firing(rule, frame) for rule in frame.fired if not (earlier and rule in earlier.fired)
        ]

    def _rate(self, material: Material) -> Rated:
        case, name, run = self.case, material.name, self._engine.run
        part = standard_part(case, name, self.shelf.catalogue)
        facts = {**self._properties[name], **material_facts(case, material, part, self.shelf)}
        mode = facts["lubrication.mode"]
        basis = (
            case.known.bases.get("lubrication.mode", "given")
            if "lubrication.mode" in case.values
            else "assumed"
        )
        own = run(Scope.MATERIAL, facts, {"lubrication.mode": basis}, self.frame, name)
        endurance, life, each_contact, of_life = self._calculate(material, mode)
        contacts = [
            run(Scope.CONTACT, facts, self._duty[id(rating.contact)][1], own, name)
            for rating, facts in zip(endurance.ratings, each_contact, strict=True)
        ]
        bases = _ESTIMATED if life and life.estimated else {}
        frame = run(Scope.LIFE, of_life | doubt_facts(case, endurance, name), bases, contacts[0], name)
        rated_life = endurance.state == "rated" and case.required is not None
        meets = (
            round(service_of(case, endurance).low, 9) >= round(case.required or 0, 9) if rated_life else None
        )
        rated = Rated(material, part, endurance, life, meets, frame, contacts[1:])
        rated.firings += [Firing(rule, self.frame) for rule in self.frame.fired if name in rule.materials]
        grease = _site_source(case.lubrication.grease.listed if case.lubrication.grease else None)
        rated.firings += [
            Firing(rule, own, "", grease if rule.written.rated_by else None) for rule in own.fired
        ]
        rated.firings += self._once_a_rule(endurance, contacts)
        rated.firings += [Firing(rule, frame) for rule in frame.fired]
        self._meet_media(rated)
        return rated

    def _once_a_rule(self, endurance: Endurance, frames: Sequence[Frame]) -> list[Firing]:
        """A rule that holds for several contacts is reported for the one that governs, or the next."""
        firings, vocabulary = {}, self._engine.base.vocabulary
        for rating, frame in zip(endurance.ratings, frames, strict=True):
            for rule in frame.fired:
                if rule not in firings:
                    where = rating.contact.where
                    placed = where and any(
                        vocabulary[name].scope == Scope.CONTACT for name in rule.message[1::2]
                    )
                    firings[rule] = Firing(rule, frame, where if placed else "")
        return [*firings.values()]

    def _meet_media(self, rated: Rated) -> None:
        for medium in self.case.lubrication.media:
            facts = medium_facts(self.case, rated.material, medium, self.shelf)
            frame = self._engine.run(
                Scope.MEDIUM, facts, {"medium.text": "given"}, rated.frame, rated.material.name
            )
            source = _site_source(medium.liquid.chemical if medium.liquid else None)
            rated.others.append(frame)
            rated.firings += [
                Firing(rule, frame, "", source if rule.written.rated_by else None) for rule in frame.fired
            ]

    def _calculate(self, material: Material, mode: str) -> _Calculated:
        case, readings = self.case, self.case.readings.get(material.name, {})
        key = id(material.life), mode, *readings.items()
        if key not in self._calculated:
            values = case.values
            conditions = Conditions(
                temperature=case.temperature,
                housing=values["housing.heat_transfer"],
                mode=mode,
                supply=values.get("lubrication.supply"),
                bath=case.lubrication.bath,
                viscosity=self._viscosity(material.handbook),
                surface=self.frame.facts.get("counterface.surface"),
                roughness=float(values["counterface.roughness"]),
                burnishing=float(values.get("bearing.burnishing", 0)),
                boring=float(values.get("bearing.boring", 0)),
                unmachined=values.get("bearing.series") == "MB" and not case.machined,
                readings=readings,
            )
            regreased = bool(values.get("lubrication.regreasing"))
            endurance = endurance_of(self._contacts, conditions, material.life, case.required, regreased)
            life = life_of(case, endurance)
            hours = case.required or (life.hours if life else None)
            contacts = [
                self._duty[id(each.contact)][0] | rating_facts(each, hours) for each in endurance.ratings
            ]
            self._calculated[key] = endurance, life, contacts, life_facts(case, endurance, life)
        return self._calculated[key]

    def _viscosity(self, handbook: str) -> Step | None:
        values, tables, fluid = self.case.values, self.shelf.knowledge.tables, self.case.lubrication.fluid
        if values.get("lubrication.mode") not in FLUID_MODES:
            return None
        density = (fluid.kind if fluid else tables.fluid_kinds[_USUAL_DENSITY]).density
        given, temperature = values.get("lubrication.viscosity"), float(values["lubrication.temperature"])
        return viscosity_of(
            given, fluid, density, temperature, tables.viscosity, tables.viscosity.source.of(handbook)
        )

    def _rests_on_intermittent(self, rated: Rated) -> bool:
        """Whether the verdict would be worse if a duty ticked as intermittent were not so."""
        if rated.verdict == "unsuitable" or self._as_continuous is None:
            return False
        continuous = self._as_continuous._rate(rated.material)
        return VERDICTS.index(continuous.verdict) > VERDICTS.index(rated.verdict)

    @cached_property
    def _as_continuous(self) -> "Hearing | None":
        """The same case without the intermittent duty that no run time bears out; None if it has none."""
        doubted = [each.intermittent and "motion.run_time" not in each.values for each in self._contacts]
        if not any(doubted):
            return None
        contacts = [
            replace(each, intermittent=False) if doubt else each
            for each, doubt in zip(self._contacts, doubted, strict=True)
        ]
        return Hearing(self.case, self.shelf, self._engine, self._properties, contacts)


def _site_source(entry: RatedEntry | None) -> Source | None:
    return entry.source[0] if entry and entry.source[0].from_site else None
