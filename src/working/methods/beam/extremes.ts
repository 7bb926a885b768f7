/** The salient values of a beam's diagrams, and the largest of them. */
import type { Analysis } from "../../../analysis/force-method.js";
import { type Ordinate, ordinatesOf, type PeakOf, peakAmong, summitsAmong } from "../../../analysis/peaks.js";
import { fraction, type Maths, row, symbol, variable } from "../../../quantity/notation.js";
import { say } from "../../builder.js";
import {
  type Expression,
  given,
  isZero,
  power,
  product,
  quotient,
  sum,
  total,
  ZERO,
} from "../../expression.js";
import { added, equation, raised, withUnitMaths } from "../../typeset.js";
import { type Coefficients, solveForRoot } from "../root.js";
import { between, once, type Sheet } from "../sheet.js";
import { type Beam, breaksOf, snapped } from "./beam.js";
import { intensityAt, rateOf } from "./loading.js";
import { jumps, pointCalled, timesEI, unitOf } from "./notation.js";
import { derived, factorial, valueOfTerms } from "./terms.js";
import type { Values } from "./values.js";

/** `x` is from the left end of the beam. A deflection is multiplied by EI. */
export interface Salient {
  readonly x: Expression;
  readonly value: Expression;
}

export interface Extremes {
  /** Works every value that a sketch of the moment diagram should show. */
  readonly moments: () => void;
  readonly peak: (of: PeakOf) => Salient;
}

/** A smaller summit than this share of the peak is plain from a sketch, and is not worked. */
const WORTH_COMPARING = 0.5;
const t = variable("t");

/** Where a gradient is zero in the stretch from `start`, and the value there of what it is the gradient of. */
function stationary(
  sheet: Sheet,
  start: number,
  x: number,
  base: Expression,
  gradient: Coefficients,
  names: { index: string; value: Maths; unit: string },
): Salient {
  const place = symbol("x", names.index);
  const reach =
    start === 0
      ? solveForRoot(sheet, gradient, x, "x", place)
      : solveForRoot(sheet, gradient, x - start, "t", t);
  const position =
    start === 0
      ? reach
      : sheet.step({ symbol: place, expression: sum(given(start), reach), unit: sheet.unit(0, 1) });
  const gains = gradient.map((c, n) => quotient(product(c, power(reach, n + 1)), given(n + 1)));
  return {
    x: position,
    value: sheet.step(
      { symbol: names.value, expression: sum(base, ...gains), unit: names.unit },
      "Integrating up to that point:",
    ),
  };
}

