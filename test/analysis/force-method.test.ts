import { describe, expect, it } from "vitest";
import { deflectedShape } from "../../src/analysis/deflection.js";
import { turningPoints, valueAt } from "../../src/analysis/field.js";
import { analyse } from "../../src/analysis/force-method.js";
import { crossCheck, solve } from "../../src/analysis/solve.js";
import { parseProblem } from "../../src/structure/schema.js";

const [L, w, EI] = [6, 10, 20000];
const beam = (supports, changes = {}) =>
  parseProblem({
    nodes: { A: [0, 0], B: [L, 0] },
    members: { AB: { EI } },
    supports,
    loads: [{ member: "AB", wy: -w }],
    ...changes,
  });
const FIXED = { A: "fixed", B: "fixed" };

describe("closed forms", () => {
  it("gives the prop of a uniformly loaded cantilever 3wL/8, and its span a peak of 9wL²/128", () => {
    const { redundants, multipliers, final } = analyse(beam({ A: "fixed", B: "roller" }));
    expect(redundants).toEqual(["reaction.B.y"]);
    expect(multipliers[0]).toBeCloseTo((3 * w * L) / 8, 10);
    const { moment } = final.along("AB");
    expect(turningPoints(moment)).toEqual([expect.closeTo((5 * L) / 8, 10)]);
    expect(valueAt(moment, (5 * L) / 8)).toBeCloseTo((9 * w * L * L) / 128, 10);
  });

  it("sags a simple span by 5wL⁴/384EI", () => {
    const [, y] = deflectedShape(analyse(beam({ A: "pinned", B: "roller" })))("AB", L / 2);
    expect(y).toBeCloseTo((-5 * w * L ** 4) / (384 * EI), 12);
  });

  it("gives a fixed beam whose end settles by Δ moments of 6EIΔ/L²", () => {
    const supports = { A: "fixed", B: { fix: ["x", "y", "rz"], move: { y: -0.01 } } };
    expect(analyse(beam(supports, { loads: [] })).results["moment.AB.A"]).toBeCloseTo(
      (-6 * EI * 0.01) / L ** 2,
      9,
    );
  });

  it("gives a two-pinned semicircular arch a thrust of P/π", () => {
    const arc = { centre: [0, 0], sweep: "clockwise" };
    const loads = [{ member: "AB", at: Math.PI * 2, fy: -50 }];
    const arch = beam(
      { A: "pinned", B: "pinned" },
      { nodes: { A: [-4, 0], B: [4, 0] }, members: { AB: { EI, arc } }, loads },
    );
    expect(analyse(arch).results["reaction.A.x"]).toBeCloseTo(50 / Math.PI, 10);
  });

  it("solves in newtons and millimetres as it does in kN and metres", () => {
    const solved = solve(
      beam(FIXED, { nodes: { A: [0, 0], B: [6000, 0] }, members: { AB: { EI: 2e13, EA: 2e9 } } }),
    );
    expect(solved.results["moment.AB.A"] / ((-w * 6000 ** 2) / 12)).toBeCloseTo(1, 12);
    expect(crossCheck(solved)).toBeLessThan(1e-9);
  });
});

describe("axially rigid members", () => {
  it("leave the thrust of a fixed beam out of the written redundants", () => {
    const { redundants, rigid, results } = analyse(beam(FIXED));
    expect(redundants).toEqual(["moment.AB.A", "moment.AB.B"]);
    expect(rigid).toEqual(["reaction.B.x"]);
    expect(results["moment.AB.A"]).toBeCloseTo((-w * L * L) / 12, 10);
    expect(results["reaction.B.x"]).toBe(0);
  });

  it.each([undefined, ["reaction.B.x", "reaction.B.y", "reaction.B.rz"]])(
    "share a load along the beam as Pb/L and Pa/L (redundants: %s)",
    (...named) => {
      const redundants = named.filter((key) => typeof key === "string");
      const { results } = analyse(
        beam(FIXED, { loads: [{ member: "AB", at: 2, fx: 30, fy: -9 }], redundants }),
      );
      expect(results["reaction.A.x"]).toBeCloseTo(-20, 10);
      expect(results["reaction.B.x"]).toBeCloseTo(-10, 10);
    },
  );

  it("keep a sloping propped beam to one written redundant", () => {
    const { redundants, singular, results } = analyse(
      beam({ A: "fixed", B: "pinned" }, { nodes: { A: [0, 0], B: [4, 3] } }),
    );
    expect([redundants, singular]).toEqual([["moment.AB.A"], false]);
    expect(results["moment.AB.A"]).toBeCloseTo((-0.8 * w * 25) / 8, 10);
  });

  it("cannot be heated between fixed ends", () => {
    const loads = [{ member: "AB", temperature: 20, alpha: 1e-5 }];
    expect(() => analyse(beam(FIXED, { loads }))).toThrow(/AB is axially rigid.*Give an EA/);
  });
});

describe("mechanisms", () => {
  it("says that a beam on rollers can slide, though it has reactions enough", () => {
    const threeRollers = { nodes: { A: [0, 0], B: [3, 0], C: [6, 0] }, members: { AB: { EI }, BC: { EI } } };
    expect(() => analyse(beam({ A: "roller", B: "roller", C: "roller" }, threeRollers))).toThrow(
      /mechanism: joints A, B and C can move horizontally/,
    );
  });

  it("says that three hinges in a line let the middle one drop", () => {
    const hinged = {
      nodes: { A: [0, 0], B: [3, 0], C: [6, 0] },
      members: { AB: { EI, hinges: ["B"] }, BC: { EI } },
    };
    expect(() => analyse(beam({ A: "pinned", C: "pinned" }, hinged))).toThrow(/joint B can move vertically/);
  });

  it("blames a release that takes away the only horizontal restraint", () => {
    expect(() => analyse(beam({ A: "fixed", B: "roller" }, { redundants: ["reaction.A.x"] }))).toThrow(
      /Releasing reaction.A.x leaves a mechanism: joints A and B can move horizontally.*Choose another/,
    );
  });

  it("says that a determinate structure has no redundant", () => {
    expect(() => analyse(beam({ A: "fixed" }, { redundants: ["reaction.A.rz"] }))).toThrow(
      /statically determinate/,
    );
  });
});

describe("the cross-check", () => {
  it.each(["reaction.B.y", "displacement.B.rz", "moment.AB.A"])(
    "stops at an error of 0.01%% in %s",
    (key) => {
      const solved = solve(beam({ A: "fixed", B: "roller" }));
      const results = { ...solved.results, [key]: solved.results[key] * 1.0001 };
      expect(() => crossCheck({ ...solved, results, analysis: { ...solved.analysis, results } })).toThrow(
        key,
      );
    },
  );
});

it("follows a model that is changed in place: the prop takes 3wL/8 of each span", () => {
  const model = parseProblem({
    nodes: { A: [0, 0], B: [4, 0] },
    members: { AB: { EI: 1000 } },
    supports: { A: "fixed", B: "roller" },
    loads: [{ member: "AB", wy: -8 }],
  });
  for (const span of [4, 6, 4]) {
    model.nodes.B[0] = span;
    expect(analyse(model).results["reaction.B.y"]).toBeCloseTo(3 * span, 9);
  }
});
