topic: rating
source: pgsuper-rating
basis: secondary
ref: MBE 6A.4.5
title: Permit truck
when: applies(permit_truck)
clauses:
  - id: weight.permit
    title: Weight of the permit truck
    source: mechanics
    basis: statics
    unit: kip
    value: convert(sum(field(permit_truck, "axles")), "kN", "kip")

  - id: load_factor.routine
    title: Load factor on a routine permit
    ref: MBE Table 6A.4.5.4.2a-1
    when: permit_kind == "routine"
    reason: The permit is for a limited number of trips.
    let:
      GVW: weight.permit
      AL: convert(sum(field(permit_truck, "gaps")), "m", "ft")
    units: {GVW: kip, AL: ft}
    rows:
      - {when: GVW <= 2 * AL, γ_100: 1.30, γ_1000: 1.35, γ_5000: 1.40}
      - {when: 2 * AL < GVW <= 3 * AL, γ_100: 1.20, γ_1000: 1.25, γ_5000: 1.35}
      - {when: otherwise, γ_100: 1.15, γ_1000: 1.20, γ_5000: 1.30}
    value: >
      γ_100 + (γ_1000 - γ_100) * (ADTT - 100) / (1000 - 100) if ADTT <= 1000
      else γ_1000 + (γ_5000 - γ_1000) * (ADTT - 1000) / (5000 - 1000)

  - id: load_factor.permit
    title: Load factor on the permit truck
    ref: MBE Table 6A.4.5.4.2a-1
    rows:
      - {when: permit_kind == "routine", value: load_factor.routine}
      - {when: permit_kind == "escorted", value: 1.10, note: The truck is alone on the bridge.}
      - {when: permit_kind == "single_trip", value: 1.20}
      - {when: permit_kind == "multiple_trip", value: 1.40, note: That is for fewer than 100 trips.}

  - id: service_factor.permit
    title: Service load factor on the permit truck
    ref: MBE Table 6A.4.2.2-1
    when: optional_service == "rate"
    reason: The option optional_service leaves it out.
    rows:
      - {when: resistance.kind == "steel", value: 1.00, source: rating-programs, note: "Service II, which is optional."}
      - {when: otherwise, value: 1.00, source: recalled-manual, basis: unverified, note: "Service I, which is optional."}

  - id: allowance.permit
    title: Dynamic allowance on the permit truck
    ref: MBE 6A.4.5.5
    value: 0 if permit_crawls else IM

  - id: run.permit
    title: The permit truck on each girder's line
    ref: MBE 6A.4.5.2 and 6A.4.5.4.1
    source: rating-programs
    solver: girder_live_load
    let: {alone: permit_kind == "escorted"}
    rows:
      - {when: alone, lane: load_model("Rating truck")}
      - {when: not alone and largest(L) < 200, lane: load_model("Permit in traffic")}
      - {when: not alone and 200 <= largest(L) <= 300, lane: load_model("Permit in traffic on a long span")}
      - {when: not alone and largest(L) > 300, not_covered: The manual's lane load beside a permit stops at spans of 300 ft.}
    unless:
      - when: controlling_factor < least_passing
        not_covered: >
          The permit factors presume a bridge that carries the legal loads, and this one does not. Issue no permit on
          this rating.
    with:
      sections: run.sections.layout
      model: lane
      vehicle: permit_truck
      allowance: allowance.permit
      exterior_uniform_factor: edge_lane_load

  - id: live.permit.$action
    title: $Action from the permit truck on the girder
    ref: MBE 6A.4.5.4.2a and 6A.4.5.4.2b
    source: rating-programs
    for: [action]
    unit: {shear: kip, others: kip*ft}
    let: {one_lane: "run.permit[action]"}
    units: {one_lane: {shear: kip, others: kip*ft}}
    rows:
      - when: permit_kind == "routine"
        lanes: {shear: g_V, others: "g_M[action]"}
      - when: permit_kind != "routine"
        lanes: {shear: g_V_one, others: "g_M_one[action]"}
        note: One lane, without multiple presence.
    value: lanes * one_lane

  - id: live.permit.service.$bending
    title: $Bending moment from the permit truck on the girder in service
    ref: MBE C6A.6.4.2.2
    source: rating-programs
    for: [bending]
    unit: kip*ft
    let: {one_lane: "run.permit[bending]"}
    units: {one_lane: kip*ft}
    value: (g_M_one[bending] if permit_kind == "escorted" else g_M[bending]) * one_lane
    note: Only an escorted truck takes one lane.

  - id: reserve.permit.$bending
    title: Service II $bending moment that is left for the permit truck
    ref: MBE 6A.6.4.2.2
    source: rating-programs
    for: [bending]
    when: resistance.kind == "steel"
    unit: kip*ft
    value: reserve.service[bending]

  - id: reserve.permit.$bending
    title: Service I $bending moment that is left for the permit truck
    ref: MBE 6A.5.4.2.2b
    source: recalled-manual
    basis: unverified
    for: [bending]
    when: resistance.kind != "steel" and applies(M_n[bending])
    unit: kip*ft
    let:
      has_strands: {sagging: resistance.kind == "prestressed", hogging: false}
      A_t: A_ps if has_strands else A_s[bending]
      f_R: 0.9 * (f_py if has_strands else first(f_y[bending], 0))
      d_t: d_p if has_strands else first(d_s[bending], h_c)
      b_c: {sagging: b_slab if concrete.with_slab else b_v, hogging: b_v}
      # Strands strain with the cracked section only past their prestress.
      n_t: >
        (E_p * f_R / max(f_R - f_pe, 1) if has_strands else E_bar) / (1820 * sqrt(least(f_cg, f_cd)))
      ρn: n_t * A_t / (b_c * d_t)
      k_d: (sqrt(2 * ρn + ρn^2) - ρn) * d_t
      M_D: {sagging: M_DC1 + M_DC2 + M_DW, hogging: -(M_DC1 + M_DC2 + M_DW)}
    units: {A_t: in^2, f_R: ksi, d_t: in, b_c: in, k_d: in, M_D: kip*ft}
    value: A_t * f_R * (d_t - k_d / 3) / 12 - M_D
    note: The steel of the cracked section may reach 0.9 of its yield strength. Bars beside strands are not counted.

  - id: carries.$permitted
    title: $Permitted
    for: [permitted]
    rates: permit
    require: 1 <= rating[permitted]
    message: The owner must refuse this permit. That is no reason to post the bridge.
