import { listed } from "../input/error.js";
import { type Answer, codeFault, type Intake } from "./submissions-entry.js";
import { readTimes, type Time } from "./submissions-time.js";
import { type Columns, looksLikePart, partNamed } from "./tables/columns.js";
import {
  columnHeaded,
  findHeader,
  type Headed,
  hasIdentity,
  isOverfull,
  noHeader,
  quotedHeadings,
  unmatchedColumns,
} from "./tables/header.js";
import { identityIn } from "./tables/roster.js";
import { cellAt, hasText, type Row, type Table } from "./tables/table.js";

interface PartColumn {
  readonly label: string;
  readonly column: number;
  readonly unit: string | undefined;
}

/** The answers in a row, or why it has none that can be used. */
type RowReader = (row: Row) => Map<string, Answer> | string;

const ABSENT = /^(?:abs(?:ent)?|dna|did not (?:attend|sit))\.?$/i;

/** The user's choice comes first, then a bare label, and only then a label with wording after it. */
function partColumns(headings: readonly string[], labels: readonly string[], columns: Columns): PartColumn[] {
  const chosen = Object.entries(columns).map(([field, heading]) => ({
    label: partNamed(field, labels)?.label,
    column: columnHeaded(headings, heading),
  }));
  const found = headings.flatMap((heading, column) => {
    const own = chosen.find((choice) => choice.column === column);
    const part = own ? own.label && { label: own.label, wording: heading } : partNamed(heading, labels);
    if (!part) return [];
    const [bracket = "", unit] = /[([](?:in )?([^()[\]]+)[)\]][ :*?.]*$/.exec(part.wording) ?? [];
    return [{ label: part.label, column, unit, rank: own ? 0 : part.wording === bracket ? 1 : 2 }];
  });
  return found.filter(
    ({ label, rank }) => !found.some((other) => other.label === label && other.rank < rank),
  );
}

function answerAt(row: Row, column: number, unit: string | undefined): Answer {
  return { typed: row.cells[column]?.trim() ?? "", isNumeric: row.numeric?.has(column) ?? false, unit };
}

function wideReader(parts: readonly PartColumn[]): RowReader {
  return (row) => {
    const answers = new Map<string, Answer>();
    for (const { label, column, unit } of parts) {
      const [earlier, answer] = [answers.get(label), answerAt(row, column, unit)];
      // Two columns that disagree about one part make an answer that a person must read.
      if (!earlier?.typed) answers.set(label, answer);
      else if (answer.typed && answer.typed !== earlier.typed)
        answers.set(label, { typed: `${earlier.typed} | ${answer.typed}` });
    }
    return answers;
  };
}

function longReader({ at }: Headed, labels: readonly string[], answer: number): RowReader {
  return (row) => {
    const [question, part] = [cellAt(row, at.question), cellAt(row, at.part)];
    const named = partNamed(`${question}.${part}`, labels) ?? partNamed(part, labels);
    if (!named)
      return `The exam has no part "${`${question} ${part}`.trim()}" to take the answer "${cellAt(row, answer)}".`;
    const given = answerAt(row, answer, undefined);
    const unit = cellAt(row, at.unit);
    return new Map([
      [named.label, given.typed && unit ? { ...given, typed: `${given.typed} ${unit}` } : given],
    ]);
  };
}

function isLong({ at }: Pick<Headed, "at">): boolean {
  return at.answer !== undefined && (at.part !== undefined || at.question !== undefined);
}

