/** Arithmetic over givens and earlier steps. Typeset, it is a line of the solution. Plain JSON. */
export type Expression =
  | { readonly kind: "number"; readonly value: number; readonly role?: NumberRole }
  | { readonly kind: "step"; readonly step: number }
  | { readonly kind: "sum"; readonly terms: readonly Expression[] }
  | { readonly kind: "product"; readonly factors: readonly Expression[] }
  | { readonly kind: "quotient"; readonly over: Expression; readonly under: Expression }
  | { readonly kind: "negate"; readonly body: Expression }
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: number };

/** What a given is, where a slip can change it: a volume integral's coefficient, or the reference EI or EA. */
export type NumberRole = "coefficient" | "stiffness";

export type Given = Extract<Expression, { kind: "number" }>;
export type StepRef = Extract<Expression, { kind: "step" }>;

/** A sum this small beside its terms is rounding error, and is a true zero. */
const CANCELLED = 1e-11;

export const given = (value: number, role?: NumberRole): Given =>
  role ? { kind: "number", value, role } : { kind: "number", value };

export const ZERO = given(0);
export const ONE = given(1);

export const stepRef = (step: number): StepRef => ({ kind: "step", step });

export const isZero = (expression: Expression): boolean =>
  expression.kind === "number" && expression.value === 0;

const isOne = (expression: Expression): boolean =>
  expression.kind === "number" && expression.value === 1 && expression.role === undefined;

const hasMinus = (expression: Expression): boolean =>
  expression.kind === "negate" || (expression.kind === "number" && expression.value < 0);

/** Parts a written minus sign from what it stands before. A step keeps the sign of its value. */
export function splitSign(expression: Expression): readonly [negative: boolean, size: Expression] {
  return hasMinus(expression) ? [true, negate(expression)] : [false, expression];
}

// The constructors tidy as a writer would: no zero terms, no factors of 1, and one sign in front.

export function negate(body: Expression): Expression {
  if (body.kind === "negate") return body.body;
  if (body.kind === "number") return given(0 - body.value, body.role);
  if (body.kind === "sum") return { kind: "sum", terms: body.terms.map(negate) };
  return { kind: "negate", body };
}

/** `body` times +1 or −1, according to the sign of `sign`. */
export const signed = (sign: number, body: Expression): Expression => (sign < 0 ? negate(body) : body);

export function sum(...parts: readonly Expression[]): Expression {
  const terms: Expression[] = [];
  for (const part of parts) {
    if (part.kind === "sum") terms.push(...part.terms);
    else if (!isZero(part)) terms.push(part);
  }
  return terms.length > 1 ? { kind: "sum", terms } : (terms[0] ?? ZERO);
}

export const difference = (from: Expression, take: Expression): Expression => sum(from, negate(take));

export function product(...parts: readonly Expression[]): Expression {
  const factors: Expression[] = [];
  let sign = 1;
  for (const part of parts) {
    if (isZero(part)) return ZERO;
    const size = hasMinus(part) ? negate(part) : part;
    if (size !== part) sign = -sign;
    if (size.kind === "product") factors.push(...size.factors);
    else if (!isOne(size)) factors.push(size);
  }
  return signed(sign, factors.length > 1 ? { kind: "product", factors } : (factors[0] ?? ONE));
}

/** A number that a product leaves as it is written, even if it is 1 or negative. */
export const asWritten = (factor: Expression): Expression =>
  factor.kind === "number" && factor.value !== 0 ? { kind: "product", factors: [factor] } : factor;

/** A load or a length of 1 that stays in its product, so that the reader sees every factor. */
export const keepingOne = (factor: Expression): Expression =>
  factor.kind === "number" && Math.abs(factor.value) === 1 ? signed(factor.value, asWritten(ONE)) : factor;

export function quotient(top: Expression, bottom: Expression): Expression {
  if (isZero(top)) return ZERO;
  const [topNegative, over] = splitSign(top);
  const [bottomNegative, under] = splitSign(bottom);
  const sign = topNegative === bottomNegative ? 1 : -1;
  if (isOne(under)) return signed(sign, over);
  return over.kind === "sum"
    ? { kind: "quotient", over: signed(sign, over), under }
    : signed(sign, { kind: "quotient", over, under });
}

/** An exponent of 0.5 is set as a root. */
export function power(base: Expression, exponent: number): Expression {
  if (exponent === 0) return ONE;
  return exponent === 1 || isZero(base) || isOne(base) ? base : { kind: "power", base, exponent };
}

export function evaluate(
  expression: Expression,
  valueOfStep: (step: number) => number,
  valueOfGiven?: (number: Given) => number,
  roundTerm?: (value: number) => number,
): number {
  switch (expression.kind) {
    case "number":
      return valueOfGiven ? valueOfGiven(expression) : expression.value;
    case "step":
      return valueOfStep(expression.step);
    case "sum": {
      let value = 0;
      let size = 0;
      for (const part of expression.terms) {
        const exact = evaluate(part, valueOfStep, valueOfGiven, roundTerm);
        const term = roundTerm ? roundTerm(exact) : exact;
        value += term;
        size += Math.abs(term);
      }
      return unlessCancelled(value, size);
    }
    case "product": {
      let value = 1;
      for (const factor of expression.factors)
        value *= evaluate(factor, valueOfStep, valueOfGiven, roundTerm);
      return value;
    }
    case "quotient":
      return (
        evaluate(expression.over, valueOfStep, valueOfGiven, roundTerm) /
        evaluate(expression.under, valueOfStep, valueOfGiven, roundTerm)
      );
    case "negate":
      return 0 - evaluate(expression.body, valueOfStep, valueOfGiven, roundTerm);
    case "power":
      return evaluate(expression.base, valueOfStep, valueOfGiven, roundTerm) ** expression.exponent;
  }
}

/** A sum, or exactly 0 if it is only rounding error beside the total size of its terms. */
export const unlessCancelled = (value: number, size: number): number =>
  Math.abs(value) < CANCELLED * size ? 0 : value;

/** Adds, and gives exactly 0 where the terms cancel. */
export function total(terms: readonly number[]): number {
  let value = 0;
  let size = 0;
  for (const term of terms) {
    value += term;
    size += Math.abs(term);
  }
  return unlessCancelled(value, size);
}

function gatherLeaves(part: Expression, leaves: (Given | StepRef)[]): void {
  if (part.kind === "number" || part.kind === "step") leaves.push(part);
  else if (part.kind === "sum") for (const term of part.terms) gatherLeaves(term, leaves);
  else if (part.kind === "product") for (const factor of part.factors) gatherLeaves(factor, leaves);
  else if (part.kind !== "quotient") gatherLeaves(part.kind === "negate" ? part.body : part.base, leaves);
  else {
    gatherLeaves(part.over, leaves);
    gatherLeaves(part.under, leaves);
  }
}

/** The givens and steps that an expression is made of, in the order written. */
export function leavesOf(expression: Expression): readonly (Given | StepRef)[] {
  const leaves: (Given | StepRef)[] = [];
  gatherLeaves(expression, leaves);
  return leaves;
}
