id: two-pinned-truss
title: Roof truss between two pins, one of which spreads
topics: [trusses, force-method, support-movement]
parameters:
  a: { from: 3, to: 6, step: 0.5, unit: m }
  b: { from: 3, to: 6, step: 0.5, unit: m }
  rise: { from: 1, to: 2, step: 0.5, unit: m }
  depth: { from: 2, to: 3, step: 0.5, unit: m }
  P: { from: 50, to: 120, step: 10, unit: kN }
  H: { from: 10, to: 40, step: 5, unit: kN }
  EA: { from: 240000, to: 400000, step: 40000, unit: kN }
  s: { from: 1, to: 3, step: 0.5, unit: mm }
  loaded: [C, D]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a + b, 0], C: [a, rise + depth], D: [a, rise] }
  members: { AC: { EA: EA }, BC: { EA: EA }, AD: { EA: EA }, BD: { EA: EA }, CD: { EA: EA } }
  supports: { A: pinned, B: pinned }
  loads:
    - { node: "{{loaded}}", fy: -P }
    - { node: C, fx: H }
  redundants: [reaction.B.x]
stages:
  spread:
    text: With the loads in place, support B moves {{s}} horizontally away from A.
    supports: { B: { move: { x: s } } }
text: Use virtual work to analyse the pin-jointed truss shown. Take EA = {{EA}} for every member.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 8 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 5 }
  - { id: c, ask: reaction.B.x, marks: 2 }
  - { id: d, ask: axial.BC, marks: 2 }
  - { id: e, sketch: forces, marks: 3 }
  - { id: f, stage: spread, ask: reaction.B.x, marks: 5 }
