application:
  name: Gear pump journal
  bearing: {inside_diameter: 20 mm, width: 20 mm}
  load: {radial: 2 kN}
  motion: {speed: 3000 rpm}
  counterface: {material: 16MnCr5 einsatzgehärtet, hardness: 60 HRC, roughness: 0.1 um}
  housing: {material: AlSi9Cu3}
  lubrication: {lubricant: HLP 46, temperature: 50 degC}
  requirements: {life: 10000 h}
argument: >
  DP4 5.2: a film carries 3.142 · 25 / 7.5 = 10.5 MPa, and p is 5, so nothing wears. DP4 is the lining for hydraulics
  (4.2), and wants 0.1 % more clearance (5.5). The German edition doubts DP4-B in aluminium with any liquid (3.2).
expect:
  status: suitable
  recommended: DP4
  materials:
    DP4: {verdict: suitable, hours: null, remarks: [LUB-04, CLR-02, CLR-05, INS-10]}
    DP4-B: {verdict: conditional, objections: [COR-02]}
    DX: {verdict: suitable, hours: null}
