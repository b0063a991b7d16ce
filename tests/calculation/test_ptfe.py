"""Expected values are hand arithmetic. GROSS is the first example's life before a_L is taken off."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import advisor
from tests.duties import candidate, changed, step, valid_applications

GROSS = 615 * (1 - 5000 / 1200 / 140) * 30 * 0.85 / (5.25e-5 * 5000 * 50)


@pytest.mark.parametrize(
    ("changes", "hours"),
    [
        ({"environment__temperature": "80 degC"}, GROSS * 0.7 - 200),
        ({"environment__temperature": "-30 degC"}, GROSS - 200),
        ({"housing__heat_transfer": "poor"}, GROSS * 0.5 - 200),
        ({"housing__material": "PA66"}, GROSS * 0.3 - 200),
        ({"motion__duty": "intermittent"}, GROSS * 2 - 200),
        ({"motion__duty": "intermittent", "housing__heat_transfer": "poor"}, GROSS * 0.5 - 200),
        ({"motion__duty": "intermittent", "motion__run_time": "8 h"}, GROSS - 200),
        ({"counterface__material": "1.4301"}, GROSS * 2 - 200),
        ({"counterface__material": "440C"}, GROSS - 200),
        ({"counterface__material": "hard chrome"}, GROSS * 2 - 600),
        ({"counterface__material": "zinc plated"}, 0),
        ({"lubrication__mode": "oil"}, GROSS * 3 - 200),
        ({"lubrication__mode": "oil", "lubrication__supply": "initial"}, GROSS - 200),
        ({"lubrication__mode": None, "lubrication__lubricant": "water"}, GROSS * 2 - 200),
        ({"lubrication__mode": None, "lubrication__lubricant": "diesel"}, GROSS * 1.5 - 200),
        ({"lubrication__mode": "water_and_dry"}, GROSS * 0.2 - 200),
        ({"bearing__burnishing": "0.01 mm"}, (GROSS - 200) * 0.8),
        ({"bearing__burnishing": "0.044 mm"}, (GROSS - 200) * 0.45),
        ({"bearing__boring": "0.025 mm"}, (GROSS - 200) * 0.6),
        ({"load__radial": "10 kN", "bearing__count": 2}, GROSS - 200),
        ({"load__radial": None, "load__specific": "4.1666667 MPa"}, GROSS - 200),
        ({"motion__speed": None, "motion__sliding_speed": "0.10472 m/s"}, GROSS - 200),
        ({"motion__speed": None, "motion__swing": "90 deg", "motion__frequency": "100 1/min"}, GROSS - 200),
        ({"factors": {"DU": {"a_B": 1.7}}}, GROSS * 2 - 200),
    ],
)
def test_factors(changes, hours):
    assert candidate("DU", **changes).life.hours == pytest.approx(hours, rel=1e-4)


def test_slide_plate():
    plate = {
        "bearing.form": "slide_plate",
        "bearing.length": "50 mm",
        "bearing.width": "20 mm",
        "load.radial": "7 kN",
    }
    review = advisor.review(plate | {"motion.stroke": "30 mm", "motion.frequency": "10 1/min"})
    # U = 0.01; (1000 − 50) · K / 70 · 50 / 80 − a_L
    assert review.candidate("DU").life.hours == pytest.approx(950 * 420 / 70 * 0.625 - 200)
    assert review.candidate("DP4").life.hours == pytest.approx(950 * 280 / 70 * 0.625 - 400)


def test_a_sliding_bush_is_an_estimate():
    rated = candidate(
        "DU", load__radial="1.4 kN", motion__speed=None, motion__stroke="30 mm", motion__frequency="10 1/min"
    )
    assert rated.life.hours == pytest.approx(1190 * 420 / 14 * 0.5 - 200)
    assert rated.life.estimated
    assert step(rated, "L_H").basis == "estimated"


def test_the_shorter_lived_face_of_a_flanged_bush_counts():
    sizes = {"bearing.inside_diameter": "15 mm", "bearing.width": "12 mm", "bearing.flange_diameter": "23 mm"}
    flanged = sizes | {"load.axial": "250 N", "motion.speed": "25 rpm"}
    assert advisor.review(flanged | {"load.radial": "100 N"}).candidate("DU").life.hours == pytest.approx(
        488.8, rel=1e-3
    )
    bore = 615 * (1 - 50 / 140) * 12 / (5.25e-5 * 9000 * 25) - 200
    assert advisor.review(flanged | {"load.radial": "9 kN"}).candidate("DU").life.hours == pytest.approx(bore)


@pytest.mark.parametrize(
    ("pressure", "cycles", "basis"),
    [
        (30, 1e5, "table"),
        (30.1, 1e4, "table"),
        (10, 1e8, "table"),
        (8, 1e8, "estimated"),
        (6, 1e9, "estimated"),
    ],
)
def test_fatigue_takes_the_largest_count_whose_limit_holds(pressure, cycles, basis):
    rated = candidate(
        "DU", load__radial=f"{pressure * 1200} N", motion__speed="1 rpm", load__frequency="1000 1/min"
    )
    assert (step(rated, "Q").value, step(rated, "Q").basis) == (cycles, basis)
    assert rated.life.hours <= cycles / 60_000 * 1.0001


def test_oscillation_under_a_dynamic_load_meets_both_rows():
    # 45 MPa: 1e5 movements at 1 a minute, but 6,000 load cycles at 2.
    swinging = {"motion__speed": None, "motion__amplitude": "5 deg", "motion__frequency": "1 1/min"}
    life = candidate("DU", load__radial="54 kN", load__frequency="2 1/min", **swinging).life
    assert (life.hours, life.limited_by) == (pytest.approx(50), "fatigue")


def test_size_factor_between_and_past_the_known_points():
    between = step(candidate("DU", bearing__inside_diameter="34 mm"), "a_B")
    assert (between.value, between.low, between.high, between.basis) == (
        pytest.approx(0.925),
        0.85,
        1.0,
        "estimated",
    )
    # 50 to 62.5 mm is the same ratio as 40 to 50.
    past, fall = step(candidate("DU", bearing__inside_diameter="62.5 mm"), "a_B"), 0.78 / 0.85
    assert (past.value, past.low, past.high) == pytest.approx((0.78 * fall, 0.78 * fall**2, 0.78))


def test_a_full_film_has_no_wear_life():
    rated = candidate(
        "DP4",
        lubrication__mode="oil",
        lubrication__viscosity="40 cP",
        motion__speed="1000 rpm",
        requirements__life="1e5 h",
    )
    assert (rated.life.hours, rated.life.limited_by, rated.meets) == (None, None, True)


def test_no_life_where_the_table_has_a_dash_or_the_load_reaches_its_limit():
    assert candidate("DU", housing__heat_transfer="poor", environment__temperature="201 degC").life is None
    assert candidate("DU", load__radial="168 kN").life is None


@given(valid_applications(), st.floats(1.001, 5))
def test_more_load_never_lengthens_life(application, times):
    heavier = {
        path: f"{float(text.split()[0]) * times:.6e} N"
        for path, text in application.items()
        if path in ("load.radial", "load.axial")
    }
    before, after = advisor.review(application), advisor.review(changed(application, heavier))
    for material in ("DU", "DP4"):
        light, heavy = before.candidate(material).life, after.candidate(material).life
        if light and heavy and light.hours is not None:
            assert heavy.hours <= light.hours
