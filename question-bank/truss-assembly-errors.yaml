id: truss-assembly-errors
title: Truss with a misfit, a misplaced support and a yielding support
topics: [trusses, force-method, lack-of-fit, support-movement, springs]
modelledOn: Summer 2001
parameters:
  a: { from: 2.5, to: 4, step: 0.5, unit: m }
  b: { from: 2.5, to: 4, step: 0.5, unit: m }
  h: { from: 3, to: 4.5, step: 0.5, unit: m }
  H: { from: 40, to: 90, step: 10, unit: kN }
  P: { from: 60, to: 140, step: 10, unit: kN }
  e: { oneOf: [-5, -4, -3, 3, 4, 5], unit: mm }
  level: { oneOf: [-10, -8, -6, 6, 8, 10], unit: mm }
  give: { oneOf: [0.02, 0.025, 0.04, 0.05], unit: mm/kN }
  EA: { from: 160000, to: 280000, step: 20000, unit: kN }
  misfitted: [AB, BD, BE]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, h], B: [a, h], C: [a + b, h], D: [a + b, 0], E: [a, 0] }
  members: { AB: { EA: EA }, BC: { EA: EA }, CD: { EA: EA }, BD: { EA: EA }, BE: { EA: EA }, DE: { EA: EA } }
  supports: { A: pinned, D: roller, E: { fix: [x, y], move: { y: level } } }
  loads:
    - { node: B, fx: H, fy: -P }
    - { member: "{{misfitted}}", lackOfFit: e }
  redundants: [axial.BD]
stages:
  yielding:
    text: As well as both errors and the loads, support A is found to yield horizontally by {{give}}.
    supports: { A: { fix: [y], spring: { x: 1 / give } } }
text: >
  The pin-jointed truss shown was assembled with member {{misfitted}} {{abs e}} too
  {{#if (gt e 0)}}long{{else}}short{{/if}} and support E {{abs level}} too
  {{#if (gt level 0)}}high{{else}}low{{/if}}, and was then loaded at B. Every support can pull as well
  as push. Take EA = {{EA}} for every member.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: c, ask: axial.BD, marks: 2 }
  - { id: d, ask: axial.AB, marks: 2 }
  - { id: e, ask: axial.BE, marks: 2 }
  - { id: f, sketch: forces, marks: 2 }
  - { id: g, stage: yielding, ask: axial.BD, marks: 5 }
  - { id: h, stage: yielding, ask: axial.AB, marks: 1 }
  - { id: i, stage: yielding, sketch: forces, marks: 2 }
