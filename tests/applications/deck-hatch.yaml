application:
  name: Deck hatch hinge
  bearing: {inside_diameter: 30 mm, width: 30 mm}
  load: {radial: 9 kN}
  motion: {amplitude: 45 deg, frequency: 1 1/min, duty: intermittent, run_time: 20 s}
  counterface: {material: 316L}
  housing: {material: 316L}
  environment: {temperature: 20 degC, media: [sea water]}
  lubrication: {mode: dry}
  requirements: {life: 100000 cycles}
argument: >
  Sea water is unsatisfactory for the steel backings and acceptable for the bronze (DU 2.4, DP4 3.2). N = 0.5, a_T = 2,
  a_M = 2: pU = 0.23625 / (0.9286 · 30 · 4) = 0.002120, so DU-B lasts 289,866 h and DP4-B 124,588 h.
expect:
  status: suitable
  recommended: DU-B
  materials:
    DU-B: {verdict: suitable, hours: 289866, limited_by: wear, remarks: [SEL-11, CHM-03, LUB-24]}
    DP4-B: {verdict: suitable, hours: 124588}
    DU: {verdict: unsuitable, objections: [CHM-01, COR-04]}
