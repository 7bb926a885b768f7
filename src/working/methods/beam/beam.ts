/** A straight beam as the hand methods see it: spans of one section, between the joints that matter. */

import { supportAxis } from "../../../analysis/mechanism.js";
import { InputError } from "../../../input/error.js";
import { isStraightBeam, named } from "../../../structure/geometry.js";
import {
  endsOf,
  type Forces,
  type Member,
  type Model,
  restrains,
  type Support,
  tagged,
} from "../../../structure/model.js";
import { given } from "../../expression.js";
import { between } from "../sheet.js";
import { type BeamLoad, type Concentrated, loadsBetween, rateOf, type Side, type Spread } from "./loading.js";

export type Restraint = { readonly spring: number } | { readonly move: number };

/** A member's end at a joint. */
export interface End {
  readonly member: string;
  readonly hinged: boolean;
  /** How far the joint stands turned from the member when unstressed. */
  readonly skew: number;
  /** Applied on the member's side of a hinge. It is among the joint's loads too. */
  readonly couple: number;
}

export interface Joint {
  readonly node: string;
  readonly x: number;
  readonly left: End | undefined;
  readonly right: End | undefined;
  readonly vertical: Restraint | undefined;
  readonly turning: Restraint | undefined;
  readonly loads: readonly Concentrated[];
}

export interface Span {
  readonly left: Joint;
  readonly right: Joint;
  readonly length: number;
  /** Its EI over the beam's least. */
  readonly ratio: number;
  /** The beam's least EI over its GAv, or 0. */
  readonly shearing: number;
  /** Those strictly between its joints. */
  readonly loads: readonly BeamLoad[];
}

export interface Beam {
  readonly model: Model;
  /** The model's x at the left end. */
  readonly origin: number;
  readonly length: number;
  /** The least of the members'. Rotations and deflections are worked as multiples of its reciprocal. */
  readonly EI: number;
  readonly nodes: readonly Joint[];
  /** The ends, supports, hinges and changes of section. */
  readonly joints: readonly Joint[];
  readonly spans: readonly Span[];
  readonly loads: readonly BeamLoad[];
  /** Every node and every start or end of a load, from left to right. */
  readonly marks: readonly number[];
}

export const SIDES = ["left", "right"] as const;

export const rigidSides = (joint: Joint): readonly Side[] =>
  SIDES.filter((side) => joint[side]?.hinged === false);

export const spanName = ({ left, right }: Span): string => pairName(left.node, right.node);

export const pairName = (a: string, b: string): string => (a.length + b.length > 2 ? `${a}–${b}` : a + b);

/** At either end of the beam there is only one span, whichever side is meant. */
export function spanAt({ spans }: Beam, x: number, side: Side): Span {
  const span = spans.find(({ right }) => (side === "left" ? x <= right.x : x < right.x)) ?? spans.at(-1);
  if (span === undefined) throw new Error("A beam has no span.");
  return span;
}

/** The joints and the edges of the loads, from left to right. Between two of them every diagram is one polynomial. */
export function breaksOf({ joints, loads }: Beam): readonly number[] {
  const edges = loads.flatMap((load) => (load.kind === "spread" ? [load.from, load.to] : [load.x]));
  return [...new Set([...joints.map(({ x }) => x), ...edges])].sort((a, b) => a - b);
}

/** The mark that x differs from only by rounding error, or else x. */
export function snapped(marks: readonly number[], x: number): number {
  return marks.find((mark) => Math.abs(mark - x) <= 1e-9 * Math.max(...marks)) ?? x;
}

/** Whether no point of the beam can move along it, so that a sloping roller cannot ride up its slope. */
function isAnchored({ members, supports, loads }: Model): boolean {
  const all = Object.values(supports);
  return (
    Object.values(members).every(({ EA }) => EA === undefined) &&
    !loads.some((load) => "temperature" in load || "lackOfFit" in load) &&
    all.some(({ fix, angle, move }) => fix?.includes("x") && !angle && !move?.x)
  );
}

function verticalRestraint(model: Model, node: string, support: Support): Restraint | undefined {
  const held = (["x", "y"] as const).filter((direction) => restrains(support, direction));
  const rises = (direction: "x" | "y"): number => supportAxis(support, direction)[1];
  const [own, other] = held.filter((direction) => rises(direction) !== 0);
  if (own === undefined) return undefined;
  const spring = support.spring?.[own];
  const move = (direction: "x" | "y"): number => support.move?.[direction] ?? 0;
  if (other === undefined && (Math.abs(rises(own)) === 1 || isAnchored(model))) {
    return spring === undefined ? { move: move(own) / rises(own) } : { spring: spring * rises(own) ** 2 };
  }
  if (other !== undefined && spring === undefined && support.spring?.[other] === undefined) {
    return { move: move("x") * rises("x") + move("y") * rises("y") };
  }
  throw new InputError(
    `the inclined support at ${node} ties the beam’s bending to its movement along its axis, which the beam ` +
      "methods leave out. Use the method virtual-work.",
  );
}

function turningRestraint(support: Support | undefined): Restraint | undefined {
  if (!restrains(support, "rz")) return undefined;
  const spring = support?.spring?.rz;
  return spring === undefined ? { move: support?.move?.rz ?? 0 } : { spring };
}

