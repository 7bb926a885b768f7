/** Mohr's theorems, span by span: the intercepts give each span's end slopes, and the joints match them up. */
import { type Maths, symbol, variable } from "../../../quantity/notation.js";
import { showNumber } from "../../../quantity/show.js";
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
} from "../../expression.js";
import { between, once, type Sheet } from "../sheet.js";
import { type Algebra, type Condition, createAlgebra } from "./algebra.js";
import { type Beam, type Joint, rigidSides, SIDES, type Span, spanAt, spanName } from "./beam.js";
import { freeAreasOf } from "./free-diagram.js";
import { coupleOf, opposite, type Side } from "./loading.js";
import { jumps, stateConventions, supportMovement, symbolAt, timesEI, unitOf } from "./notation.js";
import { endShear, type SpanMethod, spanBySpan, springForce, verticalBalance } from "./spans.js";
import { bySection, degreeOf, momentAtHinge, type ReactionKind, solvedLoads, staticsOf } from "./statics.js";
import { hasNoMoment, type Solution, type Values, valuesOf } from "./values.js";

/** The moment beside a joint, and EI times the joint's deflection. Either may hold unknowns. */
interface AtJoints {
  readonly moment: (joint: Joint, side: Side) => Expression;
  readonly deflection: (joint: Joint) => Expression;
}

/** EI times the rotation of a span's end. */
type Slopes = (span: Span, end: Side) => Expression;

const WORDING: Omit<SpanMethod, "atEnd"> = {
  rotationLead: (from, to) =>
    `By the first theorem, add to the slope at ${from} the area of the diagram from there to ${to}, taken by parts`,
  deflectionLead: (from, to) =>
    `Follow the tangent at ${from} to ${to}, then add the intercept: the first moment about ${to} of the diagram between them, taken by parts`,
  slopeFrom: "By the first theorem, with the diagram taken by parts",
};

function stateTheorems(sheet: Sheet): void {
  sheet.say(
    "Between two points, the change of slope is the area of the ",
    variable("M/EI"),
    " diagram. The intercept ",
    symbol("t", "Q/P"),
    ", the height of Q above the tangent at P, is the first moment of that area about Q. Each span’s moment diagram is " +
      "split into a triangle for each end moment, of area ",
    variable("ML"),
    "/2 with its centroid ",
    variable("L"),
    "/3 from that end, and the diagram that its loads would cause if it were simply supported.",
  );
}

/** Writes each span's areas and its two intercepts. */
function slopesOf(sheet: Sheet, beam: Beam, algebra: Algebra, { moment, deflection }: AtJoints): Slopes {
  let count = 0;
  const intercepts = once((span: Span): Record<Side, Expression> => {
    const { left, right, length, ratio } = span;
    const moments = { left: moment(left, "right"), right: moment(right, "left") };
    sheet.say(
      `Span ${spanName(span)} is ${sheet.distance(length)} long`,
      ratio === 1 ? "." : ` and ${showNumber(ratio)} times as stiff.`,
    );
    const areas = freeAreasOf(sheet, span).map(({ called, size, centroid }) => ({
      centroid,
      size: sheet.step(
        { symbol: symbol("A", `${++count}`), expression: size, unit: unitOf(sheet, "rotation") },
        `${called}, with its centroid ${sheet.distance(centroid)} from ${left.node}:`,
      ),
    }));
    const intercept = (at: Side): Expression => {
      const triangle = (end: Side): Expression =>
        quotient(product(moments[end], power(given(length), 2)), given(end === at ? 6 : 3));
      const free = areas.map(({ size, centroid }) =>
        product(size, given(at === "left" ? between(0, centroid) : between(centroid, length))),
      );
      const name: Maths = timesEI(beam, symbol("t", `${span[at].node}/${span[opposite(at)].node}`));
      return algebra.define(
        name,
        unitOf(sheet, "deflection"),
        quotient(sum(triangle("left"), triangle("right"), ...free), given(ratio)),
      );
    };
    return { right: intercept("right"), left: intercept("left") };
  });
  for (const span of beam.spans) intercepts(span);
  for (const joint of beam.joints) deflection(joint);
  sheet.say(
    "The slope at a span’s left end is the rise of the span less the intercept at its right end, over its length. At the " +
      "right end it is the rise plus the intercept at the left end, over the length.",
    beam.spans.some(({ shearing }) => shearing > 0)
      ? " Shear strain adds to the rise the area of the shear diagram times ⟦EI/GAv⟧."
      : "",
  );
  return (span, end) => {
    const { left, right, loads, length, shearing } = span;
    const sheared = product(
      given(shearing),
      sum(moment(right, "left"), negate(moment(left, "right")), coupleOf(loads)),
    );
    const intercept = signed(end === "left" ? -1 : 1, intercepts(span)[opposite(end)]);
    return quotient(sum(difference(deflection(right), deflection(left)), intercept, sheared), given(length));
  };
}

