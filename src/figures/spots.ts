/** The places that a label may take and still plainly belong to its object. */
import type { RichText } from "../quantity/notation.js";
import type { Point } from "../structure/model.js";
import { letter } from "./lettering.js";
import { alongPath, type Sheet, type Spot } from "./sheet.js";
import { across, angleOf, DEGREE, dot, heading, RIGHT, reversed, step, unit } from "./vector.js";

/** The order in which labels choose: those with the fewest good places go first. */
export const RANK = { value: 0, joint: 1, load: 2, member: 3, note: 4 } as const;

const TURNS = [0, 22.5, -22.5, 45, -45, 67.5, -67.5, 90, -90, 112.5, -112.5, 135, -135, 157.5, -157.5, 180];

/** Rings round a point, nearest to the `preferred` direction first and at most `spread` degrees from it. */
export function around(at: Point, preferred: Point, gaps: readonly number[], spread = 180): Spot[] {
  const start = angleOf(preferred);
  const spots: Spot[] = [];
  for (const turn of TURNS) {
    if (Math.abs(turn) > spread) break;
    const towards = heading(start + turn * DEGREE);
    for (const gap of gaps) {
      const cost = Math.abs(turn) / 45 + (turn % 45 === 0 ? 0 : 0.8) + 0.7 * (gap - (gaps[0] ?? 0));
      spots.push({ at, towards, gap, onLine: false, cost });
    }
  }
  return spots;
}

/**
 * The same rings all the way round, cheapest first and made only as they are tried, since most labels take
 * their first spot. `allows` may rule some out.
 */
export function lazyRings(
  gaps: readonly number[],
): (at: Point, preferred: Point, allows: (spot: Spot) => boolean) => Iterable<Spot> {
  const pattern = around([0, 0], RIGHT, gaps).sort((a, b) => a.cost - b.cost);
  function* spots(at: Point, preferred: Point, allows: (spot: Spot) => boolean): Generator<Spot> {
    for (const { towards, gap, cost } of pattern) {
      const spot = { at, towards: step([0, 0], preferred, towards[0], towards[1]), gap, onLine: false, cost };
      if (allows(spot)) yield spot;
    }
  }
  return (at, preferred, allows) => ({
    [Symbol.iterator]: () => spots(at, heading(angleOf(preferred)), allows),
  });
}

const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86];

/** Beside a line and near its middle. The side away from `preferred` costs `otherSide` more. */
export function beside(path: readonly Point[], preferred: Point, otherSide = 1.5, gap = 3): Spot[] {
  const spots: Spot[] = [];
  const hand = dot(across(alongPath(path, 0.5).run), preferred) >= 0 ? 1 : -1;
  for (const share of SHARES) {
    const { at, run } = alongPath(path, share);
    const normal = hand > 0 ? across(unit(run)) : reversed(across(unit(run)));
    const cost = 12 * Math.abs(share - 0.5);
    spots.push({ at, towards: normal, gap, onLine: true, cost });
    if (otherSide < Infinity)
      spots.push({ at, towards: reversed(normal), gap, onLine: true, cost: cost + otherSide });
  }
  return spots;
}

export function dearer(spots: readonly Spot[], extra: number): Spot[] {
  return spots.map(({ at, towards, gap, onLine, cost }) => ({
    at,
    towards,
    gap,
    onLine,
    cost: cost + extra,
  }));
}

export interface LabelOptions {
  readonly rank: number;
  /** Where a leader may point; the first spot's own point by default. */
  readonly anchors?: readonly Point[];
  readonly owner?: string;
  readonly size?: number;
}

/** Asks for a label. It is given its place when the sheet is settled. Spots that are not in an array must be in order. */
export function label(
  sheet: Sheet,
  lines: readonly RichText[],
  spots: Spot[] | Iterable<Spot>,
  options: LabelOptions,
): void {
  if (lines.length === 0) return;
  if (Array.isArray(spots)) spots.sort((a, b) => a.cost - b.cost);
  const { rank, owner, size } = options;
  const [first] = options.anchors ? [] : spots;
  sheet.waiting.push({
    text: letter(lines, size),
    spots,
    anchors: options.anchors ?? (first ? [first.at] : []),
    rank,
    owner,
  });
}
