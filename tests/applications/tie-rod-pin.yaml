application:
  name: Pin of a structural tie, at rest
  bearing: {inside_diameter: 40 mm, width: 30 mm}
  load: {radial: 216 kN}
  motion: {kind: static}
argument: >
  180 MPa is within the 250 of DU and DP4 but may deform the lining (DU 3.2), and is above the 140 of all the others.
expect:
  status: conditional
  recommended: DU
  materials:
    DU: {verdict: conditional, hours: null, objections: [LOD-05]}
    DU-B: {verdict: unsuitable, objections: [LOD-02]}
    DX: {verdict: unsuitable, objections: [LOD-02]}
