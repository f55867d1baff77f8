# What can be said of a legal load that could not be rated in every limit state and girder.
topic: rating
source: mechanics
basis: statics
ref: MBE Eq. 6A.4.2.1-1
title: A rating that is not complete
when: not given(smallest(rating[legal]))
clauses:
  - id: rating.$legal.high
    title: Least known rating factor for $legal
    for: [legal]
    when: applies(rating[legal]) and not given(rating[legal])
    reason: The rating factor itself is known.
    let:
      flexure_interior: smallest(rating[legal].flexure.interior)
      flexure_exterior: smallest(rating[legal].flexure.exterior)
      shear_interior: smallest(rating[legal].shear.interior)
      shear_exterior: smallest(rating[legal].shear.exterior)
      service_interior: smallest(rating[legal].service.interior)
      service_exterior: smallest(rating[legal].service.exterior)
      known: >
        min(flexure_interior if given(flexure_interior) else highest_factor,
        flexure_exterior if given(flexure_exterior) else highest_factor,
        shear_interior if given(shear_interior) else highest_factor,
        shear_exterior if given(shear_exterior) else highest_factor,
        service_interior if given(service_interior) else highest_factor,
        service_exterior if given(service_exterior) else highest_factor)
    unless:
      - {when: known >= highest_factor, not_applicable: None is known.}
    value: known
    note: The rating factor is no higher, and may be lower.

  - id: carries.$legal
    title: $Legal at its full weight
    ref: MBE 6A.8
    source: civilpy-rating
    basis: secondary
    for: [legal]
    exception: true
    when: not given(rating[legal]) and given(rating[legal].high) and rating[legal].high < least_passing
    rates: legal
    require: least_passing <= rating[legal].high
    message: The owner must restrict the $legal. Its posting load is not known until the rest is rated.
