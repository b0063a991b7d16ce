application:
  name: Baler crank, regreased
  bearing: {part: PM4030DX}
  load: {radial: 15 kN, direction: down}
  motion: {speed: 30 rpm}
  counterface: {material: C45, hardness: 45 HRC, roughness: 0.3 um}
  lubrication: {mode: grease, regreasing: true}
  requirements: {life: 12000 h}
argument: >
  The duty of the first example in DX 5.9: 5,424 h on one greasing. (R + 2) · 2,712 h reaches 12,000 h at R = 3.
  HI-EX: 3000 / 0.9601 · 1.8 = 5,625 h.
expect:
  status: suitable
  recommended: DX
  materials:
    DX: {verdict: suitable, hours: 5424, regrease_hours: 2712, regreasings: 3, remarks: [LIF-14]}
    HI-EX: {verdict: suitable, hours: 5625, regreasings: 3}
