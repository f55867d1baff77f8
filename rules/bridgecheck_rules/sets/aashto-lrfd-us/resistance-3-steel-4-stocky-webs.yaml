topic: resistance
source: steel-programs
basis: secondary
ref: A6.3
title: Steel girders with compact or noncompact webs, by Appendix A6
when: resistance.kind == "steel"
for: [bending]
clauses:
  - id: steel.suits_a6.$bending
    title: Whether the section and the plan suit Appendix A6 in $bending
    ref: 6.10.6.2.3 and A6.1
    when: {sagging: not acts_with_slab, hogging: continuous}
    let:
      suits_the_section: >
        appendix_a6 == "use" and F_y <= 70 and λ_w[bending] < 5.7 * sqrt(E_steel / F_y)
        and run.steel[bending].flange_ratio >= 0.3 and min(M_y[bending].compression, M_y[bending].tension) > 0
      suits_the_plan: not applies(R) and largest(θ) <= 20
    value: suits_the_section and suits_the_plan

  - id: steel.a6.$bending
    title: Whether Appendix A6 gives the resistance in $bending
    ref: 6.10.6.2.3 and A6.1
    when: {sagging: not acts_with_slab, hogging: continuous}
    let:
      frames_in_line: >
        largest(θ) == 0 or not first(cross_frames, true) or (given(frame_layout) and frame_layout == "parallel")
    value: steel.suits_a6[bending] and frames_in_line
    warn:
      - when: steel.suits_a6[bending] and not frames_in_line and not given(frame_layout)
        message: >
          Appendix A6 would give this girder more resistance if its cross-frames run parallel to the supports. Say so in
          bridge.girders.cross_frame_layout.

  - id: steel.first_yield.$bending
    symbol: M_yt.$bending
    title: Moment at which the tension side yields in $bending
    ref: D6.2.3
    when: steel.a6[bending]
    unit: kip*ft
    let: {S_bars: {sagging: null, hogging: run.steel.bars_modulus}}
    units: {S_bars: {sagging: null, hogging: in^3}}
    value:
      sagging: M_y.sagging.tension
      hogging: min(M_y.hogging.tension, F_yrs * S_bars / 12) if applies(S_bars) else M_y.hogging.tension

  - id: steel.plastification.$bending.$flange
    symbol: R_p.$bending.$flange
    title: Web plastification factor of the $flange flange in $bending
    ref: A6.2
    for: [flange]
    when: steel.a6[bending]
    let:
      M_p: run.steel[bending].plastic_moment
      D_c: run.steel[bending].elastic_web
      D_cp: run.steel[bending].plastic_web
      M_yf: {compression: "M_y[bending].compression", tension: "M_yt[bending]"}
      M_least: min(M_y[bending].compression, M_yt[bending])
      λ_rw: 5.7 * sqrt(E_steel / F_y)
      λ_pw_Dcp: min(sqrt(E_steel / F_y) / (0.54 * M_p / (R_h * M_least) - 0.09)^2, λ_rw * D_cp / D_c)
    units: {M_p: kip*ft, D_c: in, D_cp: in, M_yf: kip*ft, M_least: kip*ft}
    rows:
      - when: 2 * D_cp / t_w <= λ_pw_Dcp
        λ_pw_Dc: λ_rw
        value: M_p / M_yf
        ref: A6.2.1
      - when: otherwise
        λ_pw_Dc: min(λ_pw_Dcp * D_c / D_cp, λ_rw)
        value: min(1 - (1 - R_h * M_yf / M_p) * (λ_w[bending] - λ_pw_Dc) / (λ_rw - λ_pw_Dc), 1) * M_p / M_yf
        ref: A6.2.2

  - id: steel.residual_yield.$bending
    symbol: F_yr.$bending
    title: Stress at the onset of yielding in the compression flange in $bending
    ref: A6.3.2
    when: steel.a6[bending]
    unit: ksi
    value: max(min(0.7 * F_y, R_h * F_y * M_yt[bending] / M_y[bending].compression), 0.5 * F_y)

  # The appendix prints moments. Each is divided here by S_xc = M_yc / F_y, so that sections along an unbraced
  # length can be compared.
  - id: steel.local_buckling.$bending
    title: Stress at which the compression flange buckles locally in $bending
    ref: A6.3.2
    when:
      sagging: not steel.top_flange_held and steel.a6.sagging
      hogging: continuous and steel.a6.hogging
    unit: ksi
    let:
      R_pc: R_p[bending].compression
      k_c: 0.76 if given(rolled_shape) else min(max(4 / sqrt(D_web / t_w), 0.35), 0.76)
      λ_f: run.steel[bending].flange_slenderness
      λ_pf: 0.38 * sqrt(E_steel / F_y)
      λ_rf: 0.95 * sqrt(E_steel * k_c / F_yr[bending])
    rows:
      - when: λ_f <= λ_pf
        value: R_pc * F_y
      - when: otherwise
        value: min(1 - (1 - F_yr[bending] / (R_pc * F_y)) * (λ_f - λ_pf) / (λ_rf - λ_pf), 1) * R_pc * F_y

  - id: steel.torsion_ratio.$bending
    title: J / (S_xc h) in $bending
    ref: A6.3.3
    when: steel.a6[bending]
    let:
      J: run.steel.torsion_constant
      h_o: run.steel.flange_distance
      S_xc: 12 * M_y[bending].compression / F_y
    units: {J: in^4, h_o: in, S_xc: in^3}
    value: J / (S_xc * h_o)

  - id: steel.elastic_buckling.$bending
    symbol: F_cr.$bending
    title: Elastic lateral-torsional buckling stress under a uniform $bending moment
    ref: Eq. A6.3.3-8
    when:
      sagging: not steel.top_flange_held and steel.a6.sagging
      hogging: continuous and steel.a6.hogging
    unit: ksi
    value: >
      pi^2 * E_steel / (L_b / r_t[bending])^2 * sqrt(1 + 0.078 * steel.torsion_ratio[bending] * (L_b / r_t[bending])^2)

  - id: steel.lateral_buckling.$bending
    title: Stress at which the girder buckles sideways under a uniform $bending moment
    ref: A6.3.3
    when:
      sagging: not steel.top_flange_held and steel.a6.sagging
      hogging: continuous and steel.a6.hogging
    unit: ksi
    let:
      R_pc: R_p[bending].compression
      twist: steel.torsion_ratio[bending]
      L_p: 1.0 * r_t[bending] * sqrt(E_steel / F_y)
      L_r: >
        1.95 * r_t[bending] * E_steel / F_yr[bending] * sqrt(twist)
        * sqrt(1 + sqrt(1 + 6.76 * (F_yr[bending] / E_steel / twist)^2))
    units: {L_p: in, L_r: in}
    rows:
      - when: L_b <= L_p
        value: R_pc * F_y
      - when: L_p < L_b <= L_r
        value: (1 - (1 - F_yr[bending] / (R_pc * F_y)) * (L_b - L_p) / (L_r - L_p)) * R_pc * F_y
      - when: otherwise
        value: F_cr[bending]
