/** Marks one question: the true key first, then follow-through, then slips. */
import { listed } from "../input/error.js";
import { type Reading, readAnswer } from "../quantity/read.js";
import type { DecimalMark } from "../quantity/read-digits.js";
import { acceptedRange, isInside, type Range, type Tolerance } from "../quantity/tolerance.js";
import { parseUnit, type Unit } from "../quantity/units.js";
import type { Credit, SlipKind } from "../questions/credit.js";
import { type Entry, roundingOf } from "./entry.js";
import { type Attempt, followStrictly, followThrough } from "./follow-through.js";
import type { NumericScheme, PartScheme, Scheme, SlipScheme } from "./format.js";
import { upstream } from "./graph.js";
import { diagnose, powerSlip, type Slip, signSlip, slipsGiving } from "./slips.js";
import { isAbsurd, isFiller } from "./stock.js";

export const STATUSES = [
  "correct",
  "follow-through",
  "slip",
  "wrong",
  "blank",
  "unreadable",
  "manual",
  "pending",
] as const;
export type Status = (typeof STATUSES)[number];

export interface PartMark {
  readonly typed: string;
  /** How the entry was read, with its unit. */
  readonly read?: string;
  /** The same as a number, in the part's unit and sense. */
  readonly value?: number;
  readonly status: Status;
  readonly mark: number;
  readonly outOf: number;
  /** For the student. It never gives the right answer away. */
  readonly reason: string;
  readonly slips?: readonly SlipKind[];
  /** The earlier parts on which the mark rests. */
  readonly follows?: readonly string[];
  /** The mark that the part would have, were it not held for review. */
  readonly held?: number;
}

export interface Policy {
  readonly credit: Credit;
  /** How the student's file writes decimals, where that is evident. */
  readonly decimal?: DecimalMark | undefined;
  /** By part id: the unit that a form asked for, if it was not the paper's. */
  readonly implied?: ReadonlyMap<string, string> | undefined;
  /** By part id. An answer is right if it is inside this tolerance or the one on the paper. */
  readonly wider?: ReadonlyMap<string, Tolerance> | undefined;
}

interface Verdict extends Pick<PartMark, "status" | "reason" | "slips" | "follows"> {
  readonly credit: number;
  /** The slips that this part is charged for. */
  readonly charged?: readonly Slip[];
  readonly trivial?: boolean;
}

/** What the parts so far have shown. */
interface History {
  readonly entries: Entry[];
  /** The part in which each changed analysis first cost marks. */
  readonly charged: Map<SlipScheme, string>;
  /** Answers from which nothing is followed: absurd ones, and those that come of stock values. */
  readonly barred: Set<Entry>;
}

const AGREEING = 0.01;

const WRONG: Verdict = { status: "wrong", credit: 0, reason: "Outside the tolerance of the right answer." };

const units = new Map<string, Unit>();

export function unitOf(part: NumericScheme): Unit {
  const unit = units.get(part.unit) ?? parseUnit(part.unit);
  if (!unit) throw new Error(`The unit "${part.unit}" of part (${part.id}) cannot be read.`);
  units.set(part.unit, unit);
  return unit;
}

/** Marks are kept to four places, so that every total is the exact sum of what is shown. */
export function roundMark(mark: number): number {
  return Math.round(mark * 1e4) / 1e4;
}

function rangesFor(part: NumericScheme, policy: Policy): (value: number) => Range {
  const wider = policy.wider?.get(part.id);
  const about = (value: number): Range => {
    const own = acceptedRange(value, part.tolerance, part.zeroAllowance);
    const other = wider ? acceptedRange(value, wider, part.zeroAllowance) : own;
    return { low: Math.min(own.low, other.low), high: Math.max(own.high, other.high) };
  };
  const accepted = about(part.value);
  return (value) => (value === part.value ? accepted : about(value));
}

const idsOf = (sources: readonly Entry[]): string[] => sources.map((source) => source.part.id);

function yourAnswers(sources: readonly Entry[]): string {
  return `your answer${sources.length > 1 ? "s" : ""} to ${listed(idsOf(sources).map((id) => `(${id})`))}`;
}

function followed(sources: readonly Entry[], credit: Credit): Verdict {
  const rounded = sources.every((source) => source.correct) ? ", as rounded" : "";
  return {
    status: "follow-through",
    credit: credit.followThrough,
    reason: `Follows correctly from ${yourAnswers(sources)}${rounded}.`,
    follows: idsOf(sources),
  };
}

/** A changed analysis costs marks in the first part that shows it, and is followed after that. */
function carried(matches: readonly Slip[], history: History, credit: Credit): Verdict | undefined {
  for (const { analysis, cause } of matches) {
    const first = analysis && history.charged.get(analysis);
    // Without its redundant the problem is an easier one, so there is nothing to follow.
    if (first === undefined || analysis?.kind === "redundantIgnored") continue;
    const reason = `Correct apart from the slip already counted in (${first}): ${cause}.`;
    return { status: "follow-through", credit: credit.followThrough, reason, follows: [first] };
  }
  return undefined;
}

function slipped(matches: readonly Slip[], credit: Credit): Verdict | undefined {
  const diagnosis = diagnose(matches, credit);
  if (!diagnosis) return undefined;
  const slips = [...new Set(diagnosis.slips.map(({ kind }) => kind))];
  return {
    status: "slip",
    credit: diagnosis.credit,
    reason: diagnosis.message,
    slips,
    charged: diagnosis.slips,
  };
}

