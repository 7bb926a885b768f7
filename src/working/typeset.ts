import { ratioMaths } from "../quantity/exact.js";
import {
  fenced,
  fraction,
  type Maths,
  numeral,
  operator,
  type RichText,
  root,
  row,
  symbol,
  variable,
  words,
} from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { numberMaths } from "../quantity/show.js";
import { type Expression, type Given, leavesOf, splitSign } from "./expression.js";
import { EXACT, givenFigures, isShort, type Precision, precisionOf } from "./precision.js";
import { type Cell, type Step, stepAt, type Working } from "./working.js";

type Steps = Pick<Working, "steps">;

/** How the numbers in an expression are written. */
export type Spelling = (leaf: Extract<Expression, { kind: "number" | "step" }>) => Maths;

export const MINUS = operator("−");
export const PLUS = operator("+");
const EQUALS = operator("=");

/** A numerator with more numbers than this is set after 1/n, where a line can break. */
const LONGEST_NUMERATOR = 9;

const itemsOf = (maths: Maths): readonly Maths[] => (maths.kind === "row" ? maths.items : [maths]);

/** Side by side in one flat row, so that a line can break at any of their signs. */
export function joined(...parts: readonly Maths[]): Maths {
  const items: Maths[] = [];
  for (const part of parts) items.push(...itemsOf(part));
  return row(...items);
}

export const equation = (...sides: readonly Maths[]): Maths =>
  joined(...sides.flatMap((side, index) => (index === 0 ? [side] : [EQUALS, side])));

export const raised = (base: Maths, exponent: number): Maths =>
  exponent === 1 ? base : { kind: "scripts", base, sup: numeral(String(exponent)) };

/** What follows a leading minus sign, if there is one. */
export function afterMinus(maths: Maths): Maths | undefined {
  const [first, ...rest] = itemsOf(maths);
  if (first?.kind === "operator" && first.text === "−") return rest.length === 1 ? rest[0] : row(...rest);
  if (first?.kind !== "numeral" || !first.text.startsWith("−")) return undefined;
  const size = numeral(first.text.slice(1));
  return rest.length === 0 ? size : row(size, ...rest);
}

/** Terms added together. A term's own minus sign takes the place of the plus. */
export function added(terms: readonly Maths[]): Maths {
  if (terms.length < 2) return terms[0] ?? numeral("0");
  return joined(
    ...terms.flatMap((term, index) => {
      if (index === 0) return [term];
      const size = afterMinus(term);
      return size ? [MINUS, size] : [PLUS, term];
    }),
  );
}

function exactMaths(value: number): Maths {
  return isShort(value) ? numberMaths(value, { figures: 7 }) : numberMaths(value, { exact: true });
}

export function givenMaths({ value, role }: Given, precision?: Precision): Maths {
  if (role === "coefficient") return ratioMaths(value);
  const shown = givenFigures(value, precision);
  return shown === EXACT ? exactMaths(value) : numberMaths(value, { figures: shown });
}

function valueMaths({ steps }: Steps, step: number): Maths {
  const figures = precisionOf(steps).results[step];
  const { value } = stepAt(steps, step);
  return figures === EXACT ? exactMaths(value) : numberMaths(value, { figures });
}

function inNumbers(working: Steps): Spelling {
  const precision = precisionOf(working.steps);
  return (leaf) => (leaf.kind === "step" ? valueMaths(working, leaf.step) : givenMaths(leaf, precision));
}

export function expressionMaths(working: Steps, expression: Expression): Maths {
  return spelt(expression, inNumbers(working));
}

export function spelt(expression: Expression, spelling: Spelling): Maths {
  switch (expression.kind) {
    case "number":
    case "step":
      return spelling(expression);
    case "sum":
      return added(expression.terms.map((term) => spelt(term, spelling)));
    case "product": {
      const [first, second] = expression.factors;
      if (first && !second) return spelt(first, spelling);
      return row(...expression.factors.map((factor, index) => factorMaths(factor, index, spelling)));
    }
    case "quotient":
      return quotientMaths(expression.over, expression.under, spelling);
    case "negate": {
      const body = spelt(expression.body, spelling);
      return joined(MINUS, afterMinus(body) ? fenced(body) : body);
    }
    case "power": {
      const base = spelt(expression.base, spelling);
      return expression.exponent === 0.5 ? root(base) : raised(fenced(base), expression.exponent);
    }
  }
}

const isLetter = (maths: Maths): boolean =>
  maths.kind === "variable" || (maths.kind === "scripts" && maths.base.kind === "variable");

function factorMaths(factor: Expression, index: number, spelling: Spelling): Maths {
  const maths = spelt(factor, spelling);
  if (factor.kind === "power" || isLetter(maths)) return maths;
  if (factor.kind === "sum") return bracketed(maths);
  const isPlain = (maths.kind === "numeral" || maths.kind === "fraction") && !afterMinus(maths);
  return index === 0 && isPlain ? maths : fenced(maths);
}

