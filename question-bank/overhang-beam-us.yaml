id: overhang-beam-us
title: Tip deflection of an overhang, in kips and feet
topics: [beams, unit-load, us-units]
units: kip-ft
integration: regions
parameters:
  a: { from: 8, to: 14, unit: ft }
  b: { from: 8, to: 14, unit: ft }
  c: { from: 6, to: 15, unit: ft }
  M: { from: 40, to: 120, step: 10, unit: kip-ft }
  P: { from: 4, to: 16, step: 2, unit: kip }
  E: { value: 29000, unit: ksi }
  I: { from: 500, to: 1200, step: 100, unit: in4 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b + c, 0] }
  members: { AB: { EI: E * I }, BC: { EI: E * I }, CD: { EI: E * I } }
  supports: { A: pinned, C: roller }
  loads:
    - { node: A, mz: -M }
    - { node: B, fy: -P }
text: >
  Use the unit-load method for the steel beam shown, writing the real and virtual bending moments as
  functions of x in each region. Take E = {{E}} and I = {{I}}, and consider bending deformation only.
parts:
  - { id: a, ask: reaction.C.y, marks: 2 }
  - { id: b, ask: moment.AB.B, marks: 2 }
  - { id: c, ask: displacement.D.y, unit: in, marks: 6 }
  - { id: d, ask: displacement.A.rz, unit: rad, marks: 5 }
