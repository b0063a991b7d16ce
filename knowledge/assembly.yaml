# Corrections to the catalogue's shaft and housing limits, and tools for the bore.
assembly:
  # Taken off both the housing bore and the shaft, for each `per` above the reference temperature.
  thermal:
    housings: {aluminium: 0.1 %, copper: 0.05 %, zinc: 0.15 %}
    per: 100 K
    # The handbooks speak of a rise; we count it from the temperature at which sizes are measured.
    reference: 20 degC
    source: [DU 5.1, DP4 6.1, DX 7.2, HI-EX 6.2]
  free_running: {shaft: 0.025 mm, source: [DU 5, DP4 6]}
  fluid_film: {shaft: 0.1 %, source: [DU 4.5, DP4 5.5]}
  plating: {housing_per_thickness: 2, source: [DU 6.2, DP4 7.2, DX 9, HI-EX 8]}
  # The growth wanted in the bore, and how much larger than the fitted bore the tool must be.
  burnishing_tool:
    points: [[0.025 mm, 0.06 mm], [0.038 mm, 0.08 mm], [0.05 mm, 0.1 mm]]
    source: [DU 5.2, DP4 6.2]
  # With an H6 housing: how far under its nominal size the shaft is finished, for bores up to each size.
  h6_shafts:
    bores:
      - {up_to: 25 mm, least: 0.019 mm, most: 0.029 mm}
      - {up_to: 50 mm, least: 0.021 mm, most: 0.035 mm}
    source: [DU 5.2, DP4 6.2]

# The handbooks give their limit in HB. These equivalents for steel are the customary ones, rounded.
hardness:
  HRC: [[20, 226], [25, 253], [30, 286], [35, 327], [38, 353], [40, 371], [45, 421], [50, 481], [55, 560], [60, 654], [65, 739]]
  HV: [[100, 95], [238, 226], [372, 353], [513, 481], [697, 654], [832, 739]]
  source: ours
