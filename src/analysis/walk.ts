/** The method of sections: from the forces at a member's start and its loads, the forces all along it. */
import { type Axis, tangentAt } from "../structure/geometry.js";
import { type DistributedLoad, endsOf, type Intensity, type PointLoad } from "../structure/model.js";
import {
  add,
  type Curve,
  evaluate,
  harmonic,
  integrate,
  multiply,
  polynomial,
  scale,
  ZERO,
} from "./curve.js";
import type { Piece } from "./field.js";

/** Axial force (in a grillage, torque), shear and moment at one section. */
export type Triple = readonly [axial: number, shear: number, moment: number];

export type SpanLoad = PointLoad | DistributedLoad;

export interface Walk {
  readonly fields: readonly [axial: readonly Piece[], shear: readonly Piece[], moment: readonly Piece[]];
  /** Just inside each end. */
  readonly first: Triple;
  readonly last: Triple;
  /** At the far joint, past any load on the very end. */
  readonly beyond: Triple;
}

/** The force and couple with which the rest of the member acts on the part already walked. */
type Carried = readonly [fx: number, fy: number, mz: number];

/** The tangent's x and y components as curves, measured from distance s. */
export function tangentFrom(axis: Axis, s: number): readonly [Curve, Curve] {
  const [tx, ty] = tangentAt(axis, s);
  return [harmonic(axis.curvature, tx, -ty), harmonic(axis.curvature, ty, tx)];
}

function breaksOf(length: number, loads: readonly SpanLoad[]): readonly number[] {
  const near = 1e-9 * length;
  const inner = loads
    .flatMap((load) => ("at" in load ? [load.at] : (load.over ?? [])))
    .filter((s) => s > near && s < length - near)
    .sort((a, b) => a - b)
    .filter((s, k, all) => s - (all[k - 1] ?? 0) > near);
  return [...inner, length];
}

function intensityBetween(axis: Axis, loads: readonly SpanLoad[], from: number, to: number): [Curve, Curve] {
  let [wx, wy] = [ZERO, ZERO];
  for (const load of loads) {
    if ("at" in load) continue;
    const [start, end] = load.over ?? [0, axis.length];
    if ((from + to) / 2 < start || (from + to) / 2 > end) continue;
    const ramp = (intensity: Intensity): Curve => {
      const [first, second] = endsOf(intensity);
      const slope = (second - first) / (end - start);
      return slope === 0 ? polynomial(first) : polynomial(first + slope * (from - start), slope);
    };
    if (load.wx !== undefined) wx = add(wx, ramp(load.wx));
    if (load.wy !== undefined) wy = add(wy, ramp(load.wy));
    if (load.wn !== undefined) {
      const [tx, ty] = tangentFrom(axis, from);
      wx = add(wx, multiply(ramp(load.wn), ty), -1);
      wy = add(wy, multiply(ramp(load.wn), tx));
    }
  }
  return [wx, wy];
}

function resolved(axis: Axis, s: number, [fx, fy, mz]: Carried): Triple {
  const [tx, ty] = tangentAt(axis, s);
  return [fx * tx + fy * ty, fx * ty - fy * tx, mz];
}

const passing = ([fx, fy, mz]: Carried, load: PointLoad): Carried => [
  fx - (load.fx ?? 0),
  fy - (load.fy ?? 0),
  mz - (load.mz ?? 0),
];

export function walk(axis: Axis, start: Triple, loads: readonly SpanLoad[]): Walk {
  const points = loads.filter((load) => "at" in load);
  const near = 1e-9 * axis.length;
  const pass = (forces: Carried, after: number, upTo: number): Carried =>
    points.filter(({ at }) => at > after + near && at <= upTo + near).reduce(passing, forces);

  const [tx0, ty0] = tangentAt(axis, 0);
  const [n0, v0, m0] = start;
  let carried = pass([n0 * tx0 + v0 * ty0, n0 * ty0 - v0 * tx0, m0], -Infinity, 0);
  const first = resolved(axis, 0, carried);
  let last = first;
  const fields: [Piece[], Piece[], Piece[]] = [[], [], []];
  let from = 0;
  for (const to of breaksOf(axis.length, loads)) {
    const [wx, wy] = intensityBetween(axis, loads, from, to);
    const [tx, ty] = tangentFrom(axis, from);
    const fx = integrate(scale(wx, -1), carried[0]);
    const fy = integrate(scale(wy, -1), carried[1]);
    const shear = add(multiply(fx, ty), multiply(fy, tx), -1);
    const moment = integrate(shear, carried[2]);
    fields[0].push({ from, to, curve: add(multiply(fx, tx), multiply(fy, ty)) });
    fields[1].push({ from, to, curve: shear });
    fields[2].push({ from, to, curve: moment });
    carried = [evaluate(fx, to - from), evaluate(fy, to - from), evaluate(moment, to - from)];
    last = resolved(axis, to, carried);
    carried = pass(carried, from, to === axis.length ? Infinity : to);
    from = to;
  }
  return { fields, first, last, beyond: resolved(axis, axis.length, carried) };
}
