# Computed with OpenSees 3.7.1 (ASDShellQ4 and ASDShellT3, beams for flanges, rigid links) on meshes of
# 47,000 to 88,000 unknowns. Nothing here was measured. The units are m, kN, mm, MPa and Hz.
# Lists run from the left edge. Moments, axial forces, stresses and deflections are at the middle of each girder's
# first span. A peak lateral stress is the largest at any frame within the spans, and the extreme frame forces are
# the least and greatest in any of their bars.
# `plates` are the depth, the web's thickness, and the flanges' width and thickness. A wheel is s, y and load.
# `factors` are from a separate MITC4 shell program, which agrees with OpenSees within 0.2% in these bridges'
# moments, reactions and deflections. They are for CL-625 in `lanes` fixed lanes, and for equal dead loads.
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
    own weight, moment: [2008, 1997, 1989, 1997, 2008]
    own weight, axial force: [40.1, -20.46, -39.26, -20.46, 40.1]
    own weight, first reaction: [270.5, 263.9, 264.6, 263.9, 270.5]
    own weight, second reaction: [270.5, 263.9, 264.6, 263.9, 270.5]
    own weight, deflection: [29.38, 29.09, 29.01, 29.09, 29.38]
    own weight, flange stress: [57.02, 56.2, 55.82, 56.2, 57.02]
    own weight, midspan lateral stress: [0.025, -0.022, 0, 0.022, -0.025]
    own weight, peak lateral stress: [0.025, 0.038, 0, 0.038, 0.025]
    own weight, frame force: [7.457, -7.046, -1.665, -3.216]
    own weight, extreme frame force: [-7.465, 7.457]
    truck, moment: [1486, 1009, 535.7, 134.5, -243.7]
    truck, axial force: [81.78, -7.984, -65.3, -38.42, 29.92]
    truck, first reaction: [122.8, 72.13, 44.6, 13.64, -32.16]
    truck, second reaction: [237.7, 139.8, 49.11, 12.84, -35.45]
    truck, deflection: [20.13, 13.62, 7.299, 1.808, -3.228]
    truck, flange stress: [42.41, 28.28, 14.62, 3.519, -6.566]
    truck, midspan lateral stress: [-2.881, -2.752, -2.685, -2.536, -2.49]
    truck, peak lateral stress: [2.881, 2.752, 2.685, 2.536, 2.49]
    truck, frame force: [-4.749, -30.95, -36.04, 5.957]
    truck, extreme frame force: [-38.22, 15.92]
    frequency: [3.248, 3.364, 8.404]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.642, moment_interior: 0.513, shear_exterior: 0.658, shear_interior: 0.655}
    fls: {moment_exterior: 0.477, moment_interior: 0.343, shear_exterior: 0.52, shear_interior: 0.483}
    dead: {moment_exterior: 1.004, moment_interior: 0.998, shear_exterior: 1.01, shear_interior: 0.994}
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
    own weight, moment: [1996, 1985, 1972, 1985, 1996]
    own weight, axial force: [17.01, -1.042, -3.086, -1.042, 17.01]
    own weight, first reaction: [263.4, 263.1, 265.3, 263.9, 277.5]
    own weight, second reaction: [277.5, 263.9, 265.3, 263.1, 263.4]
    own weight, deflection: [29.27, 28.85, 28.77, 28.85, 29.27]
    own weight, flange stress: [56.51, 55.99, 55.62, 55.99, 56.51]
    own weight, midspan lateral stress: [0.021, -0.065, 0, 0.065, -0.021]
    own weight, peak lateral stress: [1.396, 1.434, 1.379, 1.434, 1.396]
    own weight, frame force: [-4.583, -16.04, -10.53, -10.63]
    own weight, extreme frame force: [-21.67, 5.895]
    truck, moment: [1447, 952, 518.9, 145.7, -191]
    truck, axial force: [95.15, -12.78, -56.65, -28.01, 25.29]
    truck, first reaction: [105.6, 87.26, 49.03, 20.25, -41.16]
    truck, second reaction: [266.7, 110, 44.42, 3.444, -20.56]
    truck, deflection: [19.54, 13.22, 7.141, 2.018, -2.553]
    truck, flange stress: [41.65, 26.87, 14.24, 3.927, -5.135]
    truck, midspan lateral stress: [-2.926, -2.598, -2.511, -2.319, -2.302]
    truck, peak lateral stress: [2.926, 2.598, 2.511, 2.319, 2.302]
    truck, frame force: [-6.548, -30.63, -34.07, 1.85]
    truck, extreme frame force: [-35.98, 14.78]
    frequency: [3.251, 3.446, 6.872]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.625, moment_interior: 0.513, shear_exterior: 0.696, shear_interior: 0.678, shear_acute: 0.59}
    fls: {moment_exterior: 0.467, moment_interior: 0.336, shear_exterior: 0.569, shear_interior: 0.474, shear_acute: 0.466}
    dead: {moment_exterior: 0.996, moment_interior: 0.993, shear_exterior: 1.042, shear_interior: 0.997, shear_acute: 0.976}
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
    own weight, moment: [2109, 1757, 1623, 1757, 2109]
    own weight, axial force: [-10.8, 8.89, 76.26, 8.89, -10.8]
    own weight, first reaction: [265.3, 265.6, 227.6, 220, 354.8]
    own weight, second reaction: [354.8, 220, 227.6, 265.6, 265.3]
    own weight, deflection: [30.77, 25.43, 23.83, 25.43, 30.77]
    own weight, flange stress: [59.44, 49.57, 46.25, 49.57, 59.44]
    own weight, midspan lateral stress: [-2.167, -3.396, 0, 3.396, 2.167]
    own weight, peak lateral stress: [4.066, 13.47, 16.96, 13.47, 4.066]
    own weight, frame force: [19.75, 18.61, 20.25, 5.671]
    own weight, extreme frame force: [-6.754, 25.12]
    truck, moment: [1336, 766.1, 390.3, 184.7, 73.09]
    truck, axial force: [69.87, -68.3, -26.85, 26.04, -28.16]
    truck, first reaction: [85.36, 114.6, 52.48, 0.847, -32.83]
    truck, second reaction: [251, 52.02, 17.46, 2.644, 6.461]
    truck, deflection: [17.77, 10.92, 5.714, 2.682, 0.853]
    truck, flange stress: [38.08, 21.08, 10.84, 5.432, 1.851]
    truck, midspan lateral stress: [-1.638, -5.51, -5.32, -3.019, 0.088]
    truck, peak lateral stress: [6.963, 8.679, 13.72, 8.647, 3.409]
    truck, frame force: [-3.588, -4.517, -16.14, 8.384]
    truck, extreme frame force: [-20.6, 20.28]
    frequency: [3.231, 3.534, 3.875]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.568, moment_interior: 0.462, shear_exterior: 0.8, shear_interior: 0.71, shear_acute: 0.507}
    fls: {moment_exterior: 0.435, moment_interior: 0.308, shear_exterior: 0.664, shear_interior: 0.536, shear_acute: 0.424}
    dead: {moment_exterior: 1.052, moment_interior: 0.877, shear_exterior: 1.324, shear_interior: 1.008, shear_acute: 0.963}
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
    own weight, moment: [2138, 1730, 1527, 1730, 2138]
    own weight, axial force: [1.593, -18.4, 54.35, -18.4, 1.593]
    own weight, first reaction: [265.9, 269.9, 216.6, 209.5, 371.4]
    own weight, second reaction: [371.4, 209.5, 216.6, 269.9, 265.9]
    own weight, deflection: [31.18, 25.01, 22.95, 25.01, 31.18]
    own weight, flange stress: [60.34, 48.63, 43.45, 48.63, 60.34]
    own weight, midspan lateral stress: [-2.056, -0.87, 0, 0.87, 2.056]
    own weight, peak lateral stress: [4.065, 6.719, 5.026, 6.719, 4.065]
    own weight, frame force: [13.01, 68.86, 49.13, 10.38]
    own weight, extreme frame force: [-29.72, 68.86]
    truck, moment: [1245, 767.6, 412.3, 198.2, 137.6]
    truck, axial force: [53.78, -62.2, -19.65, 33.62, -19.34]
    truck, first reaction: [81.24, 109.9, 72.68, -4.638, -38.74]
    truck, second reaction: [249.8, 59.39, 5.286, 5.304, 9.801]
    truck, deflection: [16.93, 10.82, 5.924, 2.967, 1.465]
    truck, flange stress: [35.4, 21.17, 11.47, 5.861, 3.728]
    truck, midspan lateral stress: [-0.529, -0.236, -0.055, 0.818, 1.126]
    truck, peak lateral stress: [6.757, 6.195, 3.236, 9.637, 3.866]
    truck, frame force: [-0.49, 4.836, -25.22, 26.96]
    truck, extreme frame force: [-79.5, 51.7]
    frequency: [3.238, 3.523, 4.036]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.562, moment_interior: 0.452, shear_exterior: 0.845, shear_interior: 0.715, shear_acute: 0.504}
    fls: {moment_exterior: 0.415, moment_interior: 0.308, shear_exterior: 0.67, shear_interior: 0.529, shear_acute: 0.419}
    dead: {moment_exterior: 1.071, moment_interior: 0.866, shear_exterior: 1.389, shear_interior: 1.025, shear_acute: 0.964}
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
    own weight, pier moment: [-761.3, -747.1, -746.9, -747.1, -761.3]
    own weight, axial force: [20.27, -11.45, -17.63, -11.45, 20.27]
    own weight, first reaction: [118.4, 112.4, 113.9, 112.4, 118.4]
    own weight, second reaction: [385.3, 377.7, 377.8, 377.7, 385.3]
    own weight, third reaction: [118.4, 112.4, 113.9, 112.4, 118.4]
    own weight, deflection: [4.984, 4.875, 4.866, 4.875, 4.984]
    own weight, flange stress: [25.96, 25.12, 25.07, 25.12, 25.96]
    own weight, midspan lateral stress: [-0.067, -0.001, 0, 0.001, 0.067]
    own weight, peak lateral stress: [0.091, 0.038, 0, 0.038, 0.091]
    own weight, frame force: [2.176, -2.376, -0.382, -2.531]
    own weight, extreme frame force: [-4.131, 2.176]
    truck, moment: [621.4, 398.6, 159.2, 29.21, -67.62]
    truck, pier moment: [-523.8, -322.7, -107.9, -13.81, 52.46]
    truck, axial force: [48.07, -7.238, -42.64, -19.42, 21.23]
    truck, first reaction: [91.14, 49.39, 24.6, 4.251, -15.92]
    truck, second reaction: [297.4, 178.1, 37.1, 3.183, -22.51]
    truck, third reaction: [-11.41, -6.782, -4.058, -1.868, 2.329]
    truck, deflection: [7.507, 4.819, 2.214, 0.438, -0.955]
    truck, flange stress: [40.88, 25.73, 10.1, 1.759, -4.203]
    truck, midspan lateral stress: [-0.995, -1.266, -0.908, -0.684, -0.603]
    truck, peak lateral stress: [1.204, 0.896, 1.025, 1.02, 0.995]
    truck, frame force: [-2.053, -22.26, -25.04, 4.248]
    truck, extreme frame force: [-26.78, 11.29]
    frequency: [5.179, 5.488, 7.91]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.629, moment_interior: 0.55, moment_exterior_pier: 0.604, moment_interior_pier: 0.597, shear_exterior: 0.616, shear_interior: 0.686}
    fls: {moment_exterior: 0.497, moment_interior: 0.358, moment_exterior_pier: 0.505, moment_interior_pier: 0.385, shear_exterior: 0.522, shear_interior: 0.532}
    dead: {moment_exterior: 1.016, moment_interior: 1.012, moment_exterior_pier: 0.984, moment_interior_pier: 0.988, shear_exterior: 1.016, shear_interior: 0.999}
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
    own weight, moment: [436.9, 368.7, 344, 339.4, 360.5]
    own weight, pier moment: [-763, -681.5, -664, -681.5, -763]
    own weight, axial force: [-14.52, 15.12, 32.43, 10.91, 10.13]
    own weight, first reaction: [119.6, 112.4, 109.1, 108.5, 125.3]
    own weight, second reaction: [392.1, 376.6, 367.5, 376.6, 392.1]
    own weight, third reaction: [125.3, 108.5, 109.1, 112.4, 119.6]
    own weight, deflection: [5.641, 4.716, 4.384, 4.27, 4.472]
    own weight, flange stress: [28.53, 24.33, 22.85, 22.36, 23.85]
    own weight, midspan lateral stress: [-0.248, 0.119, 0.075, 0.252, 1.03]
    own weight, peak lateral stress: [1.606, 2.165, 3.44, 2.165, 1.606]
    own weight, frame force: [5.184, -0.064, 1.027, 0.499]
    own weight, extreme frame force: [-0.797, 6.585]
    truck, moment: [618.8, 294, 114.3, 28.09, -5.186]
    truck, pier moment: [-562.5, -243.6, -66.22, -13.49, 3.536]
    truck, axial force: [24.86, 1.977, 10.79, 10.92, -21.14]
    truck, first reaction: [72.06, 72.56, 27.52, -6.126, -10.3]
    truck, second reaction: [348.1, 133.3, 12.73, -2.646, -2.624]
    truck, third reaction: [-15.03, -3.138, -5.595, 2.556, 1.666]
    truck, deflection: [7.422, 4.11, 1.56, 0.38, -0.121]
    truck, flange stress: [41.03, 19.34, 7.714, 2.014, -0.559]
    truck, midspan lateral stress: [-1.057, 0.366, 1.15, 0.687, -0.039]
    truck, peak lateral stress: [1.559, 3.4, 7.801, 4.098, 0.783]
    truck, frame force: [-12.53, 2.703, -6.396, -3.541]
    truck, extreme frame force: [-12.53, 5.506]
    frequency: [5.497, 5.896, 6.185]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.568, moment_interior: 0.519, moment_exterior_pier: 0.589, moment_interior_pier: 0.606, shear_exterior: 0.694, shear_interior: 0.695, shear_acute: 0.523}
    fls: {moment_exterior: 0.483, moment_interior: 0.341, moment_exterior_pier: 0.51, moment_interior_pier: 0.418, shear_exterior: 0.609, shear_interior: 0.548, shear_acute: 0.443}
    dead: {moment_exterior: 1.076, moment_interior: 0.968, moment_exterior_pier: 0.978, moment_interior_pier: 0.903, shear_exterior: 1.092, shear_interior: 1.008, shear_acute: 1.001}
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
    own weight, moment: [2594, 2294, 2009, 1729, 1421]
    own weight, axial force: [54.48, -19.66, -37.49, -18.73, 21.39]
    own weight, first reaction: [337.2, 288.9, 266.3, 241.6, 199.3]
    own weight, second reaction: [337.2, 288.9, 266.3, 241.6, 199.3]
    own weight, deflection: [41.67, 35.95, 30.78, 25.92, 21.17]
    own weight, flange stress: [73.67, 64.68, 56.51, 48.73, 40.43]
    own weight, midspan lateral stress: [11.88, 9.997, 8.331, 6.746, 5.092]
    own weight, peak lateral stress: [11.88, 9.997, 8.331, 6.746, 5.092]
    own weight, frame force: [6.034, -27.1, 26.8, -48.81]
    own weight, extreme frame force: [-48.81, 36.3]
    truck, moment: [1637, 1104, 565.7, 89.73, -385.9]
    truck, axial force: [81.45, -9.374, -58.67, -31.5, 18.1]
    truck, first reaction: [134, 79.48, 48.45, 10.89, -51.84]
    truck, second reaction: [250.5, 146.6, 54.31, 10.08, -57.48]
    truck, deflection: [25.72, 17.52, 9.742, 2.924, -3.386]
    truck, flange stress: [46.72, 31.06, 15.58, 2.343, -10.68]
    truck, midspan lateral stress: [5.22, 2.32, -0.438, -2.662, -4.924]
    truck, peak lateral stress: [5.22, 2.337, 0.438, 2.662, 4.924]
    truck, frame force: [-5.873, -51.79, -30.41, -16.97]
    truck, extreme frame force: [-53.74, 15.6]
    frequency: [2.883, 3.746, 8.382]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.737, moment_interior: 0.574, shear_exterior: 0.718, shear_interior: 0.66}
    fls: {moment_exterior: 0.526, moment_interior: 0.373, shear_exterior: 0.541, shear_interior: 0.471}
    dead: {moment_exterior: 1.295, moment_interior: 1.146, shear_exterior: 1.251, shear_interior: 1.085}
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
    own weight, moment: [3485, 2797, 2115, 1386, 518.1]
    own weight, axial force: [78.12, -21.5, -37.41, -10.59, -8.624]
    own weight, first reaction: [435.4, 328.9, 275.3, 212, 81.65]
    own weight, second reaction: [435.4, 328.9, 275.3, 212, 81.65]
    own weight, deflection: [71, 55.12, 40.8, 27.72, 15.2]
    own weight, flange stress: [99.49, 79.51, 60.02, 39.47, 14.9]
    own weight, midspan lateral stress: [43.64, 32.43, 21.98, 11.72, 0.492]
    own weight, peak lateral stress: [43.64, 32.43, 21.98, 11.72, 1.145]
    own weight, frame force: [-0.497, -117.4, 45.26, -143.4]
    own weight, extreme frame force: [-143.4, 71.09]
    truck, moment: [1877, 1260, 631.5, 38.21, -614.1]
    truck, axial force: [95.34, -17.82, -64.88, -26.78, 14.14]
    truck, first reaction: [153.9, 90.13, 54.31, 7.025, -84.33]
    truck, second reaction: [274, 157, 59.42, 5.144, -91.63]
    truck, deflection: [38.35, 26.47, 15.55, 6.208, -2.233]
    truck, flange stress: [53.88, 35.75, 17.6, 0.994, -17.27]
    truck, midspan lateral stress: [21.5, 12.22, 3.542, -3.85, -11.53]
    truck, peak lateral stress: [21.5, 12.22, 3.542, 3.85, 11.53]
    truck, frame force: [-9.906, -108.7, -37.27, -57.83]
    truck, extreme frame force: [-108.7, 17.51]
    frequency: [2.308, 4.403, 8.217]
  lanes: 3
  factors:
    uls: {moment_exterior: 0.885, moment_interior: 0.68, shear_exterior: 0.796, shear_interior: 0.686}
    fls: {moment_exterior: 0.608, moment_interior: 0.426, shear_exterior: 0.58, shear_interior: 0.473}
    dead: {moment_exterior: 1.739, moment_interior: 1.397, shear_exterior: 1.6, shear_interior: 1.236}
