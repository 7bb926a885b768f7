import { fraction, type Maths, numeral, symbol, variable } from "../../quantity/notation.js";
import { numberMaths } from "../../quantity/show.js";
import type { Telling } from "../builder.js";
import {
  difference,
  type Expression,
  given,
  negate,
  power,
  product,
  quotient,
  type StepRef,
  signed,
  sum,
  ZERO,
} from "../expression.js";
import { added, equation, joined, MINUS, raised } from "../typeset.js";
import type { Sheet } from "./sheet.js";

/** c₀ + c₁t + c₂t² + … */
export type Coefficients = readonly Expression[];

export function polynomialAt(coefficients: Coefficients, t: Expression): Expression {
  return sum(...coefficients.map((c, n) => product(c, power(t, n))));
}

export function derivativeOf(coefficients: Coefficients): Coefficients {
  return coefficients.slice(1).map((c, n) => product(given(n + 1), c));
}

export function polynomialMaths(
  sheet: Sheet,
  coefficients: Coefficients,
  letter: string,
  show: Telling["show"],
): Maths {
  const terms = coefficients.flatMap((c, n) => {
    const value = sheet.value(c);
    if (value === 0) return [];
    if (n === 0) return [show(c)];
    const size = Math.abs(value) === 1 ? (value < 0 ? [MINUS] : []) : [show(c)];
    return [joined(...size, raised(variable(letter), n))];
  });
  return added(terms);
}

const MOST_CORRECTIONS = 40;

/** Newton's method from a three-figure trial value. A replay follows a changed coefficient to its new root. */
function byNewton(
  sheet: Sheet,
  coefficients: Coefficients,
  near: number,
  letter: string,
  name: Maths,
): StepRef {
  const t = variable(letter);
  const rule = joined(t, MINUS, fraction(variable(`f(${letter})`), variable(`f′(${letter})`)));
  const slope = derivativeOf(coefficients);
  const improved = (trial: Expression): Expression =>
    sheet.value(polynomialAt(coefficients, trial)) === 0
      ? trial
      : difference(trial, quotient(polynomialAt(coefficients, trial), polynomialAt(slope, trial)));
  const start = given(Number(near.toPrecision(3)));
  sheet.say(
    "Call the left side ",
    variable(`f(${letter})`),
    ". Trial values put the root near ",
    numberMaths(start.value),
    ", and Newton’s rule, ",
    rule,
    ", refines it:",
  );
  let trial: Expression = start;
  for (let count = 1; ; count++) {
    const expression = improved(trial);
    const isLast =
      count === MOST_CORRECTIONS || Math.abs(sheet.value(expression) - near) <= 1e-9 * Math.abs(near);
    const ref = sheet.step({
      symbol: isLast ? name : symbol(letter, "", "′".repeat(count)),
      expression,
      unit: sheet.unit(0, 1),
    });
    if (isLast) return ref;
    trial = ref;
  }
}

/** Writes out "polynomial = 0", unless it is already `stated`, and the working for its root at `near`, a length. */
export function solveForRoot(
  sheet: Sheet,
  coefficients: Coefficients,
  near: number,
  letter: string,
  name: Maths,
  stated = false,
): StepRef {
  const degree = coefficients.findLastIndex((c) => sheet.value(c) !== 0);
  const [c = ZERO, b = ZERO, a = ZERO] = coefficients.map((each) => (sheet.value(each) === 0 ? ZERO : each));
  if (!stated)
    sheet.display((show) => equation(polynomialMaths(sheet, coefficients, letter, show), numeral("0")));
  const step = (expression: Expression): StepRef =>
    sheet.step({ symbol: name, expression, unit: sheet.unit(0, 1) });
  if (near === 0) return step(ZERO);
  if (degree === 1) return step(quotient(negate(c), b));
  if (degree > 2) return byNewton(sheet, coefficients, near, letter, name);
  if (c === ZERO) return step(quotient(negate(b), a));
  if (b === ZERO) return step(signed(near, power(quotient(negate(c), a), 0.5)));
  const surd = power(difference(power(b, 2), product(given(4), a, c)), 0.5);
  const branch = 2 * sheet.value(a) * near + sheet.value(b);
  return step(quotient(sum(negate(b), signed(branch, surd)), product(given(2), a)));
}
