/** From the key back to the exam and variants that were issued. */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../input/error.js";
import { readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import type { Source } from "../input/yaml.js";
import { numericParts } from "../marking/format.js";
import { type Exam, parseExam } from "../questions/exam.js";
import type { Question } from "../questions/question.js";
import { realise } from "../questions/realise.js";
import type { Variant } from "../questions/variant.js";
import type { Issue, IssuedPaper, IssuedQuestion } from "./key.js";
import { writeWhole } from "./output.js";

/** This release no longer gets the answers that the key holds. The key still rules the marks. */
class AnswersChanged extends InputError {
  override readonly name: string = "AnswersChanged";
}

export interface IssuedExam extends Exam {
  /** In the order of the key's `questions`. */
  readonly questions: readonly Question[];
}

/** An exam's questions, each once, in the order in which the key lists them. */
export const questionsOf = (exam: Exam): readonly Question[] => [...new Set(exam.slots.flat())];

/** The text of an exam and its questions, with nothing that depends on where the files lay. */
export function issueOf(exam: Exam): Issue {
  const located = exam.slots.flat();
  const questions = new Map<string, Source>();
  let next = 0;
  // Reading the exam again reveals the reference by which it names each question.
  parseExam(exam.source, (reference) => {
    const source = { file: reference, text: located[next++]?.source.text ?? "" };
    questions.set(reference, source);
    return source;
  });
  return { exam: { file: "exam", text: exam.source.text }, questions: [...questions.values()] };
}

const assetsIn = (dir: string): string => join(dir, "staff", "assets");

/** Keeps the exam's logo, font and templates beside the key, so that reprints and feedback match the papers. */
export function keepAssets({ cover: { logo }, font, templates }: Exam, dir: string, scratch: string): void {
  const copy = (from: string, ...to: readonly string[]): void =>
    writeWhole(join(assetsIn(dir), ...to), readBytes(from, LIMITS.pdfBytes), { scratch });
  rmSync(assetsIn(dir), { recursive: true, force: true });
  if (logo !== undefined) copy(logo, "logo");
  if (font !== undefined) copy(font, "font");
  if (templates === undefined) return;
  for (const name of readdirSync(templates)) {
    if (/^[^.].*\.hbs$/.test(name)) copy(join(templates, name), "templates", name);
  }
}

/** The exam as it was issued into `dir`. */
export function examOf({ exam: source, questions }: Issue, dir: string): IssuedExam {
  const exam = parseExam(source, (reference) => {
    const found = questions.find(({ file }) => file === reference);
    if (found === undefined) throw new InputError(`the key does not hold the question "${reference}".`);
    return found;
  });
  const kept = (name: string): string | undefined =>
    [join(assetsIn(dir), name)].find((path) => existsSync(path));
  const parsed = questionsOf(exam);
  return {
    ...exam,
    cover: { ...exam.cover, logo: kept("logo") },
    font: kept("font"),
    templates: kept("templates"),
    questions: questions.flatMap(({ text }) => parsed.filter((question) => question.source.text === text)),
  };
}

function hasSameAnswers(variant: Variant, { scheme }: IssuedQuestion): boolean {
  return numericParts(scheme).every(({ id, value, zeroAllowance }) => {
    const part = variant.parts.find((candidate) => candidate.id === id);
    return (
      part?.kind === "numeric" && Math.abs(part.value - value) <= 1e-6 * (Math.abs(value) || zeroAllowance)
    );
  });
}

export function variantsOf(exam: IssuedExam, paper: IssuedPaper): Variant[] {
  return paper.questions.map((issued, slot) => {
    const question = exam.questions[issued.source];
    const variant =
      question && realise(question, issued.parameters, { tolerance: exam.tolerance, isChecked: true });
    if (variant !== undefined && hasSameAnswers(variant, issued)) return variant;
    throw new AnswersChanged(
      `this release does not get the key's answers for Q${slot + 1} of student ${paper.id}, so it cannot be ` +
        "printed again. Marking still follows the key.",
    );
  });
}
