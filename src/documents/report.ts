/** The marker's report: one page of HTML that opens on what needs a person. */
import Handlebars from "handlebars";
import type { Comparison } from "../marking/changes.js";
import type { MarkedCohort } from "../marking/cohort.js";
import { hasFlag, type MarkedStudent, type Paper } from "../marking/script.js";
import { presentIn } from "../marking/statistics.js";
import { showNumber } from "../quantity/show.js";
import { statisticsView } from "./report-statistics.js";

export interface RowProblem {
  readonly file: string;
  readonly row: number;
  readonly message: string;
}

export interface ReportInput extends MarkedCohort {
  readonly title: string;
  readonly papers: readonly Paper[];
  readonly problems: readonly RowProblem[];
  /** What was assumed in reading the files, and any rule that differs from the paper's. */
  readonly notes: readonly string[];
  readonly comparison: Comparison | undefined;
  /** The files in which a person enters marks. */
  readonly markersFiles: readonly string[];
}

function entriesWith(
  students: readonly MarkedStudent[],
  status: string,
): { id: string; name: string; label: string; typed: string; reason: string; outOf: number }[] {
  return students.flatMap(({ id, name, parts }) =>
    Object.entries(parts)
      .filter(([, mark]) => mark.status === status)
      .map(([label, { typed, reason, outOf }]) => ({ id, name, label, typed, reason, outOf })),
  );
}

function flagged(students: readonly MarkedStudent[], kind: "duplicate" | "absent"): object[] {
  return students.flatMap(({ id, name, flags }) =>
    flags.filter((flag) => flag.kind === kind).map(({ detail }) => ({ id, name, detail })),
  );
}

function pendingView(students: readonly MarkedStudent[]): { label: string; count: number; marks: number }[] {
  const byLabel = new Map<string, { label: string; count: number; marks: number }>();
  for (const { label, outOf } of entriesWith(students, "pending")) {
    byLabel.set(label, { label, count: (byLabel.get(label)?.count ?? 0) + 1, marks: outOf });
  }
  return [...byLabel.values()].sort((a, b) => b.count - a.count);
}

function resemblanceView({ students, resemblances }: MarkedCohort): object[] {
  const byId = new Map(students.map((student) => [student.id, student]));
  return resemblances.map(({ id, other, agreements, notRight, evidence }) => ({
    id,
    name: byId.get(id)?.name,
    other,
    otherName: byId.get(other)?.name,
    notRight,
    evidence: Math.floor(evidence),
    agreements: agreements.map(({ label, value, theirs, with: source }) => ({
      label,
      value: showNumber(value, 5),
      theirs: showNumber(theirs, 5),
      source: source === "key" ? "the right answer to their paper" : "a wrong answer that they gave",
    })),
  }));
}

function attentionView(input: ReportInput): object {
  const { students, problems } = input;
  const lists = {
    resemblances: resemblanceView(input),
    unreadable: entriesWith(students, "unreadable"),
    problems,
    pending: pendingView(students),
    duplicates: flagged(students, "duplicate"),
    absent: flagged(students, "absent"),
  };
  return {
    ...lists,
    pendingCount: lists.pending.reduce((sum, { count }) => sum + count, 0),
    any: Object.values(lists).some((list) => list.length > 0),
  };
}

/** `template` is the text of templates/report.hbs, which escapes everything that it is given. */
export function reportHtml(input: ReportInput, template: string): string {
  const { title, notes, comparison, markersFiles, papers, students } = input;
  const results = presentIn(papers, students);
  return Handlebars.compile(template, { knownHelpersOnly: true })({
    title,
    notes,
    markersFiles,
    compared: comparison?.since,
    changes: comparison?.changes.map((change) => ({ ...change, parts: change.parts.join("; ") })),
    enrolled: students.length,
    sat: results.length,
    provisional: students.some(({ pending }) => pending > 0),
    attention: attentionView(input),
    ...statisticsView(results),
    students: students.map((student) => ({
      ...student,
      absent: hasFlag(student, "absent"),
      flags: student.flags
        .map(({ kind }) => (kind === "copied" ? "resembles another script" : kind))
        .join(", "),
    })),
  });
}
