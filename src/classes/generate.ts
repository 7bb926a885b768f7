/** A whole class's run: draw the variants, store the key, then print from it. */

import { existsSync } from "node:fs";
import { InputError, someOf } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { warningsOf } from "../questions/draw.js";
import type { Exam } from "../questions/exam.js";
import { loadExam } from "../questions/load.js";
import { loadPress } from "../render/pdf/press.js";
import { assign } from "./assign.js";
import { fileStems } from "./file-names.js";
import { examOf, issueOf, keepAssets, questionsOf } from "./issued.js";
import {
  digest,
  type IssuedPaper,
  type IssuedQuestion,
  KEY_FORMAT,
  type Key,
  readKey,
  writeKey,
} from "./key.js";
import { withLock } from "./lock.js";
import { type PoolOptions, type Run, withPool } from "./pool.js";
import { fileOf, type PrintTask, job as printing, SHEETS } from "./printing.js";
import { checkUnchanged, earlierKey, withdraw } from "./rerun.js";
import { secretSeed } from "./seed.js";
import type { Student } from "./student.js";
import { writeSummaries } from "./summaries.js";

export interface GenerateOptions extends PoolOptions {
  /** The exam file. */
  readonly exam: string;
  /** A class, or a number of unnamed papers: S001, S002 and so on. */
  readonly students: readonly Student[] | number;
  readonly out: string;
  /** Defaults to the seed of the run already in `out`, or else to a random secret one. */
  readonly seed?: string | undefined;
  /** Replaces every paper already issued into `out`. */
  readonly force?: boolean | undefined;
  /** Adds students to the exam as the key holds it, whatever its files now say. */
  readonly asIssued?: boolean | undefined;
}

export interface Generated {
  readonly key: Key;
  /** The ids of the students who had no paper before. */
  readonly added: readonly string[];
  /** How many pages were printed in this run, `print.pdf` aside. */
  readonly pages: number;
  readonly warnings: readonly string[];
}

/** No 0, 1, I or O, which are misread. */
const CODE_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";

function paperCode(seed: string, id: string, questions: readonly IssuedQuestion[]): string {
  const bytes = Buffer.from(
    digest(
      "code",
      seed,
      id,
      questions.map(({ identity }) => identity),
    ),
    "hex",
  );
  return [...bytes.subarray(0, 6)].map((byte) => CODE_LETTERS[byte % CODE_LETTERS.length]).join("");
}

function classOf(students: GenerateOptions["students"]): readonly Student[] {
  const count = typeof students === "number" ? students : students.length;
  if (!Number.isInteger(count) || count < 1) throw new InputError("there must be at least one student.");
  if (count > LIMITS.students)
    throw new InputError(`${count} students is over the limit of ${LIMITS.students}.`);
  if (typeof students === "number") {
    return Array.from({ length: count }, (_, k) => ({ id: `S${String(k + 1).padStart(3, "0")}`, name: "" }));
  }
  const seen = new Set<string>();
  for (const { id } of students) {
    if (id === "" || seen.has(id))
      throw new InputError(`each student needs an id of their own, and "${id}" is not.`);
    seen.add(id);
  }
  return students;
}

function listWarnings(students: readonly Student[], issued: readonly IssuedPaper[]): string[] {
  const listedAs = new Map(students.map((student) => [student.id, student]));
  const gone = issued.filter(({ id }) => !listedAs.has(id)).map(({ id }) => id);
  const changed = issued.filter(({ id, name, largePrint = false }) => {
    const student = listedAs.get(id);
    return student !== undefined && (student.name !== name || (student.largePrint ?? false) !== largePrint);
  });
  return [
    ...(gone.length > 0 ? [`Not in this list, but their papers are kept: ${someOf(gone)}.`] : []),
    ...changed.map(
      ({ id }) => `The name or print size of ${id} has changed. Add --only ${id} to reprint that paper.`,
    ),
  ];
}

const FONT_ADVICE = 'Set "font" in the exam to a font file that has them, and run again with --force.';

async function print(
  dir: string,
  key: Key,
  tasks: readonly PrintTask[],
  scratch: string,
  run: Run,
): Promise<Pick<Generated, "pages" | "warnings">> {
  const printed = await run(
    "Printing",
    printing,
    { issue: { exam: key.exam, questions: key.questions }, dir, scratch },
    tasks,
  );
  const elsewhere = new Set<string>();
  const warnings = tasks.flatMap(({ paper: { id, name } }, k) => {
    const missing = printed[k]?.missing ?? [];
    const inName = missing.filter((character) => `${id} ${name}`.normalize().includes(character));
    for (const character of missing) if (!inName.includes(character)) elsewhere.add(character);
    return inName.length > 0
      ? [`The fonts cannot print ${inName.join(" ")} in the name of ${id} (${name}). ${FONT_ADVICE}`]
      : [];
  });
  if (elsewhere.size > 0)
    warnings.push(`The fonts cannot print ${[...elsewhere].join(" ")} in the exam. ${FONT_ADVICE}`);
  return { pages: printed.reduce((total, { pages }) => total + pages, 0), warnings };
}

