/** JSON Schemas for editors, made from the shapes that the readers use. */
import * as z from "zod";
import { isFields } from "../structure/schema.js";
import { examShape } from "./exam.js";
import { questionShape } from "./format.js";
import { SHAPES } from "./pattern.js";

type Schema = Readonly<Record<string, unknown>>;

const jsonOf = (shape: z.ZodType): Schema => z.toJSONSchema(shape, { target: "draft-7", io: "input" });

const CONDITION = {
  type: ["string", "boolean", "number"],
  description: "Keeps this only if the condition holds",
};
const CHOICE = { $ref: "#/definitions/choice" };

function mapFields(fields: unknown, change: (value: unknown) => unknown): Schema {
  return Object.fromEntries(
    Object.entries(isFields(fields) ? fields : {}).map(([key, value]) => [key, change(value)]),
  );
}

/** Lets any value in a structure be conditional or null, and any word hold a {{name}}. */
function widened(schema: unknown): Schema {
  if (!isFields(schema)) return {};
  const { $schema: _dialect, required: _required, maxItems: _most, ...rest } = schema;
  const { properties, items, additionalProperties, anyOf } = rest;
  const inner = (value: unknown): Schema => ({ anyOf: [widened(value), CHOICE] });
  if (Array.isArray(anyOf)) return { anyOf: anyOf.map(widened) };
  if ("enum" in rest) return { anyOf: [rest, { type: "string", pattern: "\\{\\{" }] };
  if (items) return { ...rest, items: inner(items) };
  if (properties) return { ...rest, properties: { ...mapFields(properties, inner), when: CONDITION } };
  return isFields(additionalProperties)
    ? { ...rest, additionalProperties: inner(additionalProperties) }
    : rest;
}

/** Points each field that is compiled as a pattern at its definition. */
function linked(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(linked);
  if (!isFields(schema)) return schema;
  return typeof schema.compiledAs === "string" ? { $ref: schema.compiledAs } : mapFields(schema, linked);
}

export function jsonSchemas(): Readonly<Record<"question" | "exam", Schema>> {
  const choice = {
    type: ["object", "null"],
    properties: { when: CONDITION, use: {}, else: {} },
    required: ["when", "use"],
    additionalProperties: false,
  };
  return {
    question: {
      title: "unitload question",
      ...mapFields(jsonOf(questionShape), linked),
      definitions: {
        choice,
        ...Object.fromEntries(Object.entries(SHAPES).map(([name, shape]) => [name, widened(jsonOf(shape))])),
      },
    },
    exam: { title: "unitload exam", ...jsonOf(examShape) },
  };
}
