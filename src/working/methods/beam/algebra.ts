/** Linear equations written in symbols, and solved one at a time wherever that can be done. */
import { listed } from "../../../input/error.js";
import { type Maths, numeral, type RichText, symbol, words } from "../../../quantity/notation.js";
import { display, type Telling } from "../../builder.js";
import {
  difference,
  type Expression,
  given,
  isZero,
  leavesOf,
  negate,
  power,
  product,
  quotient,
  type StepRef,
  stepRef,
  sum,
  total,
  ZERO,
} from "../../expression.js";
import { solveEquations } from "../../simultaneous.js";
import { equation, joined, spelt } from "../../typeset.js";
import type { Sheet } from "../sheet.js";

export interface Condition {
  readonly lead: RichText;
  readonly left: Expression;
  readonly right: Expression;
}

interface Quantity {
  readonly symbol: Maths;
  readonly unit: string;
  /** Set on shorthand for an expression in the true unknowns. */
  readonly stands?: Expression;
  found?: StepRef;
}

/** An unknown stands in an expression as a reference to a step with a negative index. None is ever recorded. */
export interface Algebra {
  readonly unknown: (symbol: Maths, unit: string) => Expression;
  /** Names an expression: a step if it can be evaluated now, and otherwise a line of algebra. */
  readonly define: (symbol: Maths, unit: string, expression: Expression) => Expression;
  readonly solve: (conditions: readonly Condition[]) => void;
  /** The expression with the step that found each unknown in its place. */
  readonly known: (expression: Expression) => Expression;
  /** The expression with its unknowns as symbols. */
  readonly spell: (expression: Expression, show: Telling["show"]) => Maths;
}

function substitute(expression: Expression, replace: (leaf: StepRef) => Expression): Expression {
  const into = (part: Expression): Expression => substitute(part, replace);
  switch (expression.kind) {
    case "number":
      return expression;
    case "step":
      return expression.step < 0 ? replace(expression) : expression;
    case "sum":
      return sum(...expression.terms.map(into));
    case "product":
      return product(...expression.factors.map(into));
    case "quotient":
      return quotient(into(expression.over), into(expression.under));
    case "negate":
      return negate(into(expression.body));
    case "power":
      return power(into(expression.base), expression.exponent);
  }
}

const unknownsIn = (expression: Expression): readonly number[] => [
  ...new Set(
    leavesOf(expression).flatMap((leaf) => (leaf.kind === "step" && leaf.step < 0 ? [leaf.step] : [])),
  ),
];

function coefficientOf(sheet: Sheet, expression: Expression, unknown: number): number {
  const of = (part: Expression): number => coefficientOf(sheet, part, unknown);
  switch (expression.kind) {
    case "step":
      return expression.step === unknown ? 1 : 0;
    case "sum":
      return total(expression.terms.map(of));
    case "product":
      return expression.factors.some((factor) => unknownsIn(factor).length > 0)
        ? expression.factors.reduce(
            (all, factor) => all * (unknownsIn(factor).length > 0 ? of(factor) : sheet.value(factor)),
            1,
          )
        : 0;
    case "quotient":
      return of(expression.over) / sheet.value(expression.under);
    case "negate":
      return -of(expression.body);
    default:
      return 0;
  }
}

/** `expression` = 0, with shorthand written out. */
interface Row {
  readonly label: string;
  readonly expression: Expression;
  readonly coefficients: ReadonlyMap<number, number>;
}

/** The fewest equations that can be solved together, leaving out any whose own unknown can wait. */
function nextBlock(rows: readonly Row[], open: (row: Row) => readonly number[]): readonly Row[] {
  const blocks = rows
    .map((row) => rows.filter((other) => open(other).every((unknown) => open(row).includes(unknown))))
    .filter((block) => block.length === new Set(block.flatMap(open)).size);
  const core = (all: readonly Row[]): readonly Row[] => {
    const waits = (row: Row): boolean =>
      open(row).some((u) => all.every((other) => other === row || !open(other).includes(u)));
    const last = all.length > 1 ? all.findLast(waits) : undefined;
    return last ? core(all.filter((row) => row !== last)) : all;
  };
  return [...blocks, core(rows)].reduce((a, b) => (b.length < a.length ? b : a));
}

/** Spaces before an equation's number: enough that it cannot be read as a factor. */
const LABEL_GAP = 12;

