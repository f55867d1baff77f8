# Computed with OpenSees 3.7.1 (ASDShellQ4 and ASDShellT3, beams for flanges, rigid links) on meshes of
# 47,000 to 88,000 unknowns. Nothing here was measured. The units are m, kN, mm, MPa and Hz.
# Lists run from the left edge. Moments, stresses and deflections are at the middle of each girder's first
# span, and reactions at the second support. A lateral stress is the largest at any frame within the spans.
# `plates` are the depth, the web's thickness, and the flanges' width and thickness. A wheel is s, y and load.
right-30m:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [4, "parallel"]
  named_frame: [1, 15.0]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [2008.0, 1997.0, 1989.0, 1997.0, 2008.0]
    truck, moment: [1486.0, 1009.0, 535.7, 134.5, -243.7]
    own weight, reaction: [270.5, 263.9, 264.6, 263.9, 270.5]
    truck, deflection: [20.13, 13.62, 7.299, 1.808, -3.228]
    truck, flange stress: [42.41, 28.28, 14.62, 3.519, -6.566]
    truck, lateral stress: [2.881, 2.752, 2.685, 2.536, 2.49]
    truck, frame force: [-4.749, -30.95, -36.04, 5.957]
    frequency: [3.248, 3.364, 8.404]
skew30-parallel:
  spans: [30.0]
  width: 12.0
  skew: 30.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [4, "parallel"]
  named_frame: [1, 13.6144]
  wheels: [[7.89, 1.1, 25.0], [7.89, 2.9, 25.0], [11.49, 1.1, 62.5], [11.49, 2.9, 62.5], [12.69, 1.1, 62.5], [12.69, 2.9, 62.5], [19.29, 1.1, 87.5], [19.29, 2.9, 87.5], [25.89, 1.1, 75.0], [25.89, 2.9, 75.0]]
  figures:
    own weight, moment: [1996.0, 1985.0, 1972.0, 1985.0, 1996.0]
    truck, moment: [1447.0, 952.0, 518.9, 145.7, -191.0]
    own weight, reaction: [277.5, 263.9, 265.3, 263.1, 263.4]
    truck, deflection: [19.54, 13.22, 7.141, 2.018, -2.553]
    truck, flange stress: [41.65, 26.87, 14.24, 3.927, -5.135]
    truck, lateral stress: [2.926, 2.598, 2.511, 2.319, 2.302]
    truck, frame force: [-6.548, -30.63, -34.07, 1.85]
    frequency: [3.251, 3.446, 6.872]
skew60-staggered:
  spans: [30.0]
  width: 12.0
  skew: 60.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [4, "staggered"]
  named_frame: [1, 12.9215]
  wheels: [[3.27, 1.1, 25.0], [3.27, 2.9, 25.0], [6.87, 1.1, 62.5], [6.87, 2.9, 62.5], [8.07, 1.1, 62.5], [8.07, 2.9, 62.5], [14.67, 1.1, 87.5], [14.67, 2.9, 87.5], [21.27, 2.9, 75.0]]
  figures:
    own weight, moment: [2109.0, 1757.0, 1623.0, 1757.0, 2109.0]
    truck, moment: [1336.0, 766.1, 390.3, 184.7, 73.09]
    own weight, reaction: [354.8, 220.0, 227.6, 265.6, 265.3]
    truck, deflection: [17.77, 10.92, 5.714, 2.682, 0.853]
    truck, flange stress: [38.08, 21.08, 10.84, 5.432, 1.851]
    truck, lateral stress: [6.963, 8.679, 13.72, 8.647, 3.409]
    truck, frame force: [-3.588, -4.517, -16.14, 8.384]
    frequency: [3.231, 3.534, 3.875]
skew60-inline:
  spans: [30.0]
  width: 12.0
  skew: 60.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [4, "perpendicular"]
  named_frame: [1, 15.0]
  wheels: [[3.27, 1.1, 25.0], [3.27, 2.9, 25.0], [6.87, 1.1, 62.5], [6.87, 2.9, 62.5], [8.07, 1.1, 62.5], [8.07, 2.9, 62.5], [14.67, 1.1, 87.5], [14.67, 2.9, 87.5], [21.27, 2.9, 75.0]]
  figures:
    own weight, moment: [2138.0, 1730.0, 1527.0, 1730.0, 2138.0]
    truck, moment: [1245.0, 767.6, 412.3, 198.2, 137.6]
    own weight, reaction: [371.4, 209.5, 216.6, 269.9, 265.9]
    truck, deflection: [16.93, 10.82, 5.924, 2.967, 1.465]
    truck, flange stress: [35.4, 21.17, 11.47, 5.861, 3.728]
    truck, lateral stress: [6.757, 6.195, 3.236, 9.637, 3.866]
    truck, frame force: [-0.49, 4.836, -25.22, 26.96]
    frequency: [3.238, 3.523, 4.036]
