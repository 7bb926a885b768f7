/** Virtual work through springs, and through movements that no force causes. */
import {
  fraction,
  type Maths,
  type RichText,
  row,
  symbol,
  variable,
  words,
} from "../../quantity/notation.js";
import { named } from "../../structure/geometry.js";
import { type Direction, directionsOf, isRotation, type TaggedLoad, tagged } from "../../structure/model.js";
import { type Chapter, type Desk, noteLine, unlessZero, workOnce } from "../desk.js";
import {
  asWritten,
  type Expression,
  given,
  isZero,
  negate,
  power,
  product,
  quotient,
  type StepRef,
  signed,
  sum,
  ZERO,
} from "../expression.js";
import { cutAtEnd, type ForceSet, marked, reactionsAlong } from "../force-set.js";
import { unitOf } from "../naming.js";
import { supportAxis } from "../statics/skeleton.js";
import { MINUS } from "../typeset.js";
import { integralOf, termsOf } from "./functions.js";
import { axialIn } from "./member-table.js";
import { meaningOf, type Pairing, productMaths } from "./member-work.js";
import { segmentsOf } from "./segment.js";

const [MISFIT, KINK, SHIFT] = [symbol("λ", "L"), symbol("λ", "θ"), symbol("λ", "s")];

/** Where terms are told, and the unit of the movement that they add up to. */
export interface Ledger extends Pairing {
  readonly desk: Desk;
  readonly chapter: Chapter;
  readonly unit: string;
}

function enter(
  ledger: Ledger,
  what: string,
  name: Maths,
  expression: Expression,
  lead: RichText,
): readonly StepRef[] {
  const { desk, chapter, unit } = ledger;
  if (desk.builder.value(expression) === 0) return [];
  const worked = workOnce(desk, meaningOf(ledger, what), { symbol: name, expression, unit });
  noteLine(chapter, worked, () => lead);
  return [worked.ref];
}

/** A reaction along one of its support's own axes. */
export function supportForce(desk: Desk, set: ForceSet, node: string, direction: Direction): Expression {
  const parts = reactionsAlong(set.skeleton, node, supportAxis(desk.model, node, direction));
  return sum(...parts.map(([force, share]) => product(unlessZero(desk, set.amount(force)), given(share))));
}

function restraints(
  { model }: Desk,
  kind: "spring" | "move",
): readonly (readonly [string, Direction, object, number])[] {
  return Object.entries(model.supports).flatMap(([node, support]) => {
    const owner = support[kind];
    return owner === undefined
      ? []
      : directionsOf(model).flatMap((direction) => {
          const value = owner[direction];
          return value ? [[node, direction, owner, value] as const] : [];
        });
  });
}

export function springWork(ledger: Ledger): readonly StepRef[] {
  const { desk, real, virtual } = ledger;
  return restraints(desk, "spring").flatMap(([node, direction, owner, k]) => {
    const unit = supportForce(desk, virtual, node, direction);
    if (isZero(unit)) return [];
    const forces =
      real === virtual ? power(unit, 2) : product(supportForce(desk, real, node, direction), unit);
    const name = fraction(productMaths(ledger, "R", node), variable("k"));
    const lead = [`The ${isRotation(direction) ? "rotational " : ""}spring at ${node}: `];
    return enter(
      ledger,
      `spring ${node} ${direction}`,
      name,
      quotient(forces, desk.sizeOf(owner, direction, k)),
      lead,
    );
  });
}

/** The virtual force that works through an even stretch: on an arc, its mean along the curve. */
function meanAxial({ desk, virtual }: Ledger, member: string): Expression {
  const [segment] = segmentsOf(member, virtual);
  if (!segment || segment.axis.curvature === 0) return axialIn(desk, virtual, member);
  const region = { ...segment, origin: 0 } as const;
  return quotient(integralOf(region, termsOf(desk, virtual, "axial", region)), given(segment.axis.length));
}

