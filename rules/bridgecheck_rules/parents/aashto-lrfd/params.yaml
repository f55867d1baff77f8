# What an overlay may change. A value with `printed_in` stands as a number or a range in those clauses.
params:
  # Units. US formulas take S, L, W and d_e in feet and section sizes in inches. SI ones take millimetres.
  long:
    means: unit of spans, spacings and widths of deck
    text: {us: ft, si: mm}
  short:
    means: unit of a section's sizes and of a strip's width
    text: {us: in, si: mm}
  beam_length:
    means: unit of length in loads and forces
    text: {us: ft, si: m}
  force:
    means: unit of force
    text: {us: kip, si: kN}
  moment:
    means: unit of moment
    text: {us: kip*ft, si: kN*m}
  line_load:
    means: unit of force per length
    text: {us: kip/ft, si: kN/m}
  moment_per_width:
    means: unit of moment per width of slab
    text: {us: kip*ft/ft, si: kN*m/m}
  pressure:
    means: unit of load per area
    text: {us: kip/ft^2, si: kPa}
  unit_weight:
    means: unit of weight per volume
    text: {us: kip/ft^3, si: kN/m^3}
  rigidity:
    means: unit of flexural rigidity
    text: {us: kip*ft^2, si: kN*m^2}
  stress:
    means: unit of stress
    text: {us: ksi, si: MPa}
  section_force:
    means: unit of force per width in a section's formulas
    text: {us: kip/in, si: N/mm}
  section_moment:
    means: unit of moment per width in a section's formulas
    text: {us: kip*in/in, si: N*mm/mm}
  steel:
    means: unit of steel area per width
    text: {us: in^2/ft, si: mm^2/m}
  foot:
    means: one foot in the unit of spans, as the edition rounds it
    value: {us: 1, si: 300}
    printed_in:
      06-multicell-boxes: [factor.moment.interior.one_lane*]
      17-deck: [deck.strip.overhang]
    as: [(foot / L)^0.35, d_e - foot]

  checks_strength:
    means: whether the girders' strength is under review, which asks of a bridge what a design must confirm
    value: {us: resistance_is_reviewed, si: false}

  # Lanes and loads (3.5.1, 3.6.1)
  hl93:
    means: name of the load model, with which the names of its trucks begin
    text: {us: HL-93, si: HL-93 SI}
  design_truck:
    means: name of the design truck
    text: $hl93 truck
  fatigue_truck:
    means: name of the fatigue truck
    text: $hl93 fatigue truck
  deflection_load:
    means: name of the load model for deflection
    text: {us: HL-93 deflection, si: HL-93 SI deflection}
  tandems_source:
    means: source of the two tandems at a pier
    text: {us: wbfl, si: lecture}
  tandems_basis:
    means: grade of that source for the two tandems
    text: secondary
  lane:
    means: width of a design lane, which is also the divisor of S in a girder's shear with two or more lanes loaded
    value: {us: 12, si: 3600}
    printed_in:
      01-general: [design_lanes.code, lane_width.code]
      03-beam-and-slab: [factor.shear.interior.multi_lane, factor.shear.exterior.multi_lane]
  two_narrow_lanes:
    means: narrowest roadway that has two design lanes
    value: {us: 20, si: 6000}
    printed_in: {01-general: [design_lanes.code]}
  loaded_width:
    means: width that a lane's load occupies
    value: {us: 10, si: 3000}
  gauge:
    means: distance between a truck's wheel lines
    value: {us: 6 ft, si: 1800 mm}
  wheel_clearance:
    means: least distance from a wheel to the edge of its lane
    value: {us: 2 ft, si: 600 mm}
  wheel_gap:
    means: least distance between the wheels of two trucks side by side
    value: {us: 4 ft, si: 1200 mm}
  tyre_length:
    means: length of a tyre's contact area
    value: {us: 10 in, si: 250 mm}
  tyre_width:
    means: width of a tyre's contact area
    value: {us: 20 in, si: 510 mm}
  pedestrians:
    means: pedestrian load on a sidewalk
    value: {us: 0.075, si: 3.6}
    printed_in: {14-loads: [pedestrian.pressure]}
  concrete_weight:
    means: unit weight of concrete
    value: {us: 0.150, si: 23.54}
  steel_weight:
    means: unit weight of steel
    value: {us: 0.490, si: 77.0}
  wearing_weight:
    means: unit weight of the wearing surface
    value: {us: 0.140, si: 22.07}

  # General conditions (4.6.2.2.1, 4.6.2.2.2d and e)
  general_overhang:
    means: largest roadway part of the overhang, d_e
    value: {us: 3.0, si: 910}
    printed_in: {02-girders: [limit.overhang]}
  steepest:
    means: largest skew that is in range, in degrees
    value: 89 if skew_over_60 == "cap" else 60
  braced:
    means: whether the rigid section sets a floor on the exterior girder
    value:
      us: material == "steel" and cross_frames
      si: cross_frames
  not_braced:
    means: why the rigid section sets no floor
    text:
      us: This edition asks for it only of steel girders with cross-frames or diaphragms.
      si: It is asked only of beam-and-slab bridges with cross-frames or diaphragms.
  reduced_for_skew:
    means: cross-sections whose moment is reduced by 1.05 − 0.25 tan θ
    value:
      us: '["spread_box", "multicell", "adjacent_box", "hinged_beam", "slab"]'
      si: '["spread_box", "multicell", "adjacent_box", "slab"]'
  one_lane_only:
    means: why a clause for two or more lanes does not apply
    text: The roadway has one design lane.
  past_widest:
    means: why the lever rule stands in for a formula
    text: Past the table's spacing the code prescribes the lever rule.
  other_curb_governs:
    means: ends the limit on d_e for the side whose curb is further inboard
    table:
      - when: given(d_e) and d_e < largest(d_e)
        not_applicable: The other curb is further out, and governs. On this side d_e is taken as no less than the table's least.
  no_interior_girder:
    means: ends a clause for an interior girder where there is none
    table:
      - {when: given(N_b) and N_b < 3, not_applicable: There is no interior girder.}

  # Concrete deck on steel, concrete or tee girders (types a, e and k)
  beam_spans:
    means: range of the span
    value: {us: 20 <= L <= 240, si: 6000 <= L <= 73000}
    printed_in: {03-beam-and-slab: [limit.span]}
  beam_slabs:
    means: range of the slab's thickness
    value: {us: 4.5 <= t_s <= 12, si: 110 <= t_s <= 300}
    printed_in: {03-beam-and-slab: [limit.deck_thickness]}
  beam_stiffnesses:
    means: range of K_g
    value: {us: 10000 <= K_g <= 7000000, si: 4e9 <= K_g <= 3e12}
    printed_in: {03-beam-and-slab: [limit.stiffness]}
  beam_curbs:
    means: range of d_e
    value: {us: d_e <= 5.5, si: -300 <= d_e <= 1700}
    printed_in: {03-beam-and-slab: [limit.curb_offset]}
  beam_least_curb:
    means: least d_e that the ratio e takes
    value: {us: -1.0, si: -300}
    printed_in: {03-beam-and-slab: [limit.curb_offset, exterior_ratio.moment, exterior_ratio.shear]}
    as: [d_e < beam_least_curb, "max(d_e, beam_least_curb)"]
  beam_closest:
    means: least girder spacing
    value: {us: 3.5, si: 1100}
    printed_in: {03-beam-and-slab: [limit.spacing]}
  beam_widest:
    means: largest girder spacing of the formulas and the skew corrections
    value: {us: 16, si: 4900}
    printed_in: {03-beam-and-slab: [limit.spacing, limit.skew_correction]}
  beam_moment_1:
    means: divisor of S in an interior girder's moment, one lane loaded
    value: {us: 14, si: 4300}
    printed_in: {03-beam-and-slab: [factor.moment.interior.one_lane*]}
  beam_moment_2:
    means: divisor of S in an interior girder's moment, two or more lanes loaded
    value: {us: 9.5, si: 2900}
    printed_in: {03-beam-and-slab: [factor.moment.interior.multi_lane*, factor.moment.exterior.multi_lane*]}
  beam_moment_e:
    means: divisor of d_e in the ratio e for moment
    value: {us: 9.1, si: 2800}
    printed_in: {03-beam-and-slab: [exterior_ratio.moment]}
  beam_shear_1:
    means: divisor of S in an interior girder's shear, one lane loaded
    value: {us: 25, si: 7600}
    printed_in: {03-beam-and-slab: [factor.shear.interior.one_lane]}
  beam_shear_2:
    means: divisor of S in the squared term of an interior girder's shear, two or more lanes loaded
    value: {us: 35, si: 10700}
    printed_in: {03-beam-and-slab: [factor.shear.interior.multi_lane, factor.shear.exterior.multi_lane]}
  beam_shear_e:
    means: divisor of d_e in the ratio e for shear
    value: {us: 10, si: 3000}
    printed_in: {03-beam-and-slab: [exterior_ratio.shear]}

  # Spread concrete boxes (types b and c)
  spread_spans:
    means: range of the span
    value: {us: 20 <= L <= 140, si: 6000 <= L <= 43000}
    printed_in: {04-spread-boxes: [limit.span]}
  spread_depths:
    means: range of a box's depth
    value: {us: 18 <= d <= 65, si: 450 <= d <= 1700}
    printed_in: {04-spread-boxes: [limit.depth]}
  spread_curbs:
    means: range of d_e
    value: {us: 0 <= d_e <= 4.5, si: 0 <= d_e <= 1400}
    printed_in: {04-spread-boxes: [limit.curb_offset]}
  spread_closest:
    means: least spacing of the boxes
    value: {us: 6, si: 1800}
    printed_in: {04-spread-boxes: [limit.spacing]}
  spread_widest:
    means: largest spacing of the formulas
    value: {us: 18, si: 5500}
    printed_in: {04-spread-boxes: [limit.spacing]}
  spread_widest_skewed:
    means: largest spacing of the skew correction for shear
    value: {us: 11.5, si: 3500}
    printed_in: {04-spread-boxes: [limit.skew_correction]}
  spread_moment_1:
    means: divisor of S in an interior box's moment, one lane loaded
    value: {us: 3.0, si: 910}
    printed_in: {04-spread-boxes: [factor.moment.interior.one_lane*]}
  spread_moment_2:
    means: divisor of S in an interior box's moment, two or more lanes loaded
    value: {us: 6.3, si: 1900}
    printed_in: {04-spread-boxes: [factor.moment.interior.multi_lane*]}
  spread_moment_e:
    means: divisor of d_e in the ratio e for moment
    value: {us: 28.5, si: 8700}
    printed_in: {04-spread-boxes: [exterior_ratio.moment]}
  spread_shear_1:
    means: divisor of S in an interior box's shear, one lane loaded
    value: {us: 10, si: 3050}
    printed_in: {04-spread-boxes: [factor.shear.interior.one_lane]}
  spread_shear_2:
    means: divisor of S in an interior box's shear, two or more lanes loaded
    value: {us: 7.4, si: 2250}
    printed_in: {04-spread-boxes: [factor.shear.interior.multi_lane]}
  spread_shear_e:
    means: divisor of d_e in the ratio e for shear
    value: {us: 10, si: 3050}
    printed_in: {04-spread-boxes: [exterior_ratio.shear]}

  # Multicell boxes (type d)
  multicell_source:
    means: source of the rules for multicell boxes
    text: {us: programs, si: tcvn}
  multicell_basis:
    means: grade of that source for multicell boxes
    text: secondary
  multicell_spans:
    means: range of the span
    value: {us: 60 <= L <= 240, si: 18000 <= L <= 73000}
    printed_in: {06-multicell-boxes: [limit.span]}
  multicell_depths:
    means: range of the box's depth
    value: {us: 35 <= d <= 110, si: 890 <= d <= 2800}
    printed_in: {06-multicell-boxes: [limit.depth]}
  multicell_curbs:
    means: range of d_e
    value: {us: -2 <= d_e <= 5, si: -600 <= d_e <= 1500}
    printed_in: {06-multicell-boxes: [limit.curb_offset]}
  multicell_closest:
    means: least web spacing
    value: {us: 7, si: 2100}
    printed_in: {06-multicell-boxes: [limit.spacing]}
  multicell_widest:
    means: largest web spacing of the formulas and the skew correction
    value: {us: 13, si: 4000}
    printed_in: {06-multicell-boxes: [limit.spacing, limit.skew_correction]}
  multicell_moment_1:
    means: divisor of S in an interior web's moment, one lane loaded
    value: {us: 3.6, si: 1100}
    printed_in: {06-multicell-boxes: [factor.moment.interior.one_lane*]}
  multicell_moment_2:
    means: divisor of S in an interior web's moment, two or more lanes loaded
    value: {us: 5.8, si: 430}
    printed_in: {06-multicell-boxes: [factor.moment.interior.multi_lane*]}
  multicell_exterior:
    means: divisor of W_e in an exterior web's moment
    value: {us: 14, si: 4300}
    printed_in: {06-multicell-boxes: [factor.moment.exterior.*]}
  multicell_shear_1:
    means: divisor of S in an interior web's shear, one lane loaded
    value: {us: 9.5, si: 2900}
    printed_in: {06-multicell-boxes: [factor.shear.interior.one_lane]}
  multicell_shear_2:
    means: divisor of S in an interior web's shear, two or more lanes loaded
    value: {us: 7.3, si: 2200}
    printed_in: {06-multicell-boxes: [factor.shear.interior.multi_lane]}
  multicell_shear_e:
    means: divisor of d_e in the ratio e for shear
    value: {us: 12.5, si: 3800}
    printed_in: {06-multicell-boxes: [factor.shear.exterior.multi_lane]}

  # Adjacent boxes (types f and g)
  adjacent_spans:
    means: range of the span
    value: {us: 20 <= L <= 120, si: 6000 <= L <= 37000}
    printed_in: {08-adjacent-boxes: [limit.span]}
  adjacent_widths:
    means: range of a beam's width
    value: {us: 35 <= b <= 60, si: 900 <= b <= 1500}
    printed_in: {08-adjacent-boxes: [limit.beam_width]}
  adjacent_depths:
    means: range of a beam's depth in the skew correction
    value: {us: 17 <= d <= 60, si: 430 <= d <= 1500}
    printed_in: {08-adjacent-boxes: [limit.skew_correction]}
  adjacent_inertias:
    means: range of I in the shear formulas
    value: {us: 40000 <= I <= 610000, si: 1.7e10 <= I <= 2.5e11}
    printed_in: {08-adjacent-boxes: [adjacent.shear_as_moment]}
  adjacent_torsions:
    means: range of J in the shear formulas
    value: {us: 25000 <= J <= 610000, si: 1.0e10 <= J <= 2.5e11}
    printed_in: {08-adjacent-boxes: [adjacent.shear_as_moment]}
  adjacent_curb:
    means: largest d_e
    value: {us: 2, si: 600}
    printed_in: {08-adjacent-boxes: [limit.curb_offset]}
  adjacent_wide:
    means: beam width above which shear is scaled, two or more lanes loaded
    value: {us: 48, si: 1200}
    printed_in: {08-adjacent-boxes: [factor.shear.interior.multi_lane, factor.shear.exterior.multi_lane]}
  adjacent_moment_1:
    means: multiplier of L in an interior beam's moment, one lane loaded
    value: {us: 33.3, si: 2.8}
    printed_in: {09-joined-boxes: [factor.moment.interior.one_lane*]}
  adjacent_moment_2:
    means: divisor of b in an interior beam's moment, two or more lanes loaded
    value: {us: 305, si: 7600}
    printed_in: {09-joined-boxes: [factor.moment.interior.multi_lane*]}
  adjacent_moment_e1:
    means: divisor of d_e in the ratio e for moment, one lane loaded
    value: {us: 30, si: 9100}
    printed_in: {08-adjacent-boxes: [factor.moment.exterior.one_lane*]}
  adjacent_moment_e2:
    means: divisor of d_e in the ratio e for moment, two or more lanes loaded
    value: {us: 25, si: 7600}
    printed_in: {08-adjacent-boxes: [factor.moment.exterior.multi_lane*]}
  adjacent_shear_1:
    means: term in b and L of an interior beam's shear, one lane loaded
    value: {us: (b / (130 * L))^0.15, si: 0.70 * (b / L)^0.15}
    printed_in: {08-adjacent-boxes: [factor.shear.interior.one_lane]}
  adjacent_shear_2:
    means: divisor of b in an interior beam's shear, two or more lanes loaded
    value: {us: 156, si: 4000}
    printed_in: {08-adjacent-boxes: [factor.shear.interior.multi_lane]}
  adjacent_shear_e1:
    means: divisor of d_e in the ratio e for shear, one lane loaded
    value: {us: 20, si: 6100}
    printed_in: {08-adjacent-boxes: [factor.shear.exterior.one_lane]}
  adjacent_shear_e2:
    means: divisor under the root in the ratio e for shear, two or more lanes loaded
    value: {us: 40, si: 12200}
    printed_in: {08-adjacent-boxes: [factor.shear.exterior.multi_lane]}
  adjacent_shear_e2_offset:
    means: length taken off d_e + b under that root
    value: {us: 2, si: 610}
    printed_in: {08-adjacent-boxes: [factor.shear.exterior.multi_lane]}
    as: [d_e + b / 12 - adjacent_shear_e2_offset, d_e + b - adjacent_shear_e2_offset]

  # Slab and deck strips (4.6.2.1, 4.6.2.3)
  strip_shortest:
    means: span at or below which the code sends a slab to the deck strips
    value: {us: 15, si: 4600}
    printed_in: {15-slab-strips: [strip.one_lane]}
  strip_longest:
    means: largest L_1, and largest W_1 with several lanes loaded
    value: {us: 60, si: 18000}
    printed_in: {15-slab-strips: [strip.one_lane, strip.multi_lane]}
  strip_widest_1:
    means: largest W_1 with one lane loaded
    value: {us: 30, si: 9000}
    printed_in: {15-slab-strips: [strip.one_lane]}
  strip_1_base:
    means: constant in the strip's width, one lane loaded
    value: {us: 10, si: 250}
    printed_in: {15-slab-strips: [strip.one_lane]}
  strip_1_slope:
    means: multiplier of √(L_1 W_1) in the strip's width, one lane loaded
    value: {us: 5, si: 0.42}
    printed_in: {15-slab-strips: [strip.one_lane]}
  strip_2_base:
    means: constant in the strip's width, several lanes loaded
    value: {us: 84, si: 2100}
    printed_in: {15-slab-strips: [strip.multi_lane]}
  strip_2_slope:
    means: multiplier of √(L_1 W_1) in the strip's width, several lanes loaded
    value: {us: 1.44, si: 0.12}
    printed_in: {15-slab-strips: [strip.multi_lane]}
  edge_margin:
    means: width that an edge strip adds inside the barrier's face
    value: {us: 12, si: 300}
    printed_in: {15-slab-strips: [strip.edge]}
  edge_widest:
    means: largest width of an edge strip
    value: {us: 72, si: 1800}
    printed_in: {15-slab-strips: [strip.edge]}
  deck_sagging_base:
    means: constant in a deck strip's width for positive moment
    value: {us: 26, si: 660}
    printed_in: {17-deck: [deck.strip.positive]}
  deck_sagging_slope:
    means: multiplier of the deck's span in that width for positive moment
    value: {us: 6.6, si: 0.55}
    printed_in: {17-deck: [deck.strip.positive]}
  deck_hogging_base:
    means: constant in a deck strip's width for negative moment
    value: {us: 48, si: 1220}
    printed_in: {17-deck: [deck.strip.negative]}
  deck_hogging_slope:
    means: multiplier of the deck's span in that width for negative moment
    value: {us: 3.0, si: 0.25}
    printed_in: {17-deck: [deck.strip.negative]}
  deck_overhang_base:
    means: constant in the width of an overhang's strip
    value: {us: 45, si: 1140}
    printed_in: {17-deck: [deck.strip.overhang]}
  deck_overhang_slope:
    means: multiplier of X in the width of an overhang's strip
    value: {us: 10, si: 0.833}
    printed_in: {17-deck: [deck.strip.overhang]}

  # Concrete sections and detailing. The SI values of the first four are the US constants, converted.
  block_from:
    means: concrete strength above which β_1 falls
    value: {us: 4, si: 28}
    printed_in: {16-slab-section: [slab.flexure_limit]}
  block_step:
    means: rise in concrete strength for which β_1 falls by 0.05
    value: {us: 1, si: 7}
    printed_in: {16-slab-section: [slab.flexure_limit]}
  rupture:
    means: multiplier of √f'c in the modulus of rupture
    value: {us: 0.24, si: 0.97}
    printed_in: {16-slab-section: ["*slab.steel.interior*", "*slab.steel.edge*"]}
  shear_term:
    means: multiplier of β √f'c in the concrete's shear resistance
    value: {us: 0.0316, si: 0.083}
    printed_in: {16-slab-section: [slab.shear_resistance*]}
  aci_shear_term:
    means: multiplier of √f'c in ACI's shear resistance of concrete
    value: {us: 0.0647, si: 0.17}
    printed_in: {16-slab-section: [slab.shear_resistance*]}
  voided_or_prestressed:
    means: ends a section rule that is for a solid slab of reinforced concrete
    table:
      - when: type == "voided_slab" or (given(material) and material == "prestressed_concrete")
        not_covered: The section rules here are for a solid slab of reinforced concrete.
  shallow_slab:
    means: thickness from which a slab without stirrups may not take β = 2.0
    value: {us: 16, si: 400}
    printed_in: {16-slab-section: [slab.deep_section]}
  distribution_along:
    means: numerator of the percentage of distribution steel, main steel along the traffic
    value: {us: 100, si: 1750}
    printed_in: {16-slab-section: [slab.steel.distribution]}
    as: [distribution_along / sqrt(L)]
  distribution_across:
    means: numerator of the percentage of distribution steel, main steel across the traffic
    value: {us: 220, si: 3840}
    printed_in: {17-deck: [deck.distribution_steel]}
  depth_allowance:
    means: length added to the span in a slab's traditional least depth
    value: {us: 10, si: 3000}
    printed_in: {16-slab-section: [slab.min_depth]}
  thinnest_continuous:
    means: floor on a continuous slab's traditional least depth
    value: {us: 0.54, si: 165}
    printed_in: {16-slab-section: [slab.min_depth]}
  deck_thinnest:
    means: least thickness of a concrete deck
    value: {us: 7, si: 175}
    printed_in: {18-detailing: [deck.min_thickness]}
  overhang_thinnest:
    means: least thickness of a deck overhang
    value: {us: 8, si: 200}
    printed_in: {17-deck: [deck.overhang_thickness]}
  overhang_side_posts:
    means: least thickness of an overhang with side-mounted posts
    value: {us: 12, si: 300}
    printed_in: {17-deck: [deck.overhang_thickness]}
  bars_widest:
    means: largest spacing of bars
    value: {us: 18, si: 450}
    printed_in: {18-detailing: [bars.spacing, bars.edge_spacing, bars.secondary_spacing]}
  cover_soffit:
    means: least cover to a slab's bottom steel in ordinary exposure
    value: {us: 1.0, si: 25}
    printed_in: {18-detailing: [cover.bottom]}
  cover_beam:
    means: least cover to the main bars of a beam in interior exposure
    value: {us: 1.5, si: 40}
  cover_exterior:
    means: least cover to the main bars of a beam in the open air
    value: {us: 2.0, si: 50}
  cover_worn:
    means: least cover to a deck surface that studs or chains wear
    value: {us: 2.5, si: 60}
    printed_in: {18-detailing: [cover.top]}
  cover_earth:
    means: least cover to concrete cast against earth
    value: {us: 3.0, si: 75}
    printed_in: {18-detailing: [cover.bottom]}
  cover_salt_water:
    means: least cover to concrete exposed to salt water
    value: {us: 4.0, si: 100}
    printed_in: {18-detailing: [cover.bottom]}
  largest_listed_bar:
    means: diameter of the largest bar for which the cover of a soffit or an interior beam is listed
    value: {us: 1.41, si: 36}
    printed_in: {18-detailing: [cover.bottom]}

