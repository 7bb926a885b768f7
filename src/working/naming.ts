/** The symbols and words for results. H and V are reactions; P, S, M and T are the forces at a section. */
import { type Maths, symbol } from "../quantity/notation.js";
import { baseUnit, dimension } from "../quantity/units.js";
import {
  axisOf,
  distance,
  isStraightBeam,
  membersAt,
  named,
  pointAt,
  tangentAt,
} from "../structure/geometry.js";
import { type Direction, isRotation, type Load, type Model, restrains } from "../structure/model.js";
import { dimensionOfKey, parseKey, type ResultKey } from "../structure/result-key.js";
import type { Meaning } from "./conclusion.js";

export type SectionForce = "axial" | "shear" | "moment" | "torque";

export const LETTER: Readonly<Record<SectionForce, string>> = {
  axial: "P",
  shear: "S",
  moment: "M",
  torque: "T",
};

export const NOUN: Readonly<Record<SectionForce, string>> = {
  axial: "axial force",
  shear: "shear force",
  moment: "bending moment",
  torque: "torque",
};

export const ALONG: Readonly<Record<Direction, Meaning>> = {
  x: ["to the right", "to the left"],
  y: ["upwards", "downwards"],
  z: ["upwards", "downwards"],
  rz: ["anticlockwise", "clockwise"],
  rx: ["right-handed about x", "left-handed about x"],
  ry: ["right-handed about y", "left-handed about y"],
};

/** A letter and its subscript, before any mark of the set of forces that it belongs to. */
export type Name = readonly [letter: string, sub: string];

export function reactionName(node: string, direction: Direction): Name {
  if (direction === "rz") return ["M", `R${node}`];
  return isRotation(direction)
    ? ["M", `${node}${direction.slice(1)}`]
    : [direction === "x" ? "H" : "V", node];
}

export function unitOf(model: Model, force: number, length: number): string {
  return baseUnit(dimension({ force, length }), model.units).symbol;
}

export function unitOfKey(model: Model, key: string, redundants?: readonly string[]): string {
  return baseUnit(dimensionOfKey(key, redundants), model.units).symbol;
}

/** The faces that a positive and a negative moment stretch. */
export function facesOf(model: Model, name: string): Meaning {
  const member = named(model.members, name);
  if (member.arc) return member.arc.sweep === "clockwise" ? ["inside", "outside"] : ["outside", "inside"];
  const [tx, ty] = tangentAt(axisOf(model, member), 0);
  if (model.kind === "grillage" || tx > 1e-9) return ["underside", "top"];
  if (tx < -1e-9) return ["top", "underside"];
  return ty > 0 ? ["right-hand face", "left-hand face"] : ["left-hand face", "right-hand face"];
}

export function bendingMeaning(model: Model, member: string): Meaning {
  const sense = (face: string): string =>
    face === "underside" ? "sagging" : face === "top" ? "hogging" : `with tension on the ${face}`;
  const [positive, negative] = facesOf(model, member);
  return [sense(positive), sense(negative)];
}

export interface Description {
  readonly symbol: Maths;
  /** Without an article: "vertical reaction at C". */
  readonly subject: string;
  readonly meaning: Meaning | undefined;
  /** The model's own. */
  readonly unit: string;
}

type Wording = readonly [symbol: Maths, subject: string, meaning?: Meaning];

function jointWording({ kind, node, direction }: Extract<ResultKey, { direction: Direction }>): Wording {
  const about = direction === "rz" ? "" : ` about ${direction.slice(1)}`;
  const way = direction === "x" ? "horizontal" : "vertical";
  const meaning = ALONG[direction];
  if (kind === "reaction") {
    const subject = isRotation(direction) ? `fixing moment${about}` : `${way} reaction`;
    return [symbol(...reactionName(node, direction)), `${subject} at ${node}`, meaning];
  }
  return isRotation(direction)
    ? [
        symbol("θ", direction === "rz" ? node : node + direction.slice(1)),
        `rotation of ${node}${about}`,
        meaning,
      ]
    : [symbol("δ", node + direction), `${way} deflection of ${node}`, meaning];
}

function peakWording({ of, position }: Extract<ResultKey, { kind: "peak" }>): Wording {
  const subject = `largest ${{ moment: "bending moment", sagging: "sagging moment", deflection: "deflection" }[of]}`;
  if (position) return [symbol("x", "max"), `position of the ${subject}`];
  return of === "deflection"
    ? [symbol("δ", "max"), subject, ALONG.y]
    : [symbol("M", "max"), subject, ["sagging", "hogging"]];
}

/** Whether a joint has just one such force, so that its member need not be named. */
function isOnlyValue(
  model: Model,
  { kind, node, member }: Extract<ResultKey, { node: string; member: string }>,
): boolean {
  const meeting = membersAt(model, node);
  if (meeting.length === 1) return true;
  if (meeting.length > 2 || !isStraightBeam(model) || facesOf(model, member)[0] !== "underside") return false;
  const [direction, field] = kind === "moment" ? (["rz", "mz"] as const) : (["y", "fy"] as const);
  const support = model.supports[node];
  const isHeld = restrains(support, direction) || (kind === "shear" && Boolean(support?.angle));
  const isAtJoint = (load: Load): boolean => {
    if (!("at" in load)) return "node" in load && load.node === node;
    const own = named(model.members, load.member);
    return distance(pointAt(axisOf(model, own), load.at), named(model.nodes, node)) < 1e-9;
  };
  return !isHeld && !model.loads.some((load) => field in load && isAtJoint(load));
}

function wording(model: Model, key: ResultKey | undefined): Wording {
  switch (key?.kind) {
    case "reaction":
    case "displacement":
      return jointWording(key);
    case "axial":
      return [symbol("P", key.member), `axial force in ${key.member}`, ["in tension", "in compression"]];
    case "torque":
      return [symbol("T", key.member), `torque in ${key.member}`];
    case "shear":
    case "moment": {
      const { kind, node, member } = key;
      const isAlone = isOnlyValue(model, key);
      return [
        symbol(LETTER[kind], isAlone ? node : `${node}(${member})`),
        `${NOUN[kind]} at ${node}${isAlone ? "" : ` in ${member}`}`,
        kind === "moment" ? bendingMeaning(model, member) : undefined,
      ];
    }
    case "gap":
      return [symbol("Δ", String(key.index)), "gap"];
    case "flexibility":
      return [
        symbol("f", `${key.row}${Math.max(key.row, key.column) > 9 ? "," : ""}${key.column}`),
        "flexibility",
      ];
    case "peak":
      return peakWording(key);
    default:
      throw new Error("That is not a result of a structure.");
  }
}

export function describe(model: Model, key: string, redundants?: readonly string[]): Description {
  const [maths, subject, meaning] = wording(model, parseKey(key));
  return { symbol: maths, subject, meaning, unit: unitOfKey(model, key, redundants) };
}
