/** Recomputes a part from a student's own earlier answers. */
import { isInside, type Range } from "../quantity/tolerance.js";
import type { Entry } from "./entry.js";
import { type NumericScheme, numericParts, type Scheme } from "./format.js";
import { evaluateGraph, type Pins, upstream, valueIn } from "./graph.js";
import { reveal } from "./reveal.js";
import { areStock, losesTerm } from "./stock.js";

/** Every combination of the latest so many wrong answers is tried, and all of them together. */
const MOST_COMBINED = 4;
/** The rounding of earlier answers never widens a part by more than this share. */
const MOST_WIDENING = 0.1;

/** One account of how a student came to a part. */
interface Route {
  /** The earlier answers that they went on from. */
  readonly sources: readonly Entry[];
  /** Nodes that they gave no answer for, and whose values the `witnesses` give away. */
  readonly hidden: readonly number[];
  readonly witnesses: readonly number[];
}

export interface Followed {
  readonly sources: readonly Entry[];
  /** The answer follows, but only because stock values made the part trivial. */
  readonly trivial: boolean;
}

export interface Attempt {
  readonly scheme: Scheme;
  readonly answer: Entry;
  readonly earlier: readonly Entry[];
  /** What the part accepts, were this its value. */
  readonly rangeAbout: (value: number) => Range;
}

/** Smallest and latest first, so that a reason names the answers that were really used. */
function combinations(entries: readonly Entry[]): Entry[][] {
  const sets: Entry[][] = [[]];
  for (const entry of entries.slice(-MOST_COMBINED).reverse())
    sets.push(...sets.map((set) => [entry, ...set]));
  const all = sets.slice(1).sort((a, b) => a.length - b.length);
  return entries.length > MOST_COMBINED ? [...all, [...entries]] : all;
}

/** A right answer stands as it was typed, and so does each source. */
function standing(earlier: readonly Entry[], sources: readonly Entry[]): Entry[] {
  return [...earlier.filter((entry) => entry.correct && !sources.includes(entry)), ...sources];
}

function pinsOf(entries: readonly Entry[], shifted?: Entry): Pins {
  return new Map(
    entries.map((entry) => [
      entry.part.node,
      (entry.value + (entry === shifted ? entry.rounding : 0)) / entry.part.factor,
    ]),
  );
}

function routesFrom({ scheme, answer, earlier }: Attempt, sources: readonly Entry[]): Route[] {
  const { graph, redundants } = scheme;
  const pins = pinsOf(standing(earlier, sources));
  const needed = upstream(graph, [answer.part.node], (node) => pins.has(node));
  const behind = (start: number, stops: readonly number[]): number[] =>
    [
      ...upstream(graph, [start], (node) => node !== start && (pins.has(node) || stops.includes(node))),
    ].filter((node) => !pins.has(node));
  const nodes = [...new Set(sources.map((source) => source.part.node))];
  const routes: Route[] = nodes.some((node) => needed.has(node))
    ? [{ sources, hidden: [], witnesses: [] }]
    : [];

  const redundantsBehind = (node: number): number[] =>
    redundants.includes(node) ? [] : behind(node, redundants).filter((index) => redundants.includes(index));
  const witnesses = nodes.filter((node) => redundantsBehind(node).length > 0);
  const hidden = [...new Set(witnesses.flatMap(redundantsBehind))];
  if (hidden.length <= witnesses.length && hidden.some((node) => needed.has(node))) {
    routes.push({ sources, hidden, witnesses: witnesses.slice(0, hidden.length) });
  }

  const [only] = nodes;
  if (only === undefined || nodes.length > 1) return routes;
  const answered = earlier.map((entry) => entry.part.node);
  const named = [...scheme.shared, ...numericParts(scheme).map((part) => part.node)];
  const unanswered = behind(only, []).filter(
    (node) => named.includes(node) && needed.has(node) && !answered.includes(node) && !hidden.includes(node),
  );
  return [...routes, ...unanswered.map((node) => ({ sources, hidden: [node], witnesses: [only] }))];
}

function pinsAlong({ scheme, earlier }: Attempt, route: Route, shifted?: Entry): Pins | undefined {
  const pins = pinsOf(standing(earlier, route.sources), shifted);
  return route.hidden.length === 0 ? pins : reveal(scheme.graph, pins, route.witnesses, route.hidden);
}

function partValue(scheme: Scheme, part: NumericScheme, pins: Pins | undefined): number {
  return pins ? part.factor * valueIn(evaluateGraph(scheme.graph, pins), part.node) : Number.NaN;
}

/** How far the part could move if the student carried more figures than they typed. */
function slackOf(attempt: Attempt, route: Route, value: number): number {
  const { scheme, answer, earlier } = attempt;
  const slack = standing(earlier, route.sources)
    .map((entry) => Math.abs(partValue(scheme, answer.part, pinsAlong(attempt, route, entry)) - value))
    .reduce((total, shift) => total + (Number.isFinite(shift) ? shift : 0), 0);
  return Math.min(slack, MOST_WIDENING * Math.abs(value));
}

function arrivesAt(attempt: Attempt, route: Route, value: number): boolean {
  const { answer, rangeAbout } = attempt;
  if (!Number.isFinite(value)) return false;
  // Where the earlier answers hardly move the part, they must not widen its tolerance.
  if (isInside(rangeAbout(answer.part.value), value)) {
    return Math.abs(answer.value - value) <= Math.min(answer.rounding, Math.abs(value - answer.part.value));
  }
  const { low, high } = rangeAbout(value);
  const within = (slack: number): boolean => isInside({ low: low - slack, high: high + slack }, answer.value);
  if (within(0)) return true;
  const rounded = route.sources.some((source) => !source.correct);
  return rounded && within(MOST_WIDENING * Math.abs(value)) && within(slackOf(attempt, route, value));
}

function followAny(attempt: Attempt, sets: readonly (readonly Entry[])[]): Followed | undefined {
  const { scheme, answer } = attempt;
  let trivially: Followed | undefined;
  for (const sources of sets) {
    for (const route of routesFrom(attempt, sources)) {
      const pins = pinsAlong(attempt, route);
      if (!pins || !arrivesAt(attempt, route, partValue(scheme, answer.part, pins))) continue;
      const trivial = areStock(sources, answer) || losesTerm(scheme.graph, pins, answer.part.node);
      if (!trivial) return { sources, trivial };
      trivially ??= { sources, trivial };
    }
  }
  return trivially;
}

/** The earlier answers that have any working in common with the part. */
function related({ scheme, answer, earlier }: Attempt): Entry[] {
  const needed = upstream(scheme.graph, [answer.part.node]);
  return earlier.filter((entry) =>
    [...upstream(scheme.graph, [entry.part.node])].some((node) => needed.has(node)),
  );
}

/** Finds earlier answers from which this one follows: wrong ones, or right ones that were rounded. */
export function followThrough(attempt: Attempt): Followed | undefined {
  const entries = related(attempt);
  const rounded = entries.filter((entry) => entry.correct && entry.value !== entry.part.value);
  return followAny(attempt, [
    ...combinations(entries.filter((entry) => !entry.correct)),
    ...(rounded.length > 1 ? [rounded] : []),
    ...rounded.map((entry) => [entry]),
  ]);
}

/** The same, but only from all the wrong answers together: the one account on which a further slip is named. */
export function followStrictly(attempt: Attempt): Followed | undefined {
  const wrong = related(attempt).filter((entry) => !entry.correct);
  return wrong.length === 0 ? undefined : followAny(attempt, [wrong]);
}
