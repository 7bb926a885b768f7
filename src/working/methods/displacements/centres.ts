/** Says how each part of a mechanism moves, and why. */

import { supportAxis } from "../../../analysis/mechanism.js";
import { listed } from "../../../input/error.js";
import { capitalised } from "../../../quantity/plain.js";
import { showNumber } from "../../../quantity/show.js";
import { named } from "../../../structure/geometry.js";
import type { Point } from "../../../structure/model.js";
import { restrains } from "../../../structure/model.js";
import { between, type Sheet } from "../sheet.js";
import { type Body, isParallel, type Linkage, towards } from "./bodies.js";

/** A line on which a part's centre must lie. */
interface Locus {
  readonly along: Point;
  readonly called: string;
}

export function nameOf({ model }: Linkage, body: Body): string {
  const [only, ...others] = body.members;
  if (only === undefined) return `joint ${listed(body.nodes)}`;
  if (others.length === 0) return only;
  if (body.members.length === Object.keys(model.members).length) return "the whole structure";
  const ends = new Set(
    body.members.flatMap((name) => [named(model.members, name).from, named(model.members, name).to]),
  );
  const nodes = Object.keys(model.nodes).filter((node) => ends.has(node));
  return `part ${nodes.join(nodes.every((node) => node.length === 1) ? "" : "–")}`;
}

/** "3 m to the right of A and 2 m above it", from the nearest joint. */
export function placeOf(sheet: Sheet, { model }: Linkage, [x, y]: Point): string {
  const offsets = Object.entries(model.nodes).map(([node, at]) => ({
    node,
    dx: between(at[0], x),
    dy: between(at[1], y),
  }));
  const cost = ({ dx, dy }: { dx: number; dy: number }): number =>
    Math.hypot(dx, dy) * (dx === 0 || dy === 0 ? 1e-3 : 1);
  const { node, dx, dy } = offsets.reduce((a, b) => (cost(b) < cost(a) ? b : a));
  const across = `${sheet.distance(Math.abs(dx))} to the ${dx > 0 ? "right" : "left"} of`;
  const up = `${sheet.distance(Math.abs(dy))} ${dy > 0 ? "above" : "below"}`;
  if (Math.hypot(dx, dy) < 1e-9) return `at ${node}`;
  if (Math.abs(dx) < 1e-9) return `${up} ${node}`;
  return Math.abs(dy) < 1e-9 ? `${across} ${node}` : `${across} ${node} and ${up} it`;
}

/** A point that can move only one way has the centre on the line through it at right angles to that way. */
function rollerLoci({ model, release }: Linkage, body: Body): readonly Locus[] {
  return Object.entries(model.supports).flatMap(([node, support]) => {
    const isFreed = (direction: string): boolean =>
      release.kind === "support" && release.node === node && release.direction === direction;
    const [held, second] = (["x", "y"] as const).filter(
      (direction) => restrains(support, direction) && !isFreed(direction),
    );
    if (!body.nodes.includes(node) || held === undefined || second !== undefined) return [];
    const along = supportAxis(support, held);
    const line = along[0] === 0 ? "vertical" : along[1] === 0 ? "horizontal" : "normal to the support";
    return [{ along, called: `the ${line} through ${node}` }];
  });
}

function neighbourLoci(linkage: Linkage, body: Body): readonly Locus[] {
  const drive = linkage.drives.get(body);
  const centreCalled = (other: Body): string => other.pivot ?? `the centre of ${nameOf(linkage, other)}`;
  const hinged = linkage.bodies.flatMap((other) => {
    const { centre } = other;
    if (other === body || centre === undefined || (other !== drive?.by && other.pivot === undefined))
      return [];
    return body.nodes
      .filter((node) => other.nodes.includes(node) && node !== other.pivot)
      .map((node) => ({
        along: towards(centre, named(linkage.model.nodes, node)),
        called: `the line through ${centreCalled(other)} and ${node}`,
      }));
  });
  if (drive?.by.centre === undefined || body.centre === undefined || drive.through.kind === "hinge")
    return hinged;
  const { through, by } = drive;
  const aim =
    through.kind === "links"
      ? `and the point where ${listed(through.links)} meet`
      : through.kind === "parallel"
        ? `parallel to ${listed(through.links)}`
        : "at right angles to the slide";
  return [
    { along: towards(drive.by.centre, body.centre), called: `the line through ${centreCalled(by)} ${aim}` },
    ...hinged,
  ];
}

/** A sentence such as "Part CB turns about the point 6 m above B, where … meets …". */
export function movementOf(sheet: Sheet, linkage: Linkage, body: Body): string {
  const name = capitalised(nameOf(linkage, body));
  if (body.centre === undefined) {
    const [dx, dy] = body.motion.by;
    const slope = `at ${showNumber((Math.atan(Math.abs(dy / dx)) * 180) / Math.PI)}° to the horizontal`;
    return `${name} cannot turn, so all of it moves alike, ${dx === 0 ? "vertically" : dy === 0 ? "horizontally" : slope}.`;
  }
  if (body.pivot !== undefined) return `${name} turns about ${body.pivot}, which stays where it is.`;
  const [first, ...rest] = [...neighbourLoci(linkage, body), ...rollerLoci(linkage, body)];
  const second = first && rest.find(({ along }) => !isParallel(along, first.along));
  const reason = second
    ? `where ${first.called} meets ${second.called}`
    : "the one centre that keeps it on its supports and joined to its neighbours";
  return `${name} turns about the point ${placeOf(sheet, linkage, body.centre)}, ${reason}.`;
}
