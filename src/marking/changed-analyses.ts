/** A slip is a changed analysis: the question solved again with one thing done wrongly. */
import Fraction from "fraction.js";
import { isInside } from "../quantity/tolerance.js";
import { restate } from "../questions/realise.js";
import type { NumericPart, Variant } from "../questions/variant.js";
import { directionsOf, type Model } from "../structure/model.js";
import { isStructure } from "../structure/problem.js";
import { evaluate, type Given, leavesOf } from "../working/expression.js";
import { replay } from "../working/replay.js";
import type { Working } from "../working/working.js";
import { effectsOf, modelsOf, supportsWith, withSupport } from "./effects.js";
import { sameSize } from "./entry.js";
import { type SlipScheme, toFigures } from "./format.js";

const STORED_FIGURES = 5;
/** Bounds on the size of a scheme, and on the time taken to make it. */
const MOST_EFFECTS = 6;
const MOST_INTEGRALS = 12;
/** A value this small beside the right one is a zero, which no slip is named for. */
const VANISHED = 1e-7;

type Answers = (part: NumericPart) => number;
type Changed = Omit<SlipScheme, "values"> & { readonly answers: Answers };

function resolved(variant: Variant, change: (model: Model, stage: string) => Model): Answers {
  const values = restate(variant, (problem, stage) =>
    isStructure(problem) ? change(problem, stage.name) : problem,
  );
  return (part) => values[part.id] ?? Number.NaN;
}

function answersFrom(working: Working, values: readonly number[]): Answers {
  return (part) => {
    const answer = working.answers[part.id];
    return answer ? answer.factor * (values[answer.step] ?? Number.NaN) : Number.NaN;
  };
}

function effectSlips(variant: Variant): Changed[] {
  const nonlinear = new Set([
    ...variant.stages.filter((stage) => stage.unknown).map((stage) => stage.name),
    ...variant.parts
      .filter((part) => part.kind === "numeric" && part.ask.startsWith("peak."))
      .map(({ stage }) => stage),
  ]);
  return effectsOf(variant.stages)
    .slice(0, MOST_EFFECTS)
    .flatMap(({ what, scale }): Changed[] => {
      const omitted = resolved(variant, (model) => scale(model, 0));
      const solved = resolved(variant, (model, stage) => (nonlinear.has(stage) ? scale(model, -1) : model));
      // By superposition, reversing an effect moves an answer twice as far as leaving it out.
      const reversed: Answers = (part) =>
        nonlinear.has(part.stage) ? solved(part) : 2 * omitted(part) - part.value;
      return [
        { kind: "loadOmitted", what, answers: omitted },
        { kind: "loadReversed", what, answers: reversed },
      ];
    });
}

function springSlips(variant: Variant): Changed[] {
  return supportsWith(variant.stages, "spring")
    .slice(0, MOST_EFFECTS)
    .map((node) => ({
      kind: "loadOmitted",
      what: `the flexibility of the spring at ${node}`,
      answers: resolved(variant, (model) => {
        const { spring, ...support } = model.supports[node] ?? {};
        if (!spring) return model;
        const fix = directionsOf(model).filter(
          (way) => support.fix?.includes(way) || spring[way] !== undefined,
        );
        return withSupport(model, node, { ...support, fix });
      }),
    }));
}

function givensOf(working: Working, role: Given["role"]): { step: number; given: Given }[] {
  return working.steps.flatMap(({ expression }, step) =>
    leavesOf(expression).flatMap((leaf) =>
      leaf.kind === "number" && leaf.role === role ? [{ step, given: leaf }] : [],
    ),
  );
}

function ratioSlips(variant: Variant): Changed[] {
  const references = givensOf(variant.working, "stiffness").map(({ given }) => given.value);
  return (["EI", "EA"] as const).flatMap((what): Changed[] => {
    const members = modelsOf(variant.stages).flatMap((model) => Object.values(model.members));
    const sizes = members.flatMap((member) => member[what] ?? []);
    const reference =
      sizes.find((size) => references.some((other) => sameSize(size, other))) ?? Math.min(...sizes);
    if (sizes.every((size) => size === reference)) return [];
    const levelled = (model: Model): Model => ({
      ...model,
      members: Object.fromEntries(
        Object.entries(model.members).map(([name, member]) => [
          name,
          member[what] === undefined ? member : { ...member, [what]: reference },
        ]),
      ),
    });
    return [{ kind: "stiffnessRatio", what, answers: resolved(variant, levelled) }];
  });
}

