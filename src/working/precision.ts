import { exactForm } from "../quantity/exact.js";
import { evaluate, type Given, leavesOf, type StepRef } from "./expression.js";
import { type Step, stepAt } from "./working.js";

/** Every result has at least this many significant figures. */
const FIGURES = 4;
const MOST_FIGURES = 9;
/** A result that ends within so many figures, such as 156.25, is printed whole. */
const SHORT_RESULT = 5;
const SHORT_GIVEN = 7;
/** Ties are common, and must not be decided by rounding error, which differs between releases of Node. */
const NEARLY = 1 - 1e-4;
/** Printed in full as a decimal, or as a fraction, surd or multiple of π. */
export const EXACT = Number.POSITIVE_INFINITY;

export interface Precision {
  /** The significant figures of each step's result. */
  readonly results: readonly number[];
  /** Those of each rounded given that needs more than the usual, by `sizeKey`. */
  readonly givens: ReadonlyMap<number, number>;
}

interface Draft extends Precision {
  readonly results: number[];
  readonly givens: Map<number, number>;
}

/** The same for two numbers that differ only in sign or by rounding error. */
const sizeKey = (value: number): number => Math.fround(Math.abs(value));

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

const hasForm = (value: number): boolean => exactForm(value, true) !== undefined;

/** A given has the same figures wherever it is printed. */
export function givenFigures(value: number, precision?: Precision): number {
  return isShort(value) || hasForm(value) ? EXACT : (precision?.givens.get(sizeKey(value)) ?? FIGURES);
}

/** A fraction or surd is printed only where the line's own numbers are exact, and so lead to it. */
function leastFigures(steps: readonly Step[]): number[] {
  const figures: number[] = [];
  const isExact = (leaf: Given | StepRef): boolean =>
    (leaf.kind === "step" ? figures[leaf.step] : givenFigures(leaf.value)) === EXACT;
  for (const { value, exact, expression } of steps) {
    const isForm = (): boolean => !isShort(value) && hasForm(value) && leavesOf(expression).every(isExact);
    figures.push(endsWithin(value, SHORT_RESULT) || (exact && isForm()) ? EXACT : FIGURES);
  }
  return figures;
}

const known = new WeakMap<readonly Step[], Precision>();

/**
 * The fewest figures with which every line, keyed into a calculator as printed, misses its printed result by
 * less than one unit in the last place. Where terms cancel, the steps that they come from get more figures.
 */
export function precisionOf(steps: readonly Step[]): Precision {
  const found = known.get(steps);
  if (found) return found;
  const draft: Draft = { results: leastFigures(steps), givens: new Map() };
  settle(steps, draft);
  if (evenOut(steps, draft)) settle(steps, draft);
  known.set(steps, draft);
  return draft;
}

function settle(steps: readonly Step[], draft: Draft): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (let index = steps.length - 1; index >= 0; index--) {
      while (!isReproducible(steps, index, draft) && sharpen(steps, index, draft)) changed = true;
    }
  }
}

/** Prints results of one size to the same figures, where their lines allow it. Says whether any changed. */
function evenOut(steps: readonly Step[], draft: Draft): boolean {
  const { results } = draft;
  const most = new Map(draft.givens);
  for (const [index, figures] of results.entries()) {
    const key = sizeKey(stepAt(steps, index).value);
    if (figures !== EXACT && figures > (most.get(key) ?? FIGURES)) most.set(key, figures);
  }
  let changed = false;
  for (const [index, figures] of results.entries()) {
    const wanted = most.get(sizeKey(stepAt(steps, index).value)) ?? FIGURES;
    if (wanted <= figures) continue;
    results[index] = wanted;
    if (isReproducible(steps, index, draft)) changed = true;
    else results[index] = figures;
  }
  return changed;
}

interface Readings {
  readonly trueStep: (step: number) => number;
  readonly printedStep: (step: number) => number;
  readonly printedGiven: (number: Given) => number;
}

function readings(steps: readonly Step[], precision: Precision): Readings {
  const trueStep = (step: number): number => stepAt(steps, step).value;
  return {
    trueStep,
    printedStep: (step) => rounded(trueStep(step), precision.results[step] ?? FIGURES),
    printedGiven: ({ value }) => rounded(value, givenFigures(value, precision)),
  };
}

function isReproducible(steps: readonly Step[], index: number, precision: Precision): boolean {
  const { expression, value } = stepAt(steps, index);
  const { trueStep, printedStep, printedGiven } = readings(steps, precision);
  const miss = Math.abs(evaluate(expression, printedStep, printedGiven) - printedStep(index));
  if (miss === 0) return true;
  // A zero has no last place of its own, so it takes that of the largest number in its line.
  const scale = value || Math.max(...leavesOf(expression).map((leaf) => Math.abs(evaluate(leaf, trueStep))));
  const figures = precision.results[index] ?? FIGURES;
  return miss < NEARLY * lastPlace(scale, figures === EXACT ? exactFigures(value) : figures);
}

/** Gives one more figure to the number whose rounding harms a line most, if any can have it. */
function sharpen(steps: readonly Step[], index: number, draft: Draft): boolean {
  const { expression, value } = stepAt(steps, index);
  const { trueStep, printedStep, printedGiven } = readings(steps, draft);
  const figuresOf = (leaf: Given | StepRef): number =>
    leaf.kind === "step" ? (draft.results[leaf.step] ?? FIGURES) : givenFigures(leaf.value, draft);
  const withRounded = (leaf: Given | StepRef): number =>
    leaf.kind === "step"
      ? evaluate(expression, (step) => (step === leaf.step ? printedStep(step) : trueStep(step)))
      : evaluate(expression, trueStep, (each) => (each === leaf ? printedGiven(each) : each.value));
  const leaves = leavesOf(expression).filter((leaf) => figuresOf(leaf) < MOST_FIGURES);
  const harms = leaves.map((leaf) => Math.abs(withRounded(leaf) - value));
  const most = Math.max(...harms);
  const worst = leaves.find((_, k) => (harms[k] ?? 0) > NEARLY * most);
  if (worst === undefined) return false;
  if (worst.kind === "step") draft.results[worst.step] = figuresOf(worst) + 1;
  else draft.givens.set(sizeKey(worst.value), figuresOf(worst) + 1);
  return true;
}

/** The figures that a reader sees of a result printed in full. */
const exactFigures = (value: number): number =>
  !endsWithin(value, FIGURES) && endsWithin(value, SHORT_RESULT) ? SHORT_RESULT : FIGURES;
