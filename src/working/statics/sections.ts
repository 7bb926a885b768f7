/** The method of sections: a force in a member, from whatever acts on one side of a cut through it. */

import type { RichText } from "../../quantity/notation.js";
import { capitalised } from "../../quantity/plain.js";
import { showNumber } from "../../quantity/show.js";
import { membersAt, named, pointAt, tangentAt } from "../../structure/geometry.js";
import { type Expression, isZero, signed, sum } from "../expression.js";
import { LETTER, type Name, NOUN, type SectionForce, unitOf } from "../naming.js";
import { type Action, type Measure, shareOf, spreadActions, termOf } from "./actions.js";
import { isCouple, type Loading, NEAR } from "./loading.js";
import { type Force, jointPart, memberPart, type Skeleton, sectionVector } from "./skeleton.js";

/** A force at distance s along a member. At a jump, `side` says which value is meant. */
export interface Cut {
  readonly force: SectionForce;
  readonly member: string;
  readonly s: number;
  readonly side: "before" | "after";
}

function measureAt({ model, axes }: Skeleton, { force, member, s }: Cut): Measure {
  const axis = named(axes, member);
  const about = s === 0 ? axis.start : s === axis.length ? axis.end : pointAt(axis, s);
  return { vector: sectionVector(model, axis, s, force), about };
}

/** Whether the moment runs on unchanged through a joint, so that the joint's name is enough for it. */
function runsThrough(skeleton: Skeleton, loading: Loading, node: string): boolean {
  const { model, axes } = skeleton;
  const [first, second, third] = membersAt(model, node).filter(([, { EI }]) => EI !== undefined);
  if (!first || !second) return true;
  const [a, b] = [tangentAt(named(axes, first[0]), 0), tangentAt(named(axes, second[0]), 0)];
  const isCouplePart = ({ grips, kind, isCouple }: Force): boolean =>
    kind === "reaction" && isCouple && grips[0]?.node === node;
  return (
    !third &&
    (first[1].to === node) !== (second[1].to === node) &&
    (model.kind !== "grillage" || a[0] * b[0] + a[1] * b[1] > 1 - NEAR) &&
    ![first, second].some(([, { hinges }]) => hinges?.includes(node)) &&
    !skeleton.forces.some(isCouplePart) &&
    !loading.on.get(jointPart(node))?.some((action) => isCouple(skeleton, action))
  );
}

export interface CutName {
  /** The same for two cuts whose forces must be equal. */
  readonly id: string;
  readonly name: () => Name;
}

export function nameOfCut(skeleton: Skeleton, loading: Loading, cut: Cut): CutName {
  const { force, member, s, side } = cut;
  const axis = named(skeleton.axes, member);
  const own = loading.members.get(member);
  const called = (sub: string): CutName => ({ id: `${force} ${sub}`, name: () => [LETTER[force], sub] });
  const measure = measureAt(skeleton, cut);
  const counts = (action: Action): boolean => shareOf(skeleton.model, action, measure) !== 0;
  if (force !== "moment" && axis.curvature === 0 && !loading.on.get(memberPart(member))?.some(counts))
    return called(member);

  const { from, to } = named(skeleton.model.members, member);
  const node = s === 0 ? from : s === axis.length ? to : undefined;
  if (node)
    return called(force === "moment" && runsThrough(skeleton, loading, node) ? node : `${node}(${member})`);
  const jumps = own?.points.some((point) => Math.abs(point.s - s) <= NEAR * axis.length && counts(point));
  const mark = jumps ? (side === "before" ? "−" : "+") : "";
  return {
    id: `${force} ${member} ${s}${mark}`,
    name: () => [LETTER[force], `${member},${showNumber(s)}${mark}`],
  };
}

/** One side of a cut. */
export interface Side {
  /** The member's end that it holds. */
  readonly node: string;
  /** The reactions, bars and pins that act on it and enter the sum. */
  readonly forces: readonly Force[];
  readonly expression: (amountOf: (force: Force) => Expression) => Expression;
}

function loadsBeside(skeleton: Skeleton, loading: Loading, cut: Cut, behind: boolean): readonly Action[] {
  const own = loading.members.get(cut.member);
  if (!own) return [];
  const { length } = named(skeleton.axes, cut.member);
  const edge = cut.s + (cut.side === "before" ? -NEAR : NEAR) * length;
  const spreads = behind ? own.spreads(0, cut.s) : own.spreads(cut.s, length);
  return [...spreads.flatMap(spreadActions), ...own.points.filter(({ s }) => s < edge === behind)];
}

/** The free bodies that a cut leaves: all that lies to each side, and then only what is rigidly joined. */
export function sidesOf(skeleton: Skeleton, loading: Loading, cut: Cut): readonly Side[] {
  const { model } = skeleton;
  const { from } = named(model.members, cut.member);
  const measure = measureAt(skeleton, cut);
  return skeleton.halves(cut.member).map(({ node, parts, grips }): Side => {
    const entering = grips.filter((each) => shareOf(model, each[1], measure) !== 0);
    const expression: Side["expression"] = (amountOf) => {
      const terms: Expression[] = [];
      const enter = (action: Action): void => {
        if (!isZero(action.amount)) terms.push(termOf(model, action, measure));
      };
      for (const [force, { vector, at }] of entering) enter({ amount: amountOf(force), vector, at });
      for (const part of parts) loading.on.get(part)?.forEach(enter);
      loadsBeside(skeleton, loading, cut, node === from).forEach(enter);
      return signed(node === from ? -1 : 1, sum(...terms));
    };
    return { node, forces: entering.map((each) => each[0]), expression };
  });
}

/** "Bending moment in AB at B, from the forces on the side of A:" */
export function cutWords(skeleton: Skeleton, loading: Loading, cut: Cut, side: Side): RichText {
  const { model, axes } = skeleton;
  const { force, member, s } = cut;
  const { from, to } = named(model.members, member);
  const node = s === 0 ? from : s === named(axes, member).length ? to : undefined;
  const { id } = nameOfCut(skeleton, loading, cut);
  const near = id.endsWith("−") ? "just short of" : id.endsWith("+") ? "just past" : "at";
  const point = node ?? `${showNumber(s)} ${unitOf(model, 0, 1)} from ${from}`;
  const place = id === `${force} ${member}` ? "" : ` ${near} ${point}`;
  const source = node === side.node ? "at and beyond" : "on the side of";
  return [`${capitalised(NOUN[force])} in ${member}${place}, from the forces ${source} ${side.node}: `];
}
