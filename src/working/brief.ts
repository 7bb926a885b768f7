import type { Solved } from "../analysis/solve.js";
import type { Unit } from "../quantity/units.js";
import type { Model } from "../structure/model.js";

export const METHODS = [
  "virtual-work",
  "virtual-displacements",
  "stiffness",
  "moment-area",
  "macaulay",
] as const;
export type Method = (typeof METHODS)[number];

export const SKETCHES = ["moment", "shear", "axial", "torque", "forces", "deflected", "mechanism"] as const;
export type Sketch = (typeof SKETCHES)[number];

/** An unknown that a stage solves for, such as the lack of fit that cancels a deflection. */
export interface Unknown {
  readonly name: string;
  /** Its solved value, in the model's units. */
  readonly value: number;
  /** The symbol of those units. */
  readonly unit: string;
  readonly soThat: { readonly key: string; readonly value: number };
  readonly modelWith: (value: number) => Model;
}

/** A stiffness that the question gives as a modulus and a section property, each as it is printed. */
export interface StatedProduct {
  readonly kind: string;
  /** In the model's units. */
  readonly value: number;
  readonly factors: readonly { readonly value: number; readonly unit: string }[];
}

export interface StageBrief {
  readonly name: string;
  /** With any unknown at its solved value. */
  readonly solved: Solved;
  readonly unknown?: Unknown;
  readonly products?: readonly StatedProduct[];
}

/** The part of an ask that no question made, and that is therefore printed without a letter. */
export const UNLETTERED = "";

export type Ask = { readonly part: string; readonly stage: string; readonly method: Method } & (
  | {
      readonly kind: "value";
      /** A result key, or the name of the stage's unknown. */
      readonly key: string;
      readonly unit: Unit;
      /** The part's value is this times the result: a change of unit, negative if the sense is reversed. */
      readonly factor: number;
    }
  | { readonly kind: "sketch"; readonly sketch: Sketch }
);

/** What a working has to answer. The first stage is `base`; asks are in the paper's order. */
export interface Brief {
  readonly stages: readonly StageBrief[];
  readonly asks: readonly Ask[];
  /** Volume integrals from the table, or M(x) integrated region by region. */
  readonly integration: "table" | "regions";
}
