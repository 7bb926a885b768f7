id: cantilever-two-ties
title: Cantilever held by two ties
topics: [beams, ties, force-method]
parameters:
  L: { from: 3, to: 6, step: 0.5, unit: m }
  h: { from: 2, to: 4, step: 0.5, unit: m }
  w: { from: 4, to: 14, step: 2, unit: kN/m }
  P: { from: 30, to: 90, step: 10, unit: kN }
  E: { value: 200, unit: GPa }
  I: { from: 200e6, to: 500e6, step: 50e6, unit: mm4 }
  area: { from: 250, to: 500, step: 50, unit: mm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [L, 0], C: [L, h], D: [0, h] }
  members: { AB: { EI: E * I }, BC: { EA: E * area }, BD: { EA: E * area } }
  supports: { A: fixed, C: pinned, D: pinned }
  loads:
    - { member: AB, wy: -w }
    - { node: B, fy: -P }
  redundants: [axial.BC, axial.BD]
text: >
  The cantilever AB is held at its tip by two pin-ended ties. The beam has I = {{I}}, each tie has an
  area of {{area}}, and E = {{E}} throughout. Use virtual work, neglecting axial and shear deformation
  of the beam.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 4 }
  - { id: b, ask: gap.2, unit: mm, marks: 2 }
  - { id: c, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: d, ask: flexibility.1.2, unit: mm/kN, marks: 2 }
  - { id: e, ask: flexibility.2.2, unit: mm/kN, marks: 3 }
  - { id: f, ask: axial.BC, marks: 3 }
  - { id: g, ask: axial.BD, marks: 3 }
  - { id: h, ask: moment.AB.A, marks: 2, tolerance: 2% }
  - { id: i, sketch: moment, marks: 3 }
