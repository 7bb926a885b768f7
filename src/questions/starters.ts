/** Commented files for an author to start from. Each is complete, and works as it stands. */

export const STARTER_KINDS = ["question", "exam"] as const;
export type StarterKind = (typeof STARTER_KINDS)[number];

const question = (id: string): string => `# Try it with "unitload preview" and test it with "unitload check".
id: ${JSON.stringify(id)}
title: Propped cantilever with two loads
topics: [beams, force-method]

parameters: # each student gets a different combination
  a: { from: 2, to: 5, step: 0.5, unit: m }
  b: { from: 2, to: 5, step: 0.5, unit: m }
  w: { from: 6, to: 24, step: 2, unit: kN/m }
  P: { from: 20, to: 80, step: 5, unit: kN }
  EI: { oneOf: [30000, 45000, 60000], unit: kNm2 }
  flip: [false, true]
require: # draws that break a line are passed over
  - a + b >= 5
mirror: flip # reflects the structure left to right

structure: # x points right and y up, in kN and m; any number may be an expression
  nodes: { A: [0, 0], B: [a, 0], C: [a + b, 0] }
  members: # EI makes a beam; EA alone makes a pin-ended bar
    AB: { EI: EI }
    BC: { EI: EI }
  supports: { A: fixed, C: roller } # also pinned, or { spring: { y: 500 } }
  loads:
    - { member: AB, wy: -w }
    - { node: B, fy: -P }
  redundants: [reaction.C.y] # optional

text: Analyse the beam by virtual work. Take EI = {{EI}}.

parts: # the wording, answers and solution follow from "ask"
  - { id: a, ask: reaction.C.y, unit: kN, marks: 8 }
  - { id: b, ask: moment.AB.A, unit: kNm, marks: 4 }
  - { id: c, sketch: moment, marks: 4 } # a person marks sketches
  - { id: d, ask: displacement.B.y, unit: mm, positive: down, marks: 9 }
`;

const EXAM = `# Make the papers with "unitload generate THIS-FILE --students class.csv".
title: Structural Analysis

questions: # numbered Q1, Q2, ...: an id from "unitload list", or a path from this file
  - braced-panel-truss
  - oneOf: [inclined-frame, propped-frame-spring] # each student gets one of these
  # - ./my-question.yaml

allowRepeats: false # true lets two students share a variant
tolerance: 1% # or 3 sf; a question or part may set its own

credit: # shares of a part's marks
  followThrough: 1 # right method, from the student's own earlier answers
  slip: 0 # a recognised slip, unless it is named below
  slips: { sign: 0.5 }

cover:
  institution: School of Engineering
  module: Structural Analysis III
  duration: 2 hours
  instructions:
    - Answer every question.
  # date: 14 May 2027
  # logo: ./logo.png

paper: A4 # or Letter
integralTable: true # adds the table of volume integrals
`;

/** `schema` is the address of the JSON Schema from which an editor completes the file. */
export function starter(kind: StarterKind, id: string, schema: string): string {
  return `# yaml-language-server: $schema=${schema}\n${kind === "exam" ? EXAM : question(id)}`;
}
