import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { nearest } from "../input/conform.js";
import { InputError } from "../input/error.js";
import { packagePath, readText } from "../input/files.js";
import type { Source } from "../input/yaml.js";
import { bankIds, bankSource } from "./bank.js";
import { type Exam, parseExam } from "./exam.js";
import { parseQuestion } from "./parse.js";
import type { Question } from "./question.js";

export { bankSources, listBank } from "./bank.js";

/** An exam written on Windows must open elsewhere. */
function pathFrom(folder: string, typed: string): string {
  const asTyped = isAbsolute(typed) ? typed : join(folder, typed);
  return existsSync(asTyped) ? asTyped : asTyped.replaceAll("\\", "/");
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function sourceOf(reference: string, folder: string): Source {
  const ids = bankIds();
  if (ids.includes(reference)) return bankSource(reference);
  const file = pathFrom(folder, reference);
  if (isFile(file)) return { file, text: readText(file) };
  if (/[./\\]/.test(reference)) throw new InputError(`there is no question file "${file}".`);
  const meant = isFile(`${file}.yaml`) ? `./${reference}.yaml` : nearest(reference, ids);
  const advice = meant ? `Did you mean "${meant}"?` : "`unitload list` shows the bank.";
  throw new InputError(`"${reference}" is neither a question in the bank nor a file. ${advice}`);
}

export function loadQuestion(idOrPath: string): Question {
  return parseQuestion(sourceOf(idOrPath, "."));
}

/** A path such as question-bank/exams/sample.yaml also finds the package's own copy. */
export function loadExam(path: string): Exam {
  const isShipped =
    !existsSync(path) && /^(?:\.[/\\])?question-bank[/\\]/.test(path) && isFile(packagePath(path));
  const file = isShipped ? packagePath(path) : path;
  const folder = dirname(file);
  const exam = parseExam({ file, text: readText(file) }, (reference) => sourceOf(reference, folder));
  const absolute = (typed: string | undefined): string | undefined =>
    typed && resolve(pathFrom(folder, typed));
  return {
    ...exam,
    cover: { ...exam.cover, logo: absolute(exam.cover.logo) },
    font: absolute(exam.font),
    templates: absolute(exam.templates),
  };
}
