/** The primary structure as rigid bodies, and the forces that pass between them and the ground. */
import { type Axis, axisOf, carriesMoment, hasRotation, named, tangentAt } from "../../structure/geometry.js";
import {
  type Direction,
  directionsOf,
  isRotation,
  type Member,
  type Model,
  type Point,
} from "../../structure/model.js";
import { LETTER, type Name, reactionName, type SectionForce } from "../naming.js";
import { AXES, reversed, tidy, type Vector } from "./actions.js";

/** A joint or a member that bends. Bars are only forces between joints. */
export type Part = `joint ${string}` | `member ${string}`;

export const jointPart = (node: string): Part => `joint ${node}`;
export const memberPart = (name: string): Part => `member ${name}`;

export interface Grip {
  readonly part: Part;
  readonly node: string;
  readonly at: Point;
  readonly vector: Vector;
}

/** A reaction, a bar's force or one force at a pin or cut. */
export interface Force {
  /** Its result key, where it has one. */
  readonly id: string;
  readonly kind: "reaction" | "bar" | "pin";
  readonly name: Name;
  readonly isCouple: boolean;
  /** Where it acts: once for a reaction, and otherwise twice, in opposite senses. */
  readonly grips: readonly Grip[];
  /** Set if it is released: the key of the release, and its own size when that is 1. */
  readonly release?: { readonly key: string; readonly size: number } | undefined;
}

export interface Link {
  readonly joint: Part;
  readonly member: Part;
  /** The two move as one body, so no force between them need be found. */
  readonly isRigid: boolean;
}

/** What a cut through a member frees on the side of one of its ends. */
export interface Half {
  readonly node: string;
  readonly parts: ReadonlySet<Part>;
  readonly grips: readonly (readonly [Force, Grip])[];
}

export interface Skeleton {
  readonly model: Model;
  readonly axes: Readonly<Record<string, Axis>>;
  readonly parts: readonly Part[];
  readonly links: readonly Link[];
  readonly forces: readonly Force[];
  /** All that lies to each side of a cut through a member, and then only what is rigidly joined. */
  readonly halves: (member: string) => readonly Half[];
}

/** A support's own axis, in global components. */
export function supportAxis(model: Model, node: string, direction: Direction): Vector {
  const angle = ((named(model.supports, node).angle ?? 0) * Math.PI) / 180;
  const [c, s] = [tidy(Math.cos(angle)), tidy(Math.sin(angle))];
  if (direction === "x") return [c, s, 0];
  return direction === "y" ? [-s, c, 0] : (AXES[directionsOf(model).indexOf(direction)] ?? AXES[2]);
}

/** An inclined roller has one reaction, along its own axis. Every other support's are taken globally. */
function slantOf(model: Model, node: string): Direction | undefined {
  const { angle, fix, spring } = named(model.supports, node);
  if (!angle) return undefined;
  const held = (["x", "y"] as const).filter((way) => fix?.includes(way) || spring?.[way] !== undefined);
  return held.length === 1 ? held[0] : undefined;
}

function reactionsAt(model: Model, node: string, releases: readonly string[]): readonly Force[] {
  const { fix, spring } = named(model.supports, node);
  const slant = slantOf(model, node);
  const keys = directionsOf(model).map((direction) => `reaction.${node}.${direction}`);
  return directionsOf(model).flatMap((direction, k): Force[] => {
    if (!fix?.includes(direction) && spring?.[direction] === undefined) return [];
    const isSlant = direction === slant;
    const vector = isSlant ? supportAxis(model, node, direction) : (AXES[k] ?? AXES[0]);
    const index = keys.findIndex((key, j) => vector[j] !== 0 && releases.includes(key));
    const key = keys[index];
    return [
      {
        id: isSlant ? `reaction.${node}` : `reaction.${node}.${direction}`,
        kind: "reaction",
        name: isSlant ? ["R", node] : reactionName(node, direction),
        isCouple: isRotation(direction),
        grips: [{ part: jointPart(node), node, at: named(model.nodes, node), vector }],
        release: key === undefined ? undefined : { key, size: 1 / (vector[index] ?? 1) },
      },
    ];
  });
}

/** What a unit section force does to the length of member behind the section. */
export function sectionVector(model: Model, axis: Axis, s: number, force: SectionForce): Vector {
  const tangent = tangentAt(axis, s);
  const [tx, ty] = [tidy(tangent[0]), tidy(tangent[1])];
  if (model.kind === "grillage")
    return force === "shear" ? [-1, 0, 0] : force === "moment" ? [0, ty, -tx] : [0, tx, ty];
  return force === "shear" ? [ty, -tx, 0] : force === "moment" ? [0, 0, 1] : [tx, ty, 0];
}

const releaseOf = (key: string, releases: readonly string[]): Force["release"] =>
  releases.includes(key) ? { key, size: 1 } : undefined;

function barForce(model: Model, name: string, axis: Axis, releases: readonly string[]): Force {
  const { from, to } = named(model.members, name);
  const vector = sectionVector(model, axis, 0, "axial");
  const grips = [
    { part: jointPart(from), node: from, at: axis.start, vector },
    { part: jointPart(to), node: to, at: axis.end, vector: reversed(vector) },
  ];
  const id = `axial.${name}`;
  return { id, kind: "bar", name: ["P", name], isCouple: false, grips, release: releaseOf(id, releases) };
}

interface MemberEnd {
  readonly name: string;
  readonly member: Member;
  readonly axis: Axis;
  readonly node: string;
}

