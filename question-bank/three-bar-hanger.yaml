id: three-bar-hanger
title: Three-bar hanger, and the misfit that cancels its deflection
topics: [trusses, force-method, unit-load, lack-of-fit]
modelledOn: Summer 2004
parameters:
  a: { from: 1.5, to: 4, step: 0.5, unit: m }
  b: { from: 1.5, to: 4, step: 0.5, unit: m }
  h: { from: 2.5, to: 5, step: 0.5, unit: m }
  P: { from: 60, to: 180, step: 10, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  outer: { oneOf: [400, 500], unit: mm2 }
  middle: { from: 500, to: 1000, step: 100, unit: mm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [-a, h], C: [0, h], D: [b, h] }
  members: { AB: { EA: E * outer }, AC: { EA: E * middle }, AD: { EA: E * outer } }
  supports: { B: pinned, C: pinned, D: pinned }
  loads: [{ node: A, fy: -P }]
  redundants: [axial.AC]
stages:
  adjusted:
    text: Member AC is remade with a lack of fit, so that joint A has no vertical deflection under the load.
    loads: [{ member: AC, lackOfFit: λ }]
    find: λ
    soThat: { displacement.A.y: 0 }
text: >
  Use virtual work to analyse the pin-jointed hanger shown. Members AB and AD each have an area of
  {{outer}}, and AC has an area of {{middle}}. Take E = {{E}}.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 5 }
  - { id: c, ask: axial.AC, marks: 2 }
  - { id: d, ask: axial.AB, marks: 2 }
  - { id: e, ask: displacement.A.y, unit: mm, positive: down, marks: 5 }
  - { id: f, stage: adjusted, ask: λ, unit: mm, marks: 5 }
