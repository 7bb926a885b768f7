import type { Maths, RichText } from "../quantity/notation.js";
import type { Expression } from "./expression.js";
import type { FigureRequest } from "./figure-request.js";

/**
 * One value that a student works out. Steps are referred to by their index in `Working.steps`, and only by
 * later steps. A step that no answer rests on may be left untold.
 */
export interface Step {
  readonly stage: string;
  readonly symbol: Maths;
  /** The rule in symbols, printed before the numbers. */
  readonly formula?: Maths;
  /** Further forms, printed after the formula, that hold numbers and so wait until printing. */
  readonly restated?: (show: (expression: Expression) => Maths) => readonly Maths[];
  /** Over givens and earlier steps. */
  readonly expression: Expression;
  readonly value: number;
  /** As printed. */
  readonly unit: string;
  /** The step stands for `value` over this stiffness, as in 3046/EI. */
  readonly per?: string;
  /** Print it as a fraction, surd or multiple of π where one fits. */
  readonly exact?: boolean;
  /** Set on the multipliers α, so that a marker can follow or drop a redundant. */
  readonly role?: "redundant";
}

export type Cell =
  | { readonly kind: "text"; readonly text: RichText }
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "step"; readonly step: number };

export type Item =
  | { readonly kind: "text" | "heading"; readonly text: RichText }
  | { readonly kind: "equation"; readonly maths: Maths }
  | { readonly kind: "step"; readonly step: number; readonly lead?: RichText }
  | {
      readonly kind: "table";
      readonly head: readonly RichText[];
      readonly rows: readonly (readonly Cell[])[];
      readonly sums?: readonly Cell[];
    }
  | { readonly kind: "figures"; readonly figures: readonly FigureRequest[] }
  /** The conclusion of a part, with its unit and direction. */
  | { readonly kind: "answer"; readonly part: string; readonly text: RichText };

export interface Section {
  readonly stage: string;
  readonly heading: string;
  /** The parts that this section answers. */
  readonly parts: readonly string[];
  readonly items: readonly Item[];
}

/** A part's value, in its own unit and sense, is `factor` times the value of `step`. */
export interface AnswerStep {
  readonly step: number;
  readonly factor: number;
}

/** A question's model answer. `steps` is what is evaluated; `sections` is the order of telling it. */
export interface Working {
  readonly steps: readonly Step[];
  readonly answers: Readonly<Record<string, AnswerStep>>;
  /** Built when first read, since drawing and marking need only the steps. */
  readonly sections: readonly Section[];
}

export function stepAt(steps: readonly Step[], index: number): Step {
  const step = steps[index];
  if (step === undefined) throw new Error(`The working has no step ${index}.`);
  return step;
}
