"""Fields that are sound alone but cannot all be true."""

import math
from collections.abc import Iterator, Sequence

from advisor.application.implied import KINEMATICS, LOADS, SIGNS_OF_MOTION, Values, implied_motion
from advisor.application.sections.duty import DutyStep
from advisor.base.errors import Problem
from advisor.base.numbers import show

# Two figures for the same thing may differ by rounding.
AGREEMENT = 0.03
# Thirds, typed as 33.3 %.
_SHARES_MAY_MISS = 0.5

_ORDERED = (
    ("environment.min_temperature", "environment.temperature"),
    ("environment.temperature", "environment.max_temperature"),
    ("environment.min_temperature", "environment.max_temperature"),
)
_NESTED = (
    ("bearing.inside_diameter", "bearing.outside_diameter"),
    ("bearing.inside_diameter", "bearing.flange_diameter"),
    ("bearing.outside_diameter", "bearing.flange_diameter"),
    ("bearing.inside_diameter", "bearing.max_outside_diameter"),
)
_BORE_WORK = ("bearing.burnishing", "bearing.boring", "bearing.sizing_method")
_FOREIGN_TO_FORM = {
    "bush": ("bearing.flange_diameter", "bearing.length"),
    "flanged_bush": ("bearing.length",),
    "thrust_washer": ("bearing.flange_diameter", "bearing.length", *_BORE_WORK),
    "slide_plate": ("bearing.flange_diameter", "bearing.inside_diameter", *_BORE_WORK),
}
_FOREIGN_MOTION = {"thrust_washer": ("linear",), "slide_plate": ("rotating", "oscillating")}
_BURNISHING_METHODS = ("burnishing_tool", "ball_burnishing")


def in_design(values: Values) -> Iterator[Problem]:
    """Contradictions among the fields that hold for the whole duty."""
    for lower, upper in _ORDERED:
        if lower in values and upper in values and values[lower] > values[upper]:
            yield Problem(upper, f"{values[upper]} is below {lower}, {values[lower]}")
    for inner, outer in _NESTED:
        if inner in values and outer in values and values[inner] >= values[outer]:
            yield Problem(outer, f"{values[outer]} must be greater than {inner}, {values[inner]}")
    form = values.get("bearing.form", "")
    for path in _FOREIGN_TO_FORM.get(form, ()):
        if values.get(path):
            hint = "; a bush's length is bearing.width" if path == "bearing.length" and "bush" in form else ""
            yield Problem(path, f"does not apply to a {form.replace('_', ' ')}{hint}")
    yield from _in_bore_work(values)
    if values.get("lubrication.mode") == "dry":
        for name in ("lubricant", "additives", "regreasing", "viscosity", "hydrodynamic"):
            if values.get(f"lubrication.{name}"):
                yield Problem(f"lubrication.{name}", "contradicts lubrication.mode: dry")


def _in_bore_work(values: Values) -> Iterator[Problem]:
    burnished, bored, method = (values.get(path) for path in _BORE_WORK)
    if burnished and bored:
        yield Problem("bearing.boring", "a bore is either burnished or bored; give one")
    elif method and (bored if method in _BURNISHING_METHODS else burnished):
        yield Problem("bearing.sizing_method", f"contradicts bearing.{'boring' if bored else 'burnishing'}")


def in_load(values: Values) -> Iterator[Problem]:
    """Contradictions in one step's load."""
    if values.get("load.frequency") and values.get("load.kind") == "steady":
        yield Problem("load.frequency", "a steady load has no frequency; is load.kind dynamic?")
    washer = values.get("bearing.form") == "thrust_washer"
    if washer and values.get("load.radial") and not (values.get("load.axial") or values.get("load.specific")):
        yield Problem("load.radial", "a thrust washer carries load.axial, not a radial load")


def in_motion(values: Values) -> Iterator[Problem]:
    """Contradictions in one step's motion."""
    kind = values.get("motion.kind") or implied_motion(values)
    for path in KINEMATICS:
        belongs = SIGNS_OF_MOTION.get(path)
        foreign = (
            belongs != kind if belongs else kind == "static" or (kind, path) == ("rotating", KINEMATICS[-1])
        )
        if foreign and values.get(path):
            hint = "; a dynamic load's is load.frequency" if path == "motion.frequency" else ""
            yield Problem(path, f"does not apply to {kind} motion{hint}")
        elif not foreign and kind not in (None, "static") and values.get(path) == 0 and belongs == kind:
            yield Problem(path, f"is zero, but the motion is {kind}; use motion.kind: static for rest")
    form = values.get("bearing.form", "")
    if kind in _FOREIGN_MOTION.get(form, ()):
        yield Problem("motion.kind", f"a {form.replace('_', ' ')} cannot be {kind}")
    amplitude, swing = values.get("motion.amplitude"), values.get("motion.swing")
    if amplitude and swing and not math.isclose(2 * amplitude, swing, rel_tol=AGREEMENT):
        yield Problem("motion.swing", f"{swing} is not twice motion.amplitude, {amplitude}; give one")


def in_duty_cycle(steps: Sequence[DutyStep]) -> Iterator[Problem]:
    for index, step in enumerate(steps):
        if step.share is None:
            yield Problem(f"duty_cycle.{index}.share", "missing; expected a share of the time, such as 10 %")
    if steps and all(step.share for step in steps):
        total = sum(step.share or 0 for step in steps)
        if abs(total - 100) > _SHARES_MAY_MISS:
            yield Problem("duty_cycle", f"the shares add up to {show(total, '%')}; expected 100 %")


def in_zero_loads(steps: Sequence[Values]) -> Iterator[Problem]:
    """A zero marks a box that does not apply or an idle step, but something must carry a load."""
    zeros = [path for values in steps for path in LOADS if values.get(path) == 0]
    if zeros and not any(values.get(path) for values in steps for path in LOADS):
        yield Problem(zeros[0], "every load is zero; expected more than zero, or leave it out if unknown")
