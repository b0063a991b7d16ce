"""Other makers' size codes."""

import pytest

from advisor.base.errors import InputError


@pytest.mark.parametrize(
    ("code", "maker", "form", "size", "one_part"),
    [
        ("PCM 202325 E", "SKF", "bush", (20, 23, 25), "2025DU"),
        ("skf pcm 202325 m", "SKF", "bush", (20, 23, 25), "PM2025DX"),
        ("PCM 100105115 B", "SKF", "bush", (100, 105, 115), "100115DU"),
        ("PCM 9510060 E", "SKF", "bush", (95, 100, 60), "9560DU"),
        ("PCM 8085100 E", "SKF", "bush", (80, 85, 100), "80100DU"),
        ("PCM 030403 E/VB055", "SKF", "bush", (3, 4.5, 3), "0303DU"),
        ("PCMF 202311,5 E", "SKF", "flanged_bush", (20, 23, 11.5), "BB2012DU"),
        ("PCMW 203601.5 E", "SKF", "thrust_washer", (20, 36, None), "WC18DU"),
        ("EGB2025-E40", "INA", "bush", (20, 23, 25), "2025DP4"),
        ("EGB10050-E40-B", "INA", "bush", (100, 105, 50), "10050DU"),
        ("EGB11550-E40", "INA", "bush", (115, 120, 50), "11550DU"),  # not 11 × 550
        ("EGB2830-E50", "INA", "bush", (28, None, 30), "PM283130DX"),  # GGB has two outside diameters
        ("EGF08055-E40", "INA", "flanged_bush", (8, 10, 5.5), "BB0806DU"),
        ("EGW38-E40", "INA", "thrust_washer", (38, 62, None), "WC35DU"),
        ("PAP 2025 P10", "Permaglide", "bush", (20, 23, 25), "2025DU"),
        ("PAF 30160 P11", "Permaglide", "flanged_bush", (30, 34, 16), "BB3016DUB"),
        ("PAW 12 P20", "Permaglide", "thrust_washer", (12, 24, None), "WC10DX"),
    ],
)
def test_a_code_gives_its_size_and_the_ggb_parts(catalogue, code, maker, form, size, one_part):
    found = catalogue.cross_reference(code)
    assert (found.maker, found.form) == (maker, form)
    assert (found.inside_diameter, found.outside_diameter, found.width) == size
    assert one_part in [part.number for part in found.parts]
    assert "lining differs" in found.note


def test_a_size_that_ggb_does_not_make(catalogue):
    found = catalogue.cross_reference("PCM 202425 E")
    assert (found.inside_diameter, found.outside_diameter, found.width, found.parts) == (20, 24, 25, ())


@pytest.mark.parametrize(
    ("code", "reason"),
    [("EGB12345-E40", "bore 12, width 345 mm or bore 123, width 45 mm"), ("PCM 2025 E", "does not read")],
)
def test_digits_that_give_no_one_size_are_refused(catalogue, code, reason):
    with pytest.raises(InputError, match=reason):
        catalogue.cross_reference(code)


@pytest.mark.parametrize("text", ["4030DU", "PM2025DX", "6204-2RS", ""])
def test_other_text_is_no_cross_reference(catalogue, text):
    assert catalogue.cross_reference(text) is None


def test_another_makers_code_is_never_taken_for_a_ggb_part(catalogue):
    with pytest.raises(InputError, match=r"bore 20, outside 23, width 25 mm.*2025DU.*lining differs"):
        catalogue.part("PCM 202325 E")
