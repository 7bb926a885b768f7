/** The values that a diagram is labelled with: at joints, under loads and at peaks, each written once. */
import { evaluate } from "../analysis/curve.js";
import { type Field, turningPoints, valueAt } from "../analysis/field.js";
import { named } from "../structure/geometry.js";
import type { Model } from "../structure/model.js";

export interface Salient {
  readonly member: string;
  readonly s: number;
  readonly value: number;
  /** The way along the member in which the value holds: 0 if on both sides. */
  readonly side: -1 | 0 | 1;
  /** The joint at which it stands, if any. */
  readonly node?: string;
  /** The same value in the next member, which shares this one's label. */
  readonly twin?: Salient;
  /** The stretch over which it is constant, if any. */
  readonly over?: readonly [number, number];
}

/** Differences that four figures would not show. */
const isSame = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b));

function salientsOn(model: Model, member: string, field: Field, noise: number): Salient[] {
  const { from: start, to: end } = named(model.members, member);
  const found: Salient[] = [];
  const add = (next: Salient): void => {
    const last = found.at(-1);
    const adjoins =
      last && (last.over?.[1] ?? last.s) === (next.over?.[0] ?? next.s) && isSame(last.value, next.value);
    if (!adjoins) found.push(next);
    else if (last.over && next.over) {
      found[found.length - 1] = {
        ...last,
        s: (last.over[0] + next.over[1]) / 2,
        over: [last.over[0], next.over[1]],
      };
    } else if (!last.over) found[found.length - 1] = next.over ? next : { ...last, side: 0 };
  };
  for (const [index, piece] of field.entries()) {
    const { from, to, curve } = piece;
    const [first = 0, ...rest] = [0, 0.37, 0.71, 1].map((share) => evaluate(curve, share * (to - from)));
    if (rest.every((value) => Math.abs(value - first) <= noise)) {
      add({ member, s: (from + to) / 2, value: first, side: 0, over: [from, to] });
      continue;
    }
    add({ member, s: from, value: first, side: 1, ...(index === 0 && { node: start }) });
    for (const s of turningPoints([piece])) {
      const value = valueAt(field, s);
      const standsOut = [first, rest.at(-1) ?? 0].every(
        (other) => Math.abs(value - other) > 2e-4 * Math.abs(value),
      );
      if (standsOut) add({ member, s, value, side: 0 });
    }
    add({
      member,
      s: to,
      value: rest.at(-1) ?? 0,
      side: -1,
      ...(index === field.length - 1 && { node: end }),
    });
  }
  return found.filter(({ value }) => Math.abs(value) > noise);
}

/** `isShared` says whether two members that meet draw one value at the same place, so that one label will do. */
export function salientValues(
  model: Model,
  fields: ReadonlyMap<string, Field>,
  noise: number,
  isShared: (a: Salient, b: Salient, node: string) => boolean,
): Salient[] {
  const kept: Salient[] = [];
  for (const [member, field] of fields) {
    for (const salient of salientsOn(model, member, field, noise)) {
      const { node, value } = salient;
      const twin = kept.findIndex(
        (other) =>
          node !== undefined &&
          other.node === node &&
          isSame(Math.abs(other.value), Math.abs(value)) &&
          isShared(other, salient, node),
      );
      const other = kept[twin];
      if (other === undefined) kept.push(salient);
      else kept[twin] = { ...other, side: 0, twin: salient };
    }
  }
  return kept;
}
