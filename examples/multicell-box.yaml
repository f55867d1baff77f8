# A cast-in-place box of three cells. The code's formulas stand beside the shell model's factors.
# The bridge is made up.
id: multicell-box
name: Three-cell concrete box
rule_sets: [aashto-lrfd-us]
analysis: refined
bridge:
  type: multicell_box
  spans: [100 ft]
  skew: 0 deg
  width: 39 ft
  regular: true
  girders:                     # the webs
    count: 4
    spacing: 10 ft
    material: concrete
    depth: 66 in               # with the top slab
    web_thickness: 12 in
    bottom_flange: {thickness: 7 in}
  deck: {thickness: 8.5 in, concrete_strength: 4 ksi, barrier_width: 1.5 ft, barrier_weight: 0.45 klf}
