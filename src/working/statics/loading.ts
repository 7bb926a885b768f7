/** A set of applied forces, sorted by the joint or member that each acts on. */
import { carriesMoment, named, pointAt } from "../../structure/geometry.js";
import { type DistributedLoad, type Load, tagged } from "../../structure/model.js";
import type { SizeOf } from "../desk.js";
import { type Action, pointActions, type Spread, type Stretch, spreadActions, spreadsOf } from "./actions.js";
import { jointPart, memberPart, type Part, type Skeleton } from "./skeleton.js";

export interface MemberLoading {
  readonly points: readonly (Action & { readonly s: number })[];
  /** The distributed loads on a stretch of the member. */
  readonly spreads: (from: number, to: number) => readonly Spread[];
  /** Where the loading changes, with both ends, in rising order. */
  readonly breaks: readonly number[];
}

export interface Loading {
  readonly on: ReadonlyMap<Part, readonly Action[]>;
  /** Only the members that carry a force between their ends. */
  readonly members: ReadonlyMap<string, MemberLoading>;
}

/** Distances along a member that differ by less than this share of its length are one point. */
export const NEAR = 1e-9;

export function inOrder(length: number, distances: readonly number[]): readonly number[] {
  const inner = distances
    .filter((s) => s > NEAR * length && s < (1 - NEAR) * length)
    .sort((a, b) => a - b)
    .filter((s, k, all) => s - (all[k - 1] ?? 0) > NEAR * length);
  return [0, ...inner, length];
}

export const isCouple = ({ model }: Skeleton, { vector }: Action): boolean =>
  model.kind === "grillage" ? vector[0] === 0 : vector[2] !== 0;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, values: readonly Value[]): void {
  if (values.length > 0) lists.set(key, [...(lists.get(key) ?? []), ...values]);
}

export function loadingOf(skeleton: Skeleton, sizeOf: SizeOf, loads: readonly Load[]): Loading {
  const { model, axes } = skeleton;
  const on = new Map<Part, Action[]>();
  const points = new Map<string, MemberLoading["points"][number][]>();
  const distributed = new Map<string, DistributedLoad[]>();
  for (const load of loads) {
    if ("node" in load) {
      append(on, jointPart(load.node), pointActions(model, sizeOf, load, named(model.nodes, load.node)));
    } else if ("at" in load) {
      const [member, axis] = [named(model.members, load.member), named(axes, load.member)];
      const end =
        load.at <= NEAR * axis.length
          ? member.from
          : load.at >= (1 - NEAR) * axis.length
            ? member.to
            : undefined;
      for (const action of pointActions(
        model,
        sizeOf,
        load,
        end ? named(model.nodes, end) : pointAt(axis, load.at),
      )) {
        // A load on the very end acts on the joint, except for a couple that a hinge keeps from it.
        const bends = model.kind !== "grillage" && isCouple(skeleton, action);
        if (end && (carriesMoment(member, end) || !bends)) append(on, jointPart(end), [action]);
        else append(points, load.member, [{ s: load.at, ...action }]);
      }
    } else if (tagged(load).kind === "distributed") {
      append(distributed, load.member, [load]);
    }
  }

  const members = new Map<string, MemberLoading>();
  for (const name of new Set([...points.keys(), ...distributed.keys()])) {
    const axis = named(axes, name);
    const own = { points: points.get(name) ?? [], distributed: distributed.get(name) ?? [] };
    const spreads = (from: number, to: number): readonly Spread[] => {
      const stretch: Stretch = { axis, from, to };
      return own.distributed.flatMap((load) => spreadsOf(sizeOf, load, stretch));
    };
    const changes = [...own.points.map(({ s }) => s), ...own.distributed.flatMap(({ over }) => over ?? [])];
    members.set(name, { points: own.points, spreads, breaks: inOrder(axis.length, changes) });
    append(on, memberPart(name), [...spreads(0, axis.length).flatMap(spreadActions), ...own.points]);
  }
  return { on, members };
}
