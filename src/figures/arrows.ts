import type { Point } from "../structure/model.js";
import type { Segment } from "./scene.js";
import { curve, line, type Pen, pen, polygon, type Sheet, straight } from "./sheet.js";
import { arcPoints, heading, minus, step, unit } from "./vector.js";

export interface ArrowStyle {
  readonly shaft: Pen;
  readonly head: Pen;
  /** The length of the head, in points. */
  readonly size: number;
}

export const LOAD: ArrowStyle = { shaft: pen("arrow", 1), head: pen("arrow", 0.3, "ink"), size: 6.5 };
/** Reactions have hollow heads, which tell them from loads without colour. */
export const REACTION: ArrowStyle = { shaft: pen("arrow", 0.8), head: pen("arrow", 0.7, "paper"), size: 6.5 };
export const LIGHT: ArrowStyle = { shaft: pen("arrow", 0.5), head: pen("arrow", 0.2, "ink"), size: 4.2 };

function headPoints(tip: Point, direction: Point, size: number): Point[] {
  return [tip, step(tip, direction, -size, 0.32 * size), step(tip, direction, -size, -0.32 * size)];
}

export function headPath(tip: Point, direction: Point, size: number): Segment[] {
  return [...straight(headPoints(tip, direction, size)), ["Z"]];
}

/** With two heads it is the vector of a moment, by the right-hand rule. */
export function arrow(sheet: Sheet, style: ArrowStyle, tail: Point, tip: Point, heads = 1): void {
  const direction = unit(minus(tip, tail));
  line(sheet, style.shaft, [tail, step(tip, direction, -0.8 * style.size)]);
  for (let index = 0; index < heads; index++) {
    polygon(
      sheet,
      style.head,
      headPoints(step(tip, direction, -0.85 * style.size * index), direction, style.size),
    );
  }
}

/** An arrow round a centre from one page angle to another. A rising angle is clockwise. */
export function turningArrow(
  sheet: Sheet,
  style: ArrowStyle,
  centre: Point,
  radius: number,
  [from, to]: readonly [number, number],
): void {
  const neck = to - (Math.sign(to - from) * 0.9 * style.size) / radius;
  const tip = step(centre, heading(to), radius);
  curve(sheet, style.shaft, arcPoints(centre, radius, from, neck));
  polygon(
    sheet,
    style.head,
    headPoints(tip, unit(minus(tip, step(centre, heading(neck), radius))), style.size),
  );
}