/** EI times the rotation of a joint, as the span on one side of it has it. */
function jointSlope(beam: Beam, slope: Slopes, joint: Joint, side: Side): Expression {
  return sum(
    slope(spanAt(beam, joint.x, side), opposite(side)),
    product(given(beam.EI), given(joint[side]?.skew ?? 0)),
  );
}

/** `held` is EI times the rotation that the joint's support imposes, if that is known. */
function slopeConditions(
  beam: Beam,
  slope: Slopes,
  joint: Joint,
  held: Expression | undefined,
): readonly Condition[] {
  const sides = rigidSides(joint);
  const from = (side: Side): Expression => jointSlope(beam, slope, joint, side);
  if (held) {
    return sides.map((side) => ({
      lead: [
        `The support at ${joint.node} sets the slope of ${spanName(spanAt(beam, joint.x, side))} there:`,
      ],
      left: from(side),
      right: held,
    }));
  }
  return sides.length < SIDES.length
    ? []
    : [
        {
          lead: [`The beam is continuous at ${joint.node}, so the slopes on its two sides match:`],
          left: from("left"),
          right: from("right"),
        },
      ];
}

function deflectionsOf(
  sheet: Sheet,
  beam: Beam,
  algebra: Algebra,
  reaction?: (joint: Joint) => Expression,
): AtJoints["deflection"] {
  return once((joint: Joint) => {
    const [name, unit] = [symbolAt(beam, "deflection", joint.x, "right"), unitOf(sheet, "deflection")];
    const { vertical } = joint;
    if (!vertical || ("spring" in vertical && !reaction)) return algebra.unknown(name, unit);
    const expression = supportMovement(beam, vertical, () => reaction?.(joint) ?? ZERO);
    return sheet.value(expression) === 0
      ? ZERO
      : sheet.step({ symbol: name, expression, unit }, `The support at ${joint.node} moves:`);
  });
}

function endsFrom(algebra: Algebra, { moment, deflection }: AtJoints, slope: Slopes): SpanMethod["atEnd"] {
  return (_, quantity, span, end) => {
    if (quantity === "moment") return { expression: algebra.known(moment(span[end], opposite(end))) };
    if (quantity === "deflection") return { expression: algebra.known(deflection(span[end])) };
    if (quantity === "shear") return undefined;
    const { turning, [opposite(end)]: own } = span[end];
    if (turning && "move" in turning && turning.move === 0 && !own?.hinged && !own?.skew)
      return { expression: ZERO };
    return {
      expression: algebra.known(slope(span, end)),
      lead: [`The slope of ${spanName(span)} at ${span[end].node}, from the intercept at its other end:`],
    };
  };
}

