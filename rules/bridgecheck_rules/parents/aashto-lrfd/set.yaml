id: aashto-lrfd
language: 2
abstract: true
title: AASHTO LRFD Bridge Design Specifications
version: "2"
standing: code
vehicles: [HL-93*]
covers:
  - Design lanes, multiple presence, and HL-93 forces and reactions per lane and per girder (3.6.1, 3.6.2)
  - >
    Distribution factors and their ranges for concrete decks on steel, concrete and tee girders, spread
    boxes, multicell boxes, adjacent boxes and hinged decks (4.6.2.2)
  - Moment and shear, interior and exterior, one lane and several, fatigue, skew, and each span and pier
  - The lever rule, the rules for three girders and the rigid-section floor
  - Slight curvature (4.6.1.2), nearly equal spacings, and sections that change along the bridge
  - Dead loads by stage, pedestrian load, Strength I forces and factored uplift
  - Live-load deflection beside its optional limit (2.5.2.6.2, 3.6.1.3.2)
  - Slab bridges, from the strips to the steel, shear resistance, bar spacing, cover and depth
  - Wheel-load moments in a deck between girders, where `bridge.deck.span` is given or the topic `deck_moments` is asked for
  - Deck strips, deck and overhang thickness, effective flange widths and depth ratios
  - Cover to the main bars of concrete girders
  - The pedestrian load on a footbridge, with its forces on the whole width and its deflection (`inputs.footbridge`)
  - A grillage, a shell model or an articulated plate where a limit is broken, curved decks and multicell boxes too
  - Lateral bending of steel flanges from curvature or staggered cross-frames, by the shell
leaves_out:
  - Timber, steel grid and orthotropic decks, timber girders and floor beams
  - The resistance of girders, and the design of a deck between girders
  - Service, fatigue and extreme limit states, crack control and bar development. Fatigue has its factors only.
  - Prestressed and voided slab sections, and shear reinforcement
  - The weight of cross-frames, stiffeners, forms and utilities, unless `bridge.dead_loads` holds it
  - Centrifugal force, and the extra uplift at an acute corner unless the shell runs
  - A footbridge's maintenance vehicle, vibration, Strength I forces and section
  - Owners' permit vehicles
