/** Tries a question over many draws, and reports what its author needs to know. */
import { InputError } from "../input/error.js";
import { located } from "../input/yaml.js";
import { isInside } from "../quantity/tolerance.js";
import { type Census, censusOf, type Sampled } from "./census.js";
import { candidates, isFixed, placed, verdicts, warningsOf } from "./draw.js";
import { median } from "./norm.js";
import type { Question } from "./question.js";
import type { Objection, Reason } from "./rejection.js";
import type { NumericPart } from "./variant.js";

export interface CheckOptions {
  readonly draws?: number | undefined;
  readonly seed?: string | undefined;
}

export interface Spread {
  readonly part: string;
  readonly unit: string;
  readonly least: number;
  readonly median: number;
  readonly most: number;
  /** How many different values, to three figures. */
  readonly distinct: number;
}

export interface Fault {
  /** `input` is for the author to mend. `internal` is ours, such as solvers that disagree. */
  readonly kind: "input" | "internal";
  readonly message: string;
}

export interface CheckReport {
  readonly id: string;
  readonly draws: number;
  readonly accepted: number;
  readonly acceptanceRate: number;
  readonly rejections: readonly {
    readonly reason: Reason;
    readonly count: number;
    readonly example: string;
  }[];
  readonly answers: readonly Spread[];
  readonly variants: Census;
  /** The share of the numeric marks that another variant's answers earn, on average. */
  readonly copyShare: number;
  readonly solverGap: number;
  readonly warnings: readonly string[];
  readonly faults: readonly Fault[];
}

const DEFAULT_DRAWS = 200;
const MOST_COMPARED = 300;

interface Drawn extends Sampled {
  readonly parts: readonly NumericPart[];
  readonly solverGap: number;
}

function spreadsOf(fair: readonly Drawn[]): Spread[] {
  return (fair[0]?.parts ?? []).map(({ id }, index) => {
    const parts = fair.flatMap((variant) => variant.parts[index] ?? []);
    const values = parts.map(({ value }) => value).sort((a, b) => a - b);
    return {
      part: id,
      unit: [...new Set(parts.map(({ unit }) => unit.symbol))].join(" or "),
      least: values[0] ?? 0,
      median: median(values),
      most: values.at(-1) ?? 0,
      distinct: new Set(values.map((value) => value.toPrecision(3))).size,
    };
  });
}

function copyShareOf(fair: readonly Drawn[]): number {
  const distinct = [...new Map(fair.map((each) => [each.identity, each])).values()].slice(0, MOST_COMPARED);
  let [earned, available] = [0, 0];
  for (const own of distinct) {
    for (const other of distinct.filter((each) => each !== own)) {
      for (const [index, { marks, accepted }] of own.parts.entries()) {
        available += marks;
        if (isInside(accepted, other.parts[index]?.value ?? Number.NaN)) earned += marks;
      }
    }
  }
  return available > 0 ? earned / available : Number(distinct.length === 1);
}

function tally(question: Question, objections: readonly Objection[]): CheckReport["rejections"] {
  const firsts = new Map(objections.toReversed().map((objection) => [objection.reason, objection]));
  return [...firsts.values()]
    .map((first) => ({
      reason: first.reason,
      count: objections.filter(({ reason }) => reason === first.reason).length,
      example: placed(question, first).message,
    }))
    .sort((a, b) => b.count - a.count);
}

function adviceOn(report: Omit<CheckReport, "warnings" | "faults">): string[] {
  const { acceptanceRate, rejections, answers, copyShare, variants } = report;
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const constant = answers.filter(({ distinct }) => distinct === 1 && variants.seen > 1);
  return [
    ...rejections
      .filter(({ reason }) => reason === "invalid" || reason === "unstable")
      .map(({ count, reason, example }) => `${count} draws are ${reason}: ${example}`),
    ...constant.map(({ part }) => `part ${part} has the same answer in every variant.`),
    ...(acceptanceRate < 0.05
      ? [`only ${percent(acceptanceRate)} of draws are accepted, so drawing is slow.`]
      : []),
    ...(copyShare > 0.25 ? [`copying another variant earns ${percent(copyShare)} of the marks.`] : []),
  ];
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) throw error;
  return { kind: error instanceof InputError ? "input" : "internal", message: error.message };
}

export function checkQuestion(
  question: Question,
  { draws = DEFAULT_DRAWS, seed = "check" }: CheckOptions = {},
): CheckReport {
  const fair: Drawn[] = [];
  const objections: Objection[] = [];
  const [faults, warnings]: [Fault[], string[]] = [[], []];
  let variants: Census = { count: 0, exact: false, seen: 0 };
  try {
    for (const verdict of verdicts(question, seed, {})) {
      if (verdict.kind === "rejected") objections.push(verdict.objection);
      if (verdict.kind === "fair") {
        const { parameters, identity, solverGap, parts, working } = verdict.variant;
        // The telling is built on demand, and could fail where the arithmetic did not.
        if (working.sections.length === 0) throw new Error("The worked solution is empty.");
        fair.push({
          parameters,
          identity,
          solverGap,
          parts: parts.filter((part) => part.kind === "numeric"),
        });
      }
      if (fair.length + objections.length >= draws) break;
    }
    // A longer search either finds a rare fair variant or explains why there is none.
    if (fair.length === 0) candidates(question, seed).next();
    variants = located(question.locate, () => censusOf(question, fair, fair.length + objections.length));
    warnings.push(...warningsOf(question));
  } catch (error) {
    faults.push(faultOf(error));
  }
  const tried = fair.length + objections.length;
  const report = {
    id: question.id,
    draws: tried,
    accepted: fair.length,
    acceptanceRate: tried === 0 ? 0 : fair.length / tried,
    rejections: tally(question, objections),
    answers: spreadsOf(fair),
    variants,
    copyShare: copyShareOf(fair),
    solverGap: fair.reduce((largest, { solverGap }) => Math.max(largest, solverGap), 0),
  };
  const advice = faults.length > 0 || isFixed(question) ? [] : adviceOn(report);
  return { ...report, warnings: [...warnings, ...advice], faults };
}
