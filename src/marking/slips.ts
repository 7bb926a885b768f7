/** Names the slip behind a wrong answer. */

import { showNumber } from "../quantity/show.js";
import { acceptedRange, isInside, type Range } from "../quantity/tolerance.js";
import type { Credit, SlipKind } from "../questions/credit.js";
import { type NumericScheme, numericParts, type Scheme, type SlipScheme } from "./format.js";

/**
 * A wrong sign or power of ten is matched as closely as the part is, within these shares of its value.
 * Changed analyses are many and lie near the right answer, so they take the narrowest.
 */
const NARROWEST = 0.005;
const WIDEST = 0.02;
/** Where more slips than this give one value, naming them would explain nothing. */
const MOST_NAMED = 2;
const LARGEST_POWER = 12;
/** The powers of ten that a change of prefix gives, for formats that must list their alternatives. */
const LISTED_POWERS = [3, -3];

export interface Slip {
  readonly kind: SlipKind;
  /** The answer that it gives. */
  readonly value: number;
  /** Completes "Probably …". */
  readonly cause: string;
  /** The changed analysis, which may show in several parts. */
  readonly analysis?: SlipScheme;
}

export interface Diagnosis {
  /** More than one if they cannot be told apart. */
  readonly slips: readonly Slip[];
  /** The share of the part's marks. */
  readonly credit: number;
  readonly message: string;
}

/** Short names, for tallies. */
export const SLIP_NAMES: Readonly<Record<SlipKind, string>> = {
  sign: "Wrong sign",
  powerOfTen: "Wrong power of ten",
  stiffnessOmitted: "EI or EA left out",
  stiffnessRatio: "Stiffness ratio ignored",
  loadOmitted: "Load or effect left out",
  loadReversed: "Load or effect reversed",
  coefficient: "Wrong volume-integral coefficient",
  redundantIgnored: "Redundant ignored",
};

function causeOf({ kind, what }: SlipScheme): string {
  switch (kind) {
    case "stiffnessRatio":
      return `every member was given the same ${what}`;
    case "loadReversed":
      return `${what} was taken in the opposite direction`;
    case "coefficient":
      return `a volume integral was worked with ${what}`;
    case "redundantIgnored":
      return `${what} was ignored, so the answer is that of the primary structure`;
    default:
      return `${what} was left out`;
  }
}

export function signSlip(value: number): Slip {
  return { kind: "sign", value: -value, cause: "the sign is reversed: check which direction is positive" };
}

export function powerSlip(value: number, power: number): Slip {
  const size = `${showNumber(10 ** Math.abs(power))} times too ${power > 0 ? "large" : "small"}`;
  const cause =
    power % 3 === 0 ? "units were mixed, such as m and mm or N and kN" : "a power of ten was lost";
  return { kind: "powerOfTen", value: value * 10 ** power, cause: `${cause}: the answer is ${size}` };
}

function rangeOf(slip: Slip, part: NumericScheme, accepted: Range): Range {
  const own = slip.analysis ? 0 : (accepted.high - accepted.low) / 2 / Math.abs(part.value);
  const margin = Math.abs(slip.value) * Math.min(Math.max(own, NARROWEST), WIDEST);
  return { low: slip.value - margin, high: slip.value + margin };
}

/** The part's slips that can be told from its right answer. */
function slipsFor(scheme: Scheme, part: NumericScheme, accepted: Range, powers: readonly number[]): Slip[] {
  const column = scheme.parts.indexOf(part);
  const analysed = scheme.slips.map((analysis) => ({
    kind: analysis.kind,
    value: analysis.values[column] ?? 0,
    cause: causeOf(analysis),
    analysis,
  }));
  const plain = isInside(accepted, 0)
    ? []
    : [signSlip(part.value), ...powers.map((n) => powerSlip(part.value, n))];
  return [...plain, ...analysed].filter((slip) => {
    const { low, high } = rangeOf(slip, part, accepted);
    return slip.value !== 0 && (high < accepted.low || low > accepted.high);
  });
}

/** Every slip that gives `value`, however many there are. */
export function slipsGiving(value: number, scheme: Scheme, part: NumericScheme, accepted: Range): Slip[] {
  const power = Math.round(Math.log10(value / part.value));
  const powers = power !== 0 && Math.abs(power) <= LARGEST_POWER ? [power] : [];
  return slipsFor(scheme, part, accepted, powers).filter((slip) =>
    isInside(rangeOf(slip, part, accepted), value),
  );
}

/** Where two slips cannot be told apart, both are named and the student has the benefit of the doubt. */
export function diagnose(matches: readonly Slip[], credit: Credit): Diagnosis | undefined {
  const distinct = matches.filter(
    (slip, index) => matches.findIndex(({ cause }) => cause === slip.cause) === index,
  );
  const slips = distinct.length > MOST_NAMED ? distinct.filter((slip) => !slip.analysis) : distinct;
  if (slips.length === 0) return undefined;
  return {
    slips,
    credit: Math.max(...slips.map(({ kind }) => credit.slips[kind] ?? credit.slip)),
    message: `Probably ${slips.map(({ cause }) => cause).join("; or else ")}.`,
  };
}

export interface ListedSlip {
  readonly kind: SlipKind;
  readonly value: number;
  readonly range: Range;
  readonly credit: number;
  readonly message: string;
}

/** A part's slips as alternative answers. No range overlaps another, or that of the right answer. */
export function slipsOf(scheme: Scheme, partId: string, credit: Credit): ListedSlip[] {
  const part = numericParts(scheme).find(({ id }) => id === partId);
  if (!part) return [];
  const accepted = acceptedRange(part.value, part.tolerance, part.zeroAllowance);
  const listed: ListedSlip[] = [];
  for (const slip of slipsFor(scheme, part, accepted, LISTED_POWERS)) {
    const range = rangeOf(slip, part, accepted);
    const diagnosis = diagnose(slipsGiving(slip.value, scheme, part, accepted), credit);
    if (diagnosis && listed.every((other) => other.range.high < range.low || other.range.low > range.high)) {
      listed.push({
        kind: slip.kind,
        value: slip.value,
        range,
        credit: diagnosis.credit,
        message: diagnosis.message,
      });
    }
  }
  return listed;
}