two-span-right:
  spans: [20.0, 20.0]
  width: 12.0
  skew: 0.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.1, 0.014, 0.3, 0.025]
  frames: [3, "parallel"]
  named_frame: [1, 6.6667]
  wheels: [[5.2, 1.1, 25.0], [5.2, 2.9, 25.0], [8.8, 1.1, 62.5], [8.8, 2.9, 62.5], [10.0, 1.1, 62.5], [10.0, 2.9, 62.5], [16.6, 1.1, 87.5], [16.6, 2.9, 87.5], [23.2, 1.1, 75.0], [23.2, 2.9, 75.0]]
  figures:
    own weight, moment: [391.5, 384.4, 384.7, 384.4, 391.5]
    truck, moment: [621.4, 398.6, 159.2, 29.21, -67.62]
    own weight, reaction: [385.3, 377.7, 377.8, 377.7, 385.3]
    truck, deflection: [7.507, 4.819, 2.214, 0.438, -0.955]
    truck, pier moment: [-523.8, -322.7, -107.9, -13.81, 52.46]
    truck, flange stress: [40.88, 25.73, 10.1, 1.759, -4.203]
    truck, lateral stress: [1.204, 0.896, 1.025, 1.02, 0.995]
    truck, frame force: [-2.053, -22.26, -25.04, 4.248]
    frequency: [5.179, 5.488, 7.91]
two-span-skew45:
  spans: [20.0, 20.0]
  width: 12.0
  skew: 45.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.1, 0.014, 0.3, 0.025]
  frames: [3, "staggered"]
  named_frame: [1, 5.4667]
  wheels: [[1.2, 1.1, 25.0], [1.2, 2.9, 25.0], [4.8, 1.1, 62.5], [4.8, 2.9, 62.5], [6.0, 1.1, 62.5], [6.0, 2.9, 62.5], [12.6, 1.1, 87.5], [12.6, 2.9, 87.5], [19.2, 1.1, 75.0], [19.2, 2.9, 75.0]]
  figures:
    own weight, moment: [436.9, 368.7, 344.0, 339.4, 360.5]
    truck, moment: [618.8, 294.0, 114.3, 28.09, -5.186]
    own weight, reaction: [392.1, 376.6, 367.5, 376.6, 392.1]
    truck, deflection: [7.422, 4.11, 1.56, 0.38, -0.121]
    truck, pier moment: [-562.5, -243.6, -66.22, -13.49, 3.536]
    truck, flange stress: [41.03, 19.34, 7.714, 2.014, -0.559]
    truck, lateral stress: [1.559, 3.4, 7.801, 4.098, 0.783]
    truck, frame force: [-12.53, 2.703, -6.396, -3.541]
    frequency: [5.497, 5.896, 6.185]
curved-R150:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  radius: 150.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [6, "parallel"]
  named_frame: [1, 15.0]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [2594.0, 2294.0, 2009.0, 1729.0, 1421.0]
    truck, moment: [1637.0, 1104.0, 565.7, 89.73, -385.9]
    own weight, reaction: [337.2, 288.9, 266.3, 241.6, 199.3]
    truck, deflection: [25.72, 17.52, 9.742, 2.924, -3.386]
    truck, flange stress: [46.72, 31.06, 15.58, 2.343, -10.68]
    truck, lateral stress: [5.22, 2.337, 0.438, 2.662, 4.924]
    truck, frame force: [-5.873, -51.79, -30.41, -16.97]
    frequency: [2.883, 3.746, 8.382]
curved-R60:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  radius: 60.0
  thickness: 0.225
  lines: [1.2, 3.6, 6.0, 8.4, 10.8]
  plates: [1.2, 0.016, 0.55, 0.04]
  frames: [6, "parallel"]
  named_frame: [1, 15.0]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [3485.0, 2797.0, 2115.0, 1386.0, 518.1]
    truck, moment: [1877.0, 1260.0, 631.5, 38.21, -614.1]
    own weight, reaction: [435.4, 328.9, 275.3, 212.0, 81.65]
    truck, deflection: [38.35, 26.47, 15.55, 6.208, -2.233]
    truck, flange stress: [53.88, 35.75, 17.6, 0.994, -17.27]
    truck, lateral stress: [21.5, 12.22, 3.542, 3.85, 11.53]
    truck, frame force: [-9.906, -108.7, -37.27, -57.83]
    frequency: [2.308, 4.403, 8.217]
