/** A stage's unknown: the lack of fit that cancels a deflection, or the spring that cancels a moment. */
import { resultOf, type Solved, solve } from "../analysis/solve.js";
import { showNumber } from "../quantity/show.js";
import { baseUnit, dimension } from "../quantity/units.js";
import type { Model } from "../structure/model.js";
import { isStructure } from "../structure/problem.js";
import { checkKey } from "../structure/result-key.js";
import type { Unknown } from "../working/brief.js";
import { mirroredResult } from "./mirror.js";
import { at } from "./names.js";
import { tidy } from "./operations.js";
import { dimensionOfField, fieldAt } from "./pattern.js";
import { changesBetween, inThisDraw, type Posed, type PosedStage, problemOf, TRIAL } from "./pose.js";
import type { FindPlan } from "./question.js";
import { ifPossible, Unsolvable } from "./rejection.js";
import { type Residual, rationalRoots, scannedRoots } from "./roots.js";

type Trials = readonly [number, number, number, number];

/** Values that span what each kind of field usually holds. */
function trialsFor(field: string): Trials {
  if (/^(?:spring|EI|EA|GAv|GJ)/.test(field)) return [1e3, 1e4, 1e6, 1e5];
  if (/^(?:move|lackOfFit|outOfSquare)/.test(field)) return [1e-3, 1e-2, 3e-2, 2e-2];
  if (/^(?:nodes|at|over|centre)/.test(field)) return [0.37, 0.61, 1.13, 0.83];
  return field === "alpha" ? [1e-6, 1e-5, 3e-5, 2e-5] : [1, 10, 30, 20];
}

const scaled = ([a, b, c, d]: Trials, by: number): Trials => [a * by, b * by, c * by, d * by];

function residualOf({ modelWith, soThat }: Pick<Unknown, "modelWith" | "soThat">): Residual {
  return (value) =>
    (ifPossible(() => resultOf(solve(modelWith(value)), soThat.key)) ?? Number.NaN) - soThat.value;
}

const SCAN = 60;

function rootsOf(
  residual: Residual,
  trials: Trials,
  between: readonly [number, number] | undefined,
): number[] {
  if (between) {
    const [low, high] = [Math.min(...between), Math.max(...between)];
    return scannedRoots(
      residual,
      Array.from({ length: SCAN + 1 }, (_, k) => low + ((high - low) * k) / SCAN),
    );
  }
  const rational = rationalRoots(residual, trials);
  if (rational) return rational.map((root) => (Math.abs(root) < 1e-9 * trials[0] ? 0 : root));
  const sizes = Array.from({ length: SCAN + 1 }, (_, k) => trials[1] * 10 ** ((4 * k) / SCAN - 2));
  return scannedRoots(residual, [...sizes.map((size) => -size).reverse(), ...sizes]);
}

export interface Found {
  readonly unknown: Unknown;
  /** With the unknown at its value. */
  readonly solved: Solved;
  /** The field that it fills, such as `lackOfFit` or `spring.y`. */
  readonly field: string;
  /** The route to the first number that holds it. */
  readonly route: readonly (string | number)[];
  /** Whether that field, in the structure as drawn, rises with the unknown. */
  readonly rises: boolean;
}

function refuseUnfound(
  { plan: { path, find }, draft }: PosedStage,
  unknown: Omit<Unknown, "value">,
  roots: readonly number[],
  trial: number,
): never {
  const { name, soThat, modelWith } = unknown;
  // A structure that is invalid or unstable whatever the unknown is better told by its own message.
  const model = modelWith(trial);
  at([...path, "soThat"], () => checkKey(model, soThat.key));
  inThisDraw(() => solve(model), draft);
  const aim = `makes ${soThat.key} equal ${showNumber(soThat.value)}`;
  const advice = find?.between ? "" : ' Give a range in "between".';
  const message =
    roots.length > 1
      ? `more than one value of ${name} ${aim}.${advice}`
      : roots[0] === undefined
        ? `no single value of ${name} ${aim}.`
        : `only ${name} = ${showNumber(roots[0])} ${aim}, and that is impossible.`;
  throw new Unsolvable("find", message, [...path, "find"]);
}

export function findUnknown(posed: Posed, stage: PosedStage, find: FindPlan): Found {
  const { plan, draft, scopeWith } = stage;
  // Each slip is solved again at the same few trial values.
  const models = new Map<number, Model>();
  const modelWith = (value: number): Model => {
    const known = models.get(value);
    if (known) return known;
    const problem = problemOf(
      inThisDraw(() => plan.draft(scopeWith(value))),
      posed.isMirrored,
    );
    if (!isStructure(problem)) throw new Error("Only a structure can have an unknown.");
    models.set(value, problem);
    return problem;
  };
  const [site] = changesBetween(draft.data, inThisDraw(() => plan.draft(scopeWith(2 * TRIAL))).data);
  if (site === undefined)
    throw new Unsolvable("find", `nothing depends on ${find.name}.`, [...plan.path, "find"]);
  const field = fieldAt(site.route);
  const key = find.key(posed.scope);
  const target = inThisDraw(() => find.target(posed.scope));
  const soThat = { key, value: posed.isMirrored ? mirroredResult(key, target) : target };
  const { units } = modelWith(TRIAL);
  const unknown = {
    name: find.name,
    unit: baseUnit(dimensionOfField(field) ?? dimension(), units).symbol,
    soThat,
    modelWith,
  };

  const trials = scaled(trialsFor(field), TRIAL / Math.abs(site.growth));
  const residual = residualOf(unknown);
  const roots = rootsOf(
    residual,
    trials,
    inThisDraw(() => find.between?.(posed.scope)),
  );
  const value = tidy(roots.length === 1 ? (roots[0] ?? 0) : Number.NaN);
  const solved = Number.isNaN(value) ? undefined : ifPossible(() => solve(modelWith(value)));
  if (solved === undefined) {
    return refuseUnfound(stage, unknown, roots, find.between?.(posed.scope)[1] ?? trials[1]);
  }
  const nudged = value - 1e-6 * (Math.abs(value) || trials[0]);
  const [drawn = site] = posed.isMirrored ? changesBetween(modelWith(nudged), solved.problem) : [];
  return { unknown: { value, ...unknown }, solved, field, route: site.route, rises: drawn.growth > 0 };
}

/** Finds the unknown again for a changed structure. Undefined if it then has no single value. */
export function refind(
  unknown: Unknown,
  change: (model: Model) => Model,
): { value: number; solved: Solved } | undefined {
  const modelWith = (value: number): Model => change(unknown.modelWith(value));
  const trials = scaled([1, 0.8, 1.25, 0.9], unknown.value || 1e-3);
  const [value] = rationalRoots(residualOf({ ...unknown, modelWith }), trials) ?? [];
  return value === undefined ? undefined : { value, solved: solve(modelWith(value)) };
}
