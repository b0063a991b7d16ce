# Advice that holds for every design of a form. Reports show it apart.
- code: INS-01
  name: pressing-in-a-bush
  when: {bearing.form: [bush, flanged_bush]}
  severity: note
  message: Press it in square with a stepped mandrel, past a deburred 15 to 30° chamfer, with a smear of oil on its back.
  source: [DU 5.4, DP4 6.4, DX 7.4, HI-EX 6.4]
  examples:
    fires: {}
    silent: {base: washer}

- code: INS-02
  name: shaping-the-mating-surface
  when: {bearing.form: {known: true}}
  severity: note
  message: >
    Let the mating surface run past the bearing's edges, with a lead-in chamfer and no groove, flat or sharp edge,
    and grind it along the direction of movement.
  source: [DU 5.3, DP4 6.3, DX 7.3, HI-EX 6.3]
  examples:
    fires: {}
    silent: {bearing.inside_diameter: null}

- code: INS-03
  name: seating-a-flange
  materials: [ptfe]
  when: {bearing.form: flanged_bush}
  severity: note
  message: Chamfer the housing to clear the radius under the flange, so that the flange seats flat.
  source: [DU 5.4, DP4 6.4]
  examples:
    fires: {base: flanged}
    silent: {}

- code: INS-04
  name: seating-a-thrust-washer
  when: {bearing.form: thrust_washer}
  severity: note
  message: >
    Seat it, backing to the housing and clear of the shaft, in a recess about 0.125 mm larger than itself. Failing that,
    use adhesive, or two dowels or screws sunk 0.25 mm below the lining.
  source: &fixing [DU 5.5, DP4 6.5, DX 7.4, HI-EX 6.4]
  examples:
    fires: {base: washer}
    silent: {}

- code: INS-05
  name: fixing-a-slide-plate
  when: {bearing.form: slide_plate}
  severity: note
  message: Hold it by countersunk screws, by adhesive kept off the lining, or by mechanical location.
  source: *fixing
  examples:
    fires: {base: plate}
    silent: {}

- code: INS-06
  name: heat-while-fixing
  when: {bearing.form: [thrust_washer, slide_plate]}
  severity: note
  message: Do not heat it above {material.fitting_temperature} while fixing it.
  source: *fixing
  examples:
    fires: {base: washer}
    silent: {}

- code: INS-07
  name: cutting-strip
  when: {bearing.form: slide_plate}
  severity: note
  message: >
    Cut it from strip by milling, cropping, water jet or laser (which needs fume extraction), or by guillotine under
    90 mm. Work from the lining's side, keep it flat and take off the burrs.
  source: [DU 6.1, DP4 7.1, DX 8.8, HI-EX 7.8]
  examples:
    fires: {base: plate}
    silent: {}

- code: INS-08
  name: debris-grooves
  materials: [ptfe]
  when: {contact.face: washer, lubrication.mode: dry, contact.moving: true, contact.p: {above: 35 MPa}}
  severity: note
  message: At {contact.p}, above 35 MPa, a dry washer needs four grooves in its face to clear wear debris.
  source: [DU 5.5, DP4 6.5]
  examples:
    fires: {base: washer, load.axial: 36 kN}
    silent: [{base: washer, load.axial: 34 kN}, {load.radial: 48 kN}]

- code: INS-09
  name: drilling-oil-holes
  when:
    bearing.form: [bush, flanged_bush]
    any: [{lubrication.mode: oil, lubrication.supply: continuous}, {lubrication.mode: grease, lubrication.regreasing: true}]
  severity: note
  message: To drill a lubrication hole, support the bush so that it keeps its shape, and take off the burrs.
  source: [DU 6.1, DP4 7.1, DX 8.7, HI-EX 7.7]
  examples:
    fires: {base: oiled}
    silent: {base: greased}
