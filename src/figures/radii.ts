/** The centre, radius and angles of each arc. */
import { variable } from "../quantity/notation.js";
import { axisOf, distance, named, normalAt } from "../structure/geometry.js";
import type { Point } from "../structure/model.js";
import { markAngle } from "./angles.js";
import { arrow, LIGHT } from "./arrows.js";
import { isLoneArc, loadPlaces } from "./dimensions.js";
import { type Givens, type Reader, sizeOf } from "./givens.js";
import { DOT } from "./members.js";
import { axisIn, onPage, type Plan, pointOn } from "./plan.js";
import { circle, DASHED, line } from "./sheet.js";
import { beside, label, RANK } from "./spots.js";
import { between, DEGREE, minus, step, UP, unit } from "./vector.js";

export const radiusOf =
  (member: string): Reader =>
  (model) =>
    1 / Math.abs(axisOf(model, named(model.members, member)).curvature);

interface Arc {
  readonly member: string;
  /** On the page. */
  readonly centre: Point;
  readonly radius: number;
}

const rayTo = (plan: Plan, { member, centre }: Arc, s: number): Point =>
  unit(minus(pointOn(plan, member, s), centre));

/** Draws radii to the arc's ends and loads, and returns the widest stretch between them. */
function drawSectors(plan: Plan, givens: Givens, arc: Arc): readonly [number, number] {
  const { model, sheet } = plan;
  const { member, centre, radius } = arc;
  const loads = loadPlaces(model).filter((place) => place.member === member);
  const end: Reader = (each) => axisOf(each, named(each.members, member)).length;
  const reads = [() => 0, ...loads.map(({ read }) => read), end].sort((a, b) => a(model) - b(model));
  let widest: readonly [number, number] = [0, 0];
  for (const [index, read] of reads.entries()) {
    const before = reads[index - 1] ?? read;
    const [from, to] = [before(model), read(model)];
    line(sheet, DASHED, [centre, step(centre, rayTo(plan, arc, to), radius - 4)]);
    if (to - from > widest[1] - widest[0]) widest = [from, to];
    const degrees: Reader = (each) => (read(each) - before(each)) / radiusOf(member)(each) / DEGREE;
    const turn = degrees(model) * DEGREE;
    // A quarter or half circle is plain to see, and dimension chains fix the far end of any other.
    const isPlain = loads.length === 0 && Math.abs(Math.sin(2 * turn)) < 1e-9;
    if (isPlain || to === from || (read === end && !isLoneArc(model))) continue;
    const sweep = [rayTo(plan, arc, from), -turn * Math.sign(axisIn(plan, member).curvature)] as const;
    markAngle(sheet, centre, sweep, 16 + 4 * (index % 2), sizeOf(givens, degrees, "degrees"));
  }
  return widest;
}

export function drawRadii(plan: Plan, givens: Givens): void {
  const drawn: Arc[] = [];
  for (const [member, axis] of plan.axes) {
    if (axis.curvature === 0) continue;
    const centre = onPage(plan, step(axis.start, normalAt(axis, 0), 1 / axis.curvature));
    const arc = { member, centre, radius: plan.scale / Math.abs(axis.curvature) };
    const [from, to] = drawSectors(plan, givens, arc);
    if (drawn.some((other) => distance(other.centre, centre) + Math.abs(other.radius - arc.radius) < 1e-3))
      continue;
    drawn.push(arc);
    const isQuarter = Math.abs(Math.abs(axis.curvature) * (to - from) - Math.PI / 2) < 1e-9;
    const tip = step(
      centre,
      rayTo(plan, arc, from + (isQuarter ? 0.5 : 0.78) * (to - from)),
      arc.radius - 1.5,
    );
    arrow(plan.sheet, LIGHT, centre, tip);
    circle(plan.sheet, DOT, centre, 1.1);
    const text = [variable("R"), " = ", ...sizeOf(givens, radiusOf(member), "length")];
    label(plan.sheet, [text], beside([between(centre, tip, 0.1), tip], UP, 0.5, 2.4), { rank: RANK.load });
  }
}