box-3cell:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  thickness: 0.225
  lines: [1.5, 4.5, 7.5, 10.5]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [3484, 4778, 4778, 3484]
    own weight, axial force: [-666.9, 666.9, 666.9, -666.9]
    own weight, first reaction: [594.4, 604.4, 604.4, 594.4]
    own weight, second reaction: [594.4, 604.4, 604.4, 594.4]
    own weight, deflection: [24.55, 24.32, 24.32, 24.55]
    truck, moment: [807.2, 898.2, 728.8, 487.2]
    truck, axial force: [-110.6, 133, 93.02, -115.4]
    truck, first reaction: [163.5, 63.48, 10.25, -16.21]
    truck, second reaction: [308.5, 107.9, 1.861, -14.26]
    truck, deflection: [5.176, 4.256, 3.516, 3.202]
    frequency: [3.547, 9.423, 11.49]
box-3cell-R60:
  spans: [30.0]
  width: 12.0
  skew: 0.0
  radius: 60.0
  thickness: 0.225
  lines: [1.5, 4.5, 7.5, 10.5]
  wheels: [[10.2, 1.1, 25.0], [10.2, 2.9, 25.0], [13.8, 1.1, 62.5], [13.8, 2.9, 62.5], [15.0, 1.1, 62.5], [15.0, 2.9, 62.5], [21.6, 1.1, 87.5], [21.6, 2.9, 87.5], [28.2, 1.1, 75.0], [28.2, 2.9, 75.0]]
  figures:
    own weight, moment: [3412, 4838, 4987, 3778]
    own weight, axial force: [-693.1, 648.7, 724.4, -680.1]
    own weight, first reaction: [920.5, 675.9, 554.3, 246.8]
    own weight, second reaction: [920.5, 675.9, 554.3, 246.8]
    own weight, deflection: [30.14, 27.64, 25.46, 23.57]
    truck, moment: [826.1, 964.7, 824.4, 577.7]
    truck, axial force: [-122.1, 135.4, 111.7, -125]
    truck, first reaction: [203.8, 79.81, 9.378, -72.09]
    truck, second reaction: [353.3, 125.5, 0.238, -74.97]
    truck, deflection: [6.541, 5.219, 4.121, 3.48]
    frequency: [3.37, 9.62, 11.47]
