id: propped-cantilever
title: Propped cantilever whose prop settles
topics: [beams, force-method, support-movement]
parameters:
  a: { from: 2, to: 5, step: 0.5, unit: m }
  b: { from: 2, to: 5, step: 0.5, unit: m }
  w: { from: 8, to: 30, step: 2, unit: kN/m }
  P: { from: 30, to: 100, step: 10, unit: kN }
  EI: { from: 40000, to: 100000, step: 10000, unit: kNm2 }
  s: { from: 8, to: 20, step: 2, unit: mm }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a + b, 0] }
  members: { AB: { EI: EI } }
  supports: { A: fixed, B: roller }
  loads:
    - { member: AB, wy: -w }
    - { member: AB, at: a, fy: -P }
  redundants: [reaction.B.y]
stages:
  settled:
    text: With the loads in place, the prop at B settles by {{s}}.
    supports: { B: { move: { y: -s } } }
text: Use virtual work to analyse the propped cantilever shown. Take EI = {{EI}}.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 5 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 2 }
  - { id: c, ask: reaction.B.y, marks: 2 }
  - { id: d, ask: moment.AB.A, marks: 2 }
  - { id: e, sketch: moment, marks: 2 }
  - { id: f, sketch: shear, marks: 2 }
  - { id: g, stage: settled, ask: moment.AB.A, marks: 5 }
