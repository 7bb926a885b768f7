import type { Member, Model, Point } from "./model.js";

/** A member's centre line. Distance s runs along it from the `from` end. */
export interface Axis {
  readonly start: Point;
  readonly end: Point;
  readonly length: number;
  /** The direction of travel at the start, anticlockwise from x, in radians. */
  readonly heading: number;
  /** The turn per unit length, positive anticlockwise: ±1/R on an arc and 0 on a straight member. */
  readonly curvature: number;
}

/** Looks up a name that validation has already vouched for. */
export function named<T>(table: Readonly<Record<string, T>>, name: string): T {
  const found = table[name];
  if (found === undefined) throw new Error(`"${name}" is missing from a validated model.`);
  return found;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function axisOf(model: Model, member: Member): Axis {
  const start = named(model.nodes, member.from);
  const end = named(model.nodes, member.to);
  const chord = distance(start, end);
  const bearing = Math.atan2(end[1] - start[1], end[0] - start[0]);
  if (member.arc === undefined) return { start, end, length: chord, heading: bearing, curvature: 0 };

  const { centre, sweep } = member.arc;
  const hand = sweep === "anticlockwise" ? 1 : -1;
  const angleOf = (point: Point): number => Math.atan2(point[1] - centre[1], point[0] - centre[0]);
  const turn = (hand * (angleOf(end) - angleOf(start)) + 4 * Math.PI) % (2 * Math.PI);
  // The radius comes from the chord, so the arc meets both nodes even if the centre was typed rounded.
  const radius = chord / (2 * Math.sin(turn / 2));
  return {
    start,
    end,
    length: radius * turn,
    heading: bearing - (hand * turn) / 2,
    curvature: hand / radius,
  };
}

export function tangentAt(axis: Axis, s: number): Point {
  if (axis.curvature === 0) {
    return [(axis.end[0] - axis.start[0]) / axis.length, (axis.end[1] - axis.start[1]) / axis.length];
  }
  const heading = axis.heading + axis.curvature * s;
  return [Math.cos(heading), Math.sin(heading)];
}

/** The unit normal to the left of the direction of travel. */
export function normalAt(axis: Axis, s: number): Point {
  const [tx, ty] = tangentAt(axis, s);
  return [-ty, tx];
}

export function pointAt(axis: Axis, s: number): Point {
  const chord = axis.curvature === 0 ? s : (2 * Math.sin((axis.curvature * s) / 2)) / axis.curvature;
  const [tx, ty] = tangentAt(axis, s / 2);
  return [axis.start[0] + chord * tx, axis.start[1] + chord * ty];
}

/** The larger side of the box round the nodes: the length against which others are large or small. */
export function extentOf(model: Model): number {
  const points = Object.values(model.nodes);
  const span = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);
  return Math.max(span(points.map(([x]) => x)), span(points.map(([, y]) => y)));
}

export function isTruss(model: Model): boolean {
  return Object.values(model.members).every((member) => member.EI === undefined);
}

/** A plane structure whose members all bend and lie on one horizontal line. */
export function isStraightBeam(model: Model): boolean {
  const levels = Object.values(model.nodes).map(([, y]) => y);
  return (
    model.kind !== "grillage" &&
    Math.max(...levels) - Math.min(...levels) <= 1e-12 * extentOf(model) &&
    Object.values(model.members).every((member) => member.EI !== undefined && member.arc === undefined)
  );
}

export function carriesMoment(member: Member, node: string): boolean {
  return member.EI !== undefined && !member.hinges?.includes(node);
}

export function membersAt(model: Model, node: string): readonly (readonly [string, Member])[] {
  return Object.entries(model.members).filter(([, member]) => member.from === node || member.to === node);
}

/** A joint has a rotation of its own unless only pins meet there and no support holds it. */
export function hasRotation(model: Model, node: string): boolean {
  const support = model.supports[node];
  if (support?.fix?.includes("rz") || support?.spring?.rz !== undefined) return true;
  return membersAt(model, node).some(([, member]) => carriesMoment(member, node));
}
