- code: GRS-01
  name: ptfe-is-not-for-grease
  materials: [ptfe]
  when: {lubrication.mode: grease}
  severity: caution
  message: Grease is not generally recommended on a PTFE lining.
  remedy: Run it dry, or use DX, which is made for grease.
  source: [DU 4.8, DP4 5.8]
  examples:
    fires: {base: greased}
    silent: {base: oiled}

- code: GRS-02
  name: greased-ptfe-under-dynamic-load
  materials: [ptfe]
  when: {lubrication.mode: grease, load.kind: [dynamic, rotating]}
  severity: reject
  message: Under a {load.kind} load, grease erodes a PTFE lining.
  remedy: Run it dry, or use DX.
  source: [DU 4.8, DP4 5.8]
  examples:
    fires: {base: greased, load.kind: dynamic}
    silent: {base: greased, load.kind: steady}

- code: GRS-03
  name: grease-has-ep-or-fillers
  when:
    any: [{grease.has_EP: true}, {grease.has_graphite: true}, {grease.has_MoS2: true}]
  conclude: {harsh_grease: true}
  source: [DU 4.8, DP4 5.8, DX 4.1, HI-EX 4.2]
  examples:
    fires: [{lubrication.additives: [graphite]}, {lubrication.lubricant: lithium grease EP2}, {lubrication.lubricant: moly grease}]
    silent: [{lubrication.additives: [antioxidant]}, {lubrication.lubricant: Molykote PG65}]

- code: GRS-04
  name: harsh-grease-on-ptfe
  materials: [ptfe]
  when: {lubrication.mode: grease, harsh_grease: true}
  severity: reject
  message: A grease with EP additives, graphite or MoS₂ wears a PTFE lining rapidly.
  remedy: Run it dry, or use a grease without them.
  source: [DU 4.8, DP4 5.8]
  examples:
    fires: {base: greased, lubrication.additives: [EP]}
    silent: {base: greased, lubrication.additives: []}

- code: GRS-05
  name: harsh-grease-on-an-indented-lining
  materials: [indented]
  when: {lubrication.mode: grease, harsh_grease: true}
  severity: caution
  message: A grease with EP additives, graphite or MoS₂ is not generally recommended on this lining.
  remedy: Choose a grease without them, from those that the handbook recommends.
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: {lubrication.additives: [MoS2]}
    silent: {lubrication.additives: []}

- code: GRS-06
  name: dx-grease-needs-antioxidant
  materials: [acetal]
  when:
    lubrication.mode: grease
    environment.temperature: {above: 50 degC}
    grease.has_antioxidant: false
  severity: caution
  message: At {environment.temperature} a grease without an anti-oxidant ages quickly.
  remedy: Choose a grease with an anti-oxidant additive.
  source: DX 4.1
  examples:
    fires: {environment.temperature: 51 degC, lubrication.additives: []}
    silent: [{environment.temperature: 50 degC, lubrication.additives: []}, {environment.temperature: 51 degC}]

- code: GRS-07
  name: grease-not-recommended
  materials: [indented]
  when: {lubrication.mode: grease, grease.rating: "-"}
  severity: reject
  rated_by: grease
  message: "{lubrication.lubricant} is rated as not recommended for this lining."
  remedy: Choose a recommended grease, such as Shell Albida R2 or BP Energrease LS2.
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: {material: DX, lubrication.lubricant: Total Multis EP2}
    silent: {material: HI-EX, lubrication.lubricant: Total Multis EP2}

- code: GRS-08
  name: grease-satisfactory
  materials: [indented]
  when: {lubrication.mode: grease, grease.rating: o}
  severity: note
  rated_by: grease
  message: "{lubrication.lubricant} is rated satisfactory for this lining; others are rated higher."
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: {lubrication.lubricant: Esso Andok C}
    silent: {lubrication.lubricant: Shell Albida R2}

