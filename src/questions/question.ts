import type { Parsed, Path, Source } from "../input/yaml.js";
import type { Tolerance } from "../quantity/tolerance.js";
import type { Dimension, Unit } from "../quantity/units.js";
import type { Brief, Method, Sketch } from "../working/brief.js";
import type { Condition } from "./formula.js";
import type { Drafter } from "./layers.js";
import type { Scope } from "./names.js";
import type { Space } from "./parameters.js";
import type { Wording } from "./wording.js";

export type { Source };

export const BASE = "base";

export interface FindPlan {
  readonly name: string;
  readonly key: (scope: Scope) => string;
  readonly target: (scope: Scope) => number;
  readonly between: ((scope: Scope) => readonly [number, number]) | undefined;
  /** From its parameter or the part that asks for it, if either gives a unit. */
  readonly dimension: Dimension | undefined;
}

export interface StagePlan {
  readonly name: string;
  /** The stage that it changes, unless it stands on a problem of its own. */
  readonly parent: string | undefined;
  readonly path: Path;
  readonly text: Wording;
  readonly draft: Drafter;
  readonly find: FindPlan | undefined;
  /** For each numeric field, such as EI, the names that go into it. */
  readonly namesIn: ReadonlyMap<string, ReadonlySet<string>>;
}

interface PartPlanBase {
  readonly id: string;
  readonly stage: string;
  readonly marks: number;
  readonly path: Path;
  readonly text: Wording | undefined;
  readonly method: (scope: Scope) => Method;
}

export interface NumericPlan extends PartPlanBase {
  readonly kind: "numeric";
  readonly ask: (scope: Scope) => string;
  readonly unit: ((scope: Scope) => Unit) | undefined;
  readonly positive: ((scope: Scope) => string) | undefined;
  readonly tolerance: ((unit: Unit) => Tolerance) | undefined;
  readonly mayBeZero: Condition;
}

export type PartPlan = NumericPlan | (PartPlanBase & { readonly kind: "sketch"; readonly sketch: Sketch });

export interface Requirement {
  readonly text: string;
  readonly path: Path;
  readonly holds: Condition;
}

/** Beyond these, a structure is physically absurd. `deflection` is a share of its size. */
export interface Limits {
  readonly deflection: number;
  readonly rotation: number;
  readonly strain: number;
}

/** A question file, checked and compiled, from which variants are drawn. */
export interface Question {
  readonly id: string;
  readonly title: string;
  readonly topics: readonly string[];
  readonly modelledOn: string | undefined;
  readonly source: Source;
  readonly locate: Parsed["locate"];
  readonly space: Space;
  readonly requirements: readonly Requirement[];
  readonly isMirrored: Condition;
  /** The first is the base. */
  readonly stages: readonly StagePlan[];
  readonly parts: readonly PartPlan[];
  readonly integration: Brief["integration"];
  readonly limits: Limits;
}
