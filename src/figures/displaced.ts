/** The deflected shape and the mechanism: the structure moved, over a dashed outline of where it was. */
import { plainText } from "../quantity/plain.js";
import { axisOf, membersAt, named, pointAt } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import type { FigureRequest, Shape } from "../working/figure-request.js";
import { kindOf, paragraph, sentence } from "./alt-text.js";
import type { Drawing } from "./compose.js";
import { annotateMechanism } from "./mechanism-notes.js";
import {
  DOT,
  drawMembers,
  drawPin,
  isInBlock,
  letterJoints,
  memberPen,
  PIN_RADIUS,
  pinsAt,
} from "./members.js";
import { senseWords } from "./notes.js";
import {
  jointAt,
  outlineOf,
  type Plan,
  pathOf,
  planOf,
  projected,
  sizeFor,
  spokesAt,
  stations,
} from "./plan.js";
import { type Cut, cutsOf, isCutBar, releasedModel, releaseWords } from "./releases.js";
import { circle, curve, DASHED, line, type Pen, pen, polygon } from "./sheet.js";
import { drawSupports } from "./supports.js";
import { lengthOf, minus, step, times, unit } from "./vector.js";

const AT_REST: Pen = { ...DASHED, role: "member" };

interface Movement {
  readonly member: string;
  /** Evenly spaced along the member: its place at rest and its movement, on the page at a scale of 1. */
  readonly samples: readonly { readonly at: Point; readonly by: Point }[];
}

function movementsOf(model: Model, shape: Shape, isRigid: boolean): Movement[] {
  return Object.entries(model.members).map(([name, member]) => {
    const axis = axisOf(model, member);
    const places = stations(axis, 0, axis.length, isRigid || member.EI === undefined ? 1 : 12);
    const samples = places.map((s) => ({
      at: projected(model, pointAt(axis, s)),
      by: projected(model, shape(name, s)),
    }));
    return { member: name, samples };
  });
}

/** Points on the page to one unit of movement: enough to see, but never turning a member far. */
function gainFor(movements: readonly Movement[], scale: number, most: number): number {
  let gain = Infinity;
  for (const { samples } of movements) {
    for (const [index, { at, by }] of samples.entries()) {
      const next = samples[index + 1];
      gain = Math.min(gain, most / lengthOf(by));
      if (next)
        gain = Math.min(gain, (0.42 * scale * lengthOf(minus(next.at, at))) / lengthOf(minus(next.by, by)));
    }
  }
  return Number.isFinite(gain) ? gain : 0;
}

/** The plan with its members and joints where the movements take them. */
function movedPlan(rest: Plan, movements: readonly Movement[], gain: number, cuts: readonly Cut[]): Plan {
  const paths = new Map<string, Point[]>();
  const moved = new Map<string, Point>();
  for (const { member, samples } of movements) {
    const path = samples.map(({ at, by }) => step(times(at, rest.scale), by, gain));
    paths.set(member, path);
    const { from, to } = named(rest.model.members, member);
    for (const [node, end] of [
      [from, path[0]],
      [to, path.at(-1)],
    ] as const) {
      const slides = (cut: Cut): boolean =>
        cut.kind !== "moment" && ("node" in cut ? cut.node === node : true);
      if (end && !cuts.some((cut) => cut.member === member && slides(cut))) moved.set(node, end);
    }
  }
  return { ...rest, paths, moved };
}

function drawMoved(rest: Plan, plan: Plan, cuts: readonly Cut[]): void {
  const { model, sheet } = plan;
  const fromEnd = (name: string, node: string): readonly Point[] =>
    named(model.members, name).from === node ? pathOf(plan, name) : pathOf(plan, name).toReversed();
  drawMembers(plan, () => undefined);
  for (const block of model.blocks ?? [])
    polygon(
      sheet,
      AT_REST,
      block.map((node) => jointAt(rest, node)),
      0.1,
    );
  const visible = Object.entries(model.members).filter(([, member]) => !isInBlock(model, member));
  for (const [name] of visible) curve(sheet, AT_REST, pathOf(rest, name));
  for (const [name, member] of visible) {
    if (!isCutBar(cuts, member, name)) curve(sheet, memberPen(member), pathOf(plan, name));
  }
  for (const cut of cuts) {
    if (cut.kind !== "shear") continue;
    // The faces of a shear release slide past each other.
    line(sheet, pen("joint", 0.8), [jointAt(plan, cut.node), ...fromEnd(cut.member, cut.node).slice(0, 1)]);
  }
  for (const node of Object.keys(model.nodes)) {
    const { central, ends } = pinsAt(model, node);
    const at = jointAt(plan, node);
    if (central) drawPin(plan, at);
    else if (!model.supports[node] && membersAt(model, node).length > 1) circle(sheet, DOT, at, 1.8);
    for (const name of ends)
      drawPin(plan, step(at, unit(minus(fromEnd(name, node)[1] ?? at, at)), PIN_RADIUS + 1.3));
    const back = minus(jointAt(rest, node), at);
    if (lengthOf(back) > 3) spokesAt(plan, { node }).push({ direction: unit(back), reach: 0 });
  }
}

function movementWords(model: Model, shape: Shape, movements: readonly Movement[]): string {
  const noise = 1e-4 * Math.max(...movements.flatMap(({ samples }) => samples.map(({ by }) => lengthOf(by))));
  const words = (member: string, s: number): string => {
    const [x, y, z] = shape(member, s);
    const parts = (
      [
        ["y", y + z],
        ["x", x],
      ] as const
    ).filter(([, size]) => Math.abs(size) > noise);
    return parts.map(([direction, size]) => senseWords(direction, size)).join(" and ");
  };
  const found = new Map<string, string>();
  for (const [name, member] of Object.entries(model.members)) {
    const { length } = axisOf(model, member);
    found.set(member.from, words(name, 0)).set(member.to, words(name, length));
    if (member.EI !== undefined) found.set(`the middle of ${name}`, words(name, length / 2));
  }
  return sentence(
    "Movements",
    [...found].filter(([, way]) => way).map(([place, way]) => `${place} moves ${way}`),
  );
}

export function displacedDrawing(request: FigureRequest & { kind: "deflected" | "mechanism" }): Drawing {
  const { shape } = request;
  const releases = request.kind === "mechanism" ? [request.release] : [];
  const notes = request.kind === "mechanism" ? request.notes : [];
  const model = releasedModel(request.model, releases);
  const movements = movementsOf(model, shape, request.kind === "mechanism");
  const opening =
    request.kind === "mechanism"
      ? `The ${kindOf(model)} with ${releaseWords(request.release)} released, given a virtual displacement in which its members do not bend.`
      : `The deflected shape of the ${kindOf(model)}, much exaggerated.`;
  return {
    alt: paragraph(
      opening,
      movementWords(model, shape, movements),
      sentence(
        "Marked",
        notes.map(({ member, text }) => `${plainText(text)} on ${member}`),
      ),
    ),
    outline: outlineOf(model),
    size: request.kind === "mechanism" ? sizeFor(model, 115, 370) : sizeFor(model, 100, 280),
    allowance: 56,
    draw: (sheet, scale) => {
      const rest = planOf(sheet, model, scale);
      const gain = gainFor(movements, scale, request.kind === "mechanism" ? 26 : 18);
      const plan = movedPlan(rest, movements, gain, cutsOf(releases));
      drawSupports(plan);
      drawMoved(rest, plan, cutsOf(releases));
      if (request.kind === "mechanism") annotateMechanism(plan, request, gain);
      letterJoints(plan);
    },
  };
}
