"""Values read from the handbooks' product tables."""

import pytest

# Number: bore, outside, width, shaft, housing, fitted bore, clearance; in the table's own unit.
BUSHES = {
    "0203DP4": (2, 3.5, 3, (1.994, 2), (3.5, 3.508), (2, 2.048), (0, 0.054)),
    "4030DU": (40, 44, 30, (39.95, 39.975), (44, 44.025), (39.99, 40.085), (0.015, 0.135)),
    "4530DUB": (45, 50, 30, (44.95, 44.975), (50, 50.025), (44.99, 45.105), (0.015, 0.155)),
    "100115DU": (100, 105, 115, (99.946, 100), (105, 105.035), (100.02, 100.155), (0.02, 0.209)),
    "80100DP4": (80, 85, 100, (79.946, 80), (85, 85.035), (80.02, 80.155), (0.02, 0.209)),
    "300100DP4": (300, 305, 100, (299.919, 300), (305, 305.052), (300.07, 300.222), (0.07, 0.303)),
    "BB2012DP4B": (20, 23, 11.5, (19.959, 19.98), (23, 23.021), (19.99, 20.071), (0.01, 0.112)),
    "PM4030DX": (40, 44, 30, (39.961, 40), (44, 44.025), (40.06, 40.155), (0.06, 0.194)),
    "PM283130HX": (28, 31, 30, (27.967, 28), (31, 31.025), (28.05, 28.135), (0.05, 0.168)),
    "PM12060HX": (120, 125, 60, (119.946, 120), (125, 125.04), (120.13, 120.28), (0.13, 0.334)),
    "MB8560DX": (85, 90, 60, (84.826, 84.88), (90, 90.035), (85, 85.035), (0.12, 0.209)),
    "20DU16": (1.25, 1.40625, 1, (1.2472, 1.2488), (1.4058, 1.4068), (1.249, 1.2528), (0.0002, 0.0056)),
    "112DU60": (7, 7.1875, 3.75, (6.9929, 6.9954), (7.1812, 7.183), (6.9956, 7.0026), (0.0002, 0.0097)),
    "06DX06": (0.375, 0.46875, 0.375, (0.3639, 0.3648), (0.4687, 0.4694), (0.3667, 0.3694), (0.0019, 0.0055)),
    "64DX76": (4, 4.1875, 4.75, (3.9817, 3.9839), (4.1875, 4.1889), (3.9893, 3.9959), (0.0054, 0.0142)),
}


@pytest.mark.parametrize("number", BUSHES)
def test_bush(catalogue, number):
    p = catalogue.part(number)
    *sizes, shaft, housing, bore, clearance = BUSHES[number]
    scale = 25.4 if p.system == "inch" else 1
    actual = (
        p.inside_diameter,
        p.outside_diameter,
        p.width,
        *p.shaft,
        *p.housing,
        *p.fitted_bore,
        *p.clearance,
    )
    assert actual == pytest.approx([scale * value for value in (*sizes, *shaft, *housing, *bore, *clearance)])


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        ("4030DU", {"shaft_class": "f7", "housing_class": "H7", "handbook": "DU", "section": "7.1"}),
        ("4030DUB", {"material": "DU-B", "form": "bush", "series": "", "machinable": False}),
        ("MB4030HX", {"material": "HI-EX", "series": "MB", "machinable": True, "shaft_class": "d8"}),
        ("PM283130DX", {"inside_diameter": 28, "outside_diameter": 31, "width": 30}),
        ("PM12060DX", {"wall": (2.384, 2.45)}),
        ("BB0806DU", {"width": 5.5, "flange_diameter": 15, "flange_thickness": (0.8, 1.05)}),
        ("025DU025", {"inside_diameter": 3.96875, "width": 3.96875, "system": "inch"}),
        ("16FDP412", {"form": "flanged_bush", "width": 19.05, "flange_diameter": 34.925, "shaft": None}),
        ("WC08DU", {"inside_diameter": 10, "dowel_hole": None}),
        ("WC10DU", {"inside_diameter": 12, "outside_diameter": 24, "dowel_hole": (1.625, 1.875)}),
        ("WC35DU", {"inside_diameter": 38, "outside_diameter": 62, "width": None, "thickness": (1.45, 1.5)}),
        ("WC50HX", {"thickness": (2.51, 2.6), "recess_depth": (1.45, 1.7), "pitch_circle": (64.88, 65.12)}),
        ("DX14", {"form": "thrust_washer", "inside_diameter": 25.4, "outside_diameter": 44.45}),
        ("BS40DU", {"form": "flanged_washer", "inside_diameter": 40.2, "flange_diameter": 44}),
        ("S25240DP4", {"form": "strip", "width": 240, "length": 500, "thickness": (2.42, 2.46)}),
        ("S10090DX", {"width": 93, "thickness": (1.03, 1.07), "section": "10.6"}),
    ],
)
def test_fields(catalogue, number, expected):
    part = catalogue.part(number)
    assert {field: getattr(part, field) for field in expected} == expected
