application:
  name: Brake pedal pivot, from an inch drawing
  bearing: {inside_diameter: 1 in, width: 1 in}
  load: {radial: 500 lbf}
  motion: {amplitude: 15 deg, frequency: 30 1/min}
  counterface: {material: 4140 HT, roughness: 16 µin}
  environment: {temperature: 104 °F}
  lubrication: {mode: dry}
  requirements: {life: 5e6 cycles}
argument: >
  16 µin is the inch drawing's 0.4 µm. F = 2,224 N, N = 5, a_T = 0.9143: pU = 0.5838 / 22.65 = 0.02577, so DU lasts
  23,660 h against 2,778 h.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 23660, part: 16DU16}
