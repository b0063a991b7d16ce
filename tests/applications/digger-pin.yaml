application:
  name: Excavator bucket pin
  bearing: {inside_diameter: 80 mm, width: 80 mm}
  load: {radial: 150 kN}
  motion: {amplitude: 30 deg, frequency: 6 1/min}
  counterface: {material: 42CrMo4 induction hardened, hardness: 55 HRC, roughness: 0.3 um}
  environment: {abrasive: true, sealed: true}
  lubrication: {lubricant: Shell Albida R2, regreasing: true}
  requirements: {life: 8000 h}
argument: >
  DX 5.8: p = 23.44 and U = 0.00838, below 0.01, so p_lim = 140 and a_E = 1.201; a_B = 0.756, epU = 0.3119,
  3000 / 0.3119 · 0.98 = 9,425 h. HI-EX, with a_B = 0.75: 9,541 h. Above 20 MPa the missing Fig. 9 must be checked.
  DU, with a_B = 0.78 · 1.6^−0.385 = 0.651: 615 / 0.3633 − 200 = 1,493 h.
expect:
  status: conditional
  recommended: DX
  materials:
    DX: {verdict: conditional, hours: 9425, regrease_hours: 4712, objections: [FAT-04], remarks: [GRS-09, SEL-06]}
    HI-EX: {verdict: conditional, hours: 9541, objections: [FAT-04], remarks: [AVL-02]}
    DU: {verdict: unsuitable, hours: 1493, objections: [LIF-04, GRS-01]}
