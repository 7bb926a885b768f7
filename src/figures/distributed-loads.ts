/** Distributed loads: a row of arrows in the load's true direction, their tails joined by its outline. */
import type { RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { normalAt } from "../structure/geometry.js";
import type { Point } from "../structure/model.js";
import type { Spread } from "./actions.js";
import { headPath, LIGHT } from "./arrows.js";
import { axisIn, bearing, type Plan, pointOn, stations, tangentOn } from "./plan.js";
import type { Segment } from "./scene.js";
import { paint, reserve, smooth, straight } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { across, best, cross, dot, lengthOf, minus, reversed, spaced, step, times, unit } from "./vector.js";

const PITCH = 12;
/** From a member's centre line to the tips of the arrows. */
const STAND_OFF = 1.6;

/** A drawn load: where it stands on the page, at evenly spaced points along it. */
interface Strip {
  readonly spread: Spread;
  readonly feet: readonly Point[];
  readonly tails: readonly Point[];
  readonly side: Point;
}

/** The page direction in which a positive load acts. */
function positiveAt(plan: Plan, { member, component }: Spread, s: number): Point {
  if (component === "wn") return bearing(plan, normalAt(axisIn(plan, member), s));
  return bearing(plan, component === "wx" ? [1, 0, 0] : component === "wy" ? [0, 1, 0] : [0, 0, 1]);
}

const isUniform = ({ values }: Spread): boolean => values[0] === values[1];
const peakOf = ({ values: [first, last] }: Spread): number =>
  Math.abs(last) > Math.abs(first) ? last : first;

/** The sine of the angle between a load and its member, on the page. */
function steepness(plan: Plan, spread: Spread): number {
  const { member, over } = spread;
  if (axisIn(plan, member).curvature !== 0) return 1;
  return Math.abs(cross(tangentOn(plan, member, over[0]), positiveAt(plan, spread, over[0])));
}

const isLengthwise = (plan: Plan, spread: Spread): boolean => steepness(plan, spread) < 0.15;

/** Says what the arrows alone leave open on a sloping or curved member. */
function qualifier(plan: Plan, spread: Spread): RichText[] {
  const { curvature, heading } = axisIn(plan, spread.member);
  if (steepness(plan, spread) < 1e-9) return [["along member"]];
  if (spread.component === "wz" || (curvature === 0 && Math.abs(Math.sin(2 * heading)) < 1e-9)) return [];
  if (spread.component === "wn") return [[curvature === 0 ? "normal to member" : "radial"]];
  return [[curvature === 0 ? "of sloping length" : "of arc length"]];
}

function paintArrows(
  plan: Plan,
  arrows: readonly (readonly [tail: Point, tip: Point])[],
  outline: Segment[],
): void {
  const heads: Segment[] = [];
  for (const [tail, tip] of arrows) {
    const run = minus(tip, tail);
    if (lengthOf(run) < LIGHT.size + 0.5) continue;
    outline.push(...straight([tail, step(tip, unit(run), -2)]));
    heads.push(...headPath(tip, unit(run), LIGHT.size));
  }
  paint(plan.sheet, LIGHT.shaft, outline);
  paint(plan.sheet, LIGHT.head, heads);
}

function intensityAt({ over: [from, to], values: [first, last] }: Spread, s: number): number {
  return first + ((last - first) * (s - from)) / (to - from);
}

/** A load along its member is a file of arrows beside it. */
function drawLengthwise(plan: Plan, spread: Spread): Strip {
  const { member, over } = spread;
  const along = positiveAt(plan, spread, over[0]);
  const outwards = step(minus(pointOn(plan, member, over[0]), plan.centre), [-1, -1], 0.01);
  const depthOn = (way: Point): number =>
    Math.max(
      0,
      ...plan.bands
        .filter((band) => band.member === member && dot(band.side(over[0]), way) > 0)
        .map(({ depth }) => depth),
    );
  const side = best(
    [across(along), reversed(across(along))],
    (way) => Math.sign(dot(way, outwards)) - depthOn(way),
  );
  const offset = depthOn(side) + 5;
  const count = Math.max(1, Math.round(((over[1] - over[0]) * plan.scale) / 17));
  const margin = (over[1] - over[0]) / (2 * count);
  const arrows = spaced(over[0] + margin, over[1] - margin, count - 1).map((s) => {
    const middle = step(pointOn(plan, member, s), side, offset);
    const half = 6 * Math.sign(intensityAt(spread, s));
    return [step(middle, along, -half), step(middle, along, half)] as const;
  });
  paintArrows(plan, arrows, []);
  const feet = over.map((s) => step(pointOn(plan, member, s), side, offset - 2));
  return { spread, feet, tails: feet.map((foot) => step(foot, side, 4)), side };
}

function drawAcross(plan: Plan, spread: Spread, depth: number): Strip {
  const { member, over } = spread;
  const peak = peakOf(spread);
  const side = (s: number): Point => times(positiveAt(plan, spread, s), -Math.sign(peak));
  const middle = (over[0] + over[1]) / 2;
  const beneath = plan.bands.filter(
    (band) =>
      band.member === member &&
      Math.min(band.over[1], over[1]) - Math.max(band.over[0], over[0]) > 1e-9 &&
      dot(band.side(middle), side(middle)) > 0.3,
  );
  // A second load on the same stretch stands above the first, with room between for its label.
  const base = Math.max(STAND_OFF, ...beneath.map((band) => band.depth + 18));
  const rise = (s: number): number => (depth * intensityAt(spread, s)) / peak;
  const foot = (s: number): Point => step(pointOn(plan, member, s), side(s), base);
  const tail = (s: number): Point => step(foot(s), side(s), rise(s));
  const places = stations(axisIn(plan, member), over[0], over[1]);
  const [feet, tails] = [places.map(foot), places.map(tail)];
  const count = Math.max(2, Math.round(((over[1] - over[0]) * plan.scale) / PITCH));
  const arrows = spaced(over[0], over[1], count).map((s) => [tail(s), foot(s)] as const);
  paintArrows(plan, arrows, [...smooth(tails), ...(beneath.length > 0 ? smooth(feet) : [])]);
  plan.bands.push({ member, over, side, depth: base + depth });
  return { spread, feet, tails, side: side(middle) };
}

/** Whether one uniform load carries straight on from another, so that one label serves both. */
function continues(a: Strip, b: Strip): boolean {
  const ends = ({ tails }: Strip): Point[] => [...tails.slice(0, 1), ...tails.slice(-1)];
  const run = ({ tails }: Strip): Point => unit(tails.reduce((first, last) => minus(last, first)));
  return (
    [a, b].every(({ spread, tails }) => isUniform(spread) && tails.length === 2) &&
    plainText(a.spread.texts[0]) === plainText(b.spread.texts[0]) &&
    dot(a.side, b.side) > 0.999 &&
    Math.abs(cross(run(a), run(b))) < 1e-6 &&
    ends(a).some((end) => ends(b).some((other) => lengthOf(minus(end, other)) < 1e-6))
  );
}

function labelUniform(plan: Plan, strips: readonly [Strip, ...Strip[]]): void {
  const [{ spread, side, tails }] = strips;
  const inOrder = strips.flatMap((strip) => strip.tails).sort((a, b) => dot(minus(a, b), across(side)));
  const top = strips.length === 1 ? tails : [...inOrder.slice(0, 1), ...inOrder.slice(-1)];
  const feet = strips[0].feet;
  const facing = minus(top[top.length >> 1] ?? side, feet[feet.length >> 1] ?? side);
  const spots = beside(top, strips.length === 1 ? facing : side, Infinity, 2.8);
  label(plan.sheet, [spread.texts[0], ...qualifier(plan, spread)], spots, { rank: RANK.load });
}

function labelVarying(plan: Plan, { spread, tails, feet }: Strip, written: Set<string>): void {
  for (const end of [0, 1] as const) {
    const [tail, foot] = [tails.at(-end), feet.at(-end)];
    if (spread.values[end] === 0 || !tail || !foot) continue;
    // Two loads that meet at one intensity share its label.
    const key = `${tail.map((each) => Math.round(each * 10) + 0)} ${plainText(spread.texts[end])}`;
    if (written.has(key)) continue;
    written.add(key);
    const out = unit(minus(tail, foot));
    const spots = [...around(tail, out, [3, 6], 70), ...dearer(around(tail, out, [4, 9], 115), 2)];
    const extra = spread.values[end] === peakOf(spread) ? qualifier(plan, spread) : [];
    label(plan.sheet, [spread.texts[end], ...extra], spots, { rank: RANK.load });
  }
}

export function drawSpreads(plan: Plan, spreads: readonly Spread[]): void {
  const heaviest = Math.max(...spreads.map((spread) => Math.abs(peakOf(spread))));
  const runs: [Strip, ...Strip[]][] = [];
  const written = new Set<string>();
  // Loads along a member come last, to take the side that the others leave free.
  const inOrder = spreads.toSorted((a, b) => Number(isLengthwise(plan, a)) - Number(isLengthwise(plan, b)));
  for (const spread of inOrder) {
    const weight = Math.abs(peakOf(spread)) / heaviest;
    const depth =
      (isUniform(spread) ? 8 + 8 * weight : 14 + 10 * weight) / Math.max(0.7, steepness(plan, spread));
    const strip = isLengthwise(plan, spread) ? drawLengthwise(plan, spread) : drawAcross(plan, spread, depth);
    reserve(
      plan.sheet,
      { ...LIGHT.shaft, stroke: { tone: "ink", width: 1.6 } },
      [...strip.feet, ...strip.tails.toReversed()],
      Infinity,
    );
    const run = runs.find((strips) => strips.some((other) => continues(other, strip)));
    if (!isUniform(spread)) labelVarying(plan, strip, written);
    else if (run) run.push(strip);
    else runs.push([strip]);
  }
  for (const run of runs) labelUniform(plan, run);
}