slab-right:
  spans: [12.0]
  width: 10.0
  skew: 0.0
  thickness: 0.6
  wheels: [[1.2, 1.1, 25.0], [1.2, 2.9, 25.0], [4.8, 1.1, 62.5], [4.8, 2.9, 62.5], [6.0, 1.1, 62.5], [6.0, 2.9, 62.5]]
  figures:
    own weight, moment: [264.6, 255.4, 264.6]
    own weight, first reaction: [205.3, 149.9, 153.6, 149.9, 205.3]
    own weight, second reaction: [205.3, 149.9, 153.6, 149.9, 205.3]
    own weight, deflection: [9.034, 8.336, 9.034]
    truck, moment: [109.2, 63.91, 39.16]
    truck, twist: [-1.452, -3.31, -0.515]
    truck, first reaction: [101.9, 45.7, 24.58, 14.4, -4.081]
    truck, second reaction: [68.02, 22.46, 17.56, 12.81, -3.354]
    truck, deflection: [3.211, 1.959, 1.201]
    frequency: [6.07, 11.47, 24.19]
  lanes: 2
  factors:
    uls: {moment_exterior: 0.202, moment_interior: 0.202}
    fls: {moment_exterior: 0.134, moment_interior: 0.139}
    dead: {moment_exterior: 1.021, moment_interior: 1.003}
