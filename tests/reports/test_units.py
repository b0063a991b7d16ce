import pytest

from advisor.reports.units import Units, in_inch


@pytest.mark.parametrize(
    ("metric", "inch"),
    [
        ("38.1 mm", "1.5 in"),
        ("254 mm.", "10 in."),
        ("0.0025 mm of wear", "0.0001 in of wear"),
        ("39.950 to 39.975 mm (f7)", "1.5728 to 1.5738 in (f7)"),
        ("4,448 N", "1,000 lbf"),
        ("4.45×10⁷ N", "1×10⁷ lbf"),
        ("140 MPa, at 2.54 m/s", "20,300 psi, at 500 ft/min"),
        ("1.75 MPa·m/s", "50,000 psi·ft/min"),
        ("-40 to 120 °C", "-40 to 248 °F"),
        ("15 to 20 K above", "27 to 36 °F above"),
        ("Ra 0.254 to 0.508 µm", "Ra 10 to 20 µin"),
        ("from DP4 to 25.4 mm", "from DP4 to 1 in"),
        ("(bore 25.4, outside 50.8, width 12.7 mm)", "(bore 1, outside 2, width 0.5 in)"),
        ("estimated at 70 (50 to 140 MPa;", "estimated at 10,200 (7,250 to 20,300 psi;"),
    ],
)
def test_quantities_are_converted(metric, inch):
    assert in_inch(metric) == inch


@pytest.mark.parametrize("text", ["959 h at 50 rpm", "15 to 30°", "5 N/mm²", "46 mm²/s", "2 Nuts", "M10 mm"])
def test_the_rest_is_left(text):
    assert in_inch(text) == text


def test_the_users_own_words_are_left(conveyor):
    units = Units.of(conveyor({"environment.media": ["wash at 80 °C"]}).application, inch=True)
    assert units.text("wash at 80 °C, at 100 °C") == "wash at 80 °C, at 212 °F"


def test_limits_keep_their_zeros():
    assert Units().limits((44, 44.02)) == "44.000 to 44.020 mm"
    assert Units(inch=True).limits((25.4, 25.4254)) == "1.0000 to 1.0010 in"
