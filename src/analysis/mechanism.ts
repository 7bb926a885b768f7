/** The mechanism left by one release, from kinematics alone: every member moves as a rigid body. */

import { Matrix, QrDecomposition } from "ml-matrix";
import { axisOf, carriesMoment, extentOf, hasRotation, named, tangentAt } from "../structure/geometry.js";
import type { Member, Model, Point, Support } from "../structure/model.js";
import { restrains } from "../structure/model.js";

export type PlaneDirection = "x" | "y" | "rz";

/** A restraint in its support's own axes, or a section force just inside one end of a member. */
export type Release =
  | { readonly kind: "support"; readonly node: string; readonly direction: PlaneDirection }
  | { readonly kind: "axial" | "shear" | "moment"; readonly member: string; readonly node: string };

/** A small rigid-body movement: the point `at` moves by `by`, and the body turns anticlockwise about it. */
export interface Motion {
  readonly at: Point;
  readonly by: Point;
  readonly turn: number;
}

/**
 * The support moves by 1 along its reaction. At a cut, the part ahead moves by 1 against the section force
 * on it: a tie lengthens, and a beam kinks as sagging would bend it.
 */
export interface Mechanism {
  readonly members: ReadonlyMap<string, Motion>;
  /** A pin has no turn. */
  readonly joints: ReadonlyMap<string, Motion>;
}

export function movementAt({ at, by, turn }: Motion, [x, y]: Point): Point {
  return [by[0] - turn * (y - at[1]), by[1] + turn * (x - at[0])];
}

/** The unit vector along one of a support's own axes. */
export function supportAxis({ angle = 0 }: Support, direction: "x" | "y"): Point {
  const radians = ((direction === "x" ? angle : angle + 90) * Math.PI) / 180;
  const tidy = (value: number): number => (Math.abs(value) < 1e-14 ? 0 : value);
  return [tidy(Math.cos(radians)), tidy(Math.sin(radians))];
}

/** How the part ahead of a cut slides on the part behind it. */
export function slideOf(model: Model, release: Release): Point {
  if (release.kind !== "axial" && release.kind !== "shear") return [0, 0];
  const member = named(model.members, release.member);
  const axis = axisOf(model, member);
  const [tx, ty] = tangentAt(axis, release.node === member.from ? 0 : axis.length);
  return release.kind === "axial" ? [tx, ty] : [ty, -tx];
}

/** Σ coefficient × unknown = value. Turns are multiplied by the structure's size, to keep terms alike. */
interface Condition {
  readonly terms: Readonly<Record<string, number>>;
  readonly value: number;
}

function memberConditions(model: Model, name: string, member: Member, release: Release): Condition[] {
  const size = extentOf(model);
  const { from, to } = member;
  const [start, end] = [named(model.nodes, from), named(model.nodes, to)];
  const isCut = release.kind !== "support" && release.member === name;
  const [sx, sy] = isCut ? slideOf(model, release) : [0, 0];
  const turn = `member ${name}`;
  const rigidEnd = (node: string, sign: number): Condition => ({
    terms: { [turn]: sign, [`rz ${node}`]: -sign },
    value: isCut && release.kind === "moment" && release.node === node ? size : 0,
  });
  return [
    { terms: { [`x ${to}`]: 1, [`x ${from}`]: -1, [turn]: (end[1] - start[1]) / size }, value: sx },
    { terms: { [`y ${to}`]: 1, [`y ${from}`]: -1, [turn]: (start[0] - end[0]) / size }, value: sy },
    ...(carriesMoment(member, from) ? [rigidEnd(from, 1)] : []),
    ...(carriesMoment(member, to) ? [rigidEnd(to, -1)] : []),
  ];
}

function supportConditions(model: Model, node: string, support: Support, release: Release): Condition[] {
  return (["x", "y", "rz"] as const)
    .filter((direction) => restrains(support, direction))
    .map((direction) => {
      const moved = release.kind === "support" && release.node === node && release.direction === direction;
      if (direction === "rz") return { terms: { [`rz ${node}`]: 1 }, value: moved ? extentOf(model) : 0 };
      const [c, s] = supportAxis(support, direction);
      return { terms: { [`x ${node}`]: c, [`y ${node}`]: s }, value: moved ? 1 : 0 };
    });
}

/** For a stable plane structure. There is none if the release leaves it stiff: that force is redundant. */
export function mechanismOf(model: Model, release: Release): Mechanism | undefined {
  const conditions = [
    ...Object.entries(model.members).flatMap(([name, member]) =>
      memberConditions(model, name, member, release),
    ),
    ...Object.entries(model.supports).flatMap(([node, support]) =>
      supportConditions(model, node, support, release),
    ),
  ];
  const unknowns = [...new Set(conditions.flatMap(({ terms }) => Object.keys(terms)))];
  const matrix = new Matrix(conditions.map(({ terms }) => unknowns.map((unknown) => terms[unknown] ?? 0)));
  const values = Matrix.columnVector(conditions.map(({ value }) => value));
  const solution = new QrDecomposition(matrix).solve(values);
  if (matrix.mmul(solution).sub(values).norm() > 1e-9 * values.norm()) return undefined;

  const noise = 1e-11 * solution.norm();
  const found = new Map(
    solution.getColumn(0).map((value, i) => [unknowns[i], Math.abs(value) > noise ? value : 0]),
  );
  const of = (unknown: string): number => found.get(unknown) ?? 0;
  const size = extentOf(model);
  const jointMotion = (node: string): Motion => ({
    at: named(model.nodes, node),
    by: [of(`x ${node}`), of(`y ${node}`)],
    turn: hasRotation(model, node) ? of(`rz ${node}`) / size : 0,
  });
  const memberMotion = (name: string, { from, to }: Member): Motion => {
    const isCutAtStart = release.kind !== "support" && release.member === name && release.node === from;
    return { ...jointMotion(isCutAtStart ? to : from), turn: of(`member ${name}`) / size };
  };
  return {
    members: new Map(
      Object.entries(model.members).map(([name, member]) => [name, memberMotion(name, member)]),
    ),
    joints: new Map(Object.keys(model.nodes).map((node) => [node, jointMotion(node)])),
  };
}
