/** The moment diagram of a span as if it were simply supported, in shapes whose areas and centroids are known. */
import { showNumber } from "../../../quantity/show.js";
import { type Expression, given, negate, power, product, quotient } from "../../expression.js";
import { between, type Sheet } from "../sheet.js";
import type { Span } from "./beam.js";
import { type BeamLoad, momentAbout } from "./loading.js";
import { factorial, momentTerms } from "./terms.js";

export interface Area {
  readonly called: string;
  readonly size: Expression;
  /** From the span's left end. */
  readonly centroid: number;
}

const SPANDRELS = ["rectangle", "triangle", "parabolic spandrel", "cubic spandrel"];

/** Any load: the triangle of its left reaction, and the diagram that it would cause in a cantilever. */
function byParts(sheet: Sheet, { left, right, length }: Span, load: BeamLoad): readonly Area[] {
  const what = load.kind === "spread" ? "distributed load" : "couple";
  const reaction = {
    called: `Take the ${what} by parts. The reaction that it causes at ${left.node} gives a triangle`,
    size: quotient(product(negate(momentAbout([load], right.x)), given(length)), given(2)),
    centroid: (2 * length) / 3,
  };
  const parts = momentTerms([load], right.x).map(({ size, at, n }) => {
    const base = between(at, right.x);
    const cause =
      load.kind === "spread" && at === load.to ? "Cancelling the load beyond its end" : `The ${what}`;
    return {
      called: `${cause} gives a ${SPANDRELS[n]} over the last ${sheet.distance(base)}`,
      size: quotient(product(size, power(given(base), n + 1)), given(factorial(n + 1))),
      centroid: length - base / (n + 2),
    };
  });
  return [reaction, ...parts];
}

export function freeAreasOf(sheet: Sheet, span: Span): readonly Area[] {
  const { left, right, length } = span;
  return span.loads.flatMap((load) => {
    if (load.kind === "force") {
      const [a, b] = [between(left.x, load.x), between(load.x, right.x)];
      const called = `The ${showNumber(Math.abs(sheet.value(load.size)), 7)} ${sheet.unit(1, 0)} load gives a triangle of area ⟦Pab/2⟧`;
      return [
        {
          called,
          size: quotient(product(negate(load.size), given(a), given(b)), given(2)),
          centroid: (length + a) / 3,
        },
      ];
    }
    if (load.kind === "spread" && load.from === left.x && load.to === right.x && load.first === load.last) {
      const size = quotient(product(given(-load.first), power(given(length), 3)), given(12));
      return [{ called: "The uniform load gives a parabola of area ⟦wL³/12⟧", size, centroid: length / 2 }];
    }
    return byParts(sheet, span, load);
  });
}
