id: bracket-and-frame
title: Levelling a bracket, and a propped frame with an overhang
topics: [trusses, frames, unit-load, force-method, lack-of-fit]
modelledOn: Summer 2002
parameters:
  reach: { from: 2, to: 4.5, step: 0.5, unit: m }
  depth: { from: 1.5, to: 3, step: 0.5, unit: m }
  W: { from: 30, to: 90, step: 5, unit: kN }
  EA: { from: 160000, to: 280000, step: 20000, unit: kN }
  bar: [AC, BC]
  h: { from: 3, to: 5, step: 0.5, unit: m }
  L: { from: 5, to: 8, step: 0.5, unit: m }
  c: { from: 1, to: 2, step: 0.5, unit: m }
  w: { from: 20, to: 40, step: 2, unit: kN/m }
  P: { from: 20, to: 50, step: 5, unit: kN }
  EI: { from: 60000, to: 140000, step: 20000, unit: kNm2 }
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, depth], B: [0, 0], C: [reach, 0] }
  members: { AC: { EA: EA }, BC: { EA: EA } }
  supports: { A: pinned, B: pinned }
  loads: [{ node: C, fy: -W }]
stages:
  adjusted:
    text: The length of {{bar}} is now adjusted so that the loaded joint C is level with B again.
    loads: [{ member: "{{bar}}", lackOfFit: λ }]
    find: λ
    soThat: { displacement.C.y: 0 }
  frame:
    text: >
      The remaining parts are about this rigid-jointed frame. Take EI = {{EI}} for every member and
      consider bending deformation only.
    structure:
      nodes: { A: [0, 0], B: [0, h], C: [L, h], D: [L + c, h] }
      members: { AB: { EI: EI }, BC: { EI: EI }, CD: { EI: EI } }
      supports: { A: fixed, C: roller }
      loads:
        - { member: BC, wy: -w }
        - { node: D, fy: -P }
      redundants: [reaction.C.y]
text: Use virtual work throughout. Both bars of the pin-jointed bracket shown have EA = {{EA}}.
parts:
  - { id: a, ask: displacement.C.y, unit: mm, positive: down, marks: 4 }
  - { id: b, stage: adjusted, ask: λ, unit: mm, marks: 2 }
  - { id: c, stage: frame, ask: gap.1, unit: mm, marks: 6 }
  - { id: d, stage: frame, ask: flexibility.1.1, unit: mm/kN, marks: 4 }
  - { id: e, stage: frame, ask: reaction.C.y, marks: 2 }
  - { id: f, stage: frame, ask: moment.AB.A, marks: 3, tolerance: 2% }
  - { id: g, stage: frame, sketch: moment, marks: 2 }
  - { id: h, stage: frame, sketch: deflected, marks: 2 }
