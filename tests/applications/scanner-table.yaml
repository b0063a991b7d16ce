application:
  name: Patient table of a magnetic scanner
  bearing: {inside_diameter: 20 mm, width: 20 mm}
  load: {radial: 800 N}
  motion: {speed: 10 rpm}
  counterface: {material: hard anodised 7075, coating_thickness: 0.04 mm}
  housing: {material: 6061-T6}
  environment: {moisture: false, media: []}
  lubrication: {mode: dry}
  requirements: {non_magnetic: true, life: 20000 h}
argument: >
  Only DU-B is said to be non-magnetic (DU 2.1), and dry aluminium does it no harm. a_M = 3 and a_L = 600:
  615 / 0.007101 − 600 = 86,002 h. DP4's table lacks the surface, so it gets no more than steel's 12,039 h.
expect:
  status: suitable
  recommended: DU-B
  materials:
    DU-B: {verdict: suitable, hours: 86002, remarks: [SEL-12, CTF-10]}
    DP4-B: {verdict: unsuitable, hours: 12039, objections: [CMP-05, LIF-05]}
    DU: {verdict: unsuitable, objections: [CMP-04]}
