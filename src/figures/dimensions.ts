/** Dimension chains that fix every joint and load, drawn outside everything else. */
import { axisOf, extentOf, named, pointAt } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import { passesNear } from "./bounds.js";
import { type Givens, isTyped, numberAt, type Reader, sizeOf } from "./givens.js";
import { axisIn, bearing, onPage, type Plan } from "./plan.js";
import { line, paint, pen, reserve, type Sheet, straight } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { across, between, DOWN, dot, LEFT, minus, RIGHT, step, UP, unit } from "./vector.js";
import { WITNESS, witness } from "./witness.js";

const CHAIN = pen("dimension", 0.45);
const TICK = pen("dimension", 0.9);

/** A point that the chains must fix. */
interface Mark {
  readonly read: (model: Model) => Point;
  readonly at: Point;
}

/** A place along a member where a load acts, starts or stops. */
interface LoadPlace {
  readonly member: string;
  readonly read: Reader;
}

export function loadPlaces(model: Model): LoadPlace[] {
  return model.loads.flatMap((load, index) => {
    if ("node" in load) return [];
    const { length } = axisOf(model, named(model.members, load.member));
    const paths =
      "at" in load
        ? [["at"]]
        : "over" in load && load.over
          ? [
              ["over", 0],
              ["over", 1],
            ]
          : [];
    return paths
      .map((path) => ({ member: load.member, read: numberAt("loads", index, ...path) }))
      .filter(({ read }) => read(model) > 1e-9 * length && read(model) < (1 - 1e-9) * length);
  });
}

/** The chain that fixes a load: 0 for x and 1 for y. Neither does if it is better measured along its member. */
function chainFor(model: Model, { member, read }: LoadPlace): 0 | 1 | undefined {
  const axis = axisOf(model, named(model.members, member));
  if (axis.curvature !== 0) return undefined;
  const offset = minus(pointAt(axis, read(model)), axis.start);
  const [run, rise] = [Math.abs(offset[0]), Math.abs(offset[1])];
  if (Math.min(run, rise) < 1e-9 * axis.length) return run > rise ? 0 : 1;
  const along = run > 0.4 * rise ? 0 : 1;
  return isTyped(offset[along], 4) ? along : undefined;
}

/** The marks in order along an axis, grouped where they share a coordinate. */
function levelsOf(model: Model, along: 0 | 1): (readonly [Mark, ...Mark[]])[] {
  const readers = [
    ...Object.keys(model.nodes).map((node) => (each: Model) => named(each.nodes, node)),
    ...loadPlaces(model)
      .filter((place) => chainFor(model, place) === along)
      .map(
        ({ member, read }) =>
          (each: Model) =>
            pointAt(axisOf(each, named(each.members, member)), read(each)),
      ),
  ];
  const marks = readers.map((read) => ({ read, at: read(model) })).sort((a, b) => a.at[along] - b.at[along]);
  const tolerance = 1e-9 * extentOf(model);
  const levels: [Mark, ...Mark[]][] = [];
  for (const mark of marks) {
    const last = levels.at(-1);
    if (last && mark.at[along] - last[0].at[along] < tolerance) last.push(mark);
    else levels.push([mark]);
  }
  return levels;
}

/** One chain through points on the page. `span` reads the distance from each point to the next. */
function drawChain(
  plan: Plan,
  givens: Givens,
  ticks: readonly Point[],
  spans: readonly Reader[],
  side: Point,
): void {
  const { sheet } = plan;
  const [first, last] = [ticks[0], ticks.at(-1)];
  if (!first || !last) return;
  const along = unit(minus(last, first));
  line(sheet, CHAIN, [step(first, along, -3), step(last, along, 3)]);
  const slant = plan.model.kind === "grillage" ? UP : unit(step(along, across(along), -1));
  const strokes = ticks.map((tick) => [step(tick, slant, -2.6), step(tick, slant, 2.6)]);
  paint(sheet, TICK, strokes.flatMap(straight));
  for (const stroke of strokes) reserve(sheet, TICK, stroke);
  spans.forEach((span, index) => {
    const [from = first, to = last] = [ticks[index], ticks[index + 1]];
    const middle = between(from, to, 0.5);
    const spots = [
      ...beside([between(from, to, 0.3), between(from, to, 0.7)], side, 3, 2.4),
      ...dearer(around(middle, side, [4.8], 0), 2),
      ...dearer(around(middle, [-side[0], -side[1]], [4.8], 0), 4),
    ];
    label(sheet, [sizeOf(givens, span, "length")], spots, { rank: RANK.value, anchors: [middle] });
  });
}

function spansOf(levels: readonly (readonly [Mark, ...Mark[]])[], along: 0 | 1): Reader[] {
  return levels.slice(1).map(([to], index) => {
    const from = levels[index]?.[0] ?? to;
    return (model) => to.read(model)[along] - from.read(model)[along];
  });
}

/** The point of a level that lies furthest towards a side. */
function outermost(plan: Plan, level: readonly Mark[], side: Point): Point {
  return level.map(({ at }) => onPage(plan, at)).reduce((a, b) => (dot(b, side) > dot(a, side) ? b : a));
}

