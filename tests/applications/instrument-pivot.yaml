application:
  name: Burnished pivot of a measuring arm
  bearing: {part: 2020DU, burnishing: 0.038 mm}
  load: {radial: 2 kN}
  motion: {speed: 20 rpm}
  lubrication: {mode: dry}
  requirements: {life: 2000 h, minimum_clearance: true}
argument: >
  pU = 2.1 / 19.29 = 0.1089, and a_C = 0.6 (DU 3.6): DU lasts 5,448 · 0.6 = 3,269 h and DP4 2,034 · 0.6 = 1,220 h.
  An H6 housing is the way that costs no life (5.2).
expect:
  status: conditional
  recommended: DU
  materials:
    DU: {verdict: conditional, hours: 3269, objections: [BUR-01], remarks: [CLR-07, CLR-13]}
    DP4: {verdict: unsuitable, hours: 1220, objections: [LIF-04, BUR-01]}
