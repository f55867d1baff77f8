# Colorado's 96-ton permit truck, for `bridgecheck audit --truck`. The axles are listed from the front.
axles: [27 kip, 25 kip, 25 kip, 25 kip, 25 kip, 21.68 kip, 21.68 kip, 21.68 kip]
axle_gaps: [14 ft, 4 ft, 12 ft, 4 ft, 35 ft, 4 ft, 4 ft]
