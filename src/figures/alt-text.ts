/** A structure and its loads in words, for a reader who cannot see the figure. */
import { listed } from "../input/error.js";
import type { RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { axisOf, isStraightBeam, isTruss, named } from "../structure/geometry.js";
import {
  DIRECTIONS,
  type Direction,
  isRotation,
  type Member,
  type Model,
  type Support,
} from "../structure/model.js";
import { type PointAction, pointActions, type Spread, spreads } from "./actions.js";
import { type Givens, isUnknown, measured, numberAt, type Reader, sizeOf } from "./givens.js";
import { isInBlock } from "./members.js";
import { movementNotes, senseWords, springNote, strainNotes, turnedWords } from "./notes.js";
import { radiusOf } from "./radii.js";

const spoken = (lines: readonly RichText[], joiner = ", "): string => lines.map(plainText).join(joiner);

export const sentence = (opening: string, items: readonly string[]): string =>
  items.length === 0 ? "" : `${opening}: ${items.join("; ")}.`;

export const paragraph = (...sentences: readonly string[]): string => sentences.filter(Boolean).join(" ");

const distanceWords = (givens: Givens, read: Reader): string => plainText(sizeOf(givens, read, "length"));

export function kindOf(model: Model): string {
  if (model.kind === "grillage") return "grillage";
  if (model.blocks?.length) return "structure with rigid blocks";
  return isTruss(model) ? "pin-jointed truss" : isStraightBeam(model) ? "beam" : "frame";
}

function jointWords(givens: Givens): string {
  const { model } = givens;
  const coordinate = (read: Reader): string => {
    const size = distanceWords(givens, read);
    return read(model) >= 0 ? size : isUnknown(givens, read) ? `−(${size})` : `−${size}`;
  };
  const joints = Object.keys(model.nodes).map(
    (node) => `${node} (${[0, 1].map((axis) => coordinate(numberAt("nodes", node, axis))).join(", ")})`,
  );
  const axes = model.kind === "grillage" ? "in a level plane with z up" : "with x to the right and y up";
  return sentence(`Joints at (x, y), ${axes}`, joints);
}

function memberWords(givens: Givens, name: string, member: Member, notes: readonly RichText[]): string {
  const { from, to, arc, hinges = [], EI } = member;
  const facts = [
    name === from + to ? name : `${name} from ${from} to ${to}`,
    EI === undefined && !isTruss(givens.model) ? "a pin-ended bar" : "",
    arc
      ? `a circular arc of radius ${distanceWords(givens, radiusOf(name))}, running ${arc.sweep} from ${from}`
      : "",
    arc && axisOf(givens.model, member).length > 3.15 * radiusOf(name)(givens.model)
      ? "the long way round"
      : "",
    EI !== undefined && hinges.length > 0 ? `hinged at ${listed(hinges)}` : "",
    spoken(notes),
  ];
  return facts.filter(Boolean).join(", ");
}

function directionWords(direction: Direction, angle: number | undefined): string {
  if (isRotation(direction)) return direction === "rz" ? "rotation" : `rotation about ${direction.charAt(1)}`;
  if (angle) return `movement ${turnedWords(direction, angle)}`;
  return direction === "x" ? "horizontal movement" : "vertical movement";
}

function supportWords(givens: Givens, node: string, { fix = [], spring, angle }: Support): string {
  const turned = isUnknown(givens, numberAt("supports", node, "angle"));
  const against = (direction: Direction): string =>
    turned && !isRotation(direction)
      ? `movement along ${direction} turned anticlockwise by ${plainText(sizeOf(givens, numberAt("supports", node, "angle"), "degrees"))}`
      : directionWords(direction, angle);
  const slides = fix.filter((direction) => !isRotation(direction)).length;
  const isRoller = fix.length === 1 && slides === 1 && givens.model.kind !== "grillage";
  const held = `${isRoller ? "on a roller that prevents" : "held against"} ${listed(fix.map(against))}`;
  const facts = [
    fix.length === 3 ? "fixed" : slides === 2 ? "pinned" : fix.length > 0 ? held : "",
    ...DIRECTIONS.filter((direction) => spring?.[direction] !== undefined).map(
      (direction) =>
        `on a spring of stiffness ${plainText(springNote(givens, node, direction))} against ${against(direction)}`,
    ),
  ];
  const movements = spoken(movementNotes(givens, node), " ");
  return `${node} is ${listed(facts.filter(Boolean)) || "free"}${movements && `, and ${movements}`}`;
}

function vectorWords(model: Model, { kind, vector: [x, y, z], slope }: PointAction): string {
  if (kind === "couple") return z ? senseWords("rz", z) : senseWords(x ? "rx" : "ry", x + y);
  if (model.kind === "grillage") return senseWords("z", z);
  const parts = [Math.abs(y) > 1e-9 ? senseWords("y", y) : "", Math.abs(x) > 1e-9 ? senseWords("x", x) : ""];
  const angle =
    slope === undefined ? "" : ` at ${plainText(measured(slope, "degrees", undefined))} to the horizontal`;
  return parts.filter(Boolean).join(" and ") + angle;
}

export function actionWords(givens: Givens, action: PointAction): string {
  const { site, index, kind, text } = action;
  const place =
    "node" in site
      ? `at ${site.node}`
      : `on ${site.member}, ${distanceWords(givens, numberAt("loads", index ?? 0, "at"))} along it from ${named(givens.model.members, site.member).from}`;
  return `${kind === "couple" ? "a couple of " : ""}${plainText(text)} ${vectorWords(givens.model, action)} ${place}`;
}

function spreadWords(givens: Givens, { member, index, component, values, texts }: Spread): string {
  const { from, to } = named(givens.model.members, member);
  const sense = (value: number): string =>
    component === "wn"
      ? `normal to the member, towards the ${value > 0 ? "left" : "right"} when walking from ${from} to ${to},`
      : senseWords(component === "wx" ? "x" : "y", value);
  const size = (end: 0 | 1): string =>
    values[end] === 0 ? "zero" : `${plainText(texts[end])} ${sense(values[end])}`;
  const [start, stop] = [numberAt("loads", index, "over", 0), numberAt("loads", index, "over", 1)];
  const stretch =
    stop(givens.model) > 0
      ? `from ${distanceWords(givens, start)} to ${distanceWords(givens, stop)} along it from ${from}`
      : `from ${from} to ${to}`;
  const load =
    values[0] === values[1]
      ? `a uniform load of ${size(0)}`
      : `a load varying linearly from ${size(0)} to ${size(1)}`;
  return `${load} on ${member}, ${stretch}, per unit length of member`;
}

export function loadWords(givens: Givens): string {
  const loads = [
    ...pointActions(givens).map((action) => actionWords(givens, action)),
    ...spreads(givens).map((spread) => spreadWords(givens, spread)),
  ];
  const strains = strainNotes(givens).map(({ lines }) => spoken(lines, " ").replace(" α", ", with α"));
  return paragraph(sentence("Loads", loads), sentence("Misfits and temperature changes", strains));
}

export function structureWords(givens: Givens, sections: ReadonlyMap<string, readonly RichText[]>): string {
  const { model } = givens;
  const members = Object.entries(model.members)
    .filter(([, member]) => !isInBlock(model, member))
    .map(([name, member]) => memberWords(givens, name, member, sections.get(name) ?? []));
  return paragraph(
    `A ${kindOf(model)}.`,
    jointWords(givens),
    sentence(
      "Rigid blocks",
      (model.blocks ?? []).map((block) => `one with corners ${listed(block)}`),
    ),
    sentence(isTruss(model) ? "Bars" : "Members, rigidly joined unless stated", members),
    sentence(
      "Supports",
      Object.entries(model.supports).map(([node, support]) => supportWords(givens, node, support)),
    ),
    loadWords(givens),
  );
}
