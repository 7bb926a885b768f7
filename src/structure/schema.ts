/** The shape of a problem in a file, and its short forms. What the numbers must satisfy is in validate.ts. */
import * as z from "zod";
import { conform } from "../input/conform.js";
import { InputError } from "../input/error.js";
import { DIRECTIONS } from "./model.js";
import type { Problem } from "./problem.js";
import { validateProblem } from "./validate.js";

const SUPPORT_NAMES = ["fixed", "pinned", "roller"] as const;

const units = z.enum(["kN-m", "kip-ft"]).optional();

const pairOf = (item: z.ZodType): z.ZodType => z.array(item).length(2);

function optional(schema: z.ZodType, ...fields: readonly string[]): z.ZodRawShape {
  return Object.fromEntries(fields.map((field) => [field, schema.optional()]));
}

function memberShape(number: z.ZodType, name: z.ZodType): z.ZodObject {
  return z.strictObject({
    ...optional(name, "from", "to"),
    ...optional(number, "EI", "EA", "GAv", "GJ"),
    hinges: z.array(name).optional(),
    arc: z.strictObject({ centre: pairOf(number), sweep: z.enum(["clockwise", "anticlockwise"]) }).optional(),
  });
}

function supportShape(number: z.ZodType): z.ZodObject {
  return z.strictObject({
    fix: z.array(z.enum(DIRECTIONS)).optional(),
    ...optional(z.strictObject(optional(number, ...DIRECTIONS)), "spring", "move"),
    angle: number.optional(),
  });
}

/** Every field of every kind of load. Which of them go together is checked with the rest of the model. */
function loadShape(number: z.ZodType, name: z.ZodType): z.ZodObject {
  return z.strictObject({
    ...optional(name, "node", "member", "end"),
    ...optional(number, "at", "fx", "fy", "mz", "fz", "mx", "my"),
    ...optional(z.union([number, pairOf(number)]), "wx", "wy", "wn", "wz"),
    over: pairOf(number).optional(),
    ...optional(number, "temperature", "alpha", "lackOfFit", "outOfSquare"),
  });
}

export function modelShape(number: z.ZodType, name: z.ZodType): z.ZodObject {
  return z.strictObject({
    kind: z.enum(["plane", "grillage"]).optional(),
    units,
    nodes: z.record(z.string(), pairOf(number)),
    members: z.record(z.string(), memberShape(number, name)),
    supports: z.record(z.string(), z.union([z.enum(SUPPORT_NAMES), supportShape(number)])),
    loads: z.array(loadShape(number, name)).optional(),
    redundants: z.array(name).optional(),
    blocks: z.array(z.array(name).min(3)).optional(),
  });
}

export function particleShape(number: z.ZodType): z.ZodObject {
  return z.strictObject({
    kind: z.literal("particle").optional(),
    units,
    path: z.union([
      z.strictObject({ polynomial: z.array(number).min(1).max(9), over: pairOf(number) }),
      z.strictObject({ ellipse: pairOf(number) }),
    ]),
    fx: number,
    fy: number,
  });
}

export function springShape(number: z.ZodType): z.ZodObject {
  return z.strictObject({ kind: z.literal("spring").optional(), units, k: number, force: number });
}

type Fields = Readonly<Record<string, unknown>>;

export const isFields = (data: unknown): data is Fields =>
  typeof data === "object" && data !== null && !Array.isArray(data);

function mapFields(data: unknown, change: (value: unknown, name: string) => unknown): unknown {
  if (!isFields(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, change(value, name)]));
}

function expandMember(member: unknown, name: string, nodes: readonly string[]): unknown {
  const fields = member ?? {};
  if (!isFields(fields) || "from" in fields || "to" in fields) return fields;
  const splits = nodes.filter((node) => name.startsWith(node) && nodes.includes(name.slice(node.length)));
  const from = splits.length === 1 ? splits[0] : name.length === 2 ? name[0] : undefined;
  return from === undefined ? fields : { from, to: name.slice(from.length), ...fields };
}

function expandSupport(support: unknown, inGrillage: boolean): unknown {
  if (support === "fixed") return { fix: inGrillage ? ["z", "rx", "ry"] : ["x", "y", "rz"] };
  if (support === "pinned") return { fix: inGrillage ? ["z"] : ["x", "y"] };
  if (support === "roller") return { fix: inGrillage ? ["z"] : ["y"] };
  return support;
}

/** Writes named supports and members named after their ends in the long form. Anything else is left alone. */
export function expandStructure(data: unknown): unknown {
  if (!isFields(data)) return data;
  const nodes = isFields(data.nodes) ? Object.keys(data.nodes) : [];
  return {
    ...data,
    members: mapFields(data.members, (member, name) => expandMember(member, name, nodes)),
    supports: mapFields(data.supports, (support) => expandSupport(support, data.kind === "grillage")),
    loads: data.loads ?? [],
  };
}

/** YAML reads a name such as 1 as a number. */
const plainName = z.union([z.string(), z.number().transform(String)]);

const SHAPES = {
  structure: modelShape(z.number(), plainName),
  particle: particleShape(z.number()),
  spring: springShape(z.number()),
};

/** Reads a problem with plain numbers, in its short or long form, and refuses one that makes no sense. */
export function parseProblem(data: unknown): Problem {
  if (!isFields(data)) throw new InputError("this is not a model, which needs nodes, members and supports.");
  if ("structure" in data && "parts" in data) {
    throw new InputError("this is a question, not a model. Use preview to solve a question.");
  }
  const checked: unknown =
    data.kind === "particle" || data.kind === "spring"
      ? conform(SHAPES[data.kind], data)
      : conform(SHAPES.structure, expandStructure(data));
  // The shapes leave a member's ends and the kind of each load open; validation closes them.
  const problem = checked as Problem;
  validateProblem(problem);
  return problem;
}
