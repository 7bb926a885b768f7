/** Reading a diagram as shapes that the table of volume integrals lists. */
import { fraction, type Maths, numeral, row, variable } from "../../quantity/notation.js";
import { type Chapter, type Desk, isSame, noteLine, workOnce } from "../desk.js";
import {
  asWritten,
  difference,
  type Expression,
  given,
  isZero,
  negate,
  power,
  product,
  quotient,
  ZERO,
} from "../expression.js";
import type { ForceSet } from "../force-set.js";
import { type SectionForce, unitOf } from "../naming.js";
import { shareOf } from "../statics/actions.js";
import { isCouple } from "../statics/loading.js";
import { sectionVector } from "../statics/skeleton.js";
import { raised } from "../typeset.js";
import { addedHeight, type Diagram, type StraightDiagram } from "../volume-integrals.js";
import { type Ends, endValues, intensities, type Segment, segmentsOf } from "./segment.js";

export function straightDiagram({ builder }: Desk, values: Ends): StraightDiagram | undefined {
  const ends = [asWritten(values[0]), asWritten(values[1])] as const;
  const [first, last] = ends;
  if (isZero(first)) return isZero(last) ? undefined : { shape: "rising", k: last };
  if (isZero(last)) return { shape: "falling", k: first };
  return isSame(builder.value(first), builder.value(last))
    ? { shape: "rectangle", k: first }
    : { shape: "trapezoid", ends };
}

/** Where the heights of the curved parts are worked out and told. */
export interface Drawing {
  readonly desk: Desk;
  readonly chapter: Chapter;
  readonly set: ForceSet;
}

const overNumber = (top: Maths, under: number): Maths => fraction(top, numeral(String(under)));
const loadTimesSpan = (exponent: number): Maths => row(variable("w"), raised(variable("l"), exponent));

const HEIGHTS = {
  parabola: {
    shape: "parabola",
    formula: overNumber(loadTimesSpan(2), 8),
    words: "the uniform load adds a parabola, of height",
  },
  cubic: {
    shape: "risingArch",
    formula: overNumber(loadTimesSpan(2), 16),
    words: "the triangular load adds a cubic, whose height at the middle is",
  },
  bulge: {
    shape: "parabola",
    formula: overNumber(loadTimesSpan(1), 8),
    words: "the triangular load adds a parabola, of height",
  },
  peak: {
    shape: "peak",
    formula: fraction(variable("Wab"), variable("l")),
    words: "the point load adds a triangle, of height",
  },
} as const;

function height(
  { desk, chapter }: Drawing,
  { member, from }: Segment,
  kind: keyof typeof HEIGHTS,
  expression: Expression,
): Expression {
  if (desk.builder.value(expression) === 0) return ZERO;
  const { shape, formula, words } = HEIGHTS[kind];
  const unit = unitOf(desk.model, 1, kind === "bulge" ? 0 : 1);
  const worked = workOnce(desk, `height|${member} ${from} ${kind}`, {
    symbol: addedHeight(shape),
    formula,
    expression,
    unit,
  });
  noteLine(chapter, worked, () => [`On ${member} ${words}`]);
  return worked.ref;
}

const curve = (shape: Exclude<Diagram["shape"], "trapezoid" | "peak">, k: Expression): readonly Diagram[] =>
  isZero(k) ? [] : [{ shape, k }];

/** A moment that is zero at one end and level at one end is a single curve of the table. */
function wholeCurve(
  { desk, set }: Drawing,
  ends: Ends,
  [w0, w1]: readonly [number, number],
  l: number,
): Diagram | undefined {
  const rises = isZero(ends[0]);
  if (rises === isZero(ends[1])) return undefined;
  const k = ends[rises ? 1 : 0];
  const [low, high] = rises ? [w0, w1] : [w1, w0];
  const equals = (moment: number): boolean => isSame(desk.builder.value(k), moment);
  if (low === 0 && equals((high * l * l) / 6)) return { shape: rises ? "risingCubic" : "fallingCubic", k };
  if (low !== high) return undefined;
  if (equals((high * l * l) / 2)) return { shape: rises ? "risingSpandrel" : "fallingSpandrel", k };
  // With other values of the redundants the top would not be level, so final moments never take this shape.
  return set.id !== "final" && equals((-high * l * l) / 2)
    ? { shape: rises ? "risingHalf" : "fallingHalf", k }
    : undefined;
}

/** The diagram of one force over a straight segment, as shapes to be added together. */
export function diagramsOf(drawing: Drawing, force: SectionForce, segment: Segment): readonly Diagram[] {
  const { desk, set } = drawing;
  const ends = endValues(desk, set, force, segment);
  const straight = straightDiagram(desk, ends);
  const chord = straight ? [straight] : [];
  const [first, last] = intensities(set, force, segment);
  const values = [desk.builder.value(first), desk.builder.value(last)] as const;
  if (values[0] === 0 && values[1] === 0) return chord;

  const l = segment.to - segment.from;
  const free = (w: Expression, exponent: number, under: number): Expression =>
    quotient(product(negate(w), power(given(l), exponent)), given(under));
  if (force !== "moment")
    return [
      ...chord,
      ...curve("parabola", height(drawing, segment, "bulge", free(difference(last, first), 1, 8))),
    ];

  const whole = wholeCurve(drawing, ends, values, l);
  if (whole) return [whole];
  const rises = Math.abs(values[1]) > Math.abs(values[0]);
  const [low, high] = rises ? [first, last] : [last, first];
  return [
    ...chord,
    ...curve("parabola", height(drawing, segment, "parabola", free(low, 2, 8))),
    ...curve(
      rises ? "risingArch" : "fallingArch",
      height(drawing, segment, "cubic", free(difference(high, low), 2, 16)),
    ),
  ];
}

/**
 * A span with no moment at its ends need not be cut at its point loads: each has a triangle of its own.
 * Gives the span and its shapes, or nothing if the member is not such a span.
 */
export function simpleSpan(
  drawing: Drawing,
  member: string,
): readonly [Segment, readonly Diagram[]] | undefined {
  const { desk, set } = drawing;
  const own = set.loading.members.get(member);
  const [first] = segmentsOf(member, set);
  if (!own || !first || own.points.length === 0 || own.points.some((point) => isCouple(set.skeleton, point)))
    return undefined;
  const l = first.axis.length;
  const span = { ...first, to: l };
  const isPlain = own
    .spreads(0, l)
    .every(({ from, to, values }) => from === 0 && to === l && values[0] === values[1]);
  if (!isPlain || !endValues(desk, set, "moment", span).every(isZero)) return undefined;

  const across = { vector: sectionVector(desk.model, span.axis, 0, "shear"), about: span.axis.start };
  const peaks = own.points.flatMap((point): Diagram[] => {
    const [a, b] = [given(point.s), given(l - point.s)];
    const load = product(point.amount, given(shareOf(desk.model, point, across)));
    const k = height(drawing, { ...span, from: point.s }, "peak", quotient(product(load, a, b), given(l)));
    return isZero(k) ? [] : [{ shape: "peak", k, a, b }];
  });
  return [span, [...peaks, ...diagramsOf(drawing, "moment", span)]];
}
