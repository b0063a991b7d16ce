"""Expected values are hand arithmetic, from DX's first example: 12.5 MPa at 0.06283 m/s."""

import math

import pytest

from tests.duties import candidate, step

PU = 12.5 * math.pi * 40 * 30 / 60_000
EPU = 70 / 57.5 * PU / 0.98
LIFE = 3000 / EPU * 1.8 * 0.98


def greased(material="DX", **changes):
    example = {
        "load__radial": "15 kN",
        "load__direction": "down",
        "motion__speed": "30 rpm",
        "lubrication__mode": "grease",
    }
    return candidate(material, **example | changes)


def span(each):
    return each.value, each.low, each.high


@pytest.mark.parametrize(
    ("material", "changes", "limit"),
    [
        ("DX", {"environment__temperature": "70 degC"}, 52.5),
        ("DX", {"environment__temperature": "110 degC"}, 35),
        ("DX", {"motion__speed": "4 rpm"}, 140),
        ("DX", {"motion__duty": "intermittent"}, 140),
        ("DX", {"load__kind": "rotating"}, 45),
        ("HI-EX", {"environment__temperature": "110 degC"}, 67.5),
        ("HI-EX", {"load__kind": "dynamic"}, 60),
    ],
)
def test_load_limit(material, changes, limit):
    assert step(greased(material, **changes), "p_lim").value == pytest.approx(limit)


@pytest.mark.parametrize(
    ("changes", "symbol", "expected"),
    [
        ({"environment__temperature": "60 degC"}, "a_T", (0.7, 0.4, 1)),
        ({"environment__temperature": "120 degC"}, "a_T", (0.16, 0.064, 0.4)),
        ({"housing__heat_transfer": "poor"}, "a_T", (0.5, 0.25, 1)),
        ({"housing__heat_transfer": "non_metallic"}, "a_T", (0.3, 0.15, 0.5)),
        ({"counterface__roughness": "0.1 um"}, "a_S", (0.98, 0.98, 1)),
        ({"counterface__roughness": "0.4 um"}, "a_S", (0.98 * 0.85, 0.98 * 0.85**2, 0.98)),
        ({"load__direction": None}, "a_Q", (1, 1, 1.8)),
        ({"motion__speed": "31 rpm"}, "a_Q", (1.8, 0.9, 1.8)),
        ({"load__kind": "rotating"}, "a_Q", (1, 0.5, 1.8)),
        ({"bearing__series": "MB"}, "a_Q", (1, 0.5, 1.8)),
    ],
)
def test_a_missing_chart_gives_a_range(changes, symbol, expected):
    rated = greased(**changes)
    assert span(step(rated, symbol)) == pytest.approx(expected)
    assert (step(rated, symbol).basis, rated.life.estimated) == ("estimated", True)


def test_a_reading_replaces_the_estimate():
    rated = greased(housing__heat_transfer="poor", factors={"dx": {"a_T": 0.6}})
    assert step(rated, "a_T").basis == "user"
    assert (rated.life.low, rated.life.hours, rated.life.high) == pytest.approx([LIFE * 0.6] * 3)


def test_regreasing_meets_a_longer_requirement():
    # (R + 2) · 2,712 h reaches 20,000 h at R = 6.
    rated = greased(lubrication__regreasing=True, requirements__life="20000 h")
    assert (rated.life.hours, rated.life.regrease_hours) == pytest.approx((LIFE, LIFE / 2))
    assert (rated.life.regreasings, rated.verdict) == (6, "suitable")
    assert greased(requirements__life="20000 h").verdict == "unsuitable"


def test_very_hot_hi_ex_is_regreased_every_500_hours():
    assert (
        greased("HI-EX", load__radial="500 N", environment__temperature="160 degC").life.regrease_hours == 500
    )


@pytest.mark.parametrize(
    ("viscosity", "bare"),
    [(10, 2000 / (EPU / 10) ** 0.5), (2, 1000 / (EPU / 2)), (0.5, 1000 / (EPU / 0.5) ** 2)],
)
def test_the_three_fluid_equations(viscosity, bare):
    oiled = {"lubrication__mode": "oil", "lubrication__viscosity": f"{viscosity} cP"}
    assert greased(**oiled).life.hours == pytest.approx(bare * 1.8 * 0.98)
    assert step(greased("HI-EX", **oiled), "L_H").basis == "estimated"


def test_viscosity_is_read_25_kelvin_above_ambient():
    assert step(greased(lubrication__mode=None, lubrication__lubricant="HLP 46"), "eta").value == 25


def test_a_supplied_q_makes_the_fatigue_check():
    life = greased(load__frequency="100 1/min", factors={"DX": {"Q": 600_000}}).life
    assert (life.hours, life.limited_by) == (pytest.approx(100), "fatigue")
