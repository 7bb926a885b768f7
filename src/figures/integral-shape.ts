import { variable } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import type { Point } from "../structure/model.js";
import type { IntegralShape } from "../working/volume-integrals.js";
import { crop, zoomOf } from "./compose.js";
import { settle } from "./placement.js";
import type { Scene } from "./scene.js";
import { blankSheet, HAIRLINE, line, pen, polygon } from "./sheet.js";
import { around, label, RANK } from "./spots.js";
import { DOWN, LEFT, RIGHT, spaced, UP } from "./vector.js";

const WIDTH = 40;
const HEIGHT = 15;
/** Kept on both sides whether or not a height is written there, so that the shapes line up in a column. */
const SIDE_ROOM = 12;

/** One of the little diagrams that head the rows and columns of the table of volume integrals. */
export function integralShape(
  shape: IntegralShape,
  { fontSize }: { readonly fontSize?: number } = {},
): Scene {
  const { name, height, ordinates, dividedAt } = shape;
  const sheet = blankSheet();
  const top = (at: number): Point => [WIDTH * at, -HEIGHT * height(at)];
  polygon(sheet, pen("diagram", 0.7, "tint"), [[0, 0], ...spaced(0, 1, 20).map(top), [WIDTH, 0]], 0.1);
  for (const { at, label: text } of ordinates) {
    const middle: Point = [WIDTH * at, top(at)[1] / 2];
    const isInside = at > 0 && at < 1;
    if (isInside) line(sheet, HAIRLINE, [[WIDTH * at, 0], top(at)]);
    const spots = [
      ...around(middle, at === 0 ? LEFT : RIGHT, [2.2], 0),
      ...around(top(at), UP, [2], 0).map((spot) => ({ ...spot, cost: 5 })),
    ];
    label(sheet, [[text]], spots, { rank: RANK.value });
  }
  const lengths =
    dividedAt === undefined
      ? ([["l", 0.5]] as const)
      : ([
          ["a", dividedAt / 2],
          ["b", (1 + dividedAt) / 2],
        ] as const);
  for (const [letter, at] of lengths) {
    label(sheet, [[variable(letter)]], around([WIDTH * at, 0], DOWN, [1.8], 0), { rank: RANK.value });
  }
  settle(sheet, Infinity);
  sheet.bounds = {
    ...sheet.bounds,
    left: Math.min(sheet.bounds.left, -SIDE_ROOM),
    right: Math.max(sheet.bounds.right, WIDTH + SIDE_ROOM),
  };
  const heights = ordinates.map(
    ({ at, label: text }) =>
      `${plainText(text)} ${at === 0 ? "at the left end" : at === 1 ? "at the right end" : at === 0.5 ? "at the middle" : "at the peak"}`,
  );
  return crop(sheet, `A ${name}, of length l and height ${heights.join(" and ")}.`, zoomOf(fontSize));
}