readings:
  - passage: The specification itself was not available.
    reading: >
      Each clause cites its article and the program, manual or lecture in which it was read, and is
      `secondary`. What was only recalled is `unverified`. The lecture gives no article numbers, so those
      beside its rules are recalled.
  - passage: The 8th, 9th and 10th editions were not read, and no set is named for them.
    reading: >
      No change was seen to the formulas of 4.6.2.2 or the loads of 3.6, but that is agreement of results and no
      reading of those editions. WSDOT's library switches on them for bearings, concrete, bars and shear, and not for
      distribution factors or live loads. The US formulas reproduce TxDOT's 8th-edition sheet and Caltrans' Bridge
      Design Practice 6.2, and the loads give NSBA's 10th-edition reactions to 1.5%. One program shows the slab strips
      unchanged in the 8th. All of that is `secondary`.
  - passage: The 8th edition (2017) renumbers Section 5, and the references here are the earlier ones.
    reading: >
      Programs show 5.8.3.4 as 5.7.3.4, 5.14.4.1 as 5.12.2.1 and Table 5.12.3-1 as Table 5.10.1-1 (`secondary`). That
      5.10.8 became 5.10.6, and that this edition raised the Fatigue I and II load factors to 1.75 and 0.80, is recalled
      (`unverified`). No clause here uses a fatigue load factor. Check a slab's section against the edition that governs.
  - passage: The 10th edition is announced as revising Sections 3, 5 and 6 extensively.
    reading: >
      Those changes were not found, so take no verdict here as one under that edition. One small program has its shear
      correction for skew tapering from the obtuse support to 1.0 at midspan, the cap of 60° for moment alone, and the
      10° rule kept (`secondary`, on that one witness). Here the correction does not taper, which is the safe side.
  - passage: Adjacent beams have one set of formulas if they are joined well enough to act as a unit, and another if not.
    reading: >
      Transverse post-tensioning makes a unit of any but channels, and so does a deck slab on boxes or
      planks. A design must confirm that, as `inputs.acts_as_unit` does. To call any other beams a unit needs judgement.
  - passage: The tables stop at a largest girder spacing.
    reading: >
      Beyond it every girder takes the lever rule, with no factor e, and that is no failure. The skew
      correction for shear stops at its own spacing, so a skewed bridge past that is out of range.
  - passage: The skew corrections ask for four girders, and the factors have rules for three.
    reading: On a skew, three girders keep their moment factors with no reduction, and only shear is out of range.
  - passage: The shear correction is for the obtuse corner.
    reading: It is applied to every girder and support, as FHWA's prestressed example does.
  - passage: The supports' skews may differ.
    reading: Moment uses the smaller and shear the larger. See the options `unequal_skews` and `ten_degree_difference`.
  - passage: The general conditions allow 3 ft (910 mm) of roadway overhang, and the tables more.
    reading: Both are checked. See the option `roadway_overhang`.
  - passage: The tables have a least d_e, and a sidewalk can put one curb further inboard.
    reading: The range is checked where the curb is further out. On the other side d_e is taken as no less than that least.
  - passage: L is the span for positive moment and shear, and the mean of two spans for negative moment at a pier.
    reading: >
      So each face of a pier takes its own span's factor for shear, and the pier's reaction the larger of the
      two. Negative moment away from a pier takes the span's factor.
  - passage: Factors and forces vary along a continuous bridge.
    reading: >
      Each span and pier pairs its own factor with its own force. Within a span the peak of dead load is added
      to the peak of live load, which is never too low.
  - passage: Where the supports are not parallel, the girders differ in length.
    reading: The factors take L on the centre line, and each girder's forces are those of its own length.
  - passage: The formulas are for one spacing, and the code gives no figure for how far the spacings may differ.
    reading: >
      Each may be 10% from the mean, which is bridgecheck's own threshold. An interior girder then takes the
      mean of its two bays and an exterior one its own bay, as PGSuper does. Beyond it a refined analysis is run.
  - passage: The formulas have one K_g, and a plate girder's section changes along the span.
    reading: >
      K_g is its mean by length over the span, as in FHWA's steel example (NHI-04-041), and at a pier the same mean over the
      two spans. Each must be in the table's range. See the options `span_stiffness` and `pier_stiffness`.
  - passage: Slight curvature may be ignored for bending about the major axis and for shear.
    reading: >
      That is allowed for I-girders and tees, steel boxes and multicell boxes, with a warning of what the outer
      girder gains. No allowance is known for other cross-sections, so any radius puts them out of range.
  - passage: Permanent loads of and on the deck may be shared equally among the girders.
    reading: Barriers, sidewalks and surfacing are. Each girder carries its own width of slab.
  - passage: Precast girders that are made continuous carry themselves and the slab as simple spans.
    reading: >
      A design of Strength I forces in continuous prestressed girders must say whether they do, in
      `inputs.made_continuous`, and to say so of any other girder needs judgement. Without such a design it is
      assumed of prestressed girders, but a whole load given as `inputs.dc_interior` or `inputs.dc_exterior` has no
      stages, and acts on the finished beam line.
  - passage: The limits on deflection are optional.
    reading: >
      A deflection above its limit is a warning. It fails where the submission asks for the topic `deflection`
      or its design states one of that topic's values. Every section is taken as uncracked.
  - passage: A slab designed for moment by 4.6.2.3 may be taken as adequate in shear (5.14.4.1).
    reading: So its shear is only advice. A refined design does not rest on 4.6.2.3, and must pass in shear.
  - passage: The root in the exterior shear factor of adjacent boxes can go negative.
    reading: It is taken as zero, as WSDOT's library does.
  - passage: The code gives no skew correction for shear in hinged channels and tees.
    reading: Any skew is left to the engineer's judgement, and more than 45° is out of range.
  - passage: The lecture's edge strip has half of the full strip, "between 1800 mm and the full width".
    reading: >
      Its example takes at most the lesser of the two. Other sources give a quarter of the strip and at most
      half, which is more severe and the default. See the option `edge_strip`.
  - passage: The lecture says that the one-lane strip is to be multiplied by 1.2.
    reading: The formula already holds multiple presence, and the lecture's example does not apply it either.
  - passage: The lecture's example takes live moment at midspan, and lists its barrier as 4.65 and 4.675 kN/m.
    reading: The envelope's peak is used, which is 1.3% higher. Its arithmetic uses 4.65 kN/m.
  - passage: The lecture's shear resistance joins ACI's concrete term, AASHTO's φ and the full depth d.
    reading: The default is AASHTO's own term on d_v, a tenth lower. See the option `shear_resistance`.
  - passage: The lecture's example has two sidewalks of 1.2 m, and gives them no pedestrians and no weight.
    reading: >
      Its own rule puts pedestrians on every sidewalk together with the vehicles, and so does the default. The example's
      edge and distribution bars then fall 5 to 6% short. Its interior strip is unchanged. With its own edge strip,
      `edge_strip_load: wheels_alone` and a sidewalk weight of zero, every bar passes, as the lecture concludes. A
      refined analysis keeps the wheels in their lanes, and always counts the pedestrians.
  - passage: The lecture's example counts its lanes on 10 m, with the sidewalks, and caps the strip at 10 m / N_L.
    reading: Its own definitions take the roadway between curbs, and the deck's whole width. Neither changes its result.
  - passage: The lecture's table of cover has a row for "interior beams", and none for other beams.
    reading: >
      That is read as sheltered from the weather, and not as any girder between two others. A girder in the open air
      takes the 2 in (50 mm) that programs give for exterior faces. `inputs.girder_exposure` says which.
  - passage: A grillage finds more shear beside a short slab's support than the strip does.
    reading: >
      The strip was fitted to moment, and is the code's own method. So a refined design fails in shear only if
      both are above the resistance. If only the grillage is, that is left to the engineer's judgement.
