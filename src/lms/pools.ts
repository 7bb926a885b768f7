/** The variants from which an LMS picks one for each student. */
import { slotName } from "../classes/drawing.js";
import { digest } from "../classes/key.js";
import { candidates } from "../questions/draw.js";
import type { Exam } from "../questions/exam.js";
import type { Question } from "../questions/question.js";
import type { NumericPart, Variant } from "../questions/variant.js";

export interface Drawn {
  /** Such as "Q1-007". */
  readonly name: string;
  readonly question: Question;
  readonly variant: Variant;
}

export interface Pool {
  /** Such as "Q1". */
  readonly label: string;
  readonly drawn: readonly Drawn[];
}

/** What an export gives: the file, and what the lecturer should be told about it. */
export interface Exported {
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
}

export const numericOf = ({ parts }: Variant): readonly NumericPart[] =>
  parts.filter((part) => part.kind === "numeric");

/** Up to `count` distinct variants of each question. The alternatives of a `oneOf` take turns. */
export function poolsOf(exam: Exam, seed: string, count: number): readonly Pool[] {
  const taken = new Set<string>();
  const options = {
    tolerance: exam.tolerance,
    skip: (identity: string): boolean => !exam.allowRepeats && taken.has(identity),
  };
  return exam.slots.map((choices, slot) => {
    const label = `Q${slot + 1}`;
    const stream = digest(seed, "export", slotName(exam, slot));
    const turns = choices.map((question) => ({ question, variants: candidates(question, stream, options) }));
    const drawn: Drawn[] = [];
    for (let turn = turns.shift(); turn && drawn.length < count; turn = turns.shift()) {
      const next = turn.variants.next();
      if (next.done) continue;
      taken.add(next.value.identity);
      const name = `${label}-${String(drawn.length + 1).padStart(Math.max(3, String(count).length), "0")}`;
      drawn.push({ name, question: turn.question, variant: next.value });
      turns.push(turn);
    }
    return { label, drawn };
  });
}
