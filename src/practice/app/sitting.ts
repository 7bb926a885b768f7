/** A variant in front of a student: drawing it, marking it and recording how it went. */
import { useRef, useState } from "preact/hooks";
import { markQuestion, type PartMark, roundMark } from "../../marking/mark.js";
import { schemeOf } from "../../marking/scheme.js";
import { DEFAULT_CREDIT } from "../../questions/credit.js";
import { drawVariant } from "../../questions/draw.js";
import type { Variant } from "../../questions/variant.js";
import { type Entry, questionOf } from "../contents.js";
import { hashOf, type Route } from "../route.js";
import { type Draft, saveAttempts, saveDraft, savedDraft } from "./storage.js";

export interface Sitting {
  readonly seed: string;
  readonly variant: Variant;
  /** Begins the names of its boxes, where a page has several questions. */
  readonly prefix: string;
}

/** The same variant as `unitload preview ID --seed SEED` gives. */
export function sittingOf(entry: Entry, seed: string, prefix = ""): Sitting {
  return { seed, prefix, variant: drawVariant(questionOf(entry), seed) };
}

export function freshSeed(): string {
  const [number = 0] = crypto.getRandomValues(new Uint32Array(1));
  return number.toString(36);
}

export function go(route: Route): void {
  location.hash = hashOf(route);
}

export interface Result {
  readonly parts: Readonly<Record<string, PartMark>>;
  /** Sketches are left out of both. */
  readonly mark: number;
  readonly outOf: number;
}

export function resultOf({ variant, prefix }: Sitting, boxes: Draft["typed"]): Result {
  const typed = Object.fromEntries(variant.parts.map(({ id }) => [id, boxes[prefix + id] ?? ""]));
  const parts = markQuestion(schemeOf(variant), typed, { credit: DEFAULT_CREDIT });
  const marked = Object.values(parts).filter(({ status }) => status !== "pending");
  const total = (field: "mark" | "outOf"): number =>
    roundMark(marked.reduce((sum, part) => sum + part[field], 0));
  return { parts, mark: total("mark"), outOf: total("outOf") };
}

/** A question that was left blank is not an attempt. */
export function record({ variant, seed }: Sitting, { parts, mark, outOf }: Result, helped: boolean): void {
  if (outOf === 0 || Object.values(parts).every(({ value }) => value === undefined)) return;
  saveAttempts([
    {
      question: variant.id,
      seed,
      topics: [...variant.topics],
      mark,
      outOf,
      helped,
      at: new Date().toISOString(),
    },
  ]);
}

export interface Drafting {
  readonly draft: Draft;
  readonly update: (change: Partial<Draft>) => void;
  readonly type: (box: string, text: string) => void;
}

export function useDraft(name: string): Drafting {
  const [draft, setDraft] = useState(() => savedDraft(name));
  // Several changes can come before the next render.
  const latest = useRef(draft);
  const update = (change: Partial<Draft>): void => {
    latest.current = { ...latest.current, ...change };
    saveDraft(name, latest.current);
    setDraft(latest.current);
  };
  return { draft, update, type: (box, text) => update({ typed: { ...latest.current.typed, [box]: text } }) };
}
