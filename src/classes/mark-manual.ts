/** The marker's file: marks for sketches, and overrides, each with a comment. */
import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { ManualMark } from "../marking/cohort.js";
import { roundMark } from "../marking/mark.js";
import { type MarkedStudent, partsOf } from "../marking/script.js";
import type { IssuedPaper } from "./key.js";
import { labelNamed } from "./mark-rules.js";
import { typedCell } from "./mark-tables.js";
import type { Problem } from "./submissions.js";
import { findHeader, type Headed, hasIdentity, isOverfull, noHeader } from "./tables/header.js";
import { readTable } from "./tables/read.js";
import { identityIn, type Match, rosterOf } from "./tables/roster.js";
import { cellAt, hasText, type Row } from "./tables/table.js";
import type { Rows } from "./tables/write.js";

const STEM = "manual-marks";
const OWN_FILE = /^manual-marks.*\.(?:csv|xlsx)$/i;
/** Only files with such a name are ever replaced. */
const WRITTEN_FILE = /^manual-marks(?:-\d+)?\.csv$/;
const HEADINGS = ["student_id", "name", "part", "typed", "why", "out_of", "mark", "comment"];

export interface ManualMarks {
  /** By student id, then label. */
  readonly marks: ReadonlyMap<string, ReadonlyMap<string, ManualMark>>;
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
  /** The file that has a row, still without a mark, for a student's part. */
  readonly awaiting: ReadonlyMap<string, string>;
  /** Files that an earlier marking wrote and that nobody has filled in. */
  readonly untouched: readonly string[];
}

type Line = { readonly file: string; readonly row: number } & (
  | { readonly kind: "fault"; readonly message: string }
  | { readonly kind: "empty"; readonly id: string; readonly label: string }
  | ({ readonly kind: "mark"; readonly id: string; readonly label: string } & ManualMark)
);

const slotOf = ({ id, label }: { readonly id: string; readonly label: string }): string => `${label} ${id}`;

/** "3", "2.5" or "2,5", with or without "/4" after it. */
function markIn(text: string, outOf: number): number | undefined {
  const [, given, limit = outOf] =
    /^(\d+\.?\d*|\.\d+)(?: ?\/ ?([\d.]+))?$/.exec(text.normalize("NFKC").replaceAll(",", ".")) ?? [];
  return Number(given) <= outOf && Number(limit) === outOf ? roundMark(Number(given)) : undefined;
}

function lineIn(table: Headed, row: Row, match: Match<IssuedPaper>): Line[] {
  const place = { file: table.sheet.file, row: row.number };
  const [text, comment] = [cellAt(row, table.at.mark), cellAt(row, table.at.comment)];
  const fault = (message: string): Line[] =>
    text === "" && comment === ""
      ? []
      : [{ ...place, kind: "fault", message: `${message} The row was not used.` }];
  if (isOverfull(table, row))
    return fault(
      "There are more cells than headings. Put quotes round a comment or mark with a comma in it.",
    );
  if (match.kind === "unknown") return fault(match.reason);
  const { id } = match.student;
  const parts = partsOf(match.student);
  const labels = parts.map((part) => part.label);
  const [question, name] = [cellAt(row, table.at.question), cellAt(row, table.at.part)];
  const label = labelNamed(name, labels) ?? labelNamed(`${question}${name === "" ? "" : `.${name}`}`, labels);
  const outOf = parts.find((part) => part.label === label)?.part.marks;
  if (label === undefined || outOf === undefined)
    return fault(`"${question}${name}" is not a part of the paper of ${id}. Write it like ${labels[0]}.`);
  if (text === "")
    return [{ ...place, kind: "empty", id, label }, ...fault(`${label} of ${id} has a comment but no mark.`)];
  const mark = markIn(text, outOf);
  if (mark !== undefined) return [{ ...place, kind: "mark", id, label, mark, comment }];
  return [
    { ...place, kind: "empty", id, label },
    ...fault(`"${text}" is not a mark for ${label}. Give a number from 0 to ${outOf}.`),
  ];
}

async function tablesIn(file: string): Promise<{ tables: Headed[]; notes: readonly string[] }> {
  const { sheets, notes } = await readTable(file);
  const isMarkers = (found: Pick<Headed, "at">): boolean =>
    hasIdentity(found) && found.at.mark !== undefined && (found.at.part ?? found.at.question) !== undefined;
  const tables = sheets.flatMap((sheet) => findHeader(sheet, {}, isMarkers) ?? []);
  if (tables.length === 0) throw noHeader(sheets, file, "student_id, part and mark");
  return { tables, notes };
}

