/** A mechanism seen as a few rigid parts, and the ways in which one part drives another. */
import { type Mechanism, type Motion, movementAt, type Release } from "../../../analysis/mechanism.js";
import { distance, extentOf, hasRotation, named } from "../../../structure/geometry.js";
import type { Model, Point } from "../../../structure/model.js";

export interface Body {
  readonly motion: Motion;
  readonly members: readonly string[];
  /** The joints that move with it. */
  readonly nodes: readonly string[];
  readonly moves: boolean;
  /** Absent if it does not turn. */
  readonly centre?: Point;
  /** The joint of its own at the centre, if there is one. */
  readonly pivot?: string;
}

/** Two parts move alike at a hinge and where two links between them meet; a slide makes them turn alike. */
export type Connection =
  | { readonly kind: "hinge"; readonly node: string; readonly at: Point }
  | { readonly kind: "links"; readonly links: readonly string[]; readonly at: Point }
  | { readonly kind: "parallel"; readonly links: readonly string[] }
  | { readonly kind: "slide" };

export interface Drive {
  readonly by: Body;
  readonly through: Connection;
}

export interface Linkage {
  readonly model: Model;
  readonly release: Release;
  readonly bodies: readonly Body[];
  readonly ofMember: (member: string) => Body;
  /** The part that carries a joint along, or with `turning`, that also turns with it. */
  readonly ofJoint: (node: string, turning?: boolean) => Body;
  readonly isStill: (body: Body, point: Point) => boolean;
  /** The part whose movement is chosen. */
  readonly first: Body;
  readonly drives: ReadonlyMap<Body, Drive>;
}

export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const towards = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];

export function isParallel(a: Point, b: Point): boolean {
  return Math.abs(cross(a, b)) <= 1e-9 * Math.hypot(...a) * Math.hypot(...b);
}

function centreOf({ at, by, turn }: Motion): Point {
  return [at[0] - by[1] / turn, at[1] + by[0] / turn];
}

function groupBodies(model: Model, { members, joints }: Mechanism, noise: number): readonly Body[] {
  const size = extentOf(model);
  const agreeAt = (a: Motion, b: Motion): boolean => distance(movementAt(a, b.at), b.by) <= noise;
  const turnAlike = (a: Motion, b: Motion): boolean => Math.abs(a.turn - b.turn) * size <= noise;
  const ground: Motion = { at: [0, 0], by: [0, 0], turn: 0 };
  const groups = [{ motion: ground, members: [] as string[], nodes: new Set<string>() }];
  const groupOf = (motion: Motion): (typeof groups)[number] => {
    const found = groups.find((group) => agreeAt(group.motion, motion) && turnAlike(group.motion, motion));
    const group = found ?? { motion, members: [], nodes: new Set<string>() };
    if (!found) groups.push(group);
    return group;
  };
  for (const [name, motion] of members) {
    const group = groupOf(motion);
    const { from, to } = named(model.members, name);
    group.members.push(name);
    for (const node of [from, to]) if (agreeAt(motion, joints.get(node) ?? ground)) group.nodes.add(node);
  }
  for (const [node, motion] of joints) {
    const isCarried = groups.some((group) => group.nodes.has(node));
    if (!isCarried || hasRotation(model, node) || agreeAt(ground, motion)) groupOf(motion).nodes.add(node);
  }
  return groups.map(({ motion, members: own, nodes }): Body => {
    const body = { motion, members: own, nodes: [...nodes], moves: motion !== ground };
    if (motion.turn === 0) return body;
    const centre = centreOf(motion);
    const pivot = body.nodes.find((node) => distance(named(model.nodes, node), centre) <= 1e-9 * size);
    return pivot === undefined ? { ...body, centre } : { ...body, centre: named(model.nodes, pivot), pivot };
  });
}

