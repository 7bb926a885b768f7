/** Compiles part of a structure, with its expressions, {{names}} and conditions, against the model's shape. */
import * as z from "zod";
import { nearest } from "../input/conform.js";
import { InputError, listed } from "../input/error.js";
import type { Path } from "../input/yaml.js";
import { type Dimension, dimension } from "../quantity/units.js";
import { isFields, modelShape, particleShape, springShape } from "../structure/schema.js";
import { compileCondition, compileFormula, type Setting } from "./formula.js";
import type { Scope, Value } from "./names.js";
import { compileName } from "./wording.js";

const NUMBER = z.union([z.number(), z.string()]);
const NAME = z.union([z.string(), z.number()]);

export const SHAPES = {
  structure: modelShape(NUMBER, NAME),
  particle: particleShape(NUMBER),
  spring: springShape(NUMBER),
};

/** Gives plain data for one draw, or undefined where a `when` leaves the value out. */
export type Pattern = (scope: Scope) => unknown;

export interface PatternSetting extends Setting {
  /** Told the names that each numeric field uses. */
  readonly onNumber?: (field: string, uses: readonly string[]) => void;
}

const each = (fields: string, of: Partial<Dimension>): (readonly [string, Dimension])[] =>
  fields.split(" ").map((field) => [field, dimension(of)]);

const DIMENSIONS: ReadonlyMap<string, Dimension> = new Map([
  ...each("centre at over lackOfFit ellipse move.x move.y move.z", { length: 1 }),
  ...each("EA GAv fx fy fz force", { force: 1 }),
  ...each("EI GJ", { force: 1, length: 2 }),
  ...each("mz mx my", { force: 1, length: 1 }),
  ...each("wx wy wn wz k spring.x spring.y spring.z", { force: 1, length: -1 }),
  ...each("spring.rz spring.rx spring.ry", { force: 1, length: 1, angle: -1 }),
  ...each("angle outOfSquare move.rz move.rx move.ry", { angle: 1 }),
  ...each("temperature", { temperature: 1 }),
  ...each("alpha", { temperature: -1 }),
  ...each("nodes", { length: 1 }),
]);

/** The field that a number fills, such as `EI` or `spring.y`, from its route within a problem. */
export function fieldAt(route: Path): string {
  const fields = route.filter((step) => typeof step === "string");
  if (fields[0] === "nodes") return "nodes";
  return fields.slice(fields[0] === "supports" ? 2 : -1).join(".");
}

export const dimensionOfField = (field: string): Dimension | undefined => DIMENSIONS.get(field);

/** `path` is in the file and `route` is in the problem. */
interface Spot {
  readonly path: Path;
  readonly route: Path;
}

const within = ({ path, route }: Spot, step: string | number): Spot => ({
  path: [...path, step],
  route: [...route, step],
});

function refuse({ path, route }: Spot, fault: string): never {
  const name = route.findLast((step) => typeof step === "string") ?? path.at(-1);
  const subject = typeof route.at(-1) === "number" ? `an entry of "${name}"` : `"${name}"`;
  throw new InputError(`${subject} ${fault}`, { path });
}

const isValue = (data: unknown): data is Value => ["number", "string", "boolean"].includes(typeof data);

export function checkFields(shape: z.ZodObject, data: object, spot: Spot): void {
  const fields = Object.keys(shape.shape);
  const stray = Object.keys(data).find((key) => !fields.includes(key));
  if (stray === undefined) return;
  const meant = nearest(stray, [...fields, "when"]);
  const advice = meant ? `Did you mean "${meant}"?` : `Its fields are ${listed(fields)}.`;
  refuse({ ...spot, path: [...spot.path, stray] }, `has no field "${stray}". ${advice}`);
}

function optionFor(options: readonly z.core.$ZodType[], data: unknown): z.core.$ZodType | undefined {
  if (Array.isArray(data)) return options.find((option) => option instanceof z.ZodArray);
  if (!isFields(data)) return options[0];
  const objects = options.filter((option) => option instanceof z.ZodObject);
  return objects.find(({ shape }) => Object.keys(data).some((key) => key in shape)) ?? objects[0];
}

