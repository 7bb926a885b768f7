import { exactForm } from "../quantity/exact.js";
import { evaluate, type Given, leavesOf, type StepRef } from "./expression.js";
import { type Step, stepAt } from "./working.js";

/** Every result has at least this many significant figures. */
const FIGURES = 4;
const MOST_FIGURES = 9;
/** A result that ends within so many figures, such as 156.25, is printed whole. */
const SHORT_RESULT = 5;
const SHORT_GIVEN = 7;
/** Printed in full as a decimal, or as a fraction, surd or multiple of π. */
export const EXACT = Number.POSITIVE_INFINITY;

/** The significant figures of each step's result, and of the rounded givens in its line. */
export interface Precision {
  readonly results: readonly number[];
  readonly givens: readonly number[];
}

/** Whole digits are never rounded away, as in `showNumber`. */
function lastPlace(value: number, figures: number): number {
  const order = Math.floor(Math.log10(Math.abs(value)) + 1e-12);
  return 10 ** (order < 7 ? Math.min(0, order + 1 - figures) : order + 1 - figures);
}

function rounded(value: number, figures: number): number {
  if (value === 0 || figures === EXACT) return value;
  const place = lastPlace(value, figures);
  return Math.sign(value) * Math.round((Math.abs(value) / place) * (1 + 1e-12)) * place;
}

/** Whether the value's decimal digits stop within so many figures. */
function endsWithin(value: number, figures: number): boolean {
  return Math.abs(rounded(value, figures) - value) <= 1e-11 * Math.abs(value);
}

export const isShort = (value: number): boolean => endsWithin(value, SHORT_GIVEN);

export function givenFigures(value: number, figures: number = FIGURES): number {
  return isShort(value) || exactForm(value) ? EXACT : figures;
}

/** A fraction or surd is printed only where the line's own numbers are exact, and so lead to it. */
function leastFigures(steps: readonly Step[]): number[] {
  const figures: number[] = [];
  const isExact = (leaf: Given | StepRef): boolean =>
    (leaf.kind === "step" ? figures[leaf.step] : givenFigures(leaf.value)) === EXACT;
  for (const { value, exact, expression } of steps) {
    const isForm = (): boolean =>
      !isShort(value) && exactForm(value) !== undefined && leavesOf(expression).every(isExact);
    figures.push(endsWithin(value, SHORT_RESULT) || (exact && isForm()) ? EXACT : FIGURES);
  }
  return figures;
}

const known = new WeakMap<readonly Step[], Precision>();

/**
 * The fewest figures with which every line, keyed into a calculator as printed, gives its printed result to
 * within one unit in the last place. Where terms cancel, the steps that they come from get more figures.
 */
export function precisionOf(steps: readonly Step[]): Precision {
  const found = known.get(steps);
  if (found) return found;
  const precision = { results: leastFigures(steps), givens: steps.map(() => FIGURES) };
  for (let changed = true; changed; ) {
    changed = false;
    for (let index = steps.length - 1; index >= 0; index--) {
      while (sharpen(steps, index, precision)) changed = true;
    }
  }
  known.set(steps, precision);
  return precision;
}

/** If a line is not yet reproducible, gives one more figure to the number whose rounding harms it most. */
function sharpen(
  steps: readonly Step[],
  index: number,
  precision: Record<keyof Precision, number[]>,
): boolean {
  const { expression, value } = stepAt(steps, index);
  const { results, givens } = precision;
  const figuresOf = (step: number): number => results[step] ?? FIGURES;
  const lineFigures = givens[index] ?? FIGURES;
  const trueStep = (step: number): number => stepAt(steps, step).value;
  const printedStep = (step: number): number => rounded(trueStep(step), figuresOf(step));
  const printedGiven = (number: Given): number =>
    rounded(number.value, givenFigures(number.value, lineFigures));
  const leaves = leavesOf(expression);

  // A zero has no last place of its own, so it takes that of the largest number in its line.
  const scale = value || Math.max(...leaves.map((leaf) => Math.abs(evaluate(leaf, trueStep))));
  const figures = figuresOf(index) === EXACT ? exactFigures(value) : figuresOf(index);
  const miss = Math.abs(evaluate(expression, printedStep, printedGiven) - printedStep(index));
  if (miss === 0 || miss <= lastPlace(scale, figures)) return false;

  const harm = (leaf: Given | StepRef): number => {
    const only =
      leaf.kind === "step"
        ? evaluate(expression, (step) => (step === leaf.step ? printedStep(step) : trueStep(step)))
        : evaluate(expression, trueStep, printedGiven);
    const hasRoom = (leaf.kind === "step" ? figuresOf(leaf.step) : lineFigures) < MOST_FIGURES;
    return hasRoom ? Math.abs(only - value) : 0;
  };
  const harms = leaves.map(harm);
  const most = Math.max(...harms);
  const worst = leaves[harms.indexOf(most)];
  if (worst === undefined || most === 0) return false;
  if (worst.kind === "step") results[worst.step] = figuresOf(worst.step) + 1;
  else givens[index] = lineFigures + 1;
  return true;
}

/** The figures that a reader sees of a result printed in full. */
const exactFigures = (value: number): number =>
  !endsWithin(value, FIGURES) && endsWithin(value, SHORT_RESULT) ? SHORT_RESULT : FIGURES;
