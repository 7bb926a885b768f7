/** Turns a wider tolerance or a dropped part, as a marker writes them, into the rules of a marking. */
import { InputError, listed } from "../input/error.js";
import type { PartScheme } from "../marking/format.js";
import { unitOf } from "../marking/mark.js";
import { labelsOf, partsOf, type Rules } from "../marking/script.js";
import { parseTolerance, type Tolerance } from "../quantity/tolerance.js";
import type { Key } from "./key.js";
import { partNamed } from "./tables/columns.js";

export interface Adjustments {
  /** "2%" for every part, or "Q1.a=2%" or "Q1=2%" for some. A later one replaces an earlier. */
  readonly tolerance?: readonly string[] | undefined;
  /** Parts, such as "Q1.a", or whole questions, such as "Q1". */
  readonly drop?: readonly string[] | undefined;
}

/** The label that "Q1.a", "q1a" or "1(a)" stands for, with nothing after it. */
export function labelNamed(name: string, labels: readonly string[]): string | undefined {
  const found = partNamed(name.trim(), labels);
  return found?.wording === "" ? found.label : undefined;
}

function labelsNamed(name: string, labels: readonly string[], purpose: string): string[] {
  const question = /^q?\s*(\d+)$/i.exec(name.trim())?.[1];
  const one = labelNamed(name, labels);
  const found = labels.filter((label) => (question ? label.startsWith(`Q${question}.`) : label === one));
  if (found.length > 0) return found;
  throw new InputError(`"${name}" is not a part or question ${purpose}. The parts are ${listed(labels)}.`);
}

function widerOf(key: Key, given: readonly string[]): NonNullable<Rules["wider"]> {
  const labels = labelsOf(key.students, (part) => part.kind === "numeric");
  const texts = new Map<string, string>();
  for (const entry of given) {
    const [name, text] = entry.includes("=") ? entry.split(/=(.*)/) : [undefined, entry];
    if (name === undefined && parseTolerance(entry).kind === "absolute") {
      const advice = `Write ${entry}% for a percentage, or name its part, as in ${labels[0]}=${entry}.`;
      throw new InputError(`a tolerance of ${entry} would be an amount in every part's own unit. ${advice}`);
    }
    const chosen = name === undefined ? labels : labelsNamed(name, labels, "with a tolerance");
    for (const label of chosen) texts.set(label, text ?? "");
  }
  const known = new Map<string, Tolerance>();
  return (label: string, part: PartScheme): Tolerance | undefined => {
    const text = texts.get(label);
    if (text === undefined || part.kind !== "numeric") return undefined;
    const tolerance = known.get(`${label} ${part.unit}`) ?? parseTolerance(text, unitOf(part));
    known.set(`${label} ${part.unit}`, tolerance);
    return tolerance;
  };
}

export function rulesFor(
  key: Key,
  { tolerance = [], drop = [] }: Adjustments,
): { rules: Rules; notes: string[] } {
  const labels = labelsOf(key.students);
  const dropped = new Set(drop.flatMap((name) => labelsNamed(name, labels, "that can be dropped")));
  if (
    dropped.size > 0 &&
    key.students.some((paper) => partsOf(paper).every(({ label }) => dropped.has(label)))
  ) {
    throw new InputError("dropping these would leave no part to mark.");
  }
  const notes = [
    ...(tolerance.length > 0
      ? [`Answers also count within ${listed(tolerance)}, where that is wider than the paper's tolerance.`]
      : []),
    ...(dropped.size > 0 ? [`Dropped from every total: ${listed([...dropped])}.`] : []),
  ];
  return {
    rules: { credit: key.credit, dropped, ...(tolerance.length > 0 && { wider: widerOf(key, tolerance) }) },
    notes,
  };
}
