application:
  name: Greased slide in a hot mould
  bearing: {form: slide_plate, length: 80 mm, width: 25 mm}
  load: {radial: 30 kN}
  motion: {stroke: 40 mm, frequency: 20 1/min}
  counterface: {material: "1.2343", hardness: 50 HRC}
  environment: {temperature: 80 degC}
  lubrication: {lubricant: Energrease LS2, additives: []}
  requirements: {life: 1500 h}
argument: >
  pU = 0.4. DX: p_lim = 46.67, epU = 0.5895, 5,089 · 0.4 · 0.98 = 1,995 h, but above 50 °C its grease needs an
  anti-oxidant (4.1). HI-EX: p_lim = 84.4, epU = 0.4865, 6,167 · 0.5 = 3,083 h, and needs no test up to 80 °C (4.2).
expect:
  status: suitable
  recommended: HI-EX
  materials:
    HI-EX: {verdict: suitable, hours: 3083, remarks: [TMP-04, TMP-05]}
    DX: {verdict: conditional, hours: 1995, objections: [GRS-06]}
    DU: {verdict: unsuitable, hours: 237.5, objections: [LIF-04, GRS-01]}
