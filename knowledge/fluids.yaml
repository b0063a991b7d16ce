# Liquids by their everyday names. `chemical` is a row of chemicals.yaml and `viscosity` one of the table below.
# Densities are typical values, used only to turn cSt into cP.
fluid_kinds:
  oil: {immersion: lubricant, density: 0.87}
  damper_oil: {immersion: lubricant, density: 0.86}
  synthetic_oil: {immersion: lubricant, density: 0.9}
  other_oil: {immersion: lubricant, density: 0.92}
  glycol: {immersion: lubricant, density: 1.05}
  phosphate_ester: {immersion: lubricant, density: 1.14}
  water: {immersion: water, density: 1.0, water_based: true}
  emulsion: {immersion: liquid, density: 1.0, water_based: true}
  water_glycol: {immersion: liquid, density: 1.07, water_based: true}
  solution: {immersion: liquid, density: 1.03, water_based: true}
  petrol: {immersion: liquid, density: 0.74}
  fuel: {immersion: liquid, density: 0.82}
  solvent: {immersion: liquid, density: 0.8}

fluids:
  mineral oil:
    kind: oil
    chemical: mineral_oil
    vague: true
    names: [oil, öl, mineralöl, lubricating oil, lube oil, schmieröl, machine oil, maschinenöl, spindle oil,
            spindelöl, turbine oil, turbinenöl, compressor oil, slideway oil, bettbahnöl, ISO VG, VG]
  hydraulic oil:
    kind: oil
    chemical: mineral_oil
    names: [hydrauliköl, hydraulic fluid, hydraulikflüssigkeit, hydraulic, HLP, HL, HM, HV, HVLP, HLPD, AW]
  gear oil:
    kind: oil
    chemical: mineral_oil
    names: [getriebeöl, gearbox oil, transmission oil, transmission fluid, automatic transmission fluid, ATF, CLP]
  engine oil:
    kind: oil
    chemical: mineral_oil
    vague: true
    names: [motor oil, motoröl, motorenöl]
    patterns: ['(sae)?\d{1,2}w\d{2,3}', 'sae\d{2,3}w?']
  shock-absorber oil:
    kind: damper_oil
    chemical: mineral_oil
    names: [fork oil, damper oil, shock oil, shock absorber fluid, damper fluid, suspension oil, suspension fluid,
            strut oil, gabelöl, dämpferöl, stoßdämpferöl, TEX 0358]
  synthetic oil:
    kind: synthetic_oil
    chemical: synthetic_oil
    names: [synthetic, synthetiköl, synthetisches öl, PAO, polyalphaolefin, polybutene, polyester oil, ester oil, esteröl, HEES]
  polyglycol:
    kind: glycol
    chemical: polyglycol
    names: [glycol, glykol, polyglykol, polyethylene glycol, polyalkylene glycol, PEG, PAG, ethylene glycol, propylene glycol]
  brake fluid: {kind: glycol, names: [bremsflüssigkeit, DOT 3, DOT 4]}
  phosphate ester:
    kind: phosphate_ester
    chemical: phosphate_ester
    names: [HFD, HFD-R, phosphatester, phosphorsäureester, skydrol]
  water:
    kind: water
    chemical: water
    viscosity: water
    vague: true
    names: [wasser, fresh water, tap water, drinking water, potable water, rain, rain water, cooling water, condensate,
            süßwasser, leitungswasser, trinkwasser, regenwasser, regen, kühlwasser, H2O]
  sea water:
    kind: water
    chemical: sea_water
    viscosity: water
    corrosive: true
    names: [salt water, salt spray, sea spray, meerwasser, seewasser, salzwasser]
  brine: {kind: solution, chemical: sea_water, corrosive: true, names: [sole, saline, road salt, streusalz]}
  water-oil emulsion:
    kind: emulsion
    chemical: high_water_fluid
    viscosity: water
    names: [emulsion, HFA, HFA-E, HFA-ISO46, high water fluid, 95/5, oil-water emulsion, oil-in-water emulsion,
            soluble oil, öl-wasser-emulsion, wasser-öl-emulsion, kühlschmierstoff]
  water-glycol:
    kind: water_glycol
    chemical: water_glycol
    names: [HFC, glycol-water, wasser-glykol, glykol-wasser, antifreeze]
  petrol: {kind: petrol, chemical: petrol, viscosity: petrol, names: [gasoline, gasolene, benzin, ottokraftstoff]}
  diesel:
    {kind: fuel, chemical: diesel, viscosity: diesel, names: [diesel fuel, diesel oil, dieselöl, dieselkraftstoff, heating oil, heizöl]}
  kerosene: {kind: fuel, chemical: kerosene, viscosity: kerosene, names: [kerosine, kerosin, jet fuel, jet A, jet A-1]}
  paraffin: {kind: fuel, chemical: paraffin, names: [paraffin oil, paraffinöl]}
  acetone: {kind: solvent, chemical: acetone, names: [aceton]}
  carbon tetrachloride:
    {kind: solvent, chemical: carbon_tetrachloride, names: [tetrachlorkohlenstoff, tetrachloromethane, CCl4]}
  refrigerant: {kind: solvent, chemical: refrigerant, names: [kältemittel, R134a, R410A, R1234yf]}
  hydrochloric acid: {kind: solution, chemical: hydrochloric_acid, corrosive: true, names: [salzsäure, HCl, muriatic acid]}
  nitric acid: {kind: solution, chemical: nitric_acid, corrosive: true, names: [salpetersäure, HNO3]}
  sulphuric acid:
    {kind: solution, chemical: sulphuric_acid, corrosive: true, names: [sulfuric acid, schwefelsäure, H2SO4, battery acid]}
  acetic acid: {kind: solution, chemical: acetic_acid, corrosive: true, names: [essigsäure, vinegar, essig]}
  formic acid: {kind: solution, chemical: formic_acid, corrosive: true, names: [ameisensäure]}
  ammonia:
    {kind: solution, chemical: ammonia, corrosive: true, names: [ammoniak, ammonium hydroxide, salmiakgeist, NH3]}
  sodium hydroxide:
    {kind: solution, chemical: sodium_hydroxide, corrosive: true, names: [caustic soda, natronlauge, natriumhydroxid, NaOH]}
  # No handbook rates these, but it matters whether they are wet or corrosive.
  citric acid: {kind: solution, corrosive: true, names: [zitronensäure]}
  phosphoric acid: {kind: solution, corrosive: true, names: [phosphorsäure]}
  bleach: {kind: solution, corrosive: true, names: [sodium hypochlorite, chlorbleichlauge, chlorinated water, pool water]}
  hydrogen peroxide: {kind: solution, corrosive: true, names: [wasserstoffperoxid, H2O2]}
  waste water: {kind: solution, corrosive: true, names: [sewage, abwasser]}
  detergent: {kind: solution, names: [soapy water, cleaning agent, reinigungsmittel]}
  milk: {kind: solution, names: [milch]}
  steam: {kind: solution, names: [dampf, wasserdampf]}
  ethanol: {kind: solvent, names: [alcohol, alkohol]}
  methanol: {kind: solvent}
  isopropanol: {kind: solvent, names: [isopropyl alcohol]}
  toluene: {kind: solvent, names: [toluol]}

