id: propped-grillage
title: Propped grillage in bending and torsion
topics: [grillages, force-method, torsion]
parameters:
  a: { from: 2.5, to: 5, step: 0.5, unit: m }
  b: { from: 2, to: 4, step: 0.5, unit: m }
  P: { from: 10, to: 40, step: 5, unit: kN }
  w: { from: 6, to: 20, step: 2, unit: kN/m }
  EI: { from: 40000, to: 80000, step: 10000, unit: kNm2 }
  share: [0.5, 0.6, 0.75, 0.8]
  spreadOn: [AB, BC]
  flip: [false, true]
derived:
  GJ: { value: share * EI, unit: kNm2 }
mirror: flip
structure:
  kind: grillage
  nodes: { A: [0, 0], B: [a, 0], C: [a, b] }
  members: { AB: { EI: EI, GJ: GJ }, BC: { EI: EI, GJ: GJ } }
  supports: { A: fixed, C: { fix: [z] } }
  loads:
    - { node: B, fz: -P }
    - { member: "{{spreadOn}}", wz: -w }
  redundants: [reaction.C.z]
text: >
  The grillage shown lies in a horizontal plane and carries vertical loads. It is built in at A, has a
  rigid right-angled joint at B and rests on a prop at C. Use virtual work, allowing for bending and
  torsion, with EI = {{EI}} and GJ = {{GJ}} throughout.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 6 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 6 }
  - { id: c, ask: reaction.C.z, marks: 2 }
  - { id: d, ask: moment.AB.A, marks: 3 }
  - { id: e, ask: torque.AB, marks: 3 }
  - { id: f, ask: displacement.B.z, unit: mm, positive: down, marks: 5 }
