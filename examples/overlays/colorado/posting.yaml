topic: rating
source: allcon
basis: unverified
clauses:
  - id: allowance.least
    title: Least dynamic allowance on legal and permit loads
    ref: Colorado Bridge Rating Manual, Section 15
    value: 0.33
    note: Colorado rates with the full allowance.

  - id: posting.$posted
    title: Weight that the $posted may have
    ref: Colorado Bridge Rating Manual 1.15
    for: [posted]
    unit: kip
    claim: at_most
    let: {RF: "rating[posted]", W_truck: "weight[posted]"}
    units: {W_truck: kip}
    rows:
      - {when: RF >= least_passing, value: W_truck, note: No posting is needed.}
      - {when: 0.3 <= RF < least_passing, value: RF * W_truck}
      - {when: RF < 0.3, value: 0, note: It may not cross.}
