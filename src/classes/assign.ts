/**
 * Who gets which variant. A student's first draw depends only on the seed, their id and the question. Where
 * two draws clash, the student whose digest sorts first keeps theirs, so the list's order never matters.
 */
import { InputError, listed } from "../input/error.js";
import { type NumericScheme, numericParts } from "../marking/format.js";
import { acceptedRange, type Range } from "../quantity/tolerance.js";
import { type DrawSetting, draw, job as drawing, type Request, slotName } from "./drawing.js";
import type { IssuedExam } from "./issued.js";
import { digest, type IssuedPaper, type IssuedQuestion } from "./key.js";
import type { Run } from "./pool.js";

/** Draws made without looking at the others. After these, a student's draw steps round what is taken. */
const BLIND_ATTEMPTS = 3;
/** A draw is passed over, while there are attempts left, if an issued variant's answers earn this much of it. */
const TWIN_SHARE = 0.8;

/** What has been issued: each problem's identity, and the answers to each question. */
interface Ledger {
  readonly identities: Set<string>;
  readonly answers: Map<number, number[][]>;
}

function record({ identities, answers }: Ledger, { identity, source, scheme }: IssuedQuestion): void {
  identities.add(identity);
  const known = answers.get(source) ?? [];
  known.push(numericParts(scheme).map(({ value }) => value));
  answers.set(source, known);
}

function hasTwin({ answers }: Ledger, { source, scheme }: IssuedQuestion): boolean {
  const parts = numericParts(scheme).map(
    ({ value, tolerance, zeroAllowance, marks }): Range & Pick<NumericScheme, "marks"> => ({
      ...acceptedRange(value, tolerance, zeroAllowance),
      marks,
    }),
  );
  const spare = (1 - TWIN_SHARE) * parts.reduce((total, { marks }) => total + marks, 0);
  const earnsMost = (other: readonly number[]): boolean => {
    let lost = 0;
    return parts.every(({ low, high, marks }, k) => {
      const value = other[k] ?? Number.NaN;
      if (!(value >= low && value <= high)) lost += marks;
      return lost <= spare;
    });
  };
  return parts.length > 0 && (answers.get(source) ?? []).some(earnsMost);
}

function tooFew(exam: IssuedExam, ledger: Ledger, slot: number, students: number): InputError {
  const choices = exam.slots[slot] ?? [];
  const found = choices.reduce(
    (total, one) => total + (ledger.answers.get(exam.questions.indexOf(one))?.length ?? 0),
    0,
  );
  const names = listed(
    choices.map(({ id }) => id),
    "or",
  );
  return new InputError(
    `Q${slot + 1} (${names}) has too few variants: ${found} fair ${found === 1 ? "one" : "ones"} for ${students} ` +
      `students. Widen its parameters, or set "allowRepeats: true" in the exam.`,
  );
}

/** Gives each new student a variant of every question, unlike any other student's. */
export async function assign(
  exam: IssuedExam,
  setting: DrawSetting,
  ids: readonly string[],
  issued: readonly IssuedPaper[],
  run: Run,
): Promise<ReadonlyMap<string, readonly IssuedQuestion[]>> {
  const ledger: Ledger = { identities: new Set(), answers: new Map() };
  for (const question of issued.flatMap(({ questions }) => questions)) record(ledger, question);
  const papers = new Map(ids.map((id): [string, IssuedQuestion[]] => [id, []]));
  const give = ({ student, slot }: Request, question: IssuedQuestion): void => {
    record(ledger, question);
    const paper = papers.get(student) ?? [];
    paper[slot] = question;
  };

  const slots = exam.slots.map((_, slot) => slotName(exam, slot));
  let waiting = ids
    .flatMap((student) =>
      slots.map((name, slot) => ({ student, slot, rank: digest(setting.seed, name, student) })),
    )
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ student, slot }): Request => ({ student, slot, attempt: 0 }));
  for (let attempt = 1; attempt <= BLIND_ATTEMPTS; attempt++) {
    const drawn = await run(attempt === 1 ? "Drawing" : "Settling clashes", drawing, setting, waiting);
    waiting = waiting.flatMap((request, k) => {
      const question = drawn[k];
      const isFree = question !== undefined && !ledger.identities.has(question.identity);
      if (!isFree || (attempt < BLIND_ATTEMPTS && hasTwin(ledger, question)))
        return [{ ...request, attempt }];
      give(request, question);
      return [];
    });
  }

  const exhausted = new Set<number>();
  for (const request of waiting) {
    const isTaken = (identity: string): boolean => ledger.identities.has(identity);
    const fresh = exhausted.has(request.slot) ? undefined : draw(exam, setting.seed, request, isTaken);
    if (fresh === undefined) exhausted.add(request.slot);
    const question = fresh ?? (exam.allowRepeats ? draw(exam, setting.seed, request) : undefined);
    if (question === undefined) throw tooFew(exam, ledger, request.slot, ids.length + issued.length);
    give(request, question);
  }
  return papers;
}
