/** Chooses each support's symbols and turns them to face away from the members. */
import type { RichText } from "../quantity/notation.js";
import { membersAt } from "../structure/geometry.js";
import { type Direction, isRotation, type Point, type Support } from "../structure/model.js";
import { markAngle, turnBetween } from "./angles.js";
import { type Givens, numberAt, sizeOf } from "./givens.js";
import { movementNotes, springNote } from "./notes.js";
import {
  axisIn,
  bearing,
  jointAt,
  memberDirections,
  type Plan,
  restingAt,
  roomiest,
  spokesAt,
} from "./plan.js";
import { HAIRLINE, line, type Sheet } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import * as symbols from "./support-symbols.js";
import {
  across,
  best,
  clearance,
  DEGREE,
  DOWN,
  dot,
  heading,
  LEFT,
  minus,
  RIGHT,
  reversed,
  step,
  sum,
  UP,
  unit,
} from "./vector.js";

/** One support while it is being drawn. */
interface Seat {
  readonly plan: Plan;
  readonly node: string;
  readonly support: Support;
  readonly at: Point;
  /** Directly away from the members; zero if they balance. */
  readonly away: Point;
  /** Present if the support's numbers are to be written. */
  readonly givens: Givens | undefined;
}

const takenAt = ({ plan, node }: Seat): Point[] => spokesAt(plan, { node }).map(({ direction }) => direction);

/** Supports one above another, at the edge of the structure, stand on a wall. */
function isOnWall({ plan, node }: Seat, out: Point): boolean {
  const beyond = (other: string): number => (restingAt(plan, other)[0] - restingAt(plan, node)[0]) * out[0];
  return (
    out[1] === 0 &&
    Object.keys(plan.model.supports).some((other) => other !== node && Math.abs(beyond(other)) < 1e-6) &&
    Object.keys(plan.model.nodes).every((other) => beyond(other) < 1e-6)
  );
}

function facing(seat: Seat, options: readonly [Point, ...Point[]]): Point {
  const taken = takenAt(seat);
  const members = membersAt(seat.plan.model, seat.node);
  const hangs = memberDirections(spokesAt(seat.plan, seat)).every((direction) => direction[1] > 0.05);
  const isBeam = members.some(([, member]) => member.EI !== undefined);
  return best(options, (out) => {
    const room = Math.min(clearance(out, taken), 52);
    const habit = 14 * Math.max(0, hangs ? -out[1] : out[1]);
    return 3 * room + habit + 6 * dot(out, seat.away) + (isOnWall(seat, out) ? (isBeam ? 4 : 30) : 0);
  });
}

/** The page direction of one of the support's own axes, and its opposite. */
function bothWays({ support }: Seat, direction: Direction): [Point, Point] {
  const axis = support.angle
    ? heading(-(support.angle + (direction === "y" ? 90 : 0)) * DEGREE)
    : direction === "y"
      ? UP
      : RIGHT;
  return [reversed(axis), axis];
}

function stand(seat: Seat, symbol: (sheet: Sheet, at: Point, out: Point) => number, out: Point): void {
  const reach = symbol(seat.plan.sheet, seat.at, out);
  const spokes = spokesAt(seat.plan, seat);
  spokes.push({ direction: out, reach });
  const isFlat = reach < 12;
  for (const hand of [1, -1]) {
    const direction = unit(step([0, 0], out, isFlat ? 0.1 : 1.6, hand));
    spokes.push({ direction, reach: isFlat ? symbols.WALL_HALF + 1 : 0 });
  }
}

function drawFixed(seat: Seat): void {
  const members = memberDirections(spokesAt(seat.plan, seat));
  const out =
    members.length === 1
      ? seat.away
      : best([DOWN, LEFT, RIGHT, UP], (each) => clearance(each, members) + 9 * each[1]);
  // A wall drawn along a member that runs through it would be hidden, so it stands off on a stub.
  const offset = clearance(out, members) < 95 ? 6 : 0;
  const wall = (sheet: Sheet, at: Point): number => {
    if (offset > 0)
      line(sheet, { role: "support", stroke: { tone: "ink", width: 3 } }, [at, step(at, out, offset - 1)]);
    return offset + symbols.ground(sheet, step(at, out, offset), out, symbols.WALL_HALF);
  };
  stand(seat, wall, out);
}

/** Marks the slope of the surface that a turned support bears on. */
function markSlope(seat: Seat, out: Point, depth: number): void {
  const { plan, givens, support, node } = seat;
  if (!givens || !support.angle || support.angle % 90 === 0) return;
  const uphill = across(out)[1] < 0 ? across(out) : reversed(across(out));
  const level: Point = [Math.sign(uphill[0]), 0];
  // The angle opens on the ground's side of the surface, clear of the support.
  const [along, flat] = dot(level, out) > 0 ? [reversed(uphill), reversed(level)] : [uphill, level];
  const corner = step(step(seat.at, out, depth), along, 10);
  line(plan.sheet, HAIRLINE, [corner, step(corner, along, 22)]);
  line(plan.sheet, HAIRLINE, [corner, step(corner, flat, 22)]);
  const slope = clearance(along, [flat]);
  const angle = numberAt("supports", node, "angle");
  const sign = Math.abs(((((support.angle - slope) % 90) + 135) % 90) - 45) < 1e-6 ? 1 : -1;
  const text = sizeOf(
    givens,
    (model) => Number((slope + sign * (angle(model) - angle(plan.model))).toFixed(9)),
    "degrees",
  );
  markAngle(plan.sheet, corner, [along, turnBetween(along, flat)], 17, text);
}

