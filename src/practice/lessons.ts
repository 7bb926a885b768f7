/** The working cut up for teaching: into hints, and into values for the student to fill in. */
import { readAnswer } from "../quantity/read.js";
import { acceptedRange, isInside } from "../quantity/tolerance.js";
import { baseUnit, dimension, parseUnit, type Unit } from "../quantity/units.js";
import { evaluate, leavesOf } from "../working/expression.js";
import { type Item, type Section, stepAt, type Working } from "../working/working.js";

/** One more piece of a section: any words that lead up to a line, table, figure or answer, and that itself. */
export interface Hint {
  readonly section: Section;
  readonly isFirst: boolean;
  readonly items: readonly Item[];
}

/** Hints begin after the opening sections whose parts are all `done`. */
export function hintsOf({ sections }: Working, done: (part: string) => boolean): readonly Hint[] {
  const open = sections.findIndex(({ parts }) => !parts.every(done));
  const from = 1 + sections.slice(0, Math.max(open, 0)).findLastIndex(({ parts }) => parts.length > 0);
  return sections.slice(from).flatMap((section) => {
    const ends = section.items.flatMap(({ kind }, k) =>
      kind !== "text" || k === section.items.length - 1 ? [k + 1] : [],
    );
    return ends.map((end, k) => ({
      section,
      isFirst: k === 0,
      items: section.items.slice(ends[k - 1] ?? 0, end),
    }));
  });
}

export interface Exercise {
  readonly section: Section;
  /** The steps that the section is the first to tell, each after those that it rests on. */
  readonly steps: readonly number[];
}

function stepsIn(item: Item): readonly number[] {
  if (item.kind === "step") return [item.step];
  const cells = item.kind === "table" ? [...item.rows.flat(), ...(item.sums ?? [])] : [];
  return cells.flatMap((cell) => (cell.kind === "step" ? [cell.step] : []));
}

export function exercisesOf({ sections }: Working): readonly Exercise[] {
  const asked = new Set<number>();
  const isNew = (step: number): boolean => asked.size < asked.add(step).size;
  return sections.map((section) => ({ section, steps: section.items.flatMap(stepsIn).filter(isNew) }));
}

function unitOfStep({ steps }: Working, step: number): Unit {
  return parseUnit(stepAt(steps, step).unit) ?? baseUnit(dimension());
}

const ONE_PERCENT = { kind: "relative", percent: 1 } as const;
/** A step that comes to zero allows this share of the largest number in its line. */
const ZERO_SHARE = 1e-3;

export type Verdict = "right" | "blank" | "unreadable" | "sign" | "wrong";

export function verdictOn(working: Working, step: number, typed: string): Verdict {
  const { value, expression } = stepAt(working.steps, step);
  const reading = readAnswer(typed, { unit: unitOfStep(working, step) });
  if (reading.kind !== "number") return reading.kind === "blank" ? "blank" : "unreadable";
  const sizes = leavesOf(expression).map((leaf) =>
    Math.abs(evaluate(leaf, (earlier) => stepAt(working.steps, earlier).value)),
  );
  const accepted = acceptedRange(value, ONE_PERCENT, value === 0 ? ZERO_SHARE * Math.max(...sizes) : 0);
  return isInside(accepted, reading.value) ? "right" : isInside(accepted, -reading.value) ? "sign" : "wrong";
}
