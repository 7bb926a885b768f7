/** The thin line from a dimension chain to the point that it fixes. */
import type { Point } from "../structure/model.js";
import { meeting, passesNear } from "./bounds.js";
import { line, type Pen, type Sheet } from "./sheet.js";
import { across, dot, lengthOf, minus, step, unit } from "./vector.js";

export const WITNESS: Pen = { role: "dimension", stroke: { tone: "mid", width: 0.35 } };

/** Beyond a break, a shorter piece than this would be clutter. */
const SHORTEST_PIECE = 16;

/** Distances along the line. */
type Stretch = readonly [start: number, end: number];

/** Where symbols and labels lie on the line, in order. */
function breaksIn(sheet: Sheet, from: Point, to: Point): Stretch[] {
  const length = lengthOf(minus(to, from));
  const inwards = unit(minus(to, from));
  const breaks: Stretch[] = [];
  const keepOff = (distances: readonly number[], gap: number): void => {
    if (distances.length > 0) breaks.push([Math.min(...distances) - gap, Math.max(...distances) + gap]);
  };
  for (const { role, points, bounds } of sheet.obstacles) {
    if (role === "member" || role === "dimension" || !passesNear(bounds, from, to, 0.5)) continue;
    const hits: number[] = [];
    points.forEach((point, index) => {
      const share = meeting(from, to, point, points[index + 1] ?? point);
      if (share !== undefined) hits.push(share * length);
      const offset = minus(point, from);
      if (Math.abs(dot(offset, across(inwards))) < 1 && dot(offset, inwards) > 0)
        hits.push(dot(offset, inwards));
    });
    keepOff(hits, 3);
  }
  for (const { box } of sheet.placed) {
    if (!passesNear(box, from, to, 1.5)) continue;
    const corners = [box.left, box.right].flatMap((x) => [box.top, box.bottom].map((y): Point => [x, y]));
    // A level line that ended beside a number would read as its minus sign.
    keepOff(
      corners.map((corner) => dot(minus(corner, from), inwards)),
      Math.abs(inwards[1]) < 0.1 ? 13 : 2.5,
    );
  }
  return breaks.sort((a, b) => a[0] - b[0]);
}

/** It breaks for labels and symbols, and carries on beyond them if the point is still far off. */
export function witness(sheet: Sheet, from: Point, to: Point): void {
  const reach = lengthOf(minus(to, from)) - 5;
  const inwards = unit(minus(to, from));
  let start: number | undefined;
  for (const [opens, closes] of [...breaksIn(sheet, from, to), [reach, reach] as const]) {
    const end = Math.min(opens, reach);
    if (start === undefined ? end > 0 : end - start >= SHORTEST_PIECE)
      line(sheet, WITNESS, [step(from, inwards, start ?? -3), step(from, inwards, end)]);
    start = Math.max(start ?? 0, closes);
  }
}
