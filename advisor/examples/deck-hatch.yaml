# The customer proposes DU-B for sea water, but the housing is aluminium.
name: Deck hatch hinge
bearing: {part: 2020DUB, count: 2}
load: {radial: 3 kN, peak: 9 kN}
motion: {swing: 100°, frequency: 2 1/min, duty: intermittent, run_time: 15 s, rest_time: 2 h}
counterface: {material: "1.4404", roughness: 0.4 µm}
housing: {material: 6082-T6}
environment: {temperature: 25 °C, min_temperature: -15 °C, moisture: true, media: [sea water]}
lubrication: {mode: dry}
requirements: {life: 50000 cycles}
