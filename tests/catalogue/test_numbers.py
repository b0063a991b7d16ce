"""Part numbers in: those printed, those mis-scanned, and those mistyped."""

import pickle
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.base.errors import InputError

LINES = Path(__file__).with_name("printed-numbers.txt").read_text(encoding="utf-8").splitlines()
PRINTED = sorted({number for line in LINES if not line.startswith("#") for number in line.split()})
QUICK = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def refusal(catalogue, text):
    with pytest.raises(InputError) as caught:
        catalogue.part(text)
    [(field, message)] = caught.value.problems
    assert field == "bearing.part"
    return message


def test_every_printed_number_resolves(catalogue):
    assert len(PRINTED) > 1800
    assert [catalogue.part(number).number for number in PRINTED] == PRINTED


def test_only_the_documented_numbers_are_rebuilt(catalogue):
    garbled_page = r"(58|60|76|80|84|88|92|96)DP4(32|36|40|48|56|60|64|72|76|80)"
    rebuilt = {n for n in set(catalogue.numbers()) - set(PRINTED) if not re.fullmatch(garbled_page, n)}
    strip = {f"DX strip {group}" for group in "BCDE"}
    assert rebuilt == {"PM1420HX", "34DP464", "56DP456", "112DP480"} | strip


@pytest.mark.parametrize(
    "number",
    ["MB14000HX", "MB13360HX", "PM1413HX", "56DP446", "60DP467", "72DP486", "58BP2440", "2400466", "008DP4"],
)
def test_a_scanning_error_does_not_resolve(catalogue, number):
    refusal(catalogue, number)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("4030 du", "4030DU"),
        ("4030DU-B", "4030DUB"),
        ("PM 4030 DX", "PM4030DX"),
        ("bb 1512 dp4", "BB1512DP4"),
        ("4030\u00a0DU®", "4030DU"),
        ("PM4030DX™", "PM4030DX"),
        ("S100 90 DX", "S10090DX"),
        ("dx strip b", "DX strip B"),
    ],
)
def test_spellings(catalogue, text, number):
    assert catalogue.part(text).number == number


@QUICK
@given(data=st.data())
def test_spacing_and_case_do_not_matter(catalogue, data):
    number = data.draw(st.sampled_from(PRINTED))
    gaps = st.sampled_from(["", "", " ", "-", "\t", " – "])
    text = "".join(data.draw(gaps) + data.draw(st.sampled_from([c, c.lower()])) for c in number)
    assert catalogue.part(text).number == number


@QUICK
@given(
    st.text()
    | st.from_regex(r"(PM|BB|WC|S|PCM|PCMF|EGB|EGF)?[\d.]{0,9}(DU|DP4|DX|E)?\d{0,3}", fullmatch=True)
)
def test_any_text_is_a_part_or_an_input_error(catalogue, text):
    try:
        assert catalogue.part(text).number
    except InputError as error:
        assert error.problems[0].field == "bearing.part"


@pytest.mark.parametrize(
    ("text", "nearest"),
    [
        ("4032DU", "4030DU"),
        ("4130 du", "4030DU"),
        ("10065DU", "10060DU"),
        ("80110DU", "80100DU"),
        ("PM4032DX", "PM4030DX"),
        ("WC36DU", "WC35DU"),
        ("16DU13", "16DU12"),
        ("4030DX", "PM4030DX"),
        ("MB14000HX", "MB140100HX"),
    ],
)
def test_an_unknown_number_names_the_nearest_first(catalogue, text, nearest):
    assert f"The nearest: {nearest} " in refusal(catalogue, text)


@pytest.mark.parametrize("text", ["", "hello", "9" * 10_000])
def test_text_like_no_part_gets_no_suggestion(catalogue, text):
    message = refusal(catalogue, text)
    assert "nearest" not in message
    assert len(message) < 200


def test_hi_ex_without_indents(catalogue):
    part = catalogue.part("PM 2020 HXU")
    assert (part.number, part.variant, part.width) == ("PM2020HXU", "without indents", 20)
    refusal(catalogue, "PM2020DXU")


def test_a_part_pickles(catalogue):
    part = catalogue.part("4030DU")
    assert pickle.loads(pickle.dumps(part)) == part
