"""Price a quote of several lines: python docs/quote.py"""

import advisor

# A seller's own prices, for each 1,000 mm² of bore times width.
PRICES = {"DU": 2.0, "DU-B": 5.0, "DP4": 2.2, "DP4-B": 5.5, "DX": 2.4, "HI-EX": 9.0}

LINES = [
    {
        "name": "Conveyor idler",
        "quantity": 400,
        "bearing": {"form": "bush", "inside_diameter": "40 mm"},
        "load": {"radial": "5 kN"},
        "motion": {"speed": "50 rpm"},
        "lubrication": {"mode": "dry"},
        "requirements": {"life": "900 h"},
    },
    {
        "name": "Tipper pivot",
        "quantity": 60,
        "bearing": {"form": "bush", "inside_diameter": "50 mm", "max_width": "50 mm"},
        "load": {"radial": "30 kN"},
        "motion": {"swing": "50 deg", "frequency": "2 1/min"},
        "lubrication": {"lubricant": "Shell Albida R2"},
        "requirements": {"life": "200000 cycles"},
    },
    {"name": "Mistyped line", "quantity": 10, "load": {"radial": "500 kg"}},
]

total = 0.0
for line in LINES:
    try:
        options = [each for each in advisor.select_parts(line) if each.candidate.verdict == "suitable"]
    except advisor.InputError as error:
        print(f"{line['name']}: not quoted. {error}")
        continue
    if not options:
        print(f"{line['name']}: needs an engineer")
        continue
    part, life = options[0].part, options[0].candidate.life
    price = line["quantity"] * PRICES[part.material] * part.inside_diameter * part.width / 1000
    total += price
    print(f"{line['name']}: {line['quantity']} x {part.number} = {price:.2f}; life {life}")
print(f"Total {total:.2f}, on knowledge {advisor.Advisor().knowledge}")
