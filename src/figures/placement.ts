/**
 * The one search that places every label. Each takes its cheapest free spot; one that finds none is moved
 * to the front of the queue, and as a last resort stands further off at the end of a leader.
 */
import type { Point } from "../structure/model.js";
import { type Bounds, boundsOf, distanceTo, encloses, meeting, near, passesNear, union } from "./bounds.js";
import type { Lettering } from "./lettering.js";
import { HAIRLINE, line, type Obstacle, type Placed, type Request, type Sheet, type Spot } from "./sheet.js";
import { DEGREE, heading, minus, step, unit } from "./vector.js";

/** The white that is always left between a label and a line, in points. */
const CLEAR = 1.2;
/** A member's label this close to another member could be read as that one's. */
const RIVAL = 9;
/** What a leader costs: more than any spot beside the object. */
const LEADER_COST = 30;

const LEADER_DIRECTIONS = [-60, -120, 60, 120, -30, -150, 30, 150, -80, -100, 80, 100, -8, -172].map(
  (angle) => heading(angle * DEGREE),
);

interface Search {
  readonly obstacles: readonly Obstacle[];
  readonly placed: Placed[];
  readonly width: number;
  bounds: Bounds;
}

interface Choice extends Placed {
  readonly cost: number;
}

function boxAt({ width, height }: Lettering, { at, towards, gap, onLine }: Spot): Bounds {
  const [dx, dy] = towards;
  const lean = (part: number): number => Math.max(-1, Math.min(1, part * Math.SQRT2));
  const reach = gap + (onLine ? (Math.abs(dx) * width + Math.abs(dy) * height) / 2 : 0);
  const x = at[0] + dx * reach + (onLine ? 0 : (lean(dx) * width) / 2);
  const y = at[1] + dy * reach + (onLine ? 0 : (lean(dy) * height) / 2);
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

function touches(box: Bounds, { points, halfWidth }: Obstacle, gap: number): boolean {
  let last: Point | undefined;
  for (const point of points) {
    if (last && passesNear(box, last, point, gap + halfWidth)) return true;
    last = point;
  }
  return false;
}

/** The member that a label belongs to, and the point on it that the label stands beside. */
interface Claim {
  readonly owner: string;
  readonly at: Point;
}

/** What it costs that a label lies near a member other than its own. */
function rivalry(box: Bounds, rival: Obstacle, { at }: Claim): number {
  if (!touches(box, rival, RIVAL)) return 0;
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const ratio = distanceTo(rival.points, x, y) / Math.hypot(x - at[0], y - at[1]);
  // A wide label between two bars can have its middle nearer its own, and still all but touch the other.
  const isTorn = ratio < 1.35 || (ratio < 1.9 && touches(box, rival, 4.5));
  return isTorn ? 2 * LEADER_COST : 9 / ratio + (touches(box, rival, 3) ? 4 : 0);
}

/** How crowded a box is: Infinity if it touches anything or makes the figure too wide. */
function crowding(search: Search, box: Bounds, claim?: Claim): number {
  const { left, right } = search.bounds;
  const width = Math.max(right, box.right) - Math.min(left, box.left);
  if (width > search.width && width > right - left) return Infinity;
  let cost = 0;
  for (const other of search.placed) {
    if (other.leader && passesNear(box, other.leader[0], other.leader[1], 2)) return Infinity;
    if (!near(box, other.box, 8, 4)) continue;
    if (near(box, other.box, 3.5, 1.5)) return Infinity;
    cost += 2.5;
  }
  for (const obstacle of search.obstacles) {
    if (!near(box, obstacle.bounds, RIVAL)) continue;
    if (touches(box, obstacle, CLEAR)) return Infinity;
    if (obstacle.inside > 0 && encloses(obstacle.points, box.left, box.top)) cost += obstacle.inside;
    if (claim && obstacle.owner !== undefined) {
      if (obstacle.owner !== claim.owner) cost += rivalry(box, obstacle, claim);
    } else if (touches(box, obstacle, 1.9)) cost += 0.7;
  }
  return cost;
}

/** The cost of what a leader crosses on its way. It may never cross a label. */
function crossings(search: Search, from: Point, to: Point): number {
  let cost = 0;
  for (const other of search.placed) {
    if (passesNear(other.box, from, to, 1)) return Infinity;
    if (other.leader && meeting(from, to, other.leader[0], other.leader[1]) !== undefined) cost += 8;
  }
  const start = step(from, unit(minus(to, from)), 3.5);
  const reach = boundsOf([start, to]);
  for (const { points, bounds } of search.obstacles) {
    if (!near(reach, bounds, 1)) continue;
    if (points.some((point, index) => meeting(start, to, point, points[index + 1] ?? point) !== undefined))
      cost += 6;
  }
  return cost;
}

/** A leader must not point to where two members cross. */
function clearAnchors({ obstacles }: Search, { anchors, owner }: Request): readonly Point[] {
  const rivals = obstacles.filter((each) => owner !== undefined && (each.owner ?? owner) !== owner);
  const clear = anchors.filter(([x, y]) => rivals.every(({ points }) => distanceTo(points, x, y) > 8));
  return clear.length > 0 ? clear : anchors;
}

function withLeader(search: Search, request: Request): Choice | undefined {
  const { text } = request;
  const anchors = clearAnchors(search, request);
  let chosen: Choice | undefined;
  for (let length = 10; length < 600; length *= 1.4) {
    const least = LEADER_COST + length / 5;
    if (chosen && chosen.cost <= least) break;
    for (const at of anchors) {
      for (const towards of LEADER_DIRECTIONS) {
        const end = step(at, towards, length);
        const box = boxAt(text, { at: end, towards, gap: 2, onLine: false, cost: 0 });
        const crowded = least + crowding(search, box);
        if (crowded >= (chosen?.cost ?? Infinity)) continue;
        const cost = crowded + crossings(search, at, end);
        if (cost < (chosen?.cost ?? Infinity)) chosen = { text, box, leader: [at, end], cost };
      }
    }
  }
  return chosen;
}

/** Under everything else there is always room. */
function underneath({ bounds }: Search, { text, anchors }: Request): Choice {
  const at: Point = [(bounds.left + bounds.right) / 2, bounds.bottom + 6];
  const box = boxAt(text, { at, towards: [0, 1], gap: 2, onLine: true, cost: 0 });
  return { text, box, leader: [anchors[0] ?? at, at], cost: 20 * LEADER_COST };
}

function choose(search: Search, request: Request): Choice {
  const { owner } = request;
  let chosen: Choice | undefined;
  for (const spot of request.spots) {
    if (chosen && spot.cost >= chosen.cost) break;
    const box = boxAt(request.text, spot);
    const cost = spot.cost + crowding(search, box, owner === undefined ? undefined : { owner, at: spot.at });
    if (cost < (chosen?.cost ?? Infinity)) chosen = { text: request.text, box, cost };
  }
  if (chosen && chosen.cost < LEADER_COST) return chosen;
  return withLeader(search, request) ?? chosen ?? underneath(search, request);
}

interface Outcome {
  readonly choices: readonly Choice[];
  readonly bounds: Bounds;
  readonly cost: number;
  /** The requests that needed a leader. */
  readonly stranded: readonly Request[];
}

function placeInTurn(sheet: Sheet, queue: readonly Request[], width: number): Outcome {
  const search: Search = {
    obstacles: sheet.obstacles,
    placed: [...sheet.placed],
    width,
    bounds: sheet.bounds,
  };
  const choices = queue.map((request) => {
    const choice = choose(search, request);
    search.placed.push(choice);
    search.bounds = union(search.bounds, choice.box);
    return choice;
  });
  const cost = choices.reduce((total, choice) => total + choice.cost, 0);
  return {
    choices,
    bounds: search.bounds,
    cost,
    stranded: queue.filter((_, index) => choices[index]?.leader),
  };
}

/** The room that the drawing would take if every waiting label had its first choice. */
export function wantedBounds({ waiting, bounds }: Sheet): Bounds {
  return waiting.reduce(
    (all, { text, spots: [spot] }) => (spot ? union(all, boxAt(text, spot)) : all),
    bounds,
  );
}

/** Places the waiting labels so that the drawing stays within `width`. */
export function settle(sheet: Sheet, width: number): void {
  const queue = sheet.waiting.splice(0).sort((a, b) => a.rank - b.rank);
  let outcome = placeInTurn(sheet, queue, width);
  const { stranded } = outcome;
  if (stranded.length > 0) {
    const again = placeInTurn(
      sheet,
      [...stranded, ...queue.filter((each) => !stranded.includes(each))],
      width,
    );
    if (again.cost < outcome.cost) outcome = again;
  }
  sheet.bounds = outcome.bounds;
  for (const choice of outcome.choices) {
    sheet.placed.push(choice);
    if (choice.leader) line(sheet, HAIRLINE, choice.leader);
  }
}