/** The key's own fields for a fresh run, or for one that carries on from `earlier`. */
function headingOf(
  exam: Exam | undefined,
  earlier: Key | undefined,
  { seed, force, out }: GenerateOptions,
): Key {
  if (exam === undefined) {
    if (earlier === undefined || force)
      throw new InputError("--as-issued needs an earlier run, and no --force.", { file: out });
    checkUnchanged(earlier, earlier, seed, out);
    return earlier;
  }
  const issue = issueOf(exam);
  if (earlier !== undefined && !force) {
    checkUnchanged(earlier, issue, seed, out);
    return exam.allowRepeats === examOf(earlier, out).allowRepeats
      ? earlier
      : { ...earlier, exam: issue.exam };
  }
  const secret = seed ?? earlier?.seed ?? secretSeed();
  return { format: KEY_FORMAT, title: exam.title, seed: secret, credit: exam.credit, ...issue, students: [] };
}

async function withPapersFor(late: readonly Student[], key: Key, dir: string, run: Run): Promise<Key> {
  const { seed, exam, questions, students } = key;
  const ids = late.map(({ id }) => id);
  const drawn = await assign(examOf(key, dir), { issue: { exam, questions }, dir, seed }, ids, students, run);
  const stems = fileStems(
    ids,
    students.map(({ file }) => file),
  );
  const papers = late.map((student): IssuedPaper => {
    const own = drawn.get(student.id) ?? [];
    return {
      ...student,
      file: stems.get(student.id) ?? "",
      code: paperCode(seed, student.id, own),
      questions: own,
    };
  });
  return { ...key, students: [...students, ...papers] };
}

/**
 * Makes a paper and a solution for each student who has none in `out`. The key is on disk before any paper,
 * so a run that was cut short is finished by running it again.
 */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { out: dir, force = false } = options;
  const students = classOf(options.students);
  const exam = options.asIssued ? undefined : loadExam(options.exam);
  // A bad logo, font or template must show before anything is written.
  if (exam !== undefined) loadPress(exam);
  const warnings = exam === undefined ? [] : questionsOf(exam).flatMap((question) => warningsOf(question));

  return withLock(dir, (scratch) =>
    withPool(students.length, options, async (run) => {
      const earlier = earlierKey(dir, force);
      const before = headingOf(exam, earlier, options);
      const issued = new Set(before.students.map(({ id }) => id));
      const late = students.filter(({ id }) => !issued.has(id));
      const key = late.length === 0 ? before : await withPapersFor(late, before, dir, run);

      if (exam !== undefined && issued.size === 0) {
        const kept = withdraw(dir, scratch);
        if (kept !== undefined)
          warnings.push(`The earlier papers are replaced. To mark any that were sat, use ${kept}.`);
        keepAssets(exam, dir, scratch);
      }
      if (key !== earlier) writeKey(dir, key, scratch);

      const tasks = key.students
        .map((paper) => ({ paper, sheets: SHEETS.filter((sheet) => !existsSync(fileOf(dir, sheet, paper))) }))
        .filter(({ sheets }) => sheets.length > 0);
      const printed = await print(dir, key, tasks, scratch, run);
      warnings.push(
        ...listWarnings(students, before.students),
        ...printed.warnings,
        ...(await writeSummaries(dir, key, scratch)),
      );
      return { key, added: late.map(({ id }) => id), pages: printed.pages, warnings };
    }),
  );
}

/** Prints one student's paper and solution again from the key, under a corrected name or size if given. */
export async function reprint(dir: string, id: string, corrected?: Student): Promise<Generated> {
  readKey(dir);
  return withLock(dir, async (scratch) => {
    const earlier = readKey(dir);
    const issued = earlier.students.find((student) => student.id === id);
    if (issued === undefined) throw new InputError(`no paper was issued to "${id}".`, { file: dir });
    const { file, code, questions } = issued;
    const paper = corrected === undefined ? issued : { ...corrected, id, file, code, questions };
    const key = { ...earlier, students: earlier.students.map((other) => (other === issued ? paper : other)) };
    const isCorrected = digest(paper) !== digest(issued);
    const printed = await withPool(1, {}, (run) =>
      print(dir, key, [{ paper, sheets: SHEETS }], scratch, run),
    );
    if (isCorrected) writeKey(dir, key, scratch);
    const notes = isCorrected ? await writeSummaries(dir, key, scratch) : [];
    return { key, added: [], pages: printed.pages, warnings: [...printed.warnings, ...notes] };
  });
}