export function extremesOf(sheet: Sheet, beam: Beam, analysis: Analysis, values: Values): Extremes {
  let count = 0;
  const breaks = breaksOf(beam);
  const stretchOf = (x: number): readonly [start: number, words: string] => {
    const [start, end] = [
      Math.max(...breaks.filter((each) => each < x)),
      Math.min(...breaks.filter((each) => each > x)),
    ];
    return [start, `between ${pointCalled(sheet, beam, start)} and ${pointCalled(sheet, beam, end)}`];
  };
  const measured = (start: number): readonly (string | Maths)[] =>
    start === 0 ? [] : [" Measure ", t, ` from ${pointCalled(sheet, beam, start)}.`];

  const zeroShear = (x: number): Salient | undefined => {
    const [start, stretch] = stretchOf(x);
    const acting = beam.loads
      .filter((load) => load.kind === "spread")
      .filter(({ from, to }) => from < x && to > x);
    if (acting.length === 0) return undefined;
    const [base, shear] = [values.at("moment", start, "right"), values.at("shear", start, "right")];
    const w = given(total(acting.map((load) => intensityAt(load, start))));
    const index = `${++count}`;
    sheet.say(`The moment is stationary where the shear is zero, ${stretch}.`, ...measured(start));
    const gradient = [shear, w, given(total(acting.map(rateOf)) / 2)];
    return stationary(sheet, start, x, base, gradient, {
      index,
      value: symbol("M", index),
      unit: unitOf(sheet, "moment"),
    });
  };

  const zeroSlope = (x: number): Salient | undefined => {
    const [start, stretch] = stretchOf(x);
    const base = values.at("deflection", start, "right");
    let terms = values.solution.curve(values, start);
    const sizes = [0, 1, 2, 3, 4].map((n) => {
      terms = derived(terms);
      const size = quotient(valueOfTerms(terms, start, "right"), given(factorial(n)));
      return sheet.value(size) === 0 ? ZERO : size;
    });
    if (sizes.slice(1).every(isZero)) return undefined;
    const letter = start === 0 ? variable("x") : t;
    const series = sizes.flatMap((size, n) =>
      isZero(size) ? [] : [n === 0 ? symbol("c", "0") : row(symbol("c", `${n}`), raised(letter, n))],
    );
    sheet.say(
      `The deflection is stationary where the slope is zero, ${stretch}.`,
      ...measured(start),
      ` ${values.solution.slopeFrom}:`,
    );
    sheet.display(() => equation(timesEI(beam, fraction(variable("dy"), variable("dx"))), added(series)));
    const gradient = sizes.map((expression, n) =>
      isZero(expression)
        ? ZERO
        : sheet.step({ symbol: symbol("c", `${n}`), expression, unit: sheet.unit(1, 2 - n) }),
    );
    const index = `${++count}`;
    return stationary(sheet, start, x, base, gradient, {
      index,
      value: timesEI(beam, symbol("y", index)),
      unit: unitOf(sheet, "deflection"),
    });
  };

  const workOut = once((quantity: "moment" | "deflection") =>
    once((ordinate: Ordinate): Salient => {
      const x = snapped(beam.marks, between(beam.origin, ordinate.x));
      const isSmooth = !breaks.includes(x);
      const turning = isSmooth && (quantity === "moment" ? zeroShear(x) : zeroSlope(x));
      return (
        turning || { x: given(x), value: values.at(quantity, x, ordinate.side === "left" ? "left" : "right") }
      );
    }),
  );
  const ordinates = once((quantity: "moment" | "deflection") => ordinatesOf(analysis, quantity));

  const explainPeaks = once((quantity: "moment" | "deflection") => {
    sheet.say(
      quantity === "moment"
        ? "A moment can peak only at a support, under a concentrated load or where the shear is zero."
        : "A deflection can peak only at a free end, a hinge or a support that moves, or where the slope is zero.",
    );
    return true;
  });

  const peak = once((of: PeakOf): Salient => {
    const quantity = of === "deflection" ? of : "moment";
    const greatest = peakAmong(ordinates(quantity), of);
    const size = ({ value }: Ordinate): number => (of === "sagging" ? value : Math.abs(value));
    const rivals = summitsAmong(ordinates(quantity), of).filter(
      (each) => size(each) > Math.max(0, WORTH_COMPARING * size(greatest)),
    );
    explainPeaks(quantity);
    for (const each of rivals) workOut(quantity)(each);
    const found = workOut(quantity)(greatest);
    const x = sheet.value(found.x);
    if (
      found.x.kind === "number" &&
      quantity === "deflection" &&
      x > 0 &&
      x < beam.length &&
      !jumps(beam, "rotation", x)
    ) {
      values.step("rotation", x, "right");
    }
    const others =
      rivals.length > 1
        ? "Of these, the largest"
        : "A sketch shows no other peak near this one in size, so the largest";
    if (found.x.kind === "number") sheet.say(`${others} is at ${pointCalled(sheet, beam, x)}.`);
    else {
      sheet.tell(({ show }) => [
        say(`${others} is at `, equation(variable("x"), withUnitMaths(show(found.x), sheet.unit(0, 1))), "."),
      ]);
    }
    return found;
  });

  return {
    peak,
    moments: () => {
      const all = ordinates("moment");
      const turns = new Set(summitsAmong(all, "moment"));
      for (const each of all) {
        const x = snapped(beam.marks, between(beam.origin, each.x));
        if (breaks.includes(x) || each.side === "turning" || turns.has(each)) workOut("moment")(each);
      }
    },
  };
}
