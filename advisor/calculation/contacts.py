"""The loaded faces of a bearing in each step of its duty: their pressure and sliding speed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from advisor.calculation.steps import Step, step
from advisor.handbook.methods import Geometry

Face = Literal["bore", "flange", "washer", "plate"]
Values = Mapping[str, Any]
_Working = tuple[str, dict[str, float]]

SIZES: dict[Face, tuple[str, str]] = {
    "bore": ("bearing.inside_diameter", "bearing.width"),
    "flange": ("bearing.inside_diameter", "bearing.flange_diameter"),
    "washer": ("bearing.inside_diameter", "bearing.outside_diameter"),
    "plate": ("bearing.length", "bearing.width"),
}
FORCES: dict[Face, str] = {
    "bore": "load.radial",
    "flange": "load.axial",
    "washer": "load.axial",
    "plate": "load.radial",
}
# m/s for each mm/min.
_SPEED = 1 / 60_000
_GIVEN: _Working = ("as given", {})


@dataclass
class Contact:
    """One face in one step. A figure is None where the application does not say enough."""

    face: Face
    share: float
    values: Values
    where: str = ""
    # The two sizes of SIZES.
    sizes: tuple[float, float] | None = None
    diameter: float | None = None
    area: float | None = None
    p: float | None = None
    U: float | None = None
    # Mean turns, cycles of movement and cycles of load, each a minute.
    turns: float | None = None
    cycle_rate: float | None = None
    load_rate: float | None = None
    # How far a point slides from one end of the movement to the other.
    travel: float | None = None
    motion: str | None = None
    intermittent: bool = False
    missing: list[str] = field(default_factory=list)
    working: dict[str, _Working] = field(default_factory=dict)

    @property
    def load_kind(self) -> str:
        return str(self.values["load.kind"])

    @property
    def force(self) -> float:
        return (self.p or 0.0) * (self.area or 0.0)

    @property
    def sliding_bush(self) -> bool:
        return self.face == "bore" and self.motion == "linear"


def faces_of(values: Values) -> tuple[Face, ...]:
    """The faces that carry this step's load."""
    form = values.get("bearing.form")
    if form != "flanged_bush":
        return ("washer",) if form == "thrust_washer" else ("plate",) if form == "slide_plate" else ("bore",)
    if not values.get("load.axial"):
        return ("bore",)
    return ("bore", "flange") if values.get("load.radial") else ("flange",)


def contact_of(face: Face, share: float, values: Values, flange_factor: float, intermittent: bool) -> Contact:
    contact = Contact(face, share, values, motion=values.get("motion.kind"), intermittent=intermittent)
    if face == "flange" and contact.motion == "linear":
        contact.motion = "static"  # a shaft that slides through the bush does not slide on its flange
    _measure(contact, flange_factor)
    _load(contact)
    _move(contact)
    if contact.load_kind != "steady":
        # A rotating load goes round once a turn.
        turning = contact.cycle_rate if contact.load_kind == "rotating" else None
        contact.load_rate = values.get("load.frequency") or turning or None
    return contact


def contact_steps(contact: Contact, geometry: Geometry) -> list[Step]:
    figures = {"p": contact.p, "N": contact.turns, "U": contact.U}
    steps = [
        step(symbol, figures[symbol] or 0.0, "calculated", source, *contact.working[symbol])
        for symbol, source in (
            ("p", geometry.source),
            ("N", geometry.speed_source),
            ("U", geometry.speed_source),
        )
        if symbol in contact.working and figures[symbol] is not None
    ]
    if contact.p is not None and contact.U:
        inputs = {"p": contact.p, "U": contact.U}
        steps.append(step("pU", contact.p * contact.U, "calculated", geometry.speed_source, "p · U", inputs))
    return steps


def _measure(contact: Contact, flange_factor: float) -> None:
    first, second = (contact.values.get(path) for path in SIZES[contact.face])
    contact.missing += [path for path in SIZES[contact.face] if path not in contact.values]
    if contact.face == "bore":
        contact.diameter = first and float(first)
    if first is None or second is None:
        return
    contact.sizes = a, b = float(first), float(second)
    if contact.face == "bore":
        contact.area, working = a * b, ("F / (D_i · B)", {"D_i": a, "B": b})
    elif contact.face == "plate":
        contact.area, working = a * b, ("F / (L · W)", {"L": a, "W": b})
    elif contact.face == "washer":
        contact.area = math.pi * (b * b - a * a) / 4
        working = "4 · F / (π · (D_o² − D_i²))", {"D_o": b, "D_i": a}
    else:
        contact.area = flange_factor * (b * b - a * a)
        working = f"F / ({flange_factor:g} · (D_fl² − D_i²))", {"D_fl": b, "D_i": a}
    if contact.face in ("washer", "flange"):
        contact.diameter = (a + b) / 2
    contact.working["p"] = working


def _load(contact: Contact) -> None:
    values = contact.values
    force, specific = values.get(FORCES[contact.face]), values.get("load.specific")
    if specific or (force is None and specific is not None):
        contact.p, contact.working["p"] = float(specific), _GIVEN
    elif force is None:
        contact.missing.append(FORCES[contact.face])
    elif contact.area:
        each = force / values.get("bearing.count", 1)
        formula, sizes = contact.working["p"]
        contact.p, contact.working["p"] = each / contact.area, (formula, {"F": each, **sizes})


def _move(contact: Contact) -> None:
    values, kind = contact.values, contact.motion
    if kind is None or kind == "static":
        contact.missing += [] if kind else ["motion.kind"]
        contact.U = 0.0 if kind else None
        return
    rate_path = "motion.speed" if kind == "rotating" else "motion.frequency"
    rate, speed = values.get(rate_path) or None, values.get("motion.sliding_speed") or None
    path = _path_of_a_cycle(contact)
    if not (rate or speed):
        contact.missing.append(rate_path)
    if kind == "linear" and not values.get("motion.stroke"):
        contact.missing.append("motion.stroke")
    elif kind == "oscillating" and not (speed or _amplitude(values)):
        contact.missing.append("motion.amplitude")
    contact.U = path * rate * _SPEED if path and rate else speed and float(speed)
    contact.cycle_rate = float(rate) if rate else speed / _SPEED / path if path and speed else None
    if kind != "linear" and contact.U and contact.diameter:
        contact.turns = contact.U / _SPEED / (math.pi * contact.diameter)
    if not (path and rate):
        contact.working["U"] = _GIVEN
    elif kind == "linear":
        contact.working["U"] = "2 · stroke · f / 60000", {"stroke": path / 2, "f": float(rate)}
    else:
        symbol = "D_i" if contact.face == "bore" else "D_m"
        inputs = {symbol: contact.diameter or 0.0, "N": contact.turns or 0.0}
        contact.working["U"] = f"π · {symbol} · N / 60000", inputs
        if kind == "oscillating":
            contact.working["N"] = "4 · φ · f / 360", {"φ": _amplitude(values), "f": float(rate)}


def _amplitude(values: Values) -> float:
    return float(values.get("motion.amplitude") or values.get("motion.swing", 0) / 2)


def _path_of_a_cycle(contact: Contact) -> float | None:
    """In mm: one turn, or there and back."""
    circle = math.pi * (contact.diameter or 0)
    if contact.motion == "rotating":
        return circle or None
    if contact.motion == "linear":
        contact.travel = float(contact.values.get("motion.stroke", 0)) or None
    else:
        contact.travel = circle * 2 * _amplitude(contact.values) / 360 or None
    return contact.travel and 2 * contact.travel
