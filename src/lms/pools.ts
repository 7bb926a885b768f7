/** The variants from which an LMS picks one for each student. */
import { slotName } from "../classes/drawing.js";
import { digest } from "../classes/key.js";
import { candidates, inTurn } from "../questions/draw.js";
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
    function* variantsOf(question: Question): Generator<Omit<Drawn, "name">> {
      for (const variant of candidates(question, stream, options)) {
        taken.add(variant.identity);
        yield { question, variant };
      }
    }
    const drawn = [...inTurn(choices.map(variantsOf), count)].map((each, k) => ({
      ...each,
      name: `${label}-${String(k + 1).padStart(3, "0")}`,
    }));
    return { label, drawn };
  });
}
