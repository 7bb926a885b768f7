import { BODY_SIZE } from "../../documents/page.js";
import type { Maths } from "../../quantity/notation.js";
import { plainText } from "../../quantity/plain.js";
import { equationItems, splitBefore } from "../terms.js";
import { type Box, beside, gap, resized, SMALLEST_SIZE, widthOf } from "./box.js";
import { breakable, EARLIER_TERM } from "./breaking.js";
import { type MathsStyle, rowBox } from "./maths.js";
import { type Column, lineSlices, type Slice, spaced } from "./slice.js";
import { tagIn } from "./tags.js";

const INDENT = 20;
/** Later lines align under the first "=", unless it stands beyond this share of the width. */
const FARTHEST_ALIGNMENT = 0.3;
/** A term carried over starts to the right of the "=" above it. */
const CARRIED = 14;
/** An equation of more lines than this may run over a page. */
const MOST_LINES_KEPT = 4;

export function equationSlices(sides: readonly Maths[], { fonts, left, width, root }: Column): Slice[] {
  const items = equationItems(sides);
  const tag = tagIn(root, "Formula", plainText({ kind: "row", items }));
  const room = width - INDENT;
  const style = fittingStyle(items, room - CARRIED, { fonts, size: BODY_SIZE, level: "display" });
  const lines = equationLines(items, room, style).map((line) =>
    resized(
      line,
      line.width,
      Math.max(line.ascent + 2.5, BODY_SIZE),
      Math.max(line.descent + 2.5, 0.4 * BODY_SIZE),
    ),
  );
  const slices = lineSlices(lines, tag, () => left + INDENT);
  if (slices.length <= MOST_LINES_KEPT) for (const slice of slices) slice.keep = true;
  return spaced(slices, 3.5, 3.5);
}

/** A matrix reads better a little smaller than broken, so the type shrinks until the widest fits. */
function fittingStyle(items: readonly Maths[], width: number, style: MathsStyle): MathsStyle {
  const matrices = items.filter((item) => item.kind === "matrix");
  const isTooWide = matrices.some((matrix) => rowBox([matrix], style).width > width - 3 * CARRIED);
  return isTooWide && style.size > SMALLEST_SIZE
    ? fittingStyle(items, width, { ...style, size: style.size - 1 })
    : style;
}

function equationLines(items: readonly Maths[], width: number, style: MathsStyle): Box[] {
  const sides = splitBefore(items, "relation").map((side, index) => {
    const before = index === 0 ? undefined : EARLIER_TERM;
    return { side, before, box: rowBox(side, style, before) };
  });
  const first = sides[0]?.box.width ?? 0;
  const alignment = first <= FARTHEST_ALIGNMENT * width ? first : CARRIED;
  const lines: Box[][] = [];
  let line: Box[] = [];
  const startLine = (indent: number): void => {
    line = [gap(indent)];
    lines.push(line);
  };
  startLine(0);
  sides.forEach(({ side, before, box }, index) => {
    if (widthOf(line) + box.width <= width) {
      line.push(box);
      return;
    }
    if (index > 1 || (index === 1 && alignment !== first)) startLine(alignment);
    const indent = (index === 0 ? 0 : alignment) + CARRIED;
    for (const piece of breakable(side, width - indent, style, before)) {
      if (line.length > 1 && widthOf(line) + piece.width > width) startLine(indent);
      line.push(piece);
    }
  });
  return lines.map(beside);
}
