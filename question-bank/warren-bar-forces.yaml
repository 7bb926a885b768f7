id: warren-bar-forces
title: Bar forces in a Warren truss
topics: [trusses, virtual-displacements]
method: virtual-displacements
parameters:
  a: { from: 1.5, to: 3, step: 0.5, unit: m }
  h: { from: 2, to: 4, step: 0.5, unit: m }
  P: { from: 40, to: 120, step: 5, unit: kN }
  Q: { from: 20, to: 80, step: 5, unit: kN }
  H: { from: 10, to: 40, step: 5, unit: kN }
  chord: [AC, CB]
  diagonal: [CD, CE]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], C: [2 * a, 0], B: [4 * a, 0], D: [a, h], E: [3 * a, h] }
  members:
    AC: { EA: 400000 }
    CB: { EA: 400000 }
    DE: { EA: 400000 }
    AD: { EA: 400000 }
    CD: { EA: 400000 }
    CE: { EA: 400000 }
    BE: { EA: 400000 }
  supports: { A: pinned, B: roller }
  loads:
    - { node: C, fy: -P }
    - { node: E, fy: -Q }
    - { node: D, fx: H }
text: >
  Use the principle of virtual displacements for the pin-jointed truss shown. For each part, draw the
  mechanism that you use and write its work equation.
parts:
  - { id: a, ask: reaction.B.y, marks: 4 }
  - { id: b, ask: axial.DE, marks: 5 }
  - { id: c, ask: "axial.{{chord}}", marks: 5 }
  - { id: d, ask: "axial.{{diagonal}}", marks: 6 }
