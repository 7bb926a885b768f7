/** The marks as rows, for marks.csv, marks.xlsx and changes.csv. */
import type { Change } from "../marking/changes.js";
import type { PartMark } from "../marking/mark.js";
import { hasFlag, type MarkedStudent } from "../marking/script.js";
import type { Cell } from "./tables/write.js";

type Row = Cell[];

const markCell = (part: PartMark | undefined): Cell => (part?.status === "pending" ? "pending" : part?.mark);

/** One row for each student. An absent student has no marks, rather than marks of zero. */
export function markRows(students: readonly MarkedStudent[], labels: readonly string[]): Row[] {
  const rows = students.map((student): Row => {
    const present = !hasFlag(student, "absent");
    return [
      student.id,
      student.name,
      ...labels.map((label) => (present ? markCell(student.parts[label]) : undefined)),
      present ? student.total : undefined,
      student.outOf,
      present ? student.pending : undefined,
      student.flags.map(({ kind }) => kind).join(" "),
    ];
  });
  return [["student_id", "name", ...labels, "total", "out_of", "pending", "flags"], ...rows];
}

/** One row for each answer that was not simply right, with what was typed beside how it was read. */
export function reasonRows(students: readonly MarkedStudent[]): Row[] {
  const rows = students
    .filter((student) => !hasFlag(student, "absent"))
    .flatMap(({ id, parts }) =>
      Object.entries(parts)
        .filter(([, { status }]) => status !== "correct")
        .map(
          ([label, part]): Row => [
            id,
            label,
            typedCell(part),
            part.read,
            part.status,
            markCell(part),
            part.outOf,
            part.reason,
          ],
        ),
    );
  return [["student_id", "part", "typed", "read_as", "status", "mark", "out_of", "reason"], ...rows];
}

/** A plain number stays a number, so that a spreadsheet does not guard its minus sign. */
export function typedCell({ typed }: PartMark): Cell {
  return Number.isFinite(Number(typed)) && String(Number(typed)) === typed ? Number(typed) : typed;
}

export function changeRows(changes: readonly Change[]): Row[] {
  return [
    ["student_id", "name", "total_before", "out_of_before", "total", "out_of", "parts"],
    ...changes.map(
      ({ id, name, before, after, parts }): Row => [
        id,
        name,
        before.total,
        before.outOf,
        after.total,
        after.outOf,
        parts.join("; "),
      ],
    ),
  ];
}
