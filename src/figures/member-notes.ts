import type { RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { named } from "../structure/geometry.js";
import { meeting } from "./bounds.js";
import type { StrainNote } from "./notes.js";
import { jointAt, type Plan, pathOf, roomiest, spokesAt } from "./plan.js";
import { alongPath } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { minus, step } from "./vector.js";

/** Writes beside a member, on the outside of the structure if there is room. */
export function labelMember(plan: Plan, member: string, lines: readonly RichText[], isNamed = false): void {
  if (lines.length === 0) return;
  const path = pathOf(plan, member);
  const outwards = step(minus(alongPath(path, 0.5).at, plan.centre), [-0.3, -1], 1);
  const anchors = [0.5, 0.33, 0.67, 0.2, 0.8].map((share) => alongPath(path, share).at);
  const gap = named(plan.model.members, member).EI === undefined ? 2.8 : 3.4;
  const spots = beside(path, outwards, 1.5, gap);
  if (isNamed) spots.push(...dearer(beside(path, outwards, 1.5, gap + 7), 5));
  label(plan.sheet, lines, spots, { rank: isNamed ? RANK.note : RANK.member, owner: member, anchors });
}

function crosses(plan: Plan, member: string, other: string): boolean {
  const [[a, b, bent], [c, d, curved]] = [pathOf(plan, member), pathOf(plan, other)];
  if (!a || !b || !c || !d || bent || curved) return false;
  return [meeting(a, b, c, d), meeting(c, d, a, b)].every((share = 0) => share > 0.01 && share < 0.99);
}

/** Labels each member. Two that cross share their spaces, so where their labels differ each gives its name. */
export function labelEach(plan: Plan, labels: ReadonlyMap<string, readonly RichText[]>): void {
  const wording = (lines: readonly RichText[]): string => lines.map(plainText).join();
  for (const [member, lines] of labels) {
    const [first, ...rest] = lines;
    const isTorn = [...labels].some(
      ([other, text]) => other !== member && crosses(plan, member, other) && wording(text) !== wording(lines),
    );
    if (!first || !isTorn) labelMember(plan, member, lines);
    else
      labelMember(
        plan,
        member,
        plainText(first).length < 5 ? [[`${member}: `, ...first], ...rest] : [[`${member}:`], ...lines],
        true,
      );
  }
}

/** Stiffnesses stand beside their members. A misfit is too important to rest on that, so it names its member. */
export function labelMembers(
  plan: Plan,
  sections: ReadonlyMap<string, readonly RichText[]>,
  strains: readonly StrainNote[],
): void {
  const onOneLine = (stiffnesses: readonly RichText[]): readonly RichText[] =>
    stiffnesses.length > 1 && stiffnesses.every((text) => !text.includes(" = "))
      ? [stiffnesses.flatMap((text) => [", ", ...text]).slice(1)]
      : stiffnesses;
  labelEach(plan, new Map([...sections].map(([member, stiffnesses]) => [member, onOneLine(stiffnesses)])));
  for (const { member, end, lines } of strains) {
    if (end === undefined) {
      labelMember(plan, member, lines, true);
      continue;
    }
    const at = jointAt(plan, end);
    const spots = around(at, roomiest(plan, at, spokesAt(plan, { node: end })), [7, 14, 20]);
    label(plan.sheet, lines, spots, { rank: RANK.note });
  }
}
