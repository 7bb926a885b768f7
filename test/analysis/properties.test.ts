import { describe, expect, it } from "vitest";
import { deflectedShape } from "../../src/analysis/deflection.js";
import { analyse } from "../../src/analysis/force-method.js";
import { crossCheck, solve } from "../../src/analysis/solve.js";
import { solveByStiffness } from "../../src/analysis/stiffness/solve.js";
import { InputError } from "../../src/input/error.js";
import { axisOf, normalAt, pointAt } from "../../src/structure/geometry.js";
import { endsOf } from "../../src/structure/model.js";
import { parseProblem } from "../../src/structure/schema.js";
import { randomStructure } from "./random-structures.js";

const DRAWS = Number(process.env.STRUCTURES ?? 500);

function attempt(job) {
  try {
    return job();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const drawn = Array.from({ length: DRAWS }, (_, k) => {
  const model = parseProblem(randomStructure(`structure ${k}`));
  return { k, model, solved: attempt(() => solve(model)) };
});
const stable = drawn.filter(({ solved }) => solved !== undefined);
const plane = stable.filter(({ model }) => model.kind === "plane");

/** The applied loads as [x, y, fx, fy, mz], distributed ones cut into slices by Simpson's rule. */
function appliedForces(model) {
  return model.loads.flatMap((load) => {
    if (load.node) return [[...model.nodes[load.node], load.fx ?? 0, load.fy ?? 0, load.mz ?? 0]];
    const axis = axisOf(model, model.members[load.member]);
    if ("at" in load) return [[...pointAt(axis, load.at), load.fx ?? 0, load.fy ?? 0, load.mz ?? 0]];
    const [start, end] = load.over ?? [0, axis.length];
    return Array.from({ length: 401 }, (_, i) => {
      const s = start + ((end - start) * i) / 400;
      const weight = ((i % 400 === 0 ? 1 : 2 + 2 * (i % 2)) * (end - start)) / 1200;
      const [wx, wy, wn] = [load.wx, load.wy, load.wn]
        .map(endsOf)
        .map(([a, b]) => weight * (a + ((b - a) * i) / 400));
      const [nx, ny] = normalAt(axis, s);
      return [...pointAt(axis, s), wx + wn * nx, wy + wn * ny, 0];
    });
  });
}

describe("random structures", () => {
  it("include determinate, highly redundant and unstable ones", () => {
    const degrees = stable.map(({ solved }) => solved.analysis.count.degree);
    expect(degrees).toContain(0);
    expect(Math.max(...degrees)).toBeGreaterThan(8);
    expect(stable.length / DRAWS).toBeGreaterThan(0.5);
    expect(stable.length).toBeLessThan(DRAWS);
  });

  it("have the same results by virtual work and by stiffness", () => {
    for (const { k, solved } of stable)
      expect(
        attempt(() => crossCheck(solved)),
        `draw ${k}`,
      ).toBeLessThan(1e-7);
  });

  it("are refused by both solvers or by neither", () => {
    for (const { k, model, solved } of drawn) {
      if (solved === undefined)
        expect(
          attempt(() => solveByStiffness(model)),
          `draw ${k}`,
        ).toBeUndefined();
    }
  });

  it("have reactions that balance their loads", () => {
    for (const { k, model, solved } of plane) {
      const reactions = Object.keys(model.supports).map((node) => [
        ...model.nodes[node],
        ...["x", "y", "rz"].map((direction) => solved.results[`reaction.${node}.${direction}`]),
      ]);
      const terms = [...appliedForces(model), ...reactions].map(([x, y, fx, fy, mz]) => [
        fx,
        fy,
        x * fy - y * fx + mz,
      ]);
      const size = terms.flat().reduce((sum, term) => sum + Math.abs(term), 0);
      for (const equation of [0, 1, 2]) {
        expect(Math.abs(terms.reduce((sum, term) => sum + term[equation], 0)), `draw ${k}`).toBeLessThan(
          1e-8 * size,
        );
      }
    }
  });

  it("obey Maxwell's reciprocal theorem", () => {
    for (const { k, model } of plane) {
      const [first, last] = [Object.keys(model.nodes)[0], Object.keys(model.nodes).at(-1)];
      const supports = Object.fromEntries(
        Object.entries(model.supports).map(([node, { move, ...rest }]) => [node, rest]),
      );
      const under = (load) => analyse({ ...model, supports, loads: [load] }).results;
      const [a, b] = [under({ node: first, fx: 1 }), under({ node: last, fy: 1 })];
      const size = Math.sqrt(a[`displacement.${first}.x`] * b[`displacement.${last}.y`]);
      const difference = a[`displacement.${last}.y`] - b[`displacement.${first}.x`];
      expect(Math.abs(difference), `draw ${k}`).toBeLessThan(1e-8 * size + 1e-14);
    }
  });

  it("have deflected shapes that arrive at their joints", () => {
    for (const { k, model, solved } of stable) {
      const shape = deflectedShape(solved.analysis);
      for (const [name, member] of Object.entries(model.members)) {
        shape(name, axisOf(model, member).length).forEach((moved, d) => {
          const joint = solved.results[`displacement.${member.to}.${"xyz"[d]}`] ?? 0;
          expect(Math.abs(moved - joint), `draw ${k}`).toBeLessThan(1e-8 * (1 + Math.abs(joint)));
        });
      }
    }
  });
});
