id: four-span-beam
title: Continuous beam of four spans
topics: [beams, force-method]
parameters:
  outer: { from: 4, to: 7, step: 0.5, unit: m }
  L2: { from: 5, to: 8, step: 0.5, unit: m }
  L3: { from: 5, to: 8, step: 0.5, unit: m }
  w: { from: 10, to: 30, step: 2, unit: kN/m }
  P: { from: 50, to: 120, step: 10, unit: kN }
  EI: { from: 30000, to: 70000, step: 10000, unit: kNm2 }
  ratio: [1.5, 2]
  pointOn: [AB, BC]
  flip: [false, true]
mirror: flip
structure:
  nodes:
    { A: [0, 0], B: [outer, 0], C: [outer + L2, 0], D: [outer + L2 + L3, 0], E: [2 * outer + L2 + L3, 0] }
  members: { AB: { EI: EI }, BC: { EI: ratio * EI }, CD: { EI: ratio * EI }, DE: { EI: EI } }
  supports: { A: pinned, B: roller, C: roller, D: roller, E: roller }
  loads:
    - { when: pointOn == 'AB', member: AB, at: outer / 2, fy: -P }
    - { when: pointOn == 'AB', member: BC, wy: -w }
    - { when: pointOn == 'BC', member: AB, wy: -w }
    - { when: pointOn == 'BC', member: BC, at: L2 / 2, fy: -P }
    - { member: CD, wy: -w }
    - { member: DE, wy: -w }
  redundants: [moment.AB.B, moment.BC.C, moment.CD.D]
text: Use virtual work to analyse the continuous beam shown. Take EI = {{EI}}.
parts:
  - { id: a, ask: gap.1, unit: mrad, marks: 3 }
  - { id: b, ask: gap.2, unit: mrad, marks: 3 }
  - { id: c, ask: gap.3, unit: mrad, marks: 3 }
  - { id: d, ask: moment.AB.B, marks: 3 }
  - { id: e, ask: moment.BC.C, marks: 3 }
  - { id: f, ask: moment.CD.D, marks: 3 }
  - { id: g, ask: reaction.C.y, marks: 3 }
  - { id: h, sketch: moment, marks: 4 }
