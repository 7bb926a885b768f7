/** Members, rigid blocks, joints and their letters. */
import { carriesMoment, membersAt } from "../structure/geometry.js";
import type { Member, Model } from "../structure/model.js";
import { TEXT_SIZE } from "./lettering.js";
import { jointAt, leaving, memberDirections, type Plan, pathOf, roomiest, spokesAt } from "./plan.js";
import { circle, curve, type Pen, pen, polygon } from "./sheet.js";
import { label, lazyRings, RANK } from "./spots.js";
import { dot, lengthOf, minus, step } from "./vector.js";

export const BEAM: Pen = pen("member", 2);
export const BAR: Pen = pen("member", 1.2);
const PIN: Pen = pen("joint", 0.8, "paper");
export const DOT: Pen = { role: "joint", fill: "ink" };
export const PIN_RADIUS = 2.4;

export function isInBlock({ blocks }: Model, { from, to }: Member): boolean {
  return blocks?.some((block) => block.includes(from) && block.includes(to)) ?? false;
}

export const memberPen = (member: Member): Pen => (member.EI === undefined ? BAR : BEAM);

/** `penOf` may leave a member out. */
export function drawMembers(
  plan: Plan,
  penOf: (member: Member, name: string) => Pen | undefined = memberPen,
): void {
  const { sheet, model } = plan;
  for (const block of model.blocks ?? []) {
    polygon(
      sheet,
      pen("member", 1.2, "tint"),
      block.map((node) => jointAt(plan, node)),
      2,
    );
  }
  for (const [name, member] of Object.entries(model.members)) {
    const style = isInBlock(model, member) ? undefined : penOf(member, name);
    if (style) curve(sheet, style, pathOf(plan, name), name);
  }
}

/** Which ends at a joint are pinned, and whether one pin on the joint itself can stand for them all. */
export function pinsAt(
  model: Model,
  node: string,
): { readonly central: boolean; readonly ends: readonly string[] } {
  const members = membersAt(model, node);
  const support = model.supports[node];
  const outside = members.filter(([, member]) => !isInBlock(model, member));
  const blocks = model.blocks?.filter((block) => block.includes(node)).length ?? 0;
  const ends = members.filter(([, member]) => !carriesMoment(member, node)).map(([name]) => name);
  const held = support?.fix?.includes("rz") || support?.spring?.rz !== undefined;
  if (blocks > 0) {
    const isLinked = blocks > 1 ? ends.length > 0 : outside.some(([name]) => ends.includes(name));
    return { central: isLinked || (support !== undefined && !held), ends: [] };
  }
  const rigid = members.length - ends.length;
  const isTurned = model.loads.some((load) => "node" in load && load.node === node && load.mz);
  if (held || rigid > 1 || (rigid === 1 && isTurned && ends.length > 0)) return { central: false, ends };
  const rests = model.kind !== "grillage" && support?.fix !== undefined && support.fix.length > 0;
  return { central: ends.length > 0 || rests, ends: [] };
}

export function drawPin(plan: Plan, at: readonly [number, number]): void {
  circle(plan.sheet, PIN, at, PIN_RADIUS);
}

/** Only a pin joins bars, so bars that cross without one are not joined. */
export function drawJoints(plan: Plan): void {
  const { model, sheet } = plan;
  for (const node of Object.keys(model.nodes)) {
    const at = jointAt(plan, node);
    const { central, ends } = pinsAt(model, node);
    if (central) drawPin(plan, at);
    for (const member of ends) drawPin(plan, step(at, leaving(plan, member, node), PIN_RADIUS + 1.3));
    const [first, second, third] = memberDirections(spokesAt(plan, { node }));
    const isUnmarked = first && second && !third && dot(first, second) < -0.97 && !model.supports[node];
    if (isUnmarked && !central) circle(sheet, DOT, at, 2);
  }
}

const ringsRound = lazyRings([4.5, 7, 9.5, 13, 17, 22]);

export function letterJoints(plan: Plan): void {
  const joints = Object.keys(plan.model.nodes).map((node) => ({ node, at: jointAt(plan, node) }));
  for (const { node, at } of joints) {
    const neighbours = joints.filter((other) => other.node !== node && lengthOf(minus(other.at, at)) < 60);
    const spots = ringsRound(at, roomiest(plan, at, spokesAt(plan, { node })), (spot) => {
      const middle = step(at, spot.towards, spot.gap + 4);
      return neighbours.every((other) => lengthOf(minus(other.at, middle)) > 1.4 * (spot.gap + 4));
    });
    label(plan.sheet, [[node]], spots, { rank: RANK.joint, anchors: [at], size: TEXT_SIZE + 1 });
  }
}