/** The bars that join two parts, each being a part of its own. */
function linksBetween(model: Model, bodies: readonly Body[], a: Body, b: Body): Connection[] {
  const links = bodies.flatMap((link) => {
    const [name, ...others] = link.members;
    if (name === undefined || others.length > 0 || link === a || link === b) return [];
    const { from, to } = named(model.members, name);
    const joins = (p: string, q: string): boolean => a.nodes.includes(p) && b.nodes.includes(q);
    if (link.nodes.length < 2 || !(joins(from, to) || joins(to, from))) return [];
    const start = named(model.nodes, from);
    return [{ name, start, along: towards(start, named(model.nodes, to)) }];
  });
  const [p, q] = links;
  if (p === undefined || q === undefined) return [];
  const names = [p.name, q.name];
  if (isParallel(p.along, q.along)) {
    return isParallel(p.along, towards(p.start, q.start)) ? [] : [{ kind: "parallel", links: names }];
  }
  const reach = cross(towards(p.start, q.start), q.along) / cross(p.along, q.along);
  return [
    { kind: "links", links: names, at: [p.start[0] + reach * p.along[0], p.start[1] + reach * p.along[1]] },
  ];
}

type Parts = Omit<Linkage, "first" | "drives">;

function driveOf(parts: Parts, driver: Body, driven: Body): Drive | undefined {
  const { model, release, bodies, ofMember, ofJoint, isStill } = parts;
  const hinges = driver.nodes
    .filter((node) => driven.nodes.includes(node))
    .map((node): Connection => ({ kind: "hinge", node, at: named(model.nodes, node) }));
  const slides = (release.kind === "shear" || release.kind === "axial") && hasRotation(model, release.node);
  const sides = slides ? [ofMember(release.member), ofJoint(release.node, true)] : [];
  const slide: Connection[] = sides.includes(driver) && sides.includes(driven) ? [{ kind: "slide" }] : [];
  const turnAlike = Math.abs(driver.motion.turn - driven.motion.turn) < 1e-9 * Math.abs(driver.motion.turn);
  const through = [...hinges, ...slide, ...linksBetween(model, bodies, driver, driven)].find((connection) =>
    "at" in connection ? !isStill(driver, connection.at) : turnAlike,
  );
  return through && { by: driver, through };
}

/** Large parts come first, so that a link is explained by the parts it joins and not the other way round. */
function chain(parts: Parts, first: Body, moving: readonly Body[]): ReadonlyMap<Body, Drive> {
  const drives = new Map<Body, Drive>();
  const reached = [first];
  const extend = (): boolean => {
    for (const body of moving.filter((each) => !reached.includes(each))) {
      const drive = reached.map((driver) => driveOf(parts, driver, body)).find(Boolean);
      if (drive === undefined) continue;
      drives.set(body, drive);
      reached.push(body);
      return true;
    }
    return false;
  };
  while (extend());
  return drives;
}

export function linkageOf(model: Model, release: Release, mechanism: Mechanism): Linkage {
  const size = extentOf(model);
  const motions = [...mechanism.members.values(), ...mechanism.joints.values()];
  const noise = 1e-9 * Math.max(...motions.map(({ by, turn }) => Math.hypot(...by, turn * size)));
  const bodies = groupBodies(model, mechanism, noise);
  // A cut bar holds nothing, so its joints are followed through the parts that still carry them.
  const isCutBar = ({ members: [only, other] }: Body): boolean =>
    release.kind === "axial" &&
    only === release.member &&
    !other &&
    named(model.members, only).EI === undefined;
  const rank = (body: Body): number =>
    body.moves ? (isCutBar(body) ? -1 : body.members.length) : Number.MAX_SAFE_INTEGER;
  const ordered = bodies.toSorted((a, b) => rank(b) - rank(a));
  const find = (test: (body: Body) => boolean): Body => {
    const body = ordered.find(test);
    if (body === undefined) throw new Error("A member or joint belongs to no part of its mechanism.");
    return body;
  };
  const parts: Parts = {
    model,
    release,
    bodies,
    ofMember: (member) => find(({ members }) => members.includes(member)),
    ofJoint: (node, turning = false) => {
      const turn = mechanism.joints.get(node)?.turn ?? 0;
      return find(
        ({ nodes, motion }) =>
          nodes.includes(node) && (!turning || Math.abs(motion.turn - turn) * size <= noise),
      );
    },
    isStill: ({ motion }, point) => Math.hypot(...movementAt(motion, point)) <= noise,
  };
  const moving = ordered.filter(({ moves }) => moves);
  const isLink = (body: Body): boolean =>
    body.members.every((name) => named(model.members, name).EI === undefined) && body.members.length < 2;
  const first =
    moving.find((body) => body.pivot !== undefined && !isLink(body)) ??
    moving.find((body) => body.pivot !== undefined && !isCutBar(body)) ??
    find(({ moves }) => moves);
  return { ...parts, first, drives: chain(parts, first, moving) };
}
