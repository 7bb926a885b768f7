/** What is said between the lines of the force method. */
import { listed } from "../../input/error.js";
import {
  fenced,
  type Maths,
  numeral,
  type RichText,
  row,
  symbol,
  variable,
  words,
} from "../../quantity/notation.js";
import { isTruss } from "../../structure/geometry.js";
import { parseKey } from "../../structure/result-key.js";
import { display, say } from "../builder.js";
import { type Desk, isUnsaid } from "../desk.js";
import { type ForceSet, marked } from "../force-set.js";
import { describe } from "../naming.js";
import { groupsOf, jointPart, type Tie } from "../statics/skeleton.js";
import { type Share, superposedMaths } from "../superposition.js";
import { added, equation, joined, MINUS, PLUS } from "../typeset.js";
import type { Item } from "../working.js";

const count = (value: number): Maths => numeral(String(value));
const counted = (value: number, noun: string): string => `${value} ${noun}${value === 1 ? "" : "s"}`;

function degreeOf({ model, analysis }: Desk): readonly Item[] {
  const members = Object.values(model.members);
  const joints = Object.keys(model.nodes);
  const reactions = analysis.primary.statics.restraints.length;
  const { degree, unknowns, equations } = analysis.count;
  const stated = (text: string, ...sides: readonly Maths[]): readonly Item[] => [
    say(`With ${text}, the degree of indeterminacy is`),
    display(equation(variable("n"), ...sides, count(degree))),
  ];
  if (isTruss(model) && equations === 2 * joints.length) {
    const rule = row(variable("m"), PLUS, variable("r"), MINUS, count(2), variable("j"));
    const numbers = row(
      count(members.length),
      PLUS,
      count(reactions),
      MINUS,
      count(2),
      fenced(count(joints.length)),
    );
    return stated(
      `${counted(members.length, "bar")}, ${counted(reactions, "reaction")} and ${counted(joints.length, "joint")}`,
      rule,
      numbers,
    );
  }
  const beams = members.filter(({ EI }) => EI !== undefined);
  const pieces = groupsOf(
    joints.map(jointPart),
    beams.map(({ from, to }): Tie => [jointPart(from), jointPart(to)]),
  );
  const barJoints = joints.filter(
    (node) => !beams.some(({ from, to }) => from === node || to === node),
  ).length;
  const [bars, rings] = [members.length - beams.length, beams.length - joints.length + pieces.length];
  const balances = 3 * pieces.length - barJoints;
  const hinges = reactions + bars + 3 * rings - balances - degree;
  if (hinges < 0)
    return stated(
      `${unknowns} unknown forces against ${equations} equations of equilibrium`,
      row(count(unknowns), MINUS, count(equations)),
    );
  const held = [
    counted(reactions, "reaction"),
    ...(bars > 0 ? [counted(bars, "bar force")] : []),
    ...(rings > 0
      ? [`3 forces in ${rings === 1 ? "the closed ring" : `each of ${rings} closed rings`}`]
      : []),
  ];
  const against = [
    `${balances} equations of equilibrium`,
    ...(hinges > 0 ? [counted(hinges, "hinge condition")] : []),
  ];
  const sum = added(
    [reactions, bars, 3 * rings, -balances, -hinges]
      .filter(Boolean)
      .map((value) => (value < 0 ? row(MINUS, count(-value)) : count(value))),
  );
  return stated(`${listed(held)} against ${listed(against)}`, sum);
}

function releaseWords({ model }: Desk, key: string): string {
  const parsed = parseKey(key);
  if (parsed?.kind === "axial" && model.members[parsed.member]?.EI === undefined)
    return `cut bar ${parsed.member}`;
  if (parsed?.kind === "moment") return `put a hinge in ${parsed.member} at ${parsed.node}`;
  return `release the ${describe(model, key).subject}`;
}

