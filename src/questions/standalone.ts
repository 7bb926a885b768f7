/** A bare model as a variant with no parts, so that it can be printed with its working. */
import { crossCheck, solve } from "../analysis/solve.js";
import { listed } from "../input/error.js";
import type { RichText } from "../quantity/notation.js";
import { showGiven, withUnit } from "../quantity/show.js";
import { baseUnit, dimension } from "../quantity/units.js";
import type { Model } from "../structure/model.js";
import { isStructure, type Problem } from "../structure/problem.js";
import { briefFor } from "../working/whole-brief.js";
import { work } from "../working/work.js";
import { symbolOf } from "./data.js";
import { dimensionOfField } from "./pattern.js";
import { STIFFNESSES, type Stage, type Stiffness, type Variant } from "./variant.js";

function stiffnessesOf(model: Model): Pick<Stage, "data" | "references"> {
  const references: Partial<Record<Stiffness, number>> = {};
  const data = STIFFNESSES.flatMap((kind): RichText[] => {
    const given = Object.entries(model.members).filter(([, member]) => member[kind] !== undefined);
    if (given.length === 0) return [];
    const least = Math.min(...given.map(([, member]) => member[kind] ?? Infinity));
    references[kind] = least;
    const amount = withUnit(showGiven(least), baseUnit(dimensionOfField(kind) ?? dimension(), model.units));
    const names = given.filter(([, member]) => member[kind] === least).map(([name]) => name);
    return [[symbolOf(kind), ` = ${amount} for ${listed(names)}.`]];
  });
  return { data, references };
}

export function standalone(title: string, problem: Problem): Variant {
  const solved = solve(problem);
  const stated = isStructure(problem) ? stiffnessesOf(problem) : { data: [], references: {} };
  return {
    id: "model",
    identity: JSON.stringify(problem),
    title,
    topics: [],
    parameters: {},
    stages: [{ name: "base", text: [], solved, ...stated }],
    parts: [],
    solverGap: crossCheck(solved),
    working: work(briefFor(solved)),
  };
}