function conditional(shape: z.core.$ZodType, data: object, spot: Spot, setting: PatternSetting): Pattern {
  const { when, use, else: otherwise, ...rest }: Record<string, unknown> = { ...data };
  if (!isValue(when)) refuse(spot, 'needs a condition after "when".');
  if (use !== undefined && Object.keys(rest).length > 0)
    refuse(spot, 'cannot have other fields beside "use".');
  const holds = compileCondition(when, setting, [...spot.path, "when"]);
  const branch = (value: unknown, key: string): Pattern =>
    compilePattern(shape, value, { ...spot, path: [...spot.path, key] }, setting);
  const yes = use === undefined ? compilePattern(shape, rest, spot, setting) : branch(use, "use");
  const no = otherwise === undefined ? undefined : branch(otherwise, "else");
  return (scope) => (holds(scope) ? yes(scope) : no?.(scope));
}

function number(data: unknown, spot: Spot, setting: PatternSetting): Pattern {
  if (!isValue(data)) refuse(spot, "must be a number or an expression.");
  const field = fieldAt(spot.route);
  const wanted = { type: "number", dimension: dimensionOfField(field) } as const;
  const formula = compileFormula(data, { ...setting, inDegrees: field === "angle" }, spot.path, wanted);
  setting.onNumber?.(field, formula.uses);
  return formula.evaluate;
}

function word(shape: z.core.$ZodType, data: unknown, spot: Spot, setting: Setting): Pattern {
  if (!isValue(data)) refuse(spot, "must be a name.");
  const text = String(data);
  if (shape instanceof z.ZodEnum && !text.includes("{{") && !shape.options.includes(text)) {
    refuse(spot, `must be ${listed(shape.options.map(String), "or")}, not "${text}".`);
  }
  return compileName(text, setting, spot.path);
}

export interface Entry {
  /** Its name, if it is in a table. */
  readonly key: ((scope: Scope) => string) | undefined;
  readonly value: Pattern;
  readonly path: Path;
}

const unwrapped = (shape: z.core.$ZodType): z.core.$ZodType =>
  shape instanceof z.ZodOptional ? shape.unwrap() : shape;

/** The entries of a list, of a table of names, or of a set of fields. */
export function compileEntries(
  outer: z.core.$ZodType,
  data: unknown,
  spot: Spot,
  setting: PatternSetting,
): Entry[] {
  const shape = unwrapped(outer);
  const entry = (of: z.core.$ZodType, value: unknown, step: string | number, key?: Entry["key"]): Entry => {
    const inner = within(spot, step);
    return { key, value: compilePattern(of, value, inner, setting), path: inner.path };
  };
  if (shape instanceof z.ZodArray) {
    const items: readonly unknown[] = Array.isArray(data) ? data : [data];
    return items.map((item, index) => entry(shape.element, item, index));
  }
  if (!isFields(data)) refuse(spot, "must be a set of named fields.");
  if (shape instanceof z.ZodRecord) {
    return Object.entries(data).map(([name, value]) =>
      entry(shape.valueType, value, name, compileName(name, setting, [...spot.path, name])),
    );
  }
  if (!(shape instanceof z.ZodObject))
    throw new Error("The model's shape holds an unexpected kind of field.");
  checkFields(shape, data, spot);
  return Object.entries(data).map(([name, value]) => entry(shape.shape[name], value, name, () => name));
}

export function compilePattern(
  outer: z.core.$ZodType,
  data: unknown,
  spot: Spot,
  setting: PatternSetting,
): Pattern {
  const shape = unwrapped(outer);
  if (data === null) return () => null;
  if (isFields(data) && "when" in data) return conditional(shape, data, spot, setting);
  if (shape === NUMBER) return number(data, spot, setting);
  if (shape === NAME || shape instanceof z.ZodEnum || shape instanceof z.ZodLiteral) {
    return word(shape, data, spot, setting);
  }
  if (shape instanceof z.ZodUnion) {
    const option = optionFor(shape.options, data) ?? refuse(spot, "cannot take this form.");
    return compilePattern(option, data, spot, setting);
  }
  const entries = compileEntries(shape, data, spot, setting);
  if (shape instanceof z.ZodArray) {
    return (scope) => entries.map(({ value }) => value(scope)).filter((value) => value !== undefined);
  }
  return (scope) => {
    const pairs = entries.map(({ key, value }) => [key?.(scope), value(scope)]);
    return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
  };
}
