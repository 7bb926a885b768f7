import { InputError } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import type { Student } from "./student.js";
import {
  findHeader,
  type Headed,
  isOverfull,
  noHeader,
  quotedHeadings,
  unmatchedColumns,
} from "./tables/header.js";
import { readTable, type TableOptions } from "./tables/read.js";
import { identityIn } from "./tables/roster.js";
import { cellAt, hasText, type Row, type Sheet } from "./tables/table.js";

export interface ClassList {
  readonly students: Student[];
  /** What was assumed, and each row that was left out. */
  readonly notes: string[];
}

const YES = /^(?:y|yes|true|t|1|x|✓|✔|☑|ja|oui|s[ií]|required|large(?: print)?|lp|\d\d ?pt)$/i;
const NO = /^(?:|n|no|false|f|0|-|–|nein|non|none|n\/a|na|null|standard|normal)$/i;
const ROUNDED_ID = /^\d(?:[.,]\d+)?e\+\d+$/i;

/** Whether a row of a Canvas gradebook is its posting policy, its points or its test student. */
export function isCanvasExtra(table: Headed, row: Row): boolean {
  if (!table.headings.includes("SIS Login ID")) return false;
  const { id, name, login } = identityIn(table, row);
  if (id !== "") return false;
  if (login === "") return name === "" || name === "Points Possible";
  return /^(?:Student, Test|Test Student)$/.test(name) || /^[\da-f]{40}$/.test(login);
}

/** A bare list: ids alone, or ids and then names. */
function withoutHeader(sheet: Sheet | undefined): Headed | undefined {
  const isBare = (row: Row): boolean =>
    /^[\w/-]*\d\d[\w/-]*$/.test(cellAt(row, 0)) &&
    !/\d/.test(cellAt(row, 1)) &&
    !row.cells.slice(2).some(hasText);
  if (!sheet || sheet.rows.length === 0 || !sheet.rows.every(isBare)) return undefined;
  return {
    sheet,
    header: { number: 0, cells: ["", ""] },
    headings: [],
    at: { id: 0, name: 1 },
    body: sheet.rows,
  };
}

/** Rejoins an unquoted "Smith, Jo". Any other surplus leaves the columns in doubt. */
function mended(table: Headed, row: Row): Row | undefined {
  if (!isOverfull(table, row)) return row;
  const { name } = table.at;
  if (name === undefined) return undefined;
  const end = name + 1 + row.cells.length - table.header.cells.length;
  const pieces = row.cells.slice(name, end);
  if (pieces.some((piece) => /[\d@]/.test(piece))) return undefined;
  return {
    ...row,
    cells: [...row.cells.slice(0, name), pieces.join(table.sheet.separator), ...row.cells.slice(end)],
  };
}

function wantsLargePrint(table: Headed, row: Row): boolean {
  const cell = cellAt(row, table.at["large-print"]);
  if (YES.test(cell) || NO.test(cell)) return YES.test(cell);
  throw new InputError(`"${cell}" under large print is neither yes nor no. Write yes, or leave it empty.`, {
    file: table.sheet.file,
    line: row.number,
  });
}

/** The student in a row, if it holds one. `note` is told whatever the lecturer should know. */
function studentIn(table: Headed, given: Row, note: (text: string) => void): Student | undefined {
  const filled = given.cells.filter(hasText);
  const isRemark =
    /^\s*(?:# |\/\/)/.test(given.cells[0] ?? "") ||
    /^(?:(?:totals?|count)(?::|$| \d| students)|end of )/i.test(filled[0]?.trim() ?? "");
  const row = isRemark ? given : mended(table, given);
  if (!row && table.at.id !== 0) {
    throw new InputError(
      "this row has more cells than the header, so its id is in doubt. Put quotes round any cell that holds the separator.",
      { file: table.sheet.file, line: given.number },
    );
  }
  if (!row) note("the row has more cells than the header; check this student's details");
  const { id, name, email, login } = identityIn(table, row ?? given);
  const key = id || login || email;
  const isSentence =
    filled.length === 1 && table.headings.filter(hasText).length > 1 && /\p{L}[: ]| \p{L}/u.test(key);
  if (key === "" || isRemark || isSentence) {
    note(`left out, as it has no student id: ${quotedHeadings(filled)}`);
    return undefined;
  }
  if (ROUNDED_ID.test(key)) {
    throw new InputError(
      `a spreadsheet has rounded the id to ${key}. Download the list again, or format the column as text.`,
      { file: table.sheet.file, line: given.number },
    );
  }
  if (id === "" && table.at.id !== undefined) note(`there is no id, so ${key} is used`);
  return {
    id: key,
    name,
    ...(email ? { email } : {}),
    ...(login ? { login } : {}),
    ...(wantsLargePrint(table, row ?? given) ? { largePrint: true } : {}),
  };
}

function studentsOf(table: Headed, notes: string[]): Student[] {
  const { file } = table.sheet;
  const isForm = table.headings.some((heading) => /^(?:timestamp|completion time)$/i.test(heading));
  const seen = new Map<string, { student: Student; line: number }>();
  for (const row of table.body.filter((row) => !isCanvasExtra(table, row))) {
    const note = (text: string): void => void notes.push(`${file}:${row.number}: ${text}.`);
    const student = studentIn(table, row, note);
    if (!student) continue;
    const earlier = seen.get(student.id);
    if (!earlier) seen.set(student.id, { student, line: row.number });
    else if (isForm && earlier.student.name === student.name)
      note(`${student.id} filled in the form again, and is listed once`);
    else
      throw new InputError(
        `duplicate id ${student.id}: it is also in row ${earlier.line}. Give each student one row.`,
        { file, line: row.number },
      );
    if (seen.size > LIMITS.students)
      throw new InputError(`the class is over the limit of ${LIMITS.students} students.`, { file });
  }
  return [...seen.values()].map(({ student }) => student);
}

/** Reads the lecturer's own list, or a participants list or gradebook as an LMS exports it. */
export async function readClassList(file: string, options: TableOptions = {}): Promise<ClassList> {
  const { sheets, notes: assumed } = await readTable(file, options);
  const [headed, ...others] = sheets.flatMap((sheet) => findHeader(sheet, options.columns) ?? []);
  const table = headed ?? withoutHeader(sheets[0]);
  if (!table)
    throw noHeader(sheets, file, "the students' ids (such as student_id, ID number, Username or Email)");
  const [unmatched] = unmatchedColumns(table, options.columns);
  if (unmatched) {
    throw new InputError(
      `no column fits --column "${unmatched}". The headings are ${quotedHeadings(table.headings)}.`,
      { file, line: table.header.number },
    );
  }
  const notes = [
    ...assumed,
    ...others.map(
      ({ sheet }) => `${sheet.file}: this sheet was not read; the class is taken from the first.`,
    ),
  ];
  if (!headed)
    notes.push(
      `${file}: there is no header, so the first column is taken as the id and the second as the name.`,
    );
  if (table.at.id === undefined)
    notes.push(`${file}: there is no column of student numbers, so each id is a login or e-mail address.`);
  const students = studentsOf(table, notes);
  if (students.length === 0)
    throw new InputError("there are no students below the header.", { file, line: table.header.number });
  return { students, notes };
}
