# A model for `unitload solve`: a frame, fixed at A and propped at C. Units are kN and m.
nodes: { A: [0, 0], B: [0, 6], C: [6, 6] }
members:
  AB: { EI: 36000 }
  BC: { EI: 36000 }
supports: { A: fixed, C: roller }
loads:
  - { node: B, fx: 20 }
  - { member: BC, wy: -10 }
redundants: [reaction.C.y]
