- code: TMP-01
  name: too-hot
  when:
    any:
      - {temperature.running: {above: material.max_temperature}}
      - {environment.max_temperature: {above: material.max_temperature}}
  severity: reject
  message: "{temperature.highest} is above the material's limit of {material.max_temperature}."
  remedy: Cool or shield the bearing, or choose a material with a higher limit.
  source: [DU 2.3, DP4 3.1, DX 3.1, HI-EX 3.1]
  examples:
    fires: [{material: DX, environment.temperature: 121 degC}, {material: DU, environment.max_temperature: 281 degC}]
    silent: [{material: DX, environment.temperature: 248 degF}, {material: HI-EX, environment.temperature: 250 degC}]

- code: TMP-02
  name: too-cold
  when:
    any:
      - {environment.temperature: {below: material.min_temperature}}
      - {environment.min_temperature: {below: material.min_temperature}}
  severity: reject
  message: "{temperature.lowest} is below the material's limit of {material.min_temperature}."
  remedy: Choose a material with a lower limit.
  source: [DU 2.3, DP4 3.1, DX 3.1, HI-EX 3.1]
  examples:
    fires: [{material: DX, environment.min_temperature: -41 degC}, {material: DP4, environment.temperature: -201 degC}]
    silent: {environment.min_temperature: -40 degC}

- code: TMP-03
  name: too-hot-for-this-housing-or-liquid
  materials: [ptfe]
  when: {contact.state: too_hot}
  severity: reject
  message: The table of temperature factors gives no life at {temperature.running} with this housing and lubrication.
  remedy: Use a solid metal housing that carries the heat away, or lower the temperature.
  source: [DU 3.6, DP4 4.3]
  examples:
    fires:
      - {environment.temperature: 151 degC, housing.heat_transfer: non_metallic}
      - {material: DU, lubrication.lubricant: water, environment.temperature: 101 degC}
    silent: {environment.temperature: 150 degC, housing.heat_transfer: non_metallic}

- code: TMP-04
  name: heat-lowers-the-load-limit
  materials: [indented]
  when: {temperature.running: {above: material.derated_from}}
  severity: note
  message: Above {material.derated_from} the load limit falls; at {temperature.running} it is {contact.p_lim}.
  source: [DX 5.1, HI-EX 5.1]
  examples:
    fires: {material: HI-EX, environment.temperature: 71 degC}
    silent: [{material: HI-EX, environment.temperature: 70 degC}, {environment.temperature: 40 degC}]

- code: TMP-05
  name: heat-shortens-the-greased-life
  materials: [indented]
  when: {lubrication.mode: grease, temperature.running: {above: 40 degC}}
  severity: note
  message: At {temperature.running} both grease and lining last less long than they do up to 40 °C; the life allows for it.
  source: [DX 5.5, HI-EX 5.5]
  examples:
    fires: {environment.temperature: 41 degC}
    silent: {environment.temperature: 40 degC}

- code: TMP-06
  name: overheated-while-fitting
  when: {bearing.fitting_temperature: {above: material.fitting_temperature}}
  severity: reject
  message: Fitting heats the bearing to {bearing.fitting_temperature}, and it must not pass {material.fitting_temperature}.
  remedy: Fit it after the hot process, or fix it by a cold method.
  source: [DU 5.5, DP4 6.5, DX 7.4, HI-EX 6.4]
  examples:
    fires: {material: DX, bearing.fitting_temperature: 131 degC}
    silent: {bearing.fitting_temperature: 130 degC}

- code: TMP-07
  name: plastic-housing-said-to-cool-well
  when: {housing.family: plastic, housing.heat_transfer: [good, poor]}
  severity: caution
  message: The housing is plastic but its heat transfer is given as {housing.heat_transfer}, so the life may be overstated.
  remedy: Set the heat transfer to non-metallic, unless the bearing sits in a metal insert.
  source: [DU 3.6, DP4 4.3, DX 5.5, HI-EX 5.5]
  examples:
    fires: {housing.material: PA66, housing.heat_transfer: good}
    silent: {housing.material: PA66}
