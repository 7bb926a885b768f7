import { InputError, listed } from "../input/error.js";
import { Memo } from "../input/memo.js";
import { type Dimension, dimension } from "../quantity/units.js";
import { hasRotation, isStraightBeam } from "./geometry.js";
import { DIRECTIONS, type Direction, directionsOf, isRotation, type Model } from "./model.js";
import type { Problem } from "./problem.js";

/** A result key taken apart. Indices count from 1, as they are written. */
export type ResultKey =
  | { readonly kind: "reaction"; readonly node: string; readonly direction: Direction }
  | { readonly kind: "displacement"; readonly node: string; readonly direction: Direction }
  | { readonly kind: "axial"; readonly member: string }
  | { readonly kind: "torque"; readonly member: string }
  | { readonly kind: "moment"; readonly member: string; readonly node: string }
  | { readonly kind: "shear"; readonly member: string; readonly node: string }
  | { readonly kind: "gap"; readonly index: number }
  | { readonly kind: "flexibility"; readonly row: number; readonly column: number }
  | { readonly kind: "peak"; readonly of: "moment" | "sagging" | "deflection"; readonly position: boolean }
  | { readonly kind: "position"; readonly index: number; readonly axis: "x" | "y" }
  | { readonly kind: "extension" }
  | { readonly kind: "energy"; readonly of: "strain" | "load" | "total" };

const isIndex = (text: string): boolean => /^[1-9]\d*$/.test(text);

const among = <T extends string>(options: readonly T[], text: string): T | undefined =>
  options.find((option) => option === text);

const parsed = new Memo<ResultKey | undefined>(5000);

export function parseKey(key: string): ResultKey | undefined {
  return parsed.get(key) ?? parsed.keep(key, readKey(key));
}

function readKey(key: string): ResultKey | undefined {
  const fields = key.split(".");
  const [kind, first = "", second = ""] = fields;
  const count = fields.includes("") ? -1 : fields.length - 1;
  switch (kind) {
    case "reaction":
    case "displacement": {
      const direction = among(DIRECTIONS, second);
      return count === 2 && direction ? { kind, node: first, direction } : undefined;
    }
    case "axial":
    case "torque":
      return count === 1 ? { kind, member: first } : undefined;
    case "moment":
    case "shear":
      return count === 2 ? { kind, member: first, node: second } : undefined;
    case "gap":
      return count === 1 && isIndex(first) ? { kind, index: Number(first) } : undefined;
    case "flexibility":
      return count === 2 && isIndex(first) && isIndex(second)
        ? { kind, row: Number(first), column: Number(second) }
        : undefined;
    case "peak": {
      const of = among(["moment", "sagging", "deflection"], first);
      return of && (count === 1 || (count === 2 && second === "x"))
        ? { kind, of, position: count === 2 }
        : undefined;
    }
    case "position": {
      const axis = among(["x", "y"], second);
      return count === 2 && isIndex(first) && axis ? { kind, index: Number(first), axis } : undefined;
    }
    case "extension":
      return count === 0 ? { kind } : undefined;
    case "energy": {
      const of = among(["strain", "load", "total"], first);
      return count === 1 && of ? { kind, of } : undefined;
    }
    default:
      return undefined;
  }
}

const FORCE = dimension({ force: 1 });
const MOMENT = dimension({ force: 1, length: 1 });
const LENGTH = dimension({ length: 1 });
const ANGLE = dimension({ angle: 1 });

