# Too short a life as proposed; the report shows what would mend it.
name: Oven conveyor wheel
bearing: {part: 2520DU, max_width: 50 mm}
load: {radial: 1.5 kN, kind: rotating}
motion: {speed: 12 rpm}
counterface: {material: C45, roughness: 0.4 µm}
housing: {material: cast iron}
environment: {temperature: 180 °C, max_temperature: 220 °C}
lubrication: {mode: dry}
requirements: {life: 8000 h}
