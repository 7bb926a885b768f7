import { type Maths, symbol, variable } from "../quantity/notation.js";
import { type Expression, given, product, stepRef, sum } from "./expression.js";
import { givenMaths, spelt } from "./typeset.js";

/** A diagram's outline over a length l, for drawing. Positions run from 0 to 1, and so do heights. */
export interface IntegralShape {
  readonly name: string;
  readonly height: (at: number) => number;
  /** The heights that the formulas name. */
  readonly ordinates: readonly { readonly at: number; readonly label: Maths }[];
  /** Where the length is divided into a and b. */
  readonly dividedAt?: number;
}

type Pair = readonly [Expression, Expression];

/** A curve with one height k, whose integral with a trapezoid is (first·j₁ + second·j₂)·k·l/over. */
interface Curved {
  readonly name: string;
  readonly height: (at: number) => number;
  readonly measuredAt: number;
  readonly weights: readonly [first: number, second: number, over: number];
}

const curved = (
  name: string,
  height: Curved["height"],
  measuredAt: number,
  weights: Curved["weights"],
): Curved => ({
  name,
  height,
  measuredAt,
  weights,
});

const mirrored = (name: string, { height, measuredAt, weights: [first, second, over] }: Curved): Curved =>
  curved(name, (at) => height(1 - at), 1 - measuredAt, [second, first, over]);

const rising = curved("rising triangle", (at) => at, 1, [1, 2, 6]);
const risingHalf = curved("half parabola, level at its high right end", (at) => at * (2 - at), 1, [3, 5, 12]);
const risingSpandrel = curved("parabola, level at its low left end", (at) => at ** 2, 1, [1, 3, 12]);
const risingCubic = curved("cubic, level at its low left end", (at) => at ** 3, 1, [1, 4, 20]);
const risingArch = curved("cubic, leaning right", (at) => (8 / 3) * at * (1 - at ** 2), 0.5, [14, 16, 45]);

const SINGLE = {
  rising,
  falling: mirrored("falling triangle", rising),
  rectangle: curved("rectangle", () => 1, 0.5, [1, 1, 2]),
  risingHalf,
  fallingHalf: mirrored("half parabola, level at its high left end", risingHalf),
  risingSpandrel,
  fallingSpandrel: mirrored("parabola, level at its low right end", risingSpandrel),
  parabola: curved("parabola", (at) => 4 * at * (1 - at), 0.5, [1, 1, 3]),
  risingCubic,
  fallingCubic: mirrored("cubic, level at its low right end", risingCubic),
  risingArch,
  fallingArch: mirrored("cubic, leaning left", risingArch),
} as const;

/** A diagram of known shape, with the heights and lengths that its formulas need. */
export type Diagram =
  | { readonly shape: keyof typeof SINGLE; readonly k: Expression }
  | { readonly shape: "trapezoid"; readonly ends: Pair }
  | { readonly shape: "peak"; readonly k: Expression; readonly a: Expression; readonly b: Expression };

/** Virtual forces act only at points, so their diagrams are straight. */
export type StraightDiagram =
  | { readonly shape: "rising" | "falling" | "rectangle"; readonly k: Expression }
  | { readonly shape: "trapezoid"; readonly ends: Pair };

const coefficient = (over: number, under: number): Expression =>
  over === under ? given(1) : given(over / under, "coefficient");

/** Weights with a common factor, such as 14 and 16, give it to the coefficient. */
function weighted([j1, j2]: Pair, first: number, second: number, over: number): Pair {
  const common = first % 2 === 0 && second % 2 === 0 ? 2 : 1;
  const times = (weight: number, j: Expression): Expression => product(given(weight / common), j);
  return [coefficient(common, over), sum(times(first, j1), times(second, j2))];
}

function withSingle(j: StraightDiagram, { weights: [first, second, over] }: Curved): Pair {
  if (j.shape === "trapezoid") return weighted(j.ends, first, second, over);
  return [coefficient({ rising: second, falling: first, rectangle: first + second }[j.shape], over), j.k];
}

function withTrapezoid(j: StraightDiagram, ends: Pair, l: Expression): Expression {
  if (j.shape !== "trapezoid") {
    const [share, heights] = weighted(ends, ...SINGLE[j.shape].weights);
    return product(share, j.k, heights, l);
  }
  const [share, nearFirst] = weighted(ends, 2, 1, 6);
  const [, nearSecond] = weighted(ends, 1, 2, 6);
  return product(share, sum(product(j.ends[0], nearFirst), product(j.ends[1], nearSecond)), l);
}

