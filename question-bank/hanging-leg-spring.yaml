id: hanging-leg-spring
title: The spring that relieves a fixed support of its moment
topics: [frames, force-method, springs]
modelledOn: Semester 2, 2009, Question 3
parameters:
  a: { from: 2.5, to: 5, step: 0.25, unit: m }
  c: { from: 1, to: 2.5, step: 0.25, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  w: { from: 12, to: 36, step: 2, unit: kN/m }
  H: { from: 20, to: 60, step: 5, unit: kN }
  E: { value: 200, unit: kN/mm2 }
  I: { from: 450e6, to: 900e6, step: 50e6, unit: mm4 }
  leg: [spread, point]
  flip: [false, true]
mirror: flip
structure:
  nodes: { A: [0, 0], B: [a, 0], C: [a + c, 0], D: [a + c, -h] }
  members: { AB: { EI: E * I }, BC: { EI: E * I }, CD: { EI: E * I } }
  supports: { A: fixed, B: roller }
  loads:
    - { when: leg == 'spread', member: CD, wx: -w }
    - { when: leg == 'point', node: D, fx: -H }
  redundants: [reaction.B.y]
stages:
  sprung:
    text: >
      The fixing at A turns out to be too weak for this moment. The roller at B is to be replaced by a
      spring, with its stiffness k chosen so that the moment at A is zero.
    supports: { B: { spring: { y: k } } }
    find: k
    soThat: { moment.AB.A: 0 }
text: >
  Use virtual work to analyse the rigid-jointed frame shown. Take E = {{E}} and I = {{I}} for every
  member and consider bending deformation only.
parts:
  - { id: a, ask: gap.1, unit: mm, marks: 3 }
  - { id: b, ask: flexibility.1.1, unit: mm/kN, marks: 2 }
  - { id: c, ask: moment.AB.A, marks: 2 }
  - { id: d, stage: sprung, ask: k, unit: kN/m, marks: 8 }
  - { id: e, stage: sprung, sketch: moment, marks: 4 }
  - { id: f, stage: sprung, sketch: deflected, marks: 3 }
  - { id: g, stage: sprung, ask: displacement.B.y, unit: mm, positive: down, marks: 3 }
