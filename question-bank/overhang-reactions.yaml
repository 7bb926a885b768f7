id: overhang-reactions
title: Reactions of a beam with an overhang and a couple
topics: [beams, virtual-displacements]
method: virtual-displacements
parameters:
  L: { from: 4, to: 8, step: 0.5, unit: m }
  c: { from: 1, to: 3, step: 0.5, unit: m }
  M: { from: 20, to: 80, step: 5, unit: kNm }
  P: { from: 15, to: 60, step: 5, unit: kN }
  w: { from: 10, to: 30, step: 2, unit: kN/m }
  turn: [-1, 1]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [L, 0], C: [L + c, 0] }
  members: { AB: { EI: 100000 }, BC: { EI: 100000 } }
  supports: { A: pinned, B: roller }
  loads:
    - { node: A, mz: turn * M }
    - { member: AB, wy: -w }
    - { node: C, fy: -P }
text: >
  Use the principle of virtual displacements for the beam shown. For each reaction, draw the mechanism
  that you use and write its work equation.
parts:
  - { id: a, ask: reaction.B.y, marks: 5 }
  - { id: b, ask: reaction.A.y, marks: 5 }
