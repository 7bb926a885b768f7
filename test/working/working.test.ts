import { describe, expect, it } from "vitest";
import { resultsBy } from "../../src/analysis/results.js";
import { solve } from "../../src/analysis/solve.js";
import { distinctVariants } from "../../src/classes/samples.js";
import { InputError } from "../../src/input/error.js";
import { fraction, numeral, operator, root, row } from "../../src/quantity/notation.js";
import { baseUnit, dimension } from "../../src/quantity/units.js";
import { listBank, loadQuestion } from "../../src/questions/load.js";
import { realise } from "../../src/questions/realise.js";
import { parseProblem } from "../../src/structure/schema.js";
import { work } from "../../src/working/work.js";
import { CASES } from "../analysis/cases.js";
import { randomStructure } from "../analysis/random-structures.js";
import { beam, FIXED, PINNED, ROLLER } from "../methods/beams.js";
import { answersOf, fromFields } from "../questions/examples.js";
import { faultsOf, keyedIn } from "./reader.js";

const DRAWS = Number(process.env.DRAWS ?? 4);

/** The working for these results, and the values at which it arrives. */
function workedOut(solved, keys, method = "virtual-work") {
  const asks = keys.map((key) => ({
    kind: "value",
    part: key,
    key,
    stage: "base",
    method,
    unit: baseUnit(dimension()),
    factor: 1,
  }));
  const working = work({ stages: [{ name: "base", solved }], asks, integration: "table" });
  const values = Object.entries(working.answers).map(([key, { step, factor }]) => [
    key,
    factor * working.steps[step].value,
  ]);
  return { working, values: Object.fromEntries(values) };
}

function expectAgreement(values, check, name) {
  const kindOf = (key) => (/^displacement|^peak.deflection$/.test(key) ? "movement" : "force");
  for (const [key, value] of Object.entries(values)) {
    const alike = Object.entries(check).filter(([other]) => kindOf(other) === kindOf(key));
    const size = Math.max(...alike.map(([, each]) => Math.abs(each)));
    expect(Math.abs(value - check[key]), `${name} ${key}`).toBeLessThanOrEqual(1e-6 * size + 1e-10);
  }
}

it("is read by a calculator that knows signs, fractions and roots", () => {
  const maths = row(
    operator("−"),
    fraction(numeral("3"), numeral("4")),
    root(numeral("16")),
    operator("+"),
    numeral("−1"),
  );
  expect(keyedIn(maths, [])).toBe(-4);
});

describe("the written working", () => {
  it.each(CASES)(
    "arrives at the published values of $id",
    ({ model, expect: answers, working: between, rtol }) => {
      const expected = { ...between, ...answers };
      const { working, values } = workedOut(solve(parseProblem(model)), Object.keys(expected));
      for (const [key, value] of Object.entries(expected))
        expect(Math.abs(values[key] - value), key).toBeLessThanOrEqual(
          value === 0 ? 1e-9 : rtol * Math.abs(value),
        );
      expect(faultsOf(working)).toEqual([]);
    },
  );

  it("agrees with the stiffness method on every result of random structures", () => {
    let stable = 0;
    for (let k = 0; k < 40 * DRAWS; k++) {
      const model = parseProblem(randomStructure(`working ${k}`));
      try {
        const check = resultsBy("stiffness", model);
        const keys = Object.keys(check).filter((key) => !key.startsWith("peak."));
        expectAgreement(workedOut(solve(model), keys).values, check, `structure ${k}`);
        stable++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    expect(stable).toBeGreaterThan(10 * DRAWS);
  });

  it.each(listBank())("can be followed on a calculator in $id, and answers every part", ({ id }) => {
    for (const { working, parts } of distinctVariants(loadQuestion(id), "calculator", DRAWS)) {
      expect(faultsOf(working)).toEqual([]);
      const answered = working.sections.flatMap(({ items }) => items.filter(({ kind }) => kind === "answer"));
      expect(answered.map(({ part }) => part).sort()).toEqual(parts.map((part) => part.id).sort());
    }
  });
});

describe.each(["virtual-work", "stiffness", "moment-area", "macaulay"])("the %s method", (method) => {
  const beams = {
    "a propped cantilever": beam([0, 2, 6], { A: FIXED, C: ROLLER }, [{ node: "B", fy: -40 }]),
    "a fixed-ended beam under a varying load": beam([0, 6], { A: FIXED, B: FIXED }, [
      { member: "AB", wy: [-5, -20] },
    ]),
    "an overhang with a couple": beam([0, 5, 7], { A: PINNED, B: ROLLER }, [
      { member: "AB", wy: -9, over: [1, 4] },
      { node: "C", mz: 12 },
    ]),
    "three spans with a spring and a settlement": beam(
      [0, 4, 9, 12],
      { A: FIXED, B: { spring: { y: 9000 } }, C: { fix: ["y"], move: { y: -0.004 } }, D: ROLLER },
      [
        { member: "BC", wy: -22 },
        { member: "CD", at: 1, fy: -30 },
      ],
    ),
  };
  it.each(Object.entries(beams))("agrees with the direct solver on %s", (name, data) => {
    const model = parseProblem(data);
    const check = resultsBy("stiffness", model);
    const keys = Object.keys(check).filter((key) => /^(?:moment|shear|peak)\.|\.(?:y|rz)$/.test(key));
    const { working, values } = workedOut(solve(model), keys, method);
    expectAgreement(values, check, name);
    expect(faultsOf(working)).toEqual([]);
  });
});

describe("an unknown", () => {
  const cantilever = {
    nodes: { A: [0, 0], B: [4, 0] },
    members: { AB: { EI: 40000 } },
    supports: { A: "fixed" },
  };
  const uniform = { member: "AB", wy: -10 };
  it.each([
    [
      "the tip load that cancels a cantilever's deflection is 3wL/8",
      { loads: [uniform, { node: "B", fy: "u" }] },
      { "displacement.B.y": 0 },
      15,
    ],
    [
      "the settlement that unloads a prop is wL⁴/8EI",
      { supports: { A: "fixed", B: { fix: ["y"], move: { y: "-u" } } }, loads: [uniform] },
      { "reaction.B.y": 0 },
      0.008,
    ],
    [
      "the spring that takes half of a prop's force is 3EI/L³",
      { supports: { A: "fixed", B: { spring: { y: "u" } } }, loads: [uniform], redundants: ["reaction.B.y"] },
      { "reaction.B.y": 7.5 },
      1875,
    ],
    [
      "the stiffness that limits a deflection is wL⁴/8δ",
      { members: { AB: { EI: "u" } }, loads: [uniform] },
      { "displacement.B.y": -0.01 },
      32000,
    ],
  ])("is worked out: %s", (_, changes, soThat, value) => {
    const parts = ["u", "moment.AB.A"].map((ask, k) => ({ id: "ab"[k], ask, marks: 1 }));
    const variant = realise(
      fromFields({ structure: { ...cantilever, ...changes }, find: "u", soThat, parts }),
      {},
    );
    expect(answersOf(variant).a / value).toBeCloseTo(1, 8);
    expect(faultsOf(variant.working)).toEqual([]);
  });
});
