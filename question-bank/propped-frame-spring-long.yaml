id: propped-frame-spring-long
title: Propped frame on a yielding support, with every reaction
topics: [frames, force-method, springs]
modelledOn: Semester 2, 2008
parameters:
  h: { from: 3, to: 6, step: 0.5, unit: m }
  L: { from: 5, to: 8, step: 0.5, unit: m }
  w: { from: 8, to: 24, step: 2, unit: kN/m }
  P: { from: 40, to: 120, step: 10, unit: kN }
  H: { from: 15, to: 50, step: 5, unit: kN }
  EI: { from: 48000, to: 120000, step: 12000, unit: kNm2 }
  k: { from: 1000, to: 4000, step: 250, unit: kN/m }
  beam: [spread, point]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [L, h] }
  members: { AB: { EI: EI }, BC: { EI: EI } }
  supports: { A: fixed, C: roller }
  loads:
    - { when: beam == 'spread', member: BC, wy: -w }
    - { when: beam == 'point', member: BC, at: L / 2, fy: -P }
    - { node: B, fx: H }
  redundants: [reaction.C.y]
stages:
  sprung:
    text: Once the frame is built, the support at C proves to be a spring of stiffness {{k}}.
    supports: { C: { spring: { y: k } } }
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take EI = {{EI}} for both members and
  consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 7 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 5 }
  - { id: c, ask: reaction.C.y, marks: 3 }
  - { id: d, ask: reaction.A.y, marks: 2 }
  - { id: e, ask: reaction.A.x, marks: 1 }
  - { id: f, ask: reaction.A.rz, marks: 3 }
  - { id: g, sketch: moment, marks: 5 }
  - { id: h, stage: sprung, ask: reaction.C.y, marks: 6 }
  - { id: i, stage: sprung, ask: displacement.C.y, unit: mm, positive: down, marks: 3 }
  - { id: j, stage: sprung, sketch: moment, marks: 5 }
