id: four-methods-beam
title: One fixed-ended beam by four methods
topics: [beams, stiffness-method, force-method, moment-area, macaulay]
parameters:
  L1: { from: 5, to: 9, step: 0.5, unit: m }
  a: { from: 2.5, to: 4.5, step: 0.5, unit: m }
  b: { from: 3, to: 5, step: 0.5, unit: m }
  w: { from: 10, to: 36, step: 2, unit: kN/m }
  EI: { from: 20000, to: 60000, step: 5000, unit: kNm2 }
structure:
  nodes: { A: [0, 0], B: [L1, 0], E: [L1 + a, 0], C: [L1 + a + b, 0] }
  members: { AB: { EI: EI }, BE: { EI: EI }, EC: { EI: EI } }
  supports: { A: fixed, B: roller, C: fixed }
  loads:
    - { member: BE, wy: -w }
    - { member: EC, wy: -w }
text: >
  The beam shown is built in at both ends and continuous over B. Take EI = {{EI}}. Analyse it by the
  method that each part names, and show that the methods agree.
parts:
  - { id: a, method: stiffness, ask: displacement.B.rz, unit: mrad, marks: 4 }
  - { id: b, method: stiffness, ask: moment.AB.B, marks: 2 }
  - { id: c, method: stiffness, ask: peak.moment, marks: 2 }
  - { id: d, method: stiffness, ask: peak.sagging.x, marks: 2 }
  - { id: e, method: stiffness, ask: peak.sagging, marks: 2 }
  - { id: f, method: stiffness, sketch: moment, marks: 3 }
  - { id: g, method: virtual-work, ask: displacement.E.y, unit: mm, positive: down, marks: 6 }
  - { id: h, method: moment-area, ask: displacement.E.y, unit: mm, positive: down, marks: 6 }
  - { id: i, method: macaulay, ask: displacement.E.y, unit: mm, positive: down, marks: 6 }
  - { id: j, method: macaulay, ask: peak.deflection.x, marks: 4 }
  - { id: k, method: macaulay, ask: peak.deflection, unit: mm, positive: down, marks: 3 }
