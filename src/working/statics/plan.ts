/** The order in which a student writes equations of equilibrium: one unknown at a time, wherever possible. */
import { named } from "../../structure/geometry.js";
import { total } from "../expression.js";
import { AXES, type Measure, shareOf } from "./actions.js";
import {
  type Force,
  type Grip,
  gripsOn,
  groupsOf,
  jointPart,
  type Part,
  reachedFrom,
  type Skeleton,
  type Tie,
} from "./skeleton.js";

export interface FreeBody {
  readonly parts: ReadonlySet<Part>;
  readonly isWhole: boolean;
  readonly grips: readonly (readonly [Force, Grip])[];
}

export interface Balance {
  readonly body: FreeBody;
  readonly measure: Measure;
  /** The joint about which moments are taken. */
  readonly node?: string | undefined;
  /** The share of each force that equilibrium must find. */
  readonly shares: ReadonlyMap<Force, number>;
}

/** As many equations as unknowns, and usually one of each. */
export interface Move {
  readonly unknowns: readonly Force[];
  readonly balances: readonly Balance[];
}

/** The whole structure, each side of each hinge, and then each rigid body, those with no support first. */
function freeBodies({ parts, links, forces }: Skeleton): readonly FreeBody[] {
  const tie = ({ joint, member }: Skeleton["links"][number]): Tie => [joint, member];
  const bars = forces.flatMap(({ kind, release, grips: [a, b] }): Tie[] =>
    kind === "bar" && !release && a && b ? [[a.part, b.part]] : [],
  );
  const wholes = groupsOf(parts, [...links.map(tie), ...bars]);
  const sides = links.flatMap((hinge) => {
    if (hinge.isRigid) return [];
    const others = links.filter((link) => link !== hinge).map(tie);
    const side = reachedFrom(hinge.member, others);
    return side.has(hinge.joint) ? [] : [side, reachedFrom(hinge.joint, others)];
  });
  const supported = forces.flatMap(({ kind, release, grips }) =>
    kind === "reaction" && !release ? grips : [],
  );
  const isSupported = (group: ReadonlySet<Part>): number =>
    Number(supported.some(({ part }) => group.has(part)));
  const rigid = groupsOf(parts, links.filter(({ isRigid }) => isRigid).map(tie)).toSorted(
    (a, b) => isSupported(a) - isSupported(b),
  );
  const beams = links.length > 0 && bars.length > 0 ? groupsOf(parts, links.map(tie)) : [];

  const groups: ReadonlySet<Part>[] = [];
  for (const group of [...wholes, ...rigid, ...sides.toSorted((a, b) => a.size - b.size), ...beams]) {
    const isRepeat = groups.some(
      (other) => other.size === group.size && [...group].every((part) => other.has(part)),
    );
    if (!isRepeat) groups.push(group);
  }
  return groups.map((group) => ({
    parts: group,
    isWhole: group.size === parts.length,
    grips: gripsOn(forces, ({ part }) => group.has(part)),
  }));
}

function balancesOf({ model }: Skeleton, body: FreeBody): readonly Balance[] {
  const unknown = body.grips.filter(([force]) => !force.release);
  const balance = (vector: Measure["vector"], node?: string): Balance => {
    const measure = { vector, about: node === undefined ? ([0, 0] as const) : named(model.nodes, node) };
    const shares = new Map<Force, number>();
    for (const [force, grip] of unknown) {
      const share = shareOf(model, grip, measure);
      if (Math.abs(share) > 1e-10) shares.set(force, share);
    }
    return { body, measure, node, shares };
  };
  const nodes = [...new Set(unknown.map(([, { node }]) => node))];
  // Two bars that meet beyond the body are both left out of the moments about that joint.
  const beyond = body.parts.size === 1 ? [] : unknown.flatMap(([{ grips }]) => grips.map(({ node }) => node));
  const centres = [
    ...nodes,
    ...new Set(beyond.filter((node) => !body.parts.has(jointPart(node)) && !nodes.includes(node))),
  ];
  const forces = model.kind === "grillage" ? AXES.slice(0, 1) : AXES.slice(0, 2);
  return [
    ...forces.map((vector) => balance(vector)),
    ...centres.flatMap((node) => AXES.slice(forces.length).map((vector) => balance(vector, node))),
  ].filter(({ shares }) => shares.size > 0);
}