function expansion(
  { desk, chapter, real }: Ledger,
  load: Extract<TaggedLoad, { kind: "temperature" }>,
  owner: object,
): Expression {
  const { length } = named(real.skeleton.axes, load.member);
  const worked = workOnce(desk, `expansion|${load.member}`, {
    symbol: symbol("ΔL", load.member),
    formula: row(symbol("α", "T"), words(" "), variable("L"), words(" "), variable("ΔT")),
    expression: product(
      given(load.alpha),
      given(length),
      desk.sizeOf(owner, "temperature", load.temperature),
    ),
    unit: unitOf(desk.model, 0, 1),
  });
  noteLine(chapter, worked, () => [
    `The change of temperature alters the length of ${load.member}. With `,
    symbol("α", "T"),
    " for the coefficient of expansion, ",
  ]);
  return unlessZero(desk, worked.ref);
}

function memberWork(ledger: Ledger, owner: Desk["model"]["loads"][number]): readonly StepRef[] {
  const { desk, virtual } = ledger;
  const load = tagged(owner);
  const times = (movement: Maths, letter: string, sub: string): Maths =>
    row(movement, words(" "), marked(virtual, [letter, sub]));
  const mean = (member: string): string =>
    named(desk.model.members, member).arc ? ", with the mean axial force round the arc" : "";
  if (load.kind === "lackOfFit") {
    const expression = product(
      desk.sizeOf(owner, "lackOfFit", load.lackOfFit),
      asWritten(meanAxial(ledger, load.member)),
    );
    const [fault, sign] = load.lackOfFit > 0 ? ["long", "positive"] : ["short", "negative"];
    const lead = [
      `${load.member} is too ${fault}, so its lack of fit `,
      MISFIT,
      ` is ${sign}. The work through it${mean(load.member)}: `,
    ];
    return enter(ledger, `fit ${load.member}`, times(MISFIT, "P", load.member), expression, lead);
  }
  if (load.kind === "temperature") {
    const force = meanAxial(ledger, load.member);
    const expression = isZero(force) ? ZERO : product(expansion(ledger, load, owner), asWritten(force));
    const lead = [`The work through that change of length${mean(load.member)}: `];
    return enter(
      ledger,
      `heat ${load.member}`,
      times(symbol("ΔL", load.member), "P", load.member),
      expression,
      lead,
    );
  }
  if (load.kind !== "outOfSquare") return [];
  // Walking along the member, the kink is anticlockwise at its far end and clockwise at its start.
  const sense = load.end === named(desk.model.members, load.member).to ? 1 : -1;
  const moment = unlessZero(desk, virtual.at(cutAtEnd(virtual.skeleton, "moment", load.member, load.end)));
  const expression = product(
    signed(sense, desk.sizeOf(owner, "outOfSquare", load.outOfSquare)),
    asWritten(moment),
  );
  const way = sense * load.outOfSquare > 0 ? "positive" : "negative";
  const lead = [
    `End ${load.end} of ${load.member} is out of square by `,
    KINK,
    `, kinked as a ${way} moment would bend it: `,
  ];
  return enter(ledger, `square ${load.member} ${load.end}`, times(KINK, "M", load.end), expression, lead);
}

/** Temperature, lack of fit, ends out of square and supports out of place. */
export function imposedWork(ledger: Ledger): readonly StepRef[] {
  const { desk, virtual } = ledger;
  const inMembers = desk.model.loads.flatMap((load) => memberWork(ledger, load));
  const atSupports = restraints(desk, "move").flatMap(([node, direction, owner, move]) => {
    const expression = negate(
      product(
        asWritten(desk.sizeOf(owner, direction, move)),
        asWritten(supportForce(desk, virtual, node, direction)),
      ),
    );
    const name = row(MINUS, SHIFT, words(" "), marked(virtual, ["R", node]));
    const lead = [
      `The support at ${node} moves by `,
      SHIFT,
      ". Its reaction’s work is external, so it changes sign on joining the other terms: ",
    ];
    return enter(ledger, `move ${node} ${direction}`, name, expression, lead);
  });
  return [...inMembers, ...atSupports];
}