function noteBeyond(seat: Seat, lines: readonly RichText[], out: Point, reach: number): void {
  const spots = [
    ...around(step(seat.at, out, reach), out, [3, 8, 14], 70),
    ...dearer(around(step(seat.at, out, reach / 2), out, [13, 19]), 3),
  ];
  label(seat.plan.sheet, lines, spots, { rank: RANK.note });
}

function drawSpring(seat: Seat, direction: Direction): void {
  const { plan, givens, node, at } = seat;
  const turns = isRotation(direction);
  const options = plan.model.kind === "grillage" ? ([DOWN] as const) : bothWays(seat, direction);
  const out = turns ? roomiest(plan, at, spokesAt(plan, seat)) : facing(seat, options);
  const squeeze = dot(minus(at, restingAt(plan, node)), out);
  const length = Math.max(14, symbols.SPRING_LENGTH - squeeze);
  stand(seat, turns ? symbols.spiral : (sheet) => symbols.spring(sheet, at, out, length), out);
  if (!turns && !seat.support.fix?.some((each) => !isRotation(each)))
    markSlope(seat, out, symbols.SPRING_LENGTH);
  if (!givens) return;
  const about = turns && direction !== "rz" ? [` about ${direction.charAt(1)}`] : [];
  const text = [...springNote(givens, node, direction), ...about];
  const end = step(at, out, turns ? 21 : symbols.SPRING_LENGTH + 4);
  const outwards: Point = [at[0] < plan.centre[0] - 1 ? -1 : 1, -0.5];
  const alongside = turns ? [] : beside([step(at, out, 6), step(at, out, 24)], outwards, 0.5, 7.5);
  const spots = [...alongside, ...dearer(around(end, out, [3, 8], 90), 2.5)];
  label(plan.sheet, [text], spots, { rank: RANK.load });
}

function drawPlaneFixity(seat: Seat, fix: readonly Direction[]): RichText[] {
  const [slide, second] = fix.filter((direction) => !isRotation(direction));
  const clamps = fix.includes("rz");
  if (second) {
    const [down, up] = bothWays(seat, "y");
    if (clamps) drawFixed(seat);
    else stand(seat, symbols.pinned, facing(seat, [down, ...bothWays(seat, "x"), up]));
  } else if (slide) {
    const out = facing(seat, bothWays(seat, slide));
    stand(seat, clamps ? symbols.guided : symbols.roller, out);
    markSlope(seat, out, clamps ? 5.2 : symbols.ROLLER_DEPTH);
  } else if (clamps) return [[`${seat.node} cannot turn`]];
  return [];
}

function drawGrillageFixity(seat: Seat, fix: readonly Direction[]): RichText[] {
  const { plan, node, at } = seat;
  const [member] = membersAt(plan.model, node);
  if (fix.length === 3 && member) {
    const along = bearing(plan, across(heading(axisIn(plan, member[0]).heading)));
    symbols.wallPatch(plan.sheet, at, Math.abs(along[0]) < 0.4 ? RIGHT : along);
    for (const direction of [DOWN, UP, along, reversed(along), seat.away]) {
      spokesAt(plan, seat).push({ direction, reach: 11 });
    }
    return [];
  }
  if (fix.includes("z")) stand(seat, symbols.pinned, DOWN);
  const held = fix.filter(isRotation).map((direction) => direction.charAt(1));
  return held.length > 0 ? [[`${node} cannot turn`], [`about ${held.join(" or ")}`]] : [];
}

/** With `givens`, their stiffnesses, slopes and movements are written too. */
export function drawSupports(plan: Plan, givens?: Givens): void {
  for (const [node, support] of Object.entries(plan.model.supports)) {
    const spokes = spokesAt(plan, { node });
    const away = reversed(unit(sum(memberDirections(spokes))));
    const seat: Seat = { plan, node, support, at: jointAt(plan, node), away, givens };
    const count = spokes.length;
    const fix = support.fix ?? [];
    const notes = plan.model.kind === "grillage" ? drawGrillageFixity(seat, fix) : drawPlaneFixity(seat, fix);
    for (const direction of ["y", "z", "x", "rz", "rx", "ry"] as const) {
      if (support.spring?.[direction] !== undefined) drawSpring(seat, direction);
    }
    const { direction, reach } = spokes[count] ?? { direction: DOWN, reach: 4 };
    const lines = [...notes, ...(givens ? movementNotes(givens, node) : [])];
    if (lines.length > 0) noteBeyond(seat, lines, direction, reach);
  }
}
