application:
  name: Butterfly valve stem on hot air
  bearing: {inside_diameter: 25 mm, width: 20 mm}
  load: {radial: 20 kN}
  motion: {swing: 90 deg, frequency: 2 1/min}
  counterface: {material: 17-4 PH H900}
  environment: {temperature: 150 degC}
  lubrication: {mode: dry}
  requirements: {life: 50000 cycles}
argument: >
  17-4 PH is not the austenitic steel of DU 3.6, so a_M = 1; a_T = 0.4. p = 40, N = 1: pU = 1.05 / (0.7143 · 20 · 0.4)
  = 0.18375. DU lasts 3,147 h and DP4 1,042 h against 417 h. Fatigue allows 10⁶ cycles, 8,333 h.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 3147, limited_by: wear}
    DP4: {verdict: suitable, hours: 1042}
