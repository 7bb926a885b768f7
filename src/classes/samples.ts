/** Sample variants of one question, and their plain form for other programs. */
import { resultOf } from "../analysis/solve.js";
import { candidates, type DrawOptions, inTurn } from "../questions/draw.js";
import type { Question } from "../questions/question.js";
import type { Parameters, Stage, Variant } from "../questions/variant.js";
import type { Results } from "../structure/model.js";
import type { Problem } from "../structure/problem.js";

/** Up to `count` different fair variants: fewer only if the question has no more. */
export function distinctVariants(
  question: Question,
  seed: string,
  count: number,
  options: DrawOptions = {},
): Variant[] {
  return [...inTurn([candidates(question, seed, options)], count)];
}

/** A sketch has no `ask`, `value` or `unit`. */
export interface PlainPart {
  readonly id: string;
  readonly stage: string;
  readonly marks: number;
  readonly ask?: string;
  readonly value?: number;
  readonly unit?: string;
  readonly positive?: string;
  readonly sketch?: string;
}

export interface PlainVariant {
  readonly parameters: Parameters;
  readonly stages: Readonly<Record<string, { readonly model: Problem; readonly results: Results }>>;
  readonly parts: readonly PlainPart[];
}

export function plainVariant({ parameters, stages, parts }: Variant): PlainVariant {
  const resultsOf = ({ name, solved }: Stage): Results => {
    const peaks = parts.flatMap((part) =>
      part.kind === "numeric" && part.stage === name && part.ask.startsWith("peak.") ? [part.ask] : [],
    );
    return { ...solved.results, ...Object.fromEntries(peaks.map((key) => [key, resultOf(solved, key)])) };
  };
  return {
    parameters,
    stages: Object.fromEntries(
      stages.map((stage) => [stage.name, { model: stage.solved.problem, results: resultsOf(stage) }]),
    ),
    parts: parts.map((part): PlainPart => {
      const { id, stage, marks } = part;
      if (part.kind === "sketch") return { id, stage, sketch: part.sketch, marks };
      return {
        id,
        stage,
        ask: part.ask,
        value: part.value,
        unit: part.unit.symbol,
        marks,
        positive: part.positive.words,
      };
    }),
  };
}
