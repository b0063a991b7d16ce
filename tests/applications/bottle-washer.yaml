application:
  name: Bottle washer chain roller in caustic of unstated strength
  bearing: {inside_diameter: 20 mm, width: 20 mm}
  load: {radial: 1 kN}
  motion: {speed: 10 rpm}
  counterface: {material: V4A}
  housing: {material: V2A}
  environment: {temperature: 80 degC}
  lubrication: {mode: process_fluid, lubricant: Natronlauge}
  requirements: {lead_free: true, life: 5000 h}
argument: >
  Sodium hydroxide is rated at 5 % and 20 °C only (DP4 3.2), so it needs the immersion test (5.1). a_T = 0.7, a_M = 2:
  pU = 0.525 / (0.9821 · 20 · 1.4) = 0.01909, and 265 / 0.01909 − 400 = 13,481 h.
expect:
  status: conditional
  recommended: DP4-B
  materials:
    DP4-B: {verdict: conditional, hours: 13481, objections: [CHM-05, CHM-09]}
    DP4: {verdict: conditional, objections: [CHM-05, CHM-09, COR-04]}
