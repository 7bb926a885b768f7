import { deflectedShape } from "../../src/analysis/deflection.js";
import { analyse } from "../../src/analysis/force-method.js";
import { solve } from "../../src/analysis/solve.js";
import { questionFigure } from "../../src/figures/question-figure.js";
import type { Scene } from "../../src/figures/scene.js";
import { isTruss } from "../../src/structure/geometry.js";
import type { Model } from "../../src/structure/model.js";
import { parseProblem } from "../../src/structure/schema.js";
import type { FigureRequest } from "../../src/working/figure-request.js";

export const modelOf = (data: unknown) => parseProblem(data) as Model;

/** Every kind of stiffness matters, and its plain symbol stands for the smallest. */
export function referencesOf(model: Model) {
  return Object.fromEntries(
    (["EI", "EA", "GAv", "GJ"] as const).flatMap((kind) => {
      const values = Object.values(model.members).flatMap((member) => member[kind] ?? []);
      return values.length > 0 ? [[kind, Math.min(...values)]] : [];
    }),
  );
}

export const figureOf = (model: Model, width = 460, fontSize?: number) =>
  questionFigure({ solved: solve(model), references: referencesOf(model) }, { width, fontSize });

export const textsOf = (scene: Scene) => scene.labels.map(({ runs }) => runs.map((run) => run.text).join(""));

/** The figures that a force-method solution of the model could ask for. */
export function requestsFor(model: Model): FigureRequest[] {
  const analysis = analyse(model);
  const { redundants: releases, loaded, unitCases, final } = analysis;
  const base = { model, caption: [] };
  const plane = isTruss(model) ? (["forces"] as const) : (["moment", "shear", "axial"] as const);
  const diagrams = model.kind === "grillage" ? (["moment", "shear", "torque"] as const) : plane;
  return [
    { ...base, kind: "free-body", releases, state: loaded, virtual: false },
    ...unitCases
      .slice(0, 2)
      .map((state) => ({ ...base, kind: "free-body" as const, releases, state, virtual: true })),
    ...diagrams.map((of) => ({ ...base, kind: "diagram" as const, releases: [], state: final, of })),
    { ...base, kind: "deflected", shape: deflectedShape(analysis) },
  ];
}

const EI = 20000;
const beam = { nodes: { A: [0, 0], B: [6, 0] }, members: { AB: { EI } } };
const gable = {
  nodes: { A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0] },
  members: { AB: { EI }, BC: { EI }, CD: { EI, hinges: ["C"] }, DE: { EI } },
  supports: { A: "pinned", E: "fixed" },
};

/** Structures that use the symbols which the published ones do not. */
export const UNUSUAL: Record<string, unknown> = {
  "inclined roller": {
    ...beam,
    supports: { A: "pinned", B: { fix: ["y"], angle: 30 } },
    loads: [{ member: "AB", at: 2, fx: 40 * Math.cos(Math.PI / 3), fy: -40 * Math.sin(Math.PI / 3) }],
  },
  "rotational spring and varying loads": {
    ...beam,
    supports: { A: { fix: ["x", "y"], spring: { rz: 4500 } }, B: { fix: ["y"], move: { y: -0.012 } } },
    loads: [
      { member: "AB", wy: [0, -12], over: [0, 2.5] },
      { member: "AB", wy: [-12, -4], over: [2.5, 6] },
    ],
  },
  "guided end and stacked loads": {
    ...beam,
    supports: { A: "fixed", B: { fix: ["x", "rz"] } },
    loads: [
      { member: "AB", wy: -5 },
      { member: "AB", wy: -8, over: [1, 4] },
      { member: "AB", at: 5, fy: -20, fx: 15 },
      { member: "AB", at: 4.75, mz: 12 },
    ],
  },
  "load that changes sign": {
    ...beam,
    supports: { A: "fixed", B: { spring: { y: 800 }, angle: -20 } },
    loads: [
      { member: "AB", wy: [6, -12] },
      { member: "AB", wx: 3 },
    ],
    redundants: ["shear.AB.A"],
  },
  "gable under wind and weight": {
    ...gable,
    loads: [
      { member: "BC", wn: -4 },
      { member: "CD", wy: -6 },
      { member: "AB", wx: [5, 2] },
      { member: "DE", at: 1.5, fx: -10 },
      { member: "DE", wy: -1.5 },
    ],
    redundants: ["moment.AB.B"],
  },
  "rafter with a load along it": {
    nodes: { A: [0, 0], B: [5, 3] },
    members: { AB: { EI } },
    supports: { A: "pinned", B: { fix: ["x"] } },
    loads: [
      { member: "AB", at: 2, fy: -18 },
      { member: "AB", wx: 2, over: [3, 5] },
    ],
  },
  "tied arch": {
    nodes: { A: [-4, 0], B: [4, 0] },
    members: {
      arch: { from: "A", to: "B", EI, arc: { centre: [0, -3], sweep: "clockwise" } },
      tie: { from: "A", to: "B", EA: 90000 },
    },
    supports: { A: "pinned", B: "roller" },
    loads: [
      { member: "arch", wy: -6 },
      { member: "arch", at: (5 * Math.PI) / 6, fy: -25 },
    ],
  },
  hook: {
    nodes: { A: [0, 0], B: [0, 3], C: [2, 5], D: [4, 5] },
    members: { AB: { EI }, BC: { EI, arc: { centre: [2, 3], sweep: "clockwise" } }, CD: { EI } },
    supports: { A: "fixed" },
    loads: [{ node: "D", fy: -5, fx: 2, mz: -3 }],
  },
  "closed frame with long names": {
    nodes: { base: [0, 0], top: [0, 3], Đỉnh: [5, 3], foot: [5, 0] },
    members: {
      post: { from: "base", to: "top", EI },
      lintel: { from: "top", to: "Đỉnh", EI: 31234 },
      jamb: { from: "Đỉnh", to: "foot", EI },
      sill: { from: "base", to: "foot", EI: 2 * EI },
    },
    supports: { base: "pinned", foot: "roller" },
    loads: [
      { member: "lintel", wy: -10 },
      { node: "top", fx: 7 },
    ],
  },
  "crossed grillage": {
    kind: "grillage",
    nodes: { A: [0, 0], B: [4, 0], C: [7, 0], D: [4, -3], E: [4, 3] },
    members: {
      AB: { EI, GJ: 9000 },
      BC: { EI, GJ: 9000 },
      DB: { EI: 2 * EI, GJ: 9000 },
      BE: { EI: 2 * EI, GJ: 9000 },
    },
    supports: {
      A: { fix: ["z", "rx", "ry"] },
      C: { fix: ["z"] },
      D: { fix: ["z", "ry"] },
      E: { spring: { z: 900 } },
    },
    loads: [
      { node: "B", fz: -30 },
      { member: "AB", wz: -4 },
      { node: "C", mx: 6 },
    ],
  },
  "couples at supports": {
    nodes: { A: [0, 0], B: [5, 0], C: [5.4, 0], D: [12, 0] },
    members: { AB: { EI }, BC: { EI }, CD: { EI: 1.5 * EI } },
    supports: { A: "fixed", B: "roller", D: "pinned" },
    loads: [
      { member: "AB", wy: -8 },
      { member: "BC", wy: -8 },
      { node: "B", mz: 25 },
      { node: "C", fy: -12.5 },
      { node: "C", fy: -7 },
      { node: "D", mz: -10, fy: -9 },
    ],
  },
};
