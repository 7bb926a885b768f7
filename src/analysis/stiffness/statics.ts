import type { Point } from "../../structure/model.js";

/** Forces or movements in a joint's three directions: x, y and rz, or z, rx and ry in a grillage. */
export type Triple = readonly [number, number, number];

/** The statics of a plane structure or of a grillage. */
export interface Statics {
  /** The same action about a point from which its own point lies at (dx, dy). */
  readonly carry: (action: Triple, dx: number, dy: number) => Triple;
  /** Axial force or torque, shear and bending moment, from what the part ahead does to the part behind. */
  readonly resolve: (action: Triple, tangent: Point) => Triple;
  /** The actions that `resolve` turns into a unit value of each of the three. */
  readonly units: (tangent: Point) => readonly [Triple, Triple, Triple];
}

export const PLANE: Statics = {
  carry: ([fx, fy, mz], dx, dy) => [fx, fy, mz + dx * fy - dy * fx],
  resolve: ([fx, fy, mz], [c, s]) => [fx * c + fy * s, fx * s - fy * c, mz],
  units: ([c, s]) => [
    [c, s, 0],
    [s, -c, 0],
    [0, 0, 1],
  ],
};

export const GRILLAGE: Statics = {
  carry: ([fz, mx, my], dx, dy) => [fz, mx + dy * fz, my - dx * fz],
  resolve: ([fz, mx, my], [c, s]) => [mx * c + my * s, -fz, mx * s - my * c],
  units: ([c, s]) => [
    [0, c, s],
    [-1, 0, 0],
    [0, s, -c],
  ],
};

export const NOTHING: Triple = [0, 0, 0];

export function plus(a: Triple, b: Triple, times = 1): Triple {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

/** Turns the x and y components anticlockwise by an angle in degrees. */
export function turned(action: Triple, degrees: number): Triple {
  if (degrees === 0) return action;
  const exact = degrees % 90 === 0 ? Math.round : (value: number): number => value;
  const c = exact(Math.cos((degrees * Math.PI) / 180));
  const s = exact(Math.sin((degrees * Math.PI) / 180));
  return [action[0] * c - action[1] * s, action[0] * s + action[1] * c, action[2]];
}
