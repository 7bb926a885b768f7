import type { Maths } from "../../quantity/notation.js";
import { itemsOf, splitBefore } from "../terms.js";
import { type Box, beside, gap } from "./box.js";
import { fenceBox, type MathsStyle, mathsBox, rowBox, scriptsBox, slashed } from "./maths.js";

/** Stands to the left of a sign that joins two terms, where the first term is in an earlier box. */
export const EARLIER_TERM: Maths = { kind: "words", text: "" };

/**
 * Mathematics as boxes between which a line may break, each no wider than `width`. It is cut before
 * signs if that is enough, then between factors, and last of all inside brackets and fractions.
 */
export function breakable(items: readonly Maths[], width: number, style: MathsStyle, before?: Maths): Box[] {
  return splitBefore(items, "relation", "sum").flatMap((term, index) => {
    const left = index === 0 ? before : EARLIER_TERM;
    const whole = rowBox(term, style, left);
    return whole.width <= width ? whole : factorBoxes(term, width, style, left);
  });
}

function factorBoxes(term: readonly Maths[], width: number, style: MathsStyle, before?: Maths): Box[] {
  const boxes: Box[] = [];
  let signs: Box[] = [];
  term.forEach((item, index) => {
    const box = rowBox([item], style, term[index - 1] ?? before);
    if (item.kind === "operator") {
      signs.push(box);
      return;
    }
    const room = width - beside(signs).width;
    const [first = gap(0), ...rest] = box.width <= room ? [box] : opened(item, room, style);
    boxes.push(beside([...signs, first]), ...rest);
    signs = [];
  });
  return [...boxes, ...signs];
}

function withEnds(boxes: readonly Box[], start: Box, end: Box): Box[] {
  return boxes.map((box, index) =>
    beside([...(index === 0 ? [start] : []), box, ...(index === boxes.length - 1 ? [end] : [])]),
  );
}

/** One item that is too wide for any line, rewritten so that it can break. */
function opened(item: Maths, width: number, style: MathsStyle): Box[] {
  const inside = width - 1.5 * style.size;
  const along = (...items: Maths[]): Box[] => factorBoxes(items, width, style);
  switch (item.kind) {
    case "fenced": {
      const boxes = breakable(itemsOf(item.body), inside, style);
      const body = beside(boxes);
      return withEnds(
        boxes,
        fenceBox(item.fence.charAt(0), body, style),
        fenceBox(item.fence.charAt(1), body, style),
      );
    }
    case "fraction":
      return along(...slashed(item));
    case "root":
      return along({ kind: "operator", text: "√" }, { kind: "fenced", fence: "()", body: item.body });
    case "scripts":
      return withEnds(breakable(itemsOf(item.base), inside, style), gap(0), scriptsBox(gap(0), item, style));
    case "matrix": {
      const items = item.rows.flatMap((cells, row) =>
        cells.flatMap((cell, column): Maths[] => [
          ...(row + column === 0 ? [] : [{ kind: "operator", text: column === 0 ? ";" : "," } as const]),
          cell,
        ]),
      );
      return opened({ kind: "fenced", fence: item.fence, body: { kind: "row", items } }, width, style);
    }
    case "words":
      return item.text.split(/(?<= )/).map((text) => mathsBox({ kind: "words", text }, style));
    default:
      return [mathsBox(item, style)];
  }
}
