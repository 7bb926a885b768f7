import type { Load, Results } from "../structure/model.js";
import type { Field } from "./field.js";

/**
 * The section forces along one member, walking from `from` to `to`. Tension is positive; a positive moment
 * stretches the right-hand side (the underside of a grillage member); shear is dM/ds; a positive torque's
 * vector points out of the cut face. All four fields of a member share their break points.
 */
export interface SectionForces {
  readonly axial: Field;
  readonly shear: Field;
  readonly moment: Field;
  readonly torque: Field;
}

/** A set of forces in equilibrium: real, primary or virtual. */
export interface ForceState {
  /** The applied forces that it balances. Empty for a unit redundant. */
  readonly loads: readonly Load[];
  /** Every reaction, axial, moment, shear and torque result key. Rounding noise is snapped to 0. */
  readonly values: Results;
  /** Reactions in each support's own axes, by `node.direction`, for its fixed and sprung directions. */
  readonly supportForces: Results;
  readonly along: (member: string) => SectionForces;
}
