import { type Expression, evaluate } from "./expression.js";

export interface ReplayOptions {
  /** Values to take for these steps, such as a student's own answers. They are not rounded. */
  readonly overrides?: ReadonlyMap<number, number>;
  /** Applied to each term before it is added, and to each step's value before a later step uses it. */
  readonly round?: (value: number) => number;
}

/** Works every step again, in order, and gives their values. */
export function replay(
  working: { readonly steps: readonly { readonly expression: Expression }[] },
  { overrides, round }: ReplayOptions = {},
): number[] {
  const values: number[] = [];
  const earlier = (step: number): number => values[step] ?? Number.NaN;
  for (const [index, { expression }] of working.steps.entries()) {
    const value = evaluate(expression, earlier, undefined, round);
    values.push(overrides?.get(index) ?? (round ? round(value) : value));
  }
  return values;
}
