import type { RichText } from "../quantity/notation.js";
import type { Point } from "../structure/model.js";
import { arrow, LIGHT } from "./arrows.js";
import { line, pen, type Sheet } from "./sheet.js";
import { around, label, RANK } from "./spots.js";
import { minus, step, unit } from "./vector.js";

/** An axis of a graph, named at its tip. */
export function drawAxis(sheet: Sheet, tail: Point, tip: Point, name: RichText): void {
  arrow(sheet, LIGHT, tail, tip);
  label(sheet, [name], around(tip, unit(minus(tip, tail)), [3, 6], 115), { rank: RANK.joint });
}

/** A tick on an axis, with its value on the side `out` if there is room. */
export function drawTick(sheet: Sheet, at: Point, out: Point, text: RichText): void {
  line(sheet, pen("guide", 0.5), [step(at, out, -2), step(at, out, 2)]);
  label(sheet, [text], around(at, out, [4, 7]), { rank: RANK.load });
}
