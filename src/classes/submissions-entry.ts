import type { Student } from "./student.js";
import type { Time } from "./submissions-time.js";
import type { Identity, Match } from "./tables/roster.js";

export interface Candidate extends Student {
  /** The code printed on the student's paper. */
  readonly code?: string;
}

/** A row or file that could not be used. */
export interface Problem {
  readonly file: string;
  /** 0 for a whole file. */
  readonly row: number;
  readonly message: string;
  /** The student whose work it seems to be. */
  readonly id?: string;
}

export interface Answer {
  readonly typed: string;
  /** A workbook held it as a number, so its point says nothing of the student's habits. */
  readonly isNumeric?: boolean;
  /** The unit that its column's heading or its row asked for. */
  readonly unit?: string | undefined;
}

/** One row or one PDF: a student's answers to some or all of the parts. */
export interface Entry {
  readonly id: string;
  readonly file: string;
  readonly row: number;
  readonly answers: ReadonlyMap<string, Answer>;
  readonly time?: Time | undefined;
}

/** What the readers of tables and PDFs know, and where they put what they find. */
export interface Intake {
  readonly students: readonly Candidate[];
  readonly match: (who: Identity) => Match<Candidate>;
  readonly labels: readonly string[];
  readonly entries: Entry[];
  readonly problems: Problem[];
  readonly notes: string[];
}

/** Says what is wrong if a paper code was given and is not the student's. */
export function codeFault(student: Candidate, code: string): string | undefined {
  const plain = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();
  if (code === "" || student.code === undefined || plain(code) === plain(student.code)) return undefined;
  return `Paper code ${code} is not that of the paper issued to ${student.id} (${student.code}), so the answers were not marked. It may be from another run.`;
}

/** The one student whose id is in a file's name or in its folder's, as learning systems name uploads. */
export function ownerByName(file: string, { match }: Intake): Candidate | undefined {
  const [name = "", folder = ""] = file
    .replace(/\.\w+$/, "")
    .split(/[\\/]/)
    .reverse();
  for (const text of [name, folder]) {
    // A short number in a name is as likely a page or a question as an id.
    const words = [text, ...text.split(/[^\p{L}\p{N}]+/u).filter((word) => word.length > 3)];
    const owners = new Set(
      words.map((id) => match({ id })).flatMap((found) => (found.kind === "found" ? [found.student] : [])),
    );
    if (owners.size === 1) return [...owners][0];
  }
  return undefined;
}