slab-skew45:
  spans: [12.0]
  width: 10.0
  skew: 45.0
  thickness: 0.6
  wheels: [[-1.8, 1.1, 25.0], [1.8, 1.1, 62.5], [1.8, 2.9, 62.5], [3.0, 1.1, 62.5], [3.0, 2.9, 62.5]]
  figures:
    own weight, moment: [110.4, 77.94, 110.4]
    own weight, twist: [-42.68, -69.12, -42.68]
    own weight, first reaction: [78.88, 134.9, 150.2, 143.8, 356.1]
    own weight, second reaction: [356.1, 143.8, 150.2, 134.9, 78.88]
    own weight, deflection: [3.755, 2.362, 3.755]
    truck, moment: [75.14, 9.211, 0.683]
    truck, twist: [-16.79, -18.48, -2.939]
    truck, first reaction: [24.71, 55.16, 59.93, 21.76, -3.437]
    truck, second reaction: [126.3, -4.082, -1.548, -1.837, -1.92]
    truck, deflection: [1.99, 0.464, 0.056]
    frequency: [10.41, 12.03, 21.36]
  lanes: 2
  factors:
    uls: {moment_exterior: 0.151, moment_interior: 0.148}
    fls: {moment_exterior: 0.108, moment_interior: 0.116}
    dead: {moment_exterior: 0.681, moment_interior: 0.675}
