import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import advisor
from tests.duties import changed, duty, valid_applications


def test_the_least_width_inverts_the_life_equation():
    # B = 5.25e-5 · F · N · (L + a_L) / (615 · a_B) + F / (p_lim · D_i)
    width = 5.25e-5 * 5000 * 50 * 2200 / (615 * 0.85) + 5000 / (140 * 40)
    assert advisor.size(duty(requirements__life="2000 h", bearing__width=None), "DU") == pytest.approx(
        width, rel=1e-3
    )


def test_the_least_washer_is_the_worked_examples():
    washer = {"bearing.form": "thrust_washer", "bearing.inside_diameter": "38 mm", "load.axial": "6500 N"}
    assert advisor.size(
        washer | {"motion.speed": "60 rpm", "requirements.life": "426.3 h"}, "DU"
    ) == pytest.approx(62, abs=0.02)


@pytest.mark.parametrize(
    ("changes", "material"),
    [({}, "DU"), ({"requirements__life": "900 h"}, "DX"), ({"requirements__life": "1e7 h"}, "DU")],
)
def test_no_size_without_a_requirement_a_method_or_any_that_would_do(changes, material):
    assert advisor.size(duty(**changes), material) is None


@settings(max_examples=60)
@given(valid_applications(most_extras=2, required=True), st.sampled_from(["DU", "DP4", "DX", "HI-EX"]))
def test_the_sized_bearing_is_big_enough_and_a_smaller_one_is_not(application, material):
    size = advisor.size(application, material)
    assume(size and size > 0.2 and not application.get("lubrication.regreasing"))
    path = "bearing.outside_diameter" if application["bearing.form"] == "thrust_washer" else "bearing.width"
    assume(path == "bearing.width" or size * 0.97 > float(application["bearing.inside_diameter"].split()[0]))
    sized, smaller = (
        advisor.review(changed(application, {path: f"{each} mm"})) for each in (size, size * 0.97)
    )
    life = sized.candidate(material).life
    assert life is None or life.hours is None or life.hours >= sized.required_hours
    objections = {
        each.topic for each in smaller.candidate(material).findings if each.severity in ("reject", "caution")
    }
    assert objections & {"life", "load", "grease"}


def test_the_greatest_load():
    # 2200 = 615 · 30 · 0.85 · (1 − F / 168000) / (5.25e-5 · 50 · F)
    gross = 615 * 30 * 0.85 / (5.25e-5 * 50)
    greatest = advisor.greatest_load(duty(requirements__life="2000 h"), "DU")
    assert (greatest.field, greatest.value) == (
        "load.radial",
        pytest.approx(gross / (2200 + gross / 168_000), rel=5e-3),
    )
    assert advisor.greatest_load(duty(), "DX") is None
