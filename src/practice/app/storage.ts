/** What the page keeps in the browser. Where storage is blocked or full, it is kept until the page closes. */
import { InputError } from "../../input/error.js";
import { type Attempt, merged, progressText, readProgress } from "../progress.js";

const PROGRESS = "unitload.progress";
const DRAFTS = "unitload.drafts";
const MOST_DRAFTS = 30;

const unsaved = new Map<string, string>();

function read(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}

function isBlocked(): boolean {
  try {
    localStorage.getItem(PROGRESS);
    return unsaved.has(PROGRESS);
  } catch {
    return true;
  }
}

let fault: string | undefined;

export function savedAttempts(): readonly Attempt[] {
  const text = read(PROGRESS);
  try {
    return text === undefined ? [] : readProgress(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault = `The progress saved in this browser is left as it is, because ${error.reason}`;
    return [];
  }
}

/** Reads before it writes, so that another tab's attempts are kept, and never writes over what it cannot read. */
export function saveAttempts(attempts: readonly Attempt[]): void {
  const text = progressText(merged(savedAttempts(), attempts));
  if (fault === undefined) write(PROGRESS, text);
  else unsaved.set(PROGRESS, text);
}

export function clearAttempts(): void {
  fault = undefined;
  write(PROGRESS, progressText([]));
}

export function storageWarning(): string | undefined {
  const cause = fault ?? (isBlocked() ? "This browser does not let the page save anything." : undefined);
  return cause && `${cause} Export your progress before you close the page.`;
}

/** Work in hand on one question or mock exam, which outlasts a reload. */
export interface Draft {
  /** By the name of the box. */
  readonly typed: Readonly<Record<string, string>>;
  /** What was in the boxes at the last check. */
  readonly checked?: Readonly<Record<string, string>> | undefined;
  readonly helped?: boolean;
  /** When a mock exam ends, in milliseconds since 1970. */
  readonly deadline?: number;
}

function drafts(): Map<string, Draft> {
  try {
    return new Map(JSON.parse(read(DRAFTS) ?? "[]"));
  } catch {
    return new Map();
  }
}

export function savedDraft(name: string): Draft {
  const draft = drafts().get(name);
  return draft?.typed ? draft : { typed: {} };
}

export function saveDraft(name: string, draft: Draft): void {
  const others = [...drafts()].filter(([other]) => other !== name);
  write(DRAFTS, JSON.stringify([...others, [name, draft]].slice(-MOST_DRAFTS)));
}
