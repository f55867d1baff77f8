# Names that owners commonly give their columns. Case, spacing and punctuation do not matter, and a unit may
# follow. Any field also goes by its own path, with or without "bridge.". These names serve beside every other
# format too, and a field's `unknown` holds whichever column gives it. The words that cells may hold for a field's
# choices are those of a submission, in bridgecheck_rules/submission/words.py.
title: Owner's inventory

columns:
  # Where a file has several of these, the earliest in the list is the id.
  bridge id:
    field: id
    also: [structure id, structure number, bridge number, id, asset id, asset number, site number, site id,
           nbi number, nbi id, bridge code, bridge key, bin, bridge identification number,
           bridge identification number b, bridge ref, reference, ref, identifier]
  bridge name: {field: name, also: [structure name, name, asset name, bridge, structure]}
  state code: id_scope
  bridge type:
    field: bridge.type
    also: [structure type, superstructure type, superstructure, span type, form, kind]
  span:
    field: bridge.spans
    also: [span length, span lengths, length of span, span arrangement, span configuration]
  max span:
    field: bridge.max_span
    also: [longest span, max span length, length of max span, longest span length, span max]
  min span: {field: bridge.min_span, also: [shortest span, minimum span, min span length, minimum span length]}
  number of spans: {field: bridge.span_count, also: [n spans, total spans]}
  continuity:
    field: bridge.continuous
    also: [is continuous]
  skew angle:
    field: bridge.skew
    also: [angle of skew]
    # 99 is the NBI's code for a skew that varies. 90 is a square bridge measured from the wrong axis, or a slip.
    unknown: [90, 99]
  deck width:
    field: bridge.width
    also: [bridge width, total width, overall width, out to out, out to out width, width out to out,
           deck width out to out]
  curb to curb:
    field: bridge.roadway_width
    also: [curb to curb width, width curb to curb, roadway width curb to curb, kerb to kerb, road width,
           carriageway width, clear roadway, roadway]
  number of design lanes: bridge.design_lanes
  number of girders:
    field: bridge.girders.count
    also: [girder count, girders, n girders, number of beams, beam count, beams, beam lines, girder lines,
           number of planks, number of stringers]
  girder spacing: {field: bridge.girders.spacing, also: [beam spacing, stringer spacing, spacing]}
  girder width: {field: bridge.girders.width, also: [beam width, plank width]}
  girder depth: {field: bridge.girders.depth, also: [beam depth, plank depth]}
  girder material:
    field: bridge.girders.material
    also: [material, beam material, superstructure material, main span material, structure material]
  girder shape:
    field: bridge.girders.shape
    also: [shape, beam shape]
  overhang: {field: bridge.girders.overhang, also: [deck overhang, girder overhang]}
  curb offset: {field: bridge.girders.curb_offset, also: [de]}
  kg: {field: bridge.girders.stiffness, also: [girder stiffness, stiffness, longitudinal stiffness]}
  girder area: bridge.girders.area
  girder inertia: {field: bridge.girders.inertia, also: [moment of inertia]}
  modular ratio: bridge.girders.modular_ratio
  cross frames: {field: bridge.girders.cross_frames, also: [diaphragms]}
  cross frame spacing: {field: bridge.girders.cross_frame_spacing, also: [diaphragm spacing]}
  slab thickness: {field: bridge.deck.thickness, also: [slab depth, slab thk, deck thk, deck slab thickness]}
  deck type:
    field: bridge.deck.material
    also: [deck structure type]
    values: {Concrete Cast-in-Place: concrete, Concrete Precast Panels: concrete, Open Grating: steel_grid,
             Closed Grating: steel_grid, Steel grating: steel_grid, Open grid: steel_grid, Filled grid: steel_grid,
             Corrugated Steel: steel_plate, Wood or Timber: timber, Glulam: timber}
  shear key: {field: bridge.shear_keys.kind, also: [shear keys, shear key type, shear key kind]}
  shear key spacing: {field: bridge.shear_keys.spacing, also: [connector spacing]}
  vehicle: {field: loading.vehicle, also: [design vehicle, design truck]}

  # No verdict rests on these. Where a file has several for one, the earliest in the list that is filled is used.
  state: {field: state, also: [state name, province]}
  owner: {field: owner, also: [bridge owner, owner agency, primary owner, ownership]}
  county: {field: county, also: [county name, municipality, town]}
  route: {field: route, also: [facility carried, carried, carries, route name, road name, road, highway, highway name]}
  crosses:
    field: crosses
    also: [feature crossed, feature intersected, features intersected, crossed, crossing, feature under]
  status: {field: status, also: [posting status, operation status, open closed posted]}
  condition:
    field: condition
    also: [bridge condition, overall condition, gfp]
    values: {G: good, F: fair, P: poor, Excellent: good, Very good: good, Very poor: poor}
  deck condition:
    field: condition_rating
    also: [superstructure condition, substructure condition, culvert condition]
  bci: {field: condition_index, also: [current bci]}
  adt: {field: traffic, also: [aadt, average daily traffic, daily traffic, traffic volume]}
  percent trucks: {field: truck_share, also: [truck percent, truck percentage, pct trucks, truck pct]}
  adtt: {field: truck_traffic, also: [aadtt, average daily truck traffic]}
  detour length: {field: detour, also: [detour, bypass length, bypass detour length]}
  year built: {field: year_built, also: [built, year constructed, year of construction, construction year]}
  latitude: {field: latitude, also: [lat, latdd, geometry latitude]}
  longitude: {field: longitude, also: [long, lon, lng, longdd, geometry longitude]}
  y: {field: latitude, beside: OBJECTID}
  x: {field: longitude, beside: OBJECTID}

  length:
    field: ignore
    also: [total length, overall length, bridge length, structure length, deck length]
    why: the overall length is not a span
  lanes: {field: ignore, also: [number of lanes, traffic lanes], why: lanes as operated are not design lanes}
