/** An author's expression, checked for names, types and dimensions once and then evaluated for each draw. */
import { nearest } from "../input/conform.js";
import { InputError, listed } from "../input/error.js";
import type { Path } from "../input/yaml.js";
import { baseUnit, type Dimension, type UnitSystem } from "../quantity/units.js";
import { at, lookUp, type Names, type Scope, typeOf, type Value, type ValueType } from "./names.js";
import {
  type Arithmetic,
  combined,
  DEGREE,
  FUNCTIONS,
  isCompatible,
  OPERATORS,
  ORDERINGS,
  tidy,
} from "./operations.js";
import { parseSyntax, type Syntax } from "./syntax.js";

export interface Formula {
  readonly type: ValueType;
  /** Unknown wherever a bare number might stand for a quantity, as in 200e6 * I. */
  readonly dimension?: Dimension | undefined;
  readonly words?: readonly string[] | undefined;
  readonly uses: readonly string[];
  readonly evaluate: (scope: Scope) => Value;
}

export interface Setting {
  readonly names: Names;
  readonly system: UnitSystem;
  /** Angles are in degrees, as in a support's `angle`. */
  readonly inDegrees?: boolean;
}

const NOUNS: Readonly<Record<ValueType, string>> = {
  number: "a number",
  word: "a word",
  boolean: "a condition",
};

const usesOf = (operands: readonly Formula[]): readonly string[] => [
  ...new Set(operands.flatMap(({ uses }) => uses)),
];

export function describeDimension(of: Dimension, system: UnitSystem): string {
  const { symbol } = baseUnit(of, system);
  return symbol === "" ? "a pure number" : `a quantity in ${symbol}`;
}

function constant(value: Value): Formula {
  const words = typeof value === "string" ? [value] : undefined;
  return { type: typeOf(value), words, uses: [], evaluate: () => value };
}

function reference(name: string, { names, inDegrees }: Setting): Formula {
  if (!names.has(name) && ["pi", "PI", "π"].includes(name)) return constant(Math.PI);
  const { type, unit, words, uses } = lookUp(names, name);
  const evaluate =
    inDegrees && unit?.dimension.angle === 1
      ? (scope: Scope): Value => Number(scope(name)) / DEGREE
      : (scope: Scope): Value => scope(name);
  return { type, dimension: unit?.dimension, words, uses, evaluate };
}

function demand(formula: Formula, type: ValueType): void {
  // A number will do as a condition, where 0 is false.
  if (formula.type === type || (type === "boolean" && formula.type === "number")) return;
  throw new InputError(`${NOUNS[formula.type]} stands where ${NOUNS[type]} is needed.`);
}

function sharedDimension(operands: readonly Formula[], system: UnitSystem): Dimension | undefined {
  const [first, ...rest] = operands.flatMap(({ dimension }) => dimension ?? []);
  const clash = first && rest.find((other) => !isCompatible(first, other));
  if (first === undefined || clash === undefined) return first;
  throw new InputError(
    `${describeDimension(first, system)} is mixed with ${describeDimension(clash, system)}.`,
  );
}

function dimensionOf(
  { rule }: Arithmetic,
  operands: readonly Formula[],
  system: UnitSystem,
): Dimension | undefined {
  if (rule === "alike") return sharedDimension(operands, system);
  const [a, b] = operands.map(({ dimension }) => dimension);
  return rule && a && b ? combined(a, b, rule === "product" ? 1 : -1) : undefined;
}

function arithmetic(name: string, operands: readonly Formula[], setting: Setting): Formula {
  const operation = OPERATORS.get(name) ?? FUNCTIONS.get(name);
  if (operation === undefined) {
    const known = [...FUNCTIONS.keys()];
    const meant = nearest(name, known);
    const advice = meant ? `Did you mean "${meant}"?` : `The functions are ${listed(known)}.`;
    throw new InputError(`"${name}" is not an operator or function. ${advice}`);
  }
  const { arity, compute, angle } = operation;
  if (arity === "any" ? operands.length === 0 : operands.length !== arity) {
    throw new InputError(
      `${name} takes ${arity === "any" ? "1 or more" : arity} value${arity === 1 ? "" : "s"}.`,
    );
  }
  for (const operand of operands) demand(operand, "number");
  const before = setting.inDegrees && angle === "operand" ? DEGREE : 1;
  const after = setting.inDegrees && angle === "result" ? DEGREE : 1;
  return {
    type: "number",
    dimension: dimensionOf(operation, operands, setting.system),
    uses: usesOf(operands),
    evaluate: (scope) => compute(...operands.map(({ evaluate }) => Number(evaluate(scope)) * before)) / after,
  };
}

