/** An author's text: a Handlebars template of names and choices, in which nothing can run. */
import Handlebars from "handlebars";
import { InputError } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import type { Path } from "../input/yaml.js";
import { withItalics } from "../quantity/italics.js";
import { type Inline, type RichText, symbol } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { exactForm, showGiven, showNumber, withUnit } from "../quantity/show.js";
import { baseUnit, convert } from "../quantity/units.js";
import type { Setting } from "./formula.js";
import { at, lookUp, type Names, type Scope, type Value } from "./names.js";
import { isPrintable, tidy } from "./operations.js";

export interface Filled {
  readonly text: string;
  /** The names whose values it gives in full. */
  readonly printed: readonly string[];
}

/** Names that depend on `unknown` are printed as names, since their values are the answer. */
export type Wording = (scope: Scope, unknown?: string) => Filled;

/** What a template sees of a name. It has no fields, so a template can reach nothing through it. */
class Blank {
  readonly #value: () => Value;
  readonly #show: (style: Style) => string;

  constructor(value: () => Value, show: (style: Style) => string) {
    this.#value = value;
    this.#show = show;
  }

  static valueIn(operand: unknown): unknown {
    return operand instanceof Blank ? operand.#value() : operand;
  }

  static shown(operand: unknown, style: Style): string {
    return operand instanceof Blank ? operand.#show(style) : String(operand);
  }
}

type Style = "full" | "number" | "abs";

const branch = (wanted: boolean): Handlebars.HelperDelegate =>
  function choose(this: unknown, test: unknown, options: Handlebars.HelperOptions): string {
    return Boolean(Blank.valueIn(test)) === wanted ? options.fn(this) : options.inverse(this);
  };

const BLOCKS = { if: branch(true), unless: branch(false) };
const STYLES = {
  full: (operand: unknown): string => Blank.shown(operand, "full"),
  number: (operand: unknown): string => Blank.shown(operand, "number"),
  abs: (operand: unknown): string => Blank.shown(operand, "abs"),
};
const TESTS = {
  eq: (a: unknown, b: unknown): boolean => Blank.valueIn(a) === Blank.valueIn(b),
  gt: (a: unknown, b: unknown): boolean => Number(Blank.valueIn(a)) > Number(Blank.valueIn(b)),
  lt: (a: unknown, b: unknown): boolean => Number(Blank.valueIn(a)) < Number(Blank.valueIn(b)),
};

const engine = Handlebars.create();
engine.registerHelper({ ...BLOCKS, ...STYLES, ...TESTS });

const FORMS = "Wording may use {{name}}, {{number name}}, {{abs name}}, {{#if …}} and {{#unless …}}.";

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

const calleeOf = ({ path }: Call): string => ("original" in path ? String(path.original) : "");

/** Refuses every form but ours, gathers the names, and turns {{name}} into {{full name}}. */
class Inspector extends Handlebars.Visitor {
  readonly used = new Set<string>();
  readonly #names: Names;
  #depth = 0;

  constructor(names: Names) {
    super();
    this.#names = names;
  }

  #call(call: Call, helpers: object, count: number): void {
    if (!Object.hasOwn(helpers, calleeOf(call)) || call.params.length !== count || call.hash) {
      throw new InputError(`cannot read "{{${calleeOf(call)} …}}". ${FORMS}`);
    }
    this.acceptArray(call.params);
  }

  override MustacheStatement(statement: hbs.AST.MustacheStatement): void {
    if (statement.params.length === 0 && statement.path.type === "PathExpression") {
      // As an operand, a parameter called log or number is not taken for a helper.
      statement.params = [statement.path];
      const full = { ...statement.path, parts: ["full"], original: "full" };
      statement.path = full;
    }
    this.#call(statement, STYLES, 1);
  }

  override BlockStatement(block: hbs.AST.BlockStatement): void {
    if (++this.#depth > LIMITS.nesting)
      throw new InputError(`choices nest past the limit of ${LIMITS.nesting}.`);
    this.#call(block, BLOCKS, 1);
    this.accept(block.program);
    this.accept(block.inverse);
    this.#depth -= 1;
  }

  override SubExpression(call: hbs.AST.SubExpression): void {
    this.#call(call, TESTS, 2);
  }

  override PathExpression({ original }: hbs.AST.PathExpression): void {
    lookUp(this.#names, original);
    this.used.add(original);
  }

  override PartialStatement = refuseForm;
  override PartialBlockStatement = refuseForm;
  override Decorator = refuseForm;
  override DecoratorBlock = refuseForm;
}

function refuseForm(): never {
  throw new InputError(FORMS);
}

function inspect(text: string, names: Names): { program: hbs.AST.Program; used: ReadonlySet<string> } {
  try {
    const program = engine.parseWithoutProcessing(text);
    const inspector = new Inspector(names);
    inspector.accept(program);
    return { program, used: inspector.used };
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`in the wording, ${error.reason}`);
    throw new InputError(`the wording has a {{ }} that is unfinished or cannot be read. ${FORMS}`);
  }
}

