id: hanging-leg-frame
title: Propped cantilever with a hanging leg
topics: [frames, force-method, unit-load]
modelledOn: Semester 2, 2009, Question 2
parameters:
  a: { from: 2.5, to: 5, step: 0.5, unit: m }
  c: { from: 1, to: 2.5, step: 0.25, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  w: { from: 12, to: 36, step: 2, unit: kN/m }
  H: { from: 20, to: 60, step: 5, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  I: { from: 450e6, to: 900e6, step: 50e6, unit: mm4 }
  leg: [spread, point]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a, 0], C: [a + c, 0], D: [a + c, -h] }
  members: { AB: { EI: E * I }, BC: { EI: E * I }, CD: { EI: E * I } }
  supports: { A: fixed, B: roller }
  loads:
    - { when: leg == 'spread', member: CD, wx: -w }
    - { when: leg == 'point', node: D, fx: -H }
  redundants: [reaction.B.y]
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take E = {{E}} and I = {{I}} for every
  member and consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 3 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 2 }
  - { id: c, ask: reaction.B.y, marks: 2 }
  - { id: d, ask: reaction.A.y, marks: 1 }
  - { id: e, ask: reaction.A.x, marks: 1 }
  - { id: f, ask: reaction.A.rz, marks: 2 }
  - { id: g, sketch: moment, marks: 4 }
  - { id: h, sketch: deflected, marks: 3 }
  - { id: i, ask: displacement.D.x, unit: mm, marks: 7 }