const comparable = (value: Value): Value => (typeof value === "number" ? tidy(value) : value);

function comparison(name: string, a: Formula, b: Formula): ((scope: Scope) => boolean) | undefined {
  const order = ORDERINGS.get(name);
  if (order !== undefined) {
    for (const side of [a, b]) demand(side, "number");
    return (scope) => order(tidy(Number(a.evaluate(scope))), tidy(Number(b.evaluate(scope))));
  }
  if (name === "and" || name === "or") {
    for (const side of [a, b]) demand(side, "boolean");
    return name === "and"
      ? (scope) => Boolean(a.evaluate(scope) && b.evaluate(scope))
      : (scope) => Boolean(a.evaluate(scope) || b.evaluate(scope));
  }
  if (name !== "==" && name !== "!=") return undefined;
  if (a.type !== b.type) throw new InputError(`${NOUNS[a.type]} is compared with ${NOUNS[b.type]}.`);
  if (a.words && b.words && !a.words.some((word) => b.words?.includes(word))) {
    throw new InputError(`${listed(a.words, "or")} can never equal ${listed(b.words, "or")}.`);
  }
  return (scope) => (comparable(a.evaluate(scope)) === comparable(b.evaluate(scope))) === (name === "==");
}

function choice(operands: readonly Formula[], system: UnitSystem): Formula {
  const [test, yes, no] = operands;
  if (!test || !yes || !no || operands.length > 3)
    throw new InputError("if takes a condition and two values.");
  demand(test, "boolean");
  if (yes.type !== no.type)
    throw new InputError(`one choice is ${NOUNS[yes.type]} and the other ${NOUNS[no.type]}.`);
  return {
    type: yes.type,
    dimension: sharedDimension([yes, no], system),
    words: yes.words && no.words && [...yes.words, ...no.words],
    uses: usesOf(operands),
    evaluate: (scope) => (test.evaluate(scope) ? yes : no).evaluate(scope),
  };
}

function build(syntax: Syntax, setting: Setting): Formula {
  if (syntax.kind === "literal") return constant(syntax.value);
  if (syntax.kind === "name") return reference(syntax.name, setting);
  const operands = syntax.operands.map((operand) => build(operand, setting));
  const [a, b] = operands;
  if (syntax.operation === "if") return choice(operands, setting.system);
  if (syntax.operation === "not" && a) {
    demand(a, "boolean");
    return { type: "boolean", uses: a.uses, evaluate: (scope) => !a.evaluate(scope) };
  }
  const evaluate = a && b && operands.length === 2 ? comparison(syntax.operation, a, b) : undefined;
  if (evaluate) return { type: "boolean", uses: usesOf(operands), evaluate };
  return arithmetic(syntax.operation, operands, setting);
}

export interface Wanted {
  readonly type?: ValueType;
  readonly dimension?: Dimension | undefined;
}

function demandDimension(formula: Formula, wanted: Dimension | undefined, system: UnitSystem): void {
  if (!wanted || !formula.dimension || isCompatible(formula.dimension, wanted)) return;
  const [found, needed] = [formula.dimension, wanted].map((each) => describeDimension(each, system));
  throw new InputError(`this is ${found}, but ${needed} is needed here. Check the parameters' units.`);
}

/** A numeric result is finite and free of decimal noise. Errors carry `path`, now or when evaluated. */
export function compileFormula(given: Value, setting: Setting, path: Path, wanted: Wanted = {}): Formula {
  const formula = at(path, () => {
    const syntax: Syntax = typeof given === "string" ? parseSyntax(given) : { kind: "literal", value: given };
    try {
      const built = build(syntax, setting);
      if (wanted.type) demand(built, wanted.type);
      demandDimension(built, wanted.dimension, setting.system);
      return built;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`in "${given}", ${error.reason}`) : error;
    }
  });
  if (formula.type !== "number") return formula;
  const evaluate = (scope: Scope): number => {
    const value = Number(formula.evaluate(scope));
    if (Number.isFinite(value)) return tidy(value);
    throw new InputError(`"${given}" has no finite value. Look for a division by 0 or a negative root.`, {
      path,
    });
  };
  return { ...formula, evaluate };
}

export type Condition = (scope: Scope) => boolean;

export function compileCondition(given: Value, setting: Setting, path: Path): Condition {
  const { evaluate } = compileFormula(given, setting, path, { type: "boolean" });
  return (scope) => Boolean(evaluate(scope));
}
