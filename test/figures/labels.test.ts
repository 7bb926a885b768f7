import { describe, expect, it } from "vitest";
import { distinctVariants } from "../../src/classes/samples.js";
import { pageFrame } from "../../src/documents/page.js";
import { workedDocument } from "../../src/documents/solution.js";
import { collisions } from "../../src/figures/collisions.js";
import { workingFigure, workingFigures } from "../../src/figures/working-figure.js";
import { listBank, loadQuestion } from "../../src/questions/load.js";
import { CASES } from "../analysis/cases.js";
import { figureOf, modelOf, requestsFor, textsOf, UNUSUAL } from "./models.js";

/** `DRAWS=200 npx vitest run test/figures` is the full check. */
const DRAWS = Number(process.env.DRAWS ?? 4);

describe("no label overlaps a label, member or arrow, or leaves its frame", () => {
  it.each(listBank())("in the question and solution of $id", ({ id }) => {
    for (const [draw, variant] of distinctVariants(loadQuestion(id), "labels", DRAWS).entries()) {
      const format = { paper: "A4", largePrint: draw % 4 === 3 };
      const { blocks } = workedDocument(id, [variant], format);
      const scenes = blocks.flatMap(({ figures = [] }) => figures.map(({ scene }) => scene));
      expect(scenes.length).toBeGreaterThan(1);
      expect(scenes.flatMap(collisions), `draw ${draw}`).toEqual([]);
      expect(Math.max(...scenes.map(({ width }) => width)), `draw ${draw}`).toBeLessThanOrEqual(
        pageFrame(format).width + 0.01,
      );
    }
  });

  it.each([...CASES.map(({ id, model }) => [id, model]), ...Object.entries(UNUSUAL)])("in %s", (_, data) => {
    const model = modelOf(data);
    const scenes = [
      figureOf(model),
      ...requestsFor(model).map((request) => workingFigure(request, { width: 225 })),
    ];
    expect(scenes.flatMap(collisions)).toEqual([]);
  });
});

const propped = modelOf({
  nodes: { A: [0, 0], B: [6, 0] },
  members: { AB: { EI: 20000 } },
  supports: { A: "fixed", B: "roller" },
  loads: [{ member: "AB", wy: -16 }],
});

it("finds a label that has been moved onto a member, onto another label or out of the frame", () => {
  const scene = figureOf(propped);
  const [first, second] = scene.labels;
  const [, x, y] = scene.shapes.find(({ role }) => role === "member").path[0];
  const movedTo = (place) =>
    collisions({ ...scene, labels: [second, { ...first, box: { ...first.box, ...place } }] }).join();
  expect(movedTo({ x: x + 20, y: y - 2 })).toMatch(/overlaps a member/);
  expect(movedTo(second.box)).toMatch(/overlaps "/);
  expect(movedTo({ x: -5 })).toMatch(/leaves the frame/);
});

it("gives a question's data in its labels and in its alt text", () => {
  const scene = figureOf(propped);
  expect(textsOf(scene).map((text) => text.replace(/\s/g, " "))).toEqual(
    expect.arrayContaining(["A", "B", "6 m", "16 kN/m"]),
  );
  expect(scene.alt).toMatch(/6.*fixed.*roller.*16\skN\/m/is);
});

it("draws a propped cantilever's wL²/8 above the beam and its 9wL²/128 below", () => {
  const scene = workingFigure(
    requestsFor(propped).find(({ of }) => of === "moment"),
    { width: 300 },
  );
  const [, , axis] = scene.shapes.find(({ role }) => role === "member").path[0];
  const heightOf = (text) => scene.labels[textsOf(scene).indexOf(text)].box.y;
  expect(heightOf("72")).toBeLessThan(axis);
  expect(heightOf("40.5")).toBeGreaterThan(axis);
});

const ends = ({ path }) => path.filter(([command]) => command !== "Z").map((part) => part.slice(-2));

it("carries a dimension line past a label to the joint that it fixes", () => {
  const scene = figureOf(
    modelOf({
      nodes: { A: [0, 0], B: [3.5, 0], C: [3.5, 2], E: [1.5, 5] },
      members: { AB: { EI: 1e6 }, BC: { EI: 1e6 }, CE: { EA: 4e5 } },
      supports: { A: "pinned", E: "pinned" },
      loads: [{ member: "AB", at: 1.75, fy: -50 }],
    }),
  );
  const pointsOf = (role) => scene.shapes.filter((shape) => shape.role === role).flatMap(ends);
  const [[x, y]] = pointsOf("member").sort((a, b) => a[1] - b[1]);
  const gaps = pointsOf("dimension").flatMap((point) =>
    Math.abs(point[0] - x) < 0.01 ? [point[1] - y] : [],
  );
  expect(Math.min(...gaps.map(Math.abs))).toBeLessThan(8);
});

it("draws a free body and its diagram to one scale", () => {
  const [body, , moments] = requestsFor(propped);
  const spans = workingFigures([body, moments], { width: 214 }).map(({ shapes }) => {
    const [[left], [right]] = ends(shapes.find(({ role }) => role === "member"));
    return right - left;
  });
  expect(spans[1]).toBeCloseTo(spans[0], 6);
});

it("names two bars that cross where their forces differ", () => {
  const panel = modelOf({
    nodes: { A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0] },
    members: Object.fromEntries(["AB", "BC", "CD", "AD", "AC", "BD"].map((name) => [name, { EA: 1e5 }])),
    supports: { A: "pinned", D: "roller" },
    loads: [{ node: "B", fx: 80 }],
  });
  // By antisymmetry the diagonals share the shear, with 40 × 5/4 each.
  const forces = workingFigure(
    requestsFor(panel).find(({ of }) => of === "forces"),
    { width: 400 },
  );
  expect(textsOf(forces)).toEqual(expect.arrayContaining(["AC:50 (T)", "BD:50 (C)", "40 (C)"]));
});