# Words that may stand beside a fluid's name without changing it.
fluid_words: [ISO, grade, type, mineral, solution, aqueous, dilute, diluted, concentrated, conc, fluid, clean, cold, hot, warm,
              pure, distilled, deionised, deionized, demineralised, splash, spray, mist, bath, mix, mixture, in, of, based,
              ig, ige, iger, lösung, verdünnt, verdünnte, konzentriert, konzentrierte, w, wt, SAE]

viscosity:
  columns: [0 degC, 10 degC, 20 degC, 30 degC, 40 degC, 50 degC, 60 degC, 70 degC, 80 degC, 90 degC, 100 degC,
            110 degC, 120 degC, 130 degC, 140 degC]
  unit: cP
  # By ISO VG.
  oils:
    32: [310, 146, 77, 44, 27, 18, 13, 9.3, 7.0, 5.5, 4.4, 3.6, 3.0, 2.5, 2.2]
    46: [570, 247, 121, 67, 40, 25, 17, 12, 9.0, 6.9, 5.4, 4.4, 3.6, 3.0, 2.6]
    68: [940, 395, 190, 102, 59, 37, 24, 17, 12, 9.3, 7.2, 5.8, 4.7, 3.9, 3.3]
    100: [2110, 780, 335, 164, 89, 52, 33, 22, 15, 11.3, 8.6, 6.7, 5.3, 4.3, 3.6]
    150: [3600, 1290, 540, 255, 134, 77, 48, 31, 21, 15, 11, 8.8, 7.0, 5.6, 4.6]
  fluids:
    diesel: [4.6, 4.0, 3.4, 3.0, 2.6, 2.3, 2.0, 1.7, 1.4, 1.1, 0.95]
    petrol: [0.6, 0.56, 0.52, 0.48, 0.44, 0.4, 0.36, 0.33, 0.31]
    kerosene: [2.0, 1.7, 1.5, 1.3, 1.1, 0.95, 0.85, 0.75, 0.65, 0.6, 0.55]
    water: [1.79, 1.3, 1.0, 0.84, 0.69, 0.55, 0.48, 0.41, 0.34, 0.32, 0.28]
  # The ISO grades, so that a number in an oil's name is read as one only if it can be.
  grades: [10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000]
  # Our allowance on a viscosity taken from outside the table, and on one converted from cSt.
  outside_table: {low: 0.7, high: 1.4}
  from_density: {low: 0.95, high: 1.05}
  source: [DU 4.4, DP4 5.3, DX 4.5, HI-EX 4.6]
