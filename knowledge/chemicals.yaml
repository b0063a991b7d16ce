# Chemical resistance: + satisfactory, o acceptable, - unsatisfactory. A material left out has no rating;
# HI-EX's are lost but for acids and bases. `vouched` lists materials whose handbook approves it in its text.
chemicals:
  hydrochloric_acid:
    {strength: 5 %, temperature: 20 degC, ratings: &attacked {DU: "-", DU-B: "-", DP4: "-", DP4-B: "-", DX: "-", HI-EX: "-"},
     source: &tables [DU 2.4, DP4 3.2, DX 3.2, HI-EX 3.2]}
  nitric_acid: {strength: 5 %, temperature: 20 degC, ratings: *attacked, source: *tables}
  sulphuric_acid: {strength: 5 %, temperature: 20 degC, ratings: *attacked, source: *tables}
  acetic_acid:
    {strength: 5 %, temperature: 20 degC, ratings: {DU: "-", DU-B: o, DP4: "-", DP4-B: o, DX: "-", HI-EX: "-"}, source: *tables}
  formic_acid:
    {strength: 5 %, temperature: 20 degC, ratings: {DU: "-", DU-B: o, DP4: "-", DP4-B: o, DX: "-", HI-EX: "-"}, source: *tables}
  ammonia:
    {strength: 10 %, temperature: 20 degC, ratings: {DU: o, DU-B: "-", DP4: o, DP4-B: "-", DX: o, HI-EX: o}, source: *tables}
  sodium_hydroxide:
    {strength: 5 %, temperature: 20 degC, ratings: {DU: o, DU-B: o, DP4: o, DP4-B: o, DX: o, HI-EX: o}, source: *tables}
  acetone: {temperature: 20 degC, ratings: &resisted {DU: +, DU-B: +, DP4: +, DP4-B: +, DX: +}, source: *tables}
  carbon_tetrachloride: {temperature: 20 degC, ratings: *resisted, source: *tables}
  paraffin: {temperature: 20 degC, ratings: *resisted, source: *tables}
  petrol: {temperature: 20 degC, ratings: *resisted, source: *tables}
  kerosene: {temperature: 20 degC, ratings: *resisted, vouched: [HI-EX], source: *tables}
  diesel: {temperature: 20 degC, ratings: *resisted, source: *tables}
  mineral_oil:
    {temperature: 70 degC, ratings: {DU: o, DU-B: o, DP4: +, DP4-B: +, DX: o}, vouched: [HI-EX], source: *tables}
  high_water_fluid:
    {temperature: 70 degC, ratings: {DU: o, DU-B: o, DP4: +, DP4-B: +, DX: o}, vouched: [HI-EX], source: *tables}
  water_glycol:
    {temperature: 70 degC, ratings: {DU: "-", DU-B: "-", DP4: +, DP4-B: +, DX: o}, vouched: [HI-EX], source: *tables}
  phosphate_ester: {temperature: 70 degC, ratings: {DU: o, DU-B: o, DP4: +, DP4-B: +, DX: +}, source: *tables}
  water: {temperature: 20 degC, ratings: {DU: o, DU-B: +, DP4: o, DP4-B: +, DX: o}, vouched: [HI-EX], source: *tables}
  sea_water: {temperature: 20 degC, ratings: {DU: "-", DU-B: o, DP4: "-", DP4-B: o, DX: "-"}, source: *tables}
  # Sea water's ratings, which we let stand for brine up to the saltiness of the sea.
  brine: {strength: 3.5 %, temperature: 20 degC, ratings: {DU: "-", DU-B: o, DP4: "-", DP4-B: o, DX: "-"}, source: *tables}
  # In no table, but approved in the text.
  polyglycol: {vouched: [DX, HI-EX], source: [DX 4.1, HI-EX 4.2]}
  synthetic_oil: {vouched: [DU, DP4, DX, HI-EX], source: [DU 4.1, DP4 5.1, DX 4.1, HI-EX 4.2]}
  refrigerant: {vouched: [DU, DP4], source: [DU 4.1, DP4 5.1]}
