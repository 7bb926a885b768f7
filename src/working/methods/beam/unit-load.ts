/** Takes up a beam whose joints virtual work has solved, so that its peaks can be found. */
import { named } from "../../../structure/geometry.js";
import { difference, type Expression, given, product, quotient, signed, ZERO } from "../../expression.js";
import type { Sheet } from "../sheet.js";
import { type Beam, type Joint, SIDES, spanName } from "./beam.js";
import { opposite, type Side } from "./loading.js";
import { bendingOf, sectionNote, spanBySpan } from "./spans.js";
import { valueOfTerms } from "./terms.js";
import { hasNoMoment, type Values, valuesOf } from "./values.js";

/** The step that holds a result, worked by virtual work if it has not been already. */
export type ResultStep = (key: string) => Expression;

/** Everything is fetched at once, because fetching may add sections of its own. */
export function fromVirtualWork(
  sheet: Sheet,
  beam: Beam,
  resultStep: ResultStep,
  needsShape: boolean,
): Values {
  const momentBeside = (joint: Joint, side: Side): Expression => {
    const end = joint[side];
    if (end === undefined || hasNoMoment(beam, joint.x)) return ZERO;
    const startsHere = named(beam.model.members, end.member).from === joint.node;
    return signed(
      startsHere === (side === "right") ? 1 : -1,
      resultStep(`moment.${end.member}.${joint.node}`),
    );
  };
  const deflectionAt = ({ node, vertical }: Joint): Expression => {
    if (vertical && "move" in vertical) return given(vertical.move);
    return needsShape ? resultStep(`displacement.${node}.y`) : ZERO;
  };
  const solved = new Map(
    beam.joints.map((joint) => {
      const [left = ZERO, right = ZERO] = SIDES.map((side) => momentBeside(joint, side));
      return [joint, { left, right, deflection: product(given(beam.EI), deflectionAt(joint)) }];
    }),
  );

  return valuesOf(
    sheet,
    beam,
    spanBySpan(sheet, beam, {
      atEnd: (values, quantity, span, end) => {
        const joint = span[end];
        if (quantity === "moment") return { expression: solved.get(joint)?.[opposite(end)] ?? ZERO };
        if (quantity === "deflection") return { expression: solved.get(joint)?.deflection ?? ZERO };
        if (quantity === "shear" || end === "right") return undefined;
        const { turning, right: own } = joint;
        if (turning && "move" in turning && turning.move === 0 && !own?.hinged && !own?.skew)
          return { expression: ZERO };
        const rise = difference(
          values.at("deflection", span.right.x, "left"),
          values.at("deflection", joint.x, "right"),
        );
        const bending = valueOfTerms(bendingOf(values, span).deflection, span.right.x, "left");
        return {
          expression: quotient(difference(rise, bending), given(span.length)),
          lead: [
            `Put a unit couple at ${joint.node} on ${spanName(span)}, simply supported. Its moment falls evenly from 1 to 0, so ` +
              "the rotation is the span’s rise less ∫M(L − s) ds, all over L",
            ...sectionNote(sheet, span, "deflection"),
          ],
        };
      },
      rotationLead: (from, to) =>
        `Put opposite unit couples at ${from} and ${to}. Then δM = 1 between them, and the rotation grows by ∫M ds`,
      deflectionLead: (from, to) =>
        `Put a unit force at ${to}, held by a force and a couple at ${from}. Then δM is the distance to ${to}, and ∫M δM ds adds to the work done at ${from}`,
      slopeFrom:
        "With opposite unit couples there and at the span’s left end, δM = 1 between them and the rotation grows by ∫M/EI ds. So",
    }),
  );
}
