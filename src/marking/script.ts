/** Marks a whole script, and holds the shapes that every output is made from. */
import type { DecimalMark } from "../quantity/read-digits.js";
import type { Tolerance } from "../quantity/tolerance.js";
import type { Credit } from "../questions/credit.js";
import type { Parameters } from "../questions/variant.js";
import type { PartScheme, Scheme } from "./format.js";
import { markQuestion, type PartMark, roundMark } from "./mark.js";

/** What marking needs of an issued paper. */
export interface Paper {
  readonly id: string;
  readonly name: string;
  readonly questions: readonly {
    /** Which of the exam's questions this is, where there was a choice. */
    readonly source: number;
    readonly parameters: Parameters;
    readonly scheme: Scheme;
  }[];
}

export interface Flag {
  readonly kind: "copied" | "duplicate" | "absent";
  readonly detail: string;
}

/** By label, such as "Q1.a". */
export type Marks = Readonly<Record<string, PartMark>>;

export interface MarkedStudent {
  readonly id: string;
  readonly name: string;
  readonly total: number;
  readonly outOf: number;
  /** The marks that still wait for a person, and are not in `total`. */
  readonly pending: number;
  readonly flags: readonly Flag[];
  readonly parts: Marks;
}

export interface Rules {
  readonly credit: Credit;
  /** A further tolerance that a part accepts, beside the one on the paper. */
  readonly wider?: (label: string, part: PartScheme) => Tolerance | undefined;
  /** These parts count for nothing, though later parts may still follow from them. */
  readonly dropped?: ReadonlySet<string>;
}

export interface Typed {
  /** By label. */
  readonly answers: Readonly<Record<string, string>>;
  readonly decimal?: DecimalMark | undefined;
  /** By label: the unit that a form asked for. */
  readonly units?: Readonly<Record<string, string>> | undefined;
}

export interface LabelledPart {
  readonly label: string;
  /** Counted from 0. */
  readonly question: number;
  readonly part: PartScheme;
}

export const labelOf = (question: number, partId: string): string => `Q${question + 1}.${partId}`;

export function partsOf(paper: Paper): LabelledPart[] {
  return paper.questions.flatMap(({ scheme }, question) =>
    scheme.parts.map((part) => ({ label: labelOf(question, part.id), question, part })),
  );
}

/** Every label on any paper, in the order of the exam. */
export function labelsOf(
  papers: readonly Paper[],
  wanted: (part: PartScheme) => boolean = () => true,
): string[] {
  const questions: Set<string>[] = [];
  for (const { label, question, part } of papers.flatMap(partsOf)) {
    questions[question] ??= new Set();
    if (wanted(part)) questions[question].add(label);
  }
  return questions.flatMap((labels) => [...labels]);
}

export function markScript(paper: Paper, { answers, decimal, units }: Typed, rules: Rules): Marks {
  const marks: Record<string, PartMark> = {};
  for (const [question, { scheme }] of paper.questions.entries()) {
    const byPart = <T>(find: (label: string, part: PartScheme) => T | undefined): Map<string, T> =>
      new Map(
        scheme.parts.flatMap((part) => {
          const found = find(labelOf(question, part.id), part);
          return found === undefined ? [] : [[part.id, found] as const];
        }),
      );
    const marked = markQuestion(scheme, Object.fromEntries(byPart((label) => answers[label])), {
      credit: rules.credit,
      decimal,
      implied: units && byPart((label) => units[label]),
      wider: rules.wider && byPart(rules.wider),
    });
    for (const { id } of scheme.parts) {
      const mark = marked[id];
      if (mark && !rules.dropped?.has(labelOf(question, id))) marks[labelOf(question, id)] = mark;
    }
  }
  return marks;
}

export function mapMarks(marks: Marks, change: (mark: PartMark, label: string) => PartMark): Marks {
  return Object.fromEntries(Object.entries(marks).map(([label, mark]) => [label, change(mark, label)]));
}

/** The only place where a student's marks are added up. */
export function totalled(
  { id, name }: Pick<Paper, "id" | "name">,
  parts: Marks,
  flags: readonly Flag[],
): MarkedStudent {
  const sum = (of: (part: PartMark) => number): number =>
    roundMark(Object.values(parts).reduce((total, part) => total + of(part), 0));
  return {
    id,
    name,
    total: sum((part) => part.mark),
    outOf: sum((part) => part.outOf),
    pending: sum((part) => (part.status === "pending" ? part.outOf : 0)),
    flags,
    parts,
  };
}

export function hasFlag(student: Pick<MarkedStudent, "flags">, kind: Flag["kind"]): boolean {
  return student.flags.some((flag) => flag.kind === kind);
}
