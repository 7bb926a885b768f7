/** Loads as the forces and couples of a free-body diagram, and their share in an equation of equilibrium. */
import { type Triple, walk } from "../../analysis/walk.js";
import { type Axis, normalAt, pointAt, tangentAt } from "../../structure/geometry.js";
import {
  COMPONENT,
  type DistributedLoad,
  directionsOf,
  endsOf,
  type Forces,
  type Model,
  type Point,
} from "../../structure/model.js";
import type { SizeOf } from "../desk.js";
import {
  difference,
  type Expression,
  given,
  keepingOne,
  product,
  sum,
  total,
  unlessCancelled,
  ZERO,
} from "../expression.js";

/** Components in the model's three directions: x, y and rz, or z, rx and ry. */
export type Vector = Triple;

export const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
] as const satisfies readonly Vector[];

export interface Action {
  readonly amount: Expression;
  /** What one unit of the amount is made of. */
  readonly vector: Vector;
  readonly at: Point;
}

/** One way of adding up actions: resolving in a direction, or taking moments about a point. */
export interface Measure {
  readonly vector: Vector;
  readonly about: Point;
}

/** Sines and cosines of right angles come with rounding error. */
export const tidy = (value: number): number => (Math.abs(value) < 1e-11 ? 0 : value);

export const reversed = ([a, b, c]: Vector): Vector => [-a, -b, -c];

/** The lever arm, or direction cosine, with which one unit of an action enters a measure. */
export function shareOf(model: Model, { vector, at }: Omit<Action, "amount">, measure: Measure): number {
  const { about, vector: way } = measure;
  const dx = unlessCancelled(at[0] - about[0], Math.abs(at[0]) + Math.abs(about[0]));
  const dy = unlessCancelled(at[1] - about[1], Math.abs(at[1]) + Math.abs(about[1]));
  const inGrillage = model.kind === "grillage";
  const a = way[0] * vector[0];
  const b = way[1] * vector[1];
  const c = way[2] * vector[2];
  const d = inGrillage ? way[1] * dy * vector[0] : way[2] * dx * vector[1];
  const e = -way[2] * (inGrillage ? dx : dy) * vector[0];
  const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) + Math.abs(e);
  return unlessCancelled(0 + a + b + c + d + e, size);
}

/** An inclined force is resolved before its moment is taken, so that the lever arms are those of the figure. */
export function termOf(model: Model, action: Action, measure: Measure): Expression {
  const share = shareOf(model, action, measure);
  if (share === 0) return ZERO;
  const { amount, vector, at } = action;
  const inGrillage = model.kind === "grillage";
  const hasArm = inGrillage
    ? measure.vector[0] === 0 && vector[0] !== 0
    : measure.vector[2] !== 0 && vector[2] === 0;
  if (!hasArm || inGrillage || vector[0] === 0 || vector[1] === 0) {
    return hasArm && amount.kind !== "step"
      ? product(keepingOne(amount), keepingOne(given(share)))
      : product(amount, given(share));
  }
  return sum(
    ...([0, 1] as const).map((k) =>
      product(amount, given(vector[k]), given(shareOf(model, { vector: AXES[k], at }, measure))),
    ),
  );
}

export function pointActions(model: Model, sizeOf: SizeOf, load: Forces, at: Point): readonly Action[] {
  return directionsOf(model).flatMap((direction, k) => {
    const field = COMPONENT[direction];
    const value = load[field];
    return value ? [{ amount: sizeOf(load, field, value), vector: AXES[k] ?? AXES[0], at }] : [];
  });
}

/** A length of one member, between two distances from its start. */
export interface Stretch {
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
}

/** One component of a distributed load, over the part of a stretch that it covers. */
export interface Spread extends Stretch {
  readonly field: "wx" | "wy" | "wn" | "wz";
  readonly ends: readonly [Expression, Expression];
  readonly values: readonly [number, number];
}

