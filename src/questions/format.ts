/** The fields of a question file. What may stand in a structure is in structure/schema.ts. */
import * as z from "zod";
import { METHODS, SKETCHES } from "../working/brief.js";

const value = z.union([z.number(), z.string(), z.boolean()]);
const expression = z.union([z.number(), z.string()]);
const condition = z.union([z.string(), z.boolean(), z.number()]);

/** YAML reads a bare 2008 as a number. */
export const label = z.union([z.string().min(1), z.number().transform(String)]);

export const listOf = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z.union([z.array(item), item.transform((only) => [only])]);

export const toleranceShape = z
  .union([
    expression,
    z
      .strictObject({ relative: expression })
      .transform(({ relative }) =>
        typeof relative === "number" ? `${Number((relative * 100).toPrecision(12))}%` : relative,
      ),
    z.strictObject({ absolute: expression }).transform(({ absolute }) => absolute),
    z.strictObject({ figures: z.int() }).transform(({ figures }) => `${figures} sf`),
  ])
  .describe("2%, 3 sf, or an amount in the part's unit");

const choices = z.array(z.union([value, z.record(z.string(), value)])).min(1);

const parameter = z.strictObject({
  from: z.number().optional(),
  to: z.number().optional(),
  step: z.number().positive().optional(),
  oneOf: choices.optional(),
  value: value.optional(),
  unit: z.union([label, z.record(z.string(), label)]).optional(),
});

const method = z.string().optional().meta({ examples: METHODS });

const part = z.strictObject({
  id: label,
  stage: label.optional(),
  ask: z.string().optional().describe("A result key, such as reaction.A.y, or the name that the stage finds"),
  sketch: z.enum(SKETCHES).optional(),
  marks: z.number().min(0),
  unit: z.string().optional(),
  positive: z.string().optional().describe("The positive sense, such as down or hogging"),
  tolerance: toleranceShape.optional(),
  text: z.string().optional(),
  method,
  zero: condition.optional().describe("The answer may be exactly zero on purpose"),
});

/** Holds expressions and conditions, so it is checked as it is compiled. */
const pattern = (definition: string): z.ZodOptional<z.ZodUnknown> =>
  z
    .unknown()
    .meta({ compiledAs: `#/definitions/${definition}` })
    .optional();

const section = (name: string): z.ZodOptional<z.ZodUnknown> => pattern(`structure/properties/${name}`);

const posing = {
  text: z.string().optional(),
  structure: pattern("structure"),
  particle: pattern("particle"),
  spring: pattern("spring"),
  find: z.string().optional().describe("The unknown to solve for"),
  soThat: z.record(z.string(), expression).optional().describe("The result that fixes the unknown"),
  between: z.tuple([expression, expression]).optional(),
  method,
};

const stage = z.strictObject({
  ...posing,
  from: label.optional().describe("The stage on which this one builds"),
  nodes: section("nodes"),
  members: section("members"),
  supports: section("supports"),
  loads: section("loads"),
  keepLoads: z.boolean().optional(),
  redundants: section("redundants"),
  blocks: section("blocks"),
});

const bound = z.number().positive().optional();

export const questionShape = z.strictObject({
  $schema: z.string().optional(),
  id: label,
  title: label,
  topics: listOf(label).nullish(),
  modelledOn: label.nullish(),
  units: z.enum(["kN-m", "kip-ft"]).optional(),
  parameters: z.record(z.string(), z.union([parameter, choices, value])).nullish(),
  derived: z
    .record(z.string(), z.union([z.strictObject({ value, unit: label.optional() }), value]))
    .nullish(),
  require: listOf(condition).nullish().describe("Conditions that every draw must meet"),
  mirror: condition.optional().describe("When this holds, the structure is reflected left to right"),
  ...posing,
  stages: z.record(z.string(), stage).nullish(),
  parts: z.array(part).min(1),
  integration: z.enum(["table", "regions"]).optional(),
  tolerance: toleranceShape.optional(),
  limits: z.strictObject({ deflection: bound, rotation: bound, strain: bound }).optional(),
});

export type QuestionFields = z.output<typeof questionShape>;
export type StageFields = z.output<typeof stage>;
export type PartFields = z.output<typeof part>;
export type ParameterFields = z.output<typeof parameter>;
