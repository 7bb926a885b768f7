import type { RichText } from "../quantity/notation.js";
import { named } from "../structure/geometry.js";
import type { StrainNote } from "./notes.js";
import { jointAt, type Plan, pathOf, roomiest, spokesAt } from "./plan.js";
import { alongPath } from "./sheet.js";
import { around, beside, label, RANK } from "./spots.js";
import { minus, step } from "./vector.js";

/** Writes beside a member, on the outside of the structure if there is room. */
export function labelMember(plan: Plan, member: string, lines: readonly RichText[]): void {
  if (lines.length === 0) return;
  const path = pathOf(plan, member);
  const outwards = step(minus(alongPath(path, 0.5).at, plan.centre), [-0.3, -1], 1);
  const anchors = [0.5, 0.3, 0.7].map((share) => alongPath(path, share).at);
  const gap = named(plan.model.members, member).EI === undefined ? 2.8 : 3.4;
  label(plan.sheet, lines, beside(path, outwards, 1.5, gap), { rank: RANK.member, owner: member, anchors });
}

/** A member's stiffness and misfit share one label, so that neither can be taken for a neighbour's. */
export function labelMembers(
  plan: Plan,
  sections: ReadonlyMap<string, readonly RichText[]>,
  strains: readonly StrainNote[],
): void {
  for (const member of Object.keys(plan.model.members)) {
    const own = strains.filter((note) => note.member === member && note.end === undefined);
    const stiffnesses = sections.get(member) ?? [];
    const isBrief = stiffnesses.every((text) => !text.includes(" = "));
    const section =
      isBrief && stiffnesses.length > 1
        ? [stiffnesses.flatMap((text) => [", ", ...text]).slice(1)]
        : stiffnesses;
    labelMember(plan, member, [...section, ...own.flatMap(({ lines }) => lines)]);
  }
  for (const { end, lines } of strains) {
    if (end === undefined) continue;
    const at = jointAt(plan, end);
    const spots = around(at, roomiest(plan, at, spokesAt(plan, { node: end })), [7, 14, 20]);
    label(plan.sheet, lines, spots, { rank: RANK.note });
  }
}
