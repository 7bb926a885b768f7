id: shear-deflection
title: Deflection of a short beam with shear deformation
topics: [beams, unit-load, shear-deformation]
parameters:
  a: { from: 1.5, to: 3, step: 0.25, unit: m }
  b: { from: 1.5, to: 3, step: 0.25, unit: m }
  w: { from: 20, to: 60, step: 5, unit: kN/m }
  P: { from: 60, to: 160, step: 10, unit: kN }
  EI: { from: 40000, to: 90000, step: 10000, unit: kNm2 }
  GAv: { from: 150000, to: 300000, step: 25000, unit: kN }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], C: [a, 0], B: [a + b, 0] }
  members: { AC: { EI: EI }, CB: { EI: EI } }
  supports: { A: pinned, B: roller }
  loads:
    - { member: AC, wy: -w }
    - { member: CB, wy: -w }
    - { node: C, fy: -P }
stages:
  sheared:
    text: Now allow for shear deformation as well as bending. The shear stiffness of the beam is {{GAv}}.
    members: { AC: { GAv: GAv }, CB: { GAv: GAv } }
text: >
  Use the unit-load method for the simply supported beam shown. Take EI = {{EI}}, and at first consider
  bending deformation only.
parts:
  - { id: a, ask: reaction.A.y, marks: 1 }
  - { id: b, ask: moment.AC.C, marks: 2 }
  - { id: c, ask: displacement.C.y, unit: mm, positive: down, marks: 6 }
  - { id: d, stage: sheared, ask: displacement.C.y, unit: mm, positive: down, marks: 6 }
