id: beam-section-forces
title: Bending moment and shear force at a section
topics: [beams, virtual-displacements]
method: virtual-displacements
parameters:
  a: { from: 1, to: 3, step: 0.5, unit: m }
  b: { from: 1.5, to: 4, step: 0.5, unit: m }
  c: { from: 2, to: 4, step: 0.5, unit: m }
  w: { from: 6, to: 24, step: 2, unit: kN/m }
  P: { from: 20, to: 80, step: 5, unit: kN }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], C: [a, 0], B: [a + b + c, 0] }
  members: { AC: { EI: 100000 }, CB: { EI: 100000 } }
  supports: { A: pinned, B: roller }
  loads:
    - { member: AC, wy: -w }
    - { member: CB, wy: -w }
    - { member: CB, at: b, fy: -P }
text: >
  Use the principle of virtual displacements for the simply supported beam shown, without first finding
  its reactions. For each part, draw the mechanism that you use and write its work equation.
parts:
  - { id: a, ask: moment.AC.C, marks: 5 }
  - { id: b, ask: shear.AC.C, marks: 5 }
