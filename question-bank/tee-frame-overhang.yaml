id: tee-frame-overhang
title: Propped T-frame with an overhang
topics: [frames, force-method, unit-load]
modelledOn: Summer 2000
parameters:
  L: { from: 4, to: 7, step: 0.5, unit: m }
  c: { from: 2, to: 3.5, step: 0.5, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  w: { from: 6, to: 16, step: 2, unit: kN/m }
  Q: { from: 20, to: 60, step: 10, unit: kN }
  P: { from: 40, to: 90, step: 5, unit: kN }
  EI: { from: 60000, to: 140000, step: 20000, unit: kNm2 }
  span: [spread, point]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, h], B: [L, h], C: [L + c, h], D: [L, 0] }
  members: { AB: { EI: EI }, BC: { EI: EI }, DB: { EI: EI } }
  supports: { A: roller, D: fixed }
  loads:
    - { when: span == 'spread', member: AB, wy: -w }
    - { when: span == 'point', member: AB, at: L / 2, fy: -Q }
    - { node: C, fy: -P }
  redundants: [reaction.A.y]
text: >
  Analyse the rigid-jointed frame shown by the flexibility method. The support at A can pull as well
  as push. Take EI = {{EI}} for every member and consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 5 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: c, ask: reaction.A.y, marks: 2 }
  - { id: d, ask: moment.AB.B, marks: 2 }
  - { id: e, ask: moment.DB.D, marks: 2 }
  - { id: f, ask: displacement.C.y, unit: mm, positive: down, marks: 6 }
  - { id: g, sketch: moment, marks: 3 }
  - { id: h, sketch: deflected, marks: 2 }
