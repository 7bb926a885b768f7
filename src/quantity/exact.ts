import Fraction from "fraction.js";
import { fraction, type Maths, numeral, operator, root, row, variable } from "./notation.js";

const CLOSENESS = 1e-10;
/** A multiple of every denominator worth showing, so that one product tests them all. */
const COMMON_DENOMINATOR = 2 ** 7 * 3 ** 2 * 5 * 7 * 11 * 13;
/** Those that the slopes of ordinary trusses give. */
const RADICANDS = [2, 3, 5, 10, 13];

interface Ratio {
  readonly over: number;
  readonly under: number;
}

function ratioOf(size: number): Ratio | undefined {
  const scaled = size * COMMON_DENOMINATOR;
  const whole = Math.round(scaled);
  if (Math.abs(scaled - whole) > CLOSENESS * scaled) return undefined;
  const { n, d } = new Fraction(whole, COMMON_DENOMINATOR);
  return { over: Number(n), under: Number(d) };
}

/** 4/5, 32/7 and 5/384 read better than their decimals; 25/2 and 1234/13 do not. */
function readsWell({ over, under }: Ratio): boolean {
  if (under === 1) return false;
  if (1e7 % under === 0) return over <= 5 && under <= 8;
  return (under < 10 && over < 200) || (under <= 24 && over < 100) || (under <= 384 && over < 10);
}

function isSmall(ratio: Ratio | undefined): ratio is Ratio {
  return ratio !== undefined && ratio.under <= 16 && ratio.over < (ratio.under === 1 ? 2000 : 500);
}

function multiple({ over, under }: Ratio, factor: Maths): Maths {
  const top = over === 1 ? factor : row(numeral(String(over)), factor);
  return under === 1 ? top : fraction(top, numeral(String(under)));
}

function exactSize(size: number, isFamiliar: boolean): Maths | undefined {
  const rational = ratioOf(size);
  if (rational && rational.under <= 384) {
    const { over, under } = rational;
    return readsWell(rational) ? fraction(numeral(String(over)), numeral(String(under))) : undefined;
  }
  for (const radicand of RADICANDS) {
    const ratio = ratioOf(size / Math.sqrt(radicand));
    if (!isSmall(ratio)) continue;
    if (isFamiliar && (radicand > 3 || ratio.under > 4)) return undefined;
    const surd = root(numeral(String(radicand)));
    if (ratio.under === 2 && ratio.over > 1 && radicand === 2)
      return row(numeral(String(ratio.over / 2)), surd);
    // The texts write 1/√2 rather than √2/2.
    return ratio.under === radicand ? fraction(numeral(String(ratio.over)), surd) : multiple(ratio, surd);
  }
  const turns = ratioOf(size / Math.PI);
  return isSmall(turns) ? multiple(turns, variable("π")) : undefined;
}

/**
 * A fraction, surd or multiple of π that equals the value and reads better than its decimal, if any does.
 * `isFamiliar` admits only the surds that the texts carry through a working: simple multiples of √2 and √3.
 */
export function exactForm(value: number, isFamiliar = false): Maths | undefined {
  const size = Math.abs(value);
  if (Number.isInteger(size) || !(size > 1e-3 && size < 1e4)) return undefined;
  const form = exactSize(size, isFamiliar);
  return form && value < 0 ? row(operator("−"), form) : form;
}

/** A value that is known to be a ratio of small whole numbers, such as 16/45, however it reads. */
export function ratioMaths(value: number): Maths {
  const { n, d } = new Fraction(Math.abs(value)).simplify(CLOSENESS);
  const size = d === 1n ? numeral(String(n)) : fraction(numeral(String(n)), numeral(String(d)));
  return value < 0 ? row(operator("−"), size) : size;
}
