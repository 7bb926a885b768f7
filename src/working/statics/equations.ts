/** Equations of equilibrium in words and symbols. */
import { listed } from "../../input/error.js";
import { type Maths, numeral, type RichText } from "../../quantity/notation.js";
import { type Expression, stepRef, sum, ZERO } from "../expression.js";
import { type Mark, marked } from "../force-set.js";
import { equation, spelt } from "../typeset.js";
import { termOf } from "./actions.js";
import type { Loading } from "./loading.js";
import type { Balance, FreeBody } from "./plan.js";
import type { Force, Grip, Skeleton } from "./skeleton.js";

/** The sum that must be zero, with each force given this amount. */
export function balanceSum(
  { model }: Skeleton,
  loading: Loading,
  { body, measure }: Balance,
  amountOf: (force: Force, grip: Grip, index: number) => Expression,
): Expression {
  const terms = body.grips.map(([force, grip], index) => {
    const amount = amountOf(force, grip, index);
    return amount === ZERO ? ZERO : termOf(model, { amount, vector: grip.vector, at: grip.at }, measure);
  });
  for (const [part, actions] of loading.on) {
    if (body.parts.has(part)) for (const action of actions) terms.push(termOf(model, action, measure));
  }
  return sum(...terms);
}

/** Puts each symbol after its coefficient: 6V rather than V(6). */
function symbolsLast(expression: Expression): Expression {
  if (expression.kind === "sum") return { kind: "sum", terms: expression.terms.map(symbolsLast) };
  if (expression.kind === "negate") return { kind: "negate", body: symbolsLast(expression.body) };
  if (expression.kind !== "product") return expression;
  const isSymbol = ({ kind }: Expression): number => Number(kind === "step");
  return { kind: "product", factors: expression.factors.toSorted((a, b) => isSymbol(a) - isSymbol(b)) };
}

/** The equation with its forces in symbols. `numberFor` gives those that are written as numbers instead. */
export function balanceMaths(
  skeleton: Skeleton,
  loading: Loading,
  balance: Balance,
  mark: Mark,
  numberFor: (force: Force) => Expression | undefined,
  show: (expression: Expression) => Maths,
): Maths {
  // Negative indices stand for the forces, and leave the real steps, such as a solved load, as they are.
  const terms = balanceSum(
    skeleton,
    loading,
    balance,
    (force, _, index) => numberFor(force) ?? stepRef(-1 - index),
  );
  const written = spelt(symbolsLast(terms), (leaf) => {
    if (leaf.kind === "number") return show(leaf);
    const [force] = balance.body.grips[-1 - leaf.step] ?? [];
    return force ? marked(mark, force.name) : show(leaf);
  });
  return equation(written, numeral("0"));
}

function bodyName({ parts }: FreeBody): string {
  const names = (kind: string): readonly string[] =>
    [...parts].filter((part) => part.startsWith(kind)).map((part) => part.slice(kind.length + 1));
  const [members, joints] = [names("member"), names("joint")];
  if (members.length > 0) return listed(members.toSorted());
  return joints.length === 1 ? `joint ${joints.join("")}` : "the truss";
}

/** "Moments about A" or "Joint B, resolving vertically". */
export function balanceWords({ model }: Skeleton, { body, measure, node }: Balance): RichText {
  const [first, second] = measure.vector;
  const inGrillage = model.kind === "grillage";
  const centre = inGrillage ? `the ${second === 0 ? "y" : "x"} axis through ${node}` : node;
  const way = first !== 0 && !inGrillage ? "horizontally" : "vertically";
  const what = node === undefined ? `resolving ${way}` : `moments about ${centre}`;
  const name = bodyName(body);
  const words = body.isWhole ? what : `${name.startsWith("joint ") ? "" : "for "}${name}, ${what}`;
  return [`${words.charAt(0).toUpperCase()}${words.slice(1)}: `];
}
