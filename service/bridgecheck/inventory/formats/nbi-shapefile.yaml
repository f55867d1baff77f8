# The NBI's column names as a shapefile keeps them: cut to ten letters, and numbered where they then clash.
title: US National Bridge Inventory, with a shapefile's names
format: nbi
header: '{ten_letters}_?'
recognise:
  - [STRUCTURE_NUMBER_008, DEGREES_SKEW_034]
  - [STRUCTURE_NUMBER_008, MAX_SPAN_LEN_MT_048]
  - [STRUCTURE_NUMBER_008, RECORD_TYPE_005A]
fixed_width: null

columns:
  # Which item has which number is sure only where the fourth shows that none was left out before the cut.
  STRUCTURE_FLARED_035: {pattern: STRUCTUR_1, beside: STRUCTUR_4}
  STRUCTURE_KIND_043A: {pattern: STRUCTUR_2, beside: STRUCTUR_4}
  STRUCTURE_TYPE_043B: {pattern: STRUCTUR_3, beside: STRUCTUR_4}
  STRUCTURE_LEN_MT_049: {pattern: STRUCTUR_4}
