/** Carries a solution from the joints into the spans, for the methods that work span by span. */
import type { RichText } from "../../../quantity/notation.js";
import { showNumber } from "../../../quantity/show.js";
import {
  difference,
  type Expression,
  given,
  negate,
  product,
  quotient,
  sum,
  ZERO,
} from "../../expression.js";
import type { Sheet } from "../sheet.js";
import type { Condition } from "./algebra.js";
import { type Beam, type Joint, type Restraint, type Span, spanAt, spanName } from "./beam.js";
import {
  type BeamLoad,
  coupleOf,
  forceOf,
  loadsBeside,
  momentAbout,
  opposite,
  type Side,
} from "./loading.js";
import { placeCalled, pointCalled, type Quantity } from "./notation.js";
import { derived, integrated, momentTerms, scaled, type Term, term, valueOfTerms } from "./terms.js";
import type { Finding, Solution, Values } from "./values.js";

/** What a method knows at the joints, and how it words the step from a span's left end to a point inside. */
export interface SpanMethod {
  /** May decline the shear, which then follows from the end moments. */
  readonly atEnd: (values: Values, quantity: Quantity, span: Span, end: Side) => Finding | undefined;
  readonly rotationLead: (from: string, to: string) => string;
  readonly deflectionLead: (from: string, to: string) => string;
  readonly slopeFrom: string;
}

/** The shear just inside one end of a span, from its equilibrium under these sagging end moments. */
export function endShear(span: Span, end: Side, left: Expression, right: Expression): Expression {
  const other = end === "left" ? span.right : span.left;
  return quotient(sum(right, negate(left), negate(momentAbout(span.loads, other.x))), given(span.length));
}

/** A span's loads, with what the rest of the beam does to its left end. */
function actionsOn(values: Values, { left: { x }, loads }: Span): readonly BeamLoad[] {
  return [
    { kind: "couple", x, size: negate(values.at("moment", x, "right")) },
    { kind: "force", x, size: values.at("shear", x, "right") },
    ...loads,
  ];
}

/** EI times the rotation and deflection that a span's own strains add to those of its left end. */
export function strainsOf(
  span: Span,
  loads: readonly BeamLoad[],
): Record<"rotation" | "deflection", readonly Term[]> {
  const moment = momentTerms(loads, span.right.x);
  const rotation = integrated(scaled(moment, 1 / span.ratio));
  return { rotation, deflection: integrated([...rotation, ...scaled(derived(moment), -span.shearing)]) };
}

export const bendingOf = (values: Values, span: Span): ReturnType<typeof strainsOf> =>
  strainsOf(span, actionsOn(values, span));

function curveOf(values: Values, span: Span, quantity: "rotation" | "deflection"): readonly Term[] {
  const { x } = span.left;
  const start = term(values.at("rotation", x, "right"), x, 0);
  const bending = bendingOf(values, span)[quantity];
  if (quantity === "rotation") return [...start, ...bending];
  return [...term(values.at("deflection", x, "right"), x, 0), ...integrated(start), ...bending];
}

/** A remark on whatever divides a span's terms besides the factorials of integration. */
export function sectionNote(sheet: Sheet, { ratio, shearing }: Span, quantity: Quantity): RichText {
  return [
    ...(ratio === 1 ? [] : [` (the span is ${showNumber(ratio)} times as stiff)`]),
    ...(shearing > 0 && quantity === "deflection"
      ? [
          `, less the area of the shear diagram divided by GAv/EI = ${showNumber(1 / shearing)} ${sheet.unit(0, -2)}`,
        ]
      : []),
    ":",
  ];
}

function reactionAt(values: Values, joint: Joint, kind: "force" | "couple"): Finding {
  const inside = (quantity: Quantity, side: Side): Expression =>
    joint[side] ? values.at(quantity, joint.x, side) : ZERO;
  if (kind === "force") {
    const jump = difference(inside("shear", "right"), inside("shear", "left"));
    return {
      expression: difference(jump, forceOf(joint.loads)),
      lead: [`Vertical equilibrium of joint ${joint.node}:`],
    };
  }
  const jump = difference(inside("moment", "left"), inside("moment", "right"));
  return {
    expression: difference(jump, coupleOf(joint.loads)),
    lead: [`Moment equilibrium of joint ${joint.node}:`],
  };
}

export function spanBySpan(sheet: Sheet, beam: Beam, method: SpanMethod): Solution {
  const find: Solution["find"] = (values, quantity, x, side) => {
    const span = spanAt(beam, x, side);
    const { left, right } = span;
    const end = x === left.x ? "left" : x === right.x ? "right" : undefined;
    const known = end && method.atEnd(values, quantity, span, end);
    if (known) return known;
    if (end && quantity === "shear") {
      const expression = endShear(
        span,
        end,
        values.at("moment", left.x, "right"),
        values.at("moment", right.x, "left"),
      );
      return {
        expression,
        lead: [
          `For span ${spanName(span)} alone, take moments about ${(end === "left" ? right : left).node}:`,
        ],
      };
    }
    if (quantity === "shear" || quantity === "moment") {
      const piece = loadsBeside(actionsOn(values, span), x, side, "left");
      return {
        expression: quantity === "shear" ? forceOf(piece) : momentAbout(piece, x),
        lead: [`Take the piece from ${left.node} to a cut ${placeCalled(sheet, beam, quantity, x, side)}:`],
      };
    }
    const lead = (quantity === "rotation" ? method.rotationLead : method.deflectionLead)(
      left.node,
      pointCalled(sheet, beam, x),
    );
    return {
      expression: valueOfTerms(curveOf(values, span, quantity), x, side),
      lead: [lead, ...sectionNote(sheet, span, quantity)],
    };
  };
  return {
    find,
    reaction: reactionAt,
    curve: (values, x) => curveOf(values, spanAt(beam, x, "right"), "deflection"),
    slopeFrom: method.slopeFrom,
  };
}

/** Vertical equilibrium of a joint that is not held, given EI times its deflection and the shears beside it. */
export function verticalBalance(
  beam: Beam,
  joint: Joint,
  deflection: Expression,
  shear: (span: Span, end: Side) => Expression,
): Condition {
  const beside = (side: Side): Expression =>
    joint[side] ? shear(spanAt(beam, joint.x, side), opposite(side)) : ZERO;
  return {
    lead: [
      `Vertical equilibrium of joint ${joint.node}. The jump in shear equals the load${joint.vertical ? " and the spring’s force" : ""} there:`,
    ],
    left: difference(beside("right"), beside("left")),
    right: sum(forceOf(joint.loads), springForce(beam, joint.vertical, deflection)),
  };
}

/** What a spring does to its joint, given EI times the joint's movement. */
export function springForce(beam: Beam, restraint: Restraint | undefined, movement: Expression): Expression {
  if (restraint === undefined || "move" in restraint) return ZERO;
  return negate(quotient(product(given(restraint.spring), movement), given(beam.EI)));
}
