/** marks.json: written by one marking, and read by the next to see what has changed. */
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Tally } from "../marking/changes.js";
import type { MarkedStudent } from "../marking/script.js";
import type { IssuedPaper } from "./key.js";
import type { Problem } from "./submissions.js";

export interface Recorded extends Tally {
  /** The paper's code, by which a marking of some other run is known. */
  readonly code: string;
  /** The name of the student's files, without folder or ending. */
  readonly file: string;
}

export function recordText(
  students: readonly MarkedStudent[],
  papers: readonly IssuedPaper[],
  problems: readonly Problem[],
): string {
  const recorded = students.map(({ id, name, ...marks }, index) => ({
    id,
    name,
    code: papers[index]?.code,
    file: papers[index]?.file,
    ...marks,
  }));
  return `${JSON.stringify({ students: recorded, problems }, undefined, 1)}\n`;
}

function isRecorded(student: Partial<Recorded> | null): student is Recorded {
  return (
    typeof student?.id === "string" &&
    typeof student.code === "string" &&
    typeof student.file === "string" &&
    student.file === basename(student.file) &&
    typeof student.total === "number" &&
    student.parts instanceof Object &&
    Object.values(student.parts).every((part) => typeof part?.mark === "number")
  );
}

/** The students of an earlier marking. A file that is missing or damaged has none. */
export function readRecord(file: string): Recorded[] {
  if (!existsSync(file)) return [];
  try {
    const { students } = JSON.parse(readFileSync(file, "utf8"));
    return Array.isArray(students) ? students.filter(isRecorded) : [];
  } catch {
    return [];
  }
}
