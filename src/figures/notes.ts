/** What is written beside members and supports: stiffnesses, misfits, temperature changes and movements. */
import { type RichText, symbol, variable } from "../quantity/notation.js";
import { exactForm, showGiven } from "../quantity/show.js";
import { DIRECTIONS, type Direction, isRotation, type Member, tagged } from "../structure/model.js";
import { type Givens, isTyped, isUnknown, type Measure, numberAt, sizeOf } from "./givens.js";

const STIFFNESSES = ["EI", "EA", "GAv", "GJ"] as const;
type Stiffness = (typeof STIFFNESSES)[number];

/** The value for which each plain symbol stands. A stiffness that is absent does not affect the answers. */
export type References = Readonly<Partial<Record<Stiffness, number>>>;

const MEASURES: Readonly<Record<Stiffness, Measure>> = {
  EI: "rigidity",
  EA: "force",
  GAv: "force",
  GJ: "rigidity",
};

const symbolOf = (kind: Stiffness): RichText[number] => (kind === "GAv" ? symbol("GA", "v") : variable(kind));

/** The factor in "2EI" or "√2 EA", if it is neat. A surd that was typed to eight figures counts. */
function multiplier(ratio: number): RichText | undefined {
  if (isTyped(ratio, 3)) return Math.abs(ratio - 1) < 1e-12 ? [] : [showGiven(Number(ratio.toPrecision(3)))];
  const square = Number((ratio * ratio).toPrecision(4));
  const form =
    exactForm(ratio) ?? (Math.abs(ratio ** 2 / square - 1) < 1e-7 ? exactForm(Math.sqrt(square)) : undefined);
  if (form === undefined) return undefined;
  return form.kind === "fraction" ? ["(", form, ")"] : [form, " "];
}

function stiffnessNote(
  givens: Givens,
  name: string,
  kind: Stiffness,
  reference: number | undefined,
): RichText {
  const read = numberAt("members", name, kind);
  const factor =
    reference === undefined || isUnknown(givens, read)
      ? undefined
      : multiplier(read(givens.model) / reference);
  return factor
    ? [...factor, symbolOf(kind)]
    : [symbolOf(kind), " = ", ...sizeOf(givens, read, MEASURES[kind])];
}

/** Each member's stiffnesses, leaving out any kind that every member shares with the reference. */
export function sectionNotes(givens: Givens, references: References): Map<string, RichText[]> {
  const members = Object.entries(givens.model.members);
  const notes = new Map(members.map(([name]): [string, RichText[]] => [name, []]));
  for (const kind of STIFFNESSES) {
    const reference = references[kind];
    const hidesUnknown = (name: string): boolean => isUnknown(givens, numberAt("members", name, kind));
    const isPlain = ([name, member]: readonly [string, Member]): boolean =>
      reference !== undefined && Math.abs((member[kind] ?? 0) / reference - 1) < 1e-12 && !hidesUnknown(name);
    if (members.every(isPlain)) continue;
    for (const [name, member] of members) {
      if (member[kind] === undefined || (reference === undefined && !hidesUnknown(name))) continue;
      notes.get(name)?.push(stiffnessNote(givens, name, kind, reference));
    }
  }
  return notes;
}

export interface StrainNote {
  readonly member: string;
  /** The end that it concerns, if not the whole member. */
  readonly end?: string;
  readonly lines: readonly RichText[];
}

export function strainNotes(givens: Givens): StrainNote[] {
  return givens.model.loads.flatMap((each, index): StrainNote[] => {
    const load = tagged(each);
    const size = (field: string, measure: Measure): RichText =>
      sizeOf(givens, numberAt("loads", index, field), measure);
    if (load.kind === "lackOfFit" && load.lackOfFit !== 0) {
      const lines = [
        [`${load.member} is `, ...size("lackOfFit", "movement")],
        [load.lackOfFit > 0 ? "too long" : "too short"],
      ];
      return [{ member: load.member, lines }];
    }
    if (load.kind === "temperature" && load.temperature !== 0) {
      const change = [
        `${load.member} ${load.temperature > 0 ? "heated" : "cooled"} by `,
        ...size("temperature", "temperature"),
      ];
      const alpha = [variable("α"), load.alpha < 0 ? " = −" : " = ", ...size("alpha", "expansion")];
      return [{ member: load.member, lines: [change, alpha] }];
    }
    if (load.kind === "outOfSquare" && load.outOfSquare !== 0) {
      const sense = load.outOfSquare > 0 ? "anticlockwise" : "clockwise";
      const lines = [
        [`joint ${load.end} out of square:`],
        [...size("outOfSquare", "rotation"), ` ${sense}`],
        [`relative to ${load.member}`],
      ];
      return [{ member: load.member, end: load.end, lines }];
    }
    return [];
  });
}

const SENSES: Readonly<Record<Direction, readonly [negative: string, positive: string]>> = {
  x: ["to the left", "to the right"],
  y: ["down", "up"],
  z: ["down", "up"],
  rz: ["clockwise", "anticlockwise"],
  rx: ["about −x", "about +x"],
  ry: ["about −y", "about +y"],
};

/** The words for movement in a direction of the model's axes. */
export function senseWords(direction: Direction, value: number): string {
  return SENSES[direction][value > 0 ? 1 : 0];
}

/** The way that a turned support's own axis points, such as "at 120° to x". */
export function turnedWords(direction: Direction, angle: number, value = 1): string {
  const bearing = angle + (direction === "y" ? 90 : 0) + (value < 0 ? 180 : 0);
  return `at ${showGiven(Number((((bearing % 360) + 360) % 360).toPrecision(6)))}° anticlockwise from x`;
}

export function movementNotes(givens: Givens, node: string): RichText[] {
  const support = givens.model.supports[node];
  return DIRECTIONS.flatMap((direction): RichText[] => {
    const value = support?.move?.[direction];
    if (!value) return [];
    const turns = isRotation(direction);
    const size = sizeOf(
      givens,
      numberAt("supports", node, "move", direction),
      turns ? "rotation" : "movement",
    );
    const sense =
      support.angle && !turns ? turnedWords(direction, support.angle, value) : senseWords(direction, value);
    if (sense === "down") return [[`${node} settles `, ...size]];
    return [[`${node} ${turns ? "turns" : "moves"} `, ...size], [sense]];
  });
}

export function springNote(givens: Givens, node: string, direction: Direction): RichText {
  const read = numberAt("supports", node, "spring", direction);
  const size = sizeOf(givens, read, isRotation(direction) ? "turningStiffness" : "intensity");
  if (isUnknown(givens, read)) return size;
  return [isRotation(direction) ? symbol("k", "θ") : variable("k"), " = ", ...size];
}
