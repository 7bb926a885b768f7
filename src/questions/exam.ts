import * as z from "zod";
import { conform } from "../input/conform.js";
import { InputError } from "../input/error.js";
import { located, type Path, parseYaml, type Source } from "../input/yaml.js";
import { parseTolerance, type Tolerance } from "../quantity/tolerance.js";
import { isFields } from "../structure/schema.js";
import { type Credit, DEFAULT_CREDIT, SLIP_KINDS } from "./credit.js";
import { label, listOf, toleranceShape } from "./format.js";
import { at } from "./names.js";
import { parseQuestion } from "./parse.js";
import type { Question } from "./question.js";

export interface Cover {
  readonly institution?: string | undefined;
  /** A PNG or JPEG file. */
  readonly logo?: string | undefined;
  readonly module?: string | undefined;
  readonly date?: string | undefined;
  readonly duration?: string | undefined;
  readonly instructions: readonly string[];
}

/** `cover.logo`, `font` and `templates` are paths as typed; `loadExam` makes them absolute. */
export interface Exam {
  readonly title: string;
  readonly source: Source;
  /** Q1, Q2 and so on, each with its alternatives. */
  readonly slots: readonly (readonly Question[])[];
  readonly allowRepeats: boolean;
  /** For parts whose question sets none. */
  readonly tolerance?: Tolerance | undefined;
  readonly credit: Credit;
  readonly cover: Cover;
  readonly paper: "A4" | "Letter";
  readonly integralTable: boolean;
  readonly font?: string | undefined;
  readonly templates?: string | undefined;
}

const percentage = z
  .string()
  .regex(/^(?:100|\d?\d(?:\.\d+)?) ?%$/, "must be from 0 to 1, or a percentage")
  .transform((text) => Number.parseFloat(text) / 100);
const share = z.union([z.number().min(0).max(1), percentage]).optional();

const reference = label.describe("A bank id, or a path from this file");

export const examShape = z.strictObject({
  $schema: z.string().optional(),
  title: label,
  questions: z.array(z.union([reference, z.strictObject({ oneOf: z.array(reference).min(1) })])).min(1),
  allowRepeats: z.boolean().default(false).describe("Lets two students share a variant"),
  tolerance: toleranceShape.optional(),
  credit: z
    .strictObject({
      followThrough: share,
      slip: share,
      slips: z.strictObject(Object.fromEntries(SLIP_KINDS.map((kind) => [kind, share]))).optional(),
    })
    .optional()
    .describe("Shares of a part's marks"),
  cover: z
    .strictObject({
      institution: label.optional(),
      logo: z.string().optional(),
      module: label.optional(),
      date: label.optional(),
      duration: label.optional(),
      instructions: listOf(label).optional(),
    })
    .optional(),
  paper: z.enum(["A4", "Letter"]).default("A4"),
  integralTable: z.boolean().default(false).describe("Adds the table of volume integrals"),
  font: z.string().optional(),
  templates: z.string().optional(),
});

function fieldsOf(data: unknown): z.output<typeof examShape> {
  if (data === null) throw new InputError("the file is empty. `unitload new exam` writes a starter.");
  if (isFields(data) && "parts" in data) {
    throw new InputError("this is a question, not an exam. List it under questions in an exam file.");
  }
  return conform(examShape, data);
}

/** `resolve` gives the text of a question that the exam names. */
export function parseExam(source: Source, resolve: (reference: string) => Source): Exam {
  const { data, locate } = parseYaml(source);
  return located(locate, () => {
    const { questions, tolerance, credit, cover, $schema: _, ...settings } = fieldsOf(data);
    const parsed = new Map<string, Question>();
    const questionAt = (name: string, path: Path): Question => {
      const found = at(path, () => resolve(name));
      const question = parsed.get(found.text) ?? parseQuestion(found);
      parsed.set(found.text, question);
      return question;
    };
    return {
      ...settings,
      source,
      slots: questions.map((slot, index) =>
        typeof slot === "string"
          ? [questionAt(slot, ["questions", index])]
          : slot.oneOf.map((name, choice) => questionAt(name, ["questions", index, "oneOf", choice])),
      ),
      tolerance: tolerance === undefined ? undefined : at(["tolerance"], () => parseTolerance(tolerance)),
      credit: { ...DEFAULT_CREDIT, ...credit },
      cover: { ...cover, instructions: cover?.instructions ?? [] },
    };
  });
}
