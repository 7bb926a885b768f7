/** The final diagrams with their salient values, and the deflected shape. */

import { turningPoints, valueAt } from "../analysis/field.js";
import { type RichText, symbol, variable } from "../quantity/notation.js";
import { capitalised } from "../quantity/plain.js";
import { showNumber } from "../quantity/show.js";
import { isTruss } from "../structure/geometry.js";
import { line, type SketchAsk, say, type Telling } from "./builder.js";
import { type Chapter, type Desk, openChapter } from "./desk.js";
import {
  difference,
  type Expression,
  given,
  negate,
  power,
  product,
  quotient,
  signed,
  sum,
  ZERO,
} from "./expression.js";
import { functionMaths } from "./integrals/function-maths.js";
import { basisAt, type Region, radiusOf, termsOf } from "./integrals/functions.js";
import { originWords, segmentWords } from "./integrals/member-work.js";
import { endValues, segmentsOf } from "./integrals/segment.js";
import { NOUN, type SectionForce, unitOf } from "./naming.js";
import { sketchedForce, sketchItems } from "./prose/sketches.js";
import type { Study } from "./study.js";
import { equation } from "./typeset.js";
import type { Item } from "./working.js";

/** A peak below this share of the moments beside it would not show in a sketch. */
const NEGLIGIBLE = 0.005;

/** Where shear + w x + g x² is zero, taking the root that lies at `near`. */
function zeroShear(
  { builder }: Desk,
  shear: Expression,
  w: Expression,
  g: Expression,
  near: number,
): Expression {
  if (builder.value(g) === 0) return quotient(negate(shear), w);
  const root = power(difference(power(w, 2), product(given(4), g, shear)), 0.5);
  const branch = (sign: number): Expression =>
    quotient(sum(negate(w), signed(sign, root)), product(given(2), g));
  const miss = (sign: number): number => Math.abs(builder.value(branch(sign)) - near);
  return branch(miss(1) < miss(-1) ? 1 : -1);
}

function workPeak({ desk, final }: Study, chapter: Chapter, region: Region, along: number): void {
  const { builder, model } = desk;
  const terms = termsOf(desk, final, "moment", region);
  const name = symbol("M", "max");
  const unit = unitOf(model, 1, 1);
  const where = ({ show }: Telling, ...then: RichText): Item =>
    say(
      `In ${segmentWords(desk, region)}, `,
      ...originWords(desk, region),
      ", ",
      equation(variable("M"), functionMaths(desk, region, terms, show)),
      ". ",
      ...then,
    );
  if (region.axis.curvature !== 0) {
    const angle = along / radiusOf(region);
    const peak = builder.add({
      symbol: name,
      expression: sum(...terms.map((term) => product(term.coefficient, given(basisAt(term, angle))))),
      unit,
    });
    builder.keep(peak);
    chapter.notes.push((telling) => [
      where(
        telling,
        "Its slope is zero at ",
        variable("φ"),
        ` = ${showNumber((angle * 180) / Math.PI)}°, where`,
      ),
      line(peak),
    ]);
    return;
  }
  const [shear, w, g] = [0, 1, 2].map(
    (exponent) =>
      termsOf(desk, final, "shear", region).find((term) => term.exponent === exponent)?.coefficient ?? ZERO,
  );
  const x = builder.add({
    symbol: variable("x"),
    expression: zeroShear(desk, shear ?? ZERO, w ?? ZERO, g ?? ZERO, along),
    unit: unitOf(model, 0, 1),
  });
  const peak = builder.add({
    symbol: name,
    expression: sum(...terms.map(({ coefficient, exponent }) => product(coefficient, power(x, exponent)))),
    unit,
  });
  builder.keep(peak);
  chapter.notes.push((telling) => [where(telling, "It peaks where the shear is zero:"), line(x), line(peak)]);
}

function workSalients(study: Study, chapter: Chapter, force: SectionForce): void {
  const { desk, final } = study;
  for (const [member, { EI }] of Object.entries(desk.model.members)) {
    if (EI === undefined && force !== "axial") continue;
    const isLoaded = final.loading.members.has(member) || final.skeleton.axes[member]?.curvature !== 0;
    const peaks =
      force === "moment" && isLoaded ? turningPoints(desk.analysis.final.along(member).moment) : [];
    for (const segment of segmentsOf(member, final)) {
      const ends = endValues(desk, final, force, segment);
      ends.forEach(desk.builder.keep);
      const least = NEGLIGIBLE * Math.max(...ends.map((end) => Math.abs(desk.builder.value(end))));
      const standsOut = (at: number): boolean =>
        Math.abs(valueAt(desk.analysis.final.along(member).moment, at)) > least;
      const margin = 1e-6 * segment.axis.length;
      for (const s of peaks.filter(
        (at) => at > segment.from + margin && at < segment.to - margin && standsOut(at),
      )) {
        workPeak(study, chapter, { ...segment, origin: 0 }, s - segment.from);
      }
    }
  }
}

export function workSketch(study: Study, ask: SketchAsk): void {
  const { desk } = study;
  const { model } = desk;
  const force = sketchedForce(ask);
  const heading =
    force === undefined
      ? "Deflected shape"
      : isTruss(model) && force === "axial"
        ? "Bar forces"
        : `${capitalised(NOUN[force])} diagram`;
  const chapter = openChapter(desk, heading);
  chapter.parts.push(ask.part);
  if (force) workSalients(study, chapter, force);
  chapter.conclusions.push(() => sketchItems(desk, ask));
}
