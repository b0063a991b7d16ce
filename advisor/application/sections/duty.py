"""The load on the bearing and how it moves."""

from typing import Annotated

from advisor.application.declare import Choice, Measure, Section
from advisor.base.dimensions import (
    ANGLE,
    DAILY_HOURS,
    FORCE,
    FREQUENCY,
    LENGTH,
    LOAD,
    PRESSURE,
    ROTATION,
    SHARE,
    SPEED,
    TIME,
    YEARLY_DAYS,
)
from advisor.base.quantity import Quantity

MOVING = {"motion.kind": ("rotating", "oscillating", "linear")}
OSCILLATING = {"motion.kind": ("oscillating",)}
INTERMITTENT = {"motion.duty": ("intermittent",)}


class Load(Section):
    """What the bearing carries."""

    radial: Annotated[
        Quantity | None,
        Measure(
            "Radial load",
            "Radialbelastung",
            "The force across the shaft, or pressing on a slide plate.",
            dimension=FORCE,
            least=0,
            most=10000000000.0,
            question="What is the radial load?",
            also=(
                "Radial force",
                "Load radial",
                "Fr",
                "Radiale Last",
                "Radiale Belastung",
                "Radiallast",
                "Radialkraft",
            ),
            when={"bearing.form": ("bush", "flanged_bush", "slide_plate")},
        ),
    ] = None
    axial: Annotated[
        Quantity | None,
        Measure(
            "Axial load",
            "Axialbelastung",
            "The force along the shaft, on a washer or flange.",
            dimension=FORCE,
            least=0,
            most=10000000000.0,
            question="What is the axial load?",
            also=(
                "Axial force",
                "Load axial",
                "Fa",
                "Axiale Last",
                "Axiale Belastung",
                "Thrust load",
                "Thrust",
                "Axiallast",
                "Axialkraft",
            ),
            when={"bearing.form": ("bush", "flanged_bush", "thrust_washer")},
        ),
    ] = None
    specific: Annotated[
        Quantity | None,
        Measure(
            "Specific load",
            "Spezifische Lagerbelastung",
            "The load as a pressure on each bearing's projected area, in place of a force.",
            dimension=PRESSURE,
            least=0,
            most=100000.0,
            also=(
                "Bearing pressure",
                "Specific pressure",
                "Surface pressure",
                "Spezifische Belastung",
                "Spezifische Last",
                "Flächenpressung",
            ),
        ),
    ] = None
    peak: Annotated[
        Quantity | None,
        Measure(
            "Peak load",
            "Spitzenlast",
            "The greatest load ever seen, as a force or a pressure; checked against the static limit.",
            dimension=LOAD,
            least=0,
            most=10000000000.0,
            question="What is the greatest load it will ever see, shocks included?",
            also=(
                "Maximum load",
                "Max load",
                "Load max",
                "Max radial load",
                "Max. Last",
                "Maximale Last",
                "Maximale Belastung",
                "Shock load",
                "Maximallast",
                "Stoßlast",
            ),
        ),
    ] = None
    kind: Annotated[
        str | None,
        Choice(
            "Type of load",
            "Lastart",
            "Steady: fixed on the bush. Rotating: travels round it. Dynamic: pulsates or reverses.",
            options={
                "steady": (
                    "Steady load",
                    "Punktlast",
                    "static",
                    "static load",
                    "constant",
                    "statisch",
                    "Statische Belastung",
                ),
                "rotating": ("Rotating load", "Umfanglast", "Umfangslast", "umlaufend"),
                "dynamic": (
                    "Dynamic load",
                    "Dynamische Belastung",
                    "dynamisch",
                    "pulsating",
                    "alternating",
                    "fluctuating",
                    "reversing",
                    "wechselnd",
                    "schwellend",
                ),
            },
            question="Is the load steady, rotating or dynamic?",
            also=("Load type", "Load kind", "Belastungsart"),
        ),
    ] = None
    frequency: Annotated[
        Quantity | None,
        Measure(
            "Load frequency",
            "Belastungsfrequenz",
            "How often a dynamic load cycles.",
            dimension=FREQUENCY,
            least=0,
            most=10000000.0,
            question="How often does the load cycle?",
            also=("Dynamic load frequency", "Lastfrequenz"),
            when={"load.kind": ("dynamic", "rotating")},
        ),
    ] = None
    direction: Annotated[
        str | None,
        Choice(
            "Load direction",
            "Lastrichtung",
            "Which way a steady load presses the shaft. Lubricant drains to the bottom of the bush.",
            options={
                "down": ("Downwards", "Nach unten", "downward", "unten", "abwärts"),
                "up": ("Upwards", "Nach oben", "upward", "oben", "aufwärts"),
            },
            question="Does the load press the shaft downwards or upwards?",
            also=("Direction",),
            when={"bearing.form": ("bush", "flanged_bush")},
        ),
    ] = None


