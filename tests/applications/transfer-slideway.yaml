application:
  name: Transfer slideway
  bearing: {form: slide_plate, length: 100 mm, width: 40 mm}
  load: {radial: 10 kN}
  motion: {stroke: 50 mm, frequency: 6 1/min}
  counterface: {material: S355J2+N, roughness: 0.4 um}
  lubrication: {mode: dry}
  requirements: {life: 8000 h}
argument: >
  DU 3.8: U = 0.01, so (4,000 − 71.4) · 420 / 100 · 100 / 150 − 200 = 10,800 h. DP4, with 280 and 400: 6,933 h.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 10800, remarks: [INS-05, INS-07]}
    DP4: {verdict: unsuitable, hours: 6933, objections: [LIF-04]}
