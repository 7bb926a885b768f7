id: hinged-cantilever
title: Fixing moment of a hinged beam
topics: [beams, virtual-displacements]
method: virtual-displacements
parameters:
  a: { from: 1.5, to: 4, step: 0.5, unit: m }
  b: { from: 3, to: 7, step: 0.5, unit: m }
  at: { from: 1, to: 2.5, step: 0.5, unit: m }
  w: { from: 6, to: 24, step: 2, unit: kN/m }
  P: { from: 15, to: 70, step: 5, unit: kN }
  pointOn: [AS, SB]
  flip: [false, true]
require:
  - pointOn == 'SB' or at <= a - 1
mirror: flip
structure:
  nodes: { A: [0, 0], S: [a, 0], B: [a + b, 0] }
  members: { AS: { EI: 100000, hinges: [S] }, SB: { EI: 100000 } }
  supports: { A: fixed, B: roller }
  loads:
    - { member: AS, wy: -w }
    - { member: SB, wy: -w }
    - { member: "{{pointOn}}", at: at, fy: -P }
text: >
  The beam shown has a hinge at S. Use the principle of virtual displacements. For each part, draw the
  mechanism that you use and write its work equation.
parts:
  - { id: a, ask: reaction.B.y, marks: 4 }
  - { id: b, ask: reaction.A.y, marks: 5 }
  - { id: c, ask: reaction.A.rz, marks: 6 }
