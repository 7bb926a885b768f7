import { isCanvasExtra } from "../classes/class-list.js";
import { squashed } from "../classes/tables/columns.js";
import {
  columnHeaded,
  findHeader,
  type Headed,
  isOverfull,
  noHeader,
  quotedHeadings,
} from "../classes/tables/header.js";
import { identityIn, rosterOf } from "../classes/tables/roster.js";
import { cellAt, type Row, type Table } from "../classes/tables/table.js";
import { InputError, someOf } from "../input/error.js";
import type { Dialect, Graded } from "./gradebook-systems.js";

export interface Filling {
  readonly dialect: Dialect;
  readonly title: string;
  /** The heading or title of the column to fill, if the lecturer named one. */
  readonly column: string | undefined;
  readonly marks: readonly Graded[];
  readonly outOf: string;
}

/** What a system shows in place of a mark. Uploaded again, it would become one. */
const PLACEHOLDER = /^(?:|-|Needs (?:Grading|Marking)(?:\(.*\))?|In Progress(?:\(.*\))?)$/i;

/** The column named, or else the one with the exam's title, or else the only one. Undefined asks for a new one. */
function chooseColumn({ headings, sheet }: Headed, { dialect, title, column }: Filling): number | undefined {
  const items = headings.flatMap((heading, at) => (dialect.itemOf(heading) === undefined ? [] : [at]));
  const wanted = column ?? title;
  const titled = items.filter(
    (at) => squashed(dialect.itemOf(headings[at] ?? "") ?? "") === squashed(wanted),
  );
  const chosen = titled.length === 1 ? titled[0] : columnHeaded(headings, wanted);
  if (chosen !== undefined) return chosen;
  if (column === undefined && items.length < 2) return items[0];
  const choices = quotedHeadings(items.length > 0 ? items.map((at) => headings[at] ?? "") : headings);
  throw new InputError(
    `no single column is called "${wanted}". Choose among ${choices} with --gradebook-column.`,
    { file: sheet.file },
  );
}

function isPointsRow(table: Headed, row: Row): boolean {
  return (
    row.cells.slice(0, 2).some((cell) => cell.trim() === "Points Possible") &&
    identityIn(table, row).id === ""
  );
}

function maximumOf(table: Headed, column: number): string | undefined {
  const points = table.body.find((row) => isPointsRow(table, row));
  return points
    ? cellAt(points, column)
    : /(?:Total Pts: |MaxPoints:)([\d.,]+)/.exec(table.headings[column] ?? "")?.[1];
}

/** Each student's row. A student with two rows is an error, since their mark could go to either. */
function rowsOfStudents(table: Headed, marks: readonly Graded[], notes: string[]): Map<Row, Graded> {
  const match = rosterOf(marks.map((graded) => ({ ...graded.student, graded })));
  const placed = new Map<Graded, Row>();
  const strangers: string[] = [];
  for (const row of table.body.filter((one) => !isCanvasExtra(table, one) && !isPointsRow(table, one))) {
    const place = { file: table.sheet.file, line: row.number };
    if (isOverfull(table, row))
      throw new InputError("this row has more cells than the header. Download the gradebook again.", place);
    const who = identityIn(table, row);
    const found = match(who);
    if (found.kind === "unknown") {
      strangers.push(who.id || who.login || who.email || who.name);
      continue;
    }
    const earlier = placed.get(found.student.graded);
    if (earlier)
      throw new InputError(
        `student ${found.student.id} is also in row ${earlier.number}. Give each student one row.`,
        place,
      );
    if (found.note) notes.push(`${place.file}:${row.number}: ${found.note}.`);
    placed.set(found.student.graded, row);
  }
  if (placed.size === 0)
    throw new InputError("none of its students is in this class. Is it the right course's gradebook?", {
      file: table.sheet.file,
    });
  const lost = marks
    .filter((graded) => graded.mark !== "" && !placed.has(graded))
    .map(({ student }) => student.id);
  if (lost.length > 0) notes.push(`Not in the download, so their marks are not exported: ${someOf(lost)}.`);
  if (strangers.length > 0)
    notes.push(`In the download but not in the class, and left as they were: ${someOf(strangers)}.`);
  return new Map([...placed].map(([graded, row]) => [row, graded]));
}

