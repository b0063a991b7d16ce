"""Applications to start from, with dotted keys, and strategies for the whole input space."""

from hypothesis import strategies as st

import advisor
from advisor.application import FIELDS, applies
from advisor.application.declare import Choice, Choices, Flag

# The first worked example of the DU handbook: 4.167 MPa at 0.1047 m/s, 959.3 h.
FIRST = {
    "bearing.form": "bush",
    "bearing.inside_diameter": "40 mm",
    "bearing.width": "30 mm",
    "load.radial": "5 kN",
    "motion.speed": "50 rpm",
    "lubrication.mode": "dry",
}
MATERIALS = ("DU", "DU-B", "DP4", "DP4-B", "DX", "HI-EX")


def duty(**changes):
    """FIRST with changes, written as load__radial="6 kN". None leaves a field out."""
    return changed(FIRST, {name.replace("__", "."): value for name, value in changes.items()})


def changed(application, changes):
    return {path: value for path, value in (application | changes).items() if value is not None}


def candidate(material, **changes):
    return advisor.review(duty(**changes)).candidate(material)


def step(rated, symbol):
    return next(each for each in rated.steps if each.symbol == symbol)


def problems(application):
    try:
        advisor.review(application)
    except advisor.InputError as error:
        return dict(error.problems)
    return {}


def amounts(least, most, unit):
    """Spread evenly over the logarithm, and written so that they cannot be read as thousands."""
    return st.integers(0, 1000).map(lambda n: f"{least * (most / least) ** (n / 1000):.5e} {unit}")


def _shapes(scale):
    bores = st.sampled_from([10, 20, 25.4, 40, 57, 100]) | st.integers(2, 150 * scale)
    widths, forces = amounts(5 / scale, 100 * scale, "mm"), amounts(50 / scale**2, 5e4 * scale**2, "N")
    rate = amounts(0.5 / scale, 200 * scale, "1/min")
    turning = st.fixed_dictionaries({"motion.speed": rate}) | st.fixed_dictionaries(
        {"motion.amplitude": amounts(1, 180, "deg"), "motion.frequency": rate}
    )
    sliding = st.fixed_dictionaries({"motion.stroke": amounts(1, 500, "mm"), "motion.frequency": rate})
    resting = st.just({"motion.kind": "static"})

    def round_form(form, bore, outer):
        sizes = {"bearing.form": form, "bearing.inside_diameter": f"{bore} mm"}
        return sizes | ({outer: f"{bore * 1.6:.2f} mm"} if outer else {})

    def joined(*parts):
        return st.tuples(*parts).map(
            lambda each: {key: value for part in each for key, value in part.items()}
        )

    radial = st.fixed_dictionaries({"bearing.width": widths, "load.radial": forces})
    axial = st.fixed_dictionaries({"load.axial": forces})
    return st.one_of(
        joined(
            bores.map(lambda bore: round_form("bush", bore, None)),
            radial,
            turning | turning | sliding | resting,
        ),
        joined(
            bores.map(lambda bore: round_form("flanged_bush", bore, "bearing.flange_diameter")),
            radial,
            axial,
            turning,
        ),
        joined(
            bores.map(lambda bore: round_form("thrust_washer", bore, "bearing.outside_diameter")),
            axial,
            turning,
        ),
        joined(
            st.fixed_dictionaries({"bearing.form": st.just("slide_plate"), "bearing.length": widths}),
            radial,
            sliding,
        ),
    )


_LUBRICATIONS = [
    {},
    {"lubrication.mode": "dry"},
    {"lubrication.mode": "grease"},
    {"lubrication.mode": "oil"},
    {"lubrication.mode": "water_and_dry"},
    {"lubrication.mode": "process_fluid"},
    {"lubrication.lubricant": "Multis EP2"},
    {"lubrication.lubricant": "HLP 46"},
    {"lubrication.lubricant": "ISO VG 320"},
    {"lubrication.lubricant": "water"},
    {"lubrication.lubricant": "fork oil", "lubrication.viscosity": "15 cSt"},
]
_SETTLED = ("bearing.form", "motion.kind", "lubrication.mode", "design")
_OPTIONS = {
    path: st.booleans() if isinstance(declared, Flag) else st.sampled_from([*declared.options])
    for path, declared in FIELDS.items()
    if isinstance(declared, Flag | Choice) and not isinstance(declared, Choices) and path not in _SETTLED
}


def _extras(scale):
    return _OPTIONS | {
        "bearing.material": st.sampled_from(MATERIALS),
        "bearing.count": st.integers(1, 4),
        "bearing.burnishing": amounts(0.01, 0.07, "mm"),
        "bearing.misalignment": amounts(0.005, 0.04, "mm"),
        "load.frequency": amounts(1, 600, "1/min"),
        "counterface.material": st.sampled_from(
            ["C45", "316", "hard chrome", "brass", "titanium", "GG25", "mithril"]
        ),
        "counterface.hardness": st.sampled_from(["200 HB", "55 HRC", "700 HV"]),
        "counterface.roughness": amounts(0.05, 2 * scale, "um"),
        "housing.material": st.sampled_from(["steel", "aluminium", "PA66", "zamak"]),
        "environment.temperature": st.integers(-26 * scale, 130 * scale).map(lambda each: f"{each} degC"),
        "environment.media": st.lists(
            st.sampled_from(["water", "sea water", "7 % ammonia", "diesel", "soup"]), max_size=2
        ),
        "lubrication.additives": st.lists(st.sampled_from(["EP", "antioxidant"]), max_size=2),
        "fits.shaft": st.sampled_from(["f7", "h8", "k6"]),
    }


@st.composite
def applications(draw, scale=1, most_extras=5, required=False):
    """Applications that are whole, and mostly free of contradictions. `scale` widens every range."""
    application = draw(_shapes(scale)) | draw(st.sampled_from(_LUBRICATIONS))
    extras = _extras(scale)
    for path in draw(st.lists(st.sampled_from(sorted(extras)), max_size=most_extras, unique=True)):
        if applies(path, application):
            application[path] = draw(extras[path])
    if required or draw(st.booleans()):
        lives = [amounts(20, 2e4, "h")] + (
            [] if required else [amounts(1e4, 1e8, "cycles"), amounts(1, 20, "years")]
        )
        application["requirements.life"] = draw(st.one_of(lives))
    return application


def valid_applications(**options):
    return applications(**options).filter(lambda each: not problems(each))
