import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { resultOf } from "../../src/analysis/solve.js";
import { listBank, loadQuestion } from "../../src/questions/load.js";
import { realise } from "../../src/questions/realise.js";

const CASES = JSON.parse(readFileSync(new URL("../fixtures/published.json", import.meta.url), "utf8"));

const FRAME_2008 = { h: 6, L: 6, w: 10, H: 20, EI: 36000, k: 2000 / 3 };
const FRAME_2009 = { a: 3, c: 1.25, h: 5, w: 36, H: 20, I: 450e6, leg: "spread" };

/**
 * Each past paper's values, and the published case that each stage then is. `answers` holds parts as a
 * student would write them, in the part's own unit and sense, from the case or its note.
 */
const PAST_PAPERS = [
  {
    id: "braced-panel-truss",
    year: 1997,
    marks: 25,
    values: { b: 2, h: 2, P: 100, sides: 100, diagonals: 141, joint: "C", misfitted: "BD" },
    stages: { base: "exam-1997-a", braced: "exam-1997-b" },
    answers: { b: 30, f: 12.9, g: 21.26 },
  },
  {
    id: "propped-tower-truss",
    year: 1998,
    marks: 25,
    values: { b: 3, h: 3, rise: 3, reach: 3, P: 100, H: 25, straight: 100, sloping: 141 },
    stages: { base: "exam-1998-a", propped: "exam-1998-b" },
    answers: { b: 45, f: 26.2 },
  },
  {
    id: "portal-on-roller",
    year: 1999,
    marks: 25,
    values: { h: 4, leg: 3, a: 4, b: 4, P: 120, H: 30, EI: 120000 },
    stages: { base: "exam-1999" },
    answers: { c: 55.5, d: -156, f: 9.467 },
  },
  {
    id: "tee-frame-overhang",
    year: 2000,
    marks: 25,
    values: { L: 6, c: 2, h: 4, w: 12, Q: 20, P: 40, EI: 120000, span: "spread" },
    stages: { base: "exam-2000" },
    answers: { c: 24.11, e: -8.667, f: 1.467 },
  },
  {
    id: "truss-assembly-errors",
    year: 2001,
    marks: 25,
    values: { a: 3, b: 3, h: 4, H: 60, P: 100, e: 4, level: 10, give: 0.05, EA: 120000, misfitted: "AB" },
    stages: { base: "exam-2001-a", yielding: "exam-2001-b" },
    answers: { c: 25.1, d: 75.06, e: -120.1, g: 2.357, h: 61.41 },
  },
  {
    id: "bracket-and-frame",
    year: 2002,
    marks: 25,
    values: { reach: 4, depth: 3, W: 60, EA: 200000, bar: "AC", h: 4, L: 6, c: 2, w: 30, P: 50, EI: 60000 },
    stages: { base: "exam-2002-a", frame: "exam-2002-b" },
    answers: { a: 6.3, b: -3.78, e: 151.9, f: -28.33 },
  },
  {
    id: "three-bar-hanger",
    year: 2004,
    marks: 25,
    values: { a: 3, b: 3, h: 4, P: 100, outer: 500, middle: 400 },
    stages: { base: "exam-2004-a", adjusted: "exam-2004-b" },
    answers: { e: 2.19, f: -5 },
  },
  {
    id: "inclined-frame",
    year: 2007,
    marks: 25,
    values: { a: 4, b: 4, h: 4, P: 100, w: 20, EI: 36000, loaded: "leg" },
    stages: { base: "exam-2007-a", pinned: "exam-2007-b" },
    answers: { b: 440, c: 84.6, f: -75.8, h: 19.13 },
  },
  {
    id: "propped-frame-spring",
    year: 2008,
    marks: 25,
    values: FRAME_2008,
    stages: { base: "exam-2008-a", sprung: "exam-2008-b" },
    answers: { c: 35.63, f: 45 },
  },
  {
    id: "propped-frame-spring-long",
    year: 2008,
    marks: 40,
    values: { ...FRAME_2008, P: 40, beam: "spread" },
    stages: { base: "exam-2008-a", sprung: "exam-2008-b" },
    answers: { c: 35.63, i: 45 },
  },
  {
    id: "hanging-leg-frame",
    year: 2009,
    marks: 25,
    values: FRAME_2009,
    stages: { base: "exam-2009-q2" },
    answers: { c: 225, i: -81.25 },
  },
  {
    id: "hanging-leg-spring",
    year: 2009,
    marks: 25,
    values: FRAME_2009,
    stages: { sprung: "exam-2009-q3" },
    answers: { d: 20000, g: 7.5 },
  },
  {
    id: "three-span-beam",
    year: 2010,
    marks: 25,
    values: { L1: 6, L2: 4, a: 4, b: 4, w1: 60, w2: 40, Q: 60, P: 100, I: 200e6, middle: "spread" },
    stages: { base: "exam-2010-q2" },
    answers: { d: -174.5, e: -97.6, h: 16.9 },
  },
  {
    id: "underslung-truss",
    year: 2010,
    marks: 25,
    values: {
      ...{ a: 4, b: 3, h: 3, P: 60, Q: 60, joint: "E" },
      ...{ panel: 1500, braces: 1500 * Math.SQRT2, struts: 2000, ties: 2500 },
    },
    stages: { base: "exam-2010-q3" },
    answers: { c: -15 * Math.SQRT2, h: 4.25 },
  },
];

