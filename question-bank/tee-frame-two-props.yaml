id: tee-frame-two-props
title: T-frame with two redundants and unequal stiffness
topics: [frames, force-method]
parameters:
  a: { from: 4, to: 7, step: 0.5, unit: m }
  b: { from: 4, to: 7, step: 0.5, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  P: { from: 40, to: 100, step: 5, unit: kN }
  w: { from: 8, to: 20, step: 2, unit: kN/m }
  H: { from: 20, to: 40, step: 5, unit: kN }
  EI: { from: 30000, to: 60000, step: 10000, unit: kNm2 }
  ratio: [1.5, 2, 2.5, 3]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [-a, h], D: [b, h] }
  members: { AB: { EI: ratio * EI }, CB: { EI: EI }, BD: { EI: EI } }
  supports: { A: fixed, C: roller, D: roller }
  loads:
    - { member: CB, at: a / 2, fy: -P }
    - { member: BD, wy: -w }
    - { node: C, fx: H }
  redundants: [reaction.C.y, reaction.D.y]
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take EI = {{EI}} and consider bending
  deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 4 }
  - { id: b, ask: gap.2, unit: mm, marks: 4 }
  - { id: c, ask: flexibility.1.1, unit: mm/kN, marks: 2 }
  - { id: d, ask: flexibility.1.2, unit: mm/kN, marks: 2 }
  - { id: e, ask: flexibility.2.2, unit: mm/kN, marks: 2 }
  - { id: f, ask: reaction.C.y, marks: 2 }
  - { id: g, ask: reaction.D.y, marks: 2 }
  - { id: h, ask: moment.AB.A, marks: 3 }
  - { id: i, sketch: moment, marks: 4 }
