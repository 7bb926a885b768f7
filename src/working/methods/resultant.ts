import { type Expression, given, keepingOne, product, quotient } from "../expression.js";
import { between } from "./sheet.js";

/** A block of load, or a wedge that rises towards one end. */
export interface Resultant {
  readonly size: Expression;
  /** How far along the loaded length it acts. */
  readonly share: number;
  readonly called: string;
}

/** Splits a linearly varying load into shapes whose areas and centroids are known. */
export function resultantsOf([first, last]: readonly [number, number], length: number): readonly Resultant[] {
  const block = (w: number, called: string): Resultant => ({
    size: product(keepingOne(given(w)), keepingOne(given(length))),
    share: 1 / 2,
    called,
  });
  if (between(first, last) === 0) return first === 0 ? [] : [block(first, "uniform load")];
  const [least, most, share] = Math.abs(first) < Math.abs(last) ? [first, last, 2 / 3] : [last, first, 1 / 3];
  const wedge = { size: quotient(product(given(between(least, most)), given(length)), given(2)), share };
  if (least === 0) return [{ ...wedge, called: "triangular load" }];
  return [block(least, "uniform part of the load"), { ...wedge, called: "triangular part of the load" }];
}
