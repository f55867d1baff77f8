vehicles:
  - name: Colorado Type 3
    ref: Colorado Bridge Rating Manual 1.2
    source: the ALLCON rating program
    basis: unverified
    axles: [14 kip, 20 kip, 20 kip]
    gaps: [13.5 ft, 4 ft]

  - name: Colorado Type 3S2
    like: Colorado Type 3
    axles: [12 kip, 20 kip, 20 kip, 16.5 kip, 16.5 kip]
    gaps: [12 ft, 4 ft, 25 ft, 4 ft]

  - name: Colorado Type 3-2
    like: Colorado Type 3S2
    gaps: [14 ft, 4 ft, 16 ft, 16 ft]
