import { describe, expect, it } from "vitest";
import { analyse } from "../../src/analysis/force-method.js";
import { parseProblem } from "../../src/structure/schema.js";
import { CASES } from "./cases.js";

function expectValues(results, expected, rtol) {
  for (const [key, value] of Object.entries(expected)) {
    const allowed = value === 0 ? 1e-9 : rtol * Math.abs(value);
    expect(Math.abs(results[key] - value), `${key} = ${results[key]}, not ${value}`).toBeLessThanOrEqual(
      allowed,
    );
  }
}

describe("virtual work on the reference cases", () => {
  it("has all 62 of them", () => expect(CASES).toHaveLength(62));

  it.each(CASES)(
    "gives the answers and intermediate values of $id",
    ({ model, expect: answers, working, rtol }) => {
      expectValues(analyse(parseProblem(model)).results, { ...answers, ...working }, rtol);
    },
  );

  it.each(CASES.filter(({ model }) => model.redundants))(
    "gives the answers of $id with redundants of its own choosing",
    ({ model: { redundants, ...model }, expect: answers, rtol }) => {
      const analysis = analyse(parseProblem(model));
      expect(analysis.redundants).toHaveLength(redundants.length);
      expectValues(analysis.results, answers, rtol);
    },
  );
});
