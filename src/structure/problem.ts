import type { UnitSystem } from "../quantity/units.js";
import type { Model } from "./model.js";

/** A particle held to a frictionless path in the xy plane by a constant force. */
export interface Particle {
  readonly kind: "particle";
  readonly units?: UnitSystem;
  /** y = c0 + c1 x + c2 x² + … over a range of x, or an ellipse about the origin with these semi-axes. */
  readonly path:
    | { readonly polynomial: readonly number[]; readonly over: readonly [number, number] }
    | { readonly ellipse: readonly [number, number] };
  readonly fx: number;
  readonly fy: number;
}

/** A linear spring of stiffness `k`, stretched by `force`. */
export interface Spring {
  readonly kind: "spring";
  readonly units?: UnitSystem;
  readonly k: number;
  readonly force: number;
}

/** Anything that a question can be about. */
export type Problem = Model | Particle | Spring;

export function isStructure(problem: Problem): problem is Model {
  return problem.kind !== "particle" && problem.kind !== "spring";
}
