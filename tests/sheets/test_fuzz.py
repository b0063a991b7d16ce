"""Whatever a file holds, the only outcomes are a sheet or an InputError."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.application import FIELDS, parse
from advisor.application.declare import Measure
from advisor.base.errors import InputError
from advisor.base.quantity import read_quantity
from tests.sheets.support import delimited, pdf, read, xls, xlsx

quick = settings(max_examples=120, derandomize=True, deadline=None)
NAMES = st.sampled_from(["a.csv", "a.yaml", "a.json", "a.jsonl", "a.txt", "a.eml", "<stdin>"])
SOME_LABELS = (
    "name|Width|Radial load [kN]|Speed|Material|Shaft|Dry|Steady load|Static load|Grease|Sealed|Unit|Value"
    "|Help|LOAD|Dimensions [mm]|Name|Company|duty_cycle.1.share|factors.DX.Q|Length|Process fluid"
)
SOME_VALUES = "|x|☒|☐ Dry|5|5.000|0,3|mm|kN|50 rpm|n/a|DU|f7|1/0|±|1e99|[N]|²|0|# "
LABELS, VALUES = (st.sampled_from(some.split("|")) for some in (SOME_LABELS, SOME_VALUES))
MARKS = st.sampled_from([*",;\t\n\n\n:=\"'{}[]&*-", ": ", "---\n", "- ", '"name"', "\r"])
CELLS = LABELS | VALUES | st.text(max_size=4)


def check(content, name, *, intact=True):
    results = read(content, name)
    assert results
    for each in pickle.loads(pickle.dumps(results)):
        assert each.origin.file.startswith(name)
        if isinstance(each, InputError):
            # The net for damaged files must not hide a mistake in our own readers.
            assert not (intact and "damaged" in str(each)), each
        else:
            assert all(problem.message for problem in parse(each.data)[1])


@quick
@given(st.binary(max_size=200), NAMES)
def test_any_bytes(content, name):
    check(content, name, intact=not content.startswith((b"%PDF", b"PK")))


@quick
@given(st.lists(CELLS | MARKS, max_size=30).map("".join), NAMES)
def test_any_text(text, name):
    check(text, name)


@quick
@given(st.lists(st.lists(CELLS, max_size=6), max_size=7), st.sampled_from(",;\t:"))
def test_any_grid(rows, separator):
    check(delimited(rows, separator), "a.txt" if separator == ":" else "a.csv")


@pytest.mark.parametrize(
    ("name", "original"),
    [
        ("a.pdf", pdf({"Width": "30 mm", "Dry": True})),
        ("a.xlsx", xlsx([["name"], ["a"]])),
        ("a.xls", xls([["name"], ["a"]])),
    ],
    ids=["pdf", "xlsx", "xls"],
)
@settings(quick, max_examples=12)
@given(st.data())
def test_a_damaged_file(name, original, data):
    at = data.draw(st.integers(4, len(original)))
    check(
        original[:at] + data.draw(st.binary(min_size=4, max_size=8)) + original[at + 4 :], name, intact=False
    )


@quick
@given(
    st.lists(VALUES | st.sampled_from([*"0123456789.,/ -^°", "e", "Ra", "max."]), max_size=8).map("".join),
    st.sampled_from([each.dimension for each in FIELDS.values() if isinstance(each, Measure)]),
)
def test_any_quantity(text, dimension):
    try:
        assert read_quantity(text, dimension).unit in dimension.units
    except ValueError as error:
        assert "expected" in str(error) or "write" in str(error) or "give" in str(error)
