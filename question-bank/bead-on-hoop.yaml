id: bead-on-hoop
title: Equilibrium of a bead on a hoop
topics: [particles, virtual-displacements]
method: virtual-displacements
parameters:
  a: { from: 1.5, to: 4, step: 0.25, unit: m }
  b: { from: 1.5, to: 4, step: 0.25, unit: m }
  H: { from: 4, to: 20, unit: kN }
  W: { from: 4, to: 20, unit: kN }
  way: [-1, 1]
particle: { path: { ellipse: [a, b] }, fx: way * H, fy: -W }
text: >
  A bead slides without friction round the rigid {{#if (eq a b)}}circular{{else}}elliptical{{/if}} hoop
  shown, which is centred on the origin. It carries two forces that keep their size and direction. Use a
  virtual displacement along the hoop to find the two positions at which the bead is in equilibrium.
parts:
  - { id: a, ask: position.1.x, marks: 5 }
  - { id: b, ask: position.1.y, marks: 3 }
  - { id: c, ask: position.2.x, marks: 1 }
  - { id: d, ask: position.2.y, marks: 1 }
