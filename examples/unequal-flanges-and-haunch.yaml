# Unequal flanges and a haunch, typed with decimal commas. The yield strength opens the check on stresses.
# The bridge is made up.
id: unequal-flanges-and-haunch
name: One span of plate girders
rule_sets: [csa-s6-14]
bridge:
  type: slab_on_girder
  spans: 28,5 m
  skew: 25°
  width: 10,9 m
  roadway_width: 10,0 m
  highway_class: B
  construction: unshored
  regular: true
  girders:
    count: 4
    spacing: 2,85 m
    material: steel
    yield_strength: 350 MPa
    depth: 1300 mm
    web_thickness: 12 mm
    top_flange: {width: 350 mm, thickness: 22 mm}
    bottom_flange: {width: 550 mm, thickness: 40 mm}
    haunch: 50 mm
    cross_frame_spacing: 7125 mm
    cross_frame_layout: parallel
  deck:
    thickness: 200 mm
    concrete_strength: 35 MPa
    barrier_width: 450 mm
    barrier_weight: 4 kN/m
    wearing_surface: 65 mm
loading: {vehicle: CL-625}
design:
  method: simplified
  values:
    factor.moment.interior.uls: 0.71
    factor.moment.exterior.uls: 0.76
    factor.shear.interior.uls: 0.90
    factor.shear.exterior.uls: 0.90
