id: propped-frame-spring
title: Propped frame on a yielding support
topics: [frames, force-method, springs]
modelledOn: Semester 2, 2008
parameters:
  h: { from: 3, to: 6, step: 0.5, unit: m }
  L: { from: 4, to: 8, step: 0.5, unit: m }
  w: { from: 8, to: 30, step: 2, unit: kN/m }
  H: { from: 15, to: 50, step: 5, unit: kN }
  EI: { from: 48000, to: 120000, step: 12000, unit: kNm2 }
  k: { from: 1000, to: 4000, step: 250, unit: kN/m }
  flip: [false, true]
require:
  - L >= h - 1
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [L, h] }
  members: { AB: { EI: EI }, BC: { EI: EI } }
  supports: { A: fixed, C: roller }
  loads:
    - { member: BC, wy: -w }
    - { node: B, fx: H }
  redundants: [reaction.C.y]
stages:
  sprung:
    text: The support at C turns out to be a spring of stiffness {{k}}.
    supports: { C: { spring: { y: k } } }
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take EI = {{EI}} for both members and
  consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 5 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: c, ask: reaction.C.y, marks: 3 }
  - { id: d, ask: moment.AB.A, marks: 3 }
  - { id: e, sketch: moment, marks: 3 }
  - { id: f, stage: sprung, ask: displacement.C.y, unit: mm, positive: down, marks: 5 }
  - { id: g, stage: sprung, sketch: moment, marks: 2 }