/** Square brackets go round round ones. */
function bracketed(maths: Maths): Maths {
  return fenced(maths, itemsOf(maths).some(({ kind }) => kind === "fenced") ? "[]" : "()");
}

/** 1/√2 turned over is √2. */
function reciprocalOf(maths: Maths): Maths | undefined {
  const size = afterMinus(maths) ?? maths;
  if (size.kind !== "fraction") return undefined;
  const turned = plainText(size.over) === "1" ? size.under : fraction(size.under, size.over);
  return size === maths ? turned : row(MINUS, turned);
}

const holdsFraction = (maths: Maths): boolean =>
  maths.kind === "fraction" ||
  (maths.kind === "row" && maths.items.some(holdsFraction)) ||
  (maths.kind === "fenced" && holdsFraction(maths.body));

/** Fractions are not stacked: to divide by one is to multiply by its reciprocal. */
function quotientMaths(over: Expression, under: Expression, spelling: Spelling): Maths {
  const [top, bottom] = [spelt(over, spelling), spelt(under, spelling)];
  const reciprocal = reciprocalOf(bottom);
  if (reciprocal?.kind === "root" && top.kind === "numeral" && !afterMinus(top))
    return top.text === "1" ? reciprocal : row(top, reciprocal);
  if (reciprocal)
    return joined(over.kind === "product" ? top : factorMaths(over, 0, spelling), fenced(reciprocal));
  const isLong = over.kind === "sum" && leavesOf(over).length > LONGEST_NUMERATOR;
  if (under.kind !== "sum" && (isLong || holdsFraction(top)))
    return row(fraction(numeral("1"), bottom), bracketed(top));
  const size =
    under.kind === "number" && under.role === "stiffness" && over.kind === "step" && afterMinus(top);
  return size ? row(MINUS, fraction(size, bottom)) : fraction(top, bottom);
}

export const stiffnessMaths = (name: string): Maths => (name === "GAv" ? symbol("GA", "v") : variable(name));

/** A numerator over a stiffness, with its sign in front: −95/EI. */
export function overStiffness(numerator: Maths, stiffness: string): Maths {
  const size = afterMinus(numerator);
  return size
    ? row(MINUS, fraction(size, stiffnessMaths(stiffness)))
    : fraction(numerator, stiffnessMaths(stiffness));
}

/** The formula and numbers of a step such as 3046/EI. Its divisor is a stiffness ratio: the 2 of 2EI. */
function perStiffness(step: Step, per: string, spelling: Spelling): readonly Maths[] {
  const [negative, size] = splitSign(step.expression);
  const [body, stiffness] =
    size.kind === "quotient" && size.under.kind === "number"
      ? [size.over, row(spelt(size.under, spelling), stiffnessMaths(per))]
      : [size, stiffnessMaths(per)];
  const numbers = spelt(negative ? { kind: "negate", body } : body, spelling);
  const isSingle = body.kind === "step" || body.kind === "number";
  if (isSingle && body === size) return [overStiffness(numbers, per)];
  return [row(fraction(numeral("1"), stiffness), fenced(numbers, "[]"))];
}

export function withUnitMaths(maths: Maths, unit: string): Maths {
  return unit === "" ? maths : joined(maths, words(` ${unit}`));
}

/** A step's result: its exact form, if it has one, and then its decimal value with the unit. */
function resultOf(working: Steps, index: number): readonly Maths[] {
  const { value, unit, per } = stepAt(working.steps, index);
  const shown = valueMaths(working, index);
  if (per !== undefined && value !== 0) return [overStiffness(shown, per)];
  const isForm = precisionOf(working.steps).results[index] === EXACT && !isShort(value);
  return isForm ? [shown, withUnitMaths(numberMaths(value), unit)] : [withUnitMaths(shown, unit)];
}

/** Symbol, formula, numbers and result with its unit, to be joined by "=". Nothing is said twice. */
export function lineOf(working: Steps, index: number): Maths[] {
  const step = stepAt(working.steps, index);
  const spelling = inNumbers(working);
  const numbers =
    step.per === undefined ? [spelt(step.expression, spelling)] : perStiffness(step, step.per, spelling);
  const result = resultOf(working, index);
  const isRepeat = (maths: Maths): boolean => {
    const text = plainText(maths);
    return result.some((form) => [text, `${text} ${step.unit}`].includes(plainText(form)));
  };
  return [
    step.symbol,
    ...(step.formula ? [step.formula] : []),
    ...(step.restated?.((expression) => spelt(expression, spelling)) ?? []),
    ...numbers.filter((maths) => !isRepeat(maths)),
    ...result,
  ];
}

/** A table's heading carries the unit and any 1/EA, so a cell is a bare number. */
export function cellMaths(working: Steps, cell: Cell): RichText {
  if (cell.kind === "text") return cell.text;
  return [inNumbers(working)(cell)];
}
