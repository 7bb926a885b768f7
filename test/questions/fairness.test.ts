import { describe, expect, it, vi } from "vitest";
import * as stiffness from "../../src/analysis/stiffness/solve.js";
import { InputError } from "../../src/input/error.js";
import { checkQuestion } from "../../src/questions/check.js";
import { candidates, drawVariant, objectionsTo, warningsOf } from "../../src/questions/draw.js";
import { CASES } from "../analysis/cases.js";
import { ask, fromFields, propped } from "./examples.js";

vi.mock("../../src/analysis/stiffness/solve.js", { spy: true });

const drawn = (question, name) =>
  [...candidates(question, "s")].map(({ parameters }) => parameters[name]).sort((a, b) => a - b);

/** A simply supported beam with an overhang, loaded at mid-span and at its tip. */
const overhang = (parameters, parts) =>
  fromFields({
    parameters: { P: 10, EI: 4e4, a: 2, ...parameters },
    structure: {
      nodes: { A: [0, 0], B: [4, 0], C: ["4 + a", 0] },
      members: { AB: { EI: "EI" }, BC: { EI: "EI" } },
      supports: { A: "pinned", B: "roller" },
      loads: [
        { member: "AB", at: 2, fy: -20 },
        { node: "C", fy: "-P" },
      ],
    },
    parts,
  });

describe("a draw is rejected", () => {
  it("when an answer is zero or nearly so by accident", () => {
    expect(drawn(overhang({ P: [5, 10, 20, 20.1, 30] }, ask("reaction.A.y")), "P")).toEqual([5, 10, 30]);
  });

  it("but not when the zero is meant, or is there in every draw", () => {
    const meant = [{ id: "a", ask: "reaction.A.y", marks: 1, zero: true }];
    expect(drawn(overhang({ P: [5, 10, 20, 20.1, 30] }, meant), "P")).toEqual([5, 10, 20, 30]);
    expect(drawn(overhang({ P: [5, 10] }, ask("reaction.A.x", "reaction.B.y")), "P")).toEqual([5, 10]);
  });

  it("when a deflection is absurd, if the answers depend on stiffness", () => {
    expect(drawn(overhang({ EI: [10, 4e4] }, ask("displacement.C.y")), "EI")).toEqual([4e4]);
    expect(drawn(overhang({ EI: 10, P: [5, 10] }, ask("reaction.B.y")), "P")).toEqual([5, 10]);
  });

  it("when a bar is overstressed", () => {
    const structure = {
      nodes: { A: [0, 3], B: [0, 0], C: [4, 0] },
      members: { AC: { EA: "EA" }, BC: { EA: 2e5 } },
      supports: { A: "pinned", B: "pinned" },
      loads: [{ node: "C", fy: -60 }],
    };
    const question = fromFields({
      parameters: { EA: [1.5e4, 2e5] },
      structure,
      parts: ask("displacement.C.y"),
    });
    expect(objectionsTo(question, { EA: 1.5e4 })).toMatchObject([{ reason: "stress" }]);
    expect(drawn(question, "EA")).toEqual([2e5]);
  });

  it("when a dimension cannot be printed, unless none can", () => {
    const third = (spans) =>
      propped({ parameters: { span: spans, w: 10, EI: 4e4 }, derived: { L: "span / 3" } });
    expect(drawn(third([12, 13, 15]), "span")).toEqual([12, 15]);
    expect(drawn(third([13, 14]), "span")).toEqual([13, 14]);
    expect(warningsOf(third([13, 14]))).toEqual([expect.stringMatching(/cannot print exactly/)]);
  });

  it("when four significant figures would miss the tolerance", () => {
    const { model } = CASES.find(({ id }) => id === "fixed-pinned-portal-overhang");
    const structure = { ...model, loads: [model.loads[0], { node: "E", fy: "-P" }] };
    const question = fromFields({ parameters: { P: [20, 40, 100] }, structure, parts: ask("reaction.D.x") });
    expect(objectionsTo(question, { P: 100 }).map(({ reason }) => reason)).toContain("rounding");
    expect(drawn(question, "P")).toEqual([20, 40]);
  });

  it("when it is unstable, or much more work than the others", () => {
    const question = fromFields({
      parameters: { w: { from: 5, to: 9 }, end: [1, 2, 3, 4, 5] },
      structure: {
        nodes: { A: [0, 0], B: [4, 0], C: [9, 0], D: [15, 0] },
        members: { AB: { EI: 4e4 }, BC: { EI: 4e4 }, CD: { EI: 4e4 } },
        supports: {
          A: { when: "end == 5", use: "fixed", else: "pinned" },
          B: { when: "end == 5", use: "roller" },
          C: { when: "end == 5", use: "roller" },
          D: { when: "end > 1", use: "roller" },
        },
        loads: [{ member: "CD", wy: "-w" }],
      },
      parts: ask("reaction.D.y"),
    });
    const { rejections } = checkQuestion(question);
    expect(Object.fromEntries(rejections.map(({ reason, count }) => [reason, count]))).toEqual({
      unstable: 5,
      work: 5,
    });
  });
});

