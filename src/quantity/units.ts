import { plainCharacters, superscript } from "./characters.js";
import { NAMED_UNITS } from "./unit-names.js";

/** Powers of the base quantities. A moment is `{ force: 1, length: 1 }`. */
export interface Dimension {
  readonly force: number;
  readonly length: number;
  readonly angle: number;
  readonly temperature: number;
}

/** A model's base units: kN, m, rad and °C, or kip, ft, rad and °F. */
export type UnitSystem = "kN-m" | "kip-ft";

/** Plain data, so that it can be stored in a key. */
export interface Unit {
  /** As printed, such as "kN/mm²". Empty for a pure number. */
  readonly symbol: string;
  readonly dimension: Dimension;
  /** One of this unit in kN, m, rad and °C. Temperatures are changes, so there is no offset. */
  readonly factor: number;
}

export function dimension(powers: Partial<Dimension> = {}): Dimension {
  // Adding 0 turns −0 into 0, so that equal dimensions are stored alike.
  const { force = 0, length = 0, angle = 0, temperature = 0 } = powers;
  return { force: force + 0, length: length + 0, angle: angle + 0, temperature: temperature + 0 };
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return (
    a.force === b.force && a.length === b.length && a.angle === b.angle && a.temperature === b.temperature
  );
}

/** The caller sees to it that the dimensions agree. */
export function convert(value: number, from: Unit, to: Unit): number {
  if (from.factor === to.factor) return value;
  // Dividing by 1000 rounds once; multiplying by 0.001 rounds twice and gives 0.009000000000000001.
  return from.factor > to.factor
    ? value * wholeIfNear(from.factor / to.factor)
    : value / wholeIfNear(to.factor / from.factor);
}

function wholeIfNear(ratio: number): number {
  const whole = Math.round(ratio);
  return Math.abs(ratio - whole) < 1e-13 * ratio ? whole : ratio;
}

interface Term {
  readonly unit: Unit;
  readonly power: number;
}

const BASE_SYMBOLS = {
  "kN-m": { force: "kN", length: "m", angle: "rad", temperature: "°C" },
  "kip-ft": { force: "kip", length: "ft", angle: "rad", temperature: "°F" },
} as const;

const BASES = ["force", "length", "angle", "temperature"] as const;
const baseUnits = new Map<string, Unit>();

/** The unit in which a model holds a quantity of this dimension. */
export function baseUnit(of: Dimension, system: UnitSystem = "kN-m"): Unit {
  const key = `${system} ${of.force} ${of.length} ${of.angle} ${of.temperature}`;
  const unit =
    baseUnits.get(key) ??
    compound(
      BASES.filter((base) => of[base] !== 0).flatMap((base) =>
        NAMED_UNITS.filter(({ symbol }) => symbol === BASE_SYMBOLS[system][base]).map((unit) => ({
          unit,
          power: of[base],
        })),
      ),
    );
  baseUnits.set(key, unit);
  return unit;
}

function compound(terms: readonly Term[]): Unit {
  const total = (base: keyof Dimension): number =>
    terms.reduce((sum, { unit, power }) => sum + unit.dimension[base] * power, 0);
  const over = productSymbol(terms.filter(({ power }) => power > 0));
  const under = productSymbol(terms.filter(({ power }) => power < 0));
  const factor = terms.reduce((product, { unit, power }) => product * unit.factor ** power, 1);
  return {
    symbol: under === "" ? over : `${over}/${under.includes("·") ? `(${under})` : under}`,
    dimension: {
      force: total("force"),
      length: total("length"),
      angle: total("angle"),
      temperature: total("temperature"),
    },
    factor: Number(factor.toPrecision(15)),
  };
}

/** Newtons and metres run together, as in kNm and Nmm. Other products take a dot. */
function productSymbol(terms: readonly Term[]): string {
  return terms
    .toSorted((a, b) => b.unit.dimension.force - a.unit.dimension.force)
    .map(({ unit, power }) => unit.symbol + (Math.abs(power) === 1 ? "" : superscript(Math.abs(power))))
    .join("·")
    .replace(/N·(?=[cm]?m(?!rad))/, "N");
}

const LONGEST_UNIT = 48;
const SEPARATOR = /^[ .·*×()[\]-]+/;
const POWER = /^(?: ?(?:\^|\*\*) ?[({]? ?([-+]?\d)(?: ?[)}])?|(-\d|[2-9])| (squared|cubed))/i;

/** Every way of reading `text` as named units with powers, no dimension being named twice. */
function products(text: string, before: readonly Term[] = []): Term[][] {
  const start = text.replace(SEPARATOR, "");
  if (start === "") return [[...before]];
  return NAMED_UNITS.flatMap((unit) => {
    const name = unit.spelling.exec(start)?.[0];
    if (name === undefined) return [];
    const rest = start.slice(name.length);
    const [raised = "", marked, bare, word] = POWER.exec(rest) ?? [];
    const power = word ? (word.toLowerCase() === "squared" ? 2 : 3) : Number(marked ?? bare ?? 1);
    const repeats = before.some(
      (term) => sameDimension(term.unit.dimension, unit.dimension) && term.power * power > 0,
    );
    return repeats || power === 0 ? [] : products(rest.slice(raised.length), [...before, { unit, power }]);
  });
}

/** The units that a spelling can mean, likeliest first: "K" is a kip or a kelvin. All after a "/" divides. */
export function unitsSpelt(text: string): Unit[] {
  const tidy = plainCharacters(text);
  if (tidy.length > LONGEST_UNIT) return [];
  if (/^(?:1|-|)$/.test(tidy)) return [compound([])];
  const [over = "", ...unders] = tidy.replace(/^1 ?(?=\/)/, "").split(/\/|\bper\b/i);
  if (unders.length > 3) return [];
  let readings = products(over);
  for (const under of unders) {
    const divisors = products(under)
      .filter((terms) => terms.length > 0)
      // Under the line, a lone K is far likelier a kelvin than a kip.
      .sort((a, b) => Number(b[0]?.unit.symbol === "K") - Number(a[0]?.unit.symbol === "K"))
      .map((terms) => terms.map(({ unit, power }) => ({ unit, power: -power })));
    readings = readings.flatMap((terms) => divisors.map((divisor) => [...terms, ...divisor]));
  }
  return readings.filter((terms) => terms.length > 0).map(compound);
}

const parsedUnits = new Map<string, Unit>();

/** Reads a unit in any usual spelling: kNm2, kN·m², kN m^2, kip-ft, mm/kN, /°C. "" is a pure number. */
export function parseUnit(text: string): Unit | undefined {
  const unit = parsedUnits.get(text) ?? unitsSpelt(text)[0];
  if (unit) parsedUnits.set(text, unit);
  return unit;
}
