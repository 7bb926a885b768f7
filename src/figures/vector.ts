/** Plane vectors. On the page y is downwards, so a positive turn looks clockwise. */
import type { Point } from "../structure/model.js";

export const UP: Point = [0, -1];
export const DOWN: Point = [0, 1];
export const LEFT: Point = [-1, 0];
export const RIGHT: Point = [1, 0];
export const DEGREE = Math.PI / 180;

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const reversed = (a: Point): Point => [-a[0], -a[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const across = (a: Point): Point => [-a[1], a[0]];
export const heading = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];
export const angleOf = (a: Point): number => Math.atan2(a[1], a[0]);
export const lengthOf = (a: Point): number => Math.sqrt(dot(a, a));

/** The point reached by going `forward` in a direction and then `aside` across it. */
export function step(from: Point, direction: Point, forward: number, aside = 0): Point {
  return [
    from[0] + direction[0] * forward - direction[1] * aside,
    from[1] + direction[1] * forward + direction[0] * aside,
  ];
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The zero vector stays zero. */
export function unit(a: Point): Point {
  const length = lengthOf(a);
  return length < 1e-12 ? [0, 0] : times(a, 1 / length);
}

export function sum(vectors: readonly Point[]): Point {
  return vectors.reduce((total, each) => step(total, each, 1), [0, 0]);
}

export function centroid(points: readonly Point[]): Point {
  return times(sum(points), 1 / points.length);
}

/** The angle in degrees between a direction and the nearest of some others; 180 if there are none. */
export function clearance(direction: Point, others: readonly Point[]): number {
  const nearest = others.reduce((most, other) => Math.max(most, dot(direction, other)), -1);
  return Math.acos(Math.min(1, nearest)) / DEGREE;
}

/** `count + 1` evenly spaced values, ends included. */
export function spaced(from: number, to: number, count: number): number[] {
  const values: number[] = [];
  for (let index = 0; index < count; index++) values.push(from + ((to - from) * index) / count);
  values.push(to);
  return values;
}

export function arcPoints(centre: Point, radius: number, from: number, to: number): Point[] {
  const count = Math.max(2, Math.ceil(Math.abs(to - from) / (25 * DEGREE)));
  return spaced(from, to, count).map((angle) => step(centre, heading(angle), radius));
}

/** The first of the options with the highest score. */
export function best<T>(options: readonly [T, ...T[]], score: (option: T) => number): T {
  let [chosen] = options;
  let highest = Number.NEGATIVE_INFINITY;
  for (const option of options) {
    const value = score(option);
    if (value > highest + 1e-6) [chosen, highest] = [option, value];
  }
  return chosen;
}
