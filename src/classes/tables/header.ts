import { InputError, listed } from "../../input/error.js";
import { type Columns, columnsNamed, FIELDS, type Field, isHeading, squashed } from "./columns.js";
import { cellAt, hasText, type Row, type Sheet } from "./table.js";

/** A sheet whose header has been found. */
export interface Headed {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly headings: readonly string[];
  /** The column of each field that the sheet has. */
  readonly at: Readonly<Partial<Record<Field, number>>>;
  /** The rows below the header, less any repeats of it. */
  readonly body: readonly Row[];
}

const TITLE_ROWS = 50;

/** The column that the user means by a heading. */
export function columnHeaded(headings: readonly string[], wanted: string): number | undefined {
  const exact = headings.indexOf(wanted.trim());
  const column =
    exact >= 0 || squashed(wanted) === "" ? exact : headings.map(squashed).indexOf(squashed(wanted));
  return column < 0 ? undefined : column;
}

function fieldsOf(
  headings: readonly string[],
  columns: Columns,
  firstRow: Row | undefined,
): Partial<Record<Field, number>> {
  const named = columnsNamed(headings);
  const keys = headings.map(squashed);
  // The first plain "ID" of Canvas and of Microsoft Forms is their own count, not a student number.
  const isCounted =
    keys.includes("sisloginid") ||
    keys.includes("completiontime") ||
    (keys[0] === "student" && keys.includes("section") && keys[1] === "id");
  const chosen = new Set(Object.values(columns).map((heading) => columnHeaded(headings, heading)));
  const at: Partial<Record<Field, number>> = {};
  for (const field of FIELDS) {
    const usual = named(field).filter(
      (column) => !chosen.has(column) && !(isCounted && column === keys.indexOf("id")),
    );
    const own = columns[field];
    const column = (own === undefined ? undefined : columnHeaded(headings, own)) ?? usual[0];
    if (column !== undefined) at[field] = column;
  }
  const student = keys.findIndex((key) => key === "student" || key === "candidate");
  if (student < 0 || chosen.has(student)) return at;
  // A column headed only "Student" may hold ids or names.
  const holdsIds =
    at.id === undefined && !isCounted && (!hasIdentity({ at }) || /\d/.test(firstRow?.cells[student] ?? ""));
  at[holdsIds ? "id" : "name"] ??= student;
  return at;
}

export function hasIdentity({ at }: Pick<Headed, "at">): boolean {
  return at.id !== undefined || at.login !== undefined || at.email !== undefined;
}

/**
 * Finds the header below any titles: of the rows near the top that `accepts` passes, the one with the most
 * known headings. A title such as "Student number, 20" therefore loses to the true header.
 */
export function findHeader(
  sheet: Sheet,
  columns: Columns = {},
  accepts: (found: Omit<Headed, "body">) => boolean = hasIdentity,
): Headed | undefined {
  const own = new Set(Object.values(columns).map(squashed));
  const candidates = sheet.rows.slice(0, TITLE_ROWS).map((header, index) => {
    const headings = header.cells.map((_, column) => cellAt(header, column));
    const known = headings.filter((heading) => isHeading(heading) || own.has(squashed(heading))).length;
    return { header, headings, index, known };
  });
  for (const { header, headings, index } of candidates.sort((a, b) => b.known - a.known)) {
    const found = { sheet, header, headings, at: fieldsOf(headings, columns, sheet.rows[index + 1]) };
    if (!accepts(found)) continue;
    const isRepeat = (row: Row): boolean =>
      headings.every((heading, column) => heading === cellAt(row, column));
    return { ...found, body: sheet.rows.slice(index + 1).filter((row) => !isRepeat(row)) };
  }
  return undefined;
}

export function quotedHeadings(headings: readonly string[]): string {
  const shown = headings.filter(hasText).map((heading) => `"${heading.slice(0, 60)}"`);
  return listed(shown.length > 12 ? [...shown.slice(0, 12), "others"] : shown);
}

/** Says what was looked for, and what the likeliest header holds instead. */
export function noHeader(sheets: readonly Sheet[], file: string, wanted: string): InputError {
  const rows = sheets.flatMap((sheet) => sheet.rows.slice(0, TITLE_ROWS));
  const [widest] = rows.toSorted(
    (a, b) =>
      b.cells.filter(isHeading).length - a.cells.filter(isHeading).length || b.cells.length - a.cells.length,
  );
  if (!widest) return new InputError("the file is empty.", { file });
  return new InputError(
    `no header names ${wanted}. This row has ${quotedHeadings(widest.cells)}. Rename the columns, or name them as in --column "id=Your heading".`,
    { file, line: widest.number },
  );
}

/** The choices among `columns` whose headings this table lacks. */
export function unmatchedColumns({ headings }: Headed, columns: Columns = {}): string[] {
  return Object.entries(columns).flatMap(([field, heading]) =>
    columnHeaded(headings, heading) === undefined ? [`${field}=${heading}`] : [],
  );
}

/**
 * Whether a row of a text file has cells beyond the header, so that some may stand in the wrong columns.
 * Spare separators alone are harmless, unless an unquoted 8,75 could have made them.
 */
export function isOverfull({ sheet, header, at }: Headed, row: Row): boolean {
  if (sheet.separator === undefined || row.cells.length <= header.cells.length) return false;
  if (row.cells.slice(header.cells.length).some(hasText)) return true;
  const isSplit = (cell: string, column: number): boolean =>
    column !== at.id && /^\s*[-−+]?\d+$/.test(cell) && /^\d+(?![\d.])/.test(row.cells[column + 1] ?? "");
  const isUsual =
    sheet.rows.slice(-20).every((other) => other === header || other.cells.length === row.cells.length) &&
    sheet.rows.length > 2;
  return sheet.separator === "," && !isUsual && row.cells.some(isSplit);
}
