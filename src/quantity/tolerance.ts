import Fraction from "fraction.js";
import { InputError } from "../input/error.js";
import { plainCharacters } from "./characters.js";
import { showGiven, withUnit } from "./show.js";
import { convert, parseUnit, sameDimension, type Unit } from "./units.js";

export type Tolerance =
  | { readonly kind: "relative"; readonly percent: number }
  /** In the part's unit. */
  | { readonly kind: "absolute"; readonly amount: number }
  | { readonly kind: "figures"; readonly count: number };

/** Both ends are inside. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

/** A value is taken to this many figures, so that −0.9999999999999998 has the edges of −1. */
const TRUSTED_FIGURES = 12;
/** Covers that rounding and a change of unit. It is relative, so it never lets in 0. */
const EDGE_SLACK = 1e-11;
/** A value below this share of the zero allowance is rounding error. */
const TRUE_ZERO = 1e-8;
/** Where a range would reach 0, it stops at this share of the value. */
const NEAREST_TO_ZERO = 0.01;

/**
 * Reads "2%", "3 sf" or an absolute amount: 0.5, "±0.5" or, given the part's unit, "0.5 mm".
 * Throws an InputError without a place.
 */
export function parseTolerance(given: string | number, unit?: Unit): Tolerance {
  const text = plainCharacters(String(given)).replace(/^(?:±|\+\/?-) ?/, "");
  const [, digits, suffix = ""] = /^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?) ?(.*)$/i.exec(text) ?? [];
  const size = Number(digits);
  if (size > 0 && Number.isFinite(size)) {
    if (suffix === "") return { kind: "absolute", amount: size };
    if (/^(?:%|per ?cent)$/i.test(suffix) && size < 100) return { kind: "relative", percent: size };
    const isFigures = /^(?:s\.? ?f\.?|(?:sig(?:nificant|\.)? ?)?(?:fig(?:ure)?s?\.?|digits?))$/i.test(suffix);
    if (isFigures && Number.isInteger(size) && size <= 10) return { kind: "figures", count: size };
    const own = suffix === "%" ? undefined : parseUnit(suffix);
    if (own && unit && sameDimension(own.dimension, unit.dimension)) {
      return { kind: "absolute", amount: convert(size, own, unit) };
    }
  }
  throw new InputError(
    `"${given}" is not a tolerance. Write a percentage between 0 and 100 (2%), up to 10 significant figures (3 sf), or an amount above 0 in the part's unit (0.5).`,
  );
}

/** Completes "within …": "1%", "0.5 mm" or "3 significant figures". */
export function describeTolerance(tolerance: Tolerance, unit?: Unit): string {
  switch (tolerance.kind) {
    case "relative":
      return `${showGiven(tolerance.percent)}%`;
    case "absolute":
      return withUnit(showGiven(tolerance.amount), unit);
    case "figures":
      return `${tolerance.count} significant figure${tolerance.count === 1 ? "" : "s"}`;
  }
}

function decimalOf(value: number): Fraction {
  const [digits = "0", power] = value.toExponential(TRUSTED_FIGURES - 1).split("e");
  return timesTenTo(BigInt(digits.replace(".", "")), Number(power) - TRUSTED_FIGURES + 1);
}

function timesTenTo(digits: bigint, power: number): Fraction {
  const scale = 10n ** BigInt(Math.abs(power));
  return power < 0 ? new Fraction(digits, scale) : new Fraction(digits * scale, 1n);
}

const shares = new Map<number, Fraction>();

function marginOf(size: number, centre: Fraction, tolerance: Tolerance): Fraction {
  switch (tolerance.kind) {
    case "relative": {
      const share = shares.get(tolerance.percent) ?? decimalOf(tolerance.percent / 100);
      shares.set(tolerance.percent, share);
      return centre.mul(share);
    }
    case "absolute":
      return decimalOf(tolerance.amount);
    case "figures": {
      // Half a unit in the last figure asked for.
      const order = Number(size.toExponential(TRUSTED_FIGURES - 1).split("e")[1]);
      return timesTenTo(5n, order - tolerance.count);
    }
  }
}

/**
 * The answers that count as `value`, with edges worked in exact decimals. A true zero takes
 * `zeroAllowance`, unless the tolerance is itself absolute. No other value accepts 0.
 */
export function acceptedRange(value: number, tolerance: Tolerance, zeroAllowance: number): Range {
  const size = Math.abs(value);
  if (size <= zeroAllowance * TRUE_ZERO) {
    const allowance = tolerance.kind === "absolute" ? tolerance.amount : zeroAllowance;
    return { low: 0 - allowance, high: allowance };
  }
  // Follow-through from wild answers can overflow; such a value is matched only by itself.
  if (!(size > 1e-200 && size < 1e200)) return { low: value, high: value };
  const centre = decimalOf(size);
  const margin = marginOf(size, centre, tolerance);
  const near = margin.lt(centre) ? centre.sub(margin).valueOf() : size * NEAREST_TO_ZERO;
  const far = centre.add(margin).valueOf();
  return value > 0 ? { low: near, high: far } : { low: -far, high: -near };
}

export function isInside({ low, high }: Range, value: number): boolean {
  return value >= low - Math.abs(low) * EDGE_SLACK && value <= high + Math.abs(high) * EDGE_SLACK;
}
