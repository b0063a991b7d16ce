# Other makers' metric size codes. They are not from GGB's handbooks, and give a size only.
#
# A code is compared in capitals, without spaces or hyphens: prefix, digits, suffix (regular expressions).
# `digits` names the sizes in the order written, each with its notation:
#   mm         two or three digits of millimetres      08, 20, 115
#   mm_down    the same, with any half dropped         04 for 4.5
#   decimal    the same, perhaps with a decimal        05.5, 16
#   tenths     three digits of tenths of a millimetre  055, 115
makers:
  - maker: SKF
    suffix: '([EMB](/?V[A-Z]\d+)?)?'
    codes:
      - {prefix: '(SKF)?PCM', form: bush, digits: {inside: mm, outside: mm_down, width: mm}}
      - {prefix: '(SKF)?PCMF', form: flanged_bush, digits: {inside: mm, outside: mm_down, width: decimal}}
      - {prefix: '(SKF)?PCMW', form: thrust_washer, digits: {inside: mm, outside: mm, thickness: decimal}}
  - maker: INA
    suffix: '(E\d\d[A-Z]{0,2}\d?)?'
    codes:
      - {prefix: '(INA)?EGB', form: bush, digits: {inside: mm, width: mm}}
      - {prefix: '(INA)?EGF', form: flanged_bush, digits: {inside: mm, width: tenths}}
      - {prefix: '(INA)?EGW', form: thrust_washer, digits: {inside: mm}}
  - maker: Permaglide
    suffix: '(P\d{2,3})?'
    codes:
      - {prefix: '(INA|KS)?(PERMAGLIDE)?PAP', form: bush, digits: {inside: mm, width: mm}}
      - {prefix: '(INA|KS)?(PERMAGLIDE)?PAF', form: flanged_bush, digits: {inside: mm, width: tenths}}
      - {prefix: '(INA|KS)?(PERMAGLIDE)?PAW', form: thrust_washer, digits: {inside: mm}}
