# NBI items under their numbers, such as nbi48 or ITEM_043B, as states export them. The cells show the units.
title: NBI items by number
format: nbi
header: '(nbi|item|nbi[ _]?item)[ _#]*0*{item}( *[-:] *[a-z]{{3}}.*| [a-z]{{5}}.*)?'
recognise:
  - [STRUCTURE_NUMBER_008]
  - [STRUCTURE_TYPE_043B]
  - [MAX_SPAN_LEN_MT_048]
fixed_width: null
units_vary: true
factors_as_tonnes: false

columns:
  FEATURES_DESC_006A: {pattern: '(nbi|item|nbi[ _]?item)[ _#]*0*6a?'}
  APPR_SPANS_046: {pattern: '(nbi|item|nbi[ _]?item)[ _#]*0*46([ _]near|[ _]far|( *[-:] *| )[a-z]{3}.*)?'}