function endForces(
  model: Model,
  { name, member, axis, node }: MemberEnd,
  releases: readonly string[],
): readonly Force[] {
  const atStart = node === member.from;
  const along = model.kind === "grillage" ? "torque" : "axial";
  const keyOf = (force: SectionForce): string =>
    force === along && atStart ? `${force}.${name}` : `${force}.${name}.${node}`;
  const kinds: readonly SectionForce[] = carriesMoment(member, node)
    ? [along, "shear", "moment"]
    : [along, "shear"];
  const isCut = (force: SectionForce): boolean => releases.includes(keyOf(force));
  if (kinds.length === 3 && !kinds.some(isCut)) return [];

  const at = atStart ? axis.start : axis.end;
  const between = (id: string, letter: string, onMember: Vector, isCouple: boolean): Force => ({
    id,
    kind: "pin",
    name: [letter, `${node}(${name})`],
    isCouple,
    grips: [
      { part: memberPart(name), node, at, vector: onMember },
      { part: jointPart(node), node, at, vector: reversed(onMember) },
    ],
    release: releaseOf(id, releases),
  });
  const local = kinds.map((force) => {
    const vector = sectionVector(model, axis, atStart ? 0 : axis.length, force);
    return between(
      keyOf(force),
      LETTER[force],
      atStart ? reversed(vector) : vector,
      force === "moment" || force === "torque",
    );
  });
  if (along === "torque" || isCut(along) || isCut("shear")) return local;
  const [across, up] = [`pin.${name}.${node}.x`, `pin.${name}.${node}.y`];
  return [between(across, "H", AXES[0], false), between(up, "V", AXES[1], false), ...local.slice(2)];
}

export function skeletonOf(model: Model, releases: readonly string[]): Skeleton {
  const members = Object.entries(model.members).map(([name, member]) => ({
    name,
    member,
    axis: axisOf(model, member),
  }));
  const parts = Object.keys(model.nodes).map(jointPart);
  const forces = Object.keys(model.supports).flatMap((node) => reactionsAt(model, node, releases));
  const links: Link[] = [];
  const adopted = new Set<string>();
  for (const { name, member, axis } of members) {
    if (member.EI === undefined) {
      forces.push(barForce(model, name, axis, releases));
      continue;
    }
    parts.push(memberPart(name));
    for (const node of [member.from, member.to]) {
      const between = endForces(model, { name, member, axis, node }, releases);
      // A bare pin is no body of its own: it goes with the first member that holds it.
      const adopts =
        between[0]?.id.startsWith("pin.") === true &&
        model.kind !== "grillage" &&
        !adopted.has(node) &&
        !hasRotation(model, node);
      if (adopts) adopted.add(node);
      else forces.push(...between);
      links.push({
        joint: jointPart(node),
        member: memberPart(name),
        isRigid: adopts || between.length === 0,
      });
    }
  }
  const known = new Map<string, readonly Half[]>();
  const halves = (name: string): readonly Half[] => {
    const found = known.get(name) ?? halvesOf(name, named(model.members, name), links, forces);
    known.set(name, found);
    return found;
  };
  return {
    model,
    halves,
    axes: Object.fromEntries(members.map(({ name, axis }) => [name, axis])),
    parts,
    links,
    forces,
  };
}

function halvesOf(
  name: string,
  { from, to }: Member,
  links: readonly Link[],
  forces: readonly Force[],
): Half[] {
  const part = memberPart(name);
  const rigid = links.filter(({ isRigid }) => isRigid);
  return (rigid.length < links.length ? [links, rigid] : [links]).flatMap((joins) => {
    const ties = joins
      .filter(({ member }) => member !== part)
      .map(({ joint, member }): Tie => [joint, member]);
    const isJoined = (end: string): boolean =>
      joins.some(({ joint, member }) => member === part && joint === jointPart(end));
    return [from, to].flatMap((node): Half[] => {
      const parts = isJoined(node) ? reachedFrom(jointPart(node), ties) : new Set<Part>();
      const far = node === from ? to : from;
      if (parts.has(jointPart(far)) && isJoined(far)) return [];
      const grips = gripsOn(forces, (grip) =>
        grip.part === part ? grip.node === node : parts.has(grip.part),
      );
      return [{ node, parts, grips }];
    });
  });
}

export type Tie = readonly [Part, Part];

/** Everything that can be reached from a part along these ties. */
export function reachedFrom(start: Part, ties: readonly Tie[]): ReadonlySet<Part> {
  const reached = new Set([start]);
  for (let size = 0; size < reached.size; ) {
    size = reached.size;
    for (const tie of ties) if (reached.has(tie[0]) !== reached.has(tie[1])) reached.add(tie[0]).add(tie[1]);
  }
  return reached;
}

export function groupsOf(parts: readonly Part[], ties: readonly Tie[]): readonly ReadonlySet<Part>[] {
  const groups: ReadonlySet<Part>[] = [];
  for (const part of parts)
    if (!groups.some((group) => group.has(part))) groups.push(reachedFrom(part, ties));
  return groups;
}

/** The grips of the forces that act on a free body from outside it. */
export function gripsOn(
  forces: readonly Force[],
  isInside: (grip: Grip) => boolean,
): readonly (readonly [Force, Grip])[] {
  const found: (readonly [Force, Grip])[] = [];
  for (const force of forces) {
    const first = force.grips[0];
    const second = force.grips[1];
    const hasFirst = first !== undefined && isInside(first);
    const hasSecond = second !== undefined && isInside(second);
    const grip = hasFirst ? first : second;
    if (hasFirst !== hasSecond && grip) found.push([force, grip]);
  }
  return found;
}