function notesOnOldMarks(owners: ReadonlyMap<Row, Graded>, column: number | undefined): string[] {
  const held = [...owners].filter(([row]) => !PLACEHOLDER.test(cellAt(row, column)));
  const kept = held
    .filter(([, { mark }]) => mark === "")
    .map(([row, { student }]) => `${student.id} (${cellAt(row, column)})`);
  const replaced = held.filter(
    ([row, { mark }]) => mark !== "" && Number(mark) !== Number(cellAt(row, column).replace(",", ".")),
  );
  return [
    ...(kept.length > 0
      ? [`No mark is exported for ${someOf(kept)}, so what the gradebook already holds is kept.`]
      : []),
    ...(replaced.length > 0
      ? [
          `A different mark in the gradebook is replaced for ${someOf(replaced.map(([, { student }]) => student.id))}.`,
        ]
      : []),
  ];
}

function withoutNameless(table: Headed, owners: ReadonlyMap<Row, Graded>, notes: string[]): Row[] {
  const isNameless = (row: Row): boolean => table.at.id !== undefined && cellAt(row, table.at.id) === "";
  if ([...owners.keys()].some(isNameless))
    notes.push("Some students have no ID number, so identify users by e-mail address when importing.");
  return table.body.filter((row) => owners.has(row) || !isNameless(row));
}

/** The lecturer's own download with one column filled in. */
export function fillDownload(
  { sheets }: Table,
  file: string,
  filling: Filling,
): { rows: string[][]; separator: string; notes: string[] } {
  const { dialect, outOf } = filling;
  const [table] = sheets.flatMap((sheet) => findHeader(sheet) ?? []);
  if (!table) throw noHeader(sheets, file, "the students");
  if (!dialect.recognises(table.headings)) {
    throw new InputError(
      `this is not a ${dialect.name} gradebook. Its headings are ${quotedHeadings(table.headings)}.`,
      { file },
    );
  }
  const column = chooseColumn(table, filling);
  if (
    column !== undefined &&
    Object.entries(table.at).some(([field, at]) => at === column && field !== "mark")
  ) {
    throw new InputError(
      `the column "${table.headings[column]}" is not one for marks. Choose another with --gradebook-column.`,
      { file },
    );
  }
  const heading = column === undefined ? dialect.headingFor(filling.title) : (table.headings[column] ?? "");
  const notes = [`The marks are in the ${column === undefined ? "new " : ""}column "${heading}".`];
  const maximum = column === undefined ? undefined : maximumOf(table, column);
  if (maximum && Number(maximum.replace(",", ".")) !== Number(outOf)) {
    notes.push(
      `That column is out of ${maximum} and the exam is out of ${outOf}. Marks are not scaled: change the column's maximum before importing.`,
    );
  }
  const owners = rowsOfStudents(table, filling.marks, notes);
  const cellFor = (row: Row): string => {
    if (row === table.header) return heading;
    const [old, mark] = [cellAt(row, column), owners.get(row)?.mark];
    if (mark) return maximum?.includes(",") ? mark.replace(".", ",") : mark;
    if (column === undefined) return isPointsRow(table, row) ? outOf : "";
    return PLACEHOLDER.test(old) ? "" : old;
  };
  const end = table.headings.indexOf("End-of-Line Indicator");
  const body = dialect.needsIds ? withoutNameless(table, owners, notes) : table.body;
  const rows = [table.header, ...body].map((row) => {
    const cells = table.headings.map((_, at) => row.cells[at] ?? "");
    cells.splice(column ?? (end < 0 ? cells.length : end), column === undefined ? 0 : 1, cellFor(row));
    return cells;
  });
  const wanted = (rows[0] ?? []).map((title) => !dialect.unwanted?.test(title));
  return {
    rows: rows.map((cells) => cells.filter((_, at) => wanted[at])),
    separator: table.sheet.separator ?? ",",
    notes: [...notes, ...notesOnOldMarks(owners, column)],
  };
}
