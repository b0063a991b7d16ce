application:
  name: Turntable thrust washer
  bearing: {form: thrust_washer, inside_diameter: 32 mm, outside_diameter: 54 mm}
  load: {axial: 8 kN}
  motion: {speed: 5 rpm}
  lubrication: {mode: dry}
  requirements: {life: 5500 h}
argument: >
  DU 3.8: p = 5.384, and a_B = 0.9625 between the known 1 and 0.85. pU = 1.336 / 20.36 = 0.06562, so
  410 / 0.06562 − 200 = 6,048 h, from 5,318 to 6,292 h: the chart decides. DP4 lasts 2,267 h.
expect:
  status: conditional
  recommended: DU
  materials:
    DU: {verdict: conditional, hours: 6048, low: 5318, high: 6292, objections: [LIF-06], remarks: [INS-04]}
    DP4: {verdict: unsuitable, hours: 2267, objections: [LIF-04]}
