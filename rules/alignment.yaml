- code: ALN-01
  name: misaligned
  when: {bearing.misalignment: {above: 0.02 mm}}
  severity: reject
  message: A misalignment of {bearing.misalignment} is above the 0.02 mm allowed, and loads the bearing's edge.
  remedy: Bore the housings in line, or stiffen the shaft.
  source: [DU 5.4, DP4 6.4, DX 7.4, HI-EX 6.4]
  examples:
    fires: {bearing.misalignment: 0.021 mm}
    silent: {bearing.misalignment: 20 um}
