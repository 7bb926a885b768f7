id: bent-frame-us
title: Sway of a bent frame, in kips and feet
topics: [frames, unit-load, us-units]
units: kip-ft
parameters:
  h: { from: 8, to: 14, unit: ft }
  L: { from: 8, to: 18, unit: ft }
  w: { from: 1, to: 4, step: 0.25, unit: kip/ft }
  H: { from: 5, to: 20, unit: kip }
  E: { value: 29000, unit: ksi }
  I: { from: 600, to: 1600, step: 100, unit: in4 }
  wind: [spread, point]
  joint: [A, C]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [0, h], C: [L, h] }
  members: { AB: { EI: E * I }, BC: { EI: E * I } }
  supports: { A: pinned, C: roller }
  loads:
    - { when: wind == 'spread', member: AB, wx: w }
    - { when: wind == 'point', member: AB, at: h / 2, fx: H }
text: >
  Use the unit-load method for the rigid-jointed steel frame shown. Take E = {{E}} and I = {{I}} for
  both members, and consider bending deformation only.
parts:
  - { id: a, ask: reaction.C.y, marks: 2 }
  - { id: b, ask: moment.AB.B, marks: 2 }
  - { id: c, ask: displacement.C.x, unit: in, marks: 6 }
  - { id: d, ask: "displacement.{{joint}}.rz", unit: rad, marks: 5 }
