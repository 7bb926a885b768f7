/** The deflected shape and the mechanism: the structure moved, over a dashed outline of where it was. */
import { plainText } from "../quantity/plain.js";
import { axisOf, named, pointAt } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import type { FigureRequest, Shape } from "../working/figure-request.js";
import { kindOf, paragraph, sentence } from "./alt-text.js";
import { arrow, LIGHT } from "./arrows.js";
import type { Drawing } from "./compose.js";
import { drawPin, isInBlock, letterJoints, memberPen, PIN_RADIUS, pinsAt } from "./members.js";
import { senseWords } from "./notes.js";
import {
  axisIn,
  jointAt,
  outlineOf,
  type Plan,
  planOf,
  pointOn,
  projected,
  sizeFor,
  spokesAt,
  stations,
  tangentOn,
} from "./plan.js";
import { cutsOf, isCutBar, releasedModel, releaseWords } from "./releases.js";
import { curve, DASHED, HAIRLINE, line, type Pen, pen, polygon } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { drawSupports } from "./supports.js";
import { across, between, lengthOf, minus, step, times, unit } from "./vector.js";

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

function drawMoved(
  plan: Plan,
  movements: readonly Movement[],
  gain: number,
  releases: readonly string[],
): void {
  const { model, sheet, scale } = plan;
  const cuts = cutsOf(releases);
  const moved = new Map(
    movements.map(({ member, samples }) => [
      member,
      samples.map(({ at, by }) => step(times(at, scale), by, gain)),
    ]),
  );
  const members = Object.entries(model.members);
  const endOf = (name: string, node: string): Point[] => {
    const points = moved.get(name) ?? [];
    return named(model.members, name).from === node ? points : points.toReversed();
  };
  const jointOf = (node: string): Point => {
    const whole = members.find(
      ([name, { from, to }]) =>
        [from, to].includes(node) && !cuts.some((cut) => cut.member === name && cut.kind !== "moment"),
    );
    return (whole && endOf(whole[0], node)[0]) ?? jointAt(plan, node);
  };
  for (const block of model.blocks ?? []) polygon(sheet, pen("member", 1.2, "tint"), block.map(jointOf), 2);
  for (const block of model.blocks ?? [])
    polygon(
      sheet,
      AT_REST,
      block.map((node) => jointAt(plan, node)),
      0.1,
    );
  const visible = members.filter(([, member]) => !isInBlock(model, member));
  for (const [name] of visible) curve(sheet, AT_REST, plan.paths.get(name) ?? []);
  for (const [name, member] of visible) {
    if (!isCutBar(cuts, member, name)) curve(sheet, memberPen(member), moved.get(name) ?? []);
  }
  for (const cut of cuts) {
    // The faces of a shear release slide past each other.
    if (cut.kind === "shear")
      line(sheet, pen("joint", 0.8), [jointOf(cut.node), ...endOf(cut.member, cut.node).slice(0, 1)]);
  }
  for (const node of Object.keys(model.nodes)) {
    const { central, ends } = pinsAt(model, node);
    const at = jointOf(node);
    if (central) drawPin(plan, at);
    for (const name of ends)
      drawPin(plan, step(at, unit(minus(endOf(name, node)[1] ?? at, at)), PIN_RADIUS + 1.3));
    const shift = minus(at, jointAt(plan, node));
    if (lengthOf(shift) > 3)
      spokesAt(plan, { node }).push({ direction: unit(shift), reach: lengthOf(shift) });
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

type Note = (FigureRequest & { kind: "mechanism" })["notes"][number];

function drawNote(plan: Plan, { member, at, text }: Note, by: Point): void {
  const rest = pointOn(plan, member, at);
  const moved = step(rest, by, 1);
  const length = lengthOf(by);
  if (length > 7) arrow(plan.sheet, LIGHT, rest, step(moved, unit(by), -1.2));
  else if (length > 1) line(plan.sheet, HAIRLINE, [rest, moved]);
  const out = length > 1 ? unit(by) : across(tangentOn(plan, member, at));
  const spots = [
    ...around(moved, out, [4.5, 8, 13]),
    ...(length > 12 ? dearer(beside([rest, between(rest, moved, 0.8)], [1, 0], 0.2), 1) : []),
  ];
  label(plan.sheet, [text], spots, { rank: RANK.value, anchors: [moved] });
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
    size: sizeFor(model, 100, 280),
    allowance: 56,
    draw: (sheet, scale) => {
      const plan = planOf(sheet, model, scale);
      const gain = gainFor(movements, scale, request.kind === "mechanism" ? 26 : 18);
      drawSupports(plan);
      drawMoved(plan, movements, gain, releases);
      for (const note of notes) {
        const at = Math.min(note.at, axisIn(plan, note.member).length);
        drawNote(plan, note, times(projected(model, shape(note.member, at)), gain));
      }
      letterJoints(plan);
    },
  };
}
