# Shaft and housing materials by their everyday names and grades, in English and German.
# `surface` is a row of the a_M table, and `family` is what matters in a housing.
# Where a name holds several of these, the highest `rank` decides: 0 and 1 are general words,
# 2 (the default) a grade, 3 a heat treatment and 4 a coating. `patterns` match without case, spaces or hyphens.
metals:
  steel:
    {surface: carbon_steel, family: steel, rusts: true, rank: 0,
     names: [stahl, cast steel, stahlguss, stahlwelle, stahlbolzen, stahlgehäuse, GS-38, GS-45, GS-52, GS-60]}
  sheet steel:
    surface: carbon_steel
    family: steel
    rusts: true
    rank: 0
    names: [pressed steel, stamped steel, steel sheet, steel pressing, steel stamping, stahlblech, DC01, DC04, DD11]
  carbon steel:
    surface: carbon_steel
    family: steel
    rusts: true
    rank: 1
    names: [mild steel, plain steel, structural steel, free-cutting steel, silver steel, low carbon steel, medium carbon steel,
            kohlenstoffstahl, c-stahl, baustahl, automatenstahl, silberstahl, C45, Ck45, Cf53, S235, St37, EN8, 1045, 1018, A36,
            12L14, 11SMn30, 11SMnPb30, 080M40, 070M20, "1.0503", "1.1191", "1.0038", "1.0037", "1.1213", "1.0718",
            "1.0401", "1.0402", "1.0501", "1.0535", "1.0601", "1.0715", "1.0737", "1.1141", "1.1181", "1.1221", "1.0044",
            leaded steel, free-machining steel, unlegierter stahl, blankstahl, CRS, SS400, Q235, 1117, 1141, 1144, 1215,
            9SMn28, 9SMnPb28, 11SMnPb37, 230M07, 080A15, 070M55, ETG 88, ETG 100]
    patterns: ['c[kfm]?[1-6]\d[er]?', 's(235|275)(j[r02]c?)?', 'st(3[3-7]|4[24]|[5-7]0)2?', 'e(295|335|360)', '10[1-9]\d', 'en(1a|[389][a-dm]?)',
               's[1-5]\dc']
  carbon manganese steel:
    surface: carbon_manganese_steel
    family: steel
    rusts: true
    names: [S355, St52, 20MnV6, 28Mn6, "1.0570", "1.0577", E355, Q345, Q355, A572]
    patterns: ['s355(j[r02]c?|k2)?', 'st523?']
  alloy steel:
    surface: alloy_steel
    family: steel
    rusts: true
    names: [tool steel, bearing steel, chrome steel, chromoly, chrome-moly, legierter stahl, vergütungsstahl, werkzeugstahl, wälzlagerstahl,
            42CrMo4, 4140, 4130, 4340, 8620, 52100, 100Cr6, 16MnCr5, 34CrNiMo6, EN19, EN24, SCM440,
            "1.7225", "1.7131", "1.7147", "1.3505", "1.6582", "1.7218", "1.2379",
            "1.7227", "1.7139", "1.7220", "1.7035", "1.6580", "1.6587", "1.8159", "1.8519", "1.8550", "1.2210", "1.2842", "1.2343",
            spring steel, high speed steel, chromium steel, chrome-molybdenum, chromium-molybdenum, chrome-vanadium,
            federstahl, chromstahl, kugellagerstahl, HSS, D2, O1, A2 tool steel, 5120, 5140, 5150, 5160, 6150, 9310, EN31,
            708M40, 709M40, 817M40, 655M13, SCM415, SCM420, SCM435, SUJ2, GCr15, 40Cr, 42CrMo]
    patterns: ['\d{2,3}(cr|mn|ni)(cr|mn|ni|mo|al|v|s){0,3}\d{1,3}', '4[13][2-5]\d', 'en(16|19|24|36)[a-ct]?']
  martensitic stainless steel:
    surface: alloy_steel
    family: steel
    names: [martensitic, martensitic stainless, martensitisch, 410, 416, 420, 431, 440C, 440B, 440A, 440, 17-4PH, 17-4, 15-5PH,
            X20Cr13, X46Cr13, X17CrNi16-2, X90CrMoV18, X105CrMo17, X5CrNiCuNb16-4,
            "1.4006", "1.4021", "1.4028", "1.4034", "1.4057", "1.4104", "1.4112", "1.4122", "1.4125", "1.4542",
            "1.4005", "1.4035", "1.4313", "1.4418", "1.4545", 420J2, 420F, 630, X12Cr13, X12CrS13, X30Cr13, X14CrMoS17, X39CrMo17-1,
            X3CrNiMo13-4, X4CrNiMo16-5-1, hardened stainless, hardened stainless steel, stainless hardened,
            stainless steel hardened, gehärteter edelstahl, edelstahl gehärtet]
  # The a_M of 2 is for 7 to 10 % nickel and 17 to 20 % chromium, which these are not.
  ferritic or duplex stainless steel:
    surface: alloy_steel
    family: steel
    names: [ferritic, duplex, ferritic stainless, duplex stainless, super duplex, ferritisch, 409, 430, 430F, 2205, 2507, S31803,
            S32205, S32750, X6Cr17, X2CrNiMoN22-5-3, "1.4003", "1.4016", "1.4362", "1.4410", "1.4462", "1.4501"]
  highly alloyed stainless steel:
    {surface: alloy_steel, family: steel, names: [904L, 254 SMO, 310S, "1.4539", "1.4547", "1.4529", "1.4841"]}
  stainless steel:
    surface: austenitic_stainless
    family: steel
    rank: 1
    names: [stainless, SS, inox, edelstahl, rostfrei, rostfreier stahl, nichtrostender stahl, niro, VA, nirosta,
            edelstahlwelle, edelstahlbolzen, edelstahlgehäuse, VA-stahl]
  austenitic stainless steel:
    surface: austenitic_stainless
    family: steel
    names: [austenitic, austenitisch, 18/8, 18/10, A2, A4, V2A, V4A, 303, 304, 304L, 316, 316L, 316Ti, 321, X5CrNi18-10, X8CrNiS18-9,
            X5CrNiMo17-12-2, X2CrNiMo17-12-2, X6CrNiMoTi17-12-2, X2CrNi18-9, X10CrNi18-8, X6CrNiTi18-10, 301, 302, 347,
            S30300, S30400, S30403, S31600, S31603, CF8, CF8M, "1.4308", "1.4408",
            "1.4301", "1.4305", "1.4306", "1.4307", "1.4310", "1.4401", "1.4404", "1.4435", "1.4541", "1.4571"]
  case-hardened steel:
    surface: case_hardened_steel
    family: steel
    rusts: true
    rank: 3
    names: [case hardened, carburised, carburized, einsatzgehärtet, einsatzgehärteter, einsatzstahl, carbonitrided]
  nitrided steel:
    surface: nitrided_steel
    family: steel
    rusts: true
    rank: 3
    names: [nitrided, gas nitrided, plasma nitrided, ion nitrided, nitriert, nitrierter, gasnitriert, plasmanitriert, nitrierstahl]
  nitrocarburised steel:
    surface: nitrocarburised_steel
    family: steel
    rusts: true
    rank: 3
    names: [nitrocarburised, nitrocarburized, salt bath nitrocarburised, salt bath nitrocarburized, nitrocarburiert, tenifer, tufftride, QPQ,
            salt bath nitrided, melonite, teniferiert, nitrokarburiert, badnitriert, badnitrierter, salzbadnitriert]
  cast iron:
    surface: cast_iron
    family: iron
    rusts: true
    names: [iron, grey iron, gray iron, ductile iron, nodular iron, SG iron, grey cast iron, gray cast iron, gusseisen, grauguss,
            sphäroguss, GG25, GGG40, EN-GJL-250, EN-GJS-400, ductile cast iron, nodular cast iron, spheroidal graphite iron,
            malleable iron, malleable cast iron, temperguss, kugelgraphitguss, graugussgehäuse, 65-45-12, 80-55-06, FC250, FCD450]
    patterns: ['gg[gl]?\d\d', '(en)?gj[ls]\d{3,5}']
  aluminium:
    surface: aluminium
    family: aluminium
    names: [aluminum, alu, Al, light metal, light alloy, leichtmetall, aluminiumlegierung, aluguss, aluminiumguss, aluminiumdruckguss,
            6061-T6, 6082, 7075, A356, A380, ADC12, LM25, AlSi9Cu3, AlMgSi1, aludruckguss, alugehäuse,
            aluminiumgehäuse, 356-T6, A356-T6, A360, LM6, LM24, "3.1645", "3.2315", "3.3206", "3.3535", "3.3547", "3.4365"]
    patterns: ['(en)?(aw|aa)?(20[0-2]\d|5[0-7][058]\d|6[01][0-8]\d|70[0-7]\d)([th]\d{1,4})?', 'al((si|mg|cu|zn|mn)[\d.]{0,3}){1,4}',
               '(en)?ac4\d{4}']
  bronze:
    surface: bronze
    family: copper
    names: [brass, copper, copper alloy, gunmetal, aluminium bronze, aluminum bronze, phosphor bronze, messing, kupfer, rotguss,
            aluminiumbronze, CuSn8, CuZn37, Rg7, lead bronze, leaded bronze, tin bronze, manganese bronze, nickel bronze,
            nickel aluminium bronze, nickel aluminum bronze, copper nickel, cupronickel, nickel silver, beryllium copper,
            zinnbronze, bleibronze, Ms58, CW614N, CW617N, C36000, C93200, C95400, SAE 660, PB1, LG2]
    patterns: ['cu((sn|zn|al|ni|pb|fe|mn)\d{0,2}){1,4}']
  zinc alloy:
    family: zinc
    surface: zinc
    names: [zinc, zink, zamak, mazak, zamac, zamak 2, zamak 3, zamak 5, zinkdruckguss, zinklegierung, ZnAl4, ZnAl4Cu1, ZP3, ZP5, ZL0410]
  plastic:
    family: plastic
    names: [polymer, composite, nylon, polyamide, acetal, delrin, polypropylene, polycarbonate, kunststoff, polyamid, PA, PA6, PA66,
            PA12, POM, PP, PE, PC, PBT, PET, PPS, PEEK, PVC, ABS, GRP, GFK, CFK, rubber, gummi, wood, holz, POM-C, POM-H, PA6G, HDPE, UHMWPE,
            PE-UHMW, PTFE, PU, PUR, CFRP, polyethylene, polyurethane, thermoplastic, fibreglass, fiberglass, carbon fibre,
            carbon fiber, polyethylen, polypropylen, polyurethan, thermoplast, kunststoffgehäuse]
    patterns: ['(pa(6|66|6\.6|12)?|pom|pp|pbt|pps|peek)((gf|cf)\d\d)?']
  titanium: {family: other, names: [titan, Ti-6Al-4V, TiAl6V4, titanium grade 5, titanium grade 2, Ti grade 5, Ti grade 2, "3.7165"]}
  magnesium: {family: other, names: [AZ91, AZ91D, AZ31, AM50, AM60, magnesiumdruckguss]}
  nickel alloy: {family: other, names: [inconel, inconel 718, inconel 625, monel, hastelloy]}
  ceramic: {family: other, names: [keramik, alumina, zirconia, silicon carbide, silicon nitride, glass, glas, Al2O3]}
  hard chrome:
    surface: hard_chrome
    plated: true
    rank: 4
    names: [hard chromium, hard chromed, chrome, chromium, chromed, hartchrom, hartverchromt, hartverchromter, hartverchromte, verchromt, verchromter,
            maßhartverchromt]
  hard anodised aluminium:
    surface: hard_anodised
    family: aluminium
    plated: true
    rank: 4
    names: [hard anodised, hard anodized, hard anodized aluminum, hard coat anodised, hard coat anodized, harteloxiert,
            harteloxiertes, harteloxal, hartanodisiert]
  zinc plated:
    surface: zinc
    plated: true
    rank: 4
    names: [zinc coated, zinc plating, galvanised, galvanized, verzinkt, verzinkter, BZP, hot dip galvanised, hot dip galvanized,
            electrogalvanised, electrogalvanized, feuerverzinkt, galvanisch verzinkt, zinc-nickel, zink-nickel, ZnNi, zinc flake]
  cadmium plated: {surface: cadmium, plated: true, rank: 4, names: [cadmium, kadmium, kadmiert]}
  nickel plated:
    {surface: nickel, plated: true, rank: 4, names: [nickel, electroless nickel, vernickelt, vernickelter, chemisch vernickelt]}
  tin-nickel plated: {surface: tin_nickel, plated: true, rank: 4, names: [tin nickel, zinn-nickel]}
  lead plated: {surface: lead, plated: true, rank: 4, names: [lead plating, lead coated, verbleit]}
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
              gehärtet, gehärteter, ungehärtet, induktivgehärtet, vergütet, eloxiert, blank, guss, druckguss, und, mit, aus,
              piston rod, axle, spindle, stem, journal, collar, block, body, bracket, fabricated, weldment, forging, hard drawn,
              cold drawn, hot rolled, heat treated, pre-hardened, surface hardened, flame hardened, normalized, honed, lapped,
              precision, passivated, blackened, black oxide, TGP, HT, N, H900, H1025, H1075, H1150, kolbenstange, achse, zapfen,
              stange, rohr, geschweißt, schweißkonstruktion, geschmiedet, gezogen, kaltgezogen, induktiv, randschichtgehärtet,
              durchgehärtet, vergüteter, geschliffener, normalgeglüht, brüniert, passiviert, lackiert, werkstoff]
