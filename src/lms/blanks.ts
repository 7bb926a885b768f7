/** A numeric part as an LMS asks and scores it. */

import { boxNote } from "../documents/question.js";
import { toFigures } from "../marking/format.js";
import { schemeOf } from "../marking/scheme.js";
import { type ListedSlip, slipsOf } from "../marking/slips.js";
import { superscript } from "../quantity/characters.js";
import type { Range } from "../quantity/tolerance.js";
import type { Credit } from "../questions/credit.js";
import type { NumericPart, Variant } from "../questions/variant.js";
import { numericOf } from "./pools.js";

/** An answer with the distances to the ends of its accepted range, as numbers that print in 12 figures. */
export interface Target extends Range {
  readonly value: number;
  readonly below: number;
  readonly above: number;
}

export interface Blank {
  readonly part: NumericPart;
  /** What stands after the box: the unit, and any power of ten by which a tiny answer is scaled. */
  readonly unit: string;
  readonly isScaled: boolean;
  /** The sign convention and the tolerance. */
  readonly note: string;
  readonly target: Target;
  readonly slips: readonly (Pick<ListedSlip, "credit" | "message"> & { readonly target: Target })[];
}

const FIGURES = 12;

/** The distance to an edge, made a hair longer if binary arithmetic would otherwise stop short of it. */
export function reach(from: number, edge: number): number {
  const distance = toFigures(Math.abs(edge - from), FIGURES);
  const arrives = edge > from ? from + distance >= edge : from - distance <= edge;
  return arrives ? distance : toFigures(distance + 1e-11 * Math.max(Math.abs(edge), distance), FIGURES);
}

function targetOf(answer: number, range: Range, scale: number): Target {
  const [low, high] = [toFigures(range.low * scale, 15), toFigures(range.high * scale, 15)];
  const value = toFigures(answer * scale, FIGURES);
  return { value, low, high, below: reach(value, low), above: reach(value, high) };
}

/** The power of 1000 that lifts the margin of an answer to at least `least`. */
function powerFor({ accepted }: NumericPart, least: number): number {
  let power = 0;
  while (((accepted.high - accepted.low) / 2) * 10 ** power < least && power < 30) power += 3;
  return power;
}

/** `leastMargin` is the narrowest tolerance that the system honours. Slips are worked out only given `credit`. */
export function blanksOf(variant: Variant, leastMargin: number, credit?: Credit): readonly Blank[] {
  const scheme = credit && schemeOf(variant);
  return numericOf(variant).map((part) => {
    const power = powerFor(part, leastMargin);
    const slips = scheme ? slipsOf(scheme, part.id, credit) : [];
    return {
      part,
      unit: `${power > 0 ? `× 10${superscript(-power)} ` : ""}${part.unit.symbol}`.trim(),
      isScaled: power > 0,
      note: boxNote(part),
      target: targetOf(part.value, part.accepted, 10 ** power),
      slips: slips.map(({ value, range, credit, message }) => ({
        credit,
        message,
        target: targetOf(value, range, 10 ** power),
      })),
    };
  });
}
