import { superscript } from "./characters.js";
import { exactForm } from "./exact.js";
import { type Maths, numeral, operator, row } from "./notation.js";
import type { Unit } from "./units.js";

export { exactForm };

/** No result in a structure's units is this small, except by rounding error. */
const NOISE = 1e-12;
/** A double holds 15 digits; the last may be spoilt by a change of unit. */
const ALL_FIGURES = 14;

interface Digits {
  readonly mantissa: string;
  /** A multiple of 3, as engineers write it, and 0 for a number of ordinary size. */
  readonly exponent: number;
}

const signed = (value: number): string =>
  value < 0 ? `−${String(-value).replace("-", "−")}` : String(value + 0);

function digitsOf(value: number, figures: number): Digits {
  if (!Number.isFinite(value)) return { mantissa: signed(value).replace("Infinity", "∞"), exponent: 0 };
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 10 ** Math.min(figures - 1, 6))
    return { mantissa: signed(Number(value.toPrecision(figures))), exponent: 0 };
  const [digits, power] = value.toExponential(figures - 1).split("e");
  const order = Number(power);
  if (order >= -4 && order < 7) {
    // Whole digits are never rounded away: 12346 is no longer than 12350.
    const rounded = order >= figures ? value.toFixed(0) : `${digits}e${order}`;
    return { mantissa: signed(Number(rounded)), exponent: 0 };
  }
  const exponent = 3 * Math.floor(order / 3);
  return { mantissa: signed(Number(`${digits}e${order - exponent}`)), exponent };
}

function roundedDigits(value: number, figures: number): Digits {
  // Without the nudge, 2.8125 would print as 2.812 or 2.813 according to its noise.
  const nudged = Math.abs(value) < NOISE ? 0 : value * (1 + (figures < 10 ? 1e-12 : 0));
  return digitsOf(nudged, figures);
}

function asText({ mantissa, exponent }: Digits): string {
  return exponent === 0 ? mantissa : `${mantissa}×10${superscript(exponent)}`;
}

/** A result, to so many significant figures and without trailing zeros: −12.35, 0.8, 45.2×10⁻⁶. */
export function showNumber(value: number, figures = 4): string {
  return asText(roundedDigits(value, figures));
}

/** A given, with all its digits, so that the number printed is the number used. */
export function showGiven(value: number): string {
  return asText(digitsOf(value, ALL_FIGURES));
}

export interface NumberStyle {
  readonly figures?: number | undefined;
  /** Prefer a fraction, surd or multiple of π where one fits. */
  readonly exact?: boolean | undefined;
}

export function numberMaths(value: number, { figures = 4, exact = false }: NumberStyle = {}): Maths {
  const form = exact ? exactForm(value) : undefined;
  if (form) return form;
  const { mantissa, exponent } = roundedDigits(value, figures);
  if (exponent === 0) return numeral(mantissa);
  return row(numeral(mantissa), operator("×"), {
    kind: "scripts",
    base: numeral("10"),
    sup: numeral(signed(exponent)),
  });
}

/** "12 kN", but "30°" and "5%". */
export function withUnit(digits: string, unit: Pick<Unit, "symbol"> | undefined): string {
  const symbol = unit?.symbol ?? "";
  return ["", "°", "%"].includes(symbol) ? digits + symbol : `${digits} ${symbol}`;
}
