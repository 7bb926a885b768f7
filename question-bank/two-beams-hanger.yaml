id: two-beams-hanger
title: Two beams joined by a hanger
topics: [beams, ties, force-method]
parameters:
  L: { from: 4, to: 7, step: 0.5, unit: m }
  c: { from: 1.5, to: 3, step: 0.5, unit: m }
  h: { from: 2.5, to: 4, step: 0.5, unit: m }
  w: { from: 8, to: 20, step: 2, unit: kN/m }
  P: { from: 10, to: 35, step: 5, unit: kN }
  E: { value: 200, unit: GPa }
  I: { from: 100e6, to: 300e6, step: 25e6, unit: mm4 }
  area: { from: 200, to: 400, step: 50, unit: mm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [L, 0], C: [L, h], D: [0, h], E: [L + c, h] }
  members: { AB: { EI: E * I }, DC: { EI: E * I }, CE: { EI: E * I }, BC: { EA: E * area } }
  supports: { A: fixed, D: pinned, E: roller }
  loads:
    - { member: AB, wy: -w }
    - { node: C, fy: -P }
  redundants: [axial.BC]
text: >
  The cantilever AB hangs at its tip from the simply supported beam DE by a pin-ended rod BC. Both beams
  have I = {{I}}, the rod has an area of {{area}}, and E = {{E}} throughout. Use virtual work,
  neglecting axial and shear deformation of the beams.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 7 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 6 }
  - { id: c, ask: axial.BC, marks: 2 }
  - { id: d, ask: moment.AB.A, marks: 3 }
  - { id: e, ask: moment.DC.C, marks: 3 }
  - { id: f, sketch: moment, marks: 4 }
