/** What a paper must state, beyond its text and figure, to be answerable. */
import { listed } from "../input/error.js";
import { type Inline, type RichText, symbol } from "../quantity/notation.js";
import { showGiven, showNumber, withUnit } from "../quantity/show.js";
import { baseUnit, convert, dimension } from "../quantity/units.js";
import { isStraightBeam } from "../structure/geometry.js";
import type { Model } from "../structure/model.js";
import type { StatedProduct } from "../working/brief.js";
import { redundantsWording } from "./meaning.js";
import type { Names } from "./names.js";
import { combined, isCompatible, isPrintable, tidy } from "./operations.js";
import type { SolvedStage } from "./parts.js";
import { dimensionOfField } from "./pattern.js";
import { type Part, STIFFNESSES, type Stage, type Stiffness } from "./variant.js";

export interface Told {
  /** The text that a student reads for this stage: the question's own, and that of each stage leading to it. */
  readonly text: string;
  /** The names whose values that text gives. */
  readonly printed: ReadonlySet<string>;
  readonly names: Names;
  /** The stage that this one changes. */
  readonly parent: Stage | undefined;
}

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

const asks = (parts: readonly Part[], pattern: RegExp): boolean =>
  parts.some((part) => part.kind === "numeric" && pattern.test(part.ask));

/** Whether the answers to a stage's parts involve the movement of its members. */
export function dependsOnMovement({ solved, found }: SolvedStage, parts: readonly Part[]): boolean {
  if (solved.kind !== "structure" || parts.length === 0) return false;
  const moves = /^(?:displacement|gap|flexibility|peak\.deflection)\b/;
  if (asks(parts, moves) || moves.test(found?.unknown.soThat.key ?? "")) return true;
  const { problem, analysis } = solved;
  const isStrained =
    problem.loads.some((load) => "alpha" in load || "lackOfFit" in load || "outOfSquare" in load) ||
    Object.values(problem.supports).some(({ spring, move }) => spring ?? move);
  return isStrained && analysis.redundants.length + analysis.rigid.length > 0;
}

/** Each member's stiffness, but for those that hold the unknown. */
function valuesOf(kind: Stiffness, model: Model, { found }: SolvedStage): (readonly [string, number])[] {
  const other = found?.field === kind ? found.unknown.modelWith(found.unknown.value * 1.01) : model;
  return Object.entries(model.members).flatMap(([name, { [kind]: value }]) =>
    value === undefined || other.members[name]?.[kind] !== value ? [] : [[name, value] as const],
  );
}

interface Stated {
  readonly value: number;
  /** The text's own names spell the symbol, as EI does, or E and I. */
  readonly isPlain: boolean;
  /** The names of a modulus and a section property. */
  readonly factors?: readonly string[];
}

/** The values of a stiffness that the text gives, whole or as a modulus and a section property. */
function statedValues(kind: Stiffness, { plan, scope }: SolvedStage, { printed, names }: Told): Stated[] {
  const wanted = dimensionOfField(kind) ?? dimension();
  const givens = [...(plan.namesIn.get(kind) ?? [])]
    .filter((name) => printed.has(name))
    .map((name) => ({ name, value: Number(scope(name)), of: names.get(name)?.unit?.dimension }));
  const whole = givens
    .filter(({ name, of }) => (of ? isCompatible(of, wanted) : name === kind))
    .map(({ name, value }) => ({ value, isPlain: name === kind }));
  const products = givens.flatMap((a) =>
    givens
      .filter(
        (b) =>
          a.of?.force === 1 &&
          b.of?.force === 0 &&
          b.of.length > 0 &&
          isCompatible(combined(a.of, b.of, 1), wanted),
      )
      .map((b) => ({
        value: a.value * b.value,
        isPlain: a.name + b.name === kind,
        factors: [a.name, b.name],
      })),
  );
  return [...whole, ...products];
}

