/** Writes a force's function of x or φ, and the standard integrals that an arc needs. */
import { fenced, type Maths, numeral, row, variable, words } from "../../quantity/notation.js";
import type { Desk } from "../desk.js";
import { type Expression, given, splitSign } from "../expression.js";
import { added, afterMinus, equation, joined, MINUS, raised } from "../typeset.js";
import { arcIntegral, type Basis, type Region, sweepOf, type Term } from "./functions.js";
import type { Segment } from "./segment.js";

export const variableOf = ({ axis }: Segment): Maths => variable(axis.curvature === 0 ? "x" : "φ");

function basisMaths({ exponent, wave }: Basis, letter: Maths): readonly Maths[] {
  const trig = (name: string): Maths => row(words(` ${name} `), letter);
  const waves = {
    none: [],
    cos: [trig("cos")],
    sin: [trig("sin")],
    versine: [fenced(row(numeral("1"), MINUS, words("cos "), letter))],
  };
  return [...(exponent === 0 ? [] : [raised(letter, exponent)]), ...waves[wave]];
}

/** The distinct integrals of sines and cosines that `integralOf` uses round an arc, each with its value. */
export function standardIntegrals(
  region: Region,
  a: readonly Term[],
  b: readonly Term[],
  show: (expression: Expression) => Maths,
): Maths[] {
  const [letter, angle] = [variableOf(region), sweepOf(region)];
  const found = new Map<string, Maths>();
  const rank = ({ wave, exponent }: Basis): number =>
    ["none", "cos", "sin", "versine"].indexOf(wave) + 4 * exponent;
  const pairs = a.flatMap((p) => b.map((q) => (rank(p) >= rank(q) ? ([p, q] as const) : ([q, p] as const))));
  for (const [p, q] of pairs) {
    const [first, second] = [basisMaths(p, letter), basisMaths(q, letter)];
    if (first.length + second.length === 0) continue;
    const sign: Maths = { kind: "large", symbol: "∫", from: numeral("0"), to: show(given(angle)) };
    const integrand = rank(p) === rank(q) ? [squared(p, letter)] : [...first, ...second];
    found.set(
      `${rank(p)} ${rank(q)}`,
      equation(row(sign, ...integrand, words(" "), variable("dφ")), show(arcIntegral(p, q, angle))),
    );
  }
  return [...found.values()];
}

function squared(basis: Basis, letter: Maths): Maths {
  const { wave, exponent } = basis;
  if (exponent === 0 && (wave === "sin" || wave === "cos"))
    return row(words(" "), raised(words(wave), 2), words(" "), letter);
  const [only, other] = basisMaths(basis, letter);
  return raised(only?.kind === "fenced" && !other ? only : fenced(row(...basisMaths(basis, letter))), 2);
}

/** The function as it is written: 30x − 6x². */
export function functionMaths(
  desk: Desk,
  region: Region,
  terms: readonly Term[],
  show: (expression: Expression) => Maths,
): Maths {
  return added(
    terms.map((each) => {
      const basis = basisMaths(each, variableOf(region));
      const [negative, size] = splitSign(each.coefficient);
      const isUnit = Math.abs(Math.abs(desk.builder.value(size)) - 1) < 1e-12;
      const isNegative = desk.builder.value(each.coefficient) < 0;
      if (isUnit && basis.length > 0) return joined(...(isNegative ? [MINUS] : []), ...basis);
      // A step's own sign merges with the one in front of it.
      const shown = size.kind === "sum" ? fenced(show(size)) : show(size);
      if (negative && size.kind === "step" && !isNegative)
        return joined(afterMinus(shown) ?? shown, ...basis);
      return joined(...(negative ? [MINUS] : []), shown, ...basis);
    }),
  );
}