/** `redundants` are the releases to which `gap` and `flexibility` keys refer. */
export function dimensionOfKey(key: string, redundants: readonly string[] = []): Dimension {
  const parsed = parseKey(key);
  const redundant = (index: number): Dimension => {
    const released = redundants[index - 1];
    if (released === undefined) {
      const count = redundants.length === 0 ? "none" : `only ${redundants.length}`;
      throw new InputError(`"${key}" needs redundant ${index}, but the structure has ${count}.`);
    }
    return dimensionOfKey(released);
  };
  const movement = (index: number): Dimension => (redundant(index) === MOMENT ? ANGLE : LENGTH);
  switch (parsed?.kind) {
    case "reaction":
      return isRotation(parsed.direction) ? MOMENT : FORCE;
    case "displacement":
      return isRotation(parsed.direction) ? ANGLE : LENGTH;
    case "axial":
    case "shear":
      return FORCE;
    case "moment":
    case "torque":
    case "energy":
      return MOMENT;
    case "gap":
      return movement(parsed.index);
    case "flexibility": {
      const [moved, force] = [movement(parsed.row), redundant(parsed.column)];
      return { ...moved, force: -1, length: moved.length - force.length };
    }
    case "peak":
      return parsed.position || parsed.of === "deflection" ? LENGTH : MOMENT;
    case "position":
    case "extension":
      return LENGTH;
    default:
      throw new InputError(`"${key}" is not a result key.`);
  }
}

/** `"E" is not a node. The nodes are A, B and C.` */
export function notAmong(name: string, what: string, table: object): string | undefined {
  if (Object.hasOwn(table, name)) return undefined;
  const names = Object.keys(table);
  const known = names.length === 1 ? `The only ${what} is` : `The ${what}s are`;
  return `"${name}" is not a ${what}. ${names.length === 0 ? "There are none" : `${known} ${listed(names)}`}.`;
}

function jointFault(model: Model, key: Extract<ResultKey, { direction: Direction }>): string | undefined {
  const unknown =
    key.kind === "reaction"
      ? notAmong(key.node, "support", model.supports)
      : notAmong(key.node, "node", model.nodes);
  if (unknown !== undefined) return unknown;
  if (!directionsOf(model).includes(key.direction))
    return `The directions are ${listed(directionsOf(model))}.`;
  if (key.kind === "displacement" && key.direction === "rz" && !hasRotation(model, key.node)) {
    return `Joint ${key.node} is a pin, so it has no rotation of its own.`;
  }
  return undefined;
}

function memberFault(model: Model, key: Extract<ResultKey, { member: string }>): string | undefined {
  const member = Object.hasOwn(model.members, key.member) ? model.members[key.member] : undefined;
  if (member === undefined) return notAmong(key.member, "member", model.members);
  if (key.kind === "torque") return model.kind === "grillage" ? undefined : "Only grillages carry torque.";
  if (key.kind === "axial") return model.kind === "grillage" ? "Grillages carry no axial force." : undefined;
  if (member.EI === undefined) return `${key.member} has no EI, so it is a bar and carries only axial force.`;
  if (key.node === member.from || key.node === member.to) return undefined;
  return `The ends of ${key.member} are ${member.from} and ${member.to}.`;
}

function faultIn(problem: Problem, key: ResultKey | undefined): string | undefined {
  if (problem.kind === "particle") {
    return key?.kind === "position" ? undefined : "A particle has position.1.x, position.1.y and so on.";
  }
  if (problem.kind === "spring") {
    const fits = key?.kind === "extension" || key?.kind === "energy";
    return fits ? undefined : "A spring has extension, energy.strain, energy.load and energy.total.";
  }
  if (key !== undefined && "direction" in key) return jointFault(problem, key);
  if (key !== undefined && "member" in key) return memberFault(problem, key);
  if (key?.kind === "gap" || key?.kind === "flexibility") return undefined;
  if (key?.kind === "peak")
    return isStraightBeam(problem) ? undefined : "Peaks are found only in straight, level beams.";
  return "Results are written as reaction.A.y, displacement.B.x, axial.AB, moment.AB.A, shear.AB.A, gap.1 or flexibility.1.1.";
}

/** Refuses a key that names nothing in this problem. How many redundants there are is known only later. */
export function checkKey(problem: Problem, key: string, path?: readonly (string | number)[]): void {
  const fault = faultIn(problem, parseKey(key));
  if (fault !== undefined) throw new InputError(`there is no result "${key}". ${fault}`, { path });
}
