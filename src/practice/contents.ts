/** The questions that a practice page carries, as plain JSON. */
import type { Norm } from "../questions/fairness.js";
import { adoptNorm, normOf } from "../questions/norm.js";
import { parseQuestion } from "../questions/parse.js";
import type { Question } from "../questions/question.js";

export interface Entry {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly text: string;
  /** Sampled when the page is made, so that a first draw is as quick as any other. */
  readonly norm: Omit<Norm, "shares"> & { readonly shares: readonly (readonly [string, number])[] };
}

export interface Contents {
  readonly title: string;
  readonly entries: readonly Entry[];
}

export function entryOf(question: Question): Entry {
  const { id, title, topics, source } = question;
  const norm = normOf(question);
  return { id, title, topics, text: source.text, norm: { ...norm, shares: [...norm.shares] } };
}

const opened = new WeakMap<Entry, Question>();

export function questionOf(entry: Entry): Question {
  const known = opened.get(entry);
  if (known) return known;
  const question = parseQuestion({ file: entry.id, text: entry.text });
  adoptNorm(question, { ...entry.norm, shares: new Map(entry.norm.shares) });
  opened.set(entry, question);
  return question;
}
