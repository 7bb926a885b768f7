/** A structure with some of its forces released, and the pairs of forces that act across its cuts. */

import type { RichText } from "../quantity/notation.js";
import { membersAt, named } from "../structure/geometry.js";
import {
  type Direction,
  isRotation,
  type Member,
  type Model,
  restrains,
  type Support,
} from "../structure/model.js";
import { parseKey, type ResultKey } from "../structure/result-key.js";
import { arrow, LOAD, turningArrow } from "./arrows.js";
import { labelMember } from "./member-notes.js";
import { memberPen, PIN_RADIUS, pinsAt } from "./members.js";
import { axisIn, jointAt, leaving, type Plan, spokesAt } from "./plan.js";
import { line, type Pen, pen, polygon } from "./sheet.js";
import { around, beside, label, RANK } from "./spots.js";
import { across, angleOf, DEGREE, dot, minus, reversed, step } from "./vector.js";

/** A release inside the structure, as opposed to one at a support. */
export type Cut = Extract<ResultKey, { member: string }>;

const CUT_BAR: Pen = { role: "member", stroke: { tone: "mid", width: 0.9, dash: [4, 3] } };

export function cutsOf(releases: readonly string[]): Cut[] {
  return releases.map(parseKey).filter((key) => key !== undefined && "member" in key);
}

/** Keys name global directions, while a turned support that acts one way only has its own. */
function without(support: Support, released: Direction): Support {
  const holdsBoth = restrains(support, "x") && restrains(support, "y");
  const isTurned = Boolean(support.angle) && !holdsBoth && !isRotation(released);
  const stays = (direction: string): boolean => (isTurned ? direction === "rz" : direction !== released);
  return {
    fix: support.fix?.filter(stays) ?? [],
    spring: Object.fromEntries(
      Object.entries(support.spring ?? {}).filter(([direction]) => stays(direction)),
    ),
    angle: isRotation(released) ? support.angle : undefined,
  };
}

/** A hinge in the only member at a fixed support is more simply drawn as the support turned into a pin. */
export function asDrawn(model: Model, release: string): string {
  const key = parseKey(release);
  if (key?.kind !== "moment" || !restrains(model.supports[key.node], "rz")) return release;
  const isTurned = model.loads.some((load) => "node" in load && load.node === key.node && load.mz);
  return membersAt(model, key.node).length === 1 && !isTurned ? `reaction.${key.node}.rz` : release;
}

/** The model as it is drawn: released supports gone and released moments hinged. */
export function releasedModel(model: Model, releases: readonly string[]): Model {
  const supports = new Map(Object.entries(model.supports));
  const members = new Map(Object.entries(model.members));
  for (const key of releases.map(parseKey)) {
    if (key?.kind === "reaction")
      supports.set(key.node, without(supports.get(key.node) ?? {}, key.direction));
    const member = key?.kind === "moment" && members.get(key.member);
    if (member) members.set(key.member, { ...member, hinges: [...(member.hinges ?? []), key.node] });
  }
  const acting = [...supports].filter(
    ([, { fix = [], spring = {} }]) => fix.length + Object.keys(spring).length > 0,
  );
  return { ...model, supports: Object.fromEntries(acting), members: Object.fromEntries(members) };
}

export function isCutBar(cuts: readonly Cut[], member: Member, name: string): boolean {
  return member.EI === undefined && cuts.some((cut) => cut.member === name);
}

/** A cut bar is dashed. */
export const penWith =
  (cuts: readonly Cut[], whole: (member: Member) => Pen = memberPen) =>
  (member: Member, name: string): Pen =>
    isCutBar(cuts, member, name) ? CUT_BAR : whole(member);

const nodeOf = (plan: Plan, cut: Cut): string =>
  "node" in cut ? cut.node : named(plan.model.members, cut.member).from;

const CUT_OFFSET = 13;

/** Two plates that slide past each other for a shear release; a sleeve for an axial or torsional one. */
export function drawCuts(plan: Plan, cuts: readonly Cut[]): void {
  for (const cut of cuts) {
    if (cut.kind === "moment" || named(plan.model.members, cut.member).EI === undefined) continue;
    const node = nodeOf(plan, cut);
    const along = leaving(plan, cut.member, node);
    const at = step(jointAt(plan, node), along, CUT_OFFSET);
    const [length, width] = cut.kind === "shear" ? [1.6, 6] : [5, 2.8];
    const corner = (forward: number, aside: number): readonly [number, number] =>
      step(at, along, forward * length, aside * width);
    polygon(plan.sheet, { role: "joint", fill: "paper" }, [
      corner(-1, -1),
      corner(1, -1),
      corner(1, 1),
      corner(-1, 1),
    ]);
    for (const hand of [-1, 1]) {
      const plate =
        cut.kind === "shear" ? [corner(hand, -1), corner(hand, 1)] : [corner(-1, hand), corner(1, hand)];
      line(plan.sheet, pen("joint", 1.1), plate);
    }
  }
}

