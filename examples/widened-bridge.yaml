# Unequal spacings put the formulas out of range, so a refined analysis gives the factors.
# The bridge is made up.
id: widened-bridge
name: A widened bridge with unequal spacings and supports that fan
rule_sets: [aashto-lrfd-us]
bridge:
  type: slab_on_girder
  spans: [90 ft, 90 ft]
  continuous: true
  skews: [10 deg, 18 deg, 25 deg]
  regular: true
  left: {overhang: 3 ft, barrier_width: 1.5 ft, barrier_weight: 0.45 klf}
  right: {overhang: 2.5 ft, barrier_width: 1.5 ft, barrier_weight: 0.45 klf}
  girders:
    spacings: [8 ft, 8 ft, 8 ft, 6 ft, 6 ft]
    section: W36x194
    haunch: 2 in
    cross_frame_spacing: 22.5 ft
    cross_frame_area: 3.75 in^2
  deck: {thickness: 8 in, concrete_strength: 4 ksi}
