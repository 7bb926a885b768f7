import { variable } from "../quantity/notation.js";
import type { Point } from "../structure/model.js";
import { arrow, LIGHT } from "./arrows.js";
import { type Bounds, near } from "./bounds.js";
import { bearing, type Plan } from "./plan.js";
import { around, label, RANK } from "./spots.js";
import { step } from "./vector.js";

/** A grillage's axes, in a free corner of the drawing or else beneath it. */
export function drawAxes(plan: Plan): void {
  const { sheet } = plan;
  const { left, top, right, bottom } = sheet.bounds;
  const taken = [...sheet.obstacles.map(({ bounds }) => bounds), ...sheet.placed.map(({ box }) => box)];
  const roomFor = ([x, y]: Point): Bounds => ({ left: x - 4, top: y - 30, right: x + 30, bottom: y + 13 });
  const corners: Point[] = [
    [left + 4, top + 30],
    [left + 4, bottom - 13],
    [right - 30, bottom - 13],
    [left + 4, top + 8],
    [left + 4, bottom + 10],
  ];
  const origin = corners.find((corner) => !taken.some((box) => near(box, roomFor(corner), 4))) ?? [
    left + 4,
    top - 18,
  ];
  for (const [name, vector] of [
    ["x", [1, 0, 0]],
    ["y", [0, 1, 0]],
    ["z", [0, 0, 1]],
  ] as const) {
    const direction = bearing(plan, vector);
    const tip = step(origin, direction, 19);
    arrow(sheet, LIGHT, origin, tip);
    label(sheet, [[variable(name)]], around(tip, direction, [2.2], 90), { rank: RANK.value });
  }
}
