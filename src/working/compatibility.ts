/** Closing the gaps at the releases: gap + flexibility · α = 0. */
import { fraction, type Maths, numeral, row, symbol, words } from "../quantity/notation.js";
import { display, type StepSpec, say, type Telling } from "./builder.js";
import { type Chapter, type Desk, noteLine, workOnce } from "./desk.js";
import { type Expression, negate, quotient, type StepRef, ZERO } from "./expression.js";
import type { Work } from "./integrals/virtual-work.js";
import { solveEquations } from "./simultaneous.js";
import { added, equation, joined, MINUS, overStiffness, PLUS, stiffnessMaths } from "./typeset.js";
import type { Item } from "./working.js";

export interface Closure {
  readonly gaps: readonly Work[];
  readonly flexibilities: readonly (readonly Work[])[];
  readonly unknowns: readonly Omit<StepSpec, "expression">[];
  /** A part asks for a gap or flexibility, so the equations must be written in those very numbers. */
  readonly inFull: boolean;
}

/** Wider equations than this are written out one by one, since a matrix cannot break across lines. */
const WIDEST_MATRIX = 5;

/** The stiffness that divides every term, and so cancels, if there is one. */
function commonStiffness({ gaps, flexibilities, inFull }: Closure): string | undefined {
  const works = [...gaps, ...flexibilities.flat()];
  const [per, other] = new Set(works.flatMap(({ terms }) => terms.map(({ strain }) => strain?.per ?? "")));
  const cancels =
    !inFull &&
    other === undefined &&
    works.every(({ terms, restsOnAnswer }) => terms.length < 2 && !restsOnAnswer);
  return cancels && per ? per : undefined;
}

const column = (entries: readonly Maths[]): Maths => ({
  kind: "matrix",
  fence: "{}",
  rows: entries.map((entry) => [entry]),
});

interface Numbers {
  readonly gaps: readonly Expression[];
  readonly matrix: readonly (readonly Expression[])[];
  readonly per: string | undefined;
}

function equationsMaths(
  { gaps, matrix, per }: Numbers,
  symbols: readonly Maths[],
  { show }: Telling,
): readonly Item[] {
  const zero = numeral("0");
  if (symbols.length === 1 || symbols.length > WIDEST_MATRIX) {
    const term = (expression: Expression): Maths =>
      per ? overStiffness(show(expression), per) : show(expression);
    return gaps.map((gap, i) => {
      const products = symbols.flatMap((unknown, j) => {
        const entry = matrix[i]?.[j] ?? ZERO;
        return entry === ZERO ? [] : [joined(term(entry), words(" "), unknown)];
      });
      return display(equation(added([...(gap === ZERO ? [] : [term(gap)]), ...products]), zero));
    });
  }
  const factor = per ? [fraction(numeral("1"), stiffnessMaths(per))] : [];
  const square: Maths = { kind: "matrix", fence: "[]", rows: matrix.map((entries) => entries.map(show)) };
  return [
    display(
      equation(
        row(...factor, column(gaps.map(show)), PLUS, ...factor, square, column(symbols)),
        column(symbols.map(() => zero)),
      ),
    ),
  ];
}

/** Solves for the multipliers. `meaning` lets a later stage with the same equation use the same step. */
export function closeGaps(
  desk: Desk,
  chapter: Chapter,
  closure: Closure,
  meaning: string,
): readonly StepRef[] {
  const per = commonStiffness(closure);
  const entry = (work: Work): Expression => {
    const ref = work.terms.length === 0 ? ZERO : per ? (work.terms[0]?.ref ?? ZERO) : work.total();
    return ref;
  };
  const numbers = {
    gaps: closure.gaps.map(entry),
    matrix: closure.flexibilities.map((works) => works.map(entry)),
    per,
  };
  const { unknowns } = closure;
  const told = (refs: readonly StepRef[], telling: Telling): readonly Item[] =>
    refs.some(({ step }) => telling.needed(step))
      ? equationsMaths(
          numbers,
          unknowns.map((each) => each.symbol),
          telling,
        )
      : [];

  const [only, second] = unknowns;
  if (only && !second) {
    const expression = quotient(negate(numbers.gaps[0] ?? ZERO), numbers.matrix[0]?.[0] ?? ZERO);
    const formula = only.role ? { formula: row(MINUS, fraction(symbol("Δ", "1"), symbol("f", "11"))) } : {};
    const worked = workOnce(desk, `${meaning}|multiplier`, { ...only, ...formula, expression });
    if (worked.isNew) chapter.notes.push((telling) => told([worked.ref], telling));
    noteLine(chapter, worked);
    return [worked.ref];
  }
  const { values, tell } = solveEquations(desk.builder, {
    matrix: numbers.matrix,
    right: numbers.gaps.map(negate),
    unknowns,
  });
  chapter.notes.push((telling) => {
    const equations = told(values, telling);
    const how = per ? [say(stiffnessMaths(per), " cancels. Solving,")] : [say("Solving,")];
    return equations.length === 0
      ? []
      : [...equations, ...(values.length === 2 ? how : []), ...tell(telling)];
  });
  // Whoever solves the equations solves them for every unknown.
  for (const value of values) desk.builder.keep(value);
  return values;
}
