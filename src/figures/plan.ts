/** A model set out on the page at one scale, with a record of what has been drawn round each joint. */
import { type Axis, axisOf, named, pointAt, tangentAt } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import type { Site, Vector } from "./actions.js";
import { boundsOf } from "./bounds.js";
import type { Sheet } from "./sheet.js";
import {
  best,
  clearance,
  DEGREE,
  dot,
  heading,
  lengthOf,
  minus,
  reversed,
  spaced,
  times,
  unit,
} from "./vector.js";

/** Something that leaves a point in one direction. A member's reach is Infinity. */
export interface Spoke {
  readonly direction: Point;
  readonly reach: number;
}

/** The room that a distributed load takes beside its member. */
export interface Band {
  readonly member: string;
  readonly over: readonly [number, number];
  /** From the member to the tails of the arrows. */
  readonly side: (s: number) => Point;
  readonly depth: number;
}

export interface Plan {
  readonly sheet: Sheet;
  readonly model: Model;
  /** Points to one unit of the model's length. */
  readonly scale: number;
  readonly axes: ReadonlyMap<string, Axis>;
  /** Each member's centre line on the page, as evenly spaced points. */
  readonly paths: ReadonlyMap<string, readonly Point[]>;
  readonly spokes: Map<string, Spoke[]>;
  readonly bands: Band[];
  readonly centre: Point;
  /** Where the joints have gone, in a figure of the structure displaced. */
  readonly moved?: ReadonlyMap<string, Point>;
}

/** A grillage is seen from above and in front, so that x runs down to the right and y up to the right. */
const GRILLAGE_X = heading(17 * DEGREE);
const GRILLAGE_Y = times(heading(-33 * DEGREE), 0.85);

/** A vector of the model as it appears on the page, at a scale of 1. */
export function projected(model: Model, [x, y, z = 0]: Vector | Point): Point {
  if (model.kind !== "grillage") return [x, -y];
  return [x * GRILLAGE_X[0] + y * GRILLAGE_Y[0], x * GRILLAGE_X[1] + y * GRILLAGE_Y[1] - z];
}

export const onPage = ({ model, scale }: Pick<Plan, "model" | "scale">, point: Point): Point =>
  times(projected(model, point), scale);

export const bearing = ({ model }: Plan, vector: Vector | Point): Point => unit(projected(model, vector));

export const restingAt = (plan: Plan, node: string): Point => onPage(plan, named(plan.model.nodes, node));

export const jointAt = (plan: Plan, node: string): Point => plan.moved?.get(node) ?? restingAt(plan, node);

export const axisIn = ({ axes, model }: Plan, member: string): Axis =>
  axes.get(member) ?? axisOf(model, named(model.members, member));

export const pathOf = ({ paths }: Plan, member: string): readonly Point[] => paths.get(member) ?? [];

export const pointOn = (plan: Plan, member: string, s: number): Point =>
  onPage(plan, pointAt(axisIn(plan, member), s));

export const tangentOn = (plan: Plan, member: string, s: number): Point =>
  bearing(plan, tangentAt(axisIn(plan, member), s));

/** The direction in which a member leaves one of its joints. */
export function leaving(plan: Plan, member: string, node: string): Point {
  if (named(plan.model.members, member).from === node) return tangentOn(plan, member, 0);
  return reversed(tangentOn(plan, member, axisIn(plan, member).length));
}

/** Distances along a stretch of member, close enough together to follow its curve. */
export function stations(axis: Axis, from = 0, to = axis.length, least = 1): number[] {
  return spaced(from, to, Math.max(least, Math.ceil(Math.abs(axis.curvature * (to - from)) / (6 * DEGREE))));
}

export function outlineOf(model: Model): Point[] {
  return Object.values(model.members).flatMap((member) => {
    const axis = axisOf(model, member);
    return stations(axis).map((s) => projected(model, pointAt(axis, s)));
  });
}

export function planOf(sheet: Sheet, model: Model, scale: number): Plan {
  const axes = new Map<string, Axis>();
  const paths = new Map<string, Point[]>();
  for (const [name, member] of Object.entries(model.members)) {
    const axis = axisOf(model, member);
    axes.set(name, axis);
    paths.set(
      name,
      stations(axis).map((s) => onPage({ model, scale }, pointAt(axis, s))),
    );
  }
  const { left, top, right, bottom } = boundsOf([...paths.values()].flat());
  const centre: Point = [(left + right) / 2, (top + bottom) / 2];
  const plan: Plan = { sheet, model, scale, axes, paths, spokes: new Map(), bands: [], centre };
  for (const [name, { from, to }] of Object.entries(model.members)) {
    for (const node of [from, to])
      spokesAt(plan, { node }).push({ direction: leaving(plan, name, node), reach: Infinity });
  }
  return plan;
}

/** A load at the very end of a member stands at the joint. */
export function settledSite(plan: Plan, site: Site): Site {
  if ("node" in site) return site;
  const { from, to } = named(plan.model.members, site.member);
  const share = site.at / axisIn(plan, site.member).length;
  return share < 1e-9 ? { node: from } : share > 1 - 1e-9 ? { node: to } : site;
}

export const siteAt = (plan: Plan, site: Site): Point =>
  "node" in site ? jointAt(plan, site.node) : pointOn(plan, site.member, site.at);

/** The live list of what leaves a site. Whatever is drawn there adds itself. */
export function spokesAt(plan: Plan, site: Site): Spoke[] {
  const key = "node" in site ? site.node : `${site.member}.${site.at}`;
  const known = plan.spokes.get(key);
  if (known) return known;
  const along = "node" in site ? [] : [tangentOn(plan, site.member, site.at)];
  const spokes = [...along, ...along.map(reversed)].map((direction) => ({ direction, reach: Infinity }));
  plan.spokes.set(key, spokes);
  return spokes;
}

export const memberDirections = (spokes: readonly Spoke[]): Point[] =>
  spokes.filter(({ reach }) => reach === Infinity).map(({ direction }) => direction);

/** Upwards first, since that is where a label or a couple is looked for. */
export const COMPASS: readonly [Point, ...Point[]] = [
  heading(-90 * DEGREE),
  ...[-135, -45, 180, 0, 90, 135, 45].map((angle) => heading(angle * DEGREE)),
];

/** The compass direction with most room round a point, leaning to the outside of the structure. */
export function roomiest(plan: Plan, at: Point, spokes: readonly Spoke[]): Point {
  const taken = spokes.map(({ direction }) => direction);
  const outwards = unit(minus(at, plan.centre));
  return best(
    COMPASS,
    (direction) => clearance(direction, taken) + 4 * dot(direction, outwards) - 5 * direction[1],
  );
}

/** The width and height that suit a structure: about `height`, or more if short members need it. */
export function sizeFor(model: Model, height: number, width: number): Point {
  const { left, top, right, bottom } = boundsOf(outlineOf(model));
  const lengths = Object.values(model.members).map(({ from, to }) =>
    lengthOf(projected(model, minus(named(model.nodes, to), named(model.nodes, from)))),
  );
  const legible = (0.38 * height) / Math.min(...lengths);
  return [
    Math.max(width, legible * (right - left)),
    Math.min(1.6 * height, Math.max(height, legible * (bottom - top))),
  ];
}
