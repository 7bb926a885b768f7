import { listed } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { plainCharacters } from "./characters.js";
import type { DecimalMark } from "./read-digits.js";
import { readNumber } from "./read-number.js";
import { isAlong, takeSenses } from "./read-sense.js";
import { opposite, type Sense } from "./sense.js";
import { showNumber, withUnit } from "./show.js";
import { convert, sameDimension, type Unit, unitsSpelt } from "./units.js";

export type { DecimalMark };

/** Values are in the part's unit and sense. A reason is a sentence. */
export type Reading =
  | { readonly kind: "blank" }
  | { readonly kind: "number"; readonly value: number; readonly shown: string }
  | { readonly kind: "ambiguous"; readonly values: readonly number[]; readonly reason: string }
  | { readonly kind: "unreadable"; readonly reason: string };

export interface Expected {
  readonly unit: Unit;
  readonly positive?: Sense | undefined;
  /** The writer's decimal mark, where it is known. */
  readonly decimal?: DecimalMark | undefined;
  /** The unit that a form asked for, as text. If it fits the part, a bare number is in this unit. */
  readonly implied?: string | undefined;
}

const SHOWN_FIGURES = 9;
const PLAIN_NUMBER = /^-?\d{1,30}(?:\.\d{1,30})?$/;
/** A name and its equals sign, as in "R_B =" or "δ (mm) ≈". Digits in it must be part of a word. */
const NAME =
  /^(?:((?:\|?[\p{L}∆∂])(?:[\p{L} _'^|(){}[\],.↑↓←→]|(?<![ ])\d|\/(?=\p{L}))*)[=≈≃:]|[=≈≃~]|approx\.?|about) ?[≈~]? ?/iu;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(
  String.raw`^(?:\d{1,4}([-/.])\d\d?\1\d{2,4}(?!\d)|\d\d?[-/. ]+${MONTH}|${MONTH}[-/. ]+\d)`,
  "i",
);

const unreadable = (reason: string): Reading => ({ kind: "unreadable", reason });

/** Reads one typed answer. All of it must be understood, or none of it is used. */
export function readAnswer(typed: string, expected: Expected): Reading {
  if (expected.decimal !== "comma" && !expected.implied && PLAIN_NUMBER.test(typed))
    return readingOf([Number(typed)], expected.unit, "");
  if (typed.trim().length > LIMITS.answerLength) {
    return unreadable(`It is longer than the limit of ${LIMITS.answerLength} characters.`);
  }
  const plain = unwrapped(plainCharacters(typed.trim()));
  if (plain === "") return { kind: "blank" };
  const [named = "", name = ""] = NAME.exec(plain) ?? [];
  const { senses, rest } = takeSenses(plain.slice(named.length), expected.positive);
  const number = readNumber(rest.replace(/^\((-[^()]*)\)/, "$1 "), expected.decimal);
  if (!number || /^[\d,;&=±+-]|^(?:or|and|to)\b/i.test(number.rest.replace(/^1 ?\/ ?(?=\p{L})/u, "/"))) {
    return unreadable(whyNotANumber(plain));
  }
  const unit = unitOf(number.rest, name, expected);
  if (typeof unit === "string") return unreadable(DATE.test(plain) ? whyNotANumber(plain) : unit);
  const sizes = number.sizes.map((size) => convert(size, unit, expected.unit));
  if (!sizes.every(Number.isFinite))
    return unreadable("It has no value: it divides by zero or is too large.");
  const signs = signsOf({ negative: number.negative, senses, name, text: rest }, expected.positive);
  if (typeof signs === "string") return unreadable(signs);
  const values = signs.signs.flatMap((sign) => sizes.map((size) => sign * size));
  return readingOf(values, expected.unit, signs.doubt ?? number.doubt);
}

/** Removes what spreadsheets add to keep a cell as text: a leading apostrophe, quotes or ="…". */
function unwrapped(plain: string): string {
  return plain
    .replace(/^(?:=?"(.*)"|'(.*)'|\$(.*)\$)$/, "$1$2$3")
    .replace(/^['`]/, "")
    .trim();
}

function whyNotANumber(plain: string): string {
  if (DATE.test(plain))
    return "It looks like a date. A spreadsheet may have made it from a fraction or a decimal.";
  if (/^#[A-Z_/0#]+[!?]?$/.test(plain)) return "It is a spreadsheet error, so what was typed is lost.";
  return (plain.match(/\d+(?:\.\d+)?/g)?.length ?? 0) > 1
    ? "It is not one single number."
    : "It is not a number.";
}

function readingOf(candidates: readonly number[], unit: Unit, doubt: string): Reading {
  const values = [...new Set(candidates.map((value) => value + 0))];
  const shown = values.map((value) => withUnit(showNumber(value, SHOWN_FIGURES), unit));
  const [value = 0] = values;
  if (values.length === 1) return { kind: "number", value, shown: shown.join("") };
  return { kind: "ambiguous", values, reason: `It could mean ${listed(shown, "or")}: ${doubt}.` };
}

/** The unit after the number, or in the name, or on the form, or else the part's. A string says what is wrong. */
function unitOf(after: string, name: string, { unit: wanted, implied }: Expected): Unit | string {
  const text = after.replace(/\.$/, "");
  if (text === "") {
    // In M(J) the letter is a joint, not a joule.
    const inName = /(?:(?<= )\(|\((?![A-Z]\))|\[)([^()[\]]+)[)\]] ?$/.exec(name)?.[1];
    const stated = [inName, implied].flatMap((spelling) => (spelling ? unitsSpelt(spelling) : []));
    return stated.find((unit) => measures(unit, wanted)) ?? wanted;
  }
  // Beside metric units, the k of "5k" is as likely a thousand as a kip.
  const isLoneK = /^k$/i.test(text) && !/kip|lb/.test(wanted.symbol);
  const units = /-$|^[.*×·]/.test(text)
    ? []
    : unitsSpelt(text).filter(({ symbol }) => !(isLoneK && symbol === "kip"));
  const [likeliest] = units;
  if (!likeliest) return `"${after}" after the number is not a unit or a direction.`;
  const asked = wanted.symbol === "" ? "a pure number" : wanted.symbol;
  return (
    units.find((unit) => measures(unit, wanted)) ??
    `Its unit, ${likeliest.symbol}, cannot be converted to ${asked}.`
  );
}

/** A radian is a ratio, so a flexibility in rad/kN is also one in m/kNm, and kNm/rad may be written kNm. */
function measures(unit: Unit, wanted: Unit): boolean {
  if (unit.symbol === "%" && wanted.dimension.angle !== 0) return false;
  const mayDropAngle =
    unit.dimension.angle === 0 ||
    (wanted.dimension.angle === 0 && wanted.dimension.force < 0 && unit.dimension.angle === 1);
  return sameDimension(
    mayDropAngle ? { ...unit.dimension, angle: wanted.dimension.angle } : unit.dimension,
    wanted.dimension,
  );
}

interface Direction {
  readonly negative: boolean;
  readonly senses: readonly Sense[];
  readonly name: string;
  readonly text: string;
}

interface Signs {
  readonly signs: readonly number[];
  readonly doubt?: string;
}

/**
 * With tension positive, "−20 compression" says one thing twice and is −20. "−20 tension" is in doubt:
 * it may be a negative tension, or a tension from someone who counts compression as positive.
 */
function signsOf({ negative, senses, name, text }: Direction, positive: Sense | undefined): Signs | string {
  const inName =
    name === "" ? [] : takeSenses(name, undefined).senses.filter((sense) => isAlong(sense, positive));
  const [sense, other] = new Set([...senses, ...inName]);
  if (other) return `It gives two directions, ${sense} and ${other}.`;
  if (!sense) {
    const isAccounting = /^\([\d.,]+\)$/.test(text);
    return isAccounting
      ? { signs: [1, -1], doubt: "brackets can stand for a minus sign" }
      : { signs: [negative ? -1 : 1] };
  }
  if (!positive) return `It says "${sense}", but this part has no such direction.`;
  if (!isAlong(sense, positive))
    return `It says "${sense}", but this part is ${positive} or ${opposite(positive)}.`;
  if (sense === positive) {
    return negative ? { signs: [-1, 1], doubt: `the minus sign and "${sense}" disagree` } : { signs: [1] };
  }
  const mayBeAPlace = senses.length === 0 && !negative && isAlong(sense, "left");
  return mayBeAPlace
    ? { signs: [1, -1], doubt: `"${sense}" may be a place or a direction` }
    : { signs: [-1] };
}
