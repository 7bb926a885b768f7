id: spring-energy
title: Strain energy and potential energy of a spring
topics: [springs, energy]
parameters:
  k: { from: 200, to: 1200, step: 25, unit: kN/m }
  F: { from: 5, to: 30, unit: kN }
  extra: { from: 4, to: 20, unit: kN }
spring: { k: k, force: F }
stages:
  heavier:
    text: The force is now raised slowly by a further {{extra}}.
    spring: { k: k, force: F + extra }
text: >
  A linear spring of stiffness {{k}} is stretched by a force that rises slowly from zero to {{F}}.
  Measure every energy from the unstretched position.
parts:
  - { id: a, ask: extension, unit: mm, marks: 1 }
  - { id: b, ask: energy.strain, unit: J, marks: 2 }
  - { id: c, ask: energy.load, unit: J, marks: 2 }
  - { id: d, ask: energy.total, unit: J, marks: 2 }
  - { id: e, stage: heavier, ask: energy.strain, unit: J, marks: 3 }