export function createAlgebra(sheet: Sheet): Algebra {
  const quantities: Quantity[] = [];
  let numbered = 0;
  const quantityOf = (step: number): Quantity => {
    const quantity = quantities[-1 - step];
    if (quantity === undefined) throw new Error(`Step ${step} is not an unknown.`);
    return quantity;
  };
  const declare = (quantity: Quantity): Expression => stepRef(-quantities.push(quantity));
  const spell: Algebra["spell"] = (expression, show) =>
    spelt(expression, (leaf) =>
      leaf.kind === "step" && leaf.step < 0 ? quantityOf(leaf.step).symbol : show(leaf),
    );

  const known = (expression: Expression): Expression =>
    substitute(expression, ({ step }) => {
      const quantity = quantityOf(step);
      const { symbol: name, unit, stands } = quantity;
      if (stands) quantity.found ??= sheet.step({ symbol: name, expression: known(stands), unit });
      if (quantity.found === undefined)
        throw new Error("An unknown of the working was used before it was found.");
      return quantity.found;
    });
  const expanded = (expression: Expression): Expression =>
    substitute(expression, (leaf) => {
      const { stands } = quantityOf(leaf.step);
      return stands ? expanded(stands) : leaf;
    });
  const open = ({ coefficients }: Row): readonly number[] =>
    [...coefficients.keys()].filter((step) => !quantityOf(step).found);
  /** The right-hand side once the open unknowns are gathered on the left. */
  const remainder = ({ expression }: Row): Expression =>
    negate(
      substitute(expression, ({ step }) => {
        const { found } = quantityOf(step);
        return found && sheet.value(found) !== 0 ? found : ZERO;
      }),
    );

  const solveBlock = (block: readonly Row[]): void => {
    const steps = [...new Set(block.flatMap(open))].sort((a, b) => b - a);
    const unknowns = steps.map(quantityOf);
    const [[row], [only], [step = 0]] = [block, unknowns, steps];
    if (block.length === 1 && row && only) {
      const expression = quotient(remainder(row), given(row.coefficients.get(step) ?? 0));
      only.found = sheet.step({ symbol: only.symbol, expression, unit: only.unit }, `From ${row.label}:`);
      return;
    }
    sheet.say(
      `Equations ${listed(block.map(({ label }) => label))} must be solved together. Gather the unknowns on the left and the rest on the right:`,
    );
    const right = block.map((each) => {
      const expression = remainder(each);
      if (expression.kind === "number" || expression.kind === "step") return expression;
      return sheet.step({ symbol: symbol("b", each.label.slice(1, -1)), expression, unit: "" });
    });
    const matrix = block.map(({ coefficients }) => steps.map((each) => given(coefficients.get(each) ?? 0)));
    sheet.tell(({ show }) =>
      matrix.map((entries, i) => {
        const left = sum(...entries.map((entry, j) => product(entry, stepRef(steps[j] ?? 0))));
        return display(equation(spell(left, show), show(right[i] ?? ZERO)));
      }),
    );
    const { values, tell } = solveEquations(sheet.builder, {
      matrix,
      right,
      unknowns: unknowns.map(({ symbol, unit }) => ({ symbol, unit })),
    });
    sheet.tell(tell);
    unknowns.forEach((unknown, i) => {
      unknown.found = values[i];
    });
  };

  const state = ({ lead, left, right }: Condition): Row => {
    const label = `(${++numbered})`;
    sheet.say(...lead);
    sheet.display((show) =>
      joined(equation(spell(left, show), spell(right, show)), words("\u00A0".repeat(LABEL_GAP) + label)),
    );
    const expression = expanded(difference(left, right));
    if (unknownsIn(difference(left, right)).some((step) => quantityOf(step).stands))
      sheet.display((show) => equation(spell(expression, show), numeral("0")));
    const pairs = unknownsIn(expression).map(
      (step) => [step, coefficientOf(sheet, expression, step)] as const,
    );
    return { label, expression, coefficients: new Map(pairs.filter(([, coefficient]) => coefficient !== 0)) };
  };

  return {
    unknown: (name, unit) => declare({ symbol: name, unit }),
    define: (name, unit, expression) => {
      if (isZero(expression)) return ZERO;
      if (unknownsIn(expanded(expression)).every((step) => quantityOf(step).found)) {
        return sheet.step({ symbol: name, expression: known(expression), unit });
      }
      sheet.display((show) => equation(name, spell(expression, show)));
      return declare({ symbol: name, unit, stands: expression });
    },
    solve: (conditions) => {
      for (let rows = conditions.map(state); rows.length > 0; ) {
        const block = nextBlock(rows, open);
        solveBlock(block);
        rows = rows.filter((row) => !block.includes(row));
      }
    },
    known,
    spell,
  };
}
