# The trucks for which a bridge in the United States is rated. The manual was not read: the axles are those
# of WSDOT's library, and the gauge of 6 ft is recalled. A rating by the distribution formulas does not read it.
vehicles:
  - name: Type 3
    aliases: [AASHTO Type 3]
    ref: AASHTO MBE 6A.4.4.2.1a
    source: WSDOT's Bridge Foundation Libraries (LBAMFactory)
    basis: secondary
    axles: [16 kip, 17 kip, 17 kip]
    gaps: [15 ft, 4 ft]
    gauge: 6 ft

  - name: Type 3S2
    aliases: [AASHTO Type 3S2]
    like: Type 3
    axles: [10 kip, 15.5 kip, 15.5 kip, 15.5 kip, 15.5 kip]
    gaps: [11 ft, 4 ft, 22 ft, 4 ft]

  - name: Type 3-3
    aliases: [AASHTO Type 3-3]
    like: Type 3
    axles: [12 kip, 12 kip, 12 kip, 16 kip, 14 kip, 14 kip]
    gaps: [15 ft, 4 ft, 15 ft, 16 ft, 4 ft]

  - name: SU4
    ref: AASHTO MBE 6A.4.4.2.1b
    source: WSDOT's Bridge Foundation Libraries (LBAMFactory), and one other rating program
    basis: secondary
    axles: [12 kip, 8 kip, 17 kip, 17 kip]
    gaps: [10 ft, 4 ft, 4 ft]
    gauge: 6 ft

  - name: SU5
    like: SU4
    axles: [12 kip, 8 kip, 8 kip, 17 kip, 17 kip]
    gaps: [10 ft, 4 ft, 4 ft, 4 ft]

  - name: SU6
    like: SU4
    axles: [11.5 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip]
    gaps: [10 ft, 4 ft, 4 ft, 4 ft, 4 ft]

  - name: SU7
    like: SU4
    axles: [11.5 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip, 8 kip]
    gaps: [10 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft]

  - name: NRL
    aliases: [notional rating load]
    like: SU4
    axles: [6 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip, 8 kip, 8 kip]
    gaps: [6 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft]
    longest_gaps: [14 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft]

  - name: EV2
    like: SU4
    ref: FHWA's memorandum on the emergency vehicles of the FAST Act, 3 November 2016
    axles: [24 kip, 33.5 kip]
    gaps: [15 ft]

  - name: EV3
    like: EV2
    axles: [24 kip, 31 kip, 31 kip]
    gaps: [15 ft, 4 ft]

load_models:
  - name: Rating truck
    ref: AASHTO MBE 6A.4.4.2.1a and 6A.4.4.3
    source: WSDOT's Bridge Foundation Libraries (LBAMFactory)
    basis: secondary
    cases: [{name: truck, allowance: 0.33}]

  - name: NRL
    like: Rating truck
    ref: AASHTO MBE 6A.4.4.2.1b and 6A.4.4.3
    vehicle: NRL
    cases: [{name: truck, allowance: 0.33, drop_relieving: true}]

  - name: Lane-type pair
    like: Rating truck
    vehicle: Type 3-3
    cases:
      - name: 75% of two trucks and lane load
        axle_factor: 0.75
        uniform: 0.2 kip/ft
        allowance: 0.33
        headway: 30 ft
        longest_headway: 30 ft
        effects: pier_moment

  - name: Lane-type
    aliases: [Lane-type legal load]
    like: Lane-type pair
    cases:
      - name: 75% of a truck and lane load
        axle_factor: 0.75
        uniform: 0.2 kip/ft
        allowance: 0.33
      - name: 75% of two trucks and lane load
        axle_factor: 0.75
        uniform: 0.2 kip/ft
        allowance: 0.33
        headway: 30 ft
        longest_headway: 30 ft
        effects: pier_moment

  - name: Permit in traffic
    ref: AASHTO MBE 6A.4.5.4.1
    source: two rating programs that cite the manual
    basis: secondary
    cases:
      - {name: truck, allowance: 0.33}
      - {name: truck and lane load, allowance: 0.33, uniform: 0.2 kip/ft, effects: pier_moment}

  - name: Permit in traffic on a long span
    like: Permit in traffic
    cases: [{name: truck and lane load, allowance: 0.33, uniform: 0.2 kip/ft}]
