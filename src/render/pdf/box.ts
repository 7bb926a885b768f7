import type { Canvas } from "./canvas.js";
import { EM } from "./face.js";
import { type Family, type Word, wordOf } from "./words.js";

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

/** A box moved right by `x` and up by `rise`. */
export type Placed = readonly [box: Box, x: number, rise: number];

/** A document has tens of thousands of boxes. One shape for the common ones keeps them small and quick. */
class Plain implements Box {
  constructor(
    readonly width: number,
    readonly ascent: number,
    readonly descent: number,
    private readonly word: Word | undefined,
    private readonly size: number,
    private readonly row: readonly Box[] | undefined,
    private readonly placed: readonly Placed[] | undefined,
  ) {}

  draw(canvas: Canvas, x: number, y: number): void {
    if (this.word) canvas.word(this.word, this.size, x, y);
    else if (this.placed) for (const each of this.placed) each[0].draw(canvas, x + each[1], y - each[2]);
    else if (this.row) {
      let left = x;
      for (const box of this.row) {
        box.draw(canvas, left, y);
        left += box.width;
      }
    }
  }
}

/** A word that takes up `width` and no height. */
export function wordBox(word: Word, size: number, width: number): Box {
  return new Plain(width, 0, 0, word, size, undefined, undefined);
}

export function boxOf(word: Word, size: number, descends: boolean): Box {
  if (word.box?.ascent === ASCENT * size) return word.box;
  const descent = descends ? DESCENT * size : 0;
  word.box = new Plain((word.width * size) / EM, ASCENT * size, descent, word, size, undefined, undefined);
  return word.box;
}

export function textBox(text: string, family: Family, size: number, kerned = false): Box {
  const word = wordOf(text, family, kerned);
  return word.box?.ascent === ASCENT * size ? word.box : boxOf(word, size, kerned || DESCENDING.test(text));
}

export function gap(width: number): Box {
  return new Plain(width, 0, 0, undefined, 0, undefined, undefined);
}

/** The same box, standing in a line of another height. */
export function resized(box: Box, width: number, ascent: number, descent: number): Box {
  return new Plain(width, ascent, descent, undefined, 0, [box], undefined);
}

export function widthOf(boxes: readonly Box[]): number {
  let width = 0;
  for (const box of boxes) width += box.width;
  return width;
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
  return new Plain(width, ascent, descent, undefined, 0, boxes, undefined);
}

/** Boxes at given places, drawn in the order in which they are read. */
export function arranged(width: number, placed: readonly Placed[]): Box {
  let ascent = 0;
  let descent = 0;
  for (const each of placed) {
    ascent = Math.max(ascent, each[0].ascent + each[2]);
    descent = Math.max(descent, each[0].descent - each[2]);
  }
  return new Plain(width, ascent, descent, undefined, 0, undefined, placed);
}

export function bar(width: number, weight: number): Box {
  return {
    width,
    ascent: weight / 2,
    descent: weight / 2,
    draw: (canvas, x, y) => canvas.rule(x, y, width, weight),
  };
}
