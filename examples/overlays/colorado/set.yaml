id: colorado
language: 2
extends: aashto-mbe-lrfr
title: Load and resistance factor rating with Colorado's trucks and posting rule
version: "1"
edition: Colorado DOT Bridge Rating Manual, September 2022, as one program cites it
standing: owner
summary: >
  An example of an owner's amendment to a rating, for state highways. Colorado's manual was not read. Every change is
  taken from one author's program, and is unverified.
leaves_out:
  - Colorado's other trucks for Interstates, its lower weight limits for SU6 and SU7, and its colour codes for overloads
  - Its load factors for permits, and the distribution of one lane that its rating engineer may allow
sources:
  allcon: >
    ALLCON (github.com/matiabe12-sketch/allcon-desktop), one author's rating program, which cites Colorado's manual by
    section.
loops:
  legal_truck:
    type_3: Colorado Type 3
    type_3s2: Colorado Type 3S2
    type_3_3: null
    type_3_2: Colorado Type 3-2
params:
  least_passing: 0.95