/** Joins loads that carry straight on across a node, as a reader of the figure would. */
function joinedUp(spreads: readonly Spread[]): readonly Spread[] {
  const whole: Spread[] = [];
  for (const load of spreads.toSorted((a, b) => a.from - b.from)) {
    const index = whole.findIndex(
      (each) =>
        each.to === load.from &&
        between(each.last, load.first) === 0 &&
        between(rateOf(each), rateOf(load)) === 0,
    );
    const before = whole[index];
    if (before) whole[index] = { ...before, to: load.to, last: load.last };
    else whole.push(load);
  }
  return whole;
}

/** Adds the positions of the loads to `marks`. */
function loadsOf(model: Model, xOf: (node: string) => number, marks: number[]): readonly BeamLoad[] {
  const place = (name: string, s: number): number => {
    const { from, to } = named(model.members, name);
    const x = snapped(marks, between(-xOf(from), Math.sign(xOf(to) - xOf(from)) * s));
    if (!marks.includes(x)) marks.push(x);
    return x;
  };
  const at = (x: number, { fy, mz }: Forces): Concentrated[] => [
    ...(fy ? [{ kind: "force", x, size: given(fy) } as const] : []),
    ...(mz ? [{ kind: "couple", x, size: given(mz) } as const] : []),
  ];
  const loads = model.loads.map(tagged).flatMap((load): BeamLoad[] => {
    if (load.kind === "node") return at(xOf(load.node), load);
    if (load.kind === "point") return at(place(load.member, load.at), load);
    if (load.kind !== "distributed") return [];
    const member = named(model.members, load.member);
    const run = xOf(member.to) - xOf(member.from);
    const [a = 0, b = 0] = (load.over ?? [0, Math.abs(run)]).map((s) => place(load.member, s));
    const [p = 0, q = 0] = ([0, 1] as const).map(
      (end) => endsOf(load.wy)[end] + Math.sign(run) * endsOf(load.wn)[end],
    );
    if (p === 0 && q === 0) return [];
    return [
      a < b
        ? { kind: "spread", from: a, to: b, first: p, last: q }
        : { kind: "spread", from: b, to: a, first: q, last: p },
    ];
  });
  const start = (load: BeamLoad): number => (load.kind === "spread" ? load.from : load.x);
  const spreads = joinedUp(loads.filter((load) => load.kind === "spread"));
  return [...loads.filter((load) => load.kind !== "spread"), ...spreads].sort((a, b) => start(a) - start(b));
}

function endOf(model: Model, name: string, node: string): End {
  const member = named(model.members, name);
  const length = Math.abs(named(model.nodes, member.to)[0] - named(model.nodes, member.from)[0]);
  const hinged = member.hinges?.includes(node) ?? false;
  let [skew, couple] = [0, 0];
  for (const load of model.loads) {
    if (!("member" in load) || load.member !== name) continue;
    if ("outOfSquare" in load && load.end === node && !hinged) skew += load.outOfSquare;
    const isHere = "at" in load && Math.abs(load.at - (node === member.from ? 0 : length)) <= 1e-9 * length;
    if (isHere && hinged) couple += load.mz ?? 0;
  }
  return { member: name, hinged, skew, couple };
}

export function beamOf(model: Model): Beam {
  const order = Object.entries(model.nodes).sort(([, a], [, b]) => a[0] - b[0]);
  const members = Object.entries(model.members);
  const chain = order
    .slice(1)
    .map(
      ([node], i) =>
        members.find(
          ([, { from, to }]) => [from, to].includes(node) && [from, to].includes(order[i]?.[0] ?? ""),
        )?.[0],
    );
  if (!isStraightBeam(model) || chain.includes(undefined) || members.length !== chain.length) {
    throw new InputError(
      "the stiffness, moment-area and Macaulay workings, and that of a peak, are written only for one straight, " +
        "level beam. Use the method virtual-work.",
    );
  }
  const origin = order[0]?.[1][0] ?? 0;
  const xOf = (node: string): number => between(origin, named(model.nodes, node)[0]);
  const marks = order.map(([node]) => xOf(node));
  const loads = loadsOf(model, xOf, marks);
  const supports = new Map(Object.entries(model.supports));
  const nodes = order.map(([node], i): Joint => {
    const [before, after, support, x] = [chain[i - 1], chain[i], supports.get(node), xOf(node)];
    return {
      node,
      x,
      left: before === undefined ? undefined : endOf(model, before, node),
      right: after === undefined ? undefined : endOf(model, after, node),
      vertical: support && verticalRestraint(model, node, support),
      turning: turningRestraint(support),
      loads: loads.filter((load) => load.kind !== "spread").filter((load) => load.x === x),
    };
  });

  const sectionOf = (end: End | undefined): Partial<Member> => (end ? named(model.members, end.member) : {});
  const joints = nodes.filter(({ left, right, vertical, turning }) => {
    const [a, b] = [sectionOf(left), sectionOf(right)];
    return (
      vertical ||
      turning ||
      a.EI !== b.EI ||
      a.GAv !== b.GAv ||
      [left, right].some((end) => end?.hinged || end?.skew)
    );
  });
  const EI = Math.min(...members.map(([, member]) => member.EI ?? Infinity));
  const spans = joints.flatMap((left, i): Span[] => {
    const right = joints[i + 1];
    const { EI: own = EI, GAv = Infinity } = sectionOf(left.right);
    if (right === undefined) return [];
    return [
      {
        left,
        right,
        length: between(left.x, right.x),
        ratio: own / EI,
        shearing: EI / GAv,
        loads: loadsBetween(loads, left.x, right.x),
      },
    ];
  });
  return {
    model,
    origin,
    length: Math.max(...marks),
    EI,
    nodes,
    joints,
    spans,
    loads,
    marks: marks.sort((a, b) => a - b),
  };
}
