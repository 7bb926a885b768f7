/** Forces and couples at a point, each put on the side where there is room for it. */
import { membersAt, named } from "../structure/geometry.js";
import type { Point } from "../structure/model.js";
import type { PointAction, Site } from "./actions.js";
import { markAngle, turnBetween } from "./angles.js";
import { type ArrowStyle, arrow, REACTION, turningArrow } from "./arrows.js";
import { meeting, passesNear } from "./bounds.js";
import { measured } from "./givens.js";
import { DOT, PIN_RADIUS } from "./members.js";
import {
  axisIn,
  bearing,
  COMPASS,
  memberDirections,
  type Plan,
  type Spoke,
  settledSite,
  siteAt,
  spokesAt,
  tangentOn,
} from "./plan.js";
import { circle, HAIRLINE, line } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import { across, angleOf, best, clearance, DEGREE, dot, minus, reversed, step, unit } from "./vector.js";

const LENGTH = 27;
const GAP = PIN_RADIUS + 0.6;

type Room = readonly (readonly [beyond: number, cost: number])[];
/** What it costs to meet something within so far beyond an arrow. Reactions stand close, and need room for values. */
const LOAD_ROOM: Room = [[8, 25]];
const REACTION_ROOM: Room = [
  [0, 45],
  [8, 25],
  [20, 15],
];

/** How far out in one direction the symbols at a point reach. */
function reachAlong(spokes: readonly Spoke[], out: Point): number {
  const inLine = spokes.filter(({ direction, reach }) => reach < Infinity && dot(direction, out) > 0.9);
  return Math.max(0, ...inLine.map(({ reach }) => reach));
}

/** The distributed loads that touch a site, as spokes. */
function bandsAt(plan: Plan, site: Site): Spoke[] {
  if (plan.bands.length === 0) return [];
  const places =
    "node" in site
      ? membersAt(plan.model, site.node).map(([member]) => ({
          member,
          at: named(plan.model.members, member).from === site.node ? 0 : axisIn(plan, member).length,
        }))
      : [site];
  const slack = 4 / plan.scale;
  return places.flatMap(({ member, at }) =>
    plan.bands
      .filter((band) => band.member === member && at > band.over[0] - slack && at < band.over[1] + slack)
      .flatMap(({ side, over, depth }) => {
        const leans = [0, at > over[0] + slack ? -1.5 : 0, at < over[1] - slack ? 1.5 : 0];
        return leans.map((lean) => ({
          direction: unit(step(side(at), tangentOn(plan, member, at), lean)),
          reach: depth,
        }));
      }),
  );
}

function markSlope(plan: Plan, far: Point, out: Point, slope: number): void {
  const level: Point = [-Math.sign(out[0]), 0];
  line(plan.sheet, HAIRLINE, [far, step(far, level, 22)]);
  markAngle(
    plan.sheet,
    far,
    [level, turnBetween(level, reversed(out))],
    14,
    measured(slope, "degrees", undefined),
  );
}

/** Whether an arrow out from a point would run into something drawn elsewhere. */
function isObstructed(
  { sheet }: Plan,
  at: Point,
  out: Point,
  reach: number,
  style: ArrowStyle,
  beyond: number,
): boolean {
  const [from, to] = [step(at, out, reach + 8), step(at, out, reach + LENGTH + beyond)];
  return sheet.obstacles.some(
    ({ role, bounds, points, inside }) =>
      passesNear(bounds, from, to, 2) &&
      (role === "member"
        ? points.some((point, index) => meeting(from, to, point, points[index + 1] ?? point) !== undefined)
        : (inside === Infinity || (style === REACTION && role === "arrow")) &&
          !passesNear(bounds, at, at, 8)),
  );
}

/** The way out from a site in which an arrow is drawn: normally behind it, so that it points at the site. */
function sideFor(plan: Plan, site: Site, behind: Point, style: ArrowStyle, isCouple: boolean): Point {
  const spokes = spokesAt(plan, site);
  const members = memberDirections(spokes);
  const enough = plan.model.kind === "grillage" ? 50 : 80;
  const bands = isCouple ? bandsAt(plan, site).map(({ direction }) => direction) : [];
  // A reaction comes through its support; a load keeps away from one.
  const lean = style === REACTION ? 0.2 : -1;
  return best([behind, reversed(behind)], (side) => {
    const reach = reachAlong(spokes, side);
    const meets = (beyond: number): boolean =>
      isObstructed(plan, siteAt(plan, site), side, reach, style, beyond);
    const [, blocked = 0] =
      (style === REACTION ? REACTION_ROOM : LOAD_ROOM).find(([beyond]) => meets(beyond)) ?? [];
    const loaded = Math.min(clearance(side, bands), enough);
    return Math.min(clearance(side, members), enough) + lean * reach - blocked + loaded / 2;
  });
}