describe("drawing", () => {
  it("issues a question with no parameters as written, with warnings", () => {
    const question = overhang({ P: 20 }, ask("reaction.A.y"));
    const [part] = drawVariant(question, "s").parts;
    expect(part.value).toBe(0);
    expect(part.accepted.high).toBeGreaterThan(0);
    expect(warningsOf(question)).toEqual([expect.stringMatching(/^q\.yaml:\d+: part a.* is zero/)]);
  });

  it("says why a question has no fair variant", () => {
    const question = overhang({ EI: [10, 20] }, ask("displacement.C.y"));
    expect(() => drawVariant(question, "s")).toThrow(/no fair variant.*limits\.deflection/);
  });

  it("depends on the seed alone", () => {
    const order = (seed) => [...candidates(propped(), seed)].map(({ parameters }) => parameters);
    expect(order("one")).toEqual(order("one"));
    expect(order("one")).not.toEqual(order("two"));
  });

  it("reaches every variant once, counting none for a parameter that changes nothing", () => {
    const question = overhang(
      { P: [5, 10, 15], unused: { from: 1, to: 50 }, EI: [1e4, 2e4] },
      ask("reaction.B.y"),
    );
    expect(drawn(question, "P")).toEqual([5, 10, 15]);
  });

  it("stops, and does not redraw, when the solvers disagree", () => {
    const question = propped();
    const { results } = drawVariant(question, "s").stages[0].solved;
    vi.mocked(stiffness.solveByStiffness).mockReturnValueOnce({ ...results, "reaction.B.y": 1 });
    expect(() => drawVariant(question, "s")).toThrow(
      expect.toSatisfy((error) => /disagree/.test(error.message) && !(error instanceof InputError)),
    );
  });
});

describe("check", () => {
  it("counts a small question exactly", () => {
    const report = checkQuestion(propped({ require: ["L < 8"] }));
    expect(report).toMatchObject({
      draws: 15,
      accepted: 12,
      rejections: [{ reason: "require", count: 3 }],
      variants: { count: 12, exact: true },
      answers: [{ least: (3 * 8 * 4) / 8, most: (3 * 16 * 7) / 8 }],
      faults: [],
    });
    // Only 6 × 8 and 4 × 12 share a value of wL.
    expect(report.copyShare).toBeCloseTo(2 / (12 * 11));
    expect(report.solverGap).toBeLessThan(1e-9);
  });

  it("does not count an unused parameter in its estimate", () => {
    const parameters = {
      L: { from: 4, to: 8.9, step: 0.1 },
      w: { from: 1, to: 100 },
      EI: 4e4,
      unused: { from: 1, to: 99 },
    };
    expect(checkQuestion(propped({ parameters }), { draws: 40 }).variants).toMatchObject({
      count: 5000,
      exact: false,
    });
  });

  it("reports an impossible requirement as a fault", () => {
    expect(checkQuestion(propped({ require: ["L > 9"] })).faults).toEqual([
      { kind: "input", message: expect.stringContaining('"L > 9"') },
    ]);
  });
});
