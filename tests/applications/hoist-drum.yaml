application:
  name: Hoist drum, mostly light
  bearing: {inside_diameter: 30 mm, width: 30 mm}
  load: {radial: 2 kN}
  motion: {speed: 30 rpm}
  duty_cycle:
    - {share: 80 %}
    - {share: 20 %, load: {radial: 9 kN}, motion: {speed: 10 rpm}}
  lubrication: {mode: dry}
  requirements: {life: 4000 h}
argument: >
  Alone, the steps give DU 5,564 and 3,426 h, so 1 / (0.8 / 5,564 + 0.2 / 3,426) = 4,947 h. DP4's 2,084 and 1,162 h
  give 1,799 h.
expect:
  status: suitable
  recommended: DU
  materials:
    DU: {verdict: suitable, hours: 4947, remarks: [LIF-23]}
    DP4: {verdict: unsuitable, hours: 1799, objections: [LIF-04]}
