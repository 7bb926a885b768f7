import { type Curve, crossings, derive, evaluate, integrate, multiply, shift } from "./curve.js";

/** A stretch of member with no break in its loading. The curve is in t = s − from. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly curve: Curve;
}

/** A quantity along a whole member, piece by piece from its `from` end. */
export type Field = readonly Piece[];

/** At a jump, `side` says which value is meant. At the member's ends it is the value just inside. */
export function valueAt(field: Field, s: number, side: "before" | "after" = "after"): number {
  const last = field.at(-1);
  if (last === undefined) return 0;
  const slack = (side === "before" ? -1e-10 : 1e-10) * last.to;
  const piece = field.find(({ to }) => s + slack < to) ?? last;
  return evaluate(piece.curve, s - piece.from);
}

/** ∫ a b ds along the member, exactly. The two fields may break at different points. */
export function integral(a: Field, b: Field): number {
  let total = 0;
  for (const p of a) {
    for (const q of b) {
      const from = Math.max(p.from, q.from);
      const length = Math.min(p.to, q.to) - from;
      if (length <= 0) continue;
      const product = multiply(shift(p.curve, from - p.from), shift(q.curve, from - q.from));
      total += evaluate(integrate(product), length);
    }
  }
  return total;
}

/** The running integral from the member's start, beginning at `start`. */
export function accumulate(field: Field, start: number): Field {
  let value = start;
  return field.map(({ from, to, curve }) => {
    const running = integrate(curve, value);
    value = evaluate(running, to - from);
    return { from, to, curve: running };
  });
}

/** The distances at which the field has a smooth peak or trough inside a piece. */
export function turningPoints(field: Field): readonly number[] {
  return field.flatMap(({ from, to, curve }) => crossings(derive(curve), to - from).map((t) => from + t));
}
