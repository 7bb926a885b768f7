import type { RichText } from "../quantity/notation.js";
import type { Point } from "../structure/model.js";
import { curve, pen, type Sheet } from "./sheet.js";
import { around, label, RANK } from "./spots.js";
import { angleOf, arcPoints, cross, dot, heading, step } from "./vector.js";

/** The turn from one direction to another the short way round, in radians. */
export const turnBetween = (a: Point, b: Point): number => Math.atan2(cross(a, b), dot(a, b));

/** An arc about a corner, starting in one direction, with the angle written beyond it. */
export function markAngle(
  sheet: Sheet,
  corner: Point,
  [start, turn]: readonly [Point, number],
  radius: number,
  text: RichText,
): void {
  const from = angleOf(start);
  const middle = heading(from + turn / 2);
  curve(sheet, pen("dimension", 0.45), arcPoints(corner, radius, from, from + turn));
  label(sheet, [text], around(step(corner, middle, radius), middle, [2, 5, 8, 12], 90), { rank: RANK.value });
}
