- code: CHM-01
  name: medium-attacks-it
  when: {medium.rating: "-"}
  severity: reject
  rated_by: medium
  message: "Its resistance to {medium.text} is rated unsatisfactory: corrosion would impair it."
  remedy: Keep the medium out, or choose a material that resists it.
  source: &tables [DU 2.4, DP4 3.2, DX 3.2, HI-EX 3.2]
  examples:
    fires: [{material: DU, environment.media: [sea water]}, {material: DU, lubrication.lubricant: HFC}]
    silent: {material: DU-B, environment.media: [sea water]}

- code: CHM-02
  name: medium-is-past-the-table
  when:
    any:
      - {medium.strength: {above: medium.table_strength}}
      - {medium.above_table: {above: 20 K}, medium.rating: [+, o]}
      - {medium.above_table: {above: 20 K}, medium.rating: vouched, medium.kind: {not: [oil, damper_oil]}}
  conclude: {past_the_table: true}
  source: *tables
  examples:
    fires: [{environment.media: [6 % sodium hydroxide]}, {environment.media: [water], environment.temperature: 41 degC}]
    silent: [{environment.media: [5 % sodium hydroxide]}, {environment.media: [water], environment.temperature: 40 degC}]

- code: CHM-03
  name: medium-acceptable
  when:
    medium.rating: o
    past_the_table: {known: false}
    any: [{medium.table_strength: {known: false}}, {medium.strength: {known: true}}]
  severity: note
  rated_by: medium
  message: "Its resistance to {medium.text} is rated acceptable: it may corrode a little, without harm."
  remedy: Confirm it by test if you can.
  source: *tables
  examples:
    fires: {material: DU, environment.media: [water]}
    silent: [{material: DU-B, environment.media: [water]}, {environment.media: [water], environment.temperature: 41 degC}]

- code: CHM-04
  name: medium-resisted
  when: {medium.rating: +, past_the_table: {known: false}}
  severity: merit
  weight: 1
  rated_by: medium
  message: Its resistance to {medium.text} is rated satisfactory.
  source: *tables
  examples:
    fires: {material: DP4, base: oiled}
    silent: {material: DU, base: oiled}

- code: CHM-05
  name: medium-stronger-or-hotter-than-rated
  when: {past_the_table: true, medium.rating: [+, o, vouched]}
  severity: caution
  message: >
    The rating for {medium.text} holds at {medium.table_temperature} and the tabulated strength; here it is stronger,
    or more than 20 K hotter. (The 20 K is our margin.)
  remedy: &immersion >
    Soak a sample for two to three weeks, 15 to 20 K above the service temperature, and look for a change in its
    thickness, its surface or its bronze layer.
  source: &tests [DU 4.1, DP4 5.1, DX 4.1, HI-EX 4.2]
  examples:
    fires: {material: DU-B, environment.media: [10 % acetic acid]}
    silent: [{material: DU-B, environment.media: [5 % acetic acid]}, {material: DU, environment.media: [10 % acetic acid]}]

- code: CHM-06
  name: medium-not-rated
  when: {medium.rating: none}
  severity: caution
  message: Its resistance to {medium.text} is not known.
  remedy: *immersion
  source: *tests
  examples:
    fires: [{environment.media: [milk]}, {material: HI-EX, environment.media: [diesel]}]
    silent: {material: HI-EX, environment.media: [kerosene]}

- code: CHM-07
  name: medium-approved-in-the-text
  when: {medium.rating: vouched, past_the_table: {known: false}}
  severity: note
  message: The handbook's text approves {medium.text}, though no rating in its table is known.
  source: *tests
  examples:
    fires: {material: HI-EX, base: oiled}
    silent: {material: HI-EX, environment.media: [diesel]}

- code: CHM-08
  name: medium-not-recognised
  when: {medium.recognised: false}
  severity: caution
  message: "“{medium.text}” is not a fluid or grease that the advisor knows, so it is not rated. Nearest names: {medium.nearest}."
  remedy: Name it by its kind (hydraulic oil ISO VG 46), or soak a sample for two to three weeks, 15 to 20 K above service.
  source: *tests
  examples:
    fires: [{environment.media: [see water]}, {lubrication.lubricant: Glidex 9}]
    silent: {environment.media: [Meerwasser]}

- code: CHM-09
  name: strength-not-stated
  when: {medium.rating: [+, o], medium.table_strength: {known: true}, medium.strength: {known: false}}
  severity: caution
  message: The rating for {medium.text} holds only up to a strength of {medium.table_strength}, and none is stated.
  remedy: State the strength with the name, as in “5 % acetic acid”.
  source: *tables
  examples:
    fires: [{environment.media: [sodium hydroxide]}, {material: DU-B, environment.media: [concentrated acetic acid]}]
    silent: {environment.media: [2 % sodium hydroxide]}

- code: CHM-10
  name: salt-water-attacks-its-kin
  when: {material.backing: steel, medium.rating: none, medium.name: [sea water, brine]}
  severity: caution
  message: Every steel-backed material that has a rating for salt water is rated unsatisfactory, so expect the same of this one.
  remedy: Keep the salt water out, or use a bronze-backed material in a housing that is not aluminium.
  source: *tables
  examples:
    fires: {material: HI-EX, environment.media: [sea water]}
    silent: [{material: DX, environment.media: [sea water]}, {material: HI-EX, environment.media: [diesel]}]
