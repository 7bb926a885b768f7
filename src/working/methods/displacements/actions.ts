/** The loads as point forces and couples, each on one rigid part. */
import { stations } from "../../../analysis/stiffness/quadrature.js";
import { type Axis, axisOf, carriesMoment, named, normalAt, pointAt } from "../../../structure/geometry.js";
import {
  COMPONENT,
  type DistributedLoad,
  endsOf,
  type Forces,
  type Point,
  type PointLoad,
  tagged,
} from "../../../structure/model.js";
import { type Expression, given, total } from "../../expression.js";
import { resultantsOf } from "../resultant.js";
import { between } from "../sheet.js";
import type { Body, Linkage } from "./bodies.js";
import type { Component } from "./movements.js";

export interface Action {
  readonly body: Body;
  readonly at: Point;
  readonly component: Component;
  readonly size: Expression;
  readonly place: { readonly node: string } | { readonly member: string; readonly s: number };
  /** For a resultant, the load that it stands for. */
  readonly replaces?: string;
}

const COMPONENTS = ["x", "y", "rz"] as const;

function componentsOf(load: Forces): readonly { readonly component: Component; readonly size: Expression }[] {
  return COMPONENTS.flatMap((component) => {
    const value = load[COMPONENT[component]] ?? 0;
    return value === 0 ? [] : [{ component, size: given(value) }];
  });
}

function atJoint({ model, ofJoint }: Linkage, node: string, load: Forces, hingedTo?: Body): Action[] {
  return componentsOf(load).map(({ component, size }) => ({
    body: component === "rz" ? (hingedTo ?? ofJoint(node, true)) : ofJoint(node),
    at: named(model.nodes, node),
    component,
    size,
    place: { node },
  }));
}

/** A cut is just inside its member, so a load at the very end goes with the joint. */
function onMember(linkage: Linkage, load: PointLoad): Action[] {
  const member = named(linkage.model.members, load.member);
  const axis = axisOf(linkage.model, member);
  const body = linkage.ofMember(load.member);
  const end =
    load.at <= 1e-9 * axis.length ? member.from : load.at >= (1 - 1e-9) * axis.length ? member.to : undefined;
  if (end !== undefined) return atJoint(linkage, end, load, carriesMoment(member, end) ? undefined : body);
  const place = { member: load.member, s: load.at };
  return componentsOf(load).map((each) => ({ ...each, body, at: pointAt(axis, load.at), place }));
}

function onStraight(axis: Axis, body: Body, load: DistributedLoad): Action[] {
  const [from, to] = load.over ?? [0, axis.length];
  const [nx, ny] = normalAt(axis, 0);
  const kinds = [
    { intensity: load.wx, component: "x", cosine: 1 },
    { intensity: load.wy, component: "y", cosine: 1 },
    { intensity: load.wn, component: "x", cosine: nx },
    { intensity: load.wn, component: "y", cosine: ny },
  ] as const;
  return kinds
    .filter(({ cosine }) => Math.abs(cosine) > 1e-12)
    .flatMap(({ intensity, component, cosine }) =>
      // A normal load's component acts on the length that the member shows in that direction.
      resultantsOf(endsOf(intensity), between(0, (to - from) * cosine)).map(({ size, share, called }) => {
        const s = from + share * (to - from);
        const part =
          Math.abs(cosine) === 1 ? "" : `${component === "x" ? "horizontal" : "vertical"} component of the `;
        return {
          body,
          at: pointAt(axis, s),
          component,
          size,
          place: { member: load.member, s },
          replaces: `${part}${called} on ${load.member}`,
        };
      }),
    );
}

/** On an arc the load is integrated into a force and a couple at the middle of the loaded length. */
function onArc(axis: Axis, body: Body, load: DistributedLoad): Action[] {
  const [from, to] = load.over ?? [0, axis.length];
  const s = (from + to) / 2;
  const at = pointAt(axis, s);
  const slices = stations(axis, from, to).map((station) => {
    const [wx = 0, wy = 0, wn = 0] = [load.wx, load.wy, load.wn]
      .map(endsOf)
      .map(([first, last]) => station.weight * (first + ((last - first) * (station.s - from)) / (to - from)));
    const [[x, y], [nx, ny]] = [pointAt(axis, station.s), normalAt(axis, station.s)];
    const [fx, fy] = [wx + wn * nx, wy + wn * ny];
    return { x: fx, y: fy, rz: (x - at[0]) * fy - (y - at[1]) * fx };
  });
  return COMPONENTS.flatMap((component) => {
    const size = total(slices.map((slice) => slice[component]));
    const replaces = `${component === "rz" ? "moment" : `${component} component`} of the load on ${load.member}, integrated along the arc,`;
    return size === 0
      ? []
      : [{ body, at, component, size: given(size), place: { member: load.member, s }, replaces }];
  });
}

export function actionsOn(linkage: Linkage): readonly Action[] {
  const { model } = linkage;
  return model.loads.map(tagged).flatMap((load) => {
    if (load.kind === "node") return atJoint(linkage, load.node, load);
    if (load.kind === "point") return onMember(linkage, load);
    if (load.kind !== "distributed") return [];
    const axis = axisOf(model, named(model.members, load.member));
    return (axis.curvature === 0 ? onStraight : onArc)(axis, linkage.ofMember(load.member), load);
  });
}
