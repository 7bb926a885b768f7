import type { Format, PaperSize } from "./blocks.js";

/** Width and height in points. */
const SHEETS: Readonly<Record<PaperSize, readonly [number, number]>> = {
  A4: [595.28, 841.89],
  Letter: [612, 792],
};

export const BODY_SIZE = 11;
const LARGE_BODY_SIZE = 16;

/** A page as it is laid out. Large print is a smaller page, magnified by `scale` to fill the sheet. */
export interface PageFrame {
  readonly sheet: readonly [width: number, height: number];
  readonly scale: number;
  /** The text area, in points before magnification. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function pageFrame({ paper, largePrint }: Format): PageFrame {
  const sheet = SHEETS[paper];
  const scale = largePrint ? LARGE_BODY_SIZE / BODY_SIZE : 1;
  const width = largePrint ? 352 : 470;
  const top = largePrint ? 50 : 66;
  return {
    sheet,
    scale,
    left: (sheet[0] / scale - width) / 2,
    top,
    width,
    height: sheet[1] / scale - 2 * top,
  };
}
