id: two-span-spring
title: Two-span beam on a central spring
topics: [beams, force-method, springs]
parameters:
  a: { from: 3, to: 7, step: 0.5, unit: m }
  b: { from: 3, to: 7, step: 0.5, unit: m }
  w: { from: 8, to: 30, step: 2, unit: kN/m }
  EI: { from: 20000, to: 60000, step: 5000, unit: kNm2 }
  k: { from: 4000, to: 12000, step: 1000, unit: kN/m }
structure:
  nodes: { A: [0, 0], B: [a, 0], C: [a + b, 0] }
  members: { AB: { EI: EI }, BC: { EI: EI } }
  supports: { A: pinned, B: { spring: { y: k } }, C: roller }
  loads:
    - { member: AB, wy: -w }
    - { member: BC, wy: -w }
  redundants: [reaction.B.y]
text: >
  The continuous beam shown rests at B on a spring of stiffness {{k}}. Use virtual work to analyse it,
  taking EI = {{EI}}.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: c, ask: reaction.B.y, marks: 2 }
  - { id: d, ask: reaction.A.y, marks: 2 }
  - { id: e, ask: displacement.B.y, unit: mm, positive: down, marks: 2 }
  - { id: f, sketch: moment, marks: 4 }
