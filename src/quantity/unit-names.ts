import type { Dimension, Unit } from "./units.js";

/** A unit with a name of its own, from which compound units are made. */
export interface NamedUnit extends Unit {
  /** Matches at the start of a text. */
  readonly spelling: RegExp;
}

const NONE: Dimension = { force: 0, length: 0, angle: 0, temperature: 0 };
const FORCE: Dimension = { ...NONE, force: 1 };
const LENGTH: Dimension = { ...NONE, length: 1 };
const ANGLE: Dimension = { ...NONE, angle: 1 };
const TEMPERATURE: Dimension = { ...NONE, temperature: 1 };
const STRESS: Dimension = { ...FORCE, length: -2 };
const LINE_LOAD: Dimension = { ...FORCE, length: -1 };
const WORK: Dimension = { ...FORCE, length: 1 };

// Exact by definition, in kN and m.
const KIP = 4.4482216152605;
const FOOT = 0.3048;
const INCH = 0.0254;

const METRE = "met(?:re|er)s?";
const DEGREE = "(?:°|deg(?:ree)?s?\\.?) ?";

function named(symbol: string, dimension: Dimension, factor: number, spelling: string | RegExp): NamedUnit {
  const pattern = typeof spelling === "string" ? new RegExp(`^(?:${spelling})`, "i") : spelling;
  return { symbol, dimension, factor, spelling: pattern };
}

/**
 * The likelier reading of a spelling comes first. Case is ignored, since no structure is measured in
 * megametres or millipascals, except between MN and mN.
 */
export const NAMED_UNITS: readonly NamedUnit[] = [
  named("kN", FORCE, 1, "kilo[ -]?newtons?|kns?"),
  named("MN", FORCE, 1e3, /^(?:[Mm]ega[ -]?[Nn]ewtons?|M[Nn])/),
  named("mN", FORCE, 1e-6, /^(?:[Mm]illi[ -]?[Nn]ewtons?|mN)/),
  named("N", FORCE, 1e-3, "newtons?|n"),
  named("mm", LENGTH, 1e-3, `milli[ -]?${METRE}|mms?`),
  named("cm", LENGTH, 1e-2, `centi[ -]?${METRE}|cms?`),
  named("km", LENGTH, 1e3, `kilo[ -]?${METRE}|km`),
  named("μm", LENGTH, 1e-6, `micro[ -]?${METRE}|microns?|[μu]m`),
  named("mrad", ANGLE, 1e-3, "(?:milli[ -]?|m)rad(?:ian)?s?"),
  named("μrad", ANGLE, 1e-6, "(?:micro[ -]?|[μu])rad(?:ian)?s?"),
  named("rad", ANGLE, 1, "rad(?:ian)?s?"),
  named("GPa", STRESS, 1e6, "giga[ -]?pascals?|gpa"),
  named("MPa", STRESS, 1e3, "mega[ -]?pascals?|mpa"),
  named("kPa", STRESS, 1, "kilo[ -]?pascals?|kpa"),
  named("Pa", STRESS, 1e-3, "pascals?|pa"),
  named("kJ", WORK, 1, "kilo[ -]?joules?|kj"),
  named("MJ", WORK, 1e3, /^(?:[Mm]ega[ -]?[Jj]oules?|M[Jj])/),
  named("mJ", WORK, 1e-6, /^(?:[Mm]illi[ -]?[Jj]oules?|mJ)/),
  named("J", WORK, 1e-3, "joules?|j"),
  named("m", LENGTH, 1, `${METRE}|m(?!n)`),
  named("ksi", STRESS, KIP / INCH ** 2, "ksi"),
  named("psi", STRESS, KIP / 1000 / INCH ** 2, "psi"),
  named("ksf", STRESS, KIP / FOOT ** 2, "ksf"),
  named("psf", STRESS, KIP / 1000 / FOOT ** 2, "psf"),
  named("klf", LINE_LOAD, KIP / FOOT, "klf"),
  named("plf", LINE_LOAD, KIP / 1000 / FOOT, "plf"),
  named("kip", FORCE, KIP, "kips?|klbf?|k"),
  named("lb", FORCE, KIP / 1000, "pounds?(?:[ -]force)?|lb[fs]?"),
  named("ft", LENGTH, FOOT, "feet|foot|ft|'(?!')"),
  named("in", LENGTH, INCH, `inch(?:es)?|ins?|"|''`),
  named("°C", TEMPERATURE, 1, `(?:${DEGREE}|o)?(?:celsius|centigrade|c)`),
  named("°F", TEMPERATURE, 5 / 9, `(?:${DEGREE}|o)?(?:fahrenheit|f)`),
  named("K", TEMPERATURE, 1, /^(?:[Kk]elvins?|K)/),
  named("°", ANGLE, Math.PI / 180, "°|deg(?:ree)?s?"),
  named("%", NONE, 0.01, "%"),
];
