id: rigid-block
title: Rigid block held by a pin and a tie
topics: [rigid-bodies, virtual-displacements]
method: virtual-displacements
parameters:
  b: { from: 3, to: 6, step: 0.5, unit: m }
  h: { from: 1.5, to: 3, step: 0.5, unit: m }
  run: { from: 1.5, to: 3, step: 0.5, unit: m }
  rise: { from: 1.5, to: 3, step: 0.5, unit: m }
  P: { from: 30, to: 90, step: 5, unit: kN }
  H: { from: 10, to: 40, step: 5, unit: kN }
  M: { from: 20, to: 80, step: 10, unit: kNm }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [b, 0], C: [b, h], D: [0, h], E: [b - run, h + rise] }
  members: { AB: { EI: 1e6 }, BC: { EI: 1e6 }, CD: { EI: 1e6 }, CE: { EA: 400000 } }
  blocks: [[A, B, C, D]]
  supports: { A: pinned, E: pinned }
  loads:
    - { member: AB, at: b / 2, fy: -P }
    - { node: D, fx: H }
    - { node: B, mz: -M }
text: >
  The rigid block ABCD, of negligible weight, is held by a pin at A and a pin-ended tie CE. Use the
  principle of virtual displacements. For each part, draw the mechanism that you use and write its work
  equation.
parts:
  - { id: a, ask: axial.CE, marks: 5 }
  - { id: b, ask: reaction.A.x, marks: 5 }
  - { id: c, ask: reaction.A.y, marks: 5 }
