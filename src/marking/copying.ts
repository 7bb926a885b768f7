/**
 * Finds scripts whose wrong answers agree with another student's key or script far beyond chance.
 *
 * The evidence is a likelihood ratio, copying against chance, kept as a power of ten. A ratio reaches T by
 * chance less than once in T times, so the threshold grows with the number of pairs in the class.
 */
import { figuresOf, roundingOf, sameSize } from "./entry.js";
import { type Marks, type Paper, partsOf } from "./script.js";

/** Two answers are near within the usual tolerance, and alike within their rounding or this closer share. */
const NEAR = 0.01;
const ALIKE = 0.001;
/** The least chance allowed to a coincidence of each kind, however rare the class suggests that it is. */
const CHANCE_NEAR = 0.02;
const CHANCE_ALIKE = 0.003;
/** Round numbers are guessed and shared by chance: the least chance for one and for two figures. */
const CHANCE_ROUND = [1, 0.3, 0.03];
/** The share of a copied question's answers that are expected to agree. */
const FAITHFUL = 0.8;
/** A copier may have worked any one question alone. */
const ANY_QUESTION = Math.log10(2);
/**
 * The parts of a question are not independent: a misread parameter gives every answer of some other variant.
 * So one question counts for no more than this, and for less if the two variants are almost the same.
 */
const MOST_FROM_QUESTION = 8;
const MOST_FROM_NEIGHBOUR = 5;
const NEIGHBOURING_PARAMETERS = 2;
/** Under these assumptions, fewer than one honest class in a thousand has a flag. */
const CLASSES_PER_FALSE_FLAG = 1000;
const LEAST_EVIDENCE = 5;

export interface Sitting {
  readonly paper: Paper;
  /** Empty for a student who handed nothing in, but whose paper could still be copied from. */
  readonly marks: Marks;
}

export interface Agreement {
  readonly label: string;
  readonly value: number;
  /** The other student's right answer, or the wrong one that they gave. */
  readonly with: "key" | "script";
  readonly theirs: number;
}

export interface Resemblance {
  readonly id: string;
  readonly other: string;
  /** Among the answers that are not right for the student's own paper. */
  readonly agreements: readonly Agreement[];
  readonly notRight: number;
  /** The likelihood ratio, as a power of ten. */
  readonly evidence: number;
}

/** For one part, everyone's right answers and wrong answers, in rising order. */
type Column = readonly { readonly value: number; readonly owner: number }[];

function columnsOf(sittings: readonly Sitting[]): Map<string, Column> {
  const columns = new Map<string, { value: number; owner: number }[]>();
  for (const [owner, { paper, marks }] of sittings.entries()) {
    for (const { label, part } of partsOf(paper)) {
      if (part.kind !== "numeric") continue;
      const column = columns.get(label) ?? [];
      columns.set(label, column);
      column.push({ value: part.value, owner });
      const given = marks[label];
      if (given?.value !== undefined && given.status !== "correct")
        column.push({ value: given.value, owner });
    }
  }
  for (const column of columns.values()) column.sort((a, b) => a.value - b.value);
  return columns;
}

