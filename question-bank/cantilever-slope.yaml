id: cantilever-slope
title: Slope and deflection of a stepped cantilever
topics: [beams, unit-load]
integration: regions
parameters:
  a: { from: 2, to: 4, step: 0.5, unit: m }
  b: { from: 1.5, to: 3, step: 0.5, unit: m }
  w: { from: 4, to: 16, step: 2, unit: kN/m }
  P: { from: 10, to: 40, step: 5, unit: kN }
  EI: { from: 40000, to: 100000, step: 10000, unit: kNm2 }
  ratio: [1.5, 2, 3]
  spreadOn: [AB, BC]
  point: [B, C]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a, 0], C: [a + b, 0] }
  members: { AB: { EI: ratio * EI }, BC: { EI: EI } }
  supports: { A: fixed }
  loads:
    - { member: "{{spreadOn}}", wy: -w }
    - { node: C, fy: -P }
text: >
  Use the unit-load method for the cantilever shown, writing the real and virtual bending moments as
  functions of x in each region. Take EI = {{EI}} and consider bending deformation only.
parts:
  - { id: a, ask: moment.AB.A, marks: 2 }
  - { id: b, ask: displacement.C.y, unit: mm, positive: down, marks: 7 }
  - { id: c, ask: "displacement.{{point}}.rz", unit: mrad, marks: 6 }
