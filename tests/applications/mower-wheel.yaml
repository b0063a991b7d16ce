application:
  name: Mower linkage on a zinc-plated bolt
  bearing: {inside_diameter: 16 mm, width: 20 mm}
  load: {radial: 800 N}
  motion: {speed: 20 rpm}
  counterface: {material: Stahl verzinkt}
  housing: {material: S235JR}
  environment: {moisture: true}
  lubrication: {mode: dry}
  requirements: {life: 1000 h}
argument: >
  Zinc has a_M = 0.2 and a_L = 600 (DU 3.6): pU = 0.84 / 3.929 = 0.2138, so DU lasts 2,276 h. DP4's table lacks zinc;
  on DU's factor it lasts 839 h.
expect:
  status: conditional
  recommended: DU
  materials:
    DU: {verdict: conditional, hours: 2276, objections: [CTF-07], remarks: [COR-03]}
    DP4: {verdict: unsuitable, hours: 839, objections: [LIF-04, CTF-08]}
