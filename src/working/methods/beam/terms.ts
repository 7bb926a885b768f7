/** Functions along a beam as sums of Macaulay brackets. */
import { fenced, fraction, type Maths, numeral, row, variable } from "../../../quantity/notation.js";
import { numberMaths } from "../../../quantity/show.js";
import {
  type Expression,
  given,
  isZero,
  negate,
  power,
  product,
  quotient,
  signed,
  splitSign,
  sum,
} from "../../expression.js";
import { added, joined, MINUS, raised } from "../../typeset.js";
import { between } from "../sheet.js";
import { type BeamLoad, rateOf, type Side } from "./loading.js";

/** size × ⟨x − at⟩ⁿ / (n! × divisor), which is zero to the left of `at`. Integration only raises n. */
export interface Term {
  readonly size: Expression;
  readonly at: number;
  readonly n: number;
  readonly divisor: number;
}

export const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

export const term = (size: Expression, at: number, n: number): Term[] =>
  isZero(size) ? [] : [{ size, at, n, divisor: 1 }];

/** The bending moment short of `end`. A load that stops early is carried on, and cancelled by its opposite. */
export function momentTerms(loads: readonly BeamLoad[], end: number): readonly Term[] {
  return loads
    .flatMap((load) => {
      if (load.kind !== "spread")
        return load.kind === "force" ? term(load.size, load.x, 1) : term(negate(load.size), load.x, 0);
      const { from, to, first, last } = load;
      const rate = given(rateOf(load));
      return [
        ...term(given(first), from, 2),
        ...term(rate, from, 3),
        ...term(given(-last), to, 2),
        ...term(negate(rate), to, 3),
      ];
    })
    .filter(({ at }) => at < end)
    .sort((a, b) => a.at - b.at || a.n - b.n);
}

export const integrated = (terms: readonly Term[]): readonly Term[] =>
  terms.map((each) => ({ ...each, n: each.n + 1 }));

export const derived = (terms: readonly Term[]): readonly Term[] =>
  terms.filter(({ n }) => n > 0).map((each) => ({ ...each, n: each.n - 1 }));

export function scaled(terms: readonly Term[], factor: number): readonly Term[] {
  if (factor === 0) return [];
  return terms.map((each) => ({
    ...each,
    size: signed(factor, each.size),
    divisor: each.divisor / Math.abs(factor),
  }));
}

const divisorOf = ({ n, divisor }: Term): Expression => given(between(0, factorial(n) * divisor));

export function valueOfTerms(terms: readonly Term[], x: number, side: Side): Expression {
  return sum(
    ...terms
      .filter(({ at }) => at < x || (at === x && side === "right"))
      .map((each) =>
        quotient(product(each.size, power(given(between(each.at, x)), each.n)), divisorOf(each)),
      ),
  );
}

export function termsMaths(terms: readonly Term[], show: (expression: Expression) => Maths): Maths {
  const x = variable("x");
  return added(
    terms.map((each) => {
      const [negative, size] = splitSign(each.size);
      const [top, under] = [show(size), divisorOf(each)];
      const isWhole = under.kind === "number" && under.value === 1;
      const bracket =
        each.at === 0 ? x : fenced(joined(x, MINUS, numberMaths(each.at, { figures: 7 })), "⟨⟩");
      const factor =
        each.at === 0 && each.n === 0 ? [] : [each.at === 0 ? raised(x, each.n) : powerOf(bracket, each.n)];
      const coefficient = isWhole ? top : fraction(top, show(under));
      const isSigned = isWhole && size.kind === "step" && top.kind !== "scripts" && top.kind !== "variable";
      return joined(
        ...(negative ? [MINUS] : []),
        row(isSigned ? fenced(coefficient) : coefficient, ...factor),
      );
    }),
  );
}

/** A bracket keeps its power even when that is 0 or 1. */
function powerOf(base: Maths, n: number): Maths {
  return { kind: "scripts", base, sup: numeral(String(n)) };
}
