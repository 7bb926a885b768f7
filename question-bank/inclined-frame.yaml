id: inclined-frame
title: Frame with an inclined leg, on a roller and then a pin
topics: [frames, unit-load, force-method]
modelledOn: Summer 2007
parameters:
  a: { from: 2, to: 4.5, step: 0.5, unit: m }
  b: { from: 3, to: 6, step: 0.5, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  P: { from: 50, to: 140, step: 10, unit: kN }
  w: { from: 8, to: 24, step: 2, unit: kN/m }
  EI: { from: 80000, to: 160000, step: 10000, unit: kNm2 }
  loaded: [leg, beam]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a, h], C: [a + b, h], D: [a + b, 0] }
  members: { AB: { EI: EI }, BC: { EI: EI }, CD: { EI: EI } }
  supports: { A: pinned, D: roller }
  loads:
    - { node: B, fy: -P }
    - { when: loaded == 'leg', member: CD, wx: w }
    - { when: loaded == 'beam', member: BC, wy: -w }
stages:
  pinned:
    text: The roller at D is replaced by a pin before the same loads are applied.
    supports: { D: pinned }
    redundants: [reaction.D.x]
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take EI = {{EI}} for every member and
  consider bending deformation only.
parts:
  - { id: a, ask: reaction.D.y, marks: 2 }
  - { id: b, ask: moment.AB.B, marks: 2 }
  - { id: c, ask: displacement.C.x, unit: mm, marks: 5 }
  - { id: d, stage: pinned, ask: gap.1, unit: mm, marks: 4 }
  - { id: e, stage: pinned, ask: flexibility.1.1, unit: mm/kN, marks: 3 }
  - { id: f, stage: pinned, ask: reaction.D.x, marks: 2 }
  - { id: g, stage: pinned, sketch: moment, marks: 3 }
  - { id: h, stage: pinned, ask: displacement.C.x, unit: mm, marks: 4 }
