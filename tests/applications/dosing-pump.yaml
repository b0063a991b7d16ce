application:
  name: Dosing pump in vinegar
  bearing: {inside_diameter: 16 mm, width: 15 mm}
  load: {radial: 300 N}
  motion: {speed: 60 rpm}
  counterface: {material: 316L}
  housing: {material: "1.4408"}
  environment: {temperature: 20 degC}
  lubrication: {mode: process_fluid, lubricant: 5 % acetic acid}
  requirements: {life: 4000 h}
argument: >
  Only the bronze backings stand 5 % acetic acid. DU-B takes the row for other liquids, a_T = 1.5:
  615 / 0.02119 − 200 = 28,824 h. DP4-B takes the dry row: 265 / 0.03178 − 400 = 7,938 h.
expect:
  status: suitable
  recommended: DU-B
  asks: [requirements.lead_free]
  materials:
    DU-B: {verdict: suitable, hours: 28824, remarks: [CHM-03, CMP-02]}
    DP4-B: {verdict: suitable, hours: 7938}
    DP4: {verdict: unsuitable, objections: [CHM-01, COR-04]}
