import { InputError } from "../../input/error.js";
import { carriesMoment, hasRotation, named } from "../../structure/geometry.js";
import { type Direction, directionsOf, isRotation, type Model } from "../../structure/model.js";
import { type Triple, turned } from "./statics.js";

/** One degree of freedom. At a support it lies along the support's own axes. */
export interface Freedom {
  readonly node: string;
  readonly direction: Direction;
  /** The movement that a support imposes on it. Absent if it is free. */
  readonly held?: number;
  readonly spring?: number;
}

/** The freedoms of a joint or a member's end, by index. A pin has no third one. */
export interface Joint {
  readonly node: string;
  readonly freedoms: readonly number[];
  /** Of its axes, in degrees. */
  readonly angle: number;
}

export interface Numbering {
  readonly freedoms: readonly Freedom[];
  readonly joints: Readonly<Record<string, Joint>>;
  readonly ends: Readonly<Record<string, readonly [from: Joint, to: Joint]>>;
}

/** Coefficients on a few freedoms: a set of joint forces, or the movement that does work with them. */
export type Terms = readonly (readonly [freedom: number, coefficient: number])[];

/** A hinged end of a beam gets a rotation of its own, so no member needs a special stiffness matrix. */
export function numberFreedoms(model: Model): Numbering {
  const freedoms: Freedom[] = [];
  const add = (freedom: Freedom): number => freedoms.push(freedom) - 1;
  const supports = new Map(Object.entries(model.supports));

  const jointAt = (node: string): Joint => {
    const support = supports.get(node);
    const freedomIn = (direction: Direction): Freedom => {
      if (support?.fix?.includes(direction)) return { node, direction, held: support.move?.[direction] ?? 0 };
      const spring = support?.spring?.[direction];
      return spring ? { node, direction, spring } : { node, direction };
    };
    const directions = directionsOf(model).slice(0, hasRotation(model, node) ? 3 : 2);
    return { node, freedoms: directions.map((each) => add(freedomIn(each))), angle: support?.angle ?? 0 };
  };
  const joints = Object.fromEntries(Object.keys(model.nodes).map((node) => [node, jointAt(node)]));

  const ends = Object.entries(model.members).map(([name, member]) => {
    const endAt = (node: string): Joint => {
      const joint = named(joints, node);
      if (carriesMoment(member, node)) return joint;
      const own = member.EI === undefined ? [] : [add({ node, direction: "rz" })];
      return { ...joint, freedoms: [...joint.freedoms.slice(0, 2), ...own] };
    };
    return [name, [endAt(member.from), endAt(member.to)]] as const;
  });
  return { freedoms, joints, ends: Object.fromEntries(ends) };
}

/** An action in global axes, as forces on a joint's freedoms. */
export function termsAt(joint: Joint, action: Triple): Terms {
  const local = turned(action, -joint.angle);
  return joint.freedoms.map((freedom, i) => [freedom, local[i] ?? 0]);
}

/** As `termsAt`, for a load that is applied to the joint. */
export function loadAt(joint: Joint, action: Triple): Terms {
  if (joint.freedoms.length < 3 && action[2] !== 0) {
    throw new InputError(
      `The structure is a mechanism: a couple acts on the pin at ${joint.node}, which is free to turn. ` +
        "Put the couple on a member that bends.",
    );
  }
  return termsAt(joint, action);
}

/** A joint's share of a list of values by freedom, in global axes. */
export function tripleAt(joint: Joint, values: ArrayLike<number>): Triple {
  const at = (i: number): number => values[joint.freedoms[i] ?? -1] ?? 0;
  return turned([at(0), at(1), at(2)], joint.angle);
}

export function weigh(terms: Terms, values: ArrayLike<number>): number {
  let total = 0;
  for (const [freedom, coefficient] of terms) total += coefficient * (values[freedom] ?? 0);
  return total;
}

export function accumulate(values: Float64Array, terms: Terms, times: number): void {
  for (const [freedom, coefficient] of terms) values[freedom] = (values[freedom] ?? 0) + times * coefficient;
}

export function motionOf({ node, direction }: Freedom): string {
  return isRotation(direction) ? `${node} can turn` : `${node} can move`;
}
