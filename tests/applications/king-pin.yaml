application:
  name: Truck king pin, reamed in line
  bearing: {part: MB3030DX, sizing_method: reaming, boring: 0.05 mm}
  load: {radial: 9 kN}
  motion: {amplitude: 20 deg, frequency: 20 1/min}
  counterface: {material: 20MnCr5 case hardened, hardness: 58 HRC}
  lubrication: {lubricant: Shell Darina R2, regreasing: true}
  requirements: {life: 10000 h}
argument: >
  The MB range may be reamed (DX 8.3). U = 0.00698, so p_lim = 140: epU = 1.077 · 0.0698 / 0.98 = 0.07672, and 38,322 h.
  A PTFE bore must not be reamed (DU 5, DP4 4.3).
expect:
  status: suitable
  recommended: DX
  materials:
    DX: {verdict: suitable, hours: 38322, part: MB3030DX, remarks: [BUR-07, INS-12, SEL-08, FAT-03]}
    DP4: {verdict: unsuitable, objections: [BUR-06, GRS-01, LIF-21]}