export function spreadsOf(sizeOf: SizeOf, load: DistributedLoad, stretch: Stretch): readonly Spread[] {
  const { axis } = stretch;
  const [start, end] = load.over ?? [0, axis.length];
  const [from, to] = [Math.max(start, stretch.from), Math.min(end, stretch.to)];
  if (to - from < 1e-9 * axis.length) return [];
  return (["wx", "wy", "wn", "wz"] as const).flatMap((field) => {
    const [first, last] = endsOf(load[field]);
    if (first === 0 && last === 0) return [];
    const at = (s: number): number =>
      first === last ? first : total([first, ((last - first) * (s - start)) / (end - start)]);
    const values = [at(from), at(to)] as const;
    const size = (value: number): Expression => (first === last ? sizeOf(load, field, value) : given(value));
    return [{ axis, from, to, field, values, ends: [size(values[0]), size(values[1])] }];
  });
}

/** The stretch as a member of its own, walked from either end. */
export function axisAlong({ axis, from, to }: Stretch, backwards = false): Axis {
  const [start, end] = backwards ? [to, from] : [from, to];
  return {
    start: pointAt(axis, start),
    end: pointAt(axis, end),
    length: to - from,
    heading: axis.heading + axis.curvature * start + (backwards ? Math.PI : 0),
    curvature: backwards ? -axis.curvature : axis.curvature,
  };
}

/** The resultant of a load of this intensity, or mean intensity, acting through the given point. */
function resultant({ axis, from, to, field }: Spread, intensity: Expression, at: Point): readonly Action[] {
  const over = (length: number, vector: Vector): Action => ({
    amount: product(keepingOne(intensity), keepingOne(given(length))),
    vector,
    at,
  });
  if (field !== "wn") return [over(to - from, AXES[field === "wy" ? 1 : 0])];
  // A normal pressure acts on the projections of the chord.
  const [start, end] = [pointAt(axis, from), pointAt(axis, to)];
  return [over(tidy(start[1] - end[1]), AXES[0]), over(tidy(end[0] - start[0]), AXES[1])];
}

function arcActions(spread: Spread): readonly Action[] {
  const { axis, from, to, field, ends, values } = spread;
  if (values[0] === values[1]) {
    const half = (axis.curvature * (to - from)) / 2;
    // A pressure acts through the middle of the chord, and a weight through the centroid of the arc.
    const inwards = (1 - (field === "wn" ? Math.cos(half) : Math.sin(half) / half)) / axis.curvature;
    const [x, y] = pointAt(axis, (from + to) / 2);
    const [nx, ny] = normalAt(axis, (from + to) / 2);
    return resultant(spread, ends[0], [tidy(x + inwards * nx), tidy(y + inwards * ny)]);
  }
  const [axial, shear, moment] = walk(axisAlong(spread), [0, 0, 0], [{ member: "", [field]: values }]).beyond;
  const [tx, ty] = tangentAt(axis, to);
  const carried = [total([axial * tx, shear * ty]), total([axial * ty, -shear * tx]), moment];
  return AXES.map((vector, k) => ({ amount: given(-tidy(carried[k] ?? 0)), vector, at: pointAt(axis, to) }));
}

/** A varying load is a uniform one plus a triangle. */
export function spreadActions(spread: Spread): readonly Action[] {
  const { axis, from, to, ends, values } = spread;
  if (axis.curvature !== 0) return arcActions(spread);
  const through = (share: number): Point => pointAt(axis, from + share * (to - from));
  if (values[0] === values[1]) return resultant(spread, ends[0], through(1 / 2));
  const rises = Math.abs(values[1]) > Math.abs(values[0]);
  const [low, high] = rises ? ends : [ends[1], ends[0]];
  const mean = product(given(1 / 2), difference(high, low));
  return [
    ...resultant(spread, low, through(1 / 2)),
    ...resultant(spread, mean, through(rises ? 2 / 3 : 1 / 3)),
  ];
}
