id: braced-panel-truss
title: Bracing a panel, and the misfit that cancels its sway
topics: [trusses, unit-load, force-method, lack-of-fit]
modelledOn: Summer 1997
parameters:
  b: { from: 2, to: 5, step: 0.5, unit: m }
  h: { from: 2, to: 5, step: 0.5, unit: m }
  P: { from: 40, to: 160, step: 5, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  sides: { oneOf: [1000, 1250], unit: mm2 }
  diagonals: { from: 1250, to: 2750, step: 250, unit: mm2 }
  joint: [B, C]
  misfitted: [BD, AC]
  flip: [false, true]
require:
  - h <= 1.5 * b and b <= 1.5 * h
  # For B and AC together, the answer to (g) is that to (c) with its sign changed.
  - joint != "B" or misfitted != "AC"
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [b, h], D: [b, 0] }
  members:
    AB: { EA: E * sides }
    BC: { EA: E * sides }
    CD: { EA: E * sides }
    AC: { EA: E * diagonals }
  supports: { A: pinned, D: pinned }
  loads:
    - { node: B, fx: P }
stages:
  braced:
    text: A second diagonal BD, also of area {{diagonals}}, is added before the load is applied.
    members: { BD: { EA: E * diagonals } }
    redundants: [axial.BD]
  adjusted:
    from: braced
    text: >
      The truss with both diagonals is built again, with a lack of fit in {{misfitted}} chosen so that
      joint {{joint}} has no horizontal deflection under the load.
    loads: [{ member: "{{misfitted}}", lackOfFit: λ }]
    find: λ
    soThat: { "displacement.{{joint}}.x": 0 }
text: >
  Use virtual work to analyse the pin-jointed truss shown. Members AB, BC and CD each have an area of
  {{sides}}, and AC has an area of {{diagonals}}. Take E = {{E}}.
parts:
  - { id: a, ask: axial.AC, marks: 2 }
  - { id: b, ask: "displacement.{{joint}}.x", unit: mm, marks: 5 }
  - { id: c, stage: braced, ask: gap.1, unit: mm, marks: 4 }
  - { id: d, stage: braced, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: e, stage: braced, ask: axial.BD, marks: 2 }
  - { id: f, stage: braced, ask: "displacement.{{joint}}.x", unit: mm, marks: 4 }
  - { id: g, stage: adjusted, ask: λ, unit: mm, marks: 5 }
