import { InputError, listed } from "../input/error.js";
import type { DecimalMark } from "../quantity/read-digits.js";
import { type Candidate, type Intake, ownerByName, type Problem } from "./submissions-entry.js";
import { type AnswerFile, answerFiles, isPdf } from "./submissions-files.js";
import { type Keep, type Script, scriptsOf } from "./submissions-scripts.js";
import { readAnswerTable } from "./submissions-table.js";
import { parseTable, type TableOptions } from "./tables/read.js";
import { rosterOf } from "./tables/roster.js";

export type { Problem, Script };

export interface SubmissionOptions extends TableOptions {
  readonly students: readonly Candidate[];
  /** The parts that take a typed answer: "Q1.a", "Q1.b"… */
  readonly labels: readonly string[];
  /** Which counts when a student hands in more than once. The default is the last. */
  readonly keep?: Keep | undefined;
  /** Overrules the evidence of the files. */
  readonly decimal?: DecimalMark | undefined;
}

export interface Submissions {
  readonly scripts: Script[];
  readonly problems: Problem[];
  readonly notes: string[];
}

async function readFile(
  { file, packed, read }: AnswerFile,
  options: TableOptions,
  intake: Intake,
): Promise<void> {
  if (packed && /(?:^|[\\/])model-answers\.csv$/.test(file)) {
    throw new InputError("these are the model answers, so they were not marked.", { file });
  }
  const bytes = read();
  if (/\.pdf$/i.test(file) || isPdf(bytes)) {
    const { readAnswerPdf } = await import("./submissions-pdf.js");
    await readAnswerPdf(bytes, file, intake);
  } else if (packed && !/\.(?:[ct]sv|txt|xls[xm]?)$/i.test(file)) {
    throw new InputError(
      "this is neither an answer PDF nor a table. If it is a scan or photograph, type its answers into a table.",
      { file },
    );
  } else {
    readAnswerTable(await parseTable(bytes, file, options), file, options.columns ?? {}, intake);
  }
}

/**
 * Reads tables, answer PDFs, and folders and zips of them. A table or zip named here that cannot be read
 * at all is an InputError. Any other fault is a problem, and the rest is read.
 */
export async function readSubmissions(
  paths: readonly string[],
  options: SubmissionOptions,
): Promise<Submissions> {
  const { students, labels } = options;
  const intake: Intake = {
    students,
    labels,
    match: rosterOf(students),
    entries: [],
    problems: [],
    notes: [],
  };
  let files = 0;
  for (const found of answerFiles(paths)) {
    files += 1;
    try {
      await readFile(found, options, intake);
    } catch (error) {
      if (!found.packed || !(error instanceof InputError)) throw error;
      const message = error.reason.charAt(0).toUpperCase() + error.reason.slice(1);
      const owner = ownerByName(found.file, intake);
      intake.problems.push({
        file: found.file,
        row: error.place.line ?? 0,
        message,
        ...(owner ? { id: owner.id } : {}),
      });
    }
  }
  if (files === 0) throw new InputError("there are no answer files here.", { file: paths.join(", ") });
  const scripts = scriptsOf(intake.entries, options.keep ?? "last", options.decimal);
  const missing = labels.filter((label) => !scripts.some(({ answers }) => Object.hasOwn(answers, label)));
  if (scripts.length > 0 && missing.length > 0)
    intake.notes.push(
      `No file has a column or field for ${listed(missing)}, so every student is blank there.`,
    );
  return { scripts, problems: intake.problems, notes: intake.notes };
}
