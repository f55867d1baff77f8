# A failure here is a question for the owner, and no proof of a fault in the bridge.
topic: record
source: coding-guide
basis: primary
clauses:
  - id: record.status
    symbol: status
    title: Posting status
    ref: Item 41, or SNBI B.PS.01
    value: first(nbi_status, snbi_status)

  - id: record.method
    symbol: method
    title: Method of the operating rating
    ref: Item 63, or SNBI B.LR.04
    value: first(nbi_operating_method, snbi_rating_method)

  - id: posting.required
    title: Posting where the record requires it
    ref: Items 41 and 70
    when: status == "A" and given(nbi_posting)
    reason: The bridge is not recorded as open without restriction, or the record does not say whether it needs posting.
    require: 5 <= nbi_posting
    message: >
      The bridge is open and not posted, but its own record says that it does not carry the state's legal loads: item 70
      is {nbi_posting}, and anything under 5 requires posting.

  - id: posting.required
    title: Posting where the record requires it
    ref: SNBI B.LR.07 and B.PS.01
    source: snbi-checks
    basis: secondary
    when: status in ["PO", "TO", "SO"] and given(snbi_legal_factor)
    reason: The bridge is not recorded as open without restriction, or the record does not say whether it needs posting.
    require: 1 <= snbi_legal_factor
    message: >
      The bridge is open and not posted, but its own record gives a legal load a rating factor of {snbi_legal_factor}, and
      anything under 1 requires posting.

  - id: posting.in_force
    title: A posting that is needed is in force
    ref: Item 41, or SNBI B.PS.01
    let: {in_force: 'status in ["P", "PP", "TP", "SP"]'}
    when: status in ["B", "P", "PP", "TP", "SP", "PA", "TA", "SA", "PD", "TD", "SD", "PM", "TM", "SM"]
    reason: The status calls for no posting.
    require: in_force
    message: The record's status is {status}, so the bridge is open though the posting that it needs is not in force.

  - id: posting.closure
    title: Enough capacity to stay open
    ref: Item 64
    when: status in ["A", "B", "P", "R"] and not given(nbi_temporary) and given(nbi_operating_rating)
    reason: The bridge is closed, temporary or shored, or has no rating.
    require: 2.7 <= nbi_operating_rating
    unit: t
    message: >
      The bridge is open with an operating rating of {nbi_operating_rating}, and one that cannot carry 2.7 t must be closed.
      If that figure is a rating factor, record it as that many times $rated_tonnes t.

  - id: posting.closure
    title: Enough capacity to stay open
    ref: SNBI B.LR.06 and B.PS.01
    source: snbi-checks
    basis: secondary
    when: not given(nbi_operating_rating) and status not in ["C", "N", "G", "K"] and given(snbi_operating_factor)
    reason: The bridge is closed, temporary or shored, or has no rating.
    require: 0.1 <= snbi_operating_factor
    message: The bridge is open with an operating factor of {snbi_operating_factor}, and one under 0.1 must be closed.

  - id: record.rating
    symbol: W_op
    title: Operating rating, with a factor as that many MS18 trucks
    ref: Item 64, or SNBI B.LR.06
    unit: t
    when: given(nbi_operating_rating) or given(snbi_operating_factor)
    reason: The record has no operating rating.
    value: first(nbi_operating_rating, snbi_operating_factor * rated_tonnes)

  - id: posting.low_rating
    title: Posting where the rating is very low
    ref: FHWA's inspection programme metric 14
    source: recalled
    basis: unverified
    when: status in ["A", "PO"] and not given(nbi_temporary) and given(W_op) and 2.7 <= W_op < rated_tonnes
    reason: The bridge is restricted or temporary, or its rating is not a low one on which it could stay open.
    require: low_tonnes <= W_op
    unit: t
    message: The bridge is open and not posted with an operating rating of {W_op}, which is under $low_tonnes t.

  - id: posting.under_design_load
    title: An unposted bridge carries its rating load
    ref: Item 64
    when: status in ["A", "PO"] and given(W_op)
    reason: The bridge is restricted, or has no rating.
    advise: rated_tonnes <= W_op
    unit: t
    message: The operating factor is under 1. That is no fault in itself, since the legal loads decide a posting.

  - id: record.rated
    title: The bridge has been rated
    ref: Item 63, or SNBI B.LR.04
    let: {is_rated: 'method not in ["5", "N"]'}
    require: is_rated
    message: The bridge has not been rated. Its method is {method}, which means that no analysis or evaluation was made.

  - id: record.rating_order
    title: The inventory rating is not above the operating rating
    ref: Items 64 and 66
    when: given(nbi_inventory_rating) and given(nbi_operating_rating)
    reason: The record does not have both ratings.
    require: nbi_inventory_rating <= nbi_operating_rating
    unit: t
    message: >
      The inventory rating of {nbi_inventory_rating} is above the operating rating of {nbi_operating_rating}, so one of
      them is wrong, or they are for different loads.

  - id: record.rating_order
    title: The inventory rating is not above the operating rating
    ref: SNBI B.LR.05 and B.LR.06
    source: snbi-checks
    basis: secondary
    when: not given(nbi_operating_rating) and given(snbi_inventory_factor) and given(snbi_operating_factor)
    reason: The record does not have both ratings.
    require: snbi_inventory_factor <= snbi_operating_factor
    message: >
      The inventory factor of {snbi_inventory_factor} is above the operating factor of {snbi_operating_factor}, so one of
      them is wrong.

  - id: record.inventory_rating
    symbol: W_inv
    title: Inventory rating, with a factor as that many MS18 trucks
    ref: Item 66, or SNBI B.LR.05
    unit: t
    when: given(nbi_inventory_rating) or given(snbi_inventory_factor)
    reason: The record has no inventory rating.
    value: first(nbi_inventory_rating, snbi_inventory_factor * rated_tonnes)

  - id: record.rating_gap
    title: The inventory rating is not next to nothing beside the operating rating
    ref: Items 64 and 66, or SNBI B.LR.05 and B.LR.06
    source: own
    basis: unverified
    when: given(W_op) and given(W_inv) and W_inv < 10 <= W_op
    reason: The record does not have an inventory rating under 10 t beside an operating rating of 10 t or more.
    require: 2.7 <= W_inv
    unit: t
    message: >
      The inventory rating of {W_inv} is next to nothing beside the operating rating of {W_op}. One of them is wrong, or a
      check that the operating rating leaves out governs.

  - id: screen.emergency_group
    title: FHWA's group for emergency vehicles
    ref: FHWA's memorandum of 3 November 2016
    source: txdot
    basis: secondary
    when: >
      (given(nbi_inventory_method) or given(snbi_rating_method))
      and (given(nbi_inventory_rating) or given(snbi_inventory_factor))
      and first(nbi_inventory_method, snbi_rating_method) in ["1", "6", "8", "LFR", "LRFR"]
    reason: The record has no inventory rating by LFR or LRFR.
    integer: true
    let:
      RF_inv: floor(100 * first(nbi_inventory_rating / rated_tonnes, snbi_inventory_factor) + 0.5) / 100
      RF_least: 0.9 if first(nbi_inventory_method, snbi_rating_method) in ["8", "LRFR"] else 1.0
    value: 1 if RF_inv >= RF_least else 2
    note: Group 1 may wait for its next rating. A bridge shown in group 2 may still be in group 1 by its rating for a Type 3.
