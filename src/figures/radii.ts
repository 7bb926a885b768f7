/** The centre, radius and angles of each arc. */

import { variable } from "../quantity/notation.js";
import { axisOf, named, normalAt } from "../structure/geometry.js";
import type { Model, Point } from "../structure/model.js";
import { markAngle } from "./angles.js";
import { arrow, LIGHT } from "./arrows.js";
import { loadPlaces } from "./dimensions.js";
import { type Givens, type Reader, sizeOf } from "./givens.js";
import { DOT } from "./members.js";
import { axisIn, onPage, type Plan, pointOn } from "./plan.js";
import { circle, DASHED, line } from "./sheet.js";
import { beside, label, RANK } from "./spots.js";
import { DEGREE, lengthOf, minus, step, UP, unit } from "./vector.js";

export const radiusOf =
  (member: string): Reader =>
  (model) =>
    1 / Math.abs(axisOf(model, named(model.members, member)).curvature);

const lengthOfMember =
  (member: string): Reader =>
  (model: Model) =>
    axisOf(model, named(model.members, member)).length;

export function drawRadii(plan: Plan, givens: Givens): void {
  const { model, sheet } = plan;
  const circles: { centre: Point; radius: number }[] = [];
  for (const member of Object.keys(model.members)) {
    const axis = axisIn(plan, member);
    if (axis.curvature === 0) continue;
    const centre = onPage(plan, step(axis.start, normalAt(axis, 0), 1 / axis.curvature));
    const radius = plan.scale / Math.abs(axis.curvature);
    const loads = loadPlaces(model).filter((place) => place.member === member);
    const reads = [() => 0, ...loads.map(({ read }) => read), lengthOfMember(member)].sort(
      (a, b) => a(model) - b(model),
    );
    const ray = (s: number): Point => unit(minus(pointOn(plan, member, s), centre));
    let widest = { from: 0, to: 0 };
    for (const [index, read] of reads.entries()) {
      const before = reads[index - 1] ?? read;
      const [from, to] = [before(model), read(model)];
      line(sheet, DASHED, [centre, step(centre, ray(to), radius - 4)]);
      if (to - from > widest.to - widest.from) widest = { from, to };
      const angle: Reader = (each) => (read(each) - before(each)) / radiusOf(member)(each) / DEGREE;
      // Quarters and halves of a circle are plain to see, unless a load has to be placed on them.
      const isPlain =
        Math.abs(Math.sin(2 * angle(model) * DEGREE)) < 1e-9 && (loads.length === 0 || angle(model) > 179);
      if (isPlain || to === from) continue;
      markAngle(
        sheet,
        centre,
        [ray(from), angle(model) * DEGREE * Math.sign(-axis.curvature)],
        13 + 4 * (index % 2),
        sizeOf(givens, angle, "degrees"),
      );
    }
    if (
      circles.some((other) => lengthOf(minus(other.centre, centre)) + Math.abs(other.radius - radius) < 1e-3)
    )
      continue;
    circles.push({ centre, radius });
    const share = Math.abs(axis.curvature) * (widest.to - widest.from) > 2.5 ? 0.72 : 0.5;
    const tip = step(centre, ray(widest.from + share * (widest.to - widest.from)), radius - 1.5);
    arrow(sheet, LIGHT, centre, tip);
    circle(sheet, DOT, centre, 1.1);
    const text = [variable("R"), " = ", ...sizeOf(givens, radiusOf(member), "length")];
    label(sheet, [text], beside([centre, tip], UP, 0.5, 2.4), { rank: RANK.load });
  }
}
