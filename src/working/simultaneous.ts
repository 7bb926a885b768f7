import { type Maths, symbol } from "../quantity/notation.js";
import { type Builder, line, type StepSpec, say, type Teller } from "./builder.js";
import { difference, type Expression, product, quotient, type StepRef, sum, ZERO } from "./expression.js";
import type { Item } from "./working.js";

/** matrix · unknowns = right. */
export interface Equations {
  readonly matrix: readonly (readonly Expression[])[];
  readonly right: readonly Expression[];
  readonly unknowns: readonly Omit<StepSpec, "expression">[];
}

export interface Solution {
  /** In the order of the unknowns. */
  readonly values: readonly StepRef[];
  /** The solving, without the equations themselves. */
  readonly tell: Teller;
}

type Grid = readonly (readonly Expression[])[];

const entry = (grid: Grid, i: number, j: number): Expression => grid[i]?.[j] ?? ZERO;

/** One equation by division, two by Cramer's rule and more by elimination, as steps. */
export function solveEquations(builder: Builder, { matrix, right, unknowns }: Equations): Solution {
  const rows = matrix.map((terms, i) =>
    [...terms, right[i] ?? ZERO].map((term) => (builder.value(term) === 0 ? ZERO : term)),
  );
  if (unknowns.length > 2) return eliminate(builder, pivoted(builder, rows), unknowns);

  const cross = (j: number, k: number): Expression =>
    difference(product(entry(rows, 0, j), entry(rows, 1, k)), product(entry(rows, 0, k), entry(rows, 1, j)));
  const values = unknowns.map((unknown, j) => {
    // An equation that holds this unknown alone needs no determinant.
    const alone = rows.find((terms) => unknowns.length === 1 || terms[1 - j] === ZERO);
    const expression = alone
      ? quotient(alone.at(-1) ?? ZERO, alone[j] ?? ZERO)
      : quotient(j === 0 ? cross(2, 1) : cross(0, 2), cross(0, 1));
    return builder.add({ ...unknown, expression });
  });
  return { values, tell: ({ needed }) => values.filter(({ step }) => needed(step)).map((ref) => line(ref)) };
}

/** Keeps the equations in their order unless a pivot would be far smaller than another on offer. */
function pivoted(builder: Builder, rows: Grid): Grid {
  let waiting = rows.map((terms) => ({ terms, values: terms.map(builder.value) }));
  return rows.map((_, k) => {
    const size = ({ values }: { values: readonly number[] }): number => Math.abs(values[k] ?? 0);
    const most = Math.max(...waiting.map(size));
    const pivot = waiting.find((candidate) => size(candidate) >= most / 100);
    if (pivot === undefined) throw new Error("The working's equations have no single solution.");
    waiting = waiting
      .filter((other) => other !== pivot)
      .map(({ terms, values }) => {
        const share = (values[k] ?? 0) / (pivot.values[k] ?? 1);
        return { terms, values: values.map((value, j) => value - share * (pivot.values[j] ?? 0)) };
      });
    return pivot.terms;
  });
}

function eliminate(builder: Builder, rows: Grid, unknowns: Equations["unknowns"]): Solution {
  const size = unknowns.length;
  const reduced: Expression[][] = [];
  const reductions: StepRef[] = [];
  const name = (i: number, j: number): Maths =>
    j === size ? symbol("b′", String(i + 1)) : symbol("a′", `${i + 1},${j + 1}`);
  for (const [i, terms] of rows.entries()) {
    const done: Expression[] = [];
    reduced.push(done);
    for (const [j, term] of terms.entries()) {
      const taken = sum(
        ...done
          .slice(0, Math.min(i, j))
          .map((left, k) => quotient(product(left, entry(reduced, k, j)), entry(reduced, k, k))),
      );
      const expression = difference(term, taken);
      if (taken === ZERO || builder.value(expression) === 0) {
        done.push(taken === ZERO ? term : ZERO);
        continue;
      }
      const ref = builder.add({ symbol: name(i, j), expression, unit: "" });
      reductions.push(ref);
      done.push(ref);
    }
  }

  const values: StepRef[] = [];
  for (const [i, unknown] of [...unknowns.entries()].reverse()) {
    const known = values.map((value, k) =>
      builder.value(value) === 0 ? ZERO : product(entry(reduced, i, i + 1 + k), value),
    );
    const expression = quotient(difference(entry(reduced, i, size), sum(...known)), entry(reduced, i, i));
    values.unshift(builder.add({ ...unknown, expression }));
  }

  const tell: Teller = ({ needed }) => {
    const lines = (intro: Item, refs: readonly StepRef[]): readonly Item[] => {
      const told = refs.filter(({ step }) => needed(step));
      return told.length === 0 ? [] : [intro, ...told.map((ref) => line(ref))];
    };
    const [coefficients, sides] = [symbol("a′"), symbol("b′")];
    const intro = say(
      "Eliminating the unknowns in turn gives new coefficients ",
      coefficients,
      " and right-hand sides ",
      sides,
      ":",
    );
    return [...lines(intro, reductions), ...lines(say("By back-substitution,"), values.toReversed())];
  };
  return { values, tell };
}
