topic: screen
source: ratio
basis: statics
ref: Limits of the screen
clauses:
  - id: screen.design
    title: A design
    when: applies(has_design)
    reason: No design is submitted.
    not_covered: A screen checks no design. Leave the design out, or rate the bridge with aashto-mbe-lrfr.

  - id: rated.by_lrfr
    symbol: by_lrfr
    title: Whether the rating is a factor on HL-93
    ref: Item 63, or SNBI B.LR.04
    source: coding-guide
    basis: primary
    value: method in ["8", "LRFR"]

  - id: rated.coded_continuous
    symbol: coded_continuous
    title: Whether the record calls the spans continuous, even if there is only one
    ref: Item 43A, or SNBI B.SP.05
    source: coding-guide
    basis: primary
    value: (given(nbi_material) and nbi_material in ["2", "4", "6"]) or (given(snbi_continuity) and snbi_continuity != "1")

  - id: screen.operating_factor
    symbol: RF_op
    title: Operating factor that the screen starts from
    let:
      W: first(nbi_operating_rating, snbi_operating_factor * rated_tonnes)
      is_girders: >
        nbi_form in ["01", "02", "04", "05", "06", "22"] if given(nbi_form)
        else (given(snbi_section) and not given(bridge_type)) or bridge_type != "other"
      has_approaches: >
        nbi_approach_spans > 0 if given(nbi_form) or given(nbi_approach_spans)
        else given(snbi_span_sets) and snbi_span_sets == "with approaches"
    units: {W: t}
    unless:
      - when: status in ["K", "G", "C", "N"]
        not_covered: It is not screened, since the bridge is closed or not yet open (status {status}).
      - when: given(nbi_temporary) or status in ["D", "E", "TO", "SO"]
        not_covered: It is not screened, since the bridge is shored or temporary, and its rating is not that of what stands.
      - when: status not in ["A", "PO"]
        not_covered: >
          It is not screened, since the bridge is posted or restricted, or should be (status {status}). The owner's own limits
          govern.
      - when: not is_girders
        not_covered: >
          It is not screened, since the ratio of load effects holds for slabs and girders, and not for a culvert, frame, arch,
          truss or floor beam.
      - when: material not in ["steel", "concrete", "prestressed_concrete"]
        not_covered: It is not screened, since the spans are neither steel nor concrete.
      - when: given(deck) and deck == "timber"
        not_covered: It is not screened, since a timber deck may govern the rating under one wheel.
      - when: method in ["5", "N"]
        not_covered: It is not screened, since it has not been rated, so its figure comes from no known analysis.
      - when: method in ["0", "4", "EJ", "LT"]
        not_covered: It is not screened, since a rating by judgement or a load test comes from no known analysis.
      - when: method == "3"
        not_covered: It is not screened, since a rating by LRFR in tonnes (method 3) is tied to no known analysis and load.
      - when: method not in ["1", "2", "6", "7", "8", "LFR", "ASR", "LRFR"]
        not_covered: It is not screened, since a rating assigned from the design is tied to no known analysis and load.
      - when: W < 2.7 or (given(nbi_operating_rating) and W > 100)
        not_covered: It is not screened, since an operating rating of {W} is outside what an open bridge can record.
      - when: given(nbi_operating_rating) and method in ["6", "7", "8"] and W < 10
        not_covered: It is not screened, since under rating method {method} a rating of {W} may be a factor, and not tonnes.
      - when: not given(nbi_operating_rating) and snbi_operating_factor >= 10
        not_covered: It is not screened, since an operating factor of 10 or more may be a weight, and not a factor.
      - when: applies(record.rating_order) and not record.rating_order
        not_covered: It is not screened, since its inventory rating is above its operating rating.
      - when: applies(record.rating_gap) and not record.rating_gap
        not_covered: It is not screened, since its inventory rating is next to nothing beside its operating rating.
      - when: has_approaches
        not_covered: It is not screened, since its approach spans may be of another kind, and may govern the rating.
      - when: given(snbi_span_sets) and snbi_span_sets == "unlike"
        not_covered: It is not screened, since its spans or widenings are of several kinds, and any may govern the rating.
      - when: L_max < 6
        not_covered: It is not screened, since its longest span is {L_max}, and the screen starts at 6 m.
      - when: given(has_doubtful_spans) and has_doubtful_spans
        not_covered: It is not screened, since its spans disagree with its overall length, so it may have others.
      - when: L_max > convert(300, "ft", "m")
        not_covered: It is not screened, since its longest span is {L_max}, and the screen ends at 91.4 m.
      - when: not by_lrfr and L_max > convert(200, "ft", "m")
        not_covered: It is not screened, since its longest span is {L_max}, and a rating on HS20 is scaled only up to 60.9 m.
      - when: not by_lrfr and (coded_continuous or continuous)
        not_covered: >
          It is not screened, since it is continuous and rated on HS20. No bound is known for that which holds for every
          arrangement of spans.
    value: W / rated_tonnes

  - id: rated.any_beam
    symbol: any_beam
    title: Whether the bridge is more than simple spans of up to 200 ft
    when: RF_op > 0
    value: coded_continuous or continuous or L_max > convert(200, "ft", "m")

  - id: rated.at_ceiling
    symbol: at_ceiling
    title: Whether the rating may be a ceiling
    ref: Item 64
    value: RF_op * rated_tonnes >= ceiling_tonnes

  - id: rated.shortest_span
    symbol: L_0
    title: Shortest span that the record allows
    unit: m
    value: L_min if given(L_min) else 0

  - id: rated.lightest
    title: Least that the rated load may have been
    when: RF_op > 0
    rows:
      - {when: by_lrfr, value: load_model("HL-93")}
      - {when: not by_lrfr, value: load_model("Rating truck"), note: That is the HS20 truck alone.}

  - id: rated.heaviest
    title: Most that the rated load may have been
    when: RF_op > 0
    value: load_model("HL-93") if by_lrfr else load_model("HS20")
