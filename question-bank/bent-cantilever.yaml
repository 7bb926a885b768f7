id: bent-cantilever
title: Cantilever bent in plan, in bending and torsion
topics: [grillages, unit-load, torsion]
parameters:
  a: { from: 1, to: 2.5, step: 0.25, unit: m }
  b: { from: 2, to: 4, step: 0.25, unit: m }
  P: { from: 6, to: 20, step: 2, unit: kN }
  w: { from: 2, to: 8, unit: kN/m }
  EI: { from: 20000, to: 40000, step: 5000, unit: kNm2 }
  share: [0.6, 0.7, 0.75, 0.8]
  spreadOn: [BA, CB]
  flip: [false, true]
derived:
  GJ: { value: share * EI, unit: kNm2 }
mirror: flip
structure:
  kind: grillage
  nodes: { C: [0, 0], B: [b, 0], A: [b, a] }
  members: { CB: { EI: EI, GJ: GJ }, BA: { EI: EI, GJ: GJ } }
  supports: { C: fixed }
  loads:
    - { node: A, fz: -P }
    - { member: "{{spreadOn}}", wz: -w }
text: >
  The cantilever shown lies in a horizontal plane, is built in at C and turns a right angle at B. Its
  loads are vertical. Use the unit-load method, allowing for bending and torsion, with EI = {{EI}} and
  GJ = {{GJ}} throughout.
parts:
  - { id: a, ask: moment.CB.C, marks: 2 }
  - { id: b, ask: torque.CB, marks: 2 }
  - { id: c, ask: displacement.B.z, unit: mm, positive: down, marks: 6 }
  - { id: d, ask: displacement.A.z, unit: mm, positive: down, marks: 10 }
