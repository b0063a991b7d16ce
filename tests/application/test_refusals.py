import pytest
from hypothesis import given
from hypothesis import strategies as st

import advisor
from advisor.application import FIELDS, parse
from tests.duties import applications, duty, problems


def test_every_problem_is_listed_at_once():
    found = problems(
        duty(
            load__radial="5 mm",
            bearing__width="-3 mm",
            bearing__colour="red",
            bearing__material="DY",
            motion__stroke="5 mm",
        )
    )
    assert set(found) == {
        "load.radial",
        "bearing.width",
        "bearing.colour",
        "bearing.material",
        "motion.stroke",
    }


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"bearing__outside_diameter": "39 mm"}, "bearing.outside_diameter"),
        ({"bearing__part": "2030DU"}, "bearing.inside_diameter"),
        ({"bearing__part": "4030DU", "bearing__material": "DX"}, "bearing.material"),
        ({"bearing__part": "4033DU"}, "bearing.part"),
        ({"load__specific": "9 MPa"}, "load.specific"),
        ({"load__peak": "4 kN"}, "load.peak"),
        ({"load__radial": "0 N"}, "load.radial"),
        ({"motion__sliding_speed": "1 m/s"}, "motion.sliding_speed"),
        ({"motion__kind": "static"}, "motion.speed"),
        ({"environment__temperature": "-300 degC"}, "environment.temperature"),
        (
            {"environment__temperature": "50 degC", "environment__max_temperature": "40 degC"},
            "environment.max_temperature",
        ),
        ({"lubrication__lubricant": "HLP 46"}, "lubrication.lubricant"),
        ({"lubrication__mode": "grease", "lubrication__lubricant": "HLP 46"}, "lubrication.lubricant"),
        ({"lubrication__mode": "oil", "lubrication__lubricant": "Shell Albida R2"}, "lubrication.lubricant"),
        ({"factors": {"DU": {"a_Q": 1}}}, "factors.DU.a_Q"),
        ({"factors": {"DZ": {"a_T": 1}}}, "factors.DZ"),
        ({"duty_cycle": [{"share": "100 %", "load": {"peak": "1 N"}}]}, "duty_cycle.0.load.peak"),
    ],
)
def test_contradictions(changes, field):
    assert [*problems(duty(**changes))] == [field]


def test_a_misspelt_field_gets_the_nearest():
    assert "load.radial" in problems({"load": {"radail": "5 kN"}})["load.radail"]


@given(applications())
def test_an_application_reads_back_from_its_own_mapping(data):
    application, _ = parse(data)
    assert parse(application.to_mapping()) == (application, [])


JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.floats()
    | st.integers()
    | st.text(max_size=8)
    | st.sampled_from(["0 mm", "1e-9 N", "9999 mm"]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["share", "load", "DU", "a_T"]), inner)
    ),
    max_leaves=5,
)


@given(st.dictionaries(st.sampled_from([*FIELDS, "load", "duty_cycle", "factors"]), JUNK, max_size=3))
def test_junk_is_reviewed_or_refused(junk):
    try:
        assert advisor.review(duty() | junk).candidates
    except advisor.InputError as error:
        assert error.problems
