import type { MarkOptions } from "../classes/mark.js";
import { parseTable } from "../classes/tables/read.js";
import { csvText } from "../classes/tables/write.js";
import { InputError, listed, someOf } from "../input/error.js";
import { readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { hasFlag } from "../marking/script.js";
import { fillDownload } from "./gradebook-download.js";
import { DIALECTS, GRADEBOOK_SYSTEMS, type GradebookSystem, type Graded } from "./gradebook-systems.js";

export { GRADEBOOK_SYSTEMS, type GradebookSystem };

export interface GradebookRow {
  readonly id: string;
  readonly name: string;
  readonly email?: string | undefined;
  readonly login?: string | undefined;
  readonly total: number | undefined;
  readonly outOf: number;
  readonly absent: boolean;
  /** Whether any part, or how many marks, still wait for a person. */
  readonly pending: boolean | number;
}

export interface GradebookOptions {
  readonly system: GradebookSystem;
  readonly title: string;
  readonly rows: readonly GradebookRow[];
  /** The path of the lecturer's own download, to be filled in. */
  readonly download?: string | undefined;
  readonly column?: string | undefined;
  /** Export a total so far where parts are pending, instead of no mark. */
  readonly includePending?: boolean | undefined;
  readonly encoding?: string | undefined;
}

export interface Gradebook {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  /** For the lecturer to read before importing. */
  readonly notes: string[];
}

/** Moodle keeps five decimals, the most of the four. */
function markText(mark: number, leastDecimals: number): string {
  const rounded = Number(mark.toFixed(5));
  const padded = rounded.toFixed(leastDecimals);
  return Number(padded) === rounded ? padded : String(rounded);
}

function graded(
  { id, name, email, login, total, absent, pending }: GradebookRow,
  options: GradebookOptions,
): Graded {
  const isWithheld = total === undefined || absent || (Boolean(pending) && !options.includePending);
  return {
    student: { id, name, ...(email ? { email } : {}), ...(login ? { login } : {}) },
    mark: isWithheld ? "" : markText(total, DIALECTS[options.system].leastDecimals),
  };
}

function notesOnRows({ rows, includePending }: GradebookOptions): string[] {
  const absent = rows.filter((row) => row.absent).map(({ id }) => id);
  const pending = rows.filter((row) => row.pending && !row.absent).map(({ id }) => id);
  const fate = includePending
    ? "Their totals so far are exported, and may be too low."
    : "No mark is exported for them. Mark those parts, or give --include-pending to export the totals so far.";
  return [
    ...(absent.length > 0 ? [`Absent, so given no mark rather than zero: ${someOf(absent)}.`] : []),
    ...(pending.length > 0 ? [`Parts are still pending for ${someOf(pending)}. ${fate}`] : []),
    ...(new Set(rows.map(({ outOf }) => outOf)).size > 1
      ? ["Papers are out of different totals, and the marks are not scaled."]
      : []),
  ];
}

/** Makes the file that a learning system imports marks from. It writes nothing. */
export async function makeGradebook(options: GradebookOptions): Promise<Gradebook> {
  const { system, rows, download, column } = options;
  if (!GRADEBOOK_SYSTEMS.includes(system))
    throw new InputError(`"${system}" is not a gradebook. Choose ${listed(GRADEBOOK_SYSTEMS, "or")}.`);
  const dialect = DIALECTS[system];
  const title = options.title.replace(/\s+/g, " ").trim();
  const marks = rows.map((row) => graded(row, options));
  const outOf = markText(
    rows.reduce((most, row) => Math.max(most, row.outOf), 0),
    dialect.leastDecimals,
  );
  const stem = `gradebook-${system}`;
  // Blackboard asks for every cell of a comma-separated file to be quoted.
  const quoteAll = system === "blackboard";
  if (download === undefined) {
    const heading =
      column !== undefined && dialect.itemOf(column) !== undefined
        ? column
        : dialect.headingFor(column ?? title);
    const fresh = dialect.fresh(heading, marks, outOf);
    const bytes = Buffer.from(csvText(fresh.rows, { quoteAll, byteOrderMark: false }));
    return { fileName: `${stem}.csv`, bytes, notes: [...notesOnRows(options), ...fresh.notes] };
  }
  const original = readBytes(download, LIMITS.tableBytes);
  const table = await parseTable(original, download, { encoding: options.encoding });
  const {
    rows: filled,
    separator,
    notes,
  } = fillDownload(table, download, { dialect, title, column, marks, outOf });
  const isUtf16 = system === "blackboard" && original[0] === 0xff;
  const text = csvText(filled, { separator, quoteAll, byteOrderMark: isUtf16 || original[0] === 0xef });
  return {
    fileName: `${stem}.${system === "blackboard" && separator === "\t" ? "xls" : "csv"}`,
    bytes: Buffer.from(text, isUtf16 ? "utf16le" : "utf8"),
    notes: [...table.notes, ...notesOnRows(options), ...notes],
  };
}

export type GradebookChoice = Omit<GradebookOptions, "title" | "rows">;

/** The `exporter` with which marking also writes a gradebook. */
export function gradebookExporter(choice: GradebookChoice): NonNullable<MarkOptions["exporter"]> {
  return (key, students) => {
    const rows = students.map((student, index) => ({
      ...key.students[index],
      ...student,
      absent: hasFlag(student, "absent"),
    }));
    return makeGradebook({ ...choice, title: key.title, rows });
  };
}
