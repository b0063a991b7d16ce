"""What a report says of one application, in the reader's units. Text and HTML only lay it out."""

from collections.abc import Iterator
from typing import NamedTuple

from advisor.assessment.results import Candidate
from advisor.design.dossier import Dossier
from advisor.reports import merging
from advisor.reports.lives import life_cell, life_in_full, life_notes, other_measures
from advisor.reports.merging import Merged
from advisor.reports.units import Units
from advisor.reports.wording import UNNAMED, carried, cited, joined, label_of, spaced, verdict_of
from advisor.reports.working import Line, line_of


class Headline(NamedTuple):
    lead: str
    subject: str
    verdict: str


class MaterialRow(NamedTuple):
    material: str
    verdict: str
    life: str
    part: str
    lubrication: str


class Remark(NamedTuple):
    severity: str
    materials: str
    message: str
    remedy: str
    citation: str


class Change(NamedTuple):
    summary: str
    verdict: str
    outcome: str
    conditions: tuple[str, ...]


class Outline:
    def __init__(self, dossier: Dossier, inch: bool = False) -> None:
        self.dossier, self.review = dossier, dossier.review
        self.units = Units.of(dossier.application, inch)
        self.title = self.review.name or UNNAMED
        self.reason = self.units.text(self.review.reason)
        notes = dossier.application.notes
        # The rules do not read a customer's remarks, so a person must.
        self.unread = (*self.review.warnings, *([f"remarks: {notes}"] if notes else []))
        self.focus = merging.in_focus(self.review)
        self.greatest_load = self.units.text(str(dossier.greatest_load or ""))

    def particulars(self) -> list[tuple[str, str]]:
        review = self.review
        given = ("Customer", review.customer), ("Reference", review.reference), ("Quantity", review.quantity)
        return [(label, text) for label, value in given if (text := carried(value))]

    def headlines(self) -> Iterator[Headline]:
        """The recommendation, then the verdict on a proposal that differs from it."""
        review, best = self.review, self.review.candidates[0]
        if review.recommended:
            lead = "Recommended, as proposed" if review.proposal == best.material else "Recommended"
            part = f"part {best.part}" if best.part else "no standard part"
            yield Headline(lead, f"{best.material}, {part}", best.verdict)
        else:
            yield Headline("Recommended", "none yet" if review.missing else "none", review.status)
        if review.proposal and review.proposal != review.recommended:
            proposed = review.candidate(review.proposal)
            part = f", part {proposed.part}" if proposed.part else ""
            yield Headline("Proposed", f"{proposed.material}{part}", verdict_of(proposed, review))

    def materials(self) -> list[MaterialRow]:
        return [
            MaterialRow(
                each.material,
                verdict_of(each, self.review),
                life_cell(each),
                each.part or "-",
                spaced(each.lubrication),
            )
            for each in self.review.candidates
        ]

    def life_notes(self) -> str:
        usable = [each for each in self.focus if each.verdict != "unsuitable"]
        return " ".join(filter(None, (*life_notes(self.review.candidates), *map(other_measures, usable[:1]))))

    def findings(self, everything: bool = False) -> tuple[list[Remark], list[Remark]]:
        """Those on the materials in focus, and those on the others."""
        found = (merging.all_findings if everything else merging.findings_that_matter)(self.review)
        found = [each for each in found if everything or not self._told_with_the_fits(each)]
        focus = {each.material for each in self.focus}
        return (
            [self._remark(each) for each in found if not focus.isdisjoint(each.materials)],
            [self._remark(each) for each in found if focus.isdisjoint(each.materials)],
        )

    def fitting(self) -> list[Remark]:
        usable = [each for each in self.focus if each.verdict != "unsuitable"]
        return [self._remark(each) for each in merging.fitting_advice(usable)]

    def remedies(self) -> Iterator[Change]:
        for remedy in self.dossier.remedies:
            part = f", part {remedy.part}" if remedy.part and remedy.part not in remedy.summary else ""
            conditions = tuple(map(self.units.text, remedy.conditions))
            yield Change(
                self.units.text(remedy.summary), remedy.verdict, life_in_full(remedy.life) + part, conditions
            )

    def fits(self) -> Iterator[tuple[str, str]]:
        fits, units = self.dossier.fits, self.units
        if fits is None:
            return
        for label, limits, printed, iso_class in (
            ("Shaft", fits.shaft, fits.catalogue_shaft, fits.shaft_class),
            ("Housing", fits.housing, fits.catalogue_housing, fits.housing_class),
        ):
            named = f" ({iso_class})" if iso_class else ""
            if limits and printed and limits != printed:
                yield label, f"{units.limits(limits)}, corrected from {units.limits(printed)}{named}"
            elif limits:
                yield label, units.limits(limits) + named
        if fits.clearance:
            before = ", before the correction" if fits.corrections else ""
            yield "Clearance", units.limits(fits.clearance) + before
        if fits.burnishing_tool:
            yield "Burnishing tool", units.limits(fits.burnishing_tool)
        # Nobody should machine to these limits without reading what the rules say of them.
        for each in self.review.candidate(fits.material).findings:
            if each.message in fits.reasons:
                yield "Mind", units.text(f"{each.message} {each.remedy or ''} [{each.rule}; {each.source}]")

    def fits_heading(self) -> str:
        fits = self.dossier.fits
        if fits is None:
            return ""
        other = fits.part != self.review.candidate(fits.material).part
        return f"Fits for {f'{fits.material}, as for ' if other else ''}{fits.part} [{fits.source}]"

    def assumptions(self) -> list[tuple[str, str]]:
        return [(label_of(each.field), self.units.text(each.value)) for each in self.review.assumptions]

    def questions(self) -> list[tuple[str, str]]:
        return [(each.prompt, self.units.text(each.why)) for each in self.review.questions]

    def working(self, candidate: Candidate) -> list[Line]:
        return [line_of(step, self.units) for step in candidate.steps]

    def _told_with_the_fits(self, each: Merged) -> bool:
        fits = self.dossier.fits
        if fits is None or each.finding.severity != "note":
            return False
        return each.materials == (fits.material,) and each.finding.message in fits.reasons

    def _remark(self, each: Merged) -> Remark:
        finding, everyone = each.finding, len(each.materials) == len(self.review.candidates) > 1
        return Remark(
            finding.severity,
            "All" if everyone else joined(each.materials),
            self.units.text(finding.message),
            self.units.text(finding.remedy or ""),
            cited(each),
        )