/** The student gives EI·δ for δ, either as it stands or with the change of unit applied to it. */
function stiffnessSlips({ working, stages }: Variant): Changed[] {
  if (givensOf(working, "stiffness").length === 0) return [];
  const values: number[] = [];
  const unitStiffness = ({ value, role }: Given): number => (role === "stiffness" ? Math.sign(value) : value);
  for (const { expression } of working.steps) {
    values.push(evaluate(expression, (step) => values[step] ?? Number.NaN, unitStiffness));
  }
  const converted = answersFrom(working, values);
  const unconverted: Answers = (part) =>
    sameSize(part.value, converted(part)) ? part.value : converted(part) / Math.abs(part.factor);
  const bends = modelsOf(stages).some((model) =>
    Object.values(model.members).some(({ EI }) => EI !== undefined),
  );
  const what = `the division by ${bends ? "EI" : "EA"}`;
  return [converted, unconverted].map((answers) => ({ kind: "stiffnessOmitted", what, answers }));
}

function redundantSlips({ working }: Variant): Changed[] {
  const redundants = working.steps.flatMap(({ role }, step) => (role === "redundant" ? [step] : []));
  if (redundants.length === 0) return [];
  const values = replay(working, { overrides: new Map(redundants.map((step) => [step, 0])) });
  return [{ kind: "redundantIgnored", what: "the redundant", answers: answersFrom(working, values) }];
}

/** The entries of the table that are most easily taken for this one. */
function confusedWith(coefficient: number): number[] {
  if (sameSize(coefficient, 1 / 3)) return [1 / 2, 1 / 6];
  return [sameSize(coefficient, 1 / 12) ? 1 / 6 : 1 / 3];
}

function coefficientSlips({ working }: Variant): Changed[] {
  const rightValue = (step: number): number => working.steps[step]?.value ?? Number.NaN;
  const written = (value: number): string => new Fraction(Math.abs(value)).simplify(1e-9).toFraction();
  return givensOf(working, "coefficient")
    .slice(0, MOST_INTEGRALS)
    .flatMap(({ step, given }) =>
      confusedWith(given.value).map((wrong): Changed => {
        const misread = (leaf: Given): number =>
          leaf === given ? Math.sign(leaf.value) * wrong : leaf.value;
        const integral = evaluate(working.steps[step]?.expression ?? given, rightValue, misread);
        return {
          kind: "coefficient",
          what: `${written(wrong)} in place of ${written(given.value)}`,
          answers: answersFrom(working, replay(working, { overrides: new Map([[step, integral]]) })),
        };
      }),
    );
}

/** A slip does not show where it gives the right answer, zero, or only a change of sign. */
function storedValue(part: NumericPart, value: number): number {
  const hidden =
    !Number.isFinite(value) ||
    isInside(part.accepted, value) ||
    Math.abs(value) <= VANISHED * Math.max(Math.abs(part.value), part.zeroAllowance) ||
    sameSize(part.value, value);
  return hidden ? 0 : toFigures(value, STORED_FIGURES);
}

export function changedAnalyses(variant: Variant): SlipScheme[] {
  const slips = [effectSlips, springSlips, ratioSlips, stiffnessSlips, redundantSlips, coefficientSlips]
    .flatMap((slipsIn) => slipsIn(variant))
    .map(({ kind, what, answers }) => {
      const values = variant.parts.map((part) =>
        part.kind === "numeric" ? storedValue(part, answers(part)) : 0,
      );
      return { kind, what, values: values.slice(0, values.findLastIndex((value) => value !== 0) + 1) };
    })
    .filter(({ values }) => values.length > 0);
  return [...new Map(slips.map((slip) => [JSON.stringify(slip), slip])).values()];
}
