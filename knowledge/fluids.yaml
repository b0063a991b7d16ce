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
            spindelöl, turbine oil, turbinenöl, compressor oil, slideway oil, bettbahnöl, ISO VG, VG, way oil,
            gleitbahnöl, CGLP, circulating oil, umlauföl, kompressoröl, chain oil, kettenöl, transformer oil, white oil, weißöl,
            ölbad, ölnebel, spritzöl, Tonna, Tonna S2 M, Tonna S2 MX, Tonna S3 M, Turbo T, Teresstic, Morlina S2 B, Morlina S2 BL]
  hydraulic oil:
    kind: oil
    chemical: mineral_oil
    names: [hydrauliköl, hydraulic fluid, hydraulikflüssigkeit, hydraulic, HLP, HL, HM, HV, HVLP, HLPD, AW, HVLPD,
            MIL-H-5606, MIL-PRF-5606, AeroShell Fluid 41, Tellus, Tellus T, Tellus S2 M, Tellus S2 MX, Tellus S2 V, Tellus S2 VX,
            Tellus S3 M, Nuto H, DTE 10 Excel, Hyspin AWS, Hyspin AWH-M, Hyspin ZZ, Azolla ZS, Equivis ZS, Rando HD, Rando HDZ,
            Energol HLP, Energol HLP-HM, Vitam GF]
  gear oil:
    kind: oil
    chemical: mineral_oil
    names: [getriebeöl, gearbox oil, transmission oil, transmission fluid, automatic transmission fluid, ATF, CLP,
            Dexron, Dexron II, Dexron III, Dexron VI, UTTO, STOU, tractor oil, axle oil, hypoid oil, hypoidöl, GL-4, GL-5, EP 80,
            EP 90, EP 140, Omala, Omala S2 G, Omala S2 GX, Mobilgear 600 XP, Alpha SP, Carter EP, Meropa, Energol GR-XP,
            Renolin CLP, Degol BG]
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
    names: [synthetic, synthetiköl, synthetisches öl, PAO, polyalphaolefin, polybutene, polyester oil, ester oil, esteröl, HEES,
            fully synthetic, full synthetic, synthetisch, synthetisches, vollsynthetisch, synthetic ester, polyol ester, POE,
            CLP HC, Omala S4 GX, Omala S4 GXV, Tellus S4 ME, Mobil SHC Gear, Carter SH, Alphasyn EP, Alphasyn T, Klübersynth GEM 4]
  # Oils whose names do not give their ISO grade.
  Mobil DTE 24: {kind: oil, chemical: mineral_oil, grade: 32, names: [DTE 24, DTE 24 Ultra, Mobil DTE 24 Ultra]}
  Mobil DTE 25: {kind: oil, chemical: mineral_oil, grade: 46, names: [DTE 25, DTE 25 Ultra, Mobil DTE 25 Ultra]}
  Mobil DTE 26: {kind: oil, chemical: mineral_oil, grade: 68, names: [DTE 26, DTE 26 Ultra, Mobil DTE 26 Ultra]}
  Mobil DTE Light: {kind: oil, chemical: mineral_oil, grade: 32, names: [DTE Light, DTE Oil Light]}
  Mobil DTE Medium: {kind: oil, chemical: mineral_oil, grade: 46, names: [DTE Medium, DTE Oil Medium]}
  Mobil DTE Heavy Medium: {kind: oil, chemical: mineral_oil, grade: 68, names: [DTE Heavy Medium, DTE Oil Heavy Medium]}
  Mobil Vactra 2: {kind: oil, chemical: mineral_oil, grade: 68, names: [Vactra 2, Vactra No. 2, Vactra Oil No. 2]}
  Mobil Vactra 4: {kind: oil, chemical: mineral_oil, grade: 220, names: [Vactra 4, Vactra No. 4, Vactra Oil No. 4]}
  Renolin B 10: {kind: oil, chemical: mineral_oil, grade: 32}
  Renolin B 15: {kind: oil, chemical: mineral_oil, grade: 46}
  Renolin B 20: {kind: oil, chemical: mineral_oil, grade: 68}
  Mobil SHC 626: {kind: synthetic_oil, chemical: synthetic_oil, grade: 68, names: [SHC 626]}
  Mobil SHC 629: {kind: synthetic_oil, chemical: synthetic_oil, grade: 150, names: [SHC 629]}
  Mobil SHC 630: {kind: synthetic_oil, chemical: synthetic_oil, grade: 220, names: [SHC 630]}
  Mobil SHC 632: {kind: synthetic_oil, chemical: synthetic_oil, grade: 320, names: [SHC 632]}
  Mobil SHC 634: {kind: synthetic_oil, chemical: synthetic_oil, grade: 460, names: [SHC 634]}
  polyglycol:
    kind: glycol
    chemical: polyglycol
    # The 22 of Glygoyle 22 is no ISO grade.
    names: [polyglykol, polyglykolöl, polyethylene glycol, polyalkylene glycol, PEG, PAG, HEPG, CLP PG, Omala S4 WE, Glygoyle,
            Glygoyle 22, Klübersynth GH 6, Carter SY, Alphasyn PG]
  # Not a lubricant, and mostly mixed with water.
  glycol: {kind: water_glycol, names: [glykol, ethylene glycol, propylene glycol, ethylenglykol, propylenglykol, MEG]}
  brake fluid: {kind: glycol, names: [bremsflüssigkeit, DOT 3, DOT 4, DOT 5.1]}
  phosphate ester:
    kind: phosphate_ester
    chemical: phosphate_ester
    names: [HFD, HFD-R, phosphatester, phosphorsäureester, skydrol, Skydrol LD-4, Skydrol 500B-4, HyJet, Fyrquel]
  water:
    kind: water
    chemical: water
    viscosity: water
    vague: true
    names: [wasser, fresh water, tap water, drinking water, potable water, rain, rain water, cooling water, condensate,
            süßwasser, leitungswasser, trinkwasser, regenwasser, regen, kühlwasser, H2O, DI water, demin water, river water,
            lake water, well water, mains water, ground water, condensation, VE-Wasser, frischwasser, flusswasser, brunnenwasser,
            grundwasser, spritzwasser, warmwasser, kaltwasser, heißwasser, kondensat, kondenswasser]
  sea water:
    kind: water
    chemical: sea_water
    viscosity: water
    corrosive: true
    names: [salt water, salt spray, sea spray, meerwasser, seewasser, salzwasser, brackish water, ocean water, brackwasser, salznebel]
  brine:
    kind: solution
    chemical: brine
    corrosive: true
    names: [sole, saline, road salt, streusalz, de-icing salt, sodium chloride, NaCl, natriumchlorid, kochsalzlösung, salzlösung]
  water-oil emulsion:
    kind: emulsion
    chemical: high_water_fluid
    viscosity: water
    names: [emulsion, HFA, HFA-E, HFA-ISO46, high water fluid, 95/5, oil-water emulsion, oil-in-water emulsion,
            soluble oil, öl-wasser-emulsion, wasser-öl-emulsion, kühlschmierstoff]
  water-glycol:
    kind: water_glycol
    chemical: water_glycol
    names: [HFC, glycol-water, wasser-glykol, glykol-wasser, antifreeze, water and glycol, glycol and water,
            wasser-glycol, wasser-glykol-gemisch, engine coolant, Glysantin]
  petrol: {kind: petrol, chemical: petrol, viscosity: petrol, names: [gasoline, gasolene, benzin, ottokraftstoff, avgas]}
  diesel:
    {kind: fuel, chemical: diesel, viscosity: diesel, names: [diesel fuel, diesel oil, dieselöl, dieselkraftstoff, heating oil, heizöl, gas oil, EN 590]}
  kerosene: {kind: fuel, chemical: kerosene, viscosity: kerosene, names: [kerosine, kerosin, jet fuel, jet A, jet A-1, JP-8, avtur]}
  paraffin: {kind: fuel, chemical: paraffin, names: [paraffin oil, paraffinöl]}
  acetone: {kind: solvent, chemical: acetone, names: [aceton]}
  carbon tetrachloride:
    {kind: solvent, chemical: carbon_tetrachloride, names: [tetrachlorkohlenstoff, tetrachloromethane, CCl4]}
  refrigerant: {kind: solvent, chemical: refrigerant, names: [kältemittel, R134a, R410A, R1234yf, R1234ze, R32, R404A, R407C]}
  hydrochloric acid: {kind: solution, chemical: hydrochloric_acid, corrosive: true, names: [salzsäure, HCl, muriatic acid]}
  nitric acid: {kind: solution, chemical: nitric_acid, corrosive: true, names: [salpetersäure, HNO3]}
  sulphuric acid:
    {kind: solution, chemical: sulphuric_acid, corrosive: true, names: [sulfuric acid, schwefelsäure, H2SO4, battery acid]}
  acetic acid: {kind: solution, chemical: acetic_acid, corrosive: true, names: [essigsäure, vinegar, essig]}
  formic acid: {kind: solution, chemical: formic_acid, corrosive: true, names: [ameisensäure]}
  ammonia:
    {kind: solution, chemical: ammonia, corrosive: true, names: [ammoniak, ammonium hydroxide, salmiakgeist, NH3]}
  sodium hydroxide:
    {kind: solution, chemical: sodium_hydroxide, corrosive: true, names: [caustic soda, natronlauge, natriumhydroxid, ätznatron, NaOH]}
  # No handbook rates these, but it matters whether they are wet or corrosive.
  citric acid: {kind: solution, corrosive: true, names: [zitronensäure]}
  phosphoric acid: {kind: solution, corrosive: true, names: [phosphorsäure]}
  bleach: {kind: solution, corrosive: true, names: [sodium hypochlorite, chlorbleichlauge, chlorinated water, pool water]}
  hydrogen peroxide: {kind: solution, corrosive: true, names: [wasserstoffperoxid, H2O2]}
  waste water: {kind: solution, corrosive: true, names: [sewage, abwasser]}
  peracetic acid: {kind: solution, corrosive: true, names: [peressigsäure]}
  lactic acid: {kind: solution, corrosive: true, names: [milchsäure]}
  potassium hydroxide: {kind: solution, corrosive: true, names: [KOH, caustic potash, kalilauge]}
  urea solution: {kind: solution, corrosive: true, names: [AdBlue, diesel exhaust fluid, harnstofflösung]}
  liquid manure: {kind: solution, corrosive: true, names: [gülle, liquid fertiliser, liquid fertilizer, flüssigdünger]}
  fruit juice: {kind: solution, corrosive: true, names: [juice, fruchtsaft, saft]}
  beer: {kind: solution, names: [bier]}
  mud: {kind: solution, names: [schlamm, muddy water, dirty water, schmutzwasser]}
  invert emulsion: {kind: emulsion, names: [HFB]}
  vegetable oil:
    {kind: other_oil, names: [rapeseed oil, canola oil, sunflower oil, edible oil, pflanzenöl, rapsöl, speiseöl, HETG]}
  cutting oil: {kind: other_oil, names: [schneidöl]}
  # Rated with the liquids that do not lubricate, as it is a poor lubricant.
  silicone oil: {kind: solvent, names: [silicone fluid, silikonöl, DOT 5]}
  biodiesel: {kind: fuel, names: [FAME, B100, RME]}
  white spirit: {kind: solvent, names: [mineral spirits, testbenzin]}
  xylene: {kind: solvent, names: [xylol]}
  methyl ethyl ketone: {kind: solvent, names: [MEK, butanone, butanon]}
  detergent: {kind: solution, names: [soapy water, cleaning agent, reinigungsmittel]}
  milk: {kind: solution, names: [milch]}
  steam: {kind: solution, names: [dampf, wasserdampf]}
  ethanol: {kind: solvent, names: [alcohol, alkohol, E85]}
  methanol: {kind: solvent}
  isopropanol: {kind: solvent, names: [isopropyl alcohol]}
  toluene: {kind: solvent, names: [toluol]}

# Words that may stand beside a fluid's name without changing it.
fluid_words: [ISO, grade, type, mineral, solution, aqueous, dilute, diluted, concentrated, conc, fluid, clean, cold, hot, warm,
              pure, distilled, deionised, deionized, demineralised, splash, spray, mist, bath, mix, mixture, in, of, based,
              ig, ige, iger, lösung, verdünnt, verdünnte, konzentriert, konzentrierte, w, wt, SAE, DIN, nach, to,
              gemisch, destilliertes, mineralisch, mineralisches, Shell, Mobil, Esso, Castrol, BP, Aral, Total, TotalEnergies,
              Fuchs, Chevron, Texaco, Klüber]

# Named as a medium, these are abrasive dirt and not a chemical.
abrasives: [sand, grit, dirt, dust, mud, soil, swarf, scale, abrasive dirt, schmutz, staub, schlamm, erde, späne, zunder]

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
  # How far past either end of a row we still estimate.
  reach: 40 K
  # Our allowance on a viscosity taken from outside the table, and on one converted from cSt.
  outside_table: {low: 0.7, high: 1.4}
  from_density: {low: 0.95, high: 1.05}
  source: [DU 4.4, DP4 5.3, DX 4.5, HI-EX 4.6]
