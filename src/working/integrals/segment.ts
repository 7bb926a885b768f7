import { named, normalAt, tangentAt } from "../../structure/geometry.js";
import { type Desk, unlessZero } from "../desk.js";
import { type Expression, given, product, sum } from "../expression.js";
import type { ForceSet } from "../force-set.js";
import type { SectionForce } from "../naming.js";
import { type Stretch, tidy } from "../statics/actions.js";
import { inOrder } from "../statics/loading.js";

/** A length of one member over which the loading does not change its form. */
export interface Segment extends Stretch {
  readonly member: string;
}

export type Ends = readonly [Expression, Expression];

export function segmentsOf(member: string, ...sets: readonly [ForceSet, ...ForceSet[]]): readonly Segment[] {
  const axis = named(sets[0].skeleton.axes, member);
  const breaks = inOrder(
    axis.length,
    sets.flatMap(({ loading }) => loading.members.get(member)?.breaks ?? []),
  );
  return breaks.slice(1).map((to, k) => ({ member, axis, from: breaks[k] ?? 0, to }));
}

export function valueAtEnd(
  desk: Desk,
  set: ForceSet,
  force: SectionForce,
  { member, from, to }: Segment,
  end: 0 | 1,
): Expression {
  return unlessZero(
    desk,
    set.at(end === 0 ? { force, member, s: from, side: "after" } : { force, member, s: to, side: "before" }),
  );
}

export function endValues(desk: Desk, set: ForceSet, force: SectionForce, segment: Segment): Ends {
  return [valueAtEnd(desk, set, force, segment, 0), valueAtEnd(desk, set, force, segment, 1)];
}

/**
 * The distributed load at each end of a straight segment, as the rate at which it changes this force: shear
 * grows with load to the left of the member, and axial force falls with load along it.
 */
export function intensities(
  { loading }: ForceSet,
  force: SectionForce,
  { member, axis, from, to }: Segment,
): Ends {
  const isAcross = force === "shear" || force === "moment";
  const [x, y] = isAcross ? normalAt(axis, 0) : tangentAt(axis, 0);
  const shares = isAcross ? { wx: x, wy: y, wn: 1, wz: 1 } : { wx: -x, wy: -y, wn: 0, wz: 0 };
  const spreads = loading.members.get(member)?.spreads(from, to) ?? [];
  const at = (end: 0 | 1): Expression =>
    sum(...spreads.map(({ field, ends }) => product(ends[end], given(tidy(shares[field])))));
  return [at(0), at(1)];
}