export function tellPrimary(desk: Desk): readonly Item[] {
  const { model, analysis } = desk;
  const { redundants, rigid } = analysis;
  if (!isUnsaid(desk, `primary ${analysis.primary.releases.join()} ${Object.keys(model.members).join()}`))
    return [];
  const multiplier = (i: number): Maths => symbol("α", redundants.length > 1 ? String(i + 1) : "");
  const meanings = redundants.flatMap((key, i): RichText => {
    const { subject, meaning } = describe(model, key);
    return [
      i === 0 ? "" : "; ",
      multiplier(i),
      ` is the ${subject}${meaning ? `, positive ${meaning[0].replace(/^(sag|hog)/, "when $1")}` : ""}`,
    ];
  });
  const isIdle = rigid.every((key) => analysis.results[key] === 0);
  const thrust = `The ${listed(rigid.map((key) => describe(model, key).subject))} can only stretch members that are axially rigid, and ${
    isIdle
      ? `${rigid.length === 1 ? "is" : "are"} zero under these loads`
      : `${rigid.length === 1 ? "is" : "are"} found separately`
  }.`;
  const choice = [
    `To make the structure determinate, ${listed(redundants.map((key) => releaseWords(desk, key)))}. The redundant `,
    ...meanings,
    ".",
  ];
  const carried =
    desk.carried.has("real") && !desk.notebook.said.has("carried")
      ? [say("Under the loads, the primary structure has forces that were found above.")]
      : [];
  return [
    ...degreeOf(desk),
    ...(rigid.length > 0 ? [say(thrust)] : []),
    ...(redundants.length > 0 ? [say(...choice)] : []),
    ...carried,
  ];
}

export function integralsFrame(desk: Desk, items: readonly Item[]): readonly Item[] {
  if (items.length === 0) return [];
  if (!isUnsaid(desk, "gaps"))
    return desk.carried.size > 0 && items.some(({ kind }) => kind === "step" || kind === "table")
      ? [say("Only the terms that have changed need be worked again."), ...items]
      : items;
  const isSingle = desk.analysis.redundants.length === 1;
  const opening = isSingle
    ? [
        "By virtual work with the unit redundant, the primary structure opens a gap ",
        symbol("Δ", "1"),
        " at the release, and each unit of the redundant adds the flexibility ",
        symbol("f", "11"),
        ".",
      ]
    : [
        "By virtual work with each unit redundant in turn, the primary structure opens a gap ",
        symbol("Δ", "i"),
        " at release ",
        variable("i"),
        ", and each unit of redundant ",
        variable("j"),
        " adds the flexibility ",
        symbol("f", "ij"),
        ". By Maxwell’s theorem, ",
        equation(symbol("f", "ji"), symbol("f", "ij")),
        ".",
      ];
  return [say(...opening), ...items];
}

export function compatibilityFrame(desk: Desk, items: readonly Item[]): readonly Item[] {
  if (items.length === 0 || !isUnsaid(desk, "compatibility")) return items;
  const rule =
    desk.analysis.redundants.length === 1
      ? joined(symbol("Δ", "1"), PLUS, symbol("f", "11"), words(" "), variable("α"))
      : joined(fenced(variable("Δ"), "{}"), PLUS, fenced(variable("f"), "[]"), fenced(variable("α"), "{}"));
  return [say("The real structure has no gap, so ", equation(rule, numeral("0")), ":"), ...items];
}

export function thrustFrame({ model, analysis }: Desk, items: readonly Item[]): readonly Item[] {
  const names = analysis.rigid.map(
    (key, k) => `${analysis.redundants.length + k + 1} is the ${describe(model, key).subject}`,
  );
  const opening = [
    "Bending cannot decide how axially rigid members share a load along them. Give them all the same ",
    variable("EA"),
    ", which cancels, and find the multiplier ",
    variable("β"),
    " that closes the gap due to their stretching.",
    names.length > 0 ? ` Unit redundant ${listed(names)}.` : "",
  ];
  return items.length === 0 ? [] : [say(...opening), ...items];
}

export function superpositionFrame(
  desk: Desk,
  loaded: ForceSet,
  shares: readonly Share[],
  items: readonly Item[],
): readonly Item[] {
  if (items.length === 0 || !isUnsaid(desk, "superposition")) return items;
  const name = [isTruss(desk.model) ? "P" : "M", ""] as const;
  const rule = equation(marked({ virtual: false, sup: "" }, name), superposedMaths(loaded, shares, name));
  return [say("Every force follows by superposition, as in ", rule, "."), ...items];
}
