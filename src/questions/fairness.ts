/** The rules that a draw must pass before a student sits it. Each gives its objections. */
import { isPeakClear } from "../analysis/peaks.js";
import { showNumber, withUnit } from "../quantity/show.js";
import { isInside } from "../quantity/tolerance.js";
import { baseUnit, dimension } from "../quantity/units.js";
import { axisOf, named } from "../structure/geometry.js";
import type { Model } from "../structure/model.js";
import { replay } from "../working/replay.js";
import { isPrintable } from "./operations.js";
import { ZERO_ALLOWANCE } from "./parts.js";
import { fieldAt } from "./pattern.js";
import { changesBetween, leavesOf, type Posed, TRIAL } from "./pose.js";
import type { Limits } from "./question.js";
import type { Answered, AnsweredStage } from "./realise.js";
import type { Objection } from "./rejection.js";
import { sizesOf } from "./scale.js";
import type { NumericPart, Variant } from "./variant.js";

/** What is usual for a question, against which one draw is an accident or an outlier. */
export interface Norm {
  /** Some draws print exactly, so the others can be refused. */
  readonly canPrint: boolean;
  /** By part, its answer's usual size beside results of its kind. 0 if it is always zero. */
  readonly shares: ReadonlyMap<string, number>;
  readonly steps: number;
}

/** Stiffnesses are stated apart, and a misfit in feet is printed in inches. */
function prints(field: string, value: number, inFeet: boolean): boolean {
  if (/^(?:EI|EA|GAv|GJ|centre)$/.test(field) || isPrintable(value)) return true;
  const inches = /^(?:lackOfFit|move\.[xyz])$/.test(field) ? 12 : field.startsWith("spring") ? 1 / 12 : 1;
  return inFeet && isPrintable(value * inches);
}

export function printObjections({ stages, question }: Posed): Objection[] {
  return stages.flatMap(({ plan, draft, scopeWith }) => {
    const inFeet = question.space.system === "kip-ft";
    const faulty = leavesOf(draft.data).filter(({ route, value }) => !prints(fieldAt(route), value, inFeet));
    const unknowns =
      plan.find && faulty.length > 0 ? changesBetween(draft.data, plan.draft(scopeWith(2 * TRIAL)).data) : [];
    return faulty
      .filter(({ route }) => !unknowns.some((unknown) => unknown.route.join() === route.join()))
      .slice(0, 1)
      .map(({ route, value }): Objection => {
        const message = `${showNumber(value, 8)}… is a dimension or load that a paper cannot print exactly.`;
        return { reason: "unprintable", message, path: draft.originOf(route) };
      });
  });
}

/** A misfit or temperature change, as one that was solved for may be, beyond anything real. */
function isFarFetched(model: Model, limits: Limits): boolean {
  return model.loads.some((load) => {
    if ("alpha" in load) return Math.abs(load.alpha * load.temperature) > limits.strain;
    if (!("lackOfFit" in load)) return false;
    return (
      Math.abs(load.lackOfFit) > limits.deflection * axisOf(model, named(model.members, load.member)).length
    );
  });
}

function absurdities({ solved, plan, moves, found }: AnsweredStage, limits: Limits): Objection[] {
  if (solved.kind !== "structure" || !moves) return [];
  const { movement, rotation, strain, extent } = sizesOf(solved);
  const objections: Objection[] = [];
  const object = (reason: Objection["reason"], message: string): void => {
    objections.push({ reason, message, path: [...plan.path, "structure"] });
  };
  const beyond = (limit: keyof Limits): string =>
    `which is past limits.${limit}. Stiffen it or lighten the loads.`;
  if (movement > limits.deflection * extent) {
    const amount = withUnit(
      showNumber(movement, 3),
      baseUnit(dimension({ length: 1 }), solved.problem.units),
    );
    object("deflection", `the structure moves ${amount}, ${beyond("deflection")}`);
  } else if (rotation > limits.rotation) {
    object("deflection", `a joint turns ${showNumber(rotation, 3)} rad, ${beyond("rotation")}`);
  }
  if (strain > limits.strain * (1 + 1e-9)) {
    object("stress", `a member's strain is ${showNumber(strain, 3)}, ${beyond("strain")}`);
  }
  if (found && isFarFetched(solved.problem, limits)) {
    object("find", `${found.unknown.name} = ${showNumber(found.unknown.value)} is too large to be real.`);
  }
  return objections;
}

/** An answer's size beside the largest result of its kind. */
export const shareOf = ({ value, zeroAllowance }: NumericPart): number =>
  (Math.abs(value) * ZERO_ALLOWANCE) / zeroAllowance;

const NEARLY_ZERO = 0.01;

export function answerObjections({ posed, stages, parts }: Answered, norm: Norm | undefined): Objection[] {
  const zeros = parts.flatMap(({ plan, part, stage }): Objection[] => {
    if (plan.kind !== "numeric" || part.kind !== "numeric") return [];
    const object = (fault: string, reason: Objection["reason"] = "zero"): Objection[] => [
      { reason, message: `part ${part.id}, the ${part.title}, ${fault}.`, path: plan.path },
    ];
    const { solved, found } = stage;
    if (
      part.ask.startsWith("peak.") &&
      solved.kind === "structure" &&
      !isPeakClear(solved.analysis, part.ask)
    ) {
      return object("has a close rival elsewhere on the beam", "tie");
    }
    if (part.value === 0 && (plan.mayBeZero(stage.scope) || found?.unknown.soThat.key === part.ask))
      return [];
    // A value that is small in most draws is small by design.
    const floor = Math.min(NEARLY_ZERO, 0.2 * (norm?.shares.get(part.id) ?? 1));
    if (shareOf(part) >= floor) return [];
    return object(part.value === 0 ? 'is zero. If that is meant, give it "zero: true"' : "is nearly zero");
  });
  return [...stages.flatMap((stage) => absurdities(stage, posed.question.limits)), ...zeros];
}

const toFourFigures = (value: number): number => Number(value.toPrecision(4));

export function workingObjections({ working, parts }: Variant, norm: Norm | undefined): Objection[] {
  const rounded = replay(working, { round: toFourFigures });
  const objections = parts.flatMap((part, index): Objection[] => {
    const answer = part.kind === "numeric" ? working.answers[part.id] : undefined;
    if (answer === undefined || part.kind !== "numeric") return [];
    const reached = answer.factor * (rounded[answer.step] ?? Number.NaN);
    if (isInside(part.accepted, reached)) return [];
    const message =
      `a student who keeps four figures gets ${showNumber(reached)} for part ${part.id}, ` +
      `not ${showNumber(part.value)}, which is outside the tolerance.`;
    return [{ reason: "rounding", message, path: ["parts", index] }];
  });
  const steps = working.steps.length;
  if (
    norm?.steps &&
    Math.abs(steps - norm.steps) > 8 &&
    Math.max(steps / norm.steps, norm.steps / steps) > 1.5
  ) {
    const message = `the solution takes ${steps} steps, where ${norm.steps} is usual.`;
    objections.push({ reason: "work", message, path: ["parts"] });
  }
  return objections;
}