function readRow(table: Headed, row: Row, time: Time | undefined, reader: RowReader, intake: Intake): void {
  const { file } = table.sheet;
  const match = intake.match(identityIn(table, row));
  const id = (match.kind === "found" ? match.student : match.likely)?.id;
  const problem = (message: string): void =>
    void intake.problems.push({ file, row: row.number, message, ...(id === undefined ? {} : { id }) });
  const note = (text: string): void => void intake.notes.push(`${file}:${row.number}: ${text}.`);
  const counts = `${row.cells.length} cells and the header has ${table.header.cells.length}`;
  if (isOverfull(table, row)) {
    problem(
      `The row has ${counts}, so its answers may be in the wrong columns. Put quotes round any cell that holds the separator, such as "8,75".`,
    );
    return;
  }
  if (match.kind === "unknown") {
    problem(
      `Not marked: ${match.reason}. The row begins ${quotedHeadings(row.cells.filter(hasText).slice(0, 3))}.`,
    );
    return;
  }
  const answers = codeFault(match.student, cellAt(row, table.at.code)) ?? reader(row);
  if (typeof answers === "string") {
    problem(answers);
    return;
  }
  const given = [...answers.values()].filter(({ typed }) => hasText(typed));
  if (!isLong(table) && given.length > 0 && given.every(({ typed }) => ABSENT.test(typed))) {
    note(`${match.student.id} is recorded as absent`);
    return;
  }
  // The blank answer sheet has a row for everyone, whether or not they sat the paper.
  if (
    given.length === 0 &&
    !isLong(table) &&
    table.sheet.separator === undefined &&
    table.at.time === undefined
  )
    return;
  if (match.note) note(match.note);
  if (given.length === 0 && !isLong(table))
    note(`${match.student.id} gave no answers and scores 0; if they were absent, delete the row`);
  if (table.headings.slice(row.cells.length).some(hasText))
    note(`the row has only ${counts}; the last were taken as blank`);
  intake.entries.push({ id: match.student.id, file, row: row.number, answers, time });
}

function reportUnusedColumns(table: Headed, parts: readonly PartColumn[], intake: Intake): void {
  const used = new Set([...parts.map(({ column }) => column), ...Object.values(table.at)]);
  const unused = table.headings.filter(
    (heading, column) =>
      !used.has(column) && looksLikePart(heading) && table.body.some((row) => cellAt(row, column) !== ""),
  );
  if (unused.length === 0) return;
  const message = `Not marked: what stands under ${quotedHeadings(unused)}. Each numeric part of the exam takes one column.`;
  intake.problems.push({ file: table.sheet.file, row: table.header.number, message });
}

/** Reads every sheet that has answers, whether a row holds a student's script or one answer. */
export function readAnswerTable(
  { sheets, notes }: Table,
  file: string,
  columns: Columns,
  intake: Intake,
): void {
  const { labels } = intake;
  const found = sheets.map((sheet) => ({
    sheet,
    table: findHeader(
      sheet,
      columns,
      (one) => hasIdentity(one) && (isLong(one) || partColumns(one.headings, labels, columns).length > 0),
    ),
  }));
  if (!found.some(({ table }) => table)) {
    throw noHeader(
      sheets,
      file,
      `both the students (such as student_id) and their answers (such as ${labels[0] ?? "Q1.a"}, or part and answer)`,
    );
  }
  intake.notes.push(...notes);
  for (const { sheet, table } of found) {
    if (!table) {
      intake.notes.push(
        `${sheet.file}: this sheet has no header with students and answers, and was not read.`,
      );
      continue;
    }
    const unmatched = unmatchedColumns(table, columns);
    if (unmatched.length > 0)
      intake.notes.push(`${sheet.file}: no column fits --column ${listed(unmatched, "or")}.`);
    const parts = isLong(table) ? [] : partColumns(table.headings, labels, columns);
    const reader =
      table.at.answer !== undefined && isLong(table)
        ? longReader(table, labels, table.at.answer)
        : wideReader(parts);
    const times = readTimes(table.body.map((row) => cellAt(row, table.at.time)));
    reportUnusedColumns(table, parts, intake);
    for (const row of sheet.rows.filter(({ number }) => number < table.header.number)) {
      if (intake.match(identityIn(table, row)).kind === "found")
        readRow(table, row, undefined, reader, intake);
    }
    for (const [index, row] of table.body.entries()) readRow(table, row, times[index], reader, intake);
  }
}
