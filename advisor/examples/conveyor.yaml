# A sound dry design: the first worked example of the DU handbook.
name: Conveyor idler
bearing: {form: bush, inside_diameter: 40 mm, width: 30 mm}
load: {radial: 5 kN, kind: steady}
motion: {speed: 50 rpm, duty: continuous}
counterface: {material: C45, roughness: 0.3 µm}
housing: {material: steel, heat_transfer: good}
environment: {temperature: 25 °C, moisture: false, abrasive: false}
lubrication: {mode: dry}
requirements: {life: 900 h, lead_free: false}
