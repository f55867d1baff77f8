# Five steel girders on a radius of 150 m, which no simplified method covers. The shell model runs unasked.
# The bridge is made up.
id: curved-girders
name: Curved steel girder bridge
rule_sets: [csa-s6-14]
bridge:
  type: slab_on_girder
  spans: [30 m]
  skew: 0 deg
  radius: 150 m
  width: 12 m
  highway_class: A
  regular: true
  construction: unshored
  girders:
    count: 5
    spacing: 2.4 m
    material: steel
    shape: i
    depth: 1400 mm
    flange_width: 550 mm
    flange_thickness: 40 mm
    web_thickness: 16 mm
    yield_strength: 350 MPa
    cross_frame_spacing: 5 m
    cross_frame_area: 2123 mm^2
  deck:
    thickness: 225 mm
    concrete_strength: 30 MPa
    wearing_surface: 90 mm
    barrier_width: 0.5 m
    barrier_weight: 8 kN/m
loading: {vehicle: CL-625}
design:
  method: refined
  values:
    factor.moment.interior.uls: 0.60
    factor.moment.exterior.uls: 0.76
    factor.shear.interior.uls: 0.68
    factor.shear.exterior.uls: 0.74
