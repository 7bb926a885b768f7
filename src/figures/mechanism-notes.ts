/** The released force, displacements and rotations that a mechanism's work equation uses. */
import type { RichText } from "../quantity/notation.js";
import { COMPONENT, type Point } from "../structure/model.js";
import { parseKey } from "../structure/result-key.js";
import type { FigureRequest } from "../working/figure-request.js";
import { actionAlong, turnedBy } from "./actions.js";
import { turnBetween } from "./angles.js";
import { arrow, LIGHT, LOAD } from "./arrows.js";
import { axisIn, type Plan, pointOn, projected, tangentOn } from "./plan.js";
import { drawActions } from "./point-loads.js";
import { drawPair } from "./releases.js";
import { curve, HAIRLINE, line, pen } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import {
  across,
  angleOf,
  arcPoints,
  between,
  heading,
  lengthOf,
  minus,
  step,
  times,
  unit,
} from "./vector.js";

type Mechanism = FigureRequest & { kind: "mechanism" };
type Note = Mechanism["notes"][number];

/** An arrow for one component of a point's movement, from where the point was. */
function markShift(plan: Plan, { member, at, text, shows }: Note, by: Point): void {
  const { sheet } = plan;
  const rest = pointOn(plan, member, at);
  const part: Point = shows === "x" ? [by[0], 0] : shows === "y" ? [0, by[1]] : by;
  const [tip, length] = [step(rest, part, 1), lengthOf(part)];
  if (length > 6) arrow(sheet, LIGHT, rest, step(tip, unit(part), -1));
  else line(sheet, HAIRLINE, [rest, tip]);
  if (lengthOf(minus(by, part)) > 3) line(sheet, HAIRLINE, [tip, step(rest, by, 1)]);
  const out = length > 0.1 ? unit(part) : across(tangentOn(plan, member, at));
  const spots = [
    ...around(rest, times(out, -1), [2.5, 6], 70),
    ...dearer(around(tip, out, [4, 8], 90), 1.5),
    ...(length > 12 ? beside([rest, tip], [1, -1], 0.2) : []),
  ];
  label(sheet, [text], spots, { rank: RANK.value, anchors: [between(rest, tip, 0.5)] });
}

/** An arc between a member's old and new directions, drawn from the end that moves less. */
function markTurn(plan: Plan, { member, text }: Note, shift: (s: number) => Point): void {
  const { length } = axisIn(plan, member);
  const [near, far] = lengthOf(shift(0)) <= lengthOf(shift(length)) ? [0, length] : [length, 0];
  const corner = step(pointOn(plan, member, near), shift(near), 1);
  const was = minus(pointOn(plan, member, far), pointOn(plan, member, near));
  const turn = turnBetween(was, step(was, minus(shift(far), shift(near)), 1));
  const radius = Math.min(0.62 * lengthOf(was), Math.max(24, 8 / Math.abs(turn)));
  if (lengthOf(shift(near)) > 1) line(plan.sheet, HAIRLINE, [corner, step(corner, unit(was), radius + 5)]);
  curve(plan.sheet, pen("dimension", 0.6), arcPoints(corner, radius, angleOf(was), angleOf(was) + turn));
  const on = (share: number): Point => step(corner, heading(angleOf(was) + share * turn), radius);
  const side = times(across(unit(was)), Math.sign(turn) || 1);
  const spots = [
    ...around(on(0.5), unit(was), [2, 6], 0),
    ...dearer(around(on(1), side, [3, 6], 45), 1),
    ...dearer(around(on(0), times(side, -1), [2.5, 6], 45), 1.2),
  ];
  label(plan.sheet, [text], spots, { rank: RANK.value, anchors: [on(0.5)] });
}

function drawReleasedForce(plan: Plan, { model, release }: Mechanism, text: RichText): void {
  const key = parseKey(release);
  if (key?.kind === "reaction") {
    const action = actionAlong({ node: key.node }, COMPONENT[key.direction], 1, text);
    drawActions(plan, [turnedBy(action, model.supports[key.node]?.angle ?? 0)], LOAD);
  } else if (key && "member" in key) drawPair(plan, key, 1, text);
}

/** `gain` is the number of points on the page to one unit of movement. */
export function annotateMechanism(plan: Plan, request: Mechanism, gain: number): void {
  for (const note of request.notes) {
    const shift = (s: number): Point => times(projected(plan.model, request.shape(note.member, s)), gain);
    if (note.shows === "turn") markTurn(plan, note, shift);
    else markShift(plan, note, shift(note.at));
  }
  if (request.force) drawReleasedForce(plan, request, request.force);
}