/** The end moments are the unknowns, as in the three-moment equation. */
function indeterminate(sheet: Sheet, beam: Beam, algebra: Algebra): Solution {
  const moments = once((joint: Joint): Record<Side, Expression> => {
    const on = (side: Side): Expression => {
      const end = joint[side];
      if (end === undefined || hasNoMoment(beam, joint.x)) return ZERO;
      return end.hinged
        ? momentAtHinge(end, side)
        : algebra.unknown(symbolAt(beam, "moment", joint.x, side), unitOf(sheet, "moment"));
    };
    const left = on("left");
    return { left, right: jumps(beam, "moment", joint.x) ? on("right") : left };
  });
  const joints: AtJoints = {
    moment: (joint, side) => moments(joint)[side],
    deflection: deflectionsOf(sheet, beam, algebra),
  };
  sheet.say(
    "The beam is statically indeterminate, so take the moments at the ends of its spans as unknowns.",
  );
  stateTheorems(sheet);
  const slope = slopesOf(sheet, beam, algebra, joints);
  const shear = (span: Span, end: Side): Expression =>
    endShear(span, end, moments(span.left).right, moments(span.right).left);

  const conditions = beam.joints.flatMap((joint) => {
    const { vertical, turning } = joint;
    const held = turning && "move" in turning ? supportMovement(beam, turning, () => ZERO) : undefined;
    const own = [...slopeConditions(beam, slope, joint, held)];
    const [side] = rigidSides(joint);
    if (side && !held && jumps(beam, "moment", joint.x)) {
      own.push({
        lead: [`Moment equilibrium of joint ${joint.node}:`],
        left: difference(moments(joint).left, moments(joint).right),
        right: sum(coupleOf(joint.loads), springForce(beam, turning, jointSlope(beam, slope, joint, side))),
      });
    }
    if (!vertical || "spring" in vertical)
      own.push(verticalBalance(beam, joint, joints.deflection(joint), shear));
    return own;
  });
  sheet.open("Conditions at the joints");
  algebra.solve(conditions);
  return spanBySpan(sheet, beam, { ...WORDING, atEnd: endsFrom(algebra, joints, slope) });
}

/** Statics gives the moments, and the theorems are needed only for the shape. */
function determinate(sheet: Sheet, beam: Beam, algebra: Algebra, needsShape: boolean): Values {
  const statics = staticsOf(sheet, beam, algebra);
  sheet.say("The beam is statically determinate, so its moments follow from equilibrium.");
  algebra.solve(statics.conditions);
  const loads = solvedLoads(statics, algebra);
  const reaction = (joint: Joint, kind: ReactionKind): Expression =>
    algebra.known(statics.reaction(joint, kind));

  const shapeOf = once((values: Values): Solution => {
    const joints: AtJoints = {
      moment: ({ x }, side) => values.at("moment", x, side),
      deflection: deflectionsOf(sheet, beam, algebra, (joint) => reaction(joint, "force")),
    };
    for (const joint of beam.joints) for (const side of SIDES) joints.moment(joint, side);
    sheet.open("Areas and intercepts");
    stateTheorems(sheet);
    const slope = slopesOf(sheet, beam, algebra, joints);
    algebra.solve(
      beam.joints.flatMap((joint) => {
        const held = joint.turning && supportMovement(beam, joint.turning, () => reaction(joint, "couple"));
        return slopeConditions(beam, slope, joint, held);
      }),
    );
    return spanBySpan(sheet, beam, { ...WORDING, atEnd: endsFrom(algebra, joints, slope) });
  });
  const values = valuesOf(sheet, beam, {
    find: (found, quantity, x, side) =>
      quantity === "shear" || quantity === "moment"
        ? bySection(sheet, beam, loads, quantity, x, side)
        : shapeOf(found).find(found, quantity, x, side),
    reaction: (_, joint, kind) => ({ expression: reaction(joint, kind) }),
    curve: (found, x) => shapeOf(found).curve(found, x),
    slopeFrom: WORDING.slopeFrom,
  });
  if (needsShape) shapeOf(values);
  return values;
}

export function solveByMomentArea(sheet: Sheet, beam: Beam, needsShape: boolean): Values {
  const algebra = createAlgebra(sheet);
  sheet.open("The moment-area method");
  stateConventions(sheet, beam);
  if (degreeOf(beam) === 0) return determinate(sheet, beam, algebra, needsShape);
  return valuesOf(sheet, beam, indeterminate(sheet, beam, algebra));
}