function digitsOf(value: number): { digits: string; inFull: boolean } {
  if (isPrintable(value) || Number(value.toPrecision(10)) === value) {
    return { digits: showGiven(value), inFull: true };
  }
  const exact = exactForm(value);
  return { digits: exact ? plainText(exact) : showNumber(value, 5), inFull: exact !== undefined };
}

export function compileWording(text: string, { names, system }: Setting, path: Path): Wording {
  if (!text.includes("{{")) return () => ({ text, printed: [] });
  const { program, used } = at(path, () => inspect(text, names));
  const template = engine.compile(program, { strict: true, noEscape: true });
  return (scope, unknown) => {
    const printed: string[] = [];
    const show = (name: string, style: Style): string => {
      const { unit, uses } = lookUp(names, name);
      if (unknown !== undefined && uses.includes(unknown)) return letterFor(name);
      const value = scope(name);
      if (typeof value !== "number") return String(value);
      const own = unit ? tidy(convert(value, baseUnit(unit.dimension, system), unit)) : value;
      const { digits, inFull } = digitsOf(style === "abs" ? Math.abs(own) : own);
      if (inFull) printed.push(name);
      // A no-break space keeps a number with its unit.
      return style === "number" ? digits : withUnit(digits, unit).replace(" ", "\u00A0");
    };
    const blankFor = (name: string): Blank =>
      new Blank(
        () => scope(name),
        (style) => show(name, style),
      );
    return { text: template(Object.fromEntries([...used].map((name) => [name, blankFor(name)]))), printed };
  };
}

const PLACEHOLDER = /\{\{\s*([\p{L}\d_]+)\s*\}\}/gu;

/** A node's or member's name, or a result key, with words put into it. */
export function compileName(text: string, setting: Setting, path: Path): (scope: Scope) => string {
  if (text.replace(PLACEHOLDER, "").includes("{{")) {
    const wording = compileWording(text, setting, path);
    return (scope) => wording(scope).text;
  }
  const used = [...text.matchAll(PLACEHOLDER)].map(([, name = ""]) =>
    at(path, () => lookUp(setting.names, name)),
  );
  if (used.length === 0) return () => text;
  return (scope) => text.replace(PLACEHOLDER, (_, name: string) => String(scope(name)));
}

const GREEK: ReadonlyMap<string, string> = new Map(
  Object.entries({ alpha: "α", beta: "β", delta: "δ", Delta: "Δ", theta: "θ", lambda: "λ", phi: "φ" }),
);

/** How an unknown's name is printed: `lambda` is λ. */
export function letterFor(name: string): string {
  return name.replace(/^[^_]+/, (stem) => GREEK.get(stem) ?? stem);
}

const SUBSCRIPTED = /(?<![\p{L}\d_/\\.@])(\p{L})_(?:\{([^{}]{1,12})\}|([\p{L}\d]{1,3})(?![\p{L}\d_]))/gu;

/** Text as it stands, except that M_A and δ_{Cy} take subscripts and symbols are in italics. */
export function richText(text: string): RichText {
  const inlines: Inline[] = [];
  let done = 0;
  for (const { 0: whole, 1: letter = "", 2: braced, 3: bare, index } of text.matchAll(SUBSCRIPTED)) {
    inlines.push(...withItalics(text.slice(done, index)), symbol(letter, braced ?? bare));
    done = index + whole.length;
  }
  return [...inlines, ...withItalics(text.slice(done))];
}

/** YAML folds a blank line to one break, so a break after a sentence also starts a paragraph. */
export function paragraphsOf(text: string): readonly RichText[] {
  return text
    .split(/\n\s*\n|(?<=[.?!:])[ \t]*\n/)
    .map((paragraph) => paragraph.replace(/[ \t\n]+/g, " ").trim())
    .filter((paragraph) => paragraph !== "")
    .map(richText);
}
