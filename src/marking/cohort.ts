/** Marks a class: each script, then the copying check, then the marks that a person gave. */
import { listed } from "../input/error.js";
import { findCopying, type Resemblance } from "./copying.js";
import type { PartMark } from "./mark.js";
import {
  type Flag,
  type MarkedStudent,
  type Marks,
  mapMarks,
  markScript,
  type Paper,
  type Rules,
  type Typed,
  totalled,
} from "./script.js";

export type Submission =
  | (Typed & {
      readonly kind: "script" /** Says which of several counts. */;
      readonly duplicate?: string | undefined;
    })
  /** Something was handed in, such as a scan, that only a person can read. */
  | { readonly kind: "unusable" };

export interface ManualMark {
  readonly mark: number;
  readonly comment: string;
}

export interface Cohort {
  readonly papers: readonly Paper[];
  /** By student id. A student with none is absent. */
  readonly submissions: ReadonlyMap<string, Submission>;
  /** By student id, then label. */
  readonly manual?: ReadonlyMap<string, ReadonlyMap<string, ManualMark>>;
}

export interface MarkedCohort {
  readonly students: readonly MarkedStudent[];
  readonly resemblances: readonly Resemblance[];
}

function firstMarks(paper: Paper, submission: Submission | undefined, rules: Rules): Marks {
  if (submission?.kind === "script") return markScript(paper, submission, rules);
  const outcome: Pick<PartMark, "status" | "reason"> = submission
    ? { status: "pending", reason: "The script could not be read, and waits for a person." }
    : { status: "blank", reason: "No script was received." };
  return mapMarks(markScript(paper, { answers: {} }, rules), (mark) => ({ ...mark, ...outcome }));
}

function held(mark: PartMark): PartMark {
  if (!mark.follows || mark.mark === 0) return mark;
  const reason = `Held for a person to review. ${mark.reason}`;
  return { ...mark, status: "pending", mark: 0, held: mark.mark, reason };
}

function overridden(mark: PartMark, manual: ManualMark | undefined): PartMark {
  if (!manual) return mark;
  const { slips, follows, held, ...rest } = mark;
  return { ...rest, status: "manual", mark: manual.mark, reason: manual.comment || "Marked by a person." };
}

function describeResemblance({ other, agreements, notRight, evidence }: Resemblance): string {
  const agreeing = (source: string, what: string): string[] => {
    const labels = agreements.filter((agreement) => agreement.with === source).map(({ label }) => label);
    return labels.length === 0 ? [] : [`${labels.length} with ${what} (${listed(labels)})`];
  };
  const found = [
    ...agreeing("key", `the right answers to the paper of ${other}`),
    ...agreeing("script", `wrong answers given by ${other}`),
  ];
  return (
    `Of ${notRight} answers that are not right for this paper, ${agreements.length} agree with another student's: ` +
    `${listed(found)}. The odds against chance are about 10^${Math.floor(evidence)} to 1 for this pair. ` +
    "Swapped papers or a mistyped id would look the same. Follow-through is held for review."
  );
}

export function markCohort({ papers, submissions, manual }: Cohort, rules: Rules): MarkedCohort {
  const sittings = papers.map((paper) => ({
    paper,
    marks: firstMarks(paper, submissions.get(paper.id), rules),
  }));
  const resemblances = findCopying(sittings);
  const resembles = new Map(resemblances.map((found) => [found.id, found]));
  const students = sittings.map(({ paper, marks }) => {
    const [submission, resemblance, byHand] = [
      submissions.get(paper.id),
      resembles.get(paper.id),
      manual?.get(paper.id),
    ];
    const duplicate = submission?.kind === "script" ? submission.duplicate : undefined;
    // A script that a person marked from paper is not an absence.
    const absent = !submission && ![...(byHand?.values() ?? [])].some(({ mark }) => mark > 0);
    const flags: Flag[] = [];
    if (absent) flags.push({ kind: "absent", detail: "No script was found for this student." });
    if (duplicate) flags.push({ kind: "duplicate", detail: duplicate });
    if (resemblance) flags.push({ kind: "copied", detail: describeResemblance(resemblance) });
    const parts = mapMarks(marks, (mark, label) =>
      overridden(resemblance ? held(mark) : mark, byHand?.get(label)),
    );
    return totalled(paper, parts, flags);
  });
  return { students, resemblances };
}
