id: portal-with-errors
title: Two-pinned portal built out of true
topics: [frames, force-method, lack-of-fit, support-movement]
parameters:
  short: { from: 3, to: 4.5, step: 0.5, unit: m }
  tall: { from: 5, to: 6.5, step: 0.5, unit: m }
  L: { from: 5, to: 8, step: 0.5, unit: m }
  H: { from: 20, to: 60, step: 5, unit: kN }
  w: { from: 10, to: 24, step: 2, unit: kN/m }
  EI: { from: 80000, to: 160000, step: 20000, unit: kNm2 }
  ratio: [1, 1.5, 2]
  s: { from: 10, to: 25, step: 5, unit: mm }
  skew: { oneOf: [-3, -2.5, -2, -1.5], unit: mrad }
  e: { from: 8, to: 16, step: 2, unit: mm }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, tall - short], B: [0, tall], C: [L, tall], D: [L, 0] }
  members: { AB: { EI: EI }, BC: { EI: ratio * EI }, CD: { EI: EI } }
  supports: { A: pinned, D: pinned }
  loads:
    - { node: B, fx: H }
    - { member: BC, wy: -w }
  redundants: [reaction.A.x]
stages:
  built:
    text: >
      A survey finds three errors. Support A is {{s}} too far from D horizontally, member CD is {{e}}
      too short, and end C of member BC is {{abs skew}} out of square, so that the angle inside the
      frame at C would be less than a right angle if the frame were unstressed. The loads are unchanged.
    supports: { A: { move: { x: -s } } }
    loads:
      - { member: BC, outOfSquare: skew, end: C }
      - { member: CD, lackOfFit: -e }
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take EI = {{EI}} and neglect the
  deformation caused by axial and shear forces.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: c, ask: reaction.A.x, marks: 2 }
  - { id: d, stage: built, ask: gap.1, unit: mm, marks: 6 }
  - { id: e, stage: built, ask: reaction.A.x, marks: 2 }
  - { id: f, stage: built, ask: moment.BC.C, marks: 2 }
  - { id: g, stage: built, sketch: moment, marks: 3 }
