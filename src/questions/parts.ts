import { resultOf, type Solved } from "../analysis/solve.js";
import { InputError } from "../input/error.js";
import type { RichText } from "../quantity/notation.js";
import { acceptedRange, type Tolerance } from "../quantity/tolerance.js";
import {
  baseUnit,
  convert,
  type Dimension,
  dimension,
  type Unit,
  type UnitSystem,
} from "../quantity/units.js";
import { checkKey, dimensionOfKey } from "../structure/result-key.js";
import type { Found } from "./find.js";
import { describeDimension } from "./formula.js";
import {
  inChosenSense,
  METHOD_NAMES,
  type Meaning,
  meaningOf,
  meaningOfUnknown,
  sketchWording,
} from "./meaning.js";
import { at, type Scope } from "./names.js";
import { isCompatible, tidy } from "./operations.js";
import { dimensionOfField } from "./pattern.js";
import { inThisDraw } from "./pose.js";
import type { NumericPlan, PartPlan, StagePlan } from "./question.js";
import { scaleOf } from "./scale.js";
import type { NumericPart, Part } from "./variant.js";
import { richText } from "./wording.js";

export interface SolvedStage {
  readonly plan: StagePlan;
  /** With any unknown at its solved value. */
  readonly scope: Scope;
  readonly solved: Solved;
  readonly found: Found | undefined;
}

export interface PartSetting {
  readonly examTolerance: Tolerance | undefined;
  /** The question's parts use different methods, so each says which. */
  readonly namesMethod: boolean;
}

const DEFAULT_TOLERANCE: Tolerance = { kind: "relative", percent: 1 };
/** A true zero is met by anything within this share of the largest result of its kind. */
export const ZERO_ALLOWANCE = 0.002;
const NOISE = 1e-9;

interface Quantity {
  /** In the model's units, as is `scale`. */
  readonly result: number;
  readonly scale: number;
  readonly dimension: Dimension;
  readonly meaning: Meaning;
}

/** The result whose size an unknown in each kind of field is judged against. */
const KINDRED: readonly (readonly [RegExp, string])[] = [
  [/^(?:lackOfFit|move\.[xyz])$/, "displacement.*.x"],
  [/^(?:outOfSquare|move\.r.)$/, "displacement.*.rz"],
  [/^f.$/, "reaction.*.x"],
  [/^m.$/, "reaction.*.rz"],
];

function unknownQuantity({ plan, solved }: SolvedStage, found: Found): Quantity {
  const own = dimensionOfField(found.field) ?? dimension();
  const of = plan.find?.dimension ?? (found.field === "angle" ? dimension() : own);
  const kindred = isCompatible(of, own) ? KINDRED.find(([pattern]) => pattern.test(found.field)) : undefined;
  const result = found.unknown.value;
  const scale = kindred ? scaleOf(kindred[1], solved) : Math.abs(result) || 1;
  return { result, scale, dimension: of, meaning: meaningOfUnknown(found, solved) };
}

function quantityOf(ask: string, stage: SolvedStage, plan: NumericPlan): Quantity {
  const { solved, found } = stage;
  if (found?.unknown.name === ask) return unknownQuantity(stage, found);
  const path = [...plan.path, "ask"];
  checkKey(solved.problem, ask, path);
  const of = at(path, () =>
    dimensionOfKey(ask, solved.kind === "structure" ? solved.analysis.redundants : []),
  );
  const result = inThisDraw(() => at(path, () => resultOf(solved, ask)));
  return { result, scale: scaleOf(ask, solved), dimension: of, meaning: meaningOf(ask, solved) };
}

function unitOf(
  plan: NumericPlan,
  scope: Scope,
  { dimension: of, meaning }: Quantity,
  system: UnitSystem,
): Unit {
  const unit = plan.unit?.(scope) ?? baseUnit(of, system);
  if (isCompatible(unit.dimension, of)) return unit;
  throw new InputError(
    `part ${plan.id} asks for the ${meaning.title} in ${unit.symbol || "no unit"}, but that is ${describeDimension(of, system)}.`,
    { path: [...plan.path, "unit"] },
  );
}

function wordingOf(plan: PartPlan, stage: SolvedStage, derived: string): RichText {
  const text = plan.text?.(stage.scope, stage.plan.find?.name).text ?? derived;
  return richText(text.replace(/[ \t\n]+/g, " ").trim());
}

function numericPart(
  plan: NumericPlan,
  stage: SolvedStage,
  { examTolerance, namesMethod }: PartSetting,
): NumericPart {
  const { scope, solved } = stage;
  const system = solved.problem.units ?? "kN-m";
  const ask = plan.ask(scope);
  const quantity = quantityOf(ask, stage, plan);
  const { result, scale, meaning } = quantity;
  const unit = unitOf(plan, scope, quantity, system);
  const [sign, positive] = at([...plan.path, "positive"], () =>
    inChosenSense(meaning, plan.positive?.(scope)),
  );
  const factor = sign * convert(1, baseUnit(quantity.dimension, system), unit);
  const value = Math.abs(result) <= NOISE * scale ? 0 : tidy(result * factor);
  const tolerance = plan.tolerance?.(unit) ?? examTolerance ?? DEFAULT_TOLERANCE;
  const opening = namesMethod ? `Use ${METHOD_NAMES[plan.method(scope)]} to determine` : "Determine";
  const zeroAllowance = Number(Math.abs(ZERO_ALLOWANCE * scale * factor).toPrecision(2));
  return {
    kind: "numeric",
    id: plan.id,
    stage: plan.stage,
    marks: plan.marks,
    text: wordingOf(plan, stage, `${opening} the ${meaning.phrase ?? meaning.title}.`),
    ask,
    title: meaning.title,
    unit,
    value,
    factor,
    positive,
    tolerance,
    zeroAllowance,
    accepted: acceptedRange(value, tolerance, zeroAllowance),
  };
}

export function partOf(plan: PartPlan, stage: SolvedStage, setting: PartSetting): Part {
  if (plan.kind === "numeric") return numericPart(plan, stage, setting);
  const { id, marks, sketch } = plan;
  if (stage.solved.kind !== "structure") {
    throw new InputError(`a ${stage.solved.kind} has nothing to sketch.`, { path: [...plan.path, "sketch"] });
  }
  return {
    kind: "sketch",
    id,
    stage: plan.stage,
    marks,
    sketch,
    text: wordingOf(plan, stage, sketchWording(sketch)),
  };
}
