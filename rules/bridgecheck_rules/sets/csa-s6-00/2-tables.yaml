# Every cell here is recalled. The validation page compares them with the grillage.
topic: distribution
source: recalled
basis: unverified
at: [span, pier]
clauses:
  - id: width.moment.exterior
    title: F for exterior moment $place, ULS and SLS
    ref: $ref_moment_table
    when: type != "shear_connected"
    within: $permitted
    unit: m
    governs: smallest
    rows:
      - {when: type == "slab_on_girder" and n <= 1, F: 3.30 if L_e <= 10 else 3.50 - 2 / L_e}
      - {when: type == "slab_on_girder" and n == 2, F: 6.50 if L_e <= 10 else 6.80 - 3 / L_e}
      - {when: type == "slab_on_girder" and n == 3, F: 8.30 if L_e <= 10 else 8.70 - 4 / L_e}
      - {when: type == "slab_on_girder" and n >= 4, F: 9.50 if L_e <= 10 else 10.00 - 5 / L_e}
      - {when: type != "slab_on_girder" and n <= 1, F: 3.80 + 0.04 * L_e if L_e <= 10 else 4.20}
      - {when: type != "slab_on_girder" and n == 2, F: 7.10}
      - {when: type != "slab_on_girder" and n == 3, F: 7.90 + 0.21 * L_e if L_e <= 10 else 10.80 - 8 / L_e}
      - {when: type != "slab_on_girder" and n >= 4, F: 10.10 + 0.26 * L_e if L_e <= 10 else 14.30 - 16 / L_e}
    units: {F: m}
    unless: $untabulated
    value: F if n <= 4 else F * n * R_L / 2.80

  - id: width.moment.interior
    title: F for interior moment $place, ULS and SLS
    ref: $ref_moment_table
    when: type != "shear_connected"
    within: $permitted
    unit: m
    governs: smallest
    rows:
      - {when: type == "slab_on_girder" and n <= 1, F: 3.30 + 0.05 * L_e if L_e <= 10 else 4.40 - 6 / L_e}
      - {when: type == "slab_on_girder" and n == 2, F: 4.80 + 0.10 * L_e if L_e <= 10 else 7.20 - 14 / L_e}
      - {when: type == "slab_on_girder" and n == 3, F: 6.70 + 0.08 * L_e if L_e <= 10 else 9.60 - 21 / L_e}
      - {when: type == "slab_on_girder" and n >= 4, F: 7.60 + 0.14 * L_e if L_e <= 10 else 11.20 - 22 / L_e}
      - {when: type != "slab_on_girder" and n <= 1, F: 4.00 + 0.04 * L_e if L_e <= 10 else 4.40}
      - {when: type != "slab_on_girder" and n == 2, F: 7.60 - 6 / L_e if L_e <= 10 else 7.30 - 3 / L_e}
      - {when: type != "slab_on_girder" and n == 3, F: 5.90 + 0.41 * L_e if L_e <= 10 else 10.80 - 8 / L_e}
      - {when: type != "slab_on_girder" and n >= 4, F: 7.40 + 0.56 * L_e if L_e <= 10 else 14.00 - 10 / L_e}
    units: {F: m}
    unless: $untabulated
    value: F if n <= 4 else F * n * R_L / 2.80

  - id: width.correction
    title: C_f in per cent $place, ULS and SLS
    ref: $ref_moment_table
    when: type != "shear_connected"
    within: $permitted
    governs: smallest
    rows:
      - {when: type == "slab_on_girder" and n <= 1, value: 5 - (15 if mu >= 0 else 12) / L_e}
      - {when: type == "slab_on_girder" and n >= 2, value: 10 - 25 / L_e}
      - {when: type != "slab_on_girder" and n <= 1, value: 16 - 36 / L_e}
      - {when: type != "slab_on_girder" and n == 2, value: 20 - 40 / L_e}
      - {when: type != "slab_on_girder" and n >= 3, value: 16 - 30 / L_e}
    unless: $untabulated

  - id: width.shear
    title: F for shear $place, ULS and SLS
    ref: Clause 5.7.1
    when: type != "shear_connected"
    within: $permitted
    unit: m
    governs: smallest
    rows:
      - {when: type == "slab_on_girder", F: "item([3.50, 6.10, 8.20, 9.50], min(n, 4)) * min(S / 2, 1)^0.25"}
      - {when: type == "voided_slab", F: "item([3.60, 6.30, 8.40, 9.80], min(n, 4)) * min(S / 2, 1)^0.25"}
      - {when: type == "slab" and n <= 1, F: 2.60 + 0.45 * sqrt(L_e)}
      - {when: type == "slab" and n == 2, F: 4.20 + 0.66 * sqrt(L_e)}
      - when: otherwise
        not_covered: >
          F for shear in a solid slab of three lanes or more is not known. Give inputs.F_shear from your copy,
          or a refined design to be checked against a solver.
    units: {F: m}
    unless: $untabulated
    value: F if n <= 4 else F * n * R_L / 2.80
    note: >
      The lists run from one lane to four. The reduction for girders or webs closer than 2 m is that of later
      editions, and can only raise the shear.

  - id: width.moment.exterior
    title: F_exterior $place, as supplied
    ref: $ref_tables
    source: own-copy
    basis: secondary
    exception: true
    when: given(F_exterior)
    within: $permitted
    unit: m
    value: F_exterior

  - id: width.moment.interior
    title: F_interior $place, as supplied
    ref: $ref_tables
    source: own-copy
    basis: secondary
    exception: true
    when: given(F_interior)
    within: $permitted
    unit: m
    value: F_interior

  - id: width.shear
    title: F_shear $place, as supplied
    ref: $ref_tables
    source: own-copy
    basis: secondary
    exception: true
    when: given(F_shear)
    within: $permitted
    unit: m
    value: F_shear

  - id: width.correction
    title: C_f $place, as supplied
    ref: $ref_tables
    source: own-copy
    basis: secondary
    exception: true
    when: given(C_f)
    within: $permitted
    value: C_f
