/** What varies in a question, and the values that names take in one draw. */
import Fraction from "fraction.js";
import { InputError, listed } from "../input/error.js";
import { baseUnit, convert, type Unit, type UnitSystem } from "../quantity/units.js";
import type { ParameterFields, QuestionFields } from "./format.js";
import { compileFormula, type Formula } from "./formula.js";
import {
  at,
  checkName,
  type Declared,
  type Names,
  readUnit,
  type Scope,
  typeOf,
  type Value,
} from "./names.js";
import { tidy } from "./operations.js";
import type { Parameters } from "./variant.js";

/** One independent choice: a parameter, or a tied set of them. */
export interface Axis {
  readonly size: number;
  readonly valuesAt: (index: number) => Parameters;
}

export interface Space {
  readonly axes: readonly Axis[];
  readonly names: Names;
  readonly derived: ReadonlyMap<string, Formula>;
  readonly system: UnitSystem;
}

const MOST_STEPS = 1e9;

const decimal = (value: number): Fraction =>
  new Fraction(value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 15 }));

function grid(name: string, from: number, to: number, step: number): Axis {
  if (to < from) throw new InputError(`"${name}" runs from ${from} down to ${to}. Put the smaller first.`);
  const [start, stride] = [decimal(from), decimal(step)];
  const size = decimal(to).sub(start).div(stride).floor().valueOf() + 1;
  if (size > MOST_STEPS) throw new InputError(`"${name}" is over the limit of ${MOST_STEPS} steps.`);
  return { size, valuesAt: (index) => ({ [name]: start.add(stride.mul(index)).valueOf() }) };
}

/** The rows of a list, or the first value of a grid, from which names and types are read. */
function axisOf(name: string, fields: ParameterFields): { axis: Axis; rows: readonly Parameters[] } {
  const { from, to, step, oneOf, value } = fields;
  const forms = [from ?? to ?? step, oneOf, value].filter((form) => form !== undefined);
  if (forms.length === 1 && from !== undefined && to !== undefined) {
    return { axis: grid(name, from, to, step ?? 1), rows: [{ [name]: from }] };
  }
  const entries = value === undefined ? oneOf : [value];
  if (forms.length !== 1 || entries === undefined) {
    throw new InputError(`parameter "${name}" needs one of these: from and to, oneOf, or value.`);
  }
  const rows = entries.map((entry) => (typeof entry === "object" ? entry : { [name]: entry }));
  const [first, ...rest] = rows.map((row) => Object.keys(row).sort());
  if (rest.some((keys) => keys.join() !== first?.join())) {
    throw new InputError(`every entry of "${name}" must give the same names: ${listed(first ?? [])}.`);
  }
  return { axis: { size: rows.length, valuesAt: (index) => rows[index] ?? {} }, rows };
}

function declare(name: string, rows: readonly Parameters[], units: ParameterFields["unit"]): Declared {
  const values = rows.flatMap((row) => row[name] ?? []);
  const [type = "number", other] = new Set(values.map(typeOf));
  if (other !== undefined) {
    throw new InputError(`"${name}" mixes a ${type} with a ${other}. Its values must be of one kind.`);
  }
  const unit = typeof units === "object" ? new Map(Object.entries(units)).get(name) : units;
  return {
    type,
    unit: type === "number" && unit !== undefined ? readUnit(unit) : undefined,
    words: type === "word" ? [...new Set(values.map(String))] : undefined,
    uses: [name],
  };
}

function add(names: Map<string, Declared>, name: string, declared: Declared): void {
  checkName(name);
  if (names.has(name)) throw new InputError(`"${name}" is defined twice.`);
  names.set(name, declared);
}

function readParameter(name: string, fields: ParameterFields, names: Map<string, Declared>): Axis {
  const { axis, rows } = axisOf(name, fields);
  const drawn = Object.keys(rows[0] ?? {});
  const stray =
    typeof fields.unit === "object" && Object.keys(fields.unit).find((key) => !drawn.includes(key));
  if (stray) throw new InputError(`there is a unit for "${stray}", but the names here are ${listed(drawn)}.`);
  if (fields.unit !== undefined && !rows.some((row) => Object.values(row).some(Number.isFinite))) {
    throw new InputError(`"${name}" has a unit, so its values must be plain numbers.`);
  }
  for (const each of drawn) add(names, each, declare(each, rows, fields.unit));
  return axis;
}

export function readSpace({ parameters, derived }: QuestionFields, system: UnitSystem): Space {
  const names = new Map<string, Declared>();
  const axes = Object.entries(parameters ?? {}).map(([name, given]) => {
    const fields = Array.isArray(given)
      ? { oneOf: given }
      : typeof given === "object"
        ? given
        : { value: given };
    return at(["parameters", name], () => readParameter(name, fields, names));
  });
  const formulas = new Map<string, Formula>();
  for (const [name, given] of Object.entries(derived ?? {})) {
    const path = ["derived", name];
    const { value, unit: symbol } = typeof given === "object" ? given : { value: given, unit: undefined };
    at(path, () => {
      const own = symbol === undefined ? undefined : readUnit(symbol);
      // A bare number beside a unit is a constant in that unit.
      const source = own && typeof value === "number" ? inBaseUnits(value, own, system) : value;
      const formula = compileFormula(source, { names, system }, path, own && { type: "number", ...own });
      const unit = own ?? (formula.dimension && baseUnit(formula.dimension, system));
      add(names, name, { type: formula.type, words: formula.words, unit, uses: [name, ...formula.uses] });
      formulas.set(name, formula);
    });
  }
  return { axes, names, derived: formulas, system };
}

function inBaseUnits(value: number, unit: Unit, system: UnitSystem): number {
  return tidy(convert(value, unit, baseUnit(unit.dimension, system)));
}

/** `unknown` outranks a parameter of its name, and is in the question's units already. */
export function scopeOf(space: Space, parameters: Parameters, unknown?: readonly [string, number]): Scope {
  const known = new Map<string, Value>(unknown && [unknown]);
  const drawn = (name: string): Value => {
    const value = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    const declared = space.names.get(name);
    if (value === undefined || typeOf(value) !== declared?.type) {
      throw new InputError(`parameter "${name}" needs a ${declared?.type ?? "number"} as its value.`);
    }
    return typeof value === "number" && declared.unit
      ? inBaseUnits(value, declared.unit, space.system)
      : value;
  };
  // Derived values wait until they are needed, so that a require line can guard a division.
  const scope: Scope = (name) => {
    const value = known.get(name) ?? space.derived.get(name)?.evaluate(scope) ?? drawn(name);
    known.set(name, value);
    return value;
  };
  return scope;
}

/** Adds the constants, which a caller need not give. */
export function completed({ axes }: Space, given: Parameters): Parameters {
  const constants = axes.filter(({ size }) => size === 1).map((axis) => axis.valuesAt(0));
  return Object.assign({}, ...constants, given);
}

export function sizeOf({ axes }: Space): number {
  return axes.reduce((product, { size }) => product * size, 1);
}
