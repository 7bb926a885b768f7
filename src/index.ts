/** The library. docs/library.md says which of its fields a program may rely on. */
import { resultsBy, type Solver } from "./analysis/results.js";
import { distinctVariants, type PlainVariant, plainVariant } from "./classes/samples.js";
import { workedDocument } from "./documents/solution.js";
import { markQuestion, type PartMark } from "./marking/mark.js";
import { schemeOf } from "./marking/scheme.js";
import { type Credit, DEFAULT_CREDIT } from "./questions/credit.js";
import { drawVariant as draw } from "./questions/draw.js";
import type { Question } from "./questions/question.js";
import type { Variant } from "./questions/variant.js";
import { loadPress } from "./render/pdf/press.js";
import { renderPdf } from "./render/pdf/render.js";
import type { Results } from "./structure/model.js";
import { parseProblem } from "./structure/schema.js";

export { type ClassList, readClassList } from "./classes/class-list.js";
export { type Generated, type GenerateOptions, generate, reprint } from "./classes/generate.js";
export { type Marking, type MarkOptions, markClass as mark } from "./classes/mark.js";
export type { PlainPart } from "./classes/samples.js";
export type { Student } from "./classes/student.js";
export { InputError } from "./input/error.js";
export { type ExportFormat, type ExportOptions, exportExam } from "./lms/export.js";
export { type GradebookChoice, gradebookExporter } from "./lms/gradebook.js";
export type { MarkedStudent } from "./marking/script.js";
export { practicePage } from "./practice/page.js";
export { type BankEntry, listBank } from "./questions/bank.js";
export { type CheckOptions, type CheckReport, checkQuestion } from "./questions/check.js";
export type { Exam } from "./questions/exam.js";
export { loadExam, loadQuestion } from "./questions/load.js";
export { parseQuestion } from "./questions/parse.js";
export type { Model } from "./structure/model.js";
export type { Credit, PartMark, PlainVariant, Question, Results, Solver, Variant };

/** Checks a model, in its short or long form, and gives every result by its key. */
export function solve(model: unknown, method: Solver = "virtual-work"): Results {
  return resultsBy(method, parseProblem(model));
}

/** The fair, cross-checked variant that this seed gives. */
export function drawVariant(question: Question, seed: string): Variant {
  return draw(question, seed);
}

/** What `unitload preview --json` prints. */
export function preview(question: Question, seed = "preview", count = 1): PlainVariant[] {
  return distinctVariants(question, seed, count).map(plainVariant);
}

/** Marks what was typed, by part id, with follow-through and named slips. */
export function markAnswers(
  variant: Variant,
  typed: Readonly<Record<string, string>>,
  credit: Partial<Credit> = {},
): Record<string, PartMark> {
  return markQuestion(schemeOf(variant), typed, { credit: { ...DEFAULT_CREDIT, ...credit } });
}

/** Each question followed by its worked solution, as the bytes of a PDF. */
export async function workedPdf(title: string, variants: readonly Variant[]): Promise<Uint8Array> {
  return (await renderPdf(workedDocument(title, variants), loadPress())).bytes;
}
