"""What some fields say about others, where they leave no doubt. Values are keyed by dotted name."""

from collections.abc import Mapping
from typing import Any

from advisor.application.model import section_values
from advisor.application.sections.duty import DutyStep

Values = Mapping[str, Any]

# The fields that belong to one kind of motion alone.
SIGNS_OF_MOTION = {
    "motion.speed": "rotating",
    "motion.amplitude": "oscillating",
    "motion.swing": "oscillating",
    "motion.stroke": "linear",
}
KINEMATICS = (*SIGNS_OF_MOTION, "motion.sliding_speed", "motion.frequency")
LOADS = ("load.radial", "load.axial", "load.specific")
# A duty step that gives the one replaces the application's others.
_REPLACES = {
    "load.radial": ("load.specific",),
    "load.axial": ("load.specific",),
    "load.specific": ("load.radial", "load.axial"),
    "motion.speed": ("motion.sliding_speed",),
    "motion.frequency": ("motion.sliding_speed",),
    "motion.sliding_speed": ("motion.speed", "motion.frequency"),
    "motion.amplitude": ("motion.swing",),
    "motion.swing": ("motion.amplitude",),
}


def implied_form(values: Values) -> str | None:
    if "bearing.flange_diameter" in values:
        return "flanged_bush"
    if "bearing.length" in values and "bearing.inside_diameter" not in values:
        return "slide_plate"
    axial_only = values.get("load.axial") and not values.get("load.radial")
    if axial_only and "bearing.outside_diameter" in values and "bearing.width" not in values:
        return "thrust_washer"
    return None


def implied_motion(values: Values) -> str | None:
    """Data sheets hold a zero in each box that does not apply, so a zero is no sign of that motion."""
    for path, kind in SIGNS_OF_MOTION.items():
        if values.get(path):
            return kind
    if values.get("motion.sliding_speed") or values.get("motion.frequency"):
        return "linear" if values.get("bearing.form") == "slide_plate" else None
    return "static" if any(path in values for path in KINEMATICS) else None


def in_step(values: Values, step: DutyStep) -> dict[str, Any]:
    """The application's values as one duty step overrides them."""
    own = section_values("load", step.load) | section_values("motion", step.motion)
    dropped = {other for path in own for other in _REPLACES.get(path, ())}
    kind = own.get("motion.kind") or implied_motion(own)
    if kind and kind != (values.get("motion.kind") or implied_motion(values)):
        dropped.update(KINEMATICS, ["motion.kind"])
    if own.get("load.kind", "dynamic") != "dynamic":
        dropped.add("load.frequency")
    elif own.get("load.frequency") and values.get("load.kind") == "steady":
        dropped.add("load.kind")
    return {path: value for path, value in values.items() if path not in dropped} | own
