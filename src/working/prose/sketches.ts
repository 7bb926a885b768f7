/** The figure that answers a sketch, and what a marker looks for in it. */
import { crossings } from "../../analysis/curve.js";
import { deflectedShape } from "../../analysis/deflection.js";
import { turningPoints, valueAt } from "../../analysis/field.js";
import { listed } from "../../input/error.js";
import { type RichText, strong } from "../../quantity/notation.js";
import { showNumber } from "../../quantity/show.js";
import { isTruss, named } from "../../structure/geometry.js";
import type { SketchAsk } from "../builder.js";
import type { Desk } from "../desk.js";
import { ALONG, bendingMeaning, NOUN, type SectionForce, unitOf } from "../naming.js";
import type { Item } from "../working.js";
import { diagramOf } from "./free-body.js";

type Sketched = Pick<Desk, "model" | "analysis">;

interface Salient {
  readonly member: string;
  readonly place: string;
  readonly value: number;
}

function placeOf({ model, analysis }: Sketched, member: string, s: number): string {
  const { from, to } = named(model.members, member);
  const length = analysis.final.along(member).axial.at(-1)?.to ?? 0;
  if (s < 1e-6 * length || s > (1 - 1e-6) * length) return `at ${s < length / 2 ? from : to}`;
  return `in ${member}, ${showNumber(s)} ${unitOf(model, 0, 1)} from ${from}`;
}

function salientsOf(desk: Sketched, force: SectionForce): readonly Salient[] {
  return Object.keys(desk.model.members).flatMap((member) => {
    const field = desk.analysis.final.along(member)[force];
    const at = (s: number, side?: "before"): Salient => ({
      member,
      place: placeOf(desk, member, s),
      value: valueAt(field, s, side),
    });
    return [
      ...field.flatMap(({ from, to }) => [at(from), at(to, "before")]),
      ...turningPoints(field).map((s) => at(s)),
    ];
  });
}

/** The first of the greatest, so that rounding error never chooses between equals. */
function greatest<Entry>(
  entries: readonly Entry[],
  size: (entry: Entry) => number,
  least: number,
): Entry | undefined {
  const most = Math.max(...entries.map(size));
  return most > least ? entries.find((entry) => size(entry) >= most * (1 - 1e-9)) : undefined;
}

function describeExtremes(desk: Sketched, force: SectionForce): RichText {
  const { model, analysis } = desk;
  const salients = salientsOf(desk, force);
  const unit = unitOf(model, 1, Number(force === "moment" || force === "torque"));
  const amount = ({ value }: Salient) => strong(`${showNumber(Math.abs(value))} ${unit}`);
  const least = 1e-9 * analysis.size.force;
  const largest = greatest(salients, ({ value }) => Math.abs(value), least);
  if (!largest) return [`There is no ${NOUN[force]} anywhere.`];
  if (force === "axial") {
    return [1, -1].flatMap((sign) => {
      const most = greatest(salients, ({ value }) => sign * value, least);
      return most
        ? [`The greatest ${sign > 0 ? "tension" : "compression"} is `, amount(most), `, in ${most.member}. `]
        : [];
    });
  }
  const sense =
    force === "moment" ? ` ${bendingMeaning(model, largest.member)[largest.value > 0 ? 0 : 1]}` : "";
  const place =
    largest.place.startsWith("at") && !sense.endsWith("gging")
      ? `${largest.place} in ${largest.member}`
      : largest.place;
  return [`The largest ${NOUN[force]} is `, amount(largest), `${sense}, ${place}.`];
}

function describeShape(desk: Sketched): RichText {
  const { model, analysis } = desk;
  const movements = Object.keys(model.nodes).flatMap((node) => {
    const ways = (["x", "y", "z"] as const).flatMap((direction) => {
      const value = analysis.results[`displacement.${node}.${direction}`] ?? 0;
      return value === 0 ? [] : [{ way: ALONG[direction][value > 0 ? 0 : 1], size: Math.abs(value) }];
    });
    return ways.length === 0 ? [] : [{ node, ways }];
  });
  const most = Math.max(...movements.flatMap(({ ways }) => ways.map(({ size }) => size)));
  const groups = new Map<string, string[]>();
  for (const { node, ways } of movements) {
    const seen = listed(ways.filter(({ size }) => size > most / 50).map(({ way }) => way));
    if (seen !== "") groups.set(seen, [...(groups.get(seen) ?? []), node]);
  }
  const joints = [...groups]
    .map(([way, nodes]) => `${listed(nodes)} ${nodes.length === 1 ? "moves" : "move"} ${way}`)
    .join("; ");
  const moved = joints === "" ? "" : `${joints}. `;
  if (isTruss(model)) return [`${moved}The bars stay straight.`];
  const reversals = Object.keys(model.members).filter((member) =>
    analysis.final
      .along(member)
      .moment.some(({ from, to, curve }) =>
        crossings(curve, to - from).some((t) => t > 1e-4 * (to - from) && t < (1 - 1e-4) * (to - from)),
      ),
  );
  const turns = reversals.length === 0 ? "" : `, with contraflexure in ${listed(reversals)}`;
  return [`${moved}Each member is convex on its tension side${turns}.`];
}

/** The diagram that a sketch asks for. */
export function sketchedForce({ sketch }: SketchAsk): SectionForce | undefined {
  if (sketch === "deflected" || sketch === "mechanism") return undefined;
  return sketch === "forces" ? "axial" : sketch;
}

export function sketchItems(sketched: Sketched, ask: SketchAsk): readonly Item[] {
  const { model, analysis } = sketched;
  const force = sketchedForce(ask);
  const caption = ["The deflected shape, exaggerated"];
  const figure = force
    ? diagramOf(sketched, { virtual: false, sup: "" }, analysis.final, force, [])
    : ({ kind: "deflected", caption, model, shape: deflectedShape(analysis) } as const);
  return [
    { kind: "figures", figures: [figure] },
    {
      kind: "answer",
      part: ask.part,
      text: force ? describeExtremes(sketched, force) : describeShape(sketched),
    },
  ];
}