/** A structure that is one arc is fixed by its radius and angle. */
export function isLoneArc(model: Model): boolean {
  const members = Object.values(model.members);
  return members.length === 1 && members.every((member) => member.arc !== undefined);
}

export function hasHeights(model: Model): boolean {
  return !isLoneArc(model) && levelsOf(model, 1).length > 1;
}

/** The side from which the lines to the joints are shortest, counting what stands in their way. */
function nearerSide(
  plan: Plan,
  levels: readonly (readonly Mark[])[],
  [usual, other]: readonly [Point, Point],
): Point {
  const { left, right, top, bottom } = plan.sheet.bounds;
  const gaps = (side: Point): number => {
    const edge = dot([side[0] > 0 ? right : left, side[1] > 0 ? bottom : top], side);
    return levels.reduce((total, level) => total + edge - dot(outermost(plan, level, side), side), 0);
  };
  return gaps(other) + (usual === DOWN ? 38 * levels.length : 0) < gaps(usual) ? other : usual;
}

function drawPlaneChains(plan: Plan, givens: Givens): void {
  const { left, right, top, bottom } = plan.sheet.bounds;
  const chains = ([0, 1] as const)
    .map((along) => ({ along, levels: levelsOf(plan.model, along) }))
    .filter(({ levels }) => levels.length > 1)
    .map((chain) => ({
      side: nearerSide(plan, chain.levels, chain.along === 0 ? [DOWN, UP] : [RIGHT, LEFT]),
      ...chain,
    }));
  for (const { along, levels, side } of chains) {
    const targets = levels.map((level) => outermost(plan, level, side));
    const ticks = targets.map(
      ([x, y]): Point =>
        along === 0
          ? [x, side === DOWN ? bottom + 15 : top - 9]
          : [side === RIGHT ? right + 12 : left - 12, y],
    );
    for (const [index, tick] of ticks.entries()) witness(plan.sheet, tick, targets[index] ?? tick);
    drawChain(plan, givens, ticks, spansOf(levels, along), along === 0 ? UP : side);
  }
}

/** In a grillage the chains lie in its plane, in front of it and to its right. */
function drawGrillageChains(plan: Plan, givens: Givens): void {
  const points = Object.values(plan.model.nodes);
  for (const along of [0, 1] as const) {
    const levels = levelsOf(plan.model, along);
    if (levels.length < 2) continue;
    const side = bearing(plan, along === 0 ? [0, -1] : [1, 0]);
    const edge = along === 0 ? Math.min(...points.map(([, y]) => y)) : Math.max(...points.map(([x]) => x));
    const feet = levels.map(([{ at }]) => onPage(plan, along === 0 ? [at[0], edge] : [edge, at[1]]));
    const ticksAt = (offset: number): Point[] => feet.map((foot) => step(foot, side, offset));
    const ticks = ticksAt(
      [30, 40, 50, 62, 76, 92].find((offset) => isOpen(plan.sheet, ticksAt(offset))) ?? 120,
    );
    levels.forEach((level, index) => {
      const target = outermost(plan, level, side);
      witness(plan.sheet, ticks[index] ?? target, target);
    });
    drawChain(plan, givens, ticks, spansOf(levels, along), DOWN);
  }
}

/** Whether a chain through these points would clear the labels and symbols. */
function isOpen(sheet: Sheet, ticks: readonly Point[]): boolean {
  const [first, last] = [ticks[0], ticks.at(-1)];
  if (!first || !last) return true;
  const symbols = sheet.obstacles.filter(({ role }) => role === "support" || role === "arrow");
  const boxes = [...sheet.placed.map(({ box }) => box), ...symbols.map(({ bounds }) => bounds)];
  return !boxes.some((box) => passesNear(box, first, last, 4.5));
}

export function drawDimensions(plan: Plan, givens: Givens): void {
  if (plan.model.kind === "grillage") drawGrillageChains(plan, givens);
  else if (!isLoneArc(plan.model)) drawPlaneChains(plan, givens);
}

/** Loads on a sloping member that the main chains cannot fix in round numbers get a chain along it. */
export function drawSlopingChains(plan: Plan, givens: Givens): void {
  const { model, sheet } = plan;
  const places = loadPlaces(model).filter((place) => chainFor(model, place) === undefined);
  for (const member of new Set(places.map((place) => place.member))) {
    const axis = axisIn(plan, member);
    if (axis.curvature !== 0) continue;
    const reads = [() => 0, ...places.filter((place) => place.member === member).map(({ read }) => read)]
      .sort((a, b) => a(model) - b(model))
      .filter((read, index, all) => read(model) !== all[index - 1]?.(model));
    const normal = across(bearing(plan, minus(axis.end, axis.start)));
    const side: Point = normal[1] > 0 ? normal : [-normal[0], -normal[1]];
    const feet = reads.map((read) => onPage(plan, pointAt(axis, read(model))));
    for (const foot of feet) line(sheet, WITNESS, [step(foot, side, 4), step(foot, side, 25)]);
    const spans = reads.slice(1).map(
      (read, index): Reader =>
        (each) =>
          read(each) - (reads[index]?.(each) ?? 0),
    );
    drawChain(
      plan,
      givens,
      feet.map((foot) => step(foot, side, 22)),
      spans,
      side,
    );
  }
}
