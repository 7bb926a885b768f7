/** Takes one combination of parameters as far as it deserves, trying the cheap rules first. */
import { answerObjections, type Norm, printObjections, workingObjections } from "./fairness.js";
import { scopeOf } from "./parameters.js";
import { fingerprintOf, inThisDraw, type Posed, pose } from "./pose.js";
import type { Question } from "./question.js";
import { answer, largestSolverGap, type RealiseOptions, worked } from "./realise.js";
import { type Objection, Unsolvable } from "./rejection.js";
import type { Parameters, Variant } from "./variant.js";

export interface DrawOptions extends RealiseOptions {
  /** Passes over variants with these identities before the cost of working them. */
  readonly skip?: ((identity: string) => boolean) | undefined;
}

export interface Rejected {
  readonly kind: "rejected";
  readonly objection: Objection;
}

export type Verdict =
  | { readonly kind: "fair"; readonly variant: Variant }
  | Rejected
  /** The same problem as an earlier draw, or one that the caller has taken. */
  | { readonly kind: "repeat" };

/** Runs a step of a draw, turning a fault of that draw into its rejection. */
export function orRejected<T>(step: () => T): T | Rejected {
  try {
    return step();
  } catch (error) {
    if (error instanceof Unsolvable) return { kind: "rejected", objection: error.objection };
    throw error;
  }
}

export function poseIfRequired(question: Question, parameters: Parameters): Posed | Rejected {
  const scope = scopeOf(question.space, parameters);
  return orRejected((): Posed | Rejected => {
    const failed = inThisDraw(() => question.requirements.find(({ holds }) => !holds(scope)));
    if (failed === undefined) return pose(question, parameters, scope);
    const message = `the requirement "${failed.text}" is not met.`;
    return { kind: "rejected", objection: { reason: "require", message, path: failed.path } };
  });
}

/** `seen` holds the problems already met, and gains this one. */
export function judge(posed: Posed, norm: Norm, options: DrawOptions, seen?: Set<string>): Verdict {
  const isNew = (key: string): boolean => seen === undefined || seen.size < seen.add(key).size;
  return orRejected((): Verdict => {
    if (seen && !isNew(inThisDraw(() => fingerprintOf(posed)))) return { kind: "repeat" };
    const [unprintable] = norm.canPrint ? printObjections(posed) : [];
    if (unprintable) return { kind: "rejected", objection: unprintable };
    const answered = answer(posed, options);
    if (options.skip?.(answered.identity) || !isNew(answered.identity)) return { kind: "repeat" };
    // The solvers are compared first, so that a wrong answer can never pass as an unfair one.
    const gap = largestSolverGap(answered);
    const [absurd] = answerObjections(answered, norm);
    if (absurd) return { kind: "rejected", objection: absurd };
    const variant = worked(answered, gap);
    const [objection] = workingObjections(variant, norm);
    return objection ? { kind: "rejected", objection } : { kind: "fair", variant };
  });
}
