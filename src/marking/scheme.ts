import type { Part, Variant } from "../questions/variant.js";
import { changedAnalyses } from "./changed-analyses.js";
import { type Folded, foldWorking } from "./fold.js";
import { type PartScheme, type Scheme, SKETCH_TITLES, toFigures } from "./format.js";

export { isScheme, type Scheme } from "./format.js";

function partScheme(part: Part, answers: Folded["answers"]): PartScheme {
  const { id, marks } = part;
  if (part.kind === "sketch") return { id, kind: "sketch", marks, title: SKETCH_TITLES[part.sketch] };
  const answer = answers.get(id);
  if (!answer) throw new Error(`The working has no answer to part (${id}).`);
  return {
    id,
    kind: "numeric",
    marks,
    title: part.title,
    value: part.value + 0,
    unit: part.unit.symbol,
    ...(part.positive.sense ? { sense: part.positive.sense } : {}),
    tolerance: part.tolerance,
    zeroAllowance: toFigures(part.zeroAllowance, 12),
    ...answer,
  };
}

/** Derives everything that marking will need from a variant, so that the variant is not needed again. */
export function schemeOf(variant: Variant): Scheme {
  const { answers, graph, redundants, shared } = foldWorking(variant.working);
  return {
    title: variant.title,
    parts: variant.parts.map((part) => partScheme(part, answers)),
    graph,
    redundants,
    shared,
    slips: changedAnalyses(variant),
  };
}
