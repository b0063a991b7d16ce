"""Varied, seeded applications for the benchmarks. No two are alike, so no cache can answer for a review."""

import random

LUBRICATION = [
    {},
    {"mode": "dry"},
    {"mode": "dry"},
    {"mode": "grease"},
    {"lubricant": "Shell Albida R2", "regreasing": True},
    {"lubricant": "HLP 46"},
]


def applications(count, seed=1):
    chance = random.Random(seed)
    for _ in range(count):
        bore = chance.choice([10, 12, 16, 20, 25, 30, 40, 50, 60, 80])
        width = chance.choice([10, 15, 20, 25, 30, 40])
        rate = f"{chance.uniform(1, 80):.1f}"
        yield {
            "bearing": {"form": "bush", "inside_diameter": f"{bore} mm", "width": f"{width} mm"},
            "load": {"radial": f"{bore * width * chance.uniform(0.5, 12) / 1000:.4f} kN"},
            "motion": chance.choice(
                [{"speed": f"{rate} rpm"}, {"amplitude": "20 deg", "frequency": f"{rate} 1/min"}]
            ),
            "counterface": {
                "material": chance.choice(["C45", "1.4301", "hard chrome"]),
                "roughness": "0.3 um",
            },
            "housing": {"material": chance.choice(["steel", "GG25", "aluminium"])},
            "environment": {
                "temperature": f"{chance.uniform(10, 90):.1f} °C",
                "moisture": chance.random() < 0.2,
            },
            "lubrication": chance.choice(LUBRICATION),
            "requirements": {"life": f"{chance.randrange(200, 5000)} h"},
        }
