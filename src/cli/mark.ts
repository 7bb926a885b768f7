import { join } from "node:path";
import { type Marking, type MarkOptions, markClass } from "../classes/mark.js";
import { parseColumns } from "../classes/tables/columns.js";
import { InputError, listed } from "../input/error.js";
import { type GradebookSystem, gradebookExporter } from "../lms/gradebook.js";
import type { Comparison } from "../marking/changes.js";
import { hasFlag } from "../marking/script.js";
import { mean } from "../marking/statistics.js";
import { say, warn, withProgress } from "./terminal.js";

export interface MarkFlags
  extends Omit<MarkOptions, "dir" | "answers" | "columns" | "exporter" | "onProgress"> {
  readonly column?: readonly string[] | undefined;
  readonly gradebook?: GradebookSystem | undefined;
  readonly gradebookFile?: string | undefined;
  readonly gradebookColumn?: string | undefined;
  readonly includePending?: boolean | undefined;
}

/** The rest of a longer list is in the report. */
const MOST_LISTED = 20;

function exporterFor(flags: MarkFlags): MarkOptions["exporter"] {
  const {
    gradebook: system,
    gradebookFile: download,
    gradebookColumn: column,
    includePending,
    encoding,
  } = flags;
  if (system === undefined) {
    if (download === undefined && column === undefined && !includePending) return undefined;
    throw new InputError(
      "--gradebook-file, --gradebook-column and --include-pending need --gradebook, to name the system.",
    );
  }
  return gradebookExporter({ system, download, column, includePending, encoding });
}

const counted = (count: number, thing: string, things = `${thing}s`): string =>
  `${count} ${count === 1 ? thing : things}`;

function shortened(lines: readonly string[], rest: string): string[] {
  const more = lines.length - MOST_LISTED;
  return [...lines.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more, in ${rest}`] : [])].map(
    (line) => `  ${line}`,
  );
}

function attentionLines({ students, resemblances, problems }: Marking): string[] {
  const parts = students.flatMap((student) => Object.values(student.parts));
  const unreadable = parts.filter(({ status }) => status === "unreadable").length;
  const repeated = students.filter((student) => hasFlag(student, "duplicate")).length;
  const rows = problems.map(({ file, row, message }) => `${file}${row > 0 ? `:${row}` : ""}: ${message}`);
  const pairs = resemblances.map(({ id, other }) => `${id} resembles ${other}`);
  return [
    ...(rows.length > 0
      ? [
          `${counted(rows.length, "row or file", "rows or files")} could not be used:`,
          ...shortened(rows, "the report"),
        ]
      : []),
    ...(pairs.length > 0
      ? [
          `Follow-through is held on ${counted(pairs.length, "script")} with answers like another student's:`,
          ...shortened(pairs, "the report"),
        ]
      : []),
    ...(unreadable > 0
      ? [`${counted(unreadable, "entry", "entries")} could not be read, or could be read in two ways.`]
      : []),
    ...(repeated > 0
      ? [`${counted(repeated, "student")} handed in more than once. The report says which counts.`]
      : []),
  ];
}

function changeLines({ since, changes }: Comparison): string[] {
  if (changes.length === 0) return [`No marks changed, compared with ${since}.`];
  const lines = changes.map(
    ({ id, before, after, parts }) =>
      `${id}: ${before.total}/${before.outOf} → ${after.total}/${after.outOf} (${parts.join("; ")})`,
  );
  return [
    `Marks changed for ${counted(changes.length, "student")}, compared with ${since}:`,
    ...shortened(lines, "changes.csv"),
  ];
}

function resultLines({ students, out, comparison, markersFiles, written, feedbackCount }: Marking): string[] {
  const present = students.filter((student) => !hasFlag(student, "absent"));
  const absent = students.length - present.length;
  const pending = present
    .flatMap((student) => Object.values(student.parts))
    .filter(({ status }) => status === "pending").length;
  const average = (field: "total" | "outOf"): number =>
    Number(mean(present.map((student) => student[field])).toFixed(1));
  const standing = present.length > 0 ? ` The mean is ${average("total")} out of ${average("outOf")}.` : "";
  const feedback = feedbackCount > 0 ? [`feedback/ (${counted(feedbackCount, "PDF")})`] : [];
  return [
    `Marked ${counted(present.length, "script")}${absent > 0 ? `; ${counted(absent, "student")} absent` : ""}.${standing}`,
    ...(pending > 0 ? [`Totals are provisional, with ${counted(pending, "part")} pending.`] : []),
    ...(comparison ? changeLines(comparison) : []),
    `Wrote ${listed([...written, ...feedback])} in ${out}`,
    ...(markersFiles.length > 0
      ? [`Enter marks in ${listed(markersFiles)}, then run the same command again.`]
      : []),
    `Start with ${join(out, "report.html")}`,
  ];
}

export async function run(dir: string, answers: readonly string[], flags: MarkFlags): Promise<void> {
  const options = {
    ...flags,
    dir,
    answers,
    columns: parseColumns(flags.column),
    exporter: exporterFor(flags),
  };
  const marking = await withProgress((onProgress) => markClass({ ...options, onProgress }));
  warn(...marking.notes, ...attentionLines(marking));
  say(...resultLines(marking));
}
