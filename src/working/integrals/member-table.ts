/** The table of members whose axial forces are constant, with the sums of P⁰ δP¹ L and (δP¹)² L. */
import { fraction, type Maths, type RichText, row, variable, words } from "../../quantity/notation.js";
import { named } from "../../structure/geometry.js";
import { say, type Telling } from "../builder.js";
import { type Desk, unlessZero, type Worked, workOnce } from "../desk.js";
import { type Expression, given, isZero, power, product, quotient, sum, ZERO } from "../expression.js";
import { cutAtEnd, type ForceSet, marked } from "../force-set.js";
import { unitOf } from "../naming.js";
import { nameOfCut } from "../statics/sections.js";
import { stiffnessMaths } from "../typeset.js";
import type { Cell, Item } from "../working.js";
import { meaningOf, type Pairing, productMaths, strainName } from "./member-work.js";
import { ratioOf, referenceMaths, type Strain } from "./stiffness.js";

/** More products than this would not fit across a page. */
const MOST_PRODUCTS = 3;

export interface Column extends Pairing {
  readonly terms: ReadonlyMap<string, Expression>;
  readonly total: Worked | undefined;
}

export const axialIn = (desk: Desk, set: ForceSet, member: string): Expression =>
  unlessZero(desk, set.at(cutAtEnd(set.skeleton, "axial", member)));

export function hasConstantAxial({ skeleton, loading }: ForceSet, member: string): boolean {
  return nameOfCut(skeleton, loading, cutAtEnd(skeleton, "axial", member)).id === `axial ${member}`;
}

const withLength = (pairing: Pairing, sub = ""): Maths =>
  row(productMaths(pairing, "P", sub), words(" "), variable("L"));

export const sumMaths = (pairing: Pairing): Maths =>
  row({ kind: "large", symbol: "∑" }, fraction(withLength(pairing), stiffnessMaths("EA")));

export function columnOf(desk: Desk, pairing: Pairing, strain: Strain, members: readonly string[]): Column {
  const { real, virtual } = pairing;
  const terms = new Map<string, Expression>();
  for (const member of members) {
    const unit = axialIn(desk, virtual, member);
    if (isZero(unit)) continue;
    const forces = real === virtual ? power(unit, 2) : product(axialIn(desk, real, member), unit);
    const ratio = ratioOf(desk, strain, named(desk.model.members, member));
    const expression = quotient(
      product(forces, given(named(real.skeleton.axes, member).length)),
      given(ratio),
    );
    const spec = {
      symbol: fraction(withLength(pairing, member), stiffnessMaths("EA")),
      expression,
      unit: "",
      per: "EA",
    };
    terms.set(
      member,
      isZero(expression)
        ? ZERO
        : workOnce(desk, meaningOf(pairing, `${strainName(strain)} ${member}`), spec).ref,
    );
  }
  const expression = sum(...terms.values());
  const spec = { symbol: sumMaths(pairing), expression, unit: "", per: "EA" };
  return {
    ...pairing,
    terms,
    total: isZero(expression)
      ? undefined
      : workOnce(desk, meaningOf(pairing, `${strainName(strain)} sum`), spec),
  };
}

export const textCell = (...text: RichText): Cell => ({ kind: "text", text });

export const cellOf = ({ builder }: Desk, expression: Expression): Cell =>
  expression.kind === "step" ? expression : { kind: "number", value: builder.value(expression) };

export function forceHead(desk: Desk, set: ForceSet): RichText {
  return set.virtual ? [marked(set, ["P", ""])] : [marked(set, ["P", ""]), ` (${unitOf(desk.model, 1, 0)})`];
}

function tableOf(
  desk: Desk,
  strain: Strain,
  members: readonly string[],
  columns: readonly Column[],
  hasRatios: boolean,
): Item {
  const sets = [...new Set([...columns.map(({ real }) => real), ...columns.map(({ virtual }) => virtual)])];
  const ratio = variable("r");
  const head = [
    ["Member"],
    [variable("L"), ` (${unitOf(desk.model, 0, 1)})`],
    ...(hasRatios ? [[ratio]] : []),
    ...sets.map((set) => forceHead(desk, set)),
    ...columns.map((column) => [hasRatios ? row(withLength(column), words("/"), ratio) : withLength(column)]),
  ];
  const rows = members.map((member) => [
    textCell(member),
    ...sets.slice(0, 1).map(({ skeleton }) => cellOf(desk, given(named(skeleton.axes, member).length))),
    ...(hasRatios ? [cellOf(desk, given(ratioOf(desk, strain, named(desk.model.members, member))))] : []),
    ...sets.map((set) => cellOf(desk, axialIn(desk, set, member))),
    ...columns.map(({ terms }) => cellOf(desk, terms.get(member) ?? ZERO)),
  ]);
  const blanks = head.slice(1 + columns.length).map(() => textCell());
  const sums = [textCell("Sum"), ...blanks, ...columns.map(({ total }) => cellOf(desk, total?.ref ?? ZERO))];
  return { kind: "table", head, rows, sums };
}

/** Works out every force that the table will print, so that none appears from nowhere. */
export function keepTabulated(desk: Desk, columns: readonly Column[]): void {
  const fresh = columns.filter(({ total }) => total?.isNew);
  const members = new Set(fresh.flatMap(({ terms }) => [...terms.keys()]));
  for (const set of new Set(fresh.flatMap(({ real, virtual }) => [real, virtual]))) {
    for (const member of members) desk.builder.keep(axialIn(desk, set, member));
  }
}

export function tellTable(
  desk: Desk,
  strain: Strain,
  members: readonly string[],
  columns: readonly Column[],
  { needed }: Telling,
): readonly Item[] {
  const told = columns.filter(({ total }) => total?.isNew && needed(total.ref.step));
  const working = members.filter((member) => told.some(({ terms }) => terms.has(member)));
  if (working.length === 0) return [];
  const hasRatios = working.some((member) => ratioOf(desk, strain, named(desk.model.members, member)) !== 1);
  const remarks = [
    ...(hasRatios
      ? [
          "In the table, a member’s stiffness is ",
          variable("r"),
          " times ",
          referenceMaths(desk, strain),
          ". ",
        ]
      : []),
    ...(working.length < members.length
      ? ["Members with no virtual force do no work, and are left out of the table."]
      : []),
  ];
  const tables = Array.from({ length: Math.ceil(told.length / MOST_PRODUCTS) }, (_, k) =>
    tableOf(desk, strain, working, told.slice(k * MOST_PRODUCTS, (k + 1) * MOST_PRODUCTS), hasRatios),
  );
  return remarks.length > 0 ? [say(...remarks), ...tables] : tables;
}
