import { InputError } from "../../input/error.js";
import { LIMITS } from "../../input/limits.js";
import { visibleText } from "../../quantity/characters.js";

export interface Row {
  /** The row of a workbook, or the line of a text file on which the row starts. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The columns that a workbook holds as numbers. Their text is ours, not the writer's. */
  readonly numeric?: ReadonlySet<number>;
}

export interface Sheet {
  /** The file's name, and the sheet's if the workbook has several. */
  readonly file: string;
  /** Empty rows are left out. */
  readonly rows: readonly Row[];
  /** A workbook has none. */
  readonly separator?: string;
}

export interface Table {
  readonly sheets: readonly Sheet[];
  /** What was assumed in reading it. */
  readonly notes: readonly string[];
}

/** A cell's text without stray spaces or invisible characters. A column that is not there is empty. */
export function cellAt(row: Row, column: number | undefined): string {
  const cell = (column === undefined ? undefined : row.cells[column]) ?? "";
  // Joiners stay inside words, since Persian and Indian names are spelt with them.
  return cell
    .split(/(?<=[^\p{Script=Latin}\P{L}]|\p{M})(\u200c|\u200d)(?=\p{L})/u)
    .map((part, at) => (at % 2 ? part : visibleText(part)))
    .join("")
    .normalize("NFC");
}

export function hasText(cell: string): boolean {
  return visibleText(cell) !== "";
}

export function checkSize(size: { rows?: number; columns?: number }, file: string): void {
  const past = (limit: number, what: string): InputError =>
    new InputError(
      `the table is over the limit of ${limit} ${what}. Delete the unused ${what} or split the file.`,
      { file },
    );
  if ((size.rows ?? 0) > LIMITS.tableRows) throw past(LIMITS.tableRows, "rows");
  if ((size.columns ?? 0) > LIMITS.tableColumns) throw past(LIMITS.tableColumns, "columns");
}
