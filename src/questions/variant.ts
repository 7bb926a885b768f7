import type { Solved } from "../analysis/solve.js";
import type { RichText } from "../quantity/notation.js";
import type { Sense } from "../quantity/sense.js";
import type { Range, Tolerance } from "../quantity/tolerance.js";
import type { Unit } from "../quantity/units.js";
import type { Sketch, StatedProduct, Unknown } from "../working/brief.js";
import type { Working } from "../working/working.js";

/** The drawn values, as printed and in their own units. With the question's text they fix a variant. */
export type Parameters = Readonly<Record<string, number | string | boolean>>;

export const STIFFNESSES = ["EI", "EA", "GAv", "GJ"] as const;
export type Stiffness = (typeof STIFFNESSES)[number];

export interface Stage {
  readonly name: string;
  /** Paragraphs. The base stage's are the question's own text. */
  readonly text: readonly RichText[];
  readonly solved: Solved;
  /** A paper shows its name and never its value. */
  readonly unknown?: Unknown;
  /** What the answers depend on and the text does not state, such as EI and the redundants, as sentences. */
  readonly data: readonly RichText[];
  /** For each stiffness that the answers depend on, the value that its plain symbol stands for. */
  readonly references: Readonly<Partial<Record<Stiffness, number>>>;
  readonly products?: readonly StatedProduct[];
}

interface PartBase {
  readonly id: string;
  readonly stage: string;
  readonly marks: number;
  readonly text: RichText;
}

export interface NumericPart extends PartBase {
  readonly kind: "numeric";
  /** A result key, or the name of the stage's unknown. */
  readonly ask: string;
  /** A short name for an answer box, such as "vertical reaction at C". */
  readonly title: string;
  readonly unit: Unit;
  /** In the part's unit and sense. */
  readonly value: number;
  /** `value` is this times the result in the model's units. */
  readonly factor: number;
  /** `words` completes "Positive: …", and is empty where a sign has no meaning. */
  readonly positive: { readonly sense?: Sense; readonly words: string };
  readonly tolerance: Tolerance;
  /** The allowance, in the part's unit, if the value is a true zero. */
  readonly zeroAllowance: number;
  readonly accepted: Range;
}

export interface SketchPart extends PartBase {
  readonly kind: "sketch";
  readonly sketch: Sketch;
}

export type Part = NumericPart | SketchPart;

/** One student's version of a question, solved and cross-checked. */
export interface Variant {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly parameters: Parameters;
  /** Equal for two variants that pose the same problem. */
  readonly identity: string;
  /** The largest relative gap between the two solvers. */
  readonly solverGap: number;
  /** The first is `base`. */
  readonly stages: readonly Stage[];
  readonly parts: readonly Part[];
  readonly working: Working;
}
