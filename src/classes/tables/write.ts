import { stringify } from "csv-stringify/sync";
import { unzipSync, zipSync } from "fflate";
import type { CellObject } from "write-excel-file/node";
import type { Student } from "../student.js";
import { guarded } from "./formula-guard.js";

export type Cell = string | number | undefined;
/** The first row is the header. */
export type Rows = readonly (readonly Cell[])[];

export interface NamedSheet {
  readonly name: string;
  readonly rows: Rows;
}

export interface CsvStyle {
  readonly separator?: string;
  readonly quoteAll?: boolean;
  /** By default only where there is more than ASCII, which Excel would otherwise misread. */
  readonly byteOrderMark?: boolean;
}

export function csvText(
  rows: Rows,
  { separator = ",", quoteAll = false, byteOrderMark }: CsvStyle = {},
): string {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "number" ? String(cell) : guarded(cell ?? ""))),
  );
  // A spreadsheet set to another separator would split these too, and run what follows.
  const text = stringify(cells, {
    delimiter: separator,
    quoted: quoteAll,
    quoted_empty: quoteAll || undefined,
    quoted_match: /[;\t\r]/,
  });
  return (byteOrderMark ?? /\P{ASCII}/u.test(text)) ? `\uFEFF${text}` : text;
}

/** Text format stops a spreadsheet making a date of 3/4, a formula of -5 down, or 123 of 00123. */
function workbookCell(cell: Cell, isHeader: boolean): CellObject | null {
  if (cell === undefined) return null;
  if (typeof cell === "number" && Number.isFinite(cell)) return { type: Number, value: cell };
  // A workbook reads _x0041_ as the letter A, unless its underscore is itself written in that way.
  const value = String(cell).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return { type: String, value, format: "@", ...(isHeader ? { fontWeight: "bold" } : {}) };
}

function columnWidths(rows: Rows): { width: number }[] {
  const widest = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, String(row[column] ?? "").length), 8);
  return (rows[0] ?? []).map((_, column) => ({ width: Math.min(widest(column), 50) + 2 }));
}

function isSheet(item: NamedSheet | readonly Cell[]): item is NamedSheet {
  return "rows" in item;
}

/** The same rows give the same bytes. An empty string is an empty cell formatted as text. */
export async function xlsxBytes(content: Rows | readonly NamedSheet[]): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import("write-excel-file/node");
  const items: readonly (NamedSheet | readonly Cell[])[] = content;
  const named = items.filter(isSheet);
  const sheets =
    named.length > 0
      ? named
      : [{ name: "Sheet1", rows: items.flatMap((item) => (isSheet(item) ? [] : [item])) }];
  const workbook = await writeWorkbook(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      data: rows.map((row, index) => row.map((cell) => workbookCell(cell, index === 0))),
      columns: columnWidths(rows),
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
    })),
  ).toBuffer();
  // The library stamps each part with the clock. A zip holds local time, so this date is one in any zone.
  const parts = Object.entries(unzipSync(workbook)).sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1), level: 1 });
}

/** A row for each student and a column for each part, to type answers into. */
export function blankAnswerSheet(
  students: readonly Pick<Student, "id" | "name">[],
  labels: readonly string[],
): Promise<Uint8Array> {
  const rows = students.map(({ id, name }) => [id, name, ...labels.map(() => "")]);
  return xlsxBytes([{ name: "Answers", rows: [["student_id", "name", ...labels], ...rows] }]);
}
