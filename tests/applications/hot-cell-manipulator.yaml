application:
  name: Manipulator joint in a hot cell
  bearing: {inside_diameter: 20 mm, width: 20 mm}
  load: {radial: 1 kN}
  motion: {speed: 5 rpm}
  counterface: {material: 304L}
  environment: {radiation: 2 MGy}
  lubrication: {mode: dry}
argument: >
  DU stands 10⁶ Gy (2.3). DP4's handbook is silent, which is neither a yes nor a no; it lasts
  265 / 0.006682 − 400 = 39,260 h.
expect:
  status: conditional
  recommended: DP4
  materials:
    DU: {verdict: unsuitable, objections: [CMP-08]}
    DP4: {verdict: conditional, hours: 39260, objections: [CMP-09]}
