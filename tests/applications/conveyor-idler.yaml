application:
  name: Conveyor idler
  bearing: {part: 4030DU}
  load: {radial: 5 kN}
  motion: {speed: 25 rpm}
  counterface: {material: C45, roughness: 0.3 um}
  lubrication: {mode: dry}
  requirements: {life: 1500 h}
argument: >
  DU 3.8: p = 4.167, a_E = 0.9702, a_B = 0.85, so pU = 6.5625 / 24.74 = 0.2652. DU lasts 615 / 0.2652 − 200 = 2,119 h
  and DP4 265 / 0.2652 − 400 = 599 h. DX must be lubricated (4.1); HI-EX runs dry only below a pU of 0.01 (4.1).
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 2119, part: 4030DU, remarks: [CMP-02, SEL-01]}
    DP4: {verdict: unsuitable, hours: 599, objections: [LIF-04]}
    DX: {verdict: unsuitable, hours: null, objections: [LUB-01, LIF-21]}
    HI-EX: {verdict: unsuitable, objections: [LUB-03, LIF-21]}
