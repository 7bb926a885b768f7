/** A straight beam's largest moment and deflection. Sagging and up are positive, however a member is named. */
import { named } from "../structure/geometry.js";
import type { Results } from "../structure/model.js";
import { parseKey } from "../structure/result-key.js";
import { crossings, derive, evaluate } from "./curve.js";
import { deflectionOf } from "./deflection.js";
import type { Analysis } from "./force-method.js";

export type PeakOf = "moment" | "sagging" | "deflection";

/** A value at the end of a piece of the diagram, or at a turning point inside one. */
export interface Ordinate {
  readonly x: number;
  readonly value: number;
  /** Which side of x the value belongs to, should the diagram jump there. */
  readonly side: "left" | "right" | "turning";
}

/** A student cannot be expected to tell apart two peaks that are closer than this. */
const RIVALRY = 0.02;

/** Every place where a peak can stand, from left to right. The diagram is monotonic between neighbours. */
export function ordinatesOf(analysis: Analysis, of: PeakOf): readonly Ordinate[] {
  const { nodes, members } = analysis.model;
  return Object.entries(members)
    .map(([name, { from, to }]) => ({ name, start: named(nodes, from)[0], end: named(nodes, to)[0] }))
    .sort((a, b) => a.start + a.end - b.start - b.end)
    .flatMap(({ name, start, end }) => {
      const hand = Math.sign(end - start);
      const [field, sign] =
        of === "deflection" ? [deflectionOf(analysis, name).y, 1] : [analysis.final.along(name).moment, hand];
      const along = field.flatMap(({ from, to, curve }) =>
        [0, ...crossings(derive(curve), to - from), to - from].map(
          (t): Ordinate => ({
            x: start + hand * (from + t),
            value: sign * evaluate(curve, t) + 0,
            side: t > 0 && t < to - from ? "turning" : (t === 0) === hand > 0 ? "right" : "left",
          }),
        ),
      );
      return hand > 0 ? along : along.reverse();
    });
}

const measureOf = (of: PeakOf, { value }: Ordinate): number => (of === "sagging" ? value : Math.abs(value));

/** The leftmost of the greatest. */
export function peakAmong(ordinates: readonly Ordinate[], of: PeakOf): Ordinate {
  const most = Math.max(...ordinates.map((each) => measureOf(of, each)));
  const slack = 1e-9 * Math.max(...ordinates.map(({ value }) => Math.abs(value)));
  const tied = ordinates.filter((each) => measureOf(of, each) >= most - slack);
  return tied[0] ?? { x: 0, value: 0, side: "right" };
}

export function peaksOf(analysis: Analysis): Results {
  const moments = ordinatesOf(analysis, "moment");
  const peaks = {
    moment: peakAmong(moments, "moment"),
    sagging: peakAmong(moments, "sagging"),
    deflection: peakAmong(ordinatesOf(analysis, "deflection"), "deflection"),
  };
  return Object.fromEntries(
    Object.entries(peaks).flatMap(([of, { x, value }]) => [
      [`peak.${of}`, value],
      [`peak.${of}.x`, x],
    ]),
  );
}

/** Those that are at least as great as their neighbours: the local peaks, and both ends of a level stretch. */
export function summitsAmong(ordinates: readonly Ordinate[], of: PeakOf): readonly Ordinate[] {
  const slack = 1e-9 * Math.max(...ordinates.map(({ value }) => Math.abs(value)));
  const reach = 1e-9 * ((ordinates.at(-1)?.x ?? 0) - (ordinates[0]?.x ?? 0));
  const distinct = ordinates.filter((each, i) => {
    const before = ordinates[i - 1];
    return !before || each.x - before.x > reach || Math.abs(each.value - before.value) > slack;
  });
  return distinct.filter((each, i) => {
    const sign = of === "sagging" || each.value >= 0 ? 1 : -1;
    return [distinct[i - 1], distinct[i + 1]].every(
      (next) => !next || sign * (each.value - next.value) >= -slack,
    );
  });
}

/** Whether a `peak.*` key has one answer: no rival stands elsewhere (for a position) or has the other sign. */
export function isPeakClear(analysis: Analysis, key: string): boolean {
  const asked = parseKey(key);
  if (asked?.kind !== "peak") return true;
  const ordinates = ordinatesOf(analysis, asked.of);
  const peak = peakAmong(ordinates, asked.of);
  const reach = 1e-6 * ((ordinates.at(-1)?.x ?? 0) - (ordinates[0]?.x ?? 0));
  const floor = measureOf(asked.of, peak) - RIVALRY * Math.abs(peak.value);
  const noise = 1e-9 * Math.max(...ordinates.map(({ value }) => Math.abs(value)));
  return summitsAmong(ordinates, asked.of)
    .filter((each) => measureOf(asked.of, each) >= floor - noise)
    .every(({ x, value }) =>
      asked.position ? Math.abs(x - peak.x) <= reach : value * peak.value >= -noise * noise,
    );
}