- code: GRS-09
  name: grease-recommended
  materials: [indented]
  when: {lubrication.mode: grease, grease.rating: +}
  severity: merit
  weight: 1
  rated_by: grease
  message: "{lubrication.lubricant} is a recommended grease for this lining."
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: {lubrication.lubricant: Shell Albida R2}
    silent: {lubrication.lubricant: Esso Andok C}

- code: GRS-10
  name: grease-not-listed
  materials: [indented]
  when: {lubrication.mode: grease, grease.rating: unlisted}
  severity: note
  message: "{lubrication.lubricant} is not in the table of rated greases."
  remedy: A recommended grease, such as Shell Albida R2, is the safer choice.
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: [{lubrication.lubricant: lithium grease}, {material: HI-EX, lubrication.lubricant: Sovereign Omega 77}]
    silent: {lubrication.lubricant: Shell Albida R2}

- code: GRS-11
  name: table-and-text-disagree
  materials: [indented]
  when: {lubrication.mode: grease, grease.rating: +, harsh_grease: true}
  severity: note
  message: The table recommends {lubrication.lubricant}, yet the text advises against its additives; the two disagree.
  remedy: Ask GGB, or use a recommended grease without them.
  source: [DX 4.1, HI-EX 4.2]
  examples:
    fires: {material: HI-EX, lubrication.lubricant: Total Multis EP2}
    silent: {lubrication.lubricant: Shell Albida R2}

- code: GRS-12
  name: hot-grease-must-be-tested
  materials: [peek]
  when: {lubrication.mode: grease, temperature.highest: {above: 80 degC}}
  severity: caution
  message: At {temperature.highest}, above 80 °C, the grease is likely to fail before the lining does.
  remedy: Use a silicone or high-temperature grease, and prove it by test.
  source: HI-EX 4.2
  examples:
    fires: [{environment.temperature: 81 degC}, {environment.temperature: 60 degC, environment.max_temperature: 180 degC}]
    silent: {environment.temperature: 80 degC}

- code: GRS-13
  name: pU-too-high-for-very-hot-grease
  materials: [peek]
  when: {lubrication.mode: grease, environment.temperature: {above: 150 degC}, contact.pU: {at_least: 1 MPa m/s}}
  severity: reject
  decides_size: true
  message: Above 150 °C a greased bearing must stay below a pU of 1 MPa·m/s; here it is {contact.pU}.
  remedy: Use a wider bearing.
  source: HI-EX 4.2
  examples:
    fires: {environment.temperature: 151 degC, motion.speed: 478 rpm}
    silent: [{environment.temperature: 151 degC, motion.speed: 477 rpm}, {environment.temperature: 150 degC, motion.speed: 478 rpm}]

- code: GRS-14
  name: very-hot-grease-needs-renewing
  materials: [peek]
  when: {lubrication.mode: grease, environment.temperature: {above: 150 degC}, contact.pU: {below: 1 MPa m/s}}
  severity: note
  message: Above 150 °C, regrease at least every 500 h, whatever the calculated life.
  source: HI-EX 4.2
  examples:
    fires: {environment.temperature: 151 degC}
    silent: {environment.temperature: 150 degC}

- code: GRS-15
  name: very-hot-and-greased-once
  materials: [peek]
  when:
    lubrication.mode: grease
    environment.temperature: {above: 150 degC}
    lubrication.regreasing: false
    requirements.life: {above: 500 h}
  severity: caution
  asks: [lubrication.regreasing]
  message: Above 150 °C one greasing may serve for only 500 h, short of the {life.requirement} required.
  remedy: Provide for regreasing, or use a PTFE material dry.
  source: HI-EX 4.2
  examples:
    fires: {environment.temperature: 151 degC, requirements.life: 501 h}
    silent:
      - {environment.temperature: 151 degC, requirements.life: 500 h}
      - {environment.temperature: 151 degC, requirements.life: 501 h, lubrication.regreasing: true}