function statedProducts(kind: Stiffness, model: Model, stage: SolvedStage, told: Told): StatedProduct[] {
  const asPrinted = (name: string): StatedProduct["factors"] => {
    const unit = told.names.get(name)?.unit;
    const value =
      unit && tidy(convert(Number(stage.scope(name)), baseUnit(unit.dimension, model.units), unit));
    return unit && value ? [{ value, unit: unit.symbol }] : [];
  };
  return statedValues(kind, stage, told).flatMap(({ value, factors }) =>
    factors ? [{ kind, value, factors: factors.flatMap(asPrinted) }] : [],
  );
}

export const symbolOf = (kind: Stiffness): Inline => (kind === "GAv" ? symbol("GA", "v") : symbol(kind));

function stiffnessData(
  kind: Stiffness,
  model: Model,
  stage: SolvedStage,
  told: Told,
): { reference: number; sentence?: RichText } | undefined {
  const members = valuesOf(kind, model, stage);
  if (members.length === 0) return undefined;
  const values = members.map(([, value]) => value);
  const inherited = told.parent?.references[kind];
  if (inherited !== undefined) return { reference: inherited };
  const stated = statedValues(kind, stage, told);
  const plain = stated.find(({ isPlain }) => isPlain);
  if (plain !== undefined) return { reference: plain.value };

  const reference = Math.min(...values);
  const isUniform = values.every((value) => isSame(value, reference));
  if (isUniform && stated.some(({ value }) => isSame(value, reference))) return { reference };
  const digits = isPrintable(reference) ? showGiven(reference) : showNumber(reference, 6);
  const amount = withUnit(digits, baseUnit(dimensionOfField(kind) ?? dimension(), model.units));
  const everywhere = members.length === Object.keys(model.members).length;
  const where = everywhere
    ? members.length > 1
      ? " for all members"
      : ""
    : ` for ${listed(members.map(([name]) => name))}`;
  const equation = [symbolOf(kind), ` = ${amount}`.replaceAll(" ", "\u00A0")];
  return {
    reference,
    sentence: isUniform ? ["Take ", ...equation, `${where}.`] : ["In the figure, ", ...equation, "."],
  };
}

function rigidityData(model: Model, { text, parent }: Told): RichText[] {
  const isTold =
    /axial|inextensible|only (?:\w+ )?bending|(?:bending|flexur\w+) (?:\w+ )?(?:only|alone)/i.test(text) ||
    Object.keys(parent?.references ?? {}).length > 0;
  if (isTold || model.kind === "grillage" || isStraightBeam(model)) return [];
  const rigid = Object.keys(model.members).filter((name) => model.members[name]?.EA === undefined);
  if (rigid.length === 0) return [];
  const where = rigid.length === Object.keys(model.members).length ? "" : ` of ${listed(rigid)}`;
  return [[`Neglect axial deformation${where}.`]];
}

export function dataOf(
  stage: SolvedStage,
  parts: readonly Part[],
  told: Told,
): Pick<Stage, "data" | "references" | "products"> {
  const { solved } = stage;
  const isIndeterminate = solved.kind === "structure" && solved.analysis.redundants.length > 0;
  const matters = dependsOnMovement(stage, parts) || (isIndeterminate && parts.length > 0);
  if (solved.kind !== "structure" || !matters) return { data: [], references: {} };
  const found = STIFFNESSES.flatMap((kind) => {
    const data = stiffnessData(kind, solved.problem, stage, told);
    return data ? [{ kind, ...data }] : [];
  });
  return {
    references: Object.fromEntries(found.map(({ kind, reference }) => [kind, reference])),
    products: found.flatMap(({ kind }) => statedProducts(kind, solved.problem, stage, told)),
    data: [
      ...found.flatMap(({ sentence }) => (sentence ? [sentence] : [])),
      ...rigidityData(solved.problem, told),
      ...(asks(parts, /^(?:gap|flexibility)\./) ? [[redundantsWording(solved)]] : []),
    ],
  };
}
