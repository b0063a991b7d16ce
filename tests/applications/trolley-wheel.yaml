application:
  name: Trolley wheel turning on a fixed axle
  bearing: {inside_diameter: 30 mm, width: 25 mm, count: 2}
  load: {radial: 6 kN, kind: rotating}
  motion: {speed: 100 rpm}
  lubrication: {mode: dry}
  requirements: {life: 1500 h}
argument: >
  Each bush has 4 MPa against p_lim = 60, so pU = 15.75 / 23.33 = 0.675 and DU lasts 1230 / 0.675 − 200 = 1,622 h.
  The plain pU of 0.63 is above DP4's 0.5 (4.3), and it lasts 385 h.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 1622, limited_by: wear}
    DP4: {verdict: unsuitable, hours: 385, objections: [LOD-07, LIF-04]}
