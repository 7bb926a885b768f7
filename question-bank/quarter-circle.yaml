id: quarter-circle
title: Deflection of a quarter-circular cantilever
topics: [curved-bars, unit-load]
parameters:
  R: { from: 1, to: 3, step: 0.25, unit: m }
  P: { from: 8, to: 30, step: 2, unit: kN }
  H: { from: 2, to: 12, unit: kN }
  EI: { from: 10000, to: 30000, step: 2000, unit: kNm2 }
  form: [standing, hanging]
  flip: [false, true]
derived:
  standing: form == 'standing'
mirror: flip
structure:
  nodes:
    A: { when: standing, use: [-R, 0], else: [0, R] }
    B: { when: standing, use: [0, R], else: [R, 0] }
  members:
    AB: { EI: EI, arc: { centre: [0, 0], sweep: clockwise } }
  supports: { A: fixed }
  loads:
    - { when: standing, node: B, fx: H, fy: -P }
    - { when: not standing, node: B, fx: -H, fy: -P }
text: >
  The bar shown is a quarter of a circle of radius {{R}}, built in at A. Use the unit-load method,
  taking EI = {{EI}} and considering bending deformation only.
parts:
  - { id: a, ask: reaction.A.rz, marks: 2 }
  - { id: b, ask: displacement.B.y, unit: mm, positive: down, marks: 7 }
  - { id: c, ask: displacement.B.x, unit: mm, marks: 6 }
