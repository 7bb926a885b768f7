/** From a question and its parameters to a solved, cross-checked and worked variant. */
import { crossCheck, resultOf, type Solved, solve } from "../analysis/solve.js";
import { located } from "../input/yaml.js";
import type { Tolerance } from "../quantity/tolerance.js";
import type { Model } from "../structure/model.js";
import { isStructure, type Problem } from "../structure/problem.js";
import type { Ask } from "../working/brief.js";
import { work } from "../working/work.js";
import type { Working } from "../working/working.js";
import { dataOf, dependsOnMovement } from "./data.js";
import { findUnknown, refind } from "./find.js";
import { at } from "./names.js";
import { completed, scopeOf } from "./parameters.js";
import { partOf, type SolvedStage } from "./parts.js";
import { inThisDraw, type Posed, type PosedStage, pose, problemOf } from "./pose.js";
import { BASE, type PartPlan, type Question } from "./question.js";
import { ifPossible } from "./rejection.js";
import { type Parameters, type Part, STIFFNESSES, type Stage, type Variant } from "./variant.js";
import { paragraphsOf } from "./wording.js";

export interface RealiseOptions {
  /** For parts whose question sets none. */
  readonly tolerance?: Tolerance | undefined;
}

export interface AnsweredStage extends SolvedStage {
  readonly parts: readonly Part[];
  /** The answers involve the sizes of its stiffnesses, and not just their ratios. */
  readonly moves: boolean;
}

/** A draw with its answers, which is all that most of the fairness rules need. */
export interface Answered {
  readonly posed: Posed;
  readonly stages: readonly AnsweredStage[];
  readonly parts: readonly { readonly plan: PartPlan; readonly part: Part; readonly stage: SolvedStage }[];
  readonly identity: string;
}

function solveStage(posed: Posed, stage: PosedStage): SolvedStage {
  const { plan, draft } = stage;
  if (plan.find) {
    const found = findUnknown(posed, stage, plan.find);
    return { plan, scope: stage.scopeWith(found.unknown.value), solved: found.solved, found };
  }
  const problem = problemOf(draft, posed.isMirrored);
  return { plan, scope: posed.scope, solved: inThisDraw(() => solve(problem), draft), found: undefined };
}

/** A stage's problem, less any stiffness that cannot change an answer. */
function essenceOf({ solved, moves, found }: AnsweredStage): unknown {
  if (solved.kind !== "structure" || moves) return [solved.problem, found?.unknown.soThat];
  const members = Object.entries(solved.problem.members);
  const [first] = members.flatMap(([, member]) => STIFFNESSES.flatMap((kind) => member[kind] ?? []));
  const ratio = (value: number): string =>
    solved.analysis.redundants.length > 0 ? (value / (first ?? 1)).toPrecision(9) : "any";
  const ratios = members.map(([name, member]) => [
    name,
    {
      ...member,
      ...Object.fromEntries(STIFFNESSES.map((kind) => [kind, member[kind] && ratio(member[kind])])),
    },
  ]);
  return [{ ...solved.problem, members: ratios }, found?.unknown.soThat];
}

export function answer(posed: Posed, { tolerance }: RealiseOptions): Answered {
  const solved = posed.stages.map((stage) => solveStage(posed, stage));
  const methods = new Set(posed.question.parts.map(({ method }) => method(posed.scope)));
  const setting = { examTolerance: tolerance, namesMethod: methods.size > 1 };
  const parts = posed.question.parts.flatMap((plan) =>
    solved
      .filter((stage) => stage.plan.name === plan.stage)
      .map((stage) => ({ plan, stage, part: partOf(plan, stage, setting) })),
  );
  const stages = solved.map((stage): AnsweredStage => {
    const own = parts.filter((each) => each.stage === stage).map(({ part }) => part);
    return { parts: own, moves: dependsOnMovement(stage, own), ...stage };
  });
  const asked = parts.map(({ part }) => (part.kind === "numeric" ? [part.ask, part.factor] : part.sketch));
  return {
    posed,
    stages,
    parts,
    identity: JSON.stringify([posed.question.id, stages.map(essenceOf), asked]),
  };
}

export function largestSolverGap({ stages }: Answered): number {
  return Math.max(...stages.map(({ solved }) => crossCheck(solved)));
}

