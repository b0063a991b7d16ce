application:
  name: Hydraulic cylinder rod guide
  bearing: {material: DP4, inside_diameter: 50 mm, width: 40 mm}
  load: {radial: 3 kN}
  motion: {stroke: 300 mm, frequency: 4 1/min}
  counterface: {material: hard chromed piston rod, roughness: 0.2 um}
  housing: {material: GGG-50}
  lubrication: {lubricant: Shell Tellus S2 M 46, temperature: 50 degC}
  requirements: {life: 5000 h}
argument: >
  A sliding bush borrows the slideway's equation (DP4 4.4): U = 0.04, A − F / 140 = 1,978.6, swept share 40 / 340.
  DP4: 1,978.6 · 280 · 0.857 / 120 · 0.1176 − 400 = 65.5 h. DU, with a_T = 2.643 and a_M = 2: 4,306 − 600 = 3,706 h.
  Neither shortfall binds. DX 4.5 with 25 cP: epU = 0.0614, 2000 / √0.002457 · 0.85 · 0.98 = 33,607 h; at a_T = 0.4
  and halved for the borrowed equation it is 7,908 h, which still meets the requirement.
expect:
  status: conditional
  recommended: DX
  materials:
    DP4: {verdict: conditional, hours: 65.5, objections: [LIF-24], remarks: [SEL-03, CTF-09]}
    DU: {verdict: conditional, hours: 3706, objections: [LIF-24]}
    DX: {verdict: suitable, hours: 33607, low: 7908}
