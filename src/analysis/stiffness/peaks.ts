/** A straight beam's largest moment and deflection, marched along each member from its end values. */
import { named } from "../../structure/geometry.js";
import { endsOf, type Member, type Model, type Results } from "../../structure/model.js";
import { AT_END } from "./element.js";
import { solveByStiffness } from "./solve.js";

/** The value and successive derivatives of a polynomial at the start of a stretch. */
type Series = readonly number[];

/** Up is positive, and so is sagging. `t` runs to the right from the member's left end. */
interface Stretch {
  readonly t: number;
  readonly length: number;
  readonly moment: Series;
  /** From a member whose left end neither moves nor turns. */
  readonly deflection: Series;
}

interface Sample {
  readonly x: number;
  readonly value: number;
}

function sum(series: Series, t: number): number {
  return series.reduceRight((total, term, n) => term + (total * t) / (n + 1), 0);
}

/** The ends of a stretch and the turning points between them, found by bisection between those of the slope. */
function stationary(series: Series, length: number): readonly number[] {
  if (series.length <= 2) return [0, length];
  const slope = series.slice(1);
  const bounds = stationary(slope, length);
  const turns = bounds.slice(1).flatMap((end, i) => {
    let [low, high] = [bounds[i] ?? 0, end];
    const rising = sum(slope, low) > 0;
    if (rising === sum(slope, high) > 0) return [];
    while (high - low > 1e-14 * length) {
      const middle = (low + high) / 2;
      if (sum(slope, middle) > 0 === rising) low = middle;
      else high = middle;
    }
    return [low];
  });
  return [0, ...turns, length];
}

function stretchesOf(model: Model, name: string, member: Member, results: Results): readonly Stretch[] {
  const run = named(model.nodes, member.to)[0] - named(model.nodes, member.from)[0];
  const [span, hand] = [Math.abs(run), Math.sign(run)];
  const place = (s: number): number => (hand > 0 ? s : span - s);
  const own = model.loads.filter((load) => "member" in load && load.member === name);
  const points = own
    .flatMap((load) => ("at" in load ? [{ t: place(load.at), fy: load.fy ?? 0, mz: load.mz ?? 0 }] : []))
    .filter(({ t }) => t > AT_END * span && t < (1 - AT_END) * span);
  const spreads = own.flatMap((load) => {
    if (!("wy" in load || "wn" in load)) return [];
    const [from, to] = load.over ?? [0, span];
    const [a, b] = [place(from), place(to)];
    const upwards = (end: 0 | 1): number => endsOf(load.wy)[end] + hand * endsOf(load.wn)[end];
    return [{ a, b, w: upwards(0), rate: (upwards(1) - upwards(0)) / (b - a) }];
  });
  const marks = [0, span, ...points.map(({ t }) => t), ...spreads.flatMap(({ a, b }) => [a, b])];
  const cuts = [...new Set(marks)].sort((a, b) => a - b);

  const left = hand > 0 ? member.from : member.to;
  const [EI, GAv] = [member.EI ?? Infinity, member.GAv ?? Infinity];
  let [M, V] = [hand * named(results, `moment.${name}.${left}`), named(results, `shear.${name}.${left}`)];
  let [y, turn] = [0, 0];
  return cuts.slice(1).map((end, i) => {
    const t = cuts[i] ?? 0;
    for (const point of points.filter((each) => each.t === t)) [M, V] = [M - point.mz, V + point.fy];
    const acting = spreads.filter(({ a, b }) => Math.min(a, b) <= t && Math.max(a, b) >= end);
    const w = acting.reduce((total, each) => total + each.w + each.rate * (t - each.a), 0);
    const moment = [M, V, w, acting.reduce((total, { rate }) => total + rate, 0)];
    const turning = [turn, ...moment.map((term) => term / EI)];
    const deflection = [y, ...turning.map((term, n) => term - (moment[n + 1] ?? 0) / GAv)];
    const length = end - t;
    [M, V] = [sum(moment, length), sum(moment.slice(1), length)];
    [y, turn] = [sum(deflection, length), sum(turning, length)];
    return { t, length, moment, deflection };
  });
}

/** The leftmost of the samples whose measure is greatest. */
function greatest(samples: readonly Sample[], measure: (value: number) => number): Sample {
  const most = Math.max(...samples.map(({ value }) => measure(value)));
  const slack = 1e-9 * Math.max(...samples.map(({ value }) => Math.abs(value)));
  return samples.find(({ value }) => measure(value) >= most - slack) ?? { x: 0, value: 0 };
}

/** The `peak.*` results of a straight beam. */
export function peaksByStiffness(model: Model, results: Results = solveByStiffness(model)): Results {
  const xOf = (node: string): number => named(model.nodes, node)[0];
  const members = Object.entries(model.members)
    .map(([name, member]) => {
      const [left, right] =
        xOf(member.from) < xOf(member.to) ? [member.from, member.to] : [member.to, member.from];
      return { left, right, stretches: stretchesOf(model, name, member, results) };
    })
    .sort((a, b) => xOf(a.left) - xOf(b.left));
  const moments: Sample[] = [];
  const deflections: Sample[] = [];
  for (const { left, right, stretches } of members) {
    const sample = (series: Series, { t, length }: Stretch): Sample[] =>
      stationary(series, length).map((at) => ({ x: xOf(left) + t + at, value: sum(series, at) }));
    const [first, last] = [
      named(results, `displacement.${left}.y`),
      named(results, `displacement.${right}.y`),
    ];
    const tip = stretches.reduce((_, { deflection, length }) => sum(deflection, length), 0);
    // The member turns as a whole until its right end meets its joint.
    const tilt = (last - first - tip) / (xOf(right) - xOf(left));
    for (const stretch of stretches) {
      const [y = 0, slope = 0, ...rest] = stretch.deflection;
      moments.push(...sample(stretch.moment, stretch));
      deflections.push(...sample([first + tilt * stretch.t + y, slope + tilt, ...rest], stretch));
    }
  }
  const peaks = {
    moment: greatest(moments, Math.abs),
    sagging: greatest(moments, (value) => value),
    deflection: greatest(deflections, Math.abs),
  };
  return Object.fromEntries(
    Object.entries(peaks).flatMap(([name, { x, value }]) => [
      [`peak.${name}`, value],
      [`peak.${name}.x`, x],
    ]),
  );
}
