import type { Maths, RichText } from "../quantity/notation.js";
import type { Ask } from "./brief.js";
import { type Expression, evaluate, leavesOf, type StepRef, stepRef } from "./expression.js";
import { expressionMaths } from "./typeset.js";
import { type AnswerStep, type Item, type Section, type Step, stepAt, type Working } from "./working.js";

export type StepSpec = Omit<Step, "stage" | "value">;
export type ValueAsk = Extract<Ask, { kind: "value" }>;
export type SketchAsk = Extract<Ask, { kind: "sketch" }>;

/** What is known only once every step is in. */
export interface Telling {
  readonly steps: readonly Step[];
  /** Whether an answer, or a step that was kept, rests on this step. */
  readonly needed: (step: number) => boolean;
  /** An expression in numbers, with each step's value as it is printed everywhere else. */
  readonly show: (expression: Expression) => Maths;
}

/** Records the steps of a working as they are worked, and its sections for telling later. */
export interface Builder {
  /** Steps and sections recorded from now on belong to this stage. */
  readonly enter: (stage: string) => void;
  /** Evaluates the expression and records it as the next step. */
  readonly add: (spec: StepSpec) => StepRef;
  readonly value: (expression: Expression) => number;
  readonly step: (ref: StepRef) => Step;
  /** `ref` holds the ask's result in the model's units, and in the opposite sense if `sense` is −1. */
  readonly answer: (ask: ValueAsk, ref: StepRef, sense?: number) => void;
  readonly isAnswer: (expression: Expression) => boolean;
  /** Marks what an expression rests on as needed, though no numeric answer uses it. */
  readonly keep: (expression: Expression) => void;
  /** `tell` runs only if the sections are read. A section with no items is left out. */
  readonly section: (heading: string, parts: readonly string[], tell: Teller) => void;
  readonly finish: () => Working;
}

export type Teller = (telling: Telling) => readonly Item[];

type PlannedSection = Omit<Section, "items"> & { readonly tell: Teller };

export const say = (...text: RichText): Item => ({ kind: "text", text });
export const display = (maths: Maths): Item => ({ kind: "equation", maths });
export const line = ({ step }: StepRef, ...lead: RichText): Item =>
  lead.length > 0 ? { kind: "step", step, lead } : { kind: "step", step };

export function createBuilder(): Builder {
  const steps: Step[] = [];
  const answers = new Map<string, AnswerStep>();
  const answered = new Set<number>();
  const kept: Expression[] = [];
  const planned: PlannedSection[] = [];
  let stage = "base";

  const valueOfStep = (step: number): number => stepAt(steps, step).value;
  const value = (expression: Expression): number => evaluate(expression, valueOfStep);

  return {
    enter: (name) => {
      stage = name;
    },
    add: (spec) => stepRef(steps.push({ stage, value: value(spec.expression), ...spec }) - 1),
    value,
    step: ({ step }) => stepAt(steps, step),
    answer: (ask, ref, sense = 1) => {
      answers.set(ask.part, { step: ref.step, factor: sense * ask.factor });
      answered.add(ref.step);
      kept.push(ref);
    },
    isAnswer: (expression) => expression.kind === "step" && answered.has(expression.step),
    keep: (expression) => {
      kept.push(expression);
    },
    section: (heading, parts, tell) => {
      planned.push({ stage, heading, parts, tell });
    },
    finish: () => new Finished(steps, Object.fromEntries(answers), () => tellAll(planned, steps, kept)),
  };
}

/** A class, because V8 keeps whatever an object literal's getter can reach until a full collection. */
class Finished implements Working {
  readonly #tell: () => readonly Section[];
  #sections: readonly Section[] | undefined;

  constructor(
    readonly steps: readonly Step[],
    readonly answers: Working["answers"],
    tell: () => readonly Section[],
  ) {
    this.#tell = tell;
  }

  get sections(): readonly Section[] {
    this.#sections ??= this.#tell();
    return this.#sections;
  }
}

function tellAll(
  planned: readonly PlannedSection[],
  steps: readonly Step[],
  kept: readonly Expression[],
): readonly Section[] {
  const needed = new Set<number>();
  const need = (expression: Expression): void => {
    for (const leaf of leavesOf(expression)) if (leaf.kind === "step") needed.add(leaf.step);
  };
  kept.forEach(need);
  for (let step = steps.length - 1; step >= 0; step--) {
    if (needed.has(step)) need(stepAt(steps, step).expression);
  }
  const telling: Telling = {
    steps,
    needed: (step) => needed.has(step),
    show: (expression) => expressionMaths({ steps }, expression),
  };
  return planned
    .map(({ tell, ...section }) => ({ items: tell(telling), ...section }))
    .filter(({ items }) => items.length > 0);
}