/** A wrong sign or prefix on a value that otherwise follows. */
function slippedAfterFollowing(attempt: Attempt, history: History, credit: Credit): Verdict | undefined {
  const { answer } = attempt;
  for (const slip of [signSlip(1), powerSlip(1, 3), powerSlip(1, -3)]) {
    const meant = {
      ...answer,
      value: answer.value / slip.value,
      rounding: Math.abs(answer.rounding / slip.value),
    };
    const found = followStrictly({ ...attempt, answer: meant });
    if (!found || found.trivial || found.sources.some((source) => history.barred.has(source))) continue;
    const verdict = slipped([slip], credit) ?? WRONG;
    return {
      ...verdict,
      credit: verdict.credit * credit.followThrough,
      reason: `${verdict.reason} Otherwise it follows from ${yourAnswers(found.sources)}.`,
      follows: idsOf(found.sources),
    };
  }
  return undefined;
}

/**
 * Wrong integrals are many, and one of them would match many a wrong answer by chance. So one is named only
 * if it also accounts for the earlier answers that it would change, and for those that this part rests on.
 */
function isRuledOut({ analysis }: Slip, { scheme, earlier, answer }: Attempt): boolean {
  if (analysis?.kind !== "coefficient") return false;
  const sources = upstream(scheme.graph, [answer.part.node]);
  return earlier.some(({ part, value, rounding, correct }) => {
    const slipped = analysis.values[scheme.parts.indexOf(part)];
    if (!slipped) return !correct && sources.has(part.node);
    return correct || Math.abs(value - slipped) > rounding + AGREEING * Math.abs(slipped);
  });
}

function judge(attempt: Attempt, entries: readonly Entry[], history: History, credit: Credit): Verdict {
  const { scheme, answer, rangeAbout } = attempt;
  if (answer.correct) return { status: "correct", credit: 1, reason: "Correct." };
  if (isFiller(answer, entries)) return WRONG;
  const found = followThrough(attempt);
  const earned = found && !found.trivial && !found.sources.some((source) => history.barred.has(source));
  if (earned) return followed(found.sources, credit);
  const matches = slipsGiving(answer.value, scheme, answer.part, rangeAbout(answer.part.value)).filter(
    (slip) => !isRuledOut(slip, attempt),
  );
  const named = carried(matches, history, credit) ?? slipped(matches, credit);
  if (named) return named;
  if (!found) return slippedAfterFollowing(attempt, history, credit) ?? WRONG;
  const reason = `Not right. It agrees with ${yourAnswers(found.sources)}, but stock or extreme values make this part trivial and earn no follow-through.`;
  return { ...WRONG, reason, trivial: true };
}

function unjudged(part: PartScheme, typed: string, reading?: Exclude<Reading, { kind: "number" }>): PartMark {
  const nothing = (status: Status, reason: string): PartMark => ({
    typed,
    status,
    mark: 0,
    outOf: part.marks,
    reason,
  });
  if (!reading) return { ...nothing("pending", "A sketch is marked by a person."), typed: "" };
  if (reading.kind === "blank") return nothing("blank", "No answer was given.");
  const lead = reading.kind === "ambiguous" ? "Ambiguous" : "Could not be read";
  return nothing("unreadable", `${lead}: ${reading.reason.replace(/\.$/, "")}.`);
}

interface Box {
  readonly part: PartScheme;
  readonly typed: string;
  readonly reading?: Reading;
  readonly attempt?: Pick<Attempt, "answer" | "rangeAbout">;
}

function readBox(part: PartScheme, typed: string, policy: Policy): Box {
  if (part.kind === "sketch") return { part, typed };
  const reading = readAnswer(typed, {
    unit: unitOf(part),
    positive: part.sense,
    decimal: policy.decimal,
    implied: policy.implied?.get(part.id),
  });
  if (reading.kind !== "number") return { part, typed, reading };
  const { value } = reading;
  const rangeAbout = rangesFor(part, policy);
  const correct = isInside(rangeAbout(part.value), value);
  return {
    part,
    typed,
    reading,
    attempt: { answer: { part, value, rounding: roundingOf(value, typed), correct }, rangeAbout },
  };
}

/** Takes what was typed by part id, and gives a mark for every part of the scheme, in its order. */
export function markQuestion(
  scheme: Scheme,
  typed: Readonly<Record<string, string>>,
  policy: Policy,
): Record<string, PartMark> {
  const boxes = scheme.parts.map((part) =>
    readBox(part, (Object.hasOwn(typed, part.id) ? typed[part.id] : undefined) ?? "", policy),
  );
  const entries = boxes.flatMap((box) => box.attempt?.answer ?? []);
  const history: History = { entries: [], charged: new Map(), barred: new Set() };
  const markBox = ({ part, typed, reading, attempt }: Box): PartMark => {
    if (reading?.kind !== "number") return unjudged(part, typed, reading);
    if (!attempt) throw new Error("A number was read but not entered.");
    const { answer } = attempt;
    const earlier = [...history.entries];
    const {
      credit,
      charged = [],
      trivial,
      status,
      ...why
    } = judge({ scheme, earlier, ...attempt }, entries, history, policy.credit);
    history.entries.push(answer);
    if (trivial || (status === "wrong" && isAbsurd(answer))) history.barred.add(answer);
    for (const { analysis } of charged) {
      if (analysis && !history.charged.has(analysis)) history.charged.set(analysis, part.id);
    }
    const mark = roundMark(credit * part.marks);
    return { typed, read: reading.shown, value: answer.value, status, mark, outOf: part.marks, ...why };
  };
  return Object.fromEntries(boxes.map((box) => [box.part.id, markBox(box)]));
}
