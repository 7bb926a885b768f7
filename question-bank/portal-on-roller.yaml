id: portal-on-roller
title: Portal frame with a fixed foot and a roller
topics: [frames, force-method, unit-load]
modelledOn: Summer 1999
parameters:
  h: { from: 3.5, to: 6, step: 0.5, unit: m }
  leg: { from: 2, to: 4, step: 0.5, unit: m }
  a: { from: 2.5, to: 5, step: 0.5, unit: m }
  b: { from: 2.5, to: 5, step: 0.5, unit: m }
  P: { from: 60, to: 160, step: 10, unit: kN }
  H: { from: 15, to: 45, step: 5, unit: kN }
  EI: { from: 80000, to: 160000, step: 20000, unit: kNm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [a, h], D: [a + b, h], E: [a + b, h - leg] }
  members: { AB: { EI: EI }, BC: { EI: EI }, CD: { EI: EI }, DE: { EI: EI } }
  supports: { A: fixed, E: roller }
  loads:
    - { node: C, fy: -P }
    - { node: B, fx: H }
  redundants: [reaction.E.y]
text: >
  Analyse the rigid-jointed frame shown by the flexibility method. Take EI = {{EI}} for every member
  and consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 5 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: c, ask: reaction.E.y, marks: 2 }
  - { id: d, ask: moment.AB.A, marks: 2 }
  - { id: e, ask: moment.BC.C, marks: 2 }
  - { id: f, ask: displacement.C.y, unit: mm, positive: down, marks: 6 }
  - { id: g, sketch: moment, marks: 3 }
  - { id: h, sketch: deflected, marks: 2 }
