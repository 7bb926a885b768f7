import type { Box } from "./box.js";
import type { Canvas } from "./canvas.js";
import type { Fonts } from "./fonts.js";
import type { Logo } from "./logo.js";
import type { Tag } from "./tags.js";

/** The column that blocks are set in. */
export interface Column {
  readonly fonts: Fonts;
  readonly logo: Logo | undefined;
  readonly left: number;
  readonly width: number;
  /** The most that a page holds. */
  readonly height: number;
  readonly root: Tag;
}

/** A strip across the page that is never split: a line of text, a row of a table, a row of figures. */
export interface Slice {
  readonly height: number;
  /** Room above and below. Between two slices the larger counts, and at the top of a page neither does. */
  before: number;
  after: number;
  /** No page ends after this slice. */
  keep: boolean;
  /** No page ends after it either, unless what it holds together is too much to move to the next. */
  clings?: boolean;
  /** Drawn above this slice when it starts a page, as a table's head is. */
  readonly head?: Slice | undefined;
  /** May wait for the next page while text fills this one. */
  readonly floats?: boolean;
  /** Nothing floats past it. */
  isBarrier?: boolean;
  draw(canvas: Canvas, top: number): void;
}

export function sliceOf(height: number, draw: Slice["draw"]): Slice {
  return { height, before: 0, after: 0, keep: false, draw };
}

/** Sets the room round a block's slices, and whether its last stays with the next block. */
export function spaced(slices: Slice[], before: number, after: number, leadsIn = false): Slice[] {
  const [first, last] = [slices[0], slices.at(-1)];
  if (first) first.before = before;
  if (last) {
    last.after = after;
    last.keep = leadsIn;
  }
  return slices;
}

/** Lines as slices, with no line left alone at the top or the foot of a page. */
export function lineSlices(lines: readonly Box[], tag: Tag, leftOf: (line: Box) => number): Slice[] {
  return lines.map((line, index) => {
    const slice = sliceOf(line.ascent + line.descent, (canvas, top) => {
      canvas.mark(tag);
      line.draw(canvas, leftOf(line), top + line.ascent);
    });
    slice.keep = index === 0 || index === lines.length - 2;
    return slice;
  });
}
