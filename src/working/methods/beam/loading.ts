/** Loads on a level beam, and the section forces that they cause. Up, anticlockwise and sagging are positive. */
import { type Expression, given, negate, product, sum, ZERO } from "../../expression.js";
import { resultantsOf } from "../resultant.js";
import { between } from "../sheet.js";

/** Which side of a point a value is taken on. */
export type Side = "left" | "right";

export const opposite = (side: Side): Side => (side === "left" ? "right" : "left");

/** x runs from the beam's left end. A size may be a reaction that is still unknown. */
export interface Concentrated {
  readonly kind: "force" | "couple";
  readonly x: number;
  readonly size: Expression;
}

export interface Spread {
  readonly kind: "spread";
  readonly from: number;
  readonly to: number;
  readonly first: number;
  readonly last: number;
}

export type BeamLoad = Concentrated | Spread;

export const rateOf = ({ from, to, first, last }: Spread): number => between(first, last) / (to - from);

export const intensityAt = (load: Spread, x: number): number =>
  between(-load.first, rateOf(load) * (x - load.from));

/** The loads strictly between two points. */
export function loadsBetween(loads: readonly BeamLoad[], start: number, end: number): BeamLoad[] {
  return loads.flatMap((load): BeamLoad[] => {
    if (load.kind !== "spread") return load.x > start && load.x < end ? [load] : [];
    const [from, to] = [Math.max(load.from, start), Math.min(load.to, end)];
    return from < to
      ? [{ kind: "spread", from, to, first: intensityAt(load, from), last: intensityAt(load, to) }]
      : [];
  });
}

/** What acts on the piece of beam to one `hand` of a cut, made just to one `side` of x. */
export function loadsBeside(loads: readonly BeamLoad[], x: number, side: Side, hand: Side): BeamLoad[] {
  const atCut = side === hand ? [] : loads.filter((load) => load.kind !== "spread" && load.x === x);
  return hand === "left"
    ? [...loadsBetween(loads, -Infinity, x), ...atCut]
    : [...atCut, ...loadsBetween(loads, x, Infinity)];
}

function concentrated(load: BeamLoad): readonly Concentrated[] {
  if (load.kind !== "spread") return [load];
  const length = between(load.from, load.to);
  return resultantsOf([load.first, load.last], length).map(({ size, share }) => ({
    kind: "force",
    x: load.from + share * length,
    size,
  }));
}

export function forceOf(loads: readonly BeamLoad[]): Expression {
  return sum(...loads.flatMap(concentrated).map(({ kind, size }) => (kind === "force" ? size : ZERO)));
}

export function coupleOf(loads: readonly BeamLoad[]): Expression {
  return sum(...loads.map((load) => (load.kind === "couple" ? load.size : ZERO)));
}

/** Clockwise about x, so that for loads to the left of x it is the sagging moment there. */
export function momentAbout(loads: readonly BeamLoad[], about: number): Expression {
  return sum(
    ...loads
      .flatMap(concentrated)
      .map(({ kind, x, size }) =>
        kind === "couple" ? negate(size) : product(size, given(between(x, about))),
      ),
  );
}