class Motion(Section):
    """How the surfaces slide, and for how much of the time."""

    kind: Annotated[
        str | None,
        Choice(
            "Movement",
            "Bewegungsart",
            "Inferred where the other fields leave no doubt.",
            options={
                "rotating": (
                    "Rotational movement",
                    "Rotierende Bewegung",
                    "rotation",
                    "rotary",
                    "rotational",
                    "continuous rotation",
                    "rotierend",
                    "drehend",
                    "Drehbewegung",
                ),
                "oscillating": (
                    "Oscillating movement",
                    "Oszillierende Bewegung",
                    "oscillation",
                    "oscillatory",
                    "pivoting",
                    "oszillierend",
                    "schwenkend",
                    "Schwenkbewegung",
                ),
                "linear": ("Linear movement", "Linearbewegung", "reciprocating", "sliding", "Hubbewegung"),
                "static": ("At rest", "Stillstand", "stationary", "none", "statisch", "ruhend"),
            },
            question="How does it move?",
            also=("Motion", "Type of movement", "Type of motion", "Movement type", "Motion type", "Bewegung"),
        ),
    ] = None
    speed: Annotated[
        Quantity | None,
        Measure(
            "Rotational speed",
            "Drehzahl",
            "Of continuous rotation.",
            dimension=ROTATION,
            least=0,
            most=1000000.0,
            question="How fast does it turn?",
            also=(
                "Speed",
                "Shaft speed",
                "Rotation speed",
                "Rotating speed",
                "Speed of rotation",
                "Wellendrehzahl",
                "RPM",
            ),
            when={"motion.kind": ("rotating",)},
        ),
    ] = None
    sliding_speed: Annotated[
        Quantity | None,
        Measure(
            "Sliding speed",
            "Gleitgeschwindigkeit",
            "The mean speed of one surface over the other, in place of a rate.",
            dimension=SPEED,
            least=0,
            most=1000,
            also=(
                "Speed",
                "Surface speed",
                "Linear speed",
                "Sliding velocity",
                "Rubbing speed",
                "Velocity",
                "Geschwindigkeit",
            ),
            when=MOVING,
        ),
    ] = None
    amplitude: Annotated[
        Quantity | None,
        Measure(
            "Amplitude to either side",
            "Schwenkwinkel je Seite",
            "The angle φ from the middle to either end. ±20° is an amplitude of 20°.",
            dimension=ANGLE,
            least=0,
            most=36000,
            either_side=1,
            question="How far does it swing to either side of the middle?",
            also=(
                "Amplitude",
                "Oscillating cycle",
                "Oszillationszyklus",
                "Half angle",
                "Oscillation amplitude",
                "Schwenkamplitude",
            ),
            when=OSCILLATING,
        ),
    ] = None
    swing: Annotated[
        Quantity | None,
        Measure(
            "Swing, end to end",
            "Gesamter Schwenkwinkel",
            "The whole angle, twice the amplitude.",
            dimension=ANGLE,
            least=0,
            most=72000,
            either_side=2,
            also=("Swing", "Swing angle", "Total angle"),
            when=OSCILLATING,
        ),
    ] = None
    stroke: Annotated[
        Quantity | None,
        Measure(
            "Length of stroke",
            "Hublänge",
            "The travel from end to end.",
            dimension=LENGTH,
            least=0,
            most=1000000.0,
            either_side=2,
            question="How long is the stroke, end to end?",
            also=("Stroke", "Stroke length", "Travel", "Hub"),
            when={"motion.kind": ("linear",)},
        ),
    ] = None
    frequency: Annotated[
        Quantity | None,
        Measure(
            "Frequency of movement",
            "Bewegungsfrequenz",
            "In cycles, each there and back.",
            dimension=FREQUENCY,
            least=0,
            most=10000000.0,
            question="How often does it go there and back?",
            also=(
                "Frequency",
                "Frequency of stroke",
                "Stroke frequency",
                "Frequence of stroke",
                "Osc. frequence",
                "Oscillation frequency",
                "Cycle rate",
                "Osc. frequency",
                "Oscillating frequency",
                "Frequenz",
                "Hubfrequenz",
                "Oszillationsfrequenz",
                "Schwenkfrequenz",
            ),
            when={"motion.kind": ("oscillating", "linear")},
        ),
    ] = None
    duty: Annotated[
        str | None,
        Choice(
            "Operation",
            "Betriebsart",
            "Intermittent means short runs, each followed by a longer rest. One shift a day is continuous.",
            options={
                "continuous": ("Continuous operation", "Dauerbetrieb", "kontinuierlich"),
                "intermittent": ("Intermittent operation", "Aussetzbetrieb", "intermittierend", "aussetzend"),
            },
            question="Does it run continuously, or in short runs with longer rests?",
            also=("Duty", "Mode of operation"),
            when=MOVING,
        ),
    ] = None
    run_time: Annotated[
        Quantity | None,
        Measure(
            "Length of one run",
            "Dauer eines Laufs",
            "The longest that it moves without a rest.",
            dimension=TIME,
            question="How long is the longest run between rests?",
            also=("Run time", "Laufdauer"),
            when=INTERMITTENT,
        ),
    ] = None
    rest_time: Annotated[
        Quantity | None,
        Measure(
            "Length of one rest",
            "Dauer einer Pause",
            "The usual rest between runs.",
            dimension=TIME,
            least=0,
            also=("Rest time", "Dwell", "Dwell time", "Pausendauer"),
            when=INTERMITTENT,
        ),
    ] = None
    hours_per_day: Annotated[
        Quantity | None,
        Measure(
            "Service hours per day",
            "Betriebsstunden pro Tag",
            "The hours of movement in a working day, to turn hours of life into years.",
            dimension=DAILY_HOURS,
            most=24,
            bare_unit="h",
            question="How many hours a day does it move?",
            also=(
                "Hours per day",
                "Operating hours per day",
                "Hours a day",
                "Operating time",
                "Einschaltdauer",
                "Stunden pro Tag",
            ),
        ),
    ] = None
    days_per_year: Annotated[
        Quantity | None,
        Measure(
            "Days per year",
            "Tage pro Jahr",
            "The working days in a year.",
            dimension=YEARLY_DAYS,
            most=366,
            bare_unit="days",
            question="How many days a year does it work?",
        ),
    ] = None


class DutyStep(Section):
    """A share of the running time, whose load and motion override the application's own."""

    share: Annotated[
        Quantity | None,
        Measure(
            "Share of time",
            "Zeitanteil",
            "The shares of all steps add up to 100 %.",
            dimension=SHARE,
            most=100,
            also=("Share", "Anteil"),
        ),
    ] = None
    load: Load = Load.model_construct()
    motion: Motion = Motion.model_construct()