function drawStraight(plan: Plan, site: Site, action: PointAction, style: ArrowStyle): void {
  const spokes = spokesAt(plan, site);
  const behind = reversed(bearing(plan, action.vector));
  const out = sideFor(plan, site, behind, style, action.kind === "couple");
  let at = siteAt(plan, site);
  if (clearance(out, memberDirections(spokes)) < 12) {
    // It runs along a member either way, so it is drawn alongside, on a short bracket.
    const others = [...spokes, ...bandsAt(plan, site)].map((spoke) => spoke.direction);
    const side = best([across(out), reversed(across(out))], (each) => clearance(each, others) - each[1]);
    line(plan.sheet, HAIRLINE, [at, step(at, side, 11)]);
    at = step(at, side, 8);
    spokes.push({ direction: side, reach: 0 });
  }
  const start = Math.max(GAP, reachAlong(spokes, out) + 2);
  const extra = (action.slope === undefined ? 0 : 14) + (action.kind === "couple" ? 4 : 0);
  const end = Math.max(
    start + LENGTH + extra - (start > GAP ? 5 : 0),
    reachAlong(bandsAt(plan, site), out) + 15,
  );
  const [close, far] = [step(at, out, start), step(at, out, end)];
  const heads = action.kind === "couple" ? 2 : 1;
  if (out === behind) arrow(plan.sheet, style, far, close, heads);
  else arrow(plan.sheet, style, close, far, heads);
  spokes.push({ direction: out, reach: end });
  if (action.slope !== undefined) markSlope(plan, far, out, action.slope);

  const isLevel = Math.abs(out[0]) > 0.9;
  const aside: Point = isLevel ? [0, -1] : minus(at, plan.centre);
  const spots = [
    ...around(far, out, [2.8, 6], 90),
    ...dearer(
      beside([step(far, out, isLevel ? -30 : -14), step(far, out, isLevel ? 18 : 2)], aside, 0.5, 3.6),
      isLevel ? 0.4 : 1.5,
    ),
  ];
  label(plan.sheet, [action.text], spots, { rank: RANK.load });
}

function drawCouple(plan: Plan, site: Site, action: PointAction, style: ArrowStyle): void {
  const at = siteAt(plan, site);
  const spokes = spokesAt(plan, site);
  const members = memberDirections(spokes);
  // Behind a wall there is always room, once the arc is wide enough to pass its ends.
  const wall = spokes.find(({ reach }) => reach > 0 && reach < 10);
  const others = [...spokes, ...bandsAt(plan, site)];
  const symbols = others.filter(({ reach }) => reach < Infinity).map(({ direction }) => direction);
  // The arc may cross a member, but should keep off supports and other loads.
  const score = (way: Point): number =>
    Math.min(clearance(way, symbols), 100) + 0.6 * clearance(way, members) - 5 * way[1];
  const middle = wall?.direction ?? best(COMPASS, score);
  // A support is broad, and the arc must stop short of its edge.
  const room = Math.min(clearance(middle, members) - 14, clearance(middle, symbols) - 36);
  const crossed = others.filter(({ direction, reach }) => reach < 25 && dot(direction, middle) > 0.5);
  const isHemmed = clearance(middle, symbols) < 112;
  const radius = Math.max(
    wall ? 17 : isHemmed ? 19 : 13,
    ...crossed.map(({ reach }) => (wall ? 0 : reach + 6)),
  );
  const half =
    (wall ? 62 : isHemmed ? 42 : Math.max(76, Math.min(120, room))) * DEGREE * Math.sign(action.vector[2]);
  turningArrow(plan.sheet, style, at, radius, [angleOf(middle) + half, angleOf(middle) - half]);
  spokes.push({ direction: middle, reach: radius + 1 });
  if (!("node" in site)) circle(plan.sheet, DOT, at, 2);
  const spots = around(at, middle, [radius + 3, radius + 6, radius + 11], 90);
  label(plan.sheet, [action.text], spots, { rank: RANK.load, anchors: [step(at, middle, radius)] });
}

/** A couple behind a wall goes first, so that a force starts beyond it. Others take the room that is left. */
export function drawActions(plan: Plan, actions: readonly PointAction[], style: ArrowStyle): void {
  const isCurved = ({ kind }: PointAction): boolean => kind === "couple" && plan.model.kind !== "grillage";
  const isWalled = (action: PointAction): boolean =>
    isCurved(action) && spokesAt(plan, action.site).some(({ reach }) => reach > 0 && reach < 10);
  const rank = (action: PointAction): number => (isWalled(action) ? 0 : isCurved(action) ? 2 : 1);
  for (const action of actions.toSorted((a, b) => rank(a) - rank(b))) {
    (isCurved(action) ? drawCouple : drawStraight)(plan, settledSite(plan, action.site), action, style);
  }
}
