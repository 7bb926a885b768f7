/** A student's record of practice. docs/students.md describes the format. */
import * as z from "zod";
import { InputError } from "../input/error.js";
import { onTopics, topicName, topicsOf } from "./choose.js";
import type { Entry } from "./contents.js";

const PROGRESS_FORMAT = 1;
const KIND = "unitload-progress";

const attemptShape = z.object({
  question: z.string(),
  seed: z.string(),
  topics: z.array(z.string()),
  mark: z.number().min(0),
  outOf: z.number().positive(),
  /** Hints, the guide or the solution came before the first check. */
  helped: z.boolean(),
  at: z.iso.datetime(),
});

export type Attempt = Readonly<z.output<typeof attemptShape>>;

const headingShape = z.object({ kind: z.literal(KIND), format: z.int() });
const bodyShape = z.object({ attempts: z.array(attemptShape) });

export function progressText(attempts: readonly Attempt[]): string {
  return `${JSON.stringify({ kind: KIND, format: PROGRESS_FORMAT, attempts }, undefined, 1)}\n`;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

export function readProgress(text: string): readonly Attempt[] {
  const data = jsonOf(text);
  const format = headingShape.safeParse(data).data?.format;
  if (format === undefined) throw new InputError("it is not a whole progress file from this page.");
  if (format > PROGRESS_FORMAT)
    throw new InputError(
      `it is in format ${format}, from a newer page. This page reads format ${PROGRESS_FORMAT}.`,
    );
  const { data: body, error } = bodyShape.safeParse(data);
  if (body) return body.attempts;
  const place = error.issues[0]?.path[1];
  throw new InputError(
    typeof place === "number" ? `attempt ${place + 1} in it is damaged.` : "it has no list of attempts.",
  );
}

/** Only the first check of a variant counts, so that correcting answers afterwards changes nothing. */
export function merged(...records: readonly (readonly Attempt[])[]): readonly Attempt[] {
  const first = new Map<string, Attempt>();
  for (const attempt of records.flat().sort((a, b) => Date.parse(a.at) - Date.parse(b.at))) {
    const key = JSON.stringify([attempt.question, attempt.seed]);
    if (!first.has(key)) first.set(key, attempt);
  }
  return [...first.values()];
}

export interface Standing {
  readonly topic: string;
  readonly tried: number;
  /** The mean share of the marks in the latest attempts. Undefined until there is one. */
  readonly score: number | undefined;
}

const RECENT = 5;
const HELPED_WORTH = 0.5;
const SECURE = 0.7;

export function standings(entries: readonly Entry[], attempts: readonly Attempt[]): readonly Standing[] {
  return topicsOf(entries).map((topic) => {
    const own = onTopics(attempts, [topic]);
    const shares = own
      .slice(-RECENT)
      .map(({ mark, outOf, helped }) => (mark / outOf) * (helped ? HELPED_WORTH : 1));
    return {
      topic,
      tried: own.length,
      score: own.length === 0 ? undefined : shares.reduce((a, b) => a + b) / shares.length,
    };
  });
}

export interface Suggestion {
  readonly entry: Entry;
  readonly reason: string;
}

/** The weakest topic if any is weak, then the largest that is untried, and within it the least tried, plainest question. */
export function suggestion(entries: readonly Entry[], attempts: readonly Attempt[]): Suggestion | undefined {
  const all = standings(entries, attempts);
  const size = ({ topic }: Standing): number => onTopics(entries, [topic]).length;
  const [weak] = all
    .filter(({ score = 1 }) => score < SECURE)
    .sort((a, b) => (a.score ?? 0) - (b.score ?? 0));
  const [untried] = all.filter(({ tried }) => tried === 0).sort((a, b) => size(b) - size(a));
  const chosen = weak ?? untried;
  const tries = ({ id }: Entry): number => attempts.filter(({ question }) => question === id).length;
  const [entry] = onTopics(entries, chosen ? [chosen.topic] : []).toSorted(
    (a, b) => tries(a) - tries(b) || a.topics.length - b.topics.length || a.norm.steps - b.norm.steps,
  );
  const reason = weak
    ? `${topicName(weak.topic)} is your weakest topic, at ${Math.round(100 * (weak.score ?? 0))}%.`
    : untried
      ? `${topicName(untried.topic)} is a topic that you have not tried.`
      : "This is the question that you have tried least.";
  return entry && { entry, reason };
}
