# FHWA's InfoBridge exports NBI items under their numbers, in US units, with labels in place of codes.
title: FHWA InfoBridge export
format: nbi
header: '{item} *- *[a-z].*'
recognise:
  - [STRUCTURE_NUMBER_008]
fixed_width: null
rounding: 0.066  # The NBI's tenths of a metre, rounded again to tenths of a foot.

columns:
  State name: {field: state, pattern: '1 *- *state name.*'}
  County name: {field: county, pattern: '3 *- *county name.*'}
  STATE_CODE_001: {pattern: '1 *- *state code.*'}
  DETOUR_KILOS_019: {unit: mi}
  MAX_SPAN_LEN_MT_048: {unit: ft}
  STRUCTURE_LEN_MT_049: {unit: ft}
  ROADWAY_WIDTH_MT_051: {unit: ft}
  DECK_WIDTH_MT_052: {unit: ft}
  OPERATING_RATING_064: {unit: ton, pattern: '64 *- *[a-z ]+(\(us tons\))?'}
  INVENTORY_RATING_066: {unit: ton, pattern: '66 *- *[a-z ]+(\(us tons\))?'}
  BRIDGE_CONDITION: {pattern: 'cat10 *- *[a-z].*'}
