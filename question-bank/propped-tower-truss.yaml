id: propped-tower-truss
title: Sway of a trussed tower, with and without a prop
topics: [trusses, unit-load, force-method]
modelledOn: Summer 1998
parameters:
  b: { from: 2.5, to: 4, step: 0.5, unit: m }
  h: { from: 2.5, to: 4, step: 0.5, unit: m }
  rise: { from: 2, to: 4, step: 0.5, unit: m }
  reach: { from: 2, to: 4, step: 0.5, unit: m }
  P: { from: 60, to: 160, step: 10, unit: kN }
  H: { from: 20, to: 60, step: 5, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  straight: { oneOf: [800, 1000], unit: mm2 }
  sloping: { from: 1000, to: 2000, step: 200, unit: mm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [b, h + rise], D: [b, h], E: [b, 0] }
  members:
    AB: { EA: E * straight }
    BD: { EA: E * straight }
    CD: { EA: E * straight }
    DE: { EA: E * straight }
    BC: { EA: E * sloping }
    BE: { EA: E * sloping }
  supports: { A: pinned, E: pinned }
  loads:
    - { node: C, fy: -P }
    - { node: B, fx: H }
stages:
  propped:
    text: A prop DF, of area {{sloping}}, is added before the same loads are applied.
    nodes: { F: [b + reach, 0] }
    members: { DF: { EA: E * sloping } }
    supports: { F: pinned }
    redundants: [axial.DF]
text: >
  Use virtual work to analyse the pin-jointed truss shown. The horizontal and vertical members each
  have an area of {{straight}}, and the sloping members {{sloping}}. Take E = {{E}}.
parts:
  - { id: a, ask: axial.BE, marks: 2 }
  - { id: b, ask: displacement.C.x, unit: mm, marks: 8 }
  - { id: c, stage: propped, ask: gap.1, unit: mm, marks: 4 }
  - { id: d, stage: propped, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: e, stage: propped, ask: axial.DF, marks: 2 }
  - { id: f, stage: propped, ask: displacement.C.x, unit: mm, marks: 5 }
