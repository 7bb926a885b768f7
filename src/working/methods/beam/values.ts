/** The values along a solved beam, each worked and written the first time that it is wanted. */
import type { RichText } from "../../../quantity/notation.js";
import { type Expression, isZero, type StepRef, ZERO } from "../../expression.js";
import type { Sheet } from "../sheet.js";
import { type Beam, type Joint, rigidSides, SIDES } from "./beam.js";
import type { Side } from "./loading.js";
import { isTwoSided, jumps, nodeAt, type Quantity, symbolAt, unitOf } from "./notation.js";
import type { Term } from "./terms.js";

/** With no `lead`, the value is already on the page. */
export interface Finding {
  readonly expression: Expression;
  readonly lead?: RichText;
}

/** What a method has to say once it has solved the beam. */
export interface Solution {
  readonly find: (values: Values, quantity: Quantity, x: number, side: Side) => Finding;
  readonly reaction: (values: Values, joint: Joint, kind: "force" | "couple") => Finding;
  /** EI times the deflection, true at least in the stretch just right of x. */
  readonly curve: (values: Values, x: number) => readonly Term[];
  /** Where the slope between joints comes from, as the start of a sentence. */
  readonly slopeFrom: string;
}

export interface Values {
  readonly solution: Solution;
  readonly at: (quantity: Quantity, x: number, side: Side) => Expression;
  /** As `at`, but a step of its own even if it is a plain zero. */
  readonly step: (quantity: Quantity, x: number, side: Side) => StepRef;
}

/** Whether a hinge, or an end that is free to turn, makes the moment zero. */
export function hasNoMoment(beam: Beam, x: number): boolean {
  const node = nodeAt(beam, x);
  return node !== undefined && rigidSides(node).length < SIDES.length && !jumps(beam, "moment", x);
}

export function valuesOf(sheet: Sheet, beam: Beam, solution: Solution): Values {
  const found = new Map<string, Expression>();
  const keyOf = (quantity: Quantity, x: number, side: Side): string =>
    `${quantity} ${x} ${isTwoSided(beam, quantity, x) ? side : ""}`;
  const write = (quantity: Quantity, x: number, side: Side, { expression, lead = [] }: Finding): StepRef =>
    sheet.step(
      { symbol: symbolAt(beam, quantity, x, side), expression, unit: unitOf(sheet, quantity) },
      ...lead,
    );

  const work = (quantity: Quantity, x: number, side: Side): Expression => {
    if (quantity === "moment" && hasNoMoment(beam, x)) return ZERO;
    const vertical = nodeAt(beam, x)?.vertical;
    if (quantity === "deflection" && vertical && "move" in vertical && vertical.move === 0) return ZERO;
    const finding = solution.find(values, quantity, x, side);
    const isWritten =
      isZero(finding.expression) || (finding.lead === undefined && finding.expression.kind === "step");
    return isWritten ? finding.expression : write(quantity, x, side, finding);
  };
  const at = (quantity: Quantity, x: number, wanted: Side): Expression => {
    const side = x === 0 ? "right" : x === beam.length ? "left" : wanted;
    const value = found.get(keyOf(quantity, x, side)) ?? work(quantity, x, side);
    found.set(keyOf(quantity, x, side), value);
    return value;
  };
  const values: Values = {
    solution,
    at,
    step: (quantity, x, side) => {
      const expression = at(quantity, x, side);
      return expression.kind === "step" ? expression : write(quantity, x, side, { expression });
    },
  };
  return values;
}
