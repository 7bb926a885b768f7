/** The symbols that supports are made of. Each starts at a point and extends in the direction `out`. */
import type { Point } from "../structure/model.js";
import type { Segment } from "./scene.js";
import { circle, curve, line, paint, pen, polygon, reserve, type Sheet, straight } from "./sheet.js";
import { across, angleOf, heading, spaced, step } from "./vector.js";

const OUTLINE = pen("support", 0.8, "paper");
const WIRE = pen("support", 0.8);
const SURFACE = pen("support", 1);
const HATCH = pen("support", 0.45);
const HATCH_DEPTH = 4;

export const WALL_HALF = 11;
export const SPRING_LENGTH = 26;

/** A hatched surface. Like every symbol, it returns how far it reaches. */
export function ground(sheet: Sheet, at: Point, out: Point, half = 10): number {
  const [start, end] = [step(at, out, 0, -half), step(at, out, 0, half)];
  const strokes: Segment[] = [];
  for (const aside of spaced(-half, half - HATCH_DEPTH, Math.round((2 * half - HATCH_DEPTH) / 3.2))) {
    strokes.push(...straight([step(at, out, 0, aside), step(at, out, HATCH_DEPTH, aside + HATCH_DEPTH)]));
  }
  paint(sheet, HATCH, strokes);
  paint(sheet, SURFACE, straight([start, end]));
  reserve(sheet, SURFACE, [start, end, step(end, out, HATCH_DEPTH), step(start, out, HATCH_DEPTH)], Infinity);
  return HATCH_DEPTH;
}

function triangle(sheet: Sheet, at: Point, out: Point, depth: number): void {
  polygon(sheet, OUTLINE, [at, step(at, out, depth, 6.5), step(at, out, depth, -6.5)]);
}

export function pinned(sheet: Sheet, at: Point, out: Point): number {
  triangle(sheet, at, out, 12);
  return 12 + ground(sheet, step(at, out, 12), out);
}

function wheels(sheet: Sheet, at: Point, out: Point, asides: readonly number[]): void {
  for (const aside of asides) circle(sheet, pen("support", 0.65, "paper"), step(at, out, 2.3, aside), 1.9);
}

export const ROLLER_DEPTH = 14.6;

export function roller(sheet: Sheet, at: Point, out: Point): number {
  triangle(sheet, at, out, 10);
  wheels(sheet, step(at, out, 10), out, [-3.7, 3.7]);
  return ROLLER_DEPTH + ground(sheet, step(at, out, ROLLER_DEPTH), out);
}

/** A plate on rollers: it slides but does not turn. */
export function guided(sheet: Sheet, at: Point, out: Point): number {
  line(sheet, pen("support", 1.6), [step(at, out, 0, -9), step(at, out, 0, 9)]);
  wheels(sheet, step(at, out, 0.5), out, [-5.5, 0, 5.5]);
  return 5.2 + ground(sheet, step(at, out, 5.2), out, WALL_HALF);
}

export function zigzag(sheet: Sheet, at: Point, out: Point, length: number, half = 4, turns = 3): void {
  const [from, to] = [0.24 * length, 0.86 * length];
  const pitch = (to - from) / (2 * turns);
  const corners = spaced(from + pitch / 2, to - pitch / 2, 2 * turns - 1).map((forward, index) =>
    step(at, out, forward, index % 2 === 0 ? half : -half),
  );
  line(sheet, WIRE, [at, step(at, out, from), ...corners, step(at, out, to), step(at, out, length)]);
}

export function spring(sheet: Sheet, at: Point, out: Point, length: number): number {
  zigzag(sheet, at, out, length);
  return length + ground(sheet, step(at, out, length), out, 8);
}

const SPIRAL_RADIUS = 9.5;

export function spiral(sheet: Sheet, at: Point, out: Point): number {
  const coil = spaced(0, 1, 28).map((share) =>
    step(at, heading(angleOf(out) + (share - 1) * 3.5 * Math.PI), 3 + (SPIRAL_RADIUS - 3) * share),
  );
  curve(sheet, WIRE, coil);
  line(sheet, WIRE, [step(at, out, SPIRAL_RADIUS), step(at, out, 17)]);
  return 17 + ground(sheet, step(at, out, 17), out, 6);
}

/** A patch of wall seen in perspective; `along` runs level across its face. */
export function wallPatch(sheet: Sheet, at: Point, along: Point): void {
  const corner = (level: number, height: number): Point =>
    step(step(at, along, level), across([1, 0]), height);
  polygon(sheet, pen("support", 0.8, "tint"), [
    corner(-11, -10),
    corner(11, -10),
    corner(11, 10),
    corner(-11, 10),
  ]);
  const strokes = spaced(-16.5, 16.5, 7).flatMap((sum) => {
    const [from, to] = [Math.max(-11, sum - 10), Math.min(11, sum + 10)];
    return straight([corner(from, sum - from), corner(to, sum - to)]);
  });
  paint(sheet, { role: "support", stroke: { tone: "mid", width: 0.4 } }, strokes);
}
