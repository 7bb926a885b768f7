id: cantilever-truss
title: Deflection of a cantilever truss under load, misfit and heat
topics: [trusses, unit-load, lack-of-fit, temperature]
parameters:
  a: { from: 2, to: 3.5, step: 0.5, unit: m }
  b: { from: 2, to: 3.5, step: 0.5, unit: m }
  h: { from: 2, to: 3, step: 0.5, unit: m }
  P: { from: 50, to: 150, step: 10, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  straight: { oneOf: [2000, 2500], unit: mm2 }
  sloping: { from: 2500, to: 4000, step: 500, unit: mm2 }
  e: { oneOf: [-5, -4, -3, 3, 4, 5], unit: mm }
  T: { from: 20, to: 60, step: 10, unit: °C }
  alpha: { value: 12e-6, unit: /°C }
  misfitted: [DE, BD, AE]
  heated: [AB, EF]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, h], B: [a, h], C: [a + b, h], D: [a + b, 0], E: [a, 0], F: [0, 0] }
  members:
    AB: { EA: E * straight }
    BC: { EA: E * straight }
    CD: { EA: E * straight }
    DE: { EA: E * straight }
    EF: { EA: E * straight }
    AF: { EA: E * straight }
    BE: { EA: E * straight }
    AE: { EA: E * sloping }
    BD: { EA: E * sloping }
  supports: { A: pinned, F: { fix: [x] } }
  loads: [{ node: D, fy: -P }]
stages:
  strained:
    text: >
      With the load still in place, member {{heated}} is warmed by {{T}}, and member {{misfitted}} is
      found to have been made {{abs e}} too {{#if (gt e 0)}}long{{else}}short{{/if}}. The coefficient of
      thermal expansion is {{alpha}}.
    loads:
      - { member: "{{misfitted}}", lackOfFit: e }
      - { member: "{{heated}}", temperature: T, alpha: alpha }
text: >
  Use the unit-load method for the pin-jointed truss shown. The horizontal and vertical members each
  have an area of {{straight}}, and the sloping members {{sloping}}. Take E = {{E}}.
parts:
  - { id: a, ask: axial.EF, marks: 2 }
  - { id: b, ask: axial.AE, marks: 2 }
  - { id: c, ask: displacement.D.y, unit: mm, positive: down, marks: 7 }
  - { id: d, ask: displacement.D.x, unit: mm, marks: 4 }
  - { id: e, stage: strained, ask: displacement.D.y, unit: mm, positive: down, marks: 5 }