function within(column: Column, value: number, margin: number): Column {
  const firstAbove = (bound: number): number => {
    let [low, high] = [0, column.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((column[middle]?.value ?? 0) > bound) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  return column.slice(firstAbove(value - margin), firstAbove(value + margin));
}

interface Clue {
  readonly label: string;
  readonly question: number;
  readonly value: number;
  readonly rounding: number;
}

/** Wrong answers that nothing on the student's own paper explains. A number given twice is one clue. */
function cluesOf({ paper, marks }: Sitting): Clue[] {
  const clues = partsOf(paper).flatMap(({ label, question }) => {
    const { status, value, typed = "" } = marks[label] ?? {};
    return status === "wrong" && value
      ? [{ label, question, value, rounding: roundingOf(value, typed) }]
      : [];
  });
  return clues.filter(
    (clue, index) => clues.findIndex((other) => sameSize(clue.value, other.value)) === index,
  );
}

/** Adds, for each student whom a clue fits, how much more that says than a miss would. Gives the miss. */
function weigh(
  clue: Clue,
  column: Column,
  self: number,
  classSize: number,
  gains: Map<number, number>,
): number {
  const size = Math.abs(clue.value);
  const near = within(column, clue.value, NEAR * size).filter(({ owner }) => owner !== self);
  const margin = Math.max(ALIKE * size, Math.min(clue.rounding, NEAR * size));
  const alike = near.filter(({ value }) => Math.abs(value - clue.value) <= margin);
  // The student in question is left out of the count of those who agree by chance.
  const chance = (matches: Column, least: number): number =>
    Math.max((matches.length - 1) / classSize, least, CHANCE_ROUND[figuresOf(clue.value)] ?? 0);
  if (chance(near, CHANCE_NEAR) >= FAITHFUL) return 0;
  const miss = Math.log10((1 - FAITHFUL) / (1 - chance(near, CHANCE_NEAR)));
  const best = new Map<number, number>();
  for (const [matches, least] of [
    [near, CHANCE_NEAR],
    [alike, Math.max(CHANCE_ALIKE, (2 * margin) / size)],
  ] as const) {
    const gain = Math.log10(FAITHFUL / chance(matches, least)) - miss;
    for (const { owner } of matches) best.set(owner, gain);
  }
  for (const [owner, gain] of best) gains.set(owner, (gains.get(owner) ?? 0) + gain);
  return miss;
}

function mostFrom(question: number, own: Paper, other: Paper | undefined): number {
  const [mine, theirs] = [own.questions[question], other?.questions[question]];
  if (!mine || mine.source !== theirs?.source) return MOST_FROM_QUESTION;
  const differing = Object.entries(mine.parameters).filter(
    ([name, value]) => theirs.parameters[name] !== value,
  );
  return differing.length > NEIGHBOURING_PARAMETERS ? MOST_FROM_QUESTION : MOST_FROM_NEIGHBOUR;
}

/** The evidence against each other student, by their place in the class. */
function evidenceFor(
  self: number,
  sitting: Sitting,
  sittings: readonly Sitting[],
  columns: ReadonlyMap<string, Column>,
): Map<number, number> {
  const clues = cluesOf(sitting);
  const evidence = new Map<number, number>();
  for (const question of new Set(clues.map((clue) => clue.question))) {
    const gains = new Map<number, number>();
    const misses = clues
      .filter((clue) => clue.question === question)
      .reduce(
        (sum, clue) => sum + weigh(clue, columns.get(clue.label) ?? [], self, sittings.length, gains),
        0,
      );
    for (const [owner, gain] of gains) {
      const score = gain + misses - ANY_QUESTION;
      if (score <= 0) continue;
      const most =
        score > MOST_FROM_NEIGHBOUR ? mostFrom(question, sitting.paper, sittings[owner]?.paper) : score;
      evidence.set(owner, (evidence.get(owner) ?? 0) + Math.min(score, most));
    }
  }
  return evidence;
}

function resemblanceOf(own: Sitting, other: Sitting, evidence: number): Resemblance {
  const notRight = Object.values(own.marks).filter(
    ({ status, value }) => status !== "correct" && value !== undefined,
  );
  const agreements = partsOf(other.paper).flatMap(({ label, part }): Agreement[] => {
    const { value, status } = own.marks[label] ?? {};
    if (!value || status === "correct" || part.kind !== "numeric") return [];
    const isNear = (theirs: number): boolean => Math.abs(theirs - value) <= NEAR * Math.abs(value);
    if (isNear(part.value)) return [{ label, value, with: "key", theirs: part.value }];
    const theirs = other.marks[label]?.value;
    return theirs !== undefined && isNear(theirs) ? [{ label, value, with: "script", theirs }] : [];
  });
  return { id: own.paper.id, other: other.paper.id, agreements, notRight: notRight.length, evidence };
}

const fromKey = ({ agreements }: Resemblance): number =>
  agreements.filter((found) => found.with === "key").length;

/** Those who are copied from share their wrong answers too, but the shared answers fit their own paper. */
function isSource(own: Sitting, other: Sitting): boolean {
  const [taken, given] = [fromKey(resemblanceOf(own, other, 0)), fromKey(resemblanceOf(other, own, 0))];
  return given >= 2 && given > 2 * taken;
}

/** At most one finding for each script: the student whose paper fits it best. */
export function findCopying(sittings: readonly Sitting[]): Resemblance[] {
  const columns = columnsOf(sittings);
  const threshold = Math.max(LEAST_EVIDENCE, Math.log10(CLASSES_PER_FALSE_FLAG * sittings.length ** 2));
  return sittings.flatMap((sitting, self) =>
    [...evidenceFor(self, sitting, sittings, columns)]
      .flatMap(([owner, evidence]) => {
        const other = sittings[owner];
        return evidence >= threshold && other && !isSource(sitting, other)
          ? [resemblanceOf(sitting, other, evidence)]
          : [];
      })
      .sort((a, b) => fromKey(b) - fromKey(a) || b.evidence - a.evidence)
      .slice(0, 1),
  );
}