sources:
  wbfl: Washington State Department of Transportation. Bridge Foundation Libraries (WBFL), LRFD distribution factors.
  pgsuper: Washington State Department of Transportation. PGSuper and XBRate, source and technical guide.
  civilpy: Parks, D. CivilPy, AASHTO LRFD modules.
  v-slab: KJH Consulting. V Slab Bridge Design Software 4.0, superstructure design check.
  programs: Public programs and calculation sheets that cite the article.
  lecture: Concrete Bridges, lecture slides on the SI specification, with Example 21.1.
  tcvn: >
    A public program that transcribes Tables 6 to 13 of TCVN 11823-4:2017, which is Vietnam's adoption of
    Section 4 in SI units.
  quotations: >
    Public design programs that quote the 9th edition (1.3.2.1 and 5.7.3.4.1) and the 10th (Table 3.4.1-2), and
    for uplift MnDOT's LRFD Bridge Design Manual (2016), 3.1.
  mechanics: Statics, geometry and bookkeeping, with none of the code's own numbers.
  strip-method: >
    The equivalent strip method, as Razouk et al. (2024, ICCSTE paper 249, §1) and the course notes at mypdh.engineer
    describe it. It reproduces Table A4-1.
  own-threshold: The code gives no figure, and the threshold is bridgecheck's own.
  recalled: Recalled from the specification, and not checked against any document.
scope:
  when: type != "other"
  reason: The approximate methods are for slab, girder, box and multi-beam bridges.
  ref: Table 4.6.2.2.1-1 and 4.6.2.3
  source: wbfl
  basis: secondary

editions: {us: US customary units, si: SI units}
loops:
  lanes: {one_lane: one lane loaded, multi_lane: two or more lanes loaded}
  state: {uls: strength}
  strip: {interior: interior, edge: edge}

symbols:
  type: {input: bridge.type}
  L: {input: bridge.span, unit: $long}
  L_left: {input: bridge.span_left, unit: $long}
  L_right: {input: bridge.span_right, unit: $long}
  spans: {input: bridge.spans, unit: $long}
  continuous: {input: bridge.continuous}
  regular: {input: bridge.regular}
  otherwise_regular: {input: bridge.otherwise_regular}
  beam_line: {input: model.beam_line}
  supports: {input: model.supports}
  deck_layout: {input: model.cross_section}
  θ: {input: bridge.skew, unit: deg}
  θ_start: {input: bridge.start_skew, unit: deg}
  θ_end: {input: bridge.end_skew, unit: deg}
  W: {input: bridge.width, unit: $long, means: deck width}
  W_r: {input: bridge.roadway_width, unit: $long, means: roadway width}
  N_b: {input: bridge.girders.count}
  S: {input: bridge.slab_width.interior, unit: $long, means: "girder spacing, or the largest mean of two adjacent bays"}
  S_e: {input: bridge.girders.outer_spacing, unit: $long}
  b: {input: bridge.girders.width, unit: $short}
  d: {input: bridge.girders.depth, unit: $short}
  material: {input: bridge.girders.material}
  shape: {input: bridge.girders.shape}
  overhang: {input: bridge.girders.overhang, unit: $long}
  cross_frames: {input: bridge.girders.cross_frames}
  b_f: {input: bridge.girders.flange_width, unit: $short}
  t_f: {input: bridge.girders.flange_thickness, unit: $short}
  t_w: {input: bridge.girders.web_thickness, unit: $short}
  A: {input: bridge.girders.area, unit: $short^2}
  I_given: {input: bridge.girders.inertia, unit: $short^4}
  J_given: {input: bridge.girders.torsion_constant, unit: $short^4}
  K_given: {input: bridge.girders.stiffness, unit: $short^4}
  e_g: {input: bridge.girders.eccentricity, unit: $short}
  n_given: {input: bridge.girders.modular_ratio}
  E_B: {input: bridge.girders.elastic_modulus, unit: $stress}
  E_D: {input: bridge.deck.elastic_modulus, unit: $stress}
  t_s: {input: bridge.deck.thickness, unit: $short}
  barrier: {input: bridge.deck.barrier_width, unit: $long}
  deck_material:
    input: bridge.deck.material
    default: concrete
    why: no other deck material is stated, and the formulas are for concrete decks
  sidewalk:
    input: bridge.deck.sidewalk_width
    unit: $beam_length
    default: 0
    why: no sidewalk is stated
  η:
    input: loading.load_modifier
    default: 1.0
    why: a bridge of ordinary ductility, redundancy and importance (1.3.2)
  design_method: {input: design.method}

