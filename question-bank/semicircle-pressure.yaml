id: semicircle-pressure
title: Deflection of a semicircular bar under pressure
topics: [curved-bars, unit-load]
parameters:
  R: { from: 1, to: 2.5, step: 0.25, unit: m }
  w: { from: 2, to: 8, step: 0.5, unit: kN/m }
  P: { from: 2, to: 10, unit: kN }
  EI: { from: 16000, to: 40000, step: 2000, unit: kNm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [-R, 0], B: [R, 0] }
  members:
    AB: { EI: EI, arc: { centre: [0, 0], sweep: clockwise } }
  supports: { A: fixed }
  loads:
    - { member: AB, wn: -w }
    - { node: B, fy: -P }
text: >
  The bar shown is a semicircle of radius {{R}}, built in at A and free at B. It carries a point load
  at B and a uniform load of {{w}} that acts towards the centre. Use the unit-load method, taking
  EI = {{EI}} and considering bending deformation only.
parts:
  - { id: a, ask: reaction.A.rz, marks: 4 }
  - { id: b, ask: displacement.B.y, unit: mm, positive: down, marks: 8 }
  - { id: c, ask: displacement.B.x, unit: mm, marks: 8 }
