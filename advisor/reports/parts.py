"""Standard parts as text: one part's dimensions, and those that do a job."""

from collections.abc import Iterator, Sequence

from advisor.assessment.results import Assumption
from advisor.catalogue import Equivalent, Part
from advisor.design.selection import Selection
from advisor.reports.lives import life_cell, life_notes
from advisor.reports.merging import merged
from advisor.reports.terminal import Page, Screen
from advisor.reports.units import Units
from advisor.reports.wording import DISCLAIMER, cited, counted, joined, label_of, spaced

_SIZES = ("inside_diameter", "outside_diameter", "width", "flange_diameter", "length")
_LIMITS = (
    "thickness",
    "flange_thickness",
    "wall",
    "shaft",
    "housing",
    "fitted_bore",
    "clearance",
    "machined_shaft",
    "machined_bore",
    "recess_depth",
    "dowel_hole",
    "pitch_circle",
)
# A bush always has these, so a gap must be told apart from a limit that does not apply.
_OF_A_BUSH = ("shaft", "housing", "fitted_bore", "clearance")


def render_part(part: Part, units: Units, screen: Screen) -> str:
    page = Page(screen)
    if isinstance(part, Equivalent):
        page.heading(f"{part.number}: {part.maker} {spaced(part.form)}")
        page.table([*_sizes(part, units)])
        page.heading("GGB parts of this size" if part.parts else "GGB has no standard part of this size")
        page.table([(each.number, each.material, f"[{each.handbook} {each.section}]") for each in part.parts])
        page.gap()
        page.text(part.note)
    else:
        kind = joined(filter(None, (f"{part.material} {spaced(part.form)}", part.variant, part.system)))
        page.heading(f"{part.number}: {kind} [{part.handbook} {part.section}]")
        page.table([*_sizes(part, units), *_limits(part, units)])
        page.text("These are the catalogue's limits. A review corrects them for the duty.", 2, "dim")
    return str(page)


def render_selection(
    selections: Sequence[Selection], assumptions: Sequence[Assumption], units: Units, screen: Screen
) -> str:
    page = Page(screen)
    if not selections:
        page.text("No standard part does this job on this shaft and in this space. A review says why.")
        return str(page)
    page.heading(f"{counted(len(selections), 'standard part')}, best first")
    rows = [
        (
            each.part.number,
            each.part.material,
            _size(each.part, units),
            each.candidate.verdict,
            life_cell(each.candidate),
        )
        for each in selections
    ]
    page.table(rows, ("Part", "Material", "Size", "Verdict", "Life"))
    page.text(" ".join(life_notes([each.candidate for each in selections])), 2, "dim")
    # Under its part number, so that a caution names the parts that it holds for.
    by_part = [each.candidate.model_copy(update={"material": each.part.number}) for each in selections]
    if cautions := merged(by_part, lambda _, finding: finding.severity == "caution"):
        page.heading("Conditions")
    for each in cautions:
        parts = "All" if len(each.materials) == len(selections) > 1 else joined(each.materials)
        text = units.text(f"{each.finding.message} {each.finding.remedy or ''}")
        page.item("caution", f"{parts}: {text} [{cited(each)}]", hang=len("caution  "))
    if assumptions:
        page.heading("Assumed")
        page.table([(label_of(each.field), units.text(each.value)) for each in assumptions])
    page.gap()
    page.text(f"Review the part that you choose for its fits, working and sources. {DISCLAIMER}", style="dim")
    return str(page)


def _sizes(part: Part, units: Units) -> Iterator[tuple[str, str]]:
    for name in _SIZES:
        if (size := getattr(part, name)) is not None:
            yield spaced(name).capitalize(), units.quantity(size, "mm")


def _limits(part: Part, units: Units) -> Iterator[tuple[str, str]]:
    for name in _LIMITS:
        if limits := getattr(part, name):
            iso_class = getattr(part, f"{name}_class", None)
            yield spaced(name).capitalize(), units.limits(limits) + (f" ({iso_class})" if iso_class else "")
        elif part.form.endswith("bush") and name in _OF_A_BUSH:
            yield spaced(name).capitalize(), "not known"


def _size(part: Part, units: Units) -> str:
    sizes = [
        units.quantity(size, "mm")
        for size in (part.inside_diameter, part.outside_diameter, part.width)
        if size
    ]
    return "×".join([*(size.split()[0] for size in sizes[:-1]), *sizes[-1:]])