options:
  unequal_skews:
    choices: [envelope, mean]
    default: envelope
    readings: [mean]
    means: Where the end skews differ, the smaller for moment and the larger for shear, or WSDOT's signed mean for both.
  ten_degree_difference:
    choices: [no_reduction, reduce]
    default: no_reduction
    readings: [reduce]
    means: Whether moment is reduced for skew where the supports differ by exactly 10°.
  skew_over_60:
    choices: [out_of_range, cap]
    default: out_of_range
    means: Whether a skew over 60° is out of range, or is taken as 60° on the engineer's judgement.
  lever_trucks:
    choices: [packed, in_lanes]
    default: packed
    readings: [in_lanes]
    means: In the lever rule, whether all trucks stand as close as two may, or each keeps to a whole design lane.
  roadway_overhang:
    choices: [general, table]
    default: general
    readings: [table]
    means: Whether d_e is held to the general conditions as well as to its table's range, or to the table's alone.
  fatigue_any_lanes:
    choices: [keep, divide]
    default: keep
    readings: [divide]
    means: Whether a formula for any number of lanes (S/D, W_e/14, steel boxes) is divided by 1.2 for fatigue.
  span_stiffness:
    choices: [mean, midspan]
    default: mean
    readings: [midspan]
    means: Where the section changes, whether a span takes the mean K_g over its length or that at its middle.
  pier_stiffness:
    choices: [mean, pier_section]
    default: mean
    readings: [pier_section]
    means: Where the section changes, whether a pier takes the mean K_g over its two spans or that of the section over it.
  pier_tandems:
    choices: [two_trucks, also_two_tandems]
    default: two_trucks
    means: Whether piers also take two tandems, which the commentary leaves to the owner.
  deck_wheels:
    choices: [points, patches]
    default: points
    readings: [patches]
    means: On a deck strip, whether a wheel is a point load or is spread over its tyre and the deck's depth. 4.6.2.1.6 allows both.
  edge_strip:
    choices: [quarter_width, half_width]
    default: quarter_width
    means: A slab's edge strip from a quarter of the full strip, or the lecture's from half of it with a factor of 1.2.
  edge_strip_load:
    choices: [with_pedestrians, wheels_alone]
    default: with_pedestrians
    means: >
      Where a sidewalk keeps every lane's wheels off a slab's edge strip, whether the strip takes pedestrians with its
      line of wheels, or the wheels alone as in the lecture's example.
  slab_shear_skew:
    choices: [no_reduction, reduce]
    default: no_reduction
    readings: [reduce]
    means: Whether a slab's skew factor reduces its shear as well as its moment.
  shear_resistance:
    choices: [aashto, lecture]
    default: aashto
    means: A slab's shear resistance on d_v, or the lecture's with ACI's concrete term on the full depth.

