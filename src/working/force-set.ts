import { type Maths, symbol } from "../quantity/notation.js";
import { named } from "../structure/geometry.js";
import { directionsOf } from "../structure/model.js";
import { parseKey } from "../structure/result-key.js";
import type { Chapter } from "./desk.js";
import type { Expression } from "./expression.js";
import type { Name, SectionForce } from "./naming.js";
import type { Loading } from "./statics/loading.js";
import type { Cut } from "./statics/sections.js";
import type { Force, Skeleton } from "./statics/skeleton.js";

/** How a set of forces is written: M, M⁰, δM¹ or δM. */
export interface Mark {
  readonly virtual: boolean;
  readonly sup: string;
}

export const marked = ({ virtual, sup }: Mark, [letter, sub]: Name): Maths =>
  symbol(virtual ? `δ${letter}` : letter, sub, sup);

/** Forces in equilibrium, each worked out when it is first wanted. One that cancels is a step of value 0. */
export interface ForceSet extends Mark {
  /** The same in every stage for the same loading: "real", "final" or a unit action. */
  readonly id: string;
  readonly skeleton: Skeleton;
  readonly loading: Loading;
  readonly chapter: Chapter;
  /** A reaction, a bar's force or a force at a pin. */
  readonly amount: (force: Force) => Expression;
  readonly at: (cut: Cut) => Expression;
  /** The diagrams that an integral has used, and that should therefore be drawn. */
  readonly drawn: Set<SectionForce>;
}

/** A force just inside one end of a member. */
export function cutAtEnd(skeleton: Skeleton, force: SectionForce, member: string, node?: string): Cut {
  const atStart = node === undefined || node === named(skeleton.model.members, member).from;
  return atStart
    ? { force, member, s: 0, side: "after" }
    : { force, member, s: named(skeleton.axes, member).length, side: "before" };
}

/** The reactions of one support that have a component along a vector, each with that component. */
export function reactionsAlong(
  skeleton: Skeleton,
  node: string,
  vector: readonly number[],
): readonly (readonly [Force, number])[] {
  return skeleton.forces.flatMap((force) => {
    const [grip] = force.grips;
    if (force.kind !== "reaction" || grip?.node !== node) return [];
    const share = grip.vector.reduce((sum, component, k) => sum + component * (vector[k] ?? 0), 0);
    return Math.abs(share) < 1e-11 ? [] : [[force, Math.abs(share - 1) < 1e-11 ? 1 : share] as const];
  });
}

export function globalAxis(skeleton: Skeleton, key: string): readonly number[] {
  const parsed = parseKey(key);
  return directionsOf(skeleton.model).map((direction) =>
    Number(parsed && "direction" in parsed && parsed.direction === direction),
  );
}