box-3cell:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  thickness: 0.225
  lines: [1.5, 4.5, 7.5, 10.5]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [3484.0, 4778.0, 4778.0, 3484.0]
    truck, moment: [807.2, 898.2, 728.8, 487.2]
    own weight, reaction: [594.4, 604.4, 604.4, 594.4]
    truck, deflection: [5.176, 4.256, 3.516, 3.202]
    frequency: [3.547]
box-3cell-R60:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  radius: 60.0
  thickness: 0.225
  lines: [1.5, 4.5, 7.5, 10.5]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [3412.0, 4838.0, 4987.0, 3778.0]
    truck, moment: [826.1, 964.7, 824.4, 577.7]
    own weight, reaction: [920.5, 675.9, 554.3, 246.8]
    truck, deflection: [6.541, 5.219, 4.121, 3.48]
    frequency: [3.37]
slab-right:
  spans: [12.0]
  width: 10.0
  skew: 0.0
  thickness: 0.6
  wheels: [[1.2, 1.1, 25.0], [1.2, 2.9, 25.0], [4.8, 1.1, 62.5], [4.8, 2.9, 62.5], [6.0, 1.1, 62.5], [6.0, 2.9, 62.5]]
  figures:
    own weight, moment: [264.6, 255.4, 264.6]
    truck, moment: [109.2, 63.91, 39.16]
    own weight, reaction: [205.3, 149.9, 153.6, 149.9, 205.3]
    truck, deflection: [3.211, 1.959, 1.201]
    truck, twist: [-1.452, -3.31, -0.515]
    frequency: [6.07, 11.47]
slab-skew45:
  spans: [12.0]
  width: 10.0
  skew: 45.0
  thickness: 0.6
  wheels: [[-1.8, 1.1, 25.0], [1.8, 1.1, 62.5], [1.8, 2.9, 62.5], [3.0, 1.1, 62.5], [3.0, 2.9, 62.5]]
  figures:
    own weight, moment: [110.4, 77.94, 110.4]
    truck, moment: [75.14, 9.211, 0.683]
    own weight, reaction: [356.1, 143.8, 150.2, 134.9, 78.88]
    truck, deflection: [1.99, 0.464, 0.056]
    truck, twist: [-16.79, -18.48, -2.939]
    frequency: [10.41, 12.03]
slab-skew60:
  spans: [12.0]
  width: 10.0
  skew: 60.0
  thickness: 0.6
  wheels: [[-4.0, 1.1, 25.0], [-0.4, 1.1, 62.5], [-0.4, 2.9, 62.5], [0.8, 1.1, 62.5], [0.8, 2.9, 62.5], [7.4, 2.9, 87.5]]
  figures:
    own weight, moment: [58.9, 21.93, 58.9]
    truck, moment: [35.87, 0.337, -0.111]
    own weight, reaction: [326.2, 155.1, 149.4, 154.0, 79.43]
    truck, deflection: [1.105, 0.072, 0.0]
    truck, twist: [-13.79, -3.68, -0.132]
    frequency: [15.65, 15.68]
razzaq-A:
  spans: [25.0]
  width: 14.6
  skew: 60.0
  thickness: 0.225
  lines: [1.0429, 3.1286, 5.2143, 7.3, 9.3857, 11.4714, 13.5571]
  plates: [1.2, 0.016, 0.4, 0.025]
  frames: [4, "staggered"]
  named_frame: [1, 7.0812]
  wheels: [[-1.48, 1.1, 25.0], [-1.48, 2.9, 25.0], [2.12, 1.1, 62.5], [2.12, 2.9, 62.5], [3.32, 1.1, 62.5], [3.32, 2.9, 62.5], [9.92, 1.1, 87.5], [9.92, 2.9, 87.5], [16.52, 2.9, 75.0]]
  figures:
    own weight, moment: [1173.0, 964.6, 873.8, 867.9, 873.8, 964.6, 1173.0]
    truck, moment: [907.0, 546.0, 286.8, 147.0, 75.98, 36.61, 15.03]
    own weight, reaction: [253.7, 164.5, 169.2, 155.5, 150.2, 178.6, 175.1]
    truck, deflection: [13.49, 8.584, 4.647, 2.354, 1.171, 0.56, 0.211]
    truck, flange stress: [44.04, 25.8, 13.64, 7.214, 3.804, 1.819, 0.612]
    truck, lateral stress: [6.863, 10.21, 11.99, 9.96, 5.805, 2.49, 0.754]
    truck, frame force: [0.961, -0.093, -6.945, 5.359]
    frequency: [3.621, 3.714, 4.747]
