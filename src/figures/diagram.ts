/** Bending moment, shear, axial force and torque diagrams, drawn on the structure's own outline. */
import { evaluate } from "../analysis/curve.js";
import type { Field, Piece } from "../analysis/field.js";
import { showNumber } from "../quantity/show.js";
import { axisOf, membersAt, named } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import type { FigureRequest } from "../working/figure-request.js";
import { kindOf, paragraph, sentence } from "./alt-text.js";
import type { Drawing } from "./compose.js";
import { unitSymbol } from "./givens.js";
import { drawJoints, drawMembers, letterJoints } from "./members.js";
import {
  axisIn,
  leaving,
  outlineOf,
  type Plan,
  planOf,
  pointOn,
  sizeFor,
  spokesAt,
  stations,
  tangentOn,
} from "./plan.js";
import { asDrawn, cutsOf, penWith, releasedModel } from "./releases.js";
import { type Salient, salientValues } from "./salient.js";
import type { Segment } from "./scene.js";
import { blankSheet, line, type Pen, paint, pen, reserve, smooth, straight } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { across, DOWN, dot, lengthOf, minus, reversed, step, times, UP, unit } from "./vector.js";

type Quantity = "moment" | "shear" | "axial" | "torque";

const NAMES: Readonly<Record<Quantity, string>> = {
  moment: "Bending moment",
  shear: "Shear force",
  axial: "Axial force",
  torque: "Torque",
};

/** A value this small beside the largest is rounding error. */
const NOISE = 1e-7;

const OUTLINE = pen("diagram", 0.8);
const SHADE: Pen = { role: "diagram", fill: "tint" };
const ORDINATE: Pen = { role: "diagram", stroke: { tone: "mid", width: 0.4 } };

/** The side of a member on which a positive value is drawn: for a moment, the side that it stretches. */
function positiveSide(plan: Plan, of: Quantity, member: string, s: number): Point {
  if (plan.model.kind === "grillage") return of === "moment" ? DOWN : UP;
  const right = across(tangentOn(plan, member, s));
  if (of === "moment") return right;
  // Shear and axial force keep their signs whichever way a member is walked, so positive is drawn on top.
  const { length } = axisIn(plan, member);
  return dot(across(tangentOn(plan, member, length / 2)), [0.01, 1]) > 0 ? reversed(right) : right;
}

function samplesOf(model: Model, member: string, { from, to, curve }: Piece): { s: number; value: number }[] {
  const axis = axisOf(model, named(model.members, member));
  const isStraight = curve.waves.length === 0 && curve.poly.every((term, power) => power < 2 || term === 0);
  return stations(axis, from, to, isStraight ? 1 : 12).map((s) => ({ s, value: evaluate(curve, s - from) }));
}

interface Plot {
  readonly plan: Plan;
  readonly of: Quantity;
  /** Points to one unit of the quantity. */
  readonly gain: number;
}

const tipAt = ({ plan, of, gain }: Plot, member: string, s: number, value: number): Point =>
  step(pointOn(plan, member, s), positiveSide(plan, of, member, s), gain * value);

const joined = (path: readonly Segment[]): Segment[] =>
  path.map((part) => (part[0] === "M" ? ["L", part[1], part[2]] : part));

/** Shades one member's diagram and returns its outline, to be drawn once all the shading is down. */
function shade(
  plot: Plot,
  member: string,
  pieces: readonly (readonly { s: number; value: number }[])[],
): Segment[] {
  const { plan } = plot;
  const tips = pieces.map((samples) => samples.map(({ s, value }) => tipAt(plot, member, s, value)));
  const base = stations(axisIn(plan, member)).map((s) => pointOn(plan, member, s));
  const outline = [
    ...straight(base.slice(0, 1)),
    ...joined(tips.flatMap(smooth)),
    ...joined(straight(base.slice(-1))),
  ];
  paint(plan.sheet, SHADE, [...outline, ...joined(smooth(base.toReversed())), ["Z"]]);
  reserve(plan.sheet, OUTLINE, [...tips.flat(), ...base.toReversed()], 2);
  const { from, to } = named(plan.model.members, member);
  for (const [node, tip, foot] of [
    [from, tips[0]?.[0], base[0]],
    [to, tips.at(-1)?.at(-1), base.at(-1)],
  ] as const) {
    const ordinate = tip && foot ? minus(tip, foot) : UP;
    if (lengthOf(ordinate) > 3)
      spokesAt(plan, { node }).push({ direction: unit(ordinate), reach: lengthOf(ordinate) });
  }
  return outline;
}

function valueText(of: Quantity, value: number): string {
  return of === "moment" ? showNumber(Math.abs(value)) : `${value > 0 ? "+" : ""}${showNumber(value)}`;
}