/** Templates that become a published worked example when a load that the example lacks is zero. */
const EXAMPLES = [
  ["overhang-reactions", "reaction-overhang-couple", { L: 5, c: 2, M: 30, P: 50, w: 0, turn: 1 }],
  ["hinged-cantilever", "hinged-beam-fixing-moment", { a: 2, b: 4, at: 1, w: 10, P: 0, pointOn: "SB" }],
  ["beam-section-forces", "third-point-section-forces", { a: 2, b: 2, c: 2, w: 10, P: 0 }],
  ["hinged-beam-support", "hinged-beam-support-section", { a: 2, b: 2, L: 4, w: 10, P: 0, pointOn: "AS" }],
  [
    "cantilever-truss",
    "cantilever-truss-fit-and-heat",
    {
      ...{ a: 2, b: 2, h: 2, P: 150, straight: 1000, sloping: 1000 * Math.SQRT2 },
      ...{ e: 5, T: 100, alpha: 1e-5, misfitted: "DE", heated: "AB" },
    },
  ],
  ["overhang-beam-us", "overhang-end-couple-us", { a: 10, b: 10, c: 15, M: 80, P: 6, I: 800 }],
  ["bent-frame-us", "bent-frame-sway-us", { h: 10, L: 8, w: 4, H: 5, I: 600, wind: "spread", joint: "C" }],
  [
    "cranked-cantilever",
    "cranked-cantilever-rotation",
    { h: 2, a: 1.5, b: 1.5 * Math.sqrt(3), P: 5, w: 0, I: 15e6, direction: "y" },
  ],
  ["shear-deflection", "udl-with-shear-deformation", { a: 2, b: 2, w: 40, P: 0, EI: 20000, GAv: 50000 }],
  ["quarter-circle", "quarter-circle-hanging", { R: 2, P: 10, H: 0, EI: 8000, form: "hanging" }],
  ["quarter-circle", "quarter-circle-standing", { R: 2, P: 10, H: 0, EI: 8000, form: "standing" }],
  ["semicircle-pressure", "semicircle-pressure", { R: 2, w: 5, P: 0, EI: 8000 }],
  [
    "bent-cantilever",
    "bent-cantilever-torsion",
    { a: 2, b: 3, P: 10, w: 4, EI: 20000, share: 0.75, spreadOn: "BA" },
  ],
  [
    "portal-with-errors",
    "unequal-portal-errors",
    { short: 4, tall: 6, L: 6, H: 90, w: 24, EI: 36000, ratio: 1, s: 10, skew: -1.2, e: 12 },
  ],
  ["two-span-spring", "two-span-spring", { a: 4, b: 4, w: 10, EI: 20000, k: 5000 }],
  ["cantilever-two-ties", "cantilever-two-ties", { L: 4, h: 3, w: 4, P: 80, I: 200e6, area: 100 }],
  ["two-beams-hanger", "two-beams-one-hanger", { L: 6, c: 2, h: 4, w: 8, P: 15, I: 100e6, area: 200 }],
  ["four-methods-beam", "fixed-two-span", { L1: 8, a: 3.5, b: 4.5, w: 12, EI: 20000 }],
] as const;

function withValues(id, values) {
  return realise(loadQuestion(id), { E: id.endsWith("-us") ? 29000 : 200, flip: false, ...values });
}

function expectCase(stage, caseId) {
  const { expect: results, working, rtol } = CASES.find((each) => each.id === caseId);
  for (const [key, value] of Object.entries<number>({ ...results, ...working })) {
    const error = Math.abs(resultOf(stage.solved, key) - value);
    expect(error, `${caseId}: ${key}`).toBeLessThanOrEqual(value === 0 ? 1e-7 : rtol * Math.abs(value));
  }
}

describe("the past exam questions", () => {
  it.each(PAST_PAPERS)("$id gives the answers of $year", ({ id, year, marks, values, stages, answers }) => {
    const variant = withValues(id, values);
    for (const [name, caseId] of Object.entries(stages)) {
      expectCase(
        variant.stages.find((stage) => stage.name === name),
        caseId,
      );
    }
    for (const [part, answer] of Object.entries(answers)) {
      const found = variant.parts.find((each) => each.id === part);
      const value = found?.kind === "numeric" ? found.value : Number.NaN;
      expect(Math.abs(value / answer - 1), `part ${part} is ${value}`).toBeLessThan(0.005);
    }
    expect(variant.parts.reduce((sum, part) => sum + part.marks, 0)).toBe(marks);
    expect(listBank().find((entry) => entry.id === id)?.modelledOn).toContain(String(year));
  });

  it("cover every published exam case", () => {
    const covered = new Set(PAST_PAPERS.flatMap(({ stages }) => Object.values(stages)));
    const published = CASES.map(({ id }) => id).filter((id) => id.startsWith("exam-"));
    expect([...covered].sort()).toEqual(published.sort());
  });
});

describe("the templates that generalise a worked example", () => {
  it.each(EXAMPLES)("%s gives the answers of %s", (id, caseId, values) => {
    expectCase(withValues(id, values).stages.at(-1), caseId);
  });
});
