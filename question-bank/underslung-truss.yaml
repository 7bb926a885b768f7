id: underslung-truss
title: Underslung truss with a cross-braced panel
topics: [trusses, force-method, unit-load]
modelledOn: Semester 2, 2010, Question 3
parameters:
  a: { from: 3, to: 4.5, step: 0.5, unit: m }
  b: { from: 2.5, to: 4, step: 0.5, unit: m }
  h: { from: 2, to: 3.5, step: 0.5, unit: m }
  P: { from: 50, to: 140, step: 10, unit: kN }
  Q: { from: 50, to: 140, step: 10, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  panel: { oneOf: [1000, 1250], unit: mm2 }
  braces: { from: 1500, to: 2500, step: 250, unit: mm2 }
  struts: { from: 1750, to: 2500, step: 250, unit: mm2 }
  ties: { from: 1750, to: 2750, step: 250, unit: mm2 }
  joint: [E, F]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, h], B: [a, 0], C: [a + b, 0], D: [2 * a + b, h], E: [a + b, h], F: [a, h] }
  members:
    AB: { EA: E * ties }
    CD: { EA: E * ties }
    AF: { EA: E * struts }
    DE: { EA: E * struts }
    BC: { EA: E * panel }
    BF: { EA: E * panel }
    CE: { EA: E * panel }
    EF: { EA: E * panel }
    BE: { EA: E * braces }
    CF: { EA: E * braces }
  supports: { A: pinned, D: roller }
  loads:
    - { node: F, fy: -P }
    - { node: E, fy: -Q }
  redundants: [axial.BE]
text: >
  Use virtual work to analyse the pin-jointed truss shown. Take E = {{E}}. The areas are {{ties}} for
  AB and CD; {{struts}} for AF and DE; {{panel}} for BC, BF, CE and EF; and {{braces}} for BE and CF.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 5 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: c, ask: axial.BE, marks: 2 }
  - { id: d, ask: axial.BC, marks: 2 }
  - { id: e, ask: axial.EF, marks: 2 }
  - { id: f, sketch: forces, marks: 3 }
  - { id: g, sketch: deflected, marks: 2 }
  - { id: h, ask: "displacement.{{joint}}.y", unit: mm, positive: down, marks: 6 }
