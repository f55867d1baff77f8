base:
  bridge: {type: other}
examples:
  - name: A culvert that is open though its record requires posting
    given: {inputs: {nbi_status: A, nbi_posting: 4, nbi_operating_method: "1", nbi_operating_rating: 19.9 t}}
    verdict: non_compliant
    clauses: {posting.required: fail, posting.low_rating: fail, posting.closure: pass, record.rated: pass}

  - name: A posting that is not in force, on a bridge that should be closed
    given: {inputs: {nbi_status: B, nbi_operating_method: "5", nbi_operating_rating: 2.6 t, nbi_inventory_rating: 3 t}}
    clauses: {posting.in_force: fail, posting.closure: fail, record.rated: fail, record.rating_order: fail}

  - name: An SNBI record that contradicts itself
    given:
      inputs: {snbi_status: PO, snbi_rating_method: LRFR, snbi_operating_factor: 0.09, snbi_inventory_factor: 0.9,
               snbi_legal_factor: 0.99}
    clauses: {posting.required: fail, posting.closure: fail, record.rating_order: fail}
    values: {screen.emergency_group: 1}

  - name: An inventory factor of 0.99 by LFR is outside the first group
    given: {inputs: {nbi_status: P, nbi_inventory_method: "1", nbi_inventory_rating: 32.1 t}}
    clauses: {posting.in_force: pass}
    values: {screen.emergency_group: 2}
