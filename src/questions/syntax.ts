/** The grammar of an author's expression. It is parsed to a tree and never run as JavaScript. */
import jsep from "jsep";
import { InputError } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { ORDERINGS } from "./operations.js";

export type Syntax =
  | { readonly kind: "literal"; readonly value: number | string | boolean }
  | { readonly kind: "name"; readonly name: string }
  /** An operator or function, in its one canonical spelling. Unary minus is `negate`. */
  | { readonly kind: "apply"; readonly operation: string; readonly operands: readonly Syntax[] };

const OPEN_BRACKET = 40;
const bracketed = new WeakSet<jsep.Expression>();

// As shipped, jsep reads ^ as a low-precedence XOR, and forgets which terms were in brackets.
jsep.addBinaryOp("^", 11, true);
jsep.addBinaryOp("**", 11, true);
jsep.addBinaryOp("or", 1);
jsep.addBinaryOp("and", 2);
jsep.addUnaryOp("not");
jsep.hooks.add("gobble-token", function readBracket(env): void {
  if (this.code !== OPEN_BRACKET) return;
  env.node = this.gobbleGroup() || this.throwError("Empty brackets");
  bracketed.add(env.node);
});

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["**", "^"],
  ["&&", "and"],
  ["||", "or"],
  ["===", "=="],
  ["!==", "!="],
]);

const apply = (operation: string, ...operands: readonly Syntax[]): Syntax => ({
  kind: "apply",
  operation,
  operands,
});

/** jsep's own union of nodes, which its signatures widen to a bare `type: string`. */
const core = (node: jsep.Expression): jsep.CoreExpression => node as jsep.CoreExpression;

function unary(operator: string, operand: Syntax): Syntax {
  if (operator === "~") throw new InputError('"~" is not an operator');
  return apply(operator === "-" ? "negate" : operator === "+" ? "affirm" : "not", operand);
}

/** A sign binds more loosely than a power: −a² is −(a²). */
function raised(base: jsep.Expression, exponent: Syntax): Syntax {
  const node = core(base);
  if (node.type !== "UnaryExpression" || bracketed.has(node)) return apply("^", treeOf(node), exponent);
  return unary(node.operator, raised(node.argument, exponent));
}

function binary({ operator, left, right }: jsep.BinaryExpression): Syntax {
  const operation = SPELLINGS.get(operator) ?? operator;
  if (operation === "^") return raised(left, treeOf(right));
  const before = core(left);
  const isChain =
    before.type === "BinaryExpression" &&
    !bracketed.has(before) &&
    [operation, before.operator].every((each) => ORDERINGS.has(each));
  if (isChain) return apply("and", treeOf(before), apply(operation, treeOf(before.right), treeOf(right)));
  return apply(operation, treeOf(left), treeOf(right));
}

function treeOf(expression: jsep.Expression): Syntax {
  const node = core(expression);
  switch (node.type) {
    case "Literal":
      if (node.value === null || node.value instanceof RegExp) break;
      return { kind: "literal", value: node.value };
    case "Identifier":
      return { kind: "name", name: node.name };
    case "UnaryExpression":
      return unary(node.operator, treeOf(node.argument));
    case "BinaryExpression":
      return binary(node);
    case "ConditionalExpression":
      return apply("if", ...[node.test, node.consequent, node.alternate].map(treeOf));
    case "CallExpression": {
      const callee = core(node.callee);
      if (callee.type !== "Identifier") break;
      return apply(callee.name, ...node.arguments.map(treeOf));
    }
    case "Compound":
      throw new InputError(node.body.length === 0 ? "it is empty" : "an operator such as * is missing");
  }
  throw new InputError("only numbers, names, quoted words, operators and the listed functions are allowed");
}

function bracketDepth(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const character of text) {
    if (character === "(" || character === "[") deepest = Math.max(deepest, ++depth);
    if (character === ")" || character === "]") depth -= 1;
  }
  return deepest;
}

const TYPOGRAPHY: readonly (readonly [RegExp, string])[] = [
  [/[−–]/g, "-"],
  [/[×·]/g, "*"],
  [/≤/g, "<="],
  [/≥/g, ">="],
  [/≠/g, "!="],
  [/²/g, "^2"],
  [/³/g, "^3"],
  [/[‘’]/g, "'"],
  [/\s/g, " "],
];

export function parseSyntax(text: string): Syntax {
  if (text.length > LIMITS.expressionLength) {
    throw new InputError(`an expression is over the limit of ${LIMITS.expressionLength} characters.`);
  }
  if (bracketDepth(text) > LIMITS.nesting) {
    throw new InputError(`an expression's brackets are nested past the limit of ${LIMITS.nesting}.`);
  }
  try {
    return treeOf(jsep(TYPOGRAPHY.reduce((plain, [from, to]) => plain.replace(from, to), text)));
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const cause = error.message
      .replace(/ at character \d+$/, "")
      .replace(/^./, (first) => first.toLowerCase());
    throw new InputError(`cannot read the expression "${text}": ${cause}.${hintFor(text)}`);
  }
}

function hintFor(text: string): string {
  if (text.includes("{{")) return " An expression uses names without {{ }}.";
  if (/(?<![=!<>])=(?!=)/.test(text)) return " Write == to compare.";
  return /\d ?\p{L}/u.test(text) ? " Write 2 * L for 2L, and give units only to parameters." : "";
}
