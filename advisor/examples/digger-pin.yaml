# A greased pivot in dirt, with a duty cycle. The grease and the missing seal hold it back.
name: Mini digger bucket pin
bearing: {form: bush, inside_diameter: 50 mm, width: 50 mm, count: 2}
load: {radial: 40 kN, peak: 180 kN, kind: steady}
motion: {swing: 70°, frequency: 4 1/min, hours_per_day: 4 h, days_per_year: 200 days}
duty_cycle:
  - {share: 80 %}
  - {share: 20 %, load: {radial: 90 kN}}
counterface: {material: 42CrMo4 hard chrome, hardness: 55 HRC, roughness: 0.3 µm}
housing: {material: S355}
environment: {temperature: 30 °C, min_temperature: -20 °C, moisture: true, abrasive: true, sealed: false}
lubrication: {lubricant: lithium grease EP2, regreasing: true}
requirements: {life: 5 years}