inputs:
  acts_as_unit: {flag: true, means: whether adjacent beams are joined well enough to act as a unit}
  made_continuous: {flag: true, means: whether the girders carry themselves and the slab as simple spans before they are joined}
  hinged_constant: {low: 0.1, high: 50, means: constant K of a hinged deck's beams}
  dc_interior: {unit: $line_load, low: 0, high: 1000, means: structural dead load DC on an interior girder}
  dc_exterior: {unit: $line_load, low: 0, high: 1000, means: structural dead load DC on an exterior girder}
  dw_interior: {unit: $line_load, low: 0, high: 500, means: wearing surface and utilities DW on an interior girder}
  dw_exterior: {unit: $line_load, low: 0, high: 500, means: wearing surface and utilities DW on an exterior girder}
  sidewalk_weight: {unit: $line_load, low: 0, high: 200, means: "weight of one raised sidewalk on a slab bridge, whose width is given too"}
  top_effective_depth: {unit: $short, low: 1, high: 3000, means: effective depth of a slab's top steel at the piers}
  edge_bar_spacing: {unit: $short, low: 1, high: 2000, means: spacing of the main bars in a slab's edge strip}
  secondary_bar_spacing: {unit: $short, low: 1, high: 2000, means: widest spacing of the shrinkage and distribution bars}
  cantilever_length: {unit: $long, low: 1, high: 300000, means: length of a cantilever arm}
  railing: {choices: [parapet, deck_posts, side_posts], means: what the deck overhang carries}
  exposure: {choices: [ordinary, earth, salt_water], means: what the underside of the slab is exposed to}
  tyre_wear: {flag: true, means: whether studs or chains wear the top of the slab}
  girder_cover: {unit: $short, low: 0.1, high: 300, means: least clear cover to a concrete girder's main bars}
  girder_bar_diameter: {unit: $short, low: 0.1, high: 100, means: diameter of a concrete girder's largest main bar}
  girder_exposure:
    choices: [interior, exterior, coastal, earth, salt_water]
    means: what a concrete girder is exposed to, where interior is sheltered from the weather
  footbridge: {flag: true, means: whether the bridge is for pedestrians and bicycles alone}

topics:
  applicability: {}
  distribution:
    states:
      - [factor.moment.interior.uls, moment.live.interior, moment.factored.interior]
      - [factor.moment.exterior.uls, moment.live.exterior, moment.factored.exterior]
      - [factor.shear.interior.uls, shear.live.interior, shear.factored.interior]
      - [factor.shear.exterior.uls, shear.live.exterior, shear.factored.exterior]
      - [factor.moment.interior.uls.pier, moment.live.interior.pier, moment.factored.interior.pier]
      - [factor.moment.exterior.uls.pier, moment.live.exterior.pier, moment.factored.exterior.pier]
      - [factor.shear.interior.uls.pier, shear.live.interior.pier, shear.factored.interior.pier]
      - [factor.shear.exterior.uls.pier, shear.live.exterior.pier, shear.factored.exterior.pier]
      - [strip.interior, slab.moment.interior, slab.steel.interior]
      - [strip.edge, slab.moment.edge, slab.steel.edge]
      - [footbridge.moment]
      - [footbridge.shear]
      - [footbridge.moment.pier]
      - [footbridge.shear.pier]
  section: {}
  fatigue:
    states:
      - [factor.moment.interior.fls]
      - [factor.moment.exterior.fls]
      - [factor.shear.interior.fls]
      - [factor.shear.exterior.fls]
      - [factor.moment.interior.fls.pier]
      - [factor.moment.exterior.fls.pier]
      - [strip.fatigue]
  forces: {}
  strength:
    states:
      - [moment.factored.interior]
      - [moment.factored.exterior]
      - [shear.factored.interior]
      - [shear.factored.exterior]
      - [moment.factored.interior.pier]
      - [moment.factored.exterior.pier]
      - [shear.factored.interior.pier]
      - [shear.factored.exterior.pier]
      - [uplift.factored.interior]
      - [uplift.factored.exterior]
      - [uplift.factored.interior.pier]
      - [uplift.factored.exterior.pier]
  slab_forces:
    states:
      - [slab.moment.interior, slab.steel.interior]
      - [slab.moment.edge, slab.steel.edge]
      - [slab.moment.interior.pier, slab.steel.interior.pier]
      - [slab.moment.edge.pier, slab.steel.edge.pier]
  slab:
    given_by:
      [bridge.deck.bar_diameter, bridge.deck.bar_spacing, bridge.deck.effective_depth, bridge.deck.steel_yield,
       inputs.top_effective_depth, inputs.edge_bar_spacing]
    states:
      - [slab.steel.interior]
      - [slab.steel.edge]
      - [slab.steel.interior.pier]
      - [slab.steel.edge.pier]
      - [slab.steel.distribution]
      - [slab.steel.shrinkage]
  deck:
    states:
      - [deck.strip.positive]
      - [deck.strip.negative]
  deck_moments:
    states:
      - [deck.moment.transverse.uls]
      - [deck.moment.hogging.uls]
  flanges:
    states:
      - [flange_width.interior]
      - [flange_width.exterior]
  deflection:
    states:
      - [deflection.limit, deflection.live]
  proportions: {}
  detailing:
    given_by:
      [bridge.deck.cover, bridge.deck.top_cover, inputs.secondary_bar_spacing, inputs.exposure, inputs.tyre_wear,
       inputs.railing]
  girder_cover:
    given_by: [inputs.girder_cover, inputs.girder_bar_diameter, inputs.girder_exposure]
