# Shaft and housing materials by their everyday names and grades, in English and German.
# `surface` is a row of the a_M table, and `family` is what matters in a housing.
# Where a name holds several of these, the highest `rank` decides: 0 and 1 are general words,
# 2 (the default) a grade, 3 a heat treatment and 4 a coating. `patterns` match without case, spaces or hyphens.
metals:
  steel:
    {surface: carbon_steel, family: steel, rusts: true, rank: 0, names: [stahl, cast steel, stahlguss]}
  sheet steel:
    surface: carbon_steel
    family: steel
    rusts: true
    rank: 0
    names: [pressed steel, stamped steel, steel sheet, steel pressing, steel stamping, stahlblech]
  carbon steel:
    surface: carbon_steel
    family: steel
    rusts: true
    rank: 1
    names: [mild steel, plain steel, structural steel, free-cutting steel, silver steel, low carbon steel, medium carbon steel,
            kohlenstoffstahl, c-stahl, baustahl, automatenstahl, silberstahl, C45, Ck45, Cf53, S235, St37, EN8, 1045, 1018, A36,
            12L14, 11SMn30, 11SMnPb30, 080M40, 070M20, "1.0503", "1.1191", "1.0038", "1.0037", "1.1213", "1.0718"]
    patterns: ['c[kfm]?[1-6]\d[er]?', 's(235|275)(j[r02])?', 'st(3[3-7]|4[24]|[5-7]0)2?', 'e(295|335|360)', '10[1-9]\d', 'en[389]', 's[1-5]\dc']
  carbon manganese steel:
    surface: carbon_manganese_steel
    family: steel
    rusts: true
    names: [S355, St52, 20MnV6, 28Mn6, "1.0570", "1.0577"]
    patterns: ['s355(j[r02]|k2)?', 'st523?']
  alloy steel:
    surface: alloy_steel
    family: steel
    rusts: true
    names: [tool steel, bearing steel, chrome steel, chromoly, chrome-moly, legierter stahl, vergütungsstahl, werkzeugstahl, wälzlagerstahl,
            42CrMo4, 4140, 4130, 4340, 8620, 52100, 100Cr6, 16MnCr5, 34CrNiMo6, EN19, EN24, SCM440,
            "1.7225", "1.7131", "1.7147", "1.3505", "1.6582", "1.7218", "1.2379"]
    patterns: ['\d{2,3}(cr|mn|ni)(cr|mn|ni|mo|al|v|s){0,3}\d{1,3}', '4[13][2-5]\d', 'en(16|19|24|36)[a-ct]?']
  martensitic stainless steel:
    surface: alloy_steel
    family: steel
    names: [martensitic, martensitic stainless, martensitisch, 410, 416, 420, 431, 440C, 440B, 440A, 440, 17-4PH, 17-4, 15-5PH,
            X20Cr13, X46Cr13, X17CrNi16-2, X90CrMoV18, X105CrMo17, X5CrNiCuNb16-4,
            "1.4006", "1.4021", "1.4028", "1.4034", "1.4057", "1.4104", "1.4112", "1.4122", "1.4125", "1.4542"]
  # The a_M of 2 is for 7 to 10 % nickel and 17 to 20 % chromium, which these are not.
  ferritic or duplex stainless steel:
    {surface: alloy_steel, family: steel, names: [ferritic, duplex, ferritic stainless, duplex stainless, 430, 2205, "1.4016", "1.4462"]}
  stainless steel:
    surface: austenitic_stainless
    family: steel
    rank: 1
    names: [stainless, SS, inox, edelstahl, rostfrei, rostfreier stahl, nichtrostender stahl, niro, VA]
  austenitic stainless steel:
    surface: austenitic_stainless
    family: steel
    names: [austenitic, austenitisch, 18/8, 18/10, A2, A4, V2A, V4A, 303, 304, 304L, 316, 316L, 316Ti, 321, X5CrNi18-10, X8CrNiS18-9,
            X5CrNiMo17-12-2, X2CrNiMo17-12-2, X6CrNiMoTi17-12-2,
            "1.4301", "1.4305", "1.4306", "1.4307", "1.4310", "1.4401", "1.4404", "1.4435", "1.4541", "1.4571"]
  case-hardened steel:
    surface: case_hardened_steel
    family: steel
    rusts: true
    rank: 3
    names: [case hardened, carburised, carburized, einsatzgehärtet, einsatzstahl]
  nitrided steel:
    {surface: nitrided_steel, family: steel, rusts: true, rank: 3, names: [nitrided, gas nitrided, nitriert, nitrierstahl]}
  nitrocarburised steel:
    surface: nitrocarburised_steel
    family: steel
    rusts: true
    rank: 3
    names: [nitrocarburised, nitrocarburized, salt bath nitrocarburised, salt bath nitrocarburized, nitrocarburiert, tenifer, tufftride, QPQ]
  cast iron:
    surface: cast_iron
    family: iron
    rusts: true
    names: [iron, grey iron, gray iron, ductile iron, nodular iron, SG iron, grey cast iron, gray cast iron, gusseisen, grauguss,
            sphäroguss, GG25, GGG40, EN-GJL-250, EN-GJS-400]
    patterns: ['gg[gl]?\d\d', '(en)?gj[ls]\d{3,5}']
  aluminium:
    surface: aluminium
    family: aluminium
    names: [aluminum, alu, Al, light metal, light alloy, leichtmetall, aluminiumlegierung, aluguss, aluminiumguss, aluminiumdruckguss,
            6061-T6, 6082, 7075, A356, A380, ADC12, LM25, AlSi9Cu3, AlMgSi1]
    patterns: ['(en)?(aw|aa)?(20[0-2]\d|5[0-7][058]\d|6[01][0-8]\d|70[0-7]\d)([th]\d{1,4})?', 'al((si|mg|cu|zn|mn)[\d.]{0,3}){1,4}']
  bronze:
    surface: bronze
    family: copper
    names: [brass, copper, copper alloy, gunmetal, aluminium bronze, aluminum bronze, phosphor bronze, messing, kupfer, rotguss,
            aluminiumbronze, CuSn8, CuZn37, Rg7]
    patterns: ['cu((sn|zn|al|ni|pb|fe|mn)\d{0,2}){1,4}']
  zinc alloy:
    {family: zinc, surface: zinc, names: [zinc, zink, zamak, mazak, zamak 3, zamak 5, zinkdruckguss, zinklegierung, ZnAl4, ZnAl4Cu1]}
  plastic:
    family: plastic
    names: [polymer, composite, nylon, polyamide, acetal, delrin, polypropylene, polycarbonate, kunststoff, polyamid, PA, PA6, PA66,
            PA12, POM, PP, PE, PC, PBT, PET, PPS, PEEK, PVC, ABS, GRP, GFK, CFK, rubber, gummi, wood, holz]
    patterns: ['(pa(6|66|6\.6|12)?|pom|pp|pbt|pps|peek)((gf|cf)\d\d)?']
  titanium: {family: other, names: [titan, Ti-6Al-4V, TiAl6V4, titanium grade 5, titanium grade 2]}
  magnesium: {family: other, names: [AZ91]}
  nickel alloy: {family: other, names: [inconel, inconel 718, inconel 625, monel, hastelloy]}
  ceramic: {family: other, names: [keramik, alumina, zirconia, silicon carbide, glass]}
  hard chrome:
    surface: hard_chrome
    plated: true
    rank: 4
    names: [hard chromium, hard chromed, chrome, chromium, chromed, hartchrom, hartverchromt, hartverchromter, hartverchromte, verchromt, verchromter]
  hard anodised aluminium:
    surface: hard_anodised
    family: aluminium
    plated: true
    rank: 4
    names: [hard anodised, hard anodized, hard anodized aluminum, hard coat anodised, hard coat anodized, harteloxiert,
            harteloxiertes, harteloxal, hartanodisiert]
  zinc plated:
    {surface: zinc, plated: true, rank: 4, names: [zinc coated, zinc plating, galvanised, galvanized, verzinkt, verzinkter, BZP]}
  cadmium plated: {surface: cadmium, plated: true, rank: 4, names: [cadmium, kadmium, kadmiert]}
  nickel plated:
    {surface: nickel, plated: true, rank: 4, names: [nickel, electroless nickel, vernickelt, vernickelter, chemisch vernickelt]}
  tin-nickel plated: {surface: tin_nickel, plated: true, rank: 4, names: [tin nickel, zinn-nickel]}
  lead plated: {surface: lead, plated: true, rank: 4, names: [lead, verbleit]}
  phosphated:
    {surface: phosphated, plated: true, rusts: true, rank: 4, names: [phosphate, zinc phosphated, manganese phosphated, phosphatiert, phosphatierter]}
  titanium nitride: {surface: titanium_nitride, plated: true, rank: 4, names: [titannitrid]}
  tungsten carbide:
    {surface: tungsten_carbide, plated: true, rank: 4, names: [tungsten carbide flame plated, wolframkarbid, wolframcarbid]}
  sprayed stainless steel: {surface: sprayed_stainless, plated: true, rank: 4, names: [sprayed stainless]}

# Words that may stand beside a metal's name without changing it.
metal_words: [AISI, SAE, ASTM, DIN, EN, SUS, grade, type, alloy, base, shaft, pin, rod, bar, tube, housing, plate, plated, plating,
              coated, coating, ground, polished, turned, machined, drawn, bright, cold, rolled, forged, cast, casting, die, welded,
              pressed, hardened, unhardened, induction, through, quenched, tempered, normalised, annealed, soft, anodised, anodized,
              painted, bare, glass filled, reinforced, QT, and, with, on, of, welle, bolzen, gehäuse, geschliffen, poliert, gedreht,
              gehärtet, gehärteter, ungehärtet, induktivgehärtet, vergütet, eloxiert, blank, guss, druckguss, und, mit, aus]