slab-skew60:
  spans: [12.0]
  width: 10.0
  skew: 60.0
  thickness: 0.6
  wheels: [[-4.0, 1.1, 25.0], [-0.4, 1.1, 62.5], [-0.4, 2.9, 62.5], [0.8, 1.1, 62.5], [0.8, 2.9, 62.5], [7.4, 2.9, 87.5]]
  figures:
    own weight, moment: [58.9, 21.93, 58.9]
    own weight, twist: [-29.5, -24.36, -29.5]
    own weight, first reaction: [79.43, 154, 149.4, 155.1, 326.2]
    own weight, second reaction: [326.2, 155.1, 149.4, 154, 79.43]
    own weight, deflection: [1.915, 0.538, 1.915]
    truck, moment: [35.87, 0.337, -0.111]
    truck, twist: [-13.79, -3.68, -0.132]
    truck, first reaction: [12.45, 70.8, 78.62, 1.648, 0.343]
    truck, second reaction: [129.3, 69.86, -0.145, -0.282, -0.086]
    truck, deflection: [1.105, 0.072, 0]
    frequency: [15.65, 15.68, 27.27]
  lanes: 2
  factors:
    uls: {moment_exterior: 0.108, moment_interior: 0.103}
    fls: {moment_exterior: 0.074, moment_interior: 0.082}
    dead: {moment_exterior: 0.384, moment_interior: 0.364}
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
    own weight, moment: [1173, 964.6, 873.8, 867.9, 873.8, 964.6, 1173]
    own weight, axial force: [-6.661, 1.317, 93.59, 130.8, 93.59, 1.317, -6.661]
    own weight, first reaction: [175.1, 178.6, 150.2, 155.5, 169.2, 164.5, 253.7]
    own weight, second reaction: [253.7, 164.5, 169.2, 155.5, 150.2, 178.6, 175.1]
    own weight, deflection: [18.95, 15.41, 14.09, 13.85, 14.09, 15.41, 18.95]
    own weight, flange stress: [56.32, 46.27, 42.73, 42.82, 42.73, 46.27, 56.32]
    own weight, midspan lateral stress: [-1.525, -3.454, -2.228, 0, 2.228, 3.454, 1.525]
    own weight, peak lateral stress: [3.502, 15.18, 26.97, 29.04, 26.97, 15.18, 3.502]
    own weight, frame force: [19.09, 8.792, 11.93, 2.864]
    own weight, extreme frame force: [-3.779, 28.09]
    truck, moment: [907, 546, 286.8, 147, 75.98, 36.61, 15.03]
    truck, axial force: [36.14, -38.73, -14.47, 11.41, 12.31, 5.093, -10.84]
    truck, first reaction: [70.22, 99.8, 56.51, 2.757, -7.607, -4.927, -7.273]
    truck, second reaction: [227.8, 86.28, 12.54, 7.904, 4.091, 0.574, 1.342]
    truck, deflection: [13.49, 8.584, 4.647, 2.354, 1.171, 0.56, 0.211]
    truck, flange stress: [44.04, 25.8, 13.64, 7.214, 3.804, 1.819, 0.612]
    truck, midspan lateral stress: [-1.222, -5.04, -5.02, -3.181, -1.752, -0.846, 0.017]
    truck, peak lateral stress: [6.863, 10.21, 11.99, 9.96, 5.805, 2.49, 0.754]
    truck, frame force: [0.961, -0.093, -6.945, 5.359]
    truck, extreme frame force: [-16.6, 22.68]
    frequency: [3.621, 3.714, 4.747]
  lanes: 4
  factors:
    uls: {moment_exterior: 0.501, moment_interior: 0.411, shear_exterior: 0.713, shear_interior: 0.62, shear_acute: 0.446}
    fls: {moment_exterior: 0.406, moment_interior: 0.299, shear_exterior: 0.63, shear_interior: 0.539, shear_acute: 0.397}
    dead: {moment_exterior: 1.054, moment_interior: 0.865, shear_exterior: 1.419, shear_interior: 1.014, shear_acute: 0.95}
