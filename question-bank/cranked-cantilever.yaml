id: cranked-cantilever
title: Rotation and deflection of a cranked cantilever
topics: [frames, unit-load]
integration: regions
parameters:
  h: { from: 2, to: 4, step: 0.5, unit: m }
  arm:
    {
      oneOf: [{ a: 2, b: 1.5 }, { a: 1.5, b: 2 }, { a: 2.4, b: 1 }, { a: 2.4, b: 1.8 }, { a: 3, b: 1.6 }],
      unit: m,
    }
  P: { from: 4, to: 15, unit: kN }
  w: { from: 1, to: 4, step: 0.5, unit: kN/m }
  E: { value: 200, unit: GPa }
  I: { from: 80e6, to: 200e6, step: 20e6, unit: mm4 }
  direction: [x, y]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [a, h + b] }
  members: { AB: { EI: E * I }, BC: { EI: E * I } }
  supports: { A: fixed }
  loads:
    - { node: C, fy: -P }
    - { member: AB, wx: w }
text: >
  Use the unit-load method for the rigid-jointed frame shown, writing the real and virtual bending
  moments as functions of x along each member. Take E = {{E}} and I = {{I}} for both members, and
  consider bending deformation only.
parts:
  - { id: a, ask: moment.AB.A, marks: 2 }
  - { id: b, ask: displacement.C.rz, unit: mrad, marks: 6 }
  - { id: c, ask: "displacement.C.{{direction}}", unit: mm, marks: 7 }