# No clause here reads these. An overlay in the first language may.
first_language:
  no_void:
    - when: given(t_w) and given(t_f) and given(b) and given(d) and shape == "box" and (2 * t_w >= b or 2 * t_f >= d)
      not_covered: The walls leave no void in the box. Check their thickness, or give the shape as solid.
  inches: {us: "12 * ", si: ""}
  to_long: {us: " / 12", si: ""}
  one_lane:
    - {lanes: one_lane, at: "", length: L, only: null, case: one lane}
    - {lanes: one_lane, at: .pier, length: L_pier, only: L_pier > 0, case: "one lane, at a pier"}
  multi_lane:
    - {lanes: multi_lane, at: "", length: L, only: N_L >= 2, case: several lanes}
    - {lanes: multi_lane, at: .pier, length: L_pier, only: L_pier > 0 and N_L >= 2, case: "several lanes, at a pier"}
  shear_lanes:
    - {lanes: one_lane, only: null, case: one lane}
    - {lanes: multi_lane, only: N_L >= 2, case: several lanes}
  places:
    - {at: "", length: L, only: null, where: ""}
    - {at: .pier, length: L_pier, only: L_pier > 0, where: " at a pier"}
  actions:
    - {effect: moment, at: "", peak: moment, pier: "", only: null, unit: $moment, per_width: $moment_per_width, action: moment}
    - {effect: shear, at: "", peak: shear_end, pier: "", only: null, unit: $force, per_width: $line_load, action: end shear}
    - {effect: moment, at: .pier, peak: moment_pier, pier: _pier, only: L_pier > 0, unit: $moment, per_width: $moment_per_width, action: moment at a pier}
    - {effect: shear, at: .pier, peak: shear_pier, pier: _pier, only: L_pier > 0, unit: $force, per_width: $line_load, action: shear at a pier}
  analyses:
    - {side: "", by: ""}
    - {side: refined., by: ", by refined analysis"}