function toldStages({ posed, stages }: Answered): Stage[] {
  const told = new Map<string, { stage: Stage; text: string; printed: readonly string[] }>();
  for (const solvedStage of stages) {
    const { plan, scope, solved, found } = solvedStage;
    const own = plan.text(scope, plan.find?.name);
    const before = told.get(plan.parent ?? BASE);
    const text = `${before?.text ?? ""} ${own.text}`;
    const printed = [...(before?.printed ?? []), ...own.printed];
    const parent = plan.parent === undefined ? undefined : before?.stage;
    const stage: Stage = {
      name: plan.name,
      text: paragraphsOf(own.text),
      solved,
      unknown: found?.unknown,
      ...dataOf(solvedStage, solvedStage.parts, {
        text,
        printed: new Set(printed),
        names: posed.question.space.names,
        parent,
      }),
    };
    told.set(plan.name, { stage, text, printed });
  }
  return [...told.values()].map(({ stage }) => stage);
}

/** A solution that does not arrive at the key is our fault, never the author's, and stops the run. */
function confirm(working: Working, parts: readonly Part[]): void {
  for (const part of parts) {
    if (part.kind !== "numeric") continue;
    const { step = -1, factor = 0 } = working.answers[part.id] ?? {};
    const reached = factor * (working.steps[step]?.value ?? Number.NaN);
    if (Math.abs(reached - part.value) <= 1e-6 * Math.abs(part.value) + 1e-4 * part.zeroAllowance) continue;
    throw new Error(
      `The working gives ${reached} for part ${part.id} (${part.ask}), but the answer is ${part.value}.`,
    );
  }
}

export function worked(answered: Answered, solverGap: number): Variant {
  const { question, parameters } = answered.posed;
  const stages = toldStages(answered);
  const asks = answered.parts.map(({ plan, part, stage }): Ask => {
    const common = { part: part.id, stage: part.stage, method: plan.method(stage.scope) };
    if (part.kind === "sketch") return { kind: "sketch", sketch: part.sketch, ...common };
    return { kind: "value", key: part.ask, unit: part.unit, factor: part.factor, ...common };
  });
  const parts = answered.parts.map(({ part }) => part);
  const working = at(["parts"], () => work({ stages, asks, integration: question.integration }));
  confirm(working, parts);
  return {
    id: question.id,
    title: question.title,
    topics: question.topics,
    parameters,
    identity: answered.identity,
    solverGap,
    stages,
    parts,
    working,
  };
}

/**
 * The variant with these parameters, whether or not it is a fair one. Constants may be left out. `isChecked`
 * spares the second solver, for a caller that compares the answers with ones that both solvers gave.
 */
export function realise(
  question: Question,
  given: Parameters,
  options: RealiseOptions & { readonly isChecked?: boolean } = {},
): Variant {
  return located(question.locate, () => {
    const parameters = completed(question.space, given);
    const answered = answer(pose(question, parameters, scopeOf(question.space, parameters)), options);
    return worked(answered, options.isChecked ? 0 : largestSolverGap(answered));
  });
}

type Change = (problem: Problem, stage: Stage) => Problem;

function resolved(stage: Stage, change: Change): { solved: Solved; value?: number } | undefined {
  const { solved, unknown } = stage;
  const changed = change(solved.problem, stage);
  if (changed === solved.problem) return { solved, value: unknown?.value };
  if (unknown === undefined) return { solved: solve(changed) };
  return refind(unknown, (model): Model => {
    const problem = change(model, stage);
    return isStructure(problem) ? problem : model;
  });
}

/** The answers, by part, if each stage's problem were changed. A part that then has none is left out. */
export function restate(variant: Variant, change: Change): Record<string, number> {
  const answers = variant.stages.flatMap((stage) => {
    const parts = variant.parts
      .filter((part) => part.kind === "numeric")
      .filter((part) => part.stage === stage.name);
    const again = parts.length === 0 ? undefined : ifPossible(() => resolved(stage, change));
    if (again === undefined) return [];
    return parts.flatMap(({ id, ask, factor }) => {
      const result =
        ask === stage.unknown?.name ? again.value : ifPossible(() => resultOf(again.solved, ask));
      return result === undefined ? [] : [[id, factor * result] as const];
    });
  });
  return Object.fromEntries(answers);
}
