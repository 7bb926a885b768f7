id: hinged-beam-support
title: Section forces at the inner support of a hinged beam
topics: [beams, virtual-displacements]
method: virtual-displacements
parameters:
  a: { from: 2, to: 5, step: 0.5, unit: m }
  b: { from: 1, to: 2.5, step: 0.5, unit: m }
  L: { from: 4, to: 8, step: 0.5, unit: m }
  w: { from: 6, to: 24, step: 2, unit: kN/m }
  P: { from: 20, to: 70, step: 5, unit: kN }
  pointOn: [AS, BC]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], S: [a, 0], B: [a + b, 0], C: [a + b + L, 0] }
  members: { AS: { EI: 100000, hinges: [S] }, SB: { EI: 100000 }, BC: { EI: 100000 } }
  supports: { A: pinned, B: roller, C: roller }
  loads:
    - { member: AS, wy: -w }
    - { member: SB, wy: -w }
    - { member: BC, wy: -w }
    - { when: pointOn == 'AS', member: AS, at: a / 2, fy: -P }
    - { when: pointOn == 'BC', member: BC, at: L / 2, fy: -P }
text: >
  The beam shown has a hinge at S. Use the principle of virtual displacements, without first finding
  the reactions. For each part, draw the mechanism that you use and write its work equation.
parts:
  - { id: a, ask: moment.SB.B, marks: 5 }
  - { id: b, ask: shear.SB.B, marks: 5 }
  - { id: c, ask: shear.BC.B, marks: 5 }
