/** How a model's numbers are written on a figure. A stage's unknown is written by name, never by value. */
import { type Maths, type RichText, variable } from "../quantity/notation.js";
import { exactForm, showGiven, showNumber, withUnit } from "../quantity/show.js";
import type { UnitSystem } from "../quantity/units.js";
import { letterFor, richText } from "../questions/wording.js";
import type { Model } from "../structure/model.js";
import type { Unknown } from "../working/brief.js";

export interface Givens {
  /** The model to draw. Any unknown has a stand-in value, so that the picture cannot betray it. */
  readonly model: Model;
  /** `virtual` forces are pure numbers; `result` forces are rounded. */
  readonly style: "given" | "result" | "virtual";
  readonly unknown?: {
    readonly symbol: RichText;
    readonly standIn: number;
    /** The model with the stand-in raised by one and by two nudges. */
    readonly nudged: readonly [Model, Model];
  };
}

/** Picks one number out of a model. */
export type Reader = (model: Model) => number;

const UNITS = {
  length: ["m", "ft"],
  movement: ["mm", "in"],
  force: ["kN", "kip"],
  moment: ["kNm", "kip·ft"],
  intensity: ["kN/m", "kip/ft"],
  turningStiffness: ["kNm/rad", "kip·ft/rad"],
  rigidity: ["kNm²", "kip·ft²"],
  temperature: ["°C", "°F"],
  expansion: ["/°C", "/°F"],
  rotation: ["rad", "rad"],
  degrees: ["°", "°"],
} as const;

export type Measure = keyof typeof UNITS;

const NUDGE = 1 / 128;

export function unitSymbol(measure: Measure, system: UnitSystem | undefined): string {
  return UNITS[measure][system === "kip-ft" ? 1 : 0];
}

/** Whether someone could have typed the number, rather than worked it out. */
export function isTyped(value: number, figures = 9): boolean {
  return Math.abs(Number(value.toPrecision(figures)) - value) <= 1e-13 * Math.abs(value);
}

/** A given with all its digits. One that has no last digit is exact if it can be, or else has six figures. */
export function givenNumber(value: number): Maths | string {
  if (Number.isInteger(value)) return showGiven(value);
  if (isTyped(value, 10)) return showGiven(Number(value.toPrecision(10)));
  return exactForm(value) ?? showNumber(value, 6);
}

export function measured(value: number, measure: Measure, system: UnitSystem | undefined): RichText {
  const factor = measure === "movement" ? (system === "kip-ft" ? 12 : 1000) : 1;
  return [givenNumber(value * factor), withUnit("", { symbol: unitSymbol(measure, system) })];
}

function geometryOf({ nodes, loads }: Model): string {
  return JSON.stringify([nodes, loads.map((load) => ["at" in load && load.at, "over" in load && load.over])]);
}

export function givensOf(model: Model, unknown: Unknown | undefined): Givens {
  if (unknown === undefined) return { model, style: "given" };
  const { value, modelWith, name } = unknown;
  const size = Math.abs(value) || 1;
  const order = 10 ** Math.floor(Math.log10(size));
  // A length must stay near its true value for the structure to make sense, but is not drawn to scale.
  const shapesIt = geometryOf(modelWith(value)) !== geometryOf(modelWith(value - size * NUDGE));
  const standIn = shapesIt ? 0.88 * value : order;
  const nudged = [modelWith(standIn * (1 + NUDGE)), modelWith(standIn * (1 + 2 * NUDGE))] as const;
  return {
    model: modelWith(standIn),
    style: "given",
    unknown: {
      symbol: name.includes("_") ? richText(letterFor(name)) : [variable(letterFor(name))],
      standIn,
      nudged,
    },
  };
}

export function isUnknown({ model, unknown }: Givens, read: Reader): boolean {
  return (
    unknown !== undefined && Math.abs(read(unknown.nudged[0]) - read(model)) > 1e-9 * Math.abs(read(model))
  );
}

/** A number that moves with the unknown, as a formula in it. */
function formula({ model, unknown }: Givens, read: Reader, measure: Measure): RichText {
  if (unknown === undefined) return [];
  const { symbol, standIn, nudged } = unknown;
  const [first, second, third] = [read(model), read(nudged[0]), read(nudged[1])];
  if (Math.abs(third - 2 * second + first) > 1e-6 * Math.abs(second - first))
    return [variable("f"), "(", ...symbol, ")"];
  const rate = (second - first) / (standIn * NUDGE);
  const size = Number(Math.abs(rate).toPrecision(11));
  const factor = givenNumber(size);
  const term =
    size === 1 ? symbol : [...(typeof factor === "string" ? [factor] : ["(", factor, ")"]), ...symbol];
  const offset = first - rate * standIn;
  if (Math.abs(offset) < 1e-9 * Math.abs(first)) return rate < 0 ? ["−", ...term] : term;
  return [
    ...measured(Number(offset.toPrecision(9)), measure, model.units),
    rate < 0 ? " − " : " + ",
    ...term,
  ];
}

/** The size of a number, with its unit. Its sign is left for an arrow or a word to show. */
export function sizeOf(givens: Givens, read: Reader, measure: Measure): RichText {
  const { model, style } = givens;
  const value = read(model);
  if (isUnknown(givens, read)) return formula(givens, (each) => (value < 0 ? -1 : 1) * read(each), measure);
  const size = Math.abs(value);
  if (style === "given") return measured(size, measure, model.units);
  if (style === "virtual") return [resultNumber(size)];
  if (measure === "movement") return measured(Number(size.toPrecision(6)), measure, model.units);
  return [withUnit(showNumber(size, isTyped(size, 5) ? 5 : 4), { symbol: unitSymbol(measure, model.units) })];
}

/** A computed number. Thirds, sixths and their like with √2 or √3 are exact, and all else is a decimal. */
export function resultNumber(value: number): Maths | string {
  const square = (12 * value) ** 2;
  const isSimple = !isTyped(value, 4) && Math.abs(square - Math.round(square)) < 1e-9 * square;
  return (isSimple ? exactForm(value, true) : undefined) ?? showNumber(value);
}

/** Reads the number at a path such as `["loads", 2, "wy", 0]`. It is 0 if absent; a plain number is both ends of a pair. */
export function numberAt(...path: readonly (string | number)[]): Reader {
  return (model) => {
    let found: unknown = model;
    for (const key of path) if (typeof found === "object" && found !== null) found = Reflect.get(found, key);
    return typeof found === "number" ? found : 0;
  };
}
