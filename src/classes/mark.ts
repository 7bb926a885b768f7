/** Marks a class against the key of its run, and writes everything that the marker gets. */
import { readdirSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { reportHtml } from "../documents/report.js";
import { InputError } from "../input/error.js";
import { packagePath, readText } from "../input/files.js";
import { type Comparison, changesBetween } from "../marking/changes.js";
import { type Cohort, type MarkedCohort, markCohort, type Submission } from "../marking/cohort.js";
import { hasFlag, labelsOf, type MarkedStudent } from "../marking/script.js";
import { type Key, readKey } from "./key.js";
import { withLock } from "./lock.js";
import { readManualMarks, toMark } from "./mark-manual.js";
import { type Recorded, readRecord, recordText } from "./mark-record.js";
import { type Adjustments, rulesFor } from "./mark-rules.js";
import { changeRows, markRows, reasonRows } from "./mark-tables.js";
import { writeWhole, writing } from "./output.js";
import { type PoolOptions, withPool } from "./pool.js";
import { type Problem, readSubmissions, type SubmissionOptions, type Submissions } from "./submissions.js";
import { csvText, xlsxBytes } from "./tables/write.js";

/** A further file made from the marks, such as a gradebook. */
export interface MarksExport {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
}

export interface MarkOptions
  extends Adjustments,
    PoolOptions,
    Omit<SubmissionOptions, "students" | "labels"> {
  /** The folder that `generate` wrote. */
  readonly dir: string;
  /** Tables, answer PDFs, and folders and zips of them. */
  readonly answers: readonly string[];
  /** Defaults to `dir`. */
  readonly out?: string | undefined;
  /** Marker's files, beside any `manual-marks` file in `out`. */
  readonly manual?: readonly string[] | undefined;
  /** Whether to write feedback PDFs. The default is to write them. */
  readonly feedback?: boolean | undefined;
  /** Runs before anything is written, with the students in the key's order. */
  readonly exporter?: ((key: Key, students: readonly MarkedStudent[]) => Promise<MarksExport>) | undefined;
}

export interface Marking extends MarkedCohort {
  readonly out: string;
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
  /** Given when there is an earlier marking, or a rule that differs from the paper's. */
  readonly comparison: Comparison | undefined;
  /** The marker's files that have rows still to fill in. */
  readonly markersFiles: readonly string[];
  /** The names of the files written in `out`, feedback aside. */
  readonly written: readonly string[];
  readonly feedbackCount: number;
}

const OUTPUTS = ["marks.csv", "marks.xlsx", "marks.json", "report.html", "changes.csv"];

function refuseOverwriting({ answers, manual = [] }: MarkOptions, out: string): void {
  const file = [...answers, ...manual].find((input) =>
    OUTPUTS.some((name) => resolve(out, name) === resolve(input)),
  );
  if (file !== undefined)
    throw new InputError("marking would write over this file. Rename it, or choose another --out.", { file });
}

function submissionsIn({ scripts, problems }: Submissions): Map<string, Submission> {
  return new Map<string, Submission>([
    ...problems.flatMap(({ id }) => (id === undefined ? [] : [[id, { kind: "unusable" }] as const])),
    ...scripts.map((script) => [script.id, { kind: "script", ...script }] as const),
  ]);
}

function compare(
  key: Key,
  cohort: Cohort,
  students: readonly MarkedStudent[],
  earlier: readonly Recorded[],
  adjusted: boolean,
): Comparison | undefined {
  const codes = new Map(key.students.map(({ id, code }) => [id, code]));
  const sameRun = earlier.filter(({ id, code }) => codes.get(id) === code);
  const changes = changesBetween(sameRun, students);
  if (adjusted && changes.length === 0) {
    const asIssued = markCohort(cohort, { credit: key.credit }).students;
    return { since: "the marks under the rules on the paper", changes: changesBetween(asIssued, students) };
  }
  return sameRun.length > 0 ? { since: "the last marking", changes } : undefined;
}

const feedbackFile = (out: string, stem: string): string => join(out, "feedback", `${stem}.pdf`);

async function writeFeedback(
  key: Key,
  students: readonly MarkedStudent[],
  options: MarkOptions,
  out: string,
  scratch: string,
): Promise<{ count: number; notes: string[] }> {
  const tasks = key.students.flatMap((issued, index) => {
    const student = students[index];
    return student && !hasFlag(student, "absent")
      ? [{ issued, student, file: feedbackFile(out, issued.file) }]
      : [];
  });
  if (options.feedback === false || tasks.length === 0) return { count: 0, notes: [] };
  const { job } = await import("./mark-feedback.js");
  const setting = {
    issue: { exam: key.exam, questions: key.questions },
    title: key.title,
    dir: options.dir,
    scratch,
  };
  const worked = await withPool(tasks.length, options, (run) => run("Feedback", job, setting, tasks));
  const without = worked.filter((hasSteps) => !hasSteps).length;
  const note = `The feedback of ${without} of ${tasks.length} students has no worked steps, because this release does not get the key's answers from their questions. The marks follow the key.`;
  return { count: tasks.length, notes: without > 0 ? [note] : [] };
}

/** An export may be a lecturer's own file under our name, so it is pointed out and never removed. */
function staleExports(out: string, written: readonly string[]): string[] {
  return readdirSync(out)
    .filter((name) => /^gradebook-\w+\.(?:csv|xls)$/.test(name) && !written.includes(name))
    .map((name) => `${join(out, name)} is from an earlier marking. Give --gradebook to write it again.`);
}

export async function markClass(options: MarkOptions): Promise<Marking> {
  const { dir, out = dir } = options;
  const key = readKey(dir);
  const papers = key.students;
  const { rules, notes: adjustments } = rulesFor(key, options);
  refuseOverwriting(options, out);
  const numeric = labelsOf(papers, (part) => part.kind === "numeric");
  const submitted = await readSubmissions(options.answers, { ...options, students: papers, labels: numeric });

  return withLock(out, async (scratch) => {
    const manual = await readManualMarks(options.manual ?? [], out, papers);
    const cohort = { papers, submissions: submissionsIn(submitted), manual: manual.marks };
    const marked = markCohort(cohort, rules);
    const { students } = marked;
    const earlier = readRecord(join(out, "marks.json"));
    const comparison = compare(key, cohort, students, earlier, adjustments.length > 0);
    const exported = await options.exporter?.(key, students);
    const problems = [...submitted.problems, ...manual.problems];
    const notes = [...adjustments, ...submitted.notes, ...manual.notes, ...(exported?.notes ?? [])];
    const { fresh, files: markersFiles } = toMark(students, manual, out);
    const rows = markRows(
      students,
      labelsOf(papers).filter((label) => !rules.dropped?.has(label)),
    );
    const report = {
      ...marked,
      title: key.title,
      papers,
      problems,
      notes,
      // Running the same marking again must give the same report.
      comparison: comparison?.changes.length || adjustments.length > 0 ? comparison : undefined,
      markersFiles: markersFiles.map((file) => basename(file)),
    };

    const files = new Map<string, string | Uint8Array>([
      ["marks.csv", csvText(rows)],
      [
        "marks.xlsx",
        await xlsxBytes([
          { name: "Marks", rows },
          { name: "Reasons", rows: reasonRows(students) },
        ]),
      ],
      ["marks.json", recordText(students, papers, problems)],
      ["report.html", reportHtml(report, readText(packagePath("templates", "report.hbs")))],
    ]);
    if (comparison?.changes.length) files.set("changes.csv", csvText(changeRows(comparison.changes)));
    if (fresh) files.set(basename(fresh.file), csvText(fresh.rows));
    if (exported) files.set(exported.fileName, exported.bytes);

    // What an earlier marking left goes first, so that a run cut short leaves nothing that contradicts the marks.
    const stems = new Set([...papers, ...earlier].map(({ file }) => file));
    const stale = [
      ...[...stems].map((stem) => feedbackFile(out, stem)),
      join(out, "changes.csv"),
      ...manual.untouched,
    ];
    for (const file of stale) writing(file, () => rmSync(file, { force: true }));
    for (const [name, data] of files) writeWhole(join(out, name), data, { scratch });

    const feedback = await writeFeedback(key, students, options, out, scratch);
    const written = [...files.keys()];
    return {
      ...marked,
      out,
      problems,
      comparison,
      markersFiles,
      written,
      feedbackCount: feedback.count,
      notes: [...notes, ...feedback.notes, ...staleExports(out, written)],
    };
  });
}
