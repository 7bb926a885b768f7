import type { Canvas } from "./canvas.js";
import { EM } from "./face.js";
import { type Family, wordOf } from "./words.js";

/** Something set on a baseline. Lengths are in points. */
export interface Box {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  draw(canvas: Canvas, x: number, baseline: number): void;
}

/** No text is set smaller than this, scripts included. */
export const SMALLEST_SIZE = 8;

/** The reach of letters above and below the baseline, in ems. */
const ASCENT = 0.7;
const DESCENT = 0.21;
const DESCENDING = /[^\dA-PR-Za-ehik-or-xz.−+=× αδθπΔ]/u;

export function textBox(text: string, family: Family, size: number, kerned = false): Box {
  const word = wordOf(text, family, kerned);
  return {
    width: (word.width * size) / EM,
    ascent: ASCENT * size,
    descent: kerned || DESCENDING.test(text) ? DESCENT * size : 0,
    draw: (canvas, x, y) => canvas.word(word, size, x, y),
  };
}

export function gap(width: number): Box {
  return { width, ascent: 0, descent: 0, draw: () => undefined };
}

export function widthOf(boxes: readonly Box[]): number {
  return boxes.reduce((width, box) => width + box.width, 0);
}

export function beside(boxes: readonly Box[]): Box {
  if (boxes.length === 1 && boxes[0]) return boxes[0];
  let width = 0;
  let ascent = 0;
  let descent = 0;
  for (const box of boxes) {
    width += box.width;
    ascent = Math.max(ascent, box.ascent);
    descent = Math.max(descent, box.descent);
  }
  const draw = (canvas: Canvas, x: number, y: number): void => {
    let left = x;
    for (const box of boxes) {
      box.draw(canvas, left, y);
      left += box.width;
    }
  };
  return { width, ascent, descent, draw };
}

/** A box moved right by `x` and up by `rise`. */
export type Placed = readonly [box: Box, x: number, rise: number];

/** Boxes at given places, drawn in the order in which they are read. */
export function arranged(width: number, placed: readonly Placed[]): Box {
  let ascent = 0;
  let descent = 0;
  for (const [box, , rise] of placed) {
    ascent = Math.max(ascent, box.ascent + rise);
    descent = Math.max(descent, box.descent - rise);
  }
  const draw = (canvas: Canvas, x: number, y: number): void => {
    for (const [box, left, rise] of placed) box.draw(canvas, x + left, y - rise);
  };
  return { width, ascent, descent, draw };
}

export function bar(width: number, weight: number): Box {
  return {
    width,
    ascent: weight / 2,
    descent: weight / 2,
    draw: (canvas, x, y) => canvas.rule(x, y, width, weight),
  };
}