/** The first equations that between them fix all these unknowns, if there are enough. */
function independent(
  balances: readonly Balance[],
  unknowns: readonly Force[],
): readonly Balance[] | undefined {
  const chosen: { balance: Balance; row: readonly number[]; pivot: number }[] = [];
  for (const balance of balances) {
    let row = unknowns.map((force) => balance.shares.get(force) ?? 0);
    const size = Math.max(...row.map(Math.abs));
    for (const earlier of chosen) {
      const share = (row[earlier.pivot] ?? 0) / (earlier.row[earlier.pivot] ?? 1);
      row = row.map((value, j) => total([value, -share * (earlier.row[j] ?? 0)]));
    }
    const left = Math.max(...row.map(Math.abs));
    if (left > 1e-9 * size)
      chosen.push({ balance, row, pivot: row.findIndex((value) => Math.abs(value) === left) });
    if (chosen.length === unknowns.length) return chosen.map((entry) => entry.balance);
  }
  return undefined;
}

/** With no equation in one unknown left: two together if that will do, then three, and then all. */
function together(balances: readonly Balance[], open: ReadonlySet<Force>): Move {
  const left = balances
    .map((balance) => ({ balance, unknowns: [...balance.shares.keys()].filter((force) => open.has(force)) }))
    .filter(({ unknowns }) => unknowns.length > 0);
  const bodies = [...new Set(left.map(({ balance }) => balance.body))];
  const candidates = [
    ...left.map(({ unknowns }) => unknowns).filter((unknowns) => unknowns.length === 2),
    ...bodies
      .map(({ grips }) => grips.map(([force]) => force).filter((force) => open.has(force)))
      .filter(({ length }) => length <= 3),
    [...open],
  ];
  for (const unknowns of candidates) {
    const within = left.filter((entry) => entry.unknowns.every((force) => unknowns.includes(force)));
    const chosen = independent(
      within.map(({ balance }) => balance),
      unknowns,
    );
    if (chosen) return { unknowns, balances: chosen };
  }
  throw new Error("Equilibrium does not fix the forces in the primary structure.");
}

/** `wanted` are result keys to find first, and in this order, where there is a choice. */
export function planOf(skeleton: Skeleton, wanted: readonly string[]): readonly Move[] {
  const open = new Set(skeleton.forces.filter(({ release }) => !release));
  const bodies = freeBodies(skeleton).map((body) => balancesOf(skeleton, body));
  const rank = ({ id }: Force): number => (wanted.includes(id) ? wanted.indexOf(id) : wanted.length);

  const nextIn = (balances: readonly Balance[]): Move | undefined => {
    let best: readonly [Force, Balance] | undefined;
    for (const balance of balances) {
      let only: Force | undefined;
      let count = 0;
      for (const force of balance.shares.keys()) {
        if (!open.has(force)) continue;
        only = force;
        count++;
      }
      if (only && count === 1 && (!best || rank(only) < rank(best[0]))) best = [only, balance];
    }
    return best && { unknowns: [best[0]], balances: [best[1]] };
  };

  // A span between hinges is taken alone, before an equation that needs the other spans' reactions.
  const hasHinges = skeleton.links.some(({ isRigid }) => !isRigid);
  const moves: Move[] = [];
  const make = (move: Move): void => {
    moves.push(move);
    for (const force of move.unknowns) open.delete(force);
  };
  while (open.size > 0) {
    // A body that can be finished now comes before one that would have to be visited twice.
    const isReady = (balances: readonly Balance[]): boolean => {
      const body = balances[0]?.body;
      return body?.parts.size !== 1 || body.grips.filter(([force]) => open.has(force)).length <= 2;
    };
    const simplest = hasHinges
      ? bodies.find((own) => nextIn(own)?.balances[0]?.shares.size === 1)
      : undefined;
    const balances = simplest ?? bodies.find((own) => isReady(own) && nextIn(own)) ?? bodies.find(nextIn);
    if (!balances) make(together(bodies.flat(), open));
    else for (let move = nextIn(balances); move; move = nextIn(balances)) make(move);
  }
  return moves;
}
