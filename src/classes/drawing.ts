/** Drawing one student's question, as the key stores it. */
import seedrandom from "seedrandom";
import { schemeOf } from "../marking/scheme.js";
import { candidates } from "../questions/draw.js";
import type { Question } from "../questions/question.js";
import { examOf, type IssuedExam } from "./issued.js";
import { digest, type Issue, type IssuedQuestion } from "./key.js";
import type { Job } from "./pool.js";

/** One question of one student's paper. Each attempt has a stream of its own. */
export interface Request {
  readonly student: string;
  readonly slot: number;
  readonly attempt: number;
}

export interface DrawSetting {
  readonly issue: Issue;
  readonly dir: string;
  readonly seed: string;
}

const shortened = (identity: string): string => digest(identity).slice(0, 16);

/** Names a slot by what it holds and not by where it stands, so that reordering the exam changes no variant. */
export function slotName(exam: Pick<IssuedExam, "slots">, slot: number): string {
  const names = exam.slots.map((choices) =>
    choices
      .map(({ id }) => id)
      .toSorted()
      .join(" "),
  );
  return `${names[slot]} ${names.slice(0, slot).filter((name) => name === names[slot]).length}`;
}

/** The slot's alternatives, in this student's own order. */
function alternatives(exam: IssuedExam, stream: string, slot: number): readonly Question[] {
  const choices = exam.slots[slot] ?? [];
  if (choices.length === 1) return choices;
  const luck = ({ id }: Question): number => seedrandom(digest(stream, id))();
  return choices.toSorted((a, b) => luck(a) - luck(b));
}

/** The first fair variant of a request's stream that is not taken, if there is one. */
export function draw(
  exam: IssuedExam,
  seed: string,
  { student, slot, attempt }: Request,
  isTaken?: (identity: string) => boolean,
): IssuedQuestion | undefined {
  // Hashing means that no paper, or set of papers, leads back to the seed.
  const stream = digest(seed, student, slotName(exam, slot));
  const options = {
    tolerance: exam.tolerance,
    ...(isTaken && { skip: (full: string) => isTaken(shortened(full)) }),
  };
  for (const question of alternatives(exam, stream, slot)) {
    for (const variant of candidates(question, digest(stream, attempt), options)) {
      const { identity, parameters } = variant;
      return {
        source: exam.questions.indexOf(question),
        identity: shortened(identity),
        parameters,
        scheme: schemeOf(variant),
      };
    }
  }
  return undefined;
}

export const job: Job<DrawSetting, Request, IssuedQuestion | undefined> = {
  module: import.meta.url,
  start: ({ issue, dir, seed }) => {
    const exam = examOf(issue, dir);
    return (request) => draw(exam, seed, request);
  },
};