function withPeak(
  j: StraightDiagram,
  { k, a, b }: Extract<Diagram, { shape: "peak" }>,
  l: Expression,
): Expression {
  if (j.shape === "rectangle") return product(coefficient(1, 2), j.k, k, l);
  if (j.shape !== "trapezoid")
    return product(coefficient(1, 6), j.k, k, sum(l, j.shape === "rising" ? a : b));
  return product(coefficient(1, 6), sum(product(j.ends[0], sum(l, b)), product(j.ends[1], sum(l, a))), k);
}

/** The integral over a length l of the product of two diagrams, as the table has it. */
export function volumeIntegral(j: StraightDiagram, real: Diagram, l: Expression): Expression {
  if (real.shape === "trapezoid") return withTrapezoid(j, real.ends, l);
  if (real.shape === "peak") return withPeak(j, real, l);
  return product(...withSingle(j, SINGLE[real.shape]), real.k, l);
}

// A formula is the same expression with letters in place of steps, so the table cannot drift from the working.
const LETTERS: Maths[] = [];
const letter = (text: string, sub?: string): Expression => stepRef(LETTERS.push(symbol(text, sub)) - 1);
const [J, K, L, A, B] = [letter("j"), letter("k"), letter("l"), letter("a"), letter("b")];
const J_ENDS: Pair = [letter("j", "1"), letter("j", "2")];
const K_ENDS: Pair = [letter("k", "1"), letter("k", "2")];

/** The heights of the shapes that a load adds to a straight diagram, which has plain k to itself. */
const ADDED = { parabola: "p", risingArch: "c", fallingArch: "c", peak: "t" } as const;
export type AddedShape = keyof typeof ADDED;
export const addedHeight = (shape: AddedShape): Maths => symbol("k", ADDED[shape]);
const ADDED_K = new Map(Object.entries(ADDED).map(([shape, sub]) => [shape, letter("k", sub)]));

const formulas = new Map<string, Maths>();

/** `inWorking` tells the height of an added shape from that of the diagram under it. */
export function volumeFormula(
  virtual: StraightDiagram["shape"],
  real: Diagram["shape"],
  inWorking = false,
): Maths {
  const id = `${virtual} ${real} ${inWorking}`;
  const known = formulas.get(id);
  if (known) return known;
  const j: StraightDiagram =
    virtual === "trapezoid" ? { shape: virtual, ends: J_ENDS } : { shape: virtual, k: J };
  const height = (inWorking && ADDED_K.get(real)) || K;
  const k: Diagram =
    real === "trapezoid" ? { shape: real, ends: K_ENDS } : { shape: real, k: height, a: A, b: B };
  const formula = spelt(volumeIntegral(j, k, L), (leaf) =>
    leaf.kind === "step" ? (LETTERS[leaf.step] ?? variable("?")) : givenMaths(leaf),
  );
  formulas.set(id, formula);
  return formula;
}

function outline(shape: Diagram["shape"], letter: "j" | "k"): IntegralShape {
  if (shape === "trapezoid") {
    const ordinates = [0, 1].map((at) => ({ at, label: symbol(letter, String(at + 1)) }));
    return { name: "trapezoid", height: (at) => 0.5 + at / 2, ordinates };
  }
  if (shape === "peak") {
    return {
      name: "triangle with its peak at a from the left end and b from the right",
      height: (at) => Math.min(at / 0.4, (1 - at) / 0.6),
      ordinates: [{ at: 0.4, label: variable(letter) }],
      dividedAt: 0.4,
    };
  }
  const { name, height, measuredAt } = SINGLE[shape];
  return { name, height, ordinates: [{ at: measuredAt, label: variable(letter) }] };
}

const COLUMNS = ["rising", "falling", "trapezoid", "rectangle"] as const;
const ROWS = [
  ...COLUMNS,
  "peak",
  "risingHalf",
  "fallingHalf",
  "risingSpandrel",
  "fallingSpandrel",
  "parabola",
  "risingCubic",
  "fallingCubic",
  "risingArch",
  "fallingArch",
] as const;

/** The table of ∫ j·k dx over a length l: a column for each j diagram and a row for each k diagram. */
export const VOLUME_INTEGRALS: {
  readonly columns: readonly IntegralShape[];
  readonly rows: readonly { readonly shape: IntegralShape; readonly formulas: readonly Maths[] }[];
} = {
  columns: COLUMNS.map((shape) => outline(shape, "j")),
  rows: ROWS.map((real) => ({
    shape: outline(real, "k"),
    get formulas(): readonly Maths[] {
      return COLUMNS.map((virtual) => volumeFormula(virtual, real));
    },
  })),
};
