application:
  name: Gate roller on a flanged bush
  bearing: {form: flanged_bush, inside_diameter: 20 mm, width: 21.5 mm, flange_diameter: 30 mm}
  load: {radial: 1 kN, axial: 400 N}
  motion: {speed: 10 rpm}
  requirements: {life: 1000 h}
argument: >
  The flange governs (DU 3.8): p = 400 / 20 = 20, pU = 2.6 / 8.571 = 0.3033, and 410 / 0.3033 − 200 = 1,152 h; DP4
  177 h. No flanged bush is made in DX or HI-EX.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 1152, remarks: [LOD-09, INS-03]}
    DP4: {verdict: unsuitable, hours: 177, objections: [LIF-04]}
    DX: {verdict: unsuitable, objections: [AVL-01, LIF-21]}