function isUntouched({ headings, body }: Headed): boolean {
  const filled = (row: Row): boolean => row.cells.slice(HEADINGS.indexOf("mark")).some(hasText);
  return headings.join() === HEADINGS.join() && !body.some(filled);
}

/** Two different marks for one part are both set aside, since nothing says which was meant. */
function gathered(lines: readonly Line[]): Pick<ManualMarks, "marks" | "problems"> {
  const marks = new Map<string, Map<string, ManualMark>>();
  const first = new Map<string, Extract<Line, { kind: "mark" }>>();
  const problems: Problem[] = [];
  for (const line of lines) {
    if (line.kind === "fault") problems.push({ file: line.file, row: line.row, message: line.message });
    if (line.kind !== "mark") continue;
    const { id, label, file, row, mark, comment } = line;
    const earlier = first.get(slotOf(line));
    if (!earlier) {
      first.set(slotOf(line), line);
      marks.set(id, (marks.get(id) ?? new Map()).set(label, { mark, comment }));
    } else if (earlier.mark !== mark) {
      marks.get(id)?.delete(label);
      const other = `${earlier.mark} in row ${earlier.row} of ${earlier.file}`;
      problems.push({
        file,
        row,
        message: `${label} of ${id} is given ${mark} here and ${other}. Neither was used: delete one.`,
      });
    }
  }
  return { marks, problems };
}

/** Reads the files that were named, and every `manual-marks` file in the output folder. */
export async function readManualMarks(
  named: readonly string[],
  out: string,
  papers: readonly IssuedPaper[],
): Promise<ManualMarks> {
  const found = existsSync(out)
    ? readdirSync(out)
        .filter((name) => OWN_FILE.test(name))
        .sort()
    : [];
  const files = new Map(
    [...found.map((name) => join(out, name)), ...named].map((file) => [resolve(file), file]),
  );
  const match = rosterOf(papers);
  const [untouched, notes]: [string[], string[]] = [[], []];
  let lines: Line[] = [];
  for (const [path, file] of files) {
    const { tables, notes: assumed } = await tablesIn(file);
    if (
      WRITTEN_FILE.test(basename(file)) &&
      path === resolve(out, basename(file)) &&
      tables.every(isUntouched)
    ) {
      untouched.push(file);
      continue;
    }
    const read = tables.flatMap((table) =>
      table.body.flatMap((row) => lineIn(table, row, match(identityIn(table, row)))),
    );
    notes.push(
      ...assumed,
      `${file}: marks given by a person: ${read.filter(({ kind }) => kind === "mark").length}.`,
    );
    lines = lines.concat(read);
  }
  const awaiting = new Map(
    lines.flatMap((line) => (line.kind === "fault" ? [] : [[slotOf(line), line.file] as const])),
  );
  return { ...gathered(lines), notes, awaiting, untouched };
}

export interface ToMark {
  /** A row for each part that needs a person and is in no marker's file yet, under a name that is free. */
  readonly fresh: { readonly file: string; readonly rows: Rows } | undefined;
  /** Every file that has such a row. */
  readonly files: readonly string[];
}

export function toMark(
  students: readonly MarkedStudent[],
  { awaiting, untouched }: ManualMarks,
  out: string,
): ToMark {
  const waiting = students.flatMap(({ id, name, parts }) =>
    Object.entries(parts)
      .filter(([, { status }]) => status === "pending" || status === "unreadable")
      .map(([label, part]) => ({ id, name, label, part })),
  );
  const rows = waiting
    .filter((entry) => !awaiting.has(slotOf(entry)))
    .map(({ id, name, label, part }) => {
      const why = part.held === undefined ? part.reason : `${part.reason} Released, it earns ${part.held}.`;
      return [id, name, label, typedCell(part), why, part.outOf, undefined, undefined];
    });
  const files = [...new Set(waiting.flatMap((entry) => awaiting.get(slotOf(entry)) ?? []))];
  if (rows.length === 0) return { fresh: undefined, files };
  const isTaken = (file: string): boolean =>
    existsSync(file) && !untouched.some((own) => resolve(own) === resolve(file));
  let file = join(out, `${STEM}.csv`);
  for (let count = 2; isTaken(file); count++) file = join(out, `${STEM}-${count}.csv`);
  return { fresh: { file, rows: [HEADINGS, ...rows] }, files: [...files, file] };
}
