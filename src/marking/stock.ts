/** Tells answers that were worked out from those that would make a later part need no knowledge. */
import { type Entry, repeats, sameSize } from "./entry.js";
import type { Graph } from "./format.js";
import { evaluateGraph, type Pins, termsOf, upstream, valueIn } from "./graph.js";

/** A term below this share of its sum is not being tested, since it lies inside the usual tolerance. */
const LOST_SHARE = 0.01;
/** …provided that it has this many times the share in the true working. */
const SWAMPING = 20;
/** No arithmetic error puts an answer out by this factor, though a named slip may. */
const ABSURD = 1e4;

const isPowerOfTen = (value: number): boolean =>
  sameSize(value, 10 ** Math.round(Math.log10(Math.abs(value))));

/** Zero, one, one number used twice, or nothing but powers of ten. */
export function areStock(sources: readonly Entry[], answer: Entry): boolean {
  const wrong = sources.filter((source) => !source.correct);
  const used = [...wrong, answer];
  return (
    answer.value === 0 ||
    wrong.some(({ value }) => value === 0 || sameSize(value, 1)) ||
    wrong.some((source) => used.some((other) => repeats(source, other))) ||
    (wrong.length > 1 && wrong.every(({ value }) => isPowerOfTen(value)))
  );
}

export function isAbsurd({ value, part, correct }: Entry): boolean {
  const size = Math.max(Math.abs(part.value), part.zeroAllowance);
  return !correct && (Math.abs(value) > ABSURD * size || Math.abs(value) * ABSURD < Math.abs(part.value));
}

/** One wrong number in three or more boxes. */
export function isFiller(entry: Entry, entries: readonly Entry[]): boolean {
  return entries.filter((other) => !other.correct && repeats(entry, other)).length >= 2;
}

function sharesOf(terms: readonly number[]): number[] {
  const total = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  return terms.map((term) => (total === 0 ? 0 : Math.abs(term) / total));
}

/** Whether, with these values pinned, the working for `target` no longer feels a term that it should. */
export function losesTerm(graph: Graph, pins: Pins, target: number): boolean {
  const right = evaluateGraph(graph);
  const theirs = evaluateGraph(graph, pins);
  return [...upstream(graph, [target], (index) => pins.has(index))].some((index) => {
    const node = graph[index];
    if (!node || pins.has(index)) return false;
    const due = sharesOf(termsOf(node, right));
    return sharesOf(termsOf(node, theirs)).some(
      (share, term) => share < LOST_SHARE && valueIn(due, term) > Math.max(LOST_SHARE, SWAMPING * share),
    );
  });
}
