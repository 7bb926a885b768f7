import { withFormulas } from "../../quantity/italics.js";
import type { Maths, RichText } from "../../quantity/notation.js";
import { showNumber, withUnit } from "../../quantity/show.js";
import { baseUnit, dimension, type UnitSystem } from "../../quantity/units.js";
import { type Builder, display, line, type StepSpec, say, type Teller, type Telling } from "../builder.js";
import type { Expression, StepRef } from "../expression.js";

/** A working written straight down the page: each step is told where it is worked. Text may hold ⟦wL²/8⟧. */
export interface Sheet {
  readonly builder: Builder;
  /** Starts a section, to which everything is added until the next. */
  readonly open: (heading: string, parts?: readonly string[]) => void;
  readonly step: (spec: StepSpec, ...lead: RichText) => StepRef;
  readonly say: (...text: RichText) => void;
  readonly display: (maths: (show: Telling["show"]) => Maths) => void;
  readonly tell: (teller: Teller) => void;
  readonly value: (expression: Expression) => number;
  /** The symbol of force to one power times length to another, in the model's units. */
  readonly unit: (force: number, length: number) => string;
  /** A distance with its unit, for a sentence. */
  readonly distance: (value: number) => string;
}

const typeset = (text: RichText): RichText =>
  text.flatMap((inline) => (typeof inline === "string" ? withFormulas(inline) : inline));

export function createSheet(builder: Builder, system: UnitSystem | undefined): Sheet {
  let tellers: Teller[] = [];
  const tell = (teller: Teller): void => {
    tellers.push(teller);
  };
  const unit = (force: number, length: number): string =>
    baseUnit(dimension({ force, length }), system).symbol;
  return {
    builder,
    open: (heading, parts = []) => {
      const own: Teller[] = [];
      tellers = own;
      builder.section(heading, parts, (telling) => own.flatMap((teller) => teller(telling)));
    },
    step: (spec, ...lead) => {
      const ref = builder.add(spec);
      tell(() => [line(ref, ...typeset(lead))]);
      return ref;
    },
    say: (...text) => tell(() => [say(...typeset(text))]),
    display: (maths) => tell(({ show }) => [display(maths(show))]),
    tell,
    value: builder.value,
    unit,
    distance: (value) => withUnit(showNumber(value, 5), { symbol: unit(0, 1) }),
  };
}

/** Works something out the first time that it is wanted, so that it is written only once. */
export function once<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

/** A coordinate difference without the rounding error of subtraction, so that 5.1 − 2 prints as 3.1. */
export function between(from: number, to: number): number {
  const gap = to - from;
  return Math.abs(gap) <= 1e-10 * (Math.abs(from) + Math.abs(to)) ? 0 : Number(gap.toPrecision(13));
}
