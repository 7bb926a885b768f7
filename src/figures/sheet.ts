/** A drawing in progress: its shapes, the room they take, and the labels that wait for a place. */
import type { Point } from "../structure/model.js";
import { type Bounds, boundsOf, NOWHERE, union } from "./bounds.js";
import type { Lettering } from "./lettering.js";
import type { Segment, Shape } from "./scene.js";
import { between, minus, step } from "./vector.js";

/** How a shape is painted. */
export type Pen = Omit<Shape, "path">;

/** Something that labels keep clear of. */
export interface Obstacle {
  readonly role: Shape["role"];
  readonly points: readonly Point[];
  readonly bounds: Bounds;
  readonly halfWidth: number;
  /** The cost of a label inside a closed outline: Infinity forbids it, and 0 is for an open line. */
  readonly inside: number;
  /** The member that it draws, whose own labels may stand close to it. */
  readonly owner: string | undefined;
}

/** A place for a label: `gap` away from `at`, in the direction `towards`. */
export interface Spot {
  readonly at: Point;
  readonly towards: Point;
  readonly gap: number;
  /** Whether `at` lies on a line that runs across `towards`, which the label must clear all along. */
  readonly onLine: boolean;
  readonly cost: number;
}

export interface Request {
  readonly text: Lettering;
  /** Cheapest first. */
  readonly spots: Iterable<Spot>;
  /** Where a leader may point if no spot is free. */
  readonly anchors: readonly Point[];
  /** Lower ranks choose first. */
  readonly rank: number;
  readonly owner?: string;
}

export interface Placed {
  readonly text: Lettering;
  readonly box: Bounds;
  readonly leader?: readonly [Point, Point];
}

export interface Sheet {
  readonly shapes: Shape[];
  readonly obstacles: Obstacle[];
  readonly waiting: Request[];
  readonly placed: Placed[];
  bounds: Bounds;
}

export function blankSheet(): Sheet {
  return { shapes: [], obstacles: [], waiting: [], placed: [], bounds: NOWHERE };
}

export const pen = (role: Shape["role"], width: number, fill?: Shape["fill"]): Pen => ({
  role,
  stroke: { tone: "ink", width },
  ...(fill && { fill }),
});

export const HAIRLINE: Pen = pen("guide", 0.35);
export const DASHED: Pen = { role: "guide", stroke: { tone: "mid", width: 0.6, dash: [3, 2.5] } };

export function straight(points: readonly Point[]): Segment[] {
  return points.map((point, index) => [index === 0 ? "M" : "L", point[0], point[1]]);
}

/** A Catmull–Rom curve through evenly spaced points, with a parabola's slope at each end. */
export function smooth(points: readonly Point[]): Segment[] {
  const [first, second, third] = points;
  const [beforeThat, before, last] = points.slice(-3);
  if (!first || !second || !third || !beforeThat || !before || !last) return straight(points);
  const lead = step(third, minus(first, second), 3);
  const trail = step(beforeThat, minus(last, before), 3);
  const path: Segment[] = [["M", first[0], first[1]]];
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1] ?? first;
    const to = points[index] ?? last;
    const out = step(from, minus(to, points[index - 2] ?? lead), 1 / 6);
    const into = step(to, minus(from, points[index + 1] ?? trail), 1 / 6);
    path.push(["C", out[0], out[1], into[0], into[1], to[0], to[1]]);
  }
  return path;
}

/** Keeps labels off a line or out of an outline, without drawing anything. */
export function reserve(
  sheet: Sheet,
  style: Pen,
  points: readonly Point[],
  inside = 0,
  owner?: string,
): void {
  const halfWidth = (style.stroke?.width ?? 0) / 2;
  const bounds = boundsOf(points, halfWidth);
  const outline = inside > 0 ? [...points, ...points.slice(0, 1)] : points;
  sheet.obstacles.push({ role: style.role, points: outline, bounds, halfWidth, inside, owner });
  sheet.bounds = union(sheet.bounds, bounds);
}

/** Paints a path without keeping labels off it. */
export function paint(sheet: Sheet, style: Pen, path: readonly Segment[]): void {
  if (path.length > 0) sheet.shapes.push({ role: style.role, path, stroke: style.stroke, fill: style.fill });
}

export function line(sheet: Sheet, style: Pen, points: readonly Point[], owner?: string): void {
  paint(sheet, style, straight(points));
  reserve(sheet, style, points, 0, owner);
}

export function curve(sheet: Sheet, style: Pen, points: readonly Point[], owner?: string): void {
  paint(sheet, style, smooth(points));
  reserve(sheet, style, points, 0, owner);
}

export function polygon(sheet: Sheet, style: Pen, points: readonly Point[], inside = Infinity): void {
  paint(sheet, style, [...straight(points), ["Z"]]);
  reserve(sheet, style, points, inside);
}

export function circle(sheet: Sheet, style: Pen, centre: Point, radius: number): void {
  const [x, y] = centre;
  const bulge = 0.5523 * radius;
  const [left, right, top, bottom] = [x - radius, x + radius, y - radius, y + radius];
  paint(sheet, style, [
    ["M", right, y],
    ["C", right, y + bulge, x + bulge, bottom, x, bottom],
    ["C", x - bulge, bottom, left, y + bulge, left, y],
    ["C", left, y - bulge, x - bulge, top, x, top],
    ["C", x + bulge, top, right, y - bulge, right, y],
    ["Z"],
  ]);
  // A disc is a point drawn with a very broad pen.
  reserve(sheet, pen(style.role, 2 * radius + (style.stroke?.width ?? 0)), [centre, centre]);
}

/** The point a share of the way along evenly spaced points, and the direction there (not of unit length). */
export function alongPath(points: readonly Point[], share: number): { at: Point; run: Point } {
  const position = share * (points.length - 1);
  const index = Math.min(Math.floor(position), points.length - 2);
  const from = points[index] ?? [0, 0];
  const to = points[index + 1] ?? from;
  return { at: between(from, to, position - index), run: minus(to, from) };
}
