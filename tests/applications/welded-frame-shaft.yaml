application:
  name: Shaft across a welded frame, bored before welding
  bearing: {part: 2525DU, count: 2, misalignment: 0.1 mm}
  load: {radial: 2 kN, axial: 100 N}
  motion: {speed: 10 rpm}
argument: >
  Every handbook allows 0.020 mm of misalignment over a pair of bushes, and wants a washer for any axial load.
expect:
  status: unsuitable
  recommended: null
  materials:
    DU: {verdict: unsuitable, objections: [ALN-01, LOD-10]}
    DX: {verdict: unsuitable, objections: [ALN-01, LOD-10]}