function labelValue(plot: Plot, { member, s, value, side, over, twin }: Salient): void {
  const { plan, of } = plot;
  const out = times(positiveSide(plan, of, member, s), Math.sign(value));
  const [foot, tip] = [pointOn(plan, member, s), tipAt(plot, member, s, value)];
  const inwards = times(tangentOn(plan, member, s), side);
  const twinTip = twin ? tipAt(plot, twin.member, twin.s, twin.value) : tip;
  if (lengthOf(minus(twinTip, tip)) > 0.5) {
    // Two diagrams overlap inside a corner, and the value that they share is written beyond them both.
    const [first, second] = [minus(tip, foot), minus(twinTip, foot)];
    const corner = step(foot, step(first, second, 1), 1 / (1 + Math.max(0, dot(unit(first), unit(second)))));
    const spots = around(corner, unit(minus(corner, foot)), [2, 5, 9, 14], 45);
    spots.push(
      ...dearer(
        [tip, twinTip].flatMap((end) => around(end, unit(minus(end, corner)), [3], 45)),
        4,
      ),
    );
    label(plan.sheet, [[valueText(of, value)]], spots, { rank: RANK.value, anchors: [tip, twinTip] });
    return;
  }
  const height = lengthOf(minus(tip, foot));
  const spots =
    over && axisIn(plan, member).curvature === 0
      ? beside(
          over.map((each) => tipAt(plot, member, each, value)),
          out,
          4,
          2.4,
        )
      : [
          ...around(step(tip, inwards, 1), out, [2.6, 5.5, 9], 115),
          ...dearer(around(step(tip, inwards, 9), out, [3, 6], 45), 2),
          ...dearer(around(step(foot, inwards, 8), reversed(out), [3.2], 45), 6 + height),
        ];
  if (!over && side === 0 && !twin) line(plan.sheet, ORDINATE, [foot, tip]);
  label(plan.sheet, [[valueText(of, value)]], spots, { rank: RANK.value, anchors: [tip] });
}

/** The values worth writing. One label serves two members that draw the same value in the same place. */
function valuesToWrite(
  plan: Plan,
  of: Quantity,
  fields: ReadonlyMap<string, Field>,
  largest: number,
): Salient[] {
  const outOf = ({ member, s, value }: Salient): Point =>
    times(positiveSide(plan, of, member, s), Math.sign(value));
  const isShared = (a: Salient, b: Salient, node: string): boolean => {
    const [first, second] = [leaving(plan, a.member, node), leaving(plan, b.member, node)];
    if (dot(outOf(a), outOf(b)) > 0.999) return true;
    const isCorner =
      of === "moment" && plan.model.kind !== "grillage" && membersAt(plan.model, node).length === 2;
    return isCorner && dot(outOf(a), second) > 0 && dot(outOf(b), first) > 0;
  };
  return salientValues(plan.model, fields, NOISE * largest, isShared).filter(
    ({ twin, node, side, over, value }) =>
      // The integrals need the moment at every joint, but a force is worth writing only where it jumps.
      twin
        ? of === "moment"
        : node !== undefined || over !== undefined || side !== 0 || Math.abs(value) > 0.02 * largest,
  );
}

function salientWords(plan: Plan, of: Quantity, { member, s, value, node, over }: Salient): string {
  const metres = (distance: number): string =>
    `${showNumber(distance)} ${unitSymbol("length", plan.model.units)}`;
  const start = named(plan.model.members, member).from;
  const isWhole = over?.[0] === 0 && over[1] > 0.9999 * axisIn(plan, member).length;
  const stretch =
    over && (isWhole ? "throughout" : `between ${metres(over[0])} and ${metres(over[1])} from ${start}`);
  const [x, y] = times(positiveSide(plan, of, member, s), Math.sign(value));
  const face = Math.abs(y) > 0.5 ? (y > 0 ? "underneath" : "on top") : x > 0 ? "on the right" : "on the left";
  const place = stretch ?? (node ? `at ${node}` : `at ${metres(s)} from ${start}`);
  return `${valueText(of, value)} in ${member} ${place}${of === "moment" ? `, tension ${face}` : ""}`;
}

export function diagramDrawing(request: FigureRequest & { kind: "diagram" }, of: Quantity): Drawing {
  // Supports would hide the diagram, and a pin at one would be read as a hinge.
  const model: Model = {
    ...releasedModel(
      request.model,
      request.releases.map((key) => asDrawn(request.model, key)),
    ),
    supports: {},
  };
  const fields = new Map<string, Field>(
    Object.keys(model.members).map((name) => [name, request.state.along(name)[of]]),
  );
  const samples = [...fields].map(([member, field]) => ({
    member,
    pieces: field.map((piece) => samplesOf(model, member, piece)),
  }));
  const largest = Math.max(
    1e-4,
    ...samples.flatMap(({ pieces }) => pieces.flat().map(({ value }) => Math.abs(value))),
  );
  const rough = planOf(blankSheet(), model, 1);
  const salients = valuesToWrite(rough, of, fields, largest);
  const isBeam = kindOf(model) === "beam";
  return {
    alt: paragraph(
      `${NAMES[of]} diagram of the ${kindOf(model)}${of === "moment" ? ", drawn on the tension side" : ""}.`,
      sentence(
        "Values",
        salients.map((each) => salientWords(rough, of, each)),
      ) || "It is zero throughout.",
    ),
    outline: outlineOf(model),
    size: sizeFor(model, 90, 270),
    allowance: isBeam ? 44 : 80,
    draw: (sheet, scale) => {
      const plan = planOf(sheet, model, scale);
      const radii = [...plan.axes.values()].map(({ curvature }) => (0.4 * scale) / Math.abs(curvature));
      const plot: Plot = { plan, of, gain: Math.min(isBeam ? 32 : 24, ...radii) / largest };
      const drawn = samples.filter(({ pieces }) =>
        pieces.flat().some(({ value }) => Math.abs(value) > NOISE * largest),
      );
      paint(
        sheet,
        OUTLINE,
        drawn.flatMap(({ member, pieces }) => shade(plot, member, pieces)),
      );
      for (const salient of salients) labelValue(plot, salient);
      drawMembers(
        plan,
        penWith(cutsOf(request.releases), ({ EI }) => pen("member", EI === undefined ? 0.8 : 1.5)),
      );
      drawJoints(plan);
      letterJoints(plan);
    },
  };
}
