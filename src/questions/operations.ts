import { type Dimension, dimension } from "../quantity/units.js";

/** Removes the noise of binary arithmetic from a short decimal, so that 0.1 + 0.2 is 0.3. */
export function tidy(value: number): number {
  if (Number.isInteger(value)) return value + 0;
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : value;
}

/** Whether a paper can give this value in full. */
export function isPrintable(value: number): boolean {
  return Math.abs(Number(value.toPrecision(6)) - value) <= 1e-11 * Math.abs(value) + 1e-13;
}

export function combined(a: Dimension, b: Dimension, power: number): Dimension {
  return dimension({
    force: a.force + power * b.force,
    length: a.length + power * b.length,
    angle: a.angle + power * b.angle,
    temperature: a.temperature + power * b.temperature,
  });
}

/** A radian is a pure number, so R × θ is a length. */
export function isCompatible(a: Dimension, b: Dimension): boolean {
  return a.force === b.force && a.length === b.length && a.temperature === b.temperature;
}

export interface Arithmetic {
  readonly arity: number | "any";
  readonly compute: (...operands: number[]) => number;
  /** `alike`: the operands and the result share a dimension. Without a rule the result's is unknown. */
  readonly rule?: "alike" | "product" | "quotient";
  /** Which side is an angle, in radians. */
  readonly angle?: "operand" | "result";
}

export const DEGREE = Math.PI / 180;

export const OPERATORS: ReadonlyMap<string, Arithmetic> = new Map<string, Arithmetic>([
  ["+", { arity: 2, compute: (a, b) => a + b, rule: "alike" }],
  ["-", { arity: 2, compute: (a, b) => a - b, rule: "alike" }],
  ["*", { arity: 2, compute: (a, b) => a * b, rule: "product" }],
  ["/", { arity: 2, compute: (a, b) => a / b, rule: "quotient" }],
  ["%", { arity: 2, compute: (a, b) => tidy(a - tidy(b * Math.floor(tidy(a / b)))) }],
  ["^", { arity: 2, compute: (a, b) => a ** b }],
  ["negate", { arity: 1, compute: (a) => -a, rule: "alike" }],
  ["affirm", { arity: 1, compute: (a) => a, rule: "alike" }],
]);

export const FUNCTIONS: ReadonlyMap<string, Arithmetic> = new Map<string, Arithmetic>([
  ["sqrt", { arity: 1, compute: Math.sqrt }],
  ["pow", { arity: 2, compute: Math.pow }],
  ["abs", { arity: 1, compute: Math.abs, rule: "alike" }],
  ["min", { arity: "any", compute: Math.min, rule: "alike" }],
  ["max", { arity: "any", compute: Math.max, rule: "alike" }],
  ["hypot", { arity: "any", compute: Math.hypot, rule: "alike" }],
  ["round", { arity: 1, compute: (a) => Math.round(tidy(a)), rule: "alike" }],
  ["floor", { arity: 1, compute: (a) => Math.floor(tidy(a)), rule: "alike" }],
  ["ceil", { arity: 1, compute: (a) => Math.ceil(tidy(a)), rule: "alike" }],
  ["sign", { arity: 1, compute: Math.sign }],
  ["sin", { arity: 1, compute: (a) => snapped(Math.sin(a)), angle: "operand" }],
  ["cos", { arity: 1, compute: (a) => snapped(Math.cos(a)), angle: "operand" }],
  ["tan", { arity: 1, compute: (a) => snapped(Math.tan(a)), angle: "operand" }],
  ["asin", { arity: 1, compute: Math.asin, angle: "result" }],
  ["acos", { arity: 1, compute: Math.acos, angle: "result" }],
  ["atan", { arity: 1, compute: Math.atan, angle: "result" }],
  ["atan2", { arity: 2, compute: Math.atan2, angle: "result" }],
  ["radians", { arity: 1, compute: (a) => a * DEGREE, angle: "result" }],
  ["degrees", { arity: 1, compute: (a) => a / DEGREE, angle: "operand" }],
]);

/** cos 90° is 0, not 6×10⁻¹⁷. */
function snapped(ratio: number): number {
  return Math.abs(ratio) < 1e-14 ? 0 : ratio;
}

export const ORDERINGS: ReadonlyMap<string, (a: number, b: number) => boolean> = new Map([
  ["<", (a: number, b: number): boolean => a < b],
  ["<=", (a: number, b: number): boolean => a <= b],
  [">", (a: number, b: number): boolean => a > b],
  [">=", (a: number, b: number): boolean => a >= b],
]);
