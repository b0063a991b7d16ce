application:
  name: Car seat recliner hinge
  bearing: {inside_diameter: 12 mm, width: 10 mm}
  load: {radial: 1.5 kN, peak: 12 kN}
  motion: {amplitude: 30 deg, frequency: 5 1/min, duty: intermittent, run_time: 5 s}
  counterface: {material: 11SMnPb30}
  housing: {material: DC04, heat_transfer: poor}
  environment: {temperature: 30 degC, min_temperature: -40 degC}
  lubrication: {mode: dry}
  requirements: {life: 30000 cycles, lead_free: true}
argument: >
  DP4 4.4: the intermittent row needs a good housing, so a_T = 0.4857. N = 1.667, pU = 0.13125 / (0.9107 · 10 · 0.4857)
  = 0.02967, and 265 / 0.02967 − 400 = 8,531 h against 100 h. The peak of 100 MPa is within 140. DU contains lead.
expect:
  status: suitable
  recommended: DP4
  materials:
    DP4: {verdict: suitable, hours: 8531, remarks: [SEL-05, SEL-15, FRC-01]}
    DU: {verdict: unsuitable, objections: [CMP-01]}
