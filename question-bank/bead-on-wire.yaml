id: bead-on-wire
title: Equilibrium of a bead on a curved wire
topics: [particles, virtual-displacements]
method: virtual-displacements
parameters:
  c1: { from: -1, to: -0.2, step: 0.1 }
  c2: { oneOf: [-0.15, -0.1, -0.05, 0.05, 0.1, 0.15] }
  c3: { oneOf: [0.06, 0.08, 0.1, 0.12] }
  H: { from: 2, to: 12, unit: kN }
  W: { from: 8, to: 24, unit: kN }
require:
  - 48 * c3 - 8 * abs(c2) + c1 > H / W + 0.05 # both positions lie on the wire
particle: { path: { polynomial: [0, c1, c2, c3], over: [-4, 4] }, fx: H, fy: -W }
text: >
  A bead slides without friction along the rigid wire shown, and carries two forces that keep their
  size and direction. Use a virtual displacement along the wire to find the two positions at which the
  bead is in equilibrium.
parts:
  - { id: a, ask: position.1.x, marks: 4 }
  - { id: b, ask: position.1.y, marks: 1 }
  - { id: c, ask: position.2.x, marks: 4 }
  - { id: d, ask: position.2.y, marks: 1 }