function drawMomentPair(plan: Plan, cut: Cut, value: number, text: RichText): void {
  const node = nodeOf(plan, cut);
  const into = leaving(plan, cut.member, node);
  const others = membersAt(plan.model, node).filter(
    ([name, { EI }]) => name !== cut.member && EI !== undefined,
  );
  const [other] = others.length === 1 ? others : [];
  const onward = other ? leaving(plan, other[0], node) : reversed(into);
  const at = step(jointAt(plan, node), into, pinsAt(plan.model, node).central ? 0 : PIN_RADIUS + 1.3);
  const offset = dot(into, onward) > -0.5 ? 10 : 5;
  // A positive moment is clockwise on the member's first end and anticlockwise on its last.
  const clockwise = Math.sign(value) * (named(plan.model.members, cut.member).from === node ? 1 : -1);
  for (const [middle, hand] of [
    [into, 1],
    [onward, -1],
  ] as const) {
    const half = 58 * DEGREE * clockwise * hand;
    const centre = step(at, middle, offset);
    turningArrow(plan.sheet, LOAD, centre, 11, [angleOf(middle) - half, angleOf(middle) + half]);
    label(plan.sheet, [text], around(centre, middle, [14, 17.5], 90), { rank: RANK.value });
  }
}

function drawBarPair(plan: Plan, cut: Cut, value: number, text: RichText): void {
  const { from, to } = named(plan.model.members, cut.member);
  const length = Math.min(27, 0.36 * axisIn(plan, cut.member).length * plan.scale);
  for (const node of [from, to]) {
    const [at, along] = [jointAt(plan, node), leaving(plan, cut.member, node)];
    const [close, far] = [step(at, along, PIN_RADIUS + 1), step(at, along, length)];
    // A bar in tension pulls on its joints.
    if (value > 0) arrow(plan.sheet, LOAD, close, far);
    else arrow(plan.sheet, LOAD, far, close);
    const spots = beside(
      [step(at, along, length - 10), step(at, along, length + 10)],
      minus(at, plan.centre),
      0.5,
      3.8,
    );
    label(plan.sheet, [text], spots, { rank: RANK.load, owner: cut.member });
  }
}

function drawSlidingPair(plan: Plan, cut: Cut, value: number, text: RichText): void {
  const node = nodeOf(plan, cut);
  const into = leaving(plan, cut.member, node);
  const left = plan.model.kind === "grillage" ? across([-1, 0]) : reversed(across(into));
  // Beside a support the arrows stand above the member, clear of its symbol.
  const lift = cut.kind === "shear" && plan.model.supports[node] ? 14 * Math.sign(-left[1]) : 0;
  const at = step(step(jointAt(plan, node), into, CUT_OFFSET), left, lift);
  for (const hand of [1, -1]) {
    // Each is the force on the face that it stands beside.
    const direction = cut.kind === "shear" ? left : reversed(into);
    const middle = cut.kind === "shear" ? step(at, into, 6 * hand) : step(at, into, 12 * hand, -8);
    const half = 10 * hand * Math.sign(value);
    arrow(
      plan.sheet,
      LOAD,
      step(middle, direction, -half),
      step(middle, direction, half),
      cut.kind === "torque" ? 2 : 1,
    );
  }
  spokesAt(plan, { node }).push({ direction: left, reach: 0 });
  label(plan.sheet, [text], around(at, lift < 0 ? reversed(left) : left, [13, 17, 22]), { rank: RANK.load });
}

/** The equal and opposite forces at a cut. `value` has the sign of the cut's result key. */
export function drawPair(plan: Plan, cut: Cut, value: number, text: RichText): void {
  const isBar = named(plan.model.members, cut.member).EI === undefined;
  if (cut.kind === "moment" && plan.model.kind === "grillage")
    labelMember(plan, cut.member, [[`sagging pair at ${cut.node}: `, value < 0 ? "−" : "", ...text]]);
  else if (cut.kind === "moment") drawMomentPair(plan, cut, value, text);
  else if (isBar) drawBarPair(plan, cut, value, text);
  else drawSlidingPair(plan, cut, value, text);
}

export function releaseWords(key: string): string {
  const parsed = parseKey(key);
  if (parsed?.kind === "reaction") {
    const names = {
      x: "horizontal reaction",
      y: "vertical reaction",
      z: "vertical reaction",
      rz: "fixing moment",
      rx: "fixing moment about x",
      ry: "fixing moment about y",
    };
    return `the ${names[parsed.direction]} at ${parsed.node}`;
  }
  if (parsed === undefined || !("member" in parsed)) return key;
  const names = { axial: "axial force", torque: "torque", moment: "bending moment", shear: "shear force" };
  return `the ${names[parsed.kind]} in ${parsed.member}${"node" in parsed ? ` at ${parsed.node}` : ""}`;
}
