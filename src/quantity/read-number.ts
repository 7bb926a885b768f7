import Fraction from "fraction.js";
import { type DecimalMark, DIGITS, readDigits } from "./read-digits.js";

/** The number at the start of a typed answer. */
export interface TypedNumber {
  /** Each size that it can mean, without its sign. */
  readonly sizes: readonly number[];
  readonly negative: boolean;
  /** Why there is more than one size. */
  readonly doubt: string;
  readonly rest: string;
}

/** A number, a surd or π, or a number times one of those. */
interface Term {
  readonly coefficients: readonly string[];
  readonly irrational: number;
  readonly rest: string;
}

type Sizes = Pick<TypedNumber, "sizes" | "rest"> & { readonly doubt?: string };

const MARK_DOUBT = "the mark before the last three digits may be a decimal mark or may group thousands";
const BRACKET_DOUBT = "without brackets, the last factor may be above or below the line";

const SIGN = /^(?:(-|minus\b|negative\b)|\+|plus\b) ?/i;
const TIMES = String.raw`(?:[x×*·]|\\times|\\cdot)`;
const COEFFICIENT = new RegExp(`^${DIGITS}(?:\\.(?![\\d.]))?`);
const IRRATIONAL = new RegExp(
  String.raw`^ ?(?:${TIMES} ?)?(?:(?:√|\\?sqrt|root) ?(?:(\d+(?:\.\d+)?)|[({] ?(\d+(?:\.\d+)?) ?[)}])|π|\\?pi(?![a-z]))`,
  "i",
);
const POWER = String.raw`(?:([-+]? ?\d+)|[({] ?([-+]? ?\d+) ?[)}])`;
/** "×10-3" is what is left of ×10⁻³ when its superscript is lost. "×103" could be a product, and is not read. */
const EXPONENT = new RegExp(String.raw`^ ?(?:e\^?|${TIMES} ?10 ?(?:\^|\*\*|(?=-))) ?${POWER}`, "i");
const MIXED = /^(\d+) (\d\d?) ?\/ ?(\d\d?)(?![\d.,])/;
const LARGEST_POWER = 99;

function readTerm(text: string, decimal: DecimalMark | undefined): Term | undefined {
  const digits = COEFFICIENT.exec(text)?.[0] ?? "";
  const [factor = "", bare, bracketed] = IRRATIONAL.exec(text.slice(digits.length)) ?? [];
  if (digits === "" && (factor === "" || new RegExp(`^ ?${TIMES}`).test(factor))) return undefined;
  const radicand = bare ?? bracketed;
  return {
    coefficients: digits === "" ? ["1"] : readDigits(digits.replace(/\.$/, ""), decimal),
    irrational: factor === "" ? 1 : radicand === undefined ? Math.PI : Math.sqrt(Number(radicand)),
    rest: text.slice(digits.length + factor.length),
  };
}

function divided(over: Term, under: Term, irrational: number): number[] {
  const ratio = (top: string, bottom: string): number =>
    Number(bottom) === 0 ? Number.NaN : new Fraction(top).div(bottom).valueOf();
  return over.coefficients.flatMap((top) =>
    under.coefficients.map((bottom) => ratio(top, bottom) * irrational),
  );
}

function readQuotient(text: string, decimal: DecimalMark | undefined): Sizes | undefined {
  const [mixed, whole, top, bottom] = MIXED.exec(text) ?? [];
  if (mixed && Number(top) < Number(bottom)) {
    return { sizes: [new Fraction(`${whole} ${top}/${bottom}`).valueOf()], rest: text.slice(mixed.length) };
  }
  const over = readTerm(text, decimal);
  if (!over) return undefined;
  const [line = "", open] = /^ ?\/ ?(\()?/.exec(over.rest) ?? [];
  const below = over.rest.slice(line.length);
  const under = line === "" ? undefined : readTerm(below, decimal);
  // In "0.02 1/kN" or "0.02/kN" the line belongs to the unit.
  if (!under)
    return { sizes: over.coefficients.map((digits) => Number(digits) * over.irrational), rest: over.rest };
  if (open && !under.rest.startsWith(")")) return undefined;
  const sizes = divided(over, under, over.irrational / under.irrational);
  if (open || under.irrational === 1 || !/^\d/.test(below))
    return { sizes, rest: under.rest.slice(open ? 1 : 0) };
  const others = divided(over, under, over.irrational * under.irrational);
  return { sizes: [...sizes, ...others], rest: under.rest, doubt: BRACKET_DOUBT };
}

/** "(3/4)π" and "(32/7)". */
function readBracketed(text: string, decimal: DecimalMark | undefined): Sizes | undefined {
  const inner = readQuotient(text.slice(1).trimStart(), decimal);
  const close = inner && /^ ?\)/.exec(inner.rest)?.[0];
  if (!inner || !close) return undefined;
  const after = inner.rest.slice(close.length);
  const factor = IRRATIONAL.test(after) ? readTerm(`1${after}`, decimal) : undefined;
  return {
    ...inner,
    sizes: inner.sizes.map((size) => size * (factor?.irrational ?? 1)),
    rest: factor?.rest ?? after,
  };
}

/** Reads 12.5, −3,2e-3, 3.2 x 10^-3, 32/7, 2 1/2, 15√2 or 3π/4 from the start of plain characters. */
export function readNumber(plain: string, decimal: DecimalMark | undefined): TypedNumber | undefined {
  const [sign = "", minus] = SIGN.exec(plain) ?? [];
  const text = plain
    .slice(sign.length)
    .replace(/^10 ?(?:\^|\*\*)/, "1×$&")
    .replace(/[·.](?=10 ?\^)/, "×");
  const body = text.startsWith("(") ? readBracketed(text, decimal) : readQuotient(text, decimal);
  if (!body || body.sizes.length === 0) return undefined;
  const [exponent = "", bare, bracketed] = EXPONENT.exec(body.rest) ?? [];
  const power = Number((bare ?? bracketed ?? "0").replace(" ", ""));
  if (Math.abs(power) > LARGEST_POWER) return undefined;
  return {
    sizes: body.sizes.map((size) => shifted(size, power)),
    negative: minus !== undefined,
    doubt: body.doubt ?? MARK_DOUBT,
    rest: body.rest.slice(exponent.length).trim(),
  };
}

/** Moves the point in the digits, since 3.2 × 10 ** −3 is not the double nearest to 0.0032. */
function shifted(size: number, power: number): number {
  if (power === 0) return size;
  const [digits, order] = size.toExponential().split("e");
  return Number(`${digits}e${Number(order) + power}`);
}
