# The handbooks' 17 worked examples, with the life that each prints and the same arithmetic unrounded.
- section: DU 3.9
  printed_hours: 960
  unrounded_hours: 959.3
  application:
    name: du-1
    bearing: {form: bush, inside_diameter: 40 mm, width: 30 mm, material: DU}
    load: {radial: 5000 N, kind: steady}
    motion: {speed: 50 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DU 3.9
  printed_hours: 28
  unrounded_hours: 27.8
  application:
    name: du-2
    bearing: {form: bush, inside_diameter: 30 mm, width: 30 mm, material: DU}
    load: {radial: 25000 N, frequency: 60 1/min, kind: dynamic}
    motion: {speed: 15 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DU 3.9
  printed_hours: 825
  unrounded_hours: 823.4
  application:
    name: du-3
    bearing: {form: bush, inside_diameter: 50 mm, width: 50 mm, material: DU}
    load: {radial: 10000 N, kind: rotating}
    motion: {speed: 50 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 100 degC}
    lubrication: {mode: dry}
- section: DU 3.9
  printed_hours: 277
  unrounded_hours: 278.9
  application:
    name: du-4
    bearing: {form: bush, inside_diameter: 45 mm, width: 40 mm, material: DU}
    load: {radial: 40000 N, kind: steady}
    motion: {amplitude: 20 deg, frequency: 150 1/min, kind: oscillating, duty: continuous}
    counterface: {material: stainless steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DU 3.9
  printed_hours: 431
  unrounded_hours: 426.3
  application:
    name: du-5
    bearing: {form: thrust_washer, inside_diameter: 38 mm, outside_diameter: 62 mm, material: DU}
    load: {axial: 6500 N, kind: steady}
    motion: {speed: 60 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DU 3.9
  printed_hours: 495
  unrounded_hours: 488.8
  application:
    name: du-6
    bearing: {form: flanged_bush, inside_diameter: 15 mm, flange_diameter: 23 mm, material: DU}
    load: {axial: 250 N, kind: steady}
    motion: {speed: 25 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DP4 4.5
  printed_hours: 581
  unrounded_hours: 599.1
  application:
    name: dp4-1
    bearing: {form: bush, inside_diameter: 40 mm, width: 30 mm, material: DP4}
    load: {radial: 5000 N, kind: steady}
    motion: {speed: 25 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DP4 4.5
  printed_hours: 1071
  unrounded_hours: 1070.0
  application:
    name: dp4-2
    bearing: {form: flanged_bush, inside_diameter: 15 mm, flange_diameter: 23 mm, material: DP4}
    load: {axial: 250 N, kind: steady}
    motion: {speed: 5 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DP4 4.5
  printed_hours: 1191
  unrounded_hours: 1203.9
  application:
    name: dp4-3
    bearing: {form: thrust_washer, inside_diameter: 38 mm, outside_diameter: 62 mm, material: DP4}
    load: {axial: 6500 N, kind: steady}
    motion: {speed: 10 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: dry}
- section: DX 5.9
  printed_hours: 5400
  unrounded_hours: 5424.1
  application:
    name: dx-1
    bearing: {form: bush, inside_diameter: 40 mm, width: 30 mm, material: DX}
    load: {radial: 15000 N, direction: down, kind: steady}
    motion: {speed: 30 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: grease}
- section: DX 5.9
  printed_hours: 562
  unrounded_hours: 556.4
  application:
    name: dx-2
    bearing: {form: bush, inside_diameter: 90 mm, width: 60 mm, material: DX}
    load: {radial: 45000 N, direction: up, kind: steady}
    motion: {speed: 20 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 80 degC}
    lubrication: {mode: grease}
- section: DX 5.9
  printed_hours: 12460
  unrounded_hours: 12225.8
  application:
    name: dx-3
    bearing: {form: thrust_washer, inside_diameter: 26 mm, outside_diameter: 44 mm, material: DX}
    load: {axial: 10000 N, kind: steady}
    motion: {speed: 10 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 25 degC}
    lubrication: {mode: grease}
- section: DX 5.9
  printed_hours: 9260
  unrounded_hours: 9240.0
  application:
    name: dx-4
    bearing: {form: slide_plate, length: 50 mm, width: 20 mm, material: DX}
    load: {radial: 20000 N, kind: steady}
    motion: {stroke: 15 mm, frequency: 10 1/min, kind: linear, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 80 degC}
    lubrication: {mode: grease}
- section: HI-EX 5.9
  printed_hours: 434
  unrounded_hours: 419.8
  application:
    name: hi-ex-1
    bearing: {form: bush, inside_diameter: 40 mm, width: 30 mm, material: HI-EX}
    load: {radial: 20000 N, direction: down, kind: steady}
    motion: {speed: 30 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.4 um}
    housing: {heat_transfer: poor}
    environment: {temperature: 85 degC}
    lubrication: {mode: grease}
- section: HI-EX 5.9
  printed_hours: 202
  unrounded_hours: 198.9
  application:
    name: hi-ex-2
    bearing: {form: bush, inside_diameter: 100 mm, width: 60 mm, material: HI-EX}
    load: {radial: 45000 N, direction: up, kind: steady}
    motion: {speed: 35 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: good}
    environment: {temperature: 80 degC}
    lubrication: {mode: grease}
- section: HI-EX 5.9
  printed_hours: 21456
  unrounded_hours: 20830.6
  application:
    name: hi-ex-3
    bearing: {form: bush, inside_diameter: 80 mm, width: 40 mm, material: HI-EX}
    load: {radial: 200000 N, direction: down, kind: steady}
    motion: {amplitude: 20 deg, frequency: 1.11 1/min, kind: oscillating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.3 um}
    housing: {heat_transfer: poor}
    environment: {temperature: 85 degC}
    lubrication: {mode: grease}
    factors:
      HI-EX: {a_T: 0.6, p_lim: 140 MPa}
- section: HI-EX 5.9
  printed_hours: 704
  unrounded_hours: 704.2
  application:
    name: hi-ex-4
    bearing: {form: thrust_washer, inside_diameter: 40 mm, outside_diameter: 78 mm, material: HI-EX}
    load: {axial: 50000 N, kind: steady}
    motion: {speed: 25 rpm, kind: rotating, duty: continuous}
    counterface: {material: carbon steel, roughness: 0.2 um}
    housing: {heat_transfer: poor}
    environment: {temperature: 50 degC}
    lubrication: {mode: grease}
