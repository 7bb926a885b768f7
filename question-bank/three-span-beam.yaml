id: three-span-beam
title: Continuous beam of three spans
topics: [beams, force-method, unit-load]
modelledOn: Semester 2, 2010, Question 2
parameters:
  L1: { from: 4, to: 8, step: 0.5, unit: m }
  L2: { from: 4, to: 7, step: 0.5, unit: m }
  a: { from: 2.5, to: 4.5, step: 0.5, unit: m }
  b: { from: 2.5, to: 4.5, step: 0.5, unit: m }
  w1: { from: 20, to: 60, step: 5, unit: kN/m }
  w2: { from: 15, to: 45, step: 5, unit: kN/m }
  Q: { from: 60, to: 140, step: 10, unit: kN }
  P: { from: 70, to: 160, step: 10, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  I: { from: 200e6, to: 500e6, step: 25e6, unit: mm4 }
  middle: [spread, point]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [L1, 0], C: [L1 + L2, 0], E: [L1 + L2 + a, 0], D: [L1 + L2 + a + b, 0] }
  members: { AB: { EI: E * I }, BC: { EI: E * I }, CE: { EI: E * I }, ED: { EI: E * I } }
  supports: { A: pinned, B: roller, C: roller, D: roller }
  loads:
    - { member: AB, wy: -w1 }
    - { when: middle == 'spread', member: BC, wy: -w2 }
    - { when: middle == 'point', member: BC, at: L2 / 2, fy: -Q }
    - { node: E, fy: -P }
  redundants: [moment.AB.B, moment.BC.C]
text: >
  Use virtual work to analyse the continuous beam shown. Take E = {{E}} and I = {{I}} throughout.
parts:
  - { id: a, ask: gap.1, unit: mrad, marks: 3 }
  - { id: b, ask: gap.2, unit: mrad, marks: 3 }
  - { id: c, ask: flexibility.1.1, unit: mrad/kNm, marks: 2 }
  - { id: d, ask: moment.AB.B, marks: 3 }
  - { id: e, ask: moment.BC.C, marks: 3 }
  - { id: f, sketch: moment, marks: 4 }
  - { id: g, sketch: deflected, marks: 2 }
  - { id: h, ask: displacement.E.y, unit: mm, positive: down, marks: 5 }
