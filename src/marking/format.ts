/**
 * All that marking needs to know about one student's question. It is plain JSON and is stored in the key,
 * so a change here needs a new key format. docs/formats.md describes it.
 */
import type { Sense } from "../quantity/sense.js";
import type { Tolerance } from "../quantity/tolerance.js";
import type { SlipKind } from "../questions/credit.js";
import type { Sketch } from "../working/brief.js";

/** Operands are the indices of earlier nodes. */
export type GraphNode =
  /** A constant, plus each node times its coefficient. */
  | readonly [operation: "+", constant: number, ...terms: (readonly [node: number, coefficient: number])[]]
  | readonly [operation: "*" | "/", left: number, right: number]
  | readonly [operation: "^", base: number, exponent: number];

export type Graph = readonly GraphNode[];

export interface NumericScheme {
  readonly id: string;
  readonly kind: "numeric";
  readonly marks: number;
  readonly title: string;
  /** In the part's unit and sense. */
  readonly value: number;
  /** The unit's symbol. */
  readonly unit: string;
  readonly sense?: Sense;
  readonly tolerance: Tolerance;
  readonly zeroAllowance: number;
  /** `value` is `factor` times this node of the graph. */
  readonly node: number;
  readonly factor: number;
}

export const SKETCH_TITLES: Readonly<Record<Sketch, string>> = {
  moment: "bending moment diagram",
  shear: "shear force diagram",
  axial: "axial force diagram",
  torque: "torque diagram",
  forces: "member forces",
  deflected: "deflected shape",
  mechanism: "mechanism",
};

export interface SketchScheme {
  readonly id: string;
  readonly kind: "sketch";
  readonly marks: number;
  readonly title: string;
}

export type PartScheme = NumericScheme | SketchScheme;

/** The answers that one changed analysis gives. */
export interface SlipScheme {
  readonly kind: SlipKind;
  /** What was changed, such as "the load on BC". */
  readonly what: string;
  /** In the order of the parts; 0 where the slip does not show. */
  readonly values: readonly number[];
}

export interface Scheme {
  readonly title: string;
  readonly parts: readonly PartScheme[];
  /** The working, with everything folded away that no answer can change. */
  readonly graph: Graph;
  /** The nodes that are redundants, or multiples of them. */
  readonly redundants: readonly number[];
  /** The nodes, such as a gap, from which the redundants of several stages are found. */
  readonly shared: readonly number[];
  readonly slips: readonly SlipScheme[];
}

/** Checks the outline only: the key's checksum vouches for the contents. */
export function isScheme(data: unknown): data is Scheme {
  if (typeof data !== "object" || data === null) return false;
  return ["parts", "graph", "redundants", "shared", "slips"].every((field) =>
    Array.isArray(Reflect.get(data, field)),
  );
}

export function numericParts(scheme: Scheme): NumericScheme[] {
  return scheme.parts.filter((part) => part.kind === "numeric");
}

/** Drops the digits that would only lengthen the key. */
export function toFigures(value: number, figures: number): number {
  return Number(value.toPrecision(figures)) + 0;
}
