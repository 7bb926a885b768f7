id: cross-braced-panel
title: Cross-braced panel under load, misfit and temperature
topics: [trusses, force-method, lack-of-fit, temperature]
parameters:
  b: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  P: { from: 40, to: 120, step: 5, unit: kN }
  EA: { from: 140000, to: 240000, step: 20000, unit: kN }
  e: { oneOf: [-4, -3, -2, 2, 3, 4], unit: mm }
  T: { oneOf: [-40, -30, -25, 25, 30, 40], unit: °C }
  alpha: { value: 12e-6, unit: /°C }
  misfitted: [AC, BD]
  heated: [AB, BC, CD]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [b, h], D: [b, 0] }
  members: { AB: { EA: EA }, BC: { EA: EA }, CD: { EA: EA }, AD: { EA: EA }, AC: { EA: EA }, BD: { EA: EA } }
  supports: { A: pinned, D: roller }
  loads: [{ node: B, fx: P }]
  redundants: [axial.AC]
stages:
  misfit:
    text: >
      Suppose instead that the truss carries no load, but member {{misfitted}} was made {{abs e}} too
      {{#if (gt e 0)}}long{{else}}short{{/if}} and forced into place.
    keepLoads: false
    loads: [{ member: "{{misfitted}}", lackOfFit: e }]
  heat:
    text: >
      Suppose now that every member fits and the load is in place, and that member {{heated}} alone is
      {{#if (gt T 0)}}warmed{{else}}cooled{{/if}} by {{abs T}}. The coefficient of thermal expansion is {{alpha}}.
    loads: [{ member: "{{heated}}", temperature: T, alpha: alpha }]
text: >
  Use virtual work to analyse the pin-jointed truss shown. Its diagonals are not joined where they
  cross. Take EA = {{EA}} for every member.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: c, ask: axial.AC, marks: 2 }
  - { id: d, ask: axial.BD, marks: 2 }
  - { id: e, sketch: forces, marks: 3 }
  - { id: f, stage: misfit, ask: axial.AC, marks: 4 }
  - { id: g, stage: heat, ask: axial.AC, marks: 4 }
