import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { peaksByStiffness } from "../../src/analysis/stiffness/peaks.js";
import { solveByStiffness } from "../../src/analysis/stiffness/solve.js";
import { InputError } from "../../src/input/error.js";
import { beam, expectClose, FIXED, PINNED, ROLLER } from "./beams.js";

const cases = JSON.parse(readFileSync(new URL("../fixtures/published.json", import.meta.url), "utf8"));
const EI = 2000;

describe("the stiffness solver on published cases", () => {
  it.each(cases)("$id", ({ model, expect: expected, rtol }) => {
    const results = solveByStiffness(model);
    for (const [key, value] of Object.entries(expected)) {
      expect(Math.abs(results[key] - value), key).toBeLessThanOrEqual(
        value === 0 ? 1e-9 : rtol * Math.abs(value),
      );
    }
  });
});

describe("the stiffness solver on closed forms", () => {
  it("gives a fixed beam under a triangular load end moments of wL²/30 and wL²/20", () => {
    const results = solveByStiffness(beam([0, 6], { A: FIXED, B: FIXED }, [{ member: "AB", wy: [0, -10] }]));
    expectClose(results, { "moment.AB.A": -12, "moment.AB.B": -18, "reaction.A.y": 9, "axial.AB": 0 });
  });

  it("shares a load along a rigid fixed beam as an equal EA would", () => {
    const loads = [{ member: "AB", at: 1, fx: 10 }];
    const results = solveByStiffness(beam([0, 4, 10], { A: FIXED, C: FIXED }, loads));
    expectClose(results, { "reaction.A.x": -9, "reaction.C.x": -1, "axial.AB": 9, "axial.BC": -1 });
  });

  it("gives a settling prop 3EIΔ/L³", () => {
    const results = solveByStiffness(beam([0, 5], { A: FIXED, B: { ...ROLLER, move: { y: -0.01 } } }, []));
    expectClose(results, { "reaction.B.y": (-3 * EI * 0.01) / 125, "displacement.B.rz": -0.003 });
  });

  it("makes a roller on a 30° slope push along its normal", () => {
    const supports = { A: PINNED, B: { ...ROLLER, angle: 30 } };
    const results = solveByStiffness(beam([0, 4], supports, [{ member: "AB", wy: -5 }]));
    expectClose(results, { "reaction.B.y": 10, "reaction.B.x": -10 / Math.sqrt(3) });
  });

  it("reports end values from just inside a member that is loaded at its very ends", () => {
    const loads = [
      { member: "AB", at: 0, fy: -7 },
      { member: "AB", at: 3, fy: -2, mz: 5 },
    ];
    const results = solveByStiffness(beam([0, 3], { A: FIXED }, loads));
    expectClose(results, { "reaction.A.y": 9, "shear.AB.A": 2, "shear.AB.B": 2, "moment.AB.B": 5 });
  });

  it("stretches a hanging bar by wL²/2EA under its own weight", () => {
    const results = solveByStiffness({
      nodes: { A: [0, 0], B: [0, -4] },
      members: { AB: { from: "A", to: "B", EA: 100 } },
      supports: { A: PINNED, B: { fix: ["x"] } },
      loads: [{ member: "AB", wy: -3 }],
    });
    expectClose(results, { "displacement.B.y": -0.24, "axial.AB": 12 });
  });

  it("gives a two-pinned semicircular arch a thrust of P/π, and 4EIαT/πR² when warmed", () => {
    const arc = { centre: [0, 0], sweep: "clockwise" };
    const arch = (load) => ({
      nodes: { A: [-3, 0], B: [3, 0] },
      members: { AB: { from: "A", to: "B", EI, arc } },
      supports: { A: PINNED, B: PINNED },
      loads: [{ member: "AB", ...load }],
    });
    expectClose(solveByStiffness(arch({ at: 1.5 * Math.PI, fy: -10 })), { "reaction.A.x": 10 / Math.PI });
    expectClose(solveByStiffness(arch({ temperature: 50, alpha: 1e-5 })), {
      "reaction.A.x": (4 * EI * 5e-4) / (9 * Math.PI),
    });
  });

  it.each([
    ["kN and m", 1, 1, undefined],
    ["N and mm", 1e3, 1e3, undefined],
    ["MN and km", 1e-3, 1e-3, undefined],
    ["kN and m with a huge EA", 1, 1, 1e14],
  ])("sways a pinned square portal by PL³/4EI in %s", (_, force, length, EA) => {
    const [L, P, rigidity] = [4 * length, 10 * force, EI * force * length ** 2];
    const member = ([from, to]) => ({ from, to, EI: rigidity, EA });
    const results = solveByStiffness({
      nodes: { A: [0, 0], B: [0, L], C: [L, L], D: [L, 0] },
      members: { AB: member("AB"), BC: member("BC"), CD: member("CD") },
      supports: { A: PINNED, D: PINNED },
      loads: [{ node: "B", fx: P }],
    });
    expectClose(results, { "displacement.B.x": (P * L ** 3) / (4 * rigidity), "axial.BC": -P / 2 });
  });

  it("finds a propped cantilever's peaks: wL²/8, 9wL²/128 at 5L/8, and the deflection at (15 − √33)L/16", () => {
    const r = (15 - Math.sqrt(33)) / 16;
    expectClose(peaksByStiffness(beam([0, 8], { A: FIXED, B: ROLLER }, [{ member: "AB", wy: -3 }])), {
      "peak.moment": -24,
      "peak.moment.x": 0,
      "peak.sagging": 13.5,
      "peak.sagging.x": 5,
      "peak.deflection": (-3 * 8 ** 4 * r * r * (3 - 5 * r + 2 * r * r)) / (48 * EI),
      "peak.deflection.x": 8 * r,
    });
  });
});

describe("the stiffness solver refuses", () => {
  const hinged = beam([0, 3, 6], { A: PINNED, C: PINNED }, [], { AB: { hinges: ["B"] } });
  const heated = beam([0, 3], { A: FIXED, B: FIXED }, [{ member: "AB", temperature: 20, alpha: 1e-5 }]);
  it.each([
    ["three hinges in line", hinged, /mechanism/],
    ["a beam on rollers alone", beam([0, 3, 6], { A: ROLLER, B: ROLLER, C: ROLLER }, []), /mechanism/],
    ["heat in a rigid member between walls", heated, /AB cannot change in length/],
  ])("%s", (_, model, message) => {
    expect(() => solveByStiffness(model)).toThrow(InputError);
    expect(() => solveByStiffness(model)).toThrow(message);
  });
});
