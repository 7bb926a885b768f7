import { type NumericScheme, toFigures } from "./format.js";

/** A number that a student gave for a part. */
export interface Entry {
  readonly part: NumericScheme;
  /** In the part's unit and sense. */
  readonly value: number;
  /** How far the value on their calculator may lie from the one that they typed. */
  readonly rounding: number;
  readonly correct: boolean;
}

/** Values that agree to this share are the same number, typed twice. */
const SAME = 1e-9;

/** The significant figures of a value, leaving out trailing zeros. */
export function figuresOf(value: number): number {
  return toFigures(value, 12)
    .toExponential()
    .replace(/e.*|\D/g, "").length;
}

/** Half a unit in the last figure. "12.30" has four; "20" is not taken as rounded to one, but to three. */
export function roundingOf(value: number, typed: string): number {
  if (value === 0) return 0;
  const own = figuresOf(value);
  const zeros = /\d[.,]\d*?(0*)(?!\d)/.exec(typed)?.[1]?.length ?? 0;
  const figures = Math.max(own + zeros, own === 1 ? 3 : 2);
  return 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - figures);
}

export function sameSize(a: number, b: number): boolean {
  return Math.abs(Math.abs(a) - Math.abs(b)) <= SAME * Math.abs(a);
}

/** The same digits given for two parts whose answers differ. */
export function repeats(a: Entry, b: Entry): boolean {
  return sameSize(a.value, b.value) && !sameSize(a.part.value, b.part.value);
}
