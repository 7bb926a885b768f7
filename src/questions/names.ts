import { nearest } from "../input/conform.js";
import { InputError, listed } from "../input/error.js";
import type { Path } from "../input/yaml.js";
import { parseUnit, type Unit } from "../quantity/units.js";

export type Value = number | string | boolean;
export type ValueType = "number" | "word" | "boolean";

/** What is known of a parameter, derived value or unknown before anything is drawn. */
export interface Declared {
  readonly type: ValueType;
  /** The unit in which it is printed. */
  readonly unit?: Unit | undefined;
  /** Every word that it can be. */
  readonly words?: readonly string[] | undefined;
  /** Itself, and every name from which it is derived. */
  readonly uses: readonly string[];
}

export type Names = ReadonlyMap<string, Declared>;

/** Gives a name's value in one draw. Numbers are in the question's units. */
export type Scope = (name: string) => Value;

export function typeOf(value: Value): ValueType {
  return typeof value === "string" ? "word" : typeof value === "number" ? "number" : "boolean";
}

export function lookUp(names: Names, name: string): Declared {
  const declared = names.get(name);
  if (declared !== undefined) return declared;
  const known = [...names.keys()];
  const meant = nearest(name, known);
  const isWord = [...names.values()].some(({ words }) => words?.includes(name));
  const others = known.length === 0 ? "The question has no parameters." : `The names are ${listed(known)}.`;
  const advice = isWord ? `Put quotes round a word: '${name}'.` : meant ? `Did you mean "${meant}"?` : others;
  throw new InputError(`"${name}" is not a parameter. ${advice}`);
}

const RESERVED = ["true", "false", "null", "this", "and", "or", "not", "if", "else", "unless", "undefined"];

export function checkName(name: string): void {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) {
    throw new InputError(`"${name}" cannot be a name. Start with a letter, and use letters, digits and _.`);
  }
  if (RESERVED.includes(name)) throw new InputError(`"${name}" is a reserved word. Choose another name.`);
}

export function readUnit(text: string): Unit {
  const unit = parseUnit(text);
  if (unit !== undefined) return unit;
  throw new InputError(`"${text}" is not a unit. Write it like kN, kN/m, kNm2, mm/kN, kip-ft or /°C.`);
}

/** Runs a job, giving this path to any input error that has none. */
export function at<T>(path: Path, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (error instanceof InputError && error.place.path === undefined) {
      throw new InputError(error.reason, { path });
    }
    throw error;
  }
}
