/** What is worth working for a bare model, which asks nothing of its own. */
import type { Solved } from "../analysis/solve.js";
import { baseUnit } from "../quantity/units.js";
import { isTruss } from "../structure/geometry.js";
import type { Model, Results } from "../structure/model.js";
import { dimensionOfKey } from "../structure/result-key.js";
import { type Ask, type Brief, type Sketch, UNLETTERED } from "./brief.js";

const COMMON = { part: UNLETTERED, stage: "base", method: "virtual-work" } as const;

function sketchesOf(model: Model, results: Results): readonly Sketch[] {
  if (isTruss(model)) return ["forces", "deflected"];
  const along = model.kind === "grillage" ? "torque" : "axial";
  const acts = Object.entries(results).some(([key, value]) => key.startsWith(`${along}.`) && value !== 0);
  return ["moment", "shear", ...(acts ? ([along] as const) : []), "deflected"];
}

/** The reactions, the diagrams and the largest movement of a joint. */
export function briefFor(solved: Solved): Brief {
  const { results, problem } = solved;
  const value = (key: string): Ask => ({
    ...COMMON,
    kind: "value",
    key,
    unit: baseUnit(dimensionOfKey(key, []), problem.units),
    factor: 1,
  });
  const brief = (asks: readonly Ask[]): Brief => ({
    stages: [{ name: "base", solved }],
    asks,
    integration: "table",
  });
  const keys = Object.keys(results);
  if (solved.kind !== "structure") return brief(keys.map(value));

  const size = (key: string): number => Math.abs(results[key] ?? 0);
  const movements = keys.filter((key) => /^displacement\..*\.[xyz]$/.test(key) && size(key) > 0);
  return brief([
    ...keys.filter((key) => key.startsWith("reaction.") && size(key) > 0).map(value),
    ...movements
      .sort((a, b) => size(b) - size(a))
      .slice(0, 1)
      .map(value),
    ...sketchesOf(solved.problem, results).map((sketch): Ask => ({ ...COMMON, kind: "sketch", sketch })),
  ]);
}
