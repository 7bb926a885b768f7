/** A question with its parameters chosen: each stage as a problem, before anything is solved. */
import { MechanismError } from "../analysis/mechanism-error.js";
import { InputError } from "../input/error.js";
import type { Problem } from "../structure/problem.js";
import { parseProblem } from "../structure/schema.js";
import type { Draft } from "./layers.js";
import { mirrored } from "./mirror.js";
import type { Scope } from "./names.js";
import { scopeOf } from "./parameters.js";
import type { Question, StagePlan } from "./question.js";
import { Unsolvable } from "./rejection.js";
import type { Parameters } from "./variant.js";

export interface PosedStage {
  readonly plan: StagePlan;
  /** With any unknown at a trial value. */
  readonly draft: Draft;
  readonly scopeWith: (unknown: number) => Scope;
}

export interface Posed {
  readonly question: Question;
  readonly parameters: Parameters;
  readonly scope: Scope;
  readonly isMirrored: boolean;
  readonly stages: readonly PosedStage[];
}

export const TRIAL = 1;

/** What goes wrong in a job is a fault of this draw, such as a load that falls off its member. */
export function inThisDraw<T>(job: () => T, draft?: Draft): T {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof Unsolvable) throw error;
    const isUnstable = error instanceof MechanismError;
    const path = error.place.path ?? (isUnstable ? ["supports"] : []);
    throw new Unsolvable(
      isUnstable ? "unstable" : "invalid",
      error.reason,
      draft ? draft.originOf(path) : path,
    );
  }
}

export function pose(question: Question, parameters: Parameters, scope: Scope): Posed {
  return inThisDraw(() => {
    const stages = question.stages.map((plan): PosedStage => {
      const scopeWith = (unknown: number): Scope =>
        plan.find ? scopeOf(question.space, parameters, [plan.find.name, unknown]) : scope;
      return { plan, draft: plan.draft(scopeWith(TRIAL)), scopeWith };
    });
    return { question, parameters, scope, isMirrored: question.isMirrored(scope), stages };
  });
}

/** The validated problem, as it will be drawn. */
export function problemOf(draft: Draft, isMirrored: boolean): Problem {
  const problem = inThisDraw(() => parseProblem(draft.data), draft);
  return isMirrored ? mirrored(problem) : problem;
}

/** Equal for draws that differ only in what no structure or part uses. */
export function fingerprintOf({ question, scope, stages, isMirrored }: Posed): string {
  return JSON.stringify([
    isMirrored,
    stages.map(({ plan: { find }, draft }) => [draft.data, find?.key(scope), find?.target(scope)]),
    question.parts.map((part) => part.kind === "numeric" && [part.ask(scope), part.positive?.(scope)]),
  ]);
}

export interface Leaf {
  readonly route: readonly (string | number)[];
  readonly value: number;
}

/** Every number in some plain data, in order. */
export function leavesOf(data: unknown, route: Leaf["route"] = []): Leaf[] {
  if (typeof data === "number") return [{ route, value: data }];
  if (Array.isArray(data)) return data.flatMap((item, index) => leavesOf(item, [...route, index]));
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([name, item]) => leavesOf(item, [...route, name]));
}

/** The numbers that differ between two problems of one shape, each with how much it grew. */
export function changesBetween(before: unknown, after: unknown): (Leaf & { readonly growth: number })[] {
  const later = leavesOf(after);
  return leavesOf(before)
    .map((leaf, index) => ({ growth: (later[index]?.value ?? leaf.value) - leaf.value, ...leaf }))
    .filter(({ growth }) => growth !== 0);
}
