/** The stiffness method by hand: end moments in terms of the joints' movements, then each joint's equilibrium. */
import { fenced, fraction, type Maths, numeral, row, symbol, variable } from "../../../quantity/notation.js";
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
import { added, equation, joined, MINUS } from "../../typeset.js";
import { once, type Sheet } from "../sheet.js";
import { type Algebra, type Condition, createAlgebra } from "./algebra.js";
import {
  type Beam,
  type Joint,
  type Restraint,
  rigidSides,
  SIDES,
  type Span,
  spanAt,
  spanName,
} from "./beam.js";
import { endName, fixedEndMoments, shearFactor } from "./fixed-end.js";
import { coupleOf, opposite, type Side } from "./loading.js";
import { stateConventions, supportMovement, symbolAt, timesEI, unitOf } from "./notation.js";
import { endShear, spanBySpan, springForce, verticalBalance } from "./spans.js";
import { type Values, valuesOf } from "./values.js";

/** EI times each movement: an unknown, or what a support imposes. */
interface Freedoms {
  readonly deflection: (joint: Joint) => Expression;
  readonly rotation: (joint: Joint) => Expression;
  /** Of the member's end on one side of a joint. */
  readonly endRotation: (joint: Joint, side: Side) => Expression;
}

/** Anticlockwise on the span. */
type EndMoments = (span: Span) => Record<Side, Expression>;

const isFree = (restraint: Restraint | undefined): boolean =>
  restraint === undefined || "spring" in restraint;

function freedomsOf(sheet: Sheet, beam: Beam, algebra: Algebra): Freedoms {
  const free: Maths[] = [];
  const movement = (restraint: Restraint | undefined, name: Maths, unit: string): Expression => {
    if (restraint && "move" in restraint)
      return algebra.define(
        name,
        unit,
        supportMovement(beam, restraint, () => ZERO),
      );
    free.push(name);
    return algebra.unknown(name, unit);
  };
  const [turn, rise] = [unitOf(sheet, "rotation"), unitOf(sheet, "deflection")];
  const deflection = once((joint: Joint) =>
    movement(joint.vertical, symbolAt(beam, "deflection", joint.x, "right"), rise),
  );
  const rotation = once((joint: Joint) =>
    movement(joint.turning, timesEI(beam, symbol("θ", joint.node)), turn),
  );
  const ends = once((joint: Joint) =>
    once((side: Side) => {
      const end = joint[side];
      if (end?.hinged) return movement(undefined, symbolAt(beam, "rotation", joint.x, side), turn);
      return difference(rotation(joint), product(given(beam.EI), given(end?.skew ?? 0)));
    }),
  );
  for (const joint of beam.joints) {
    deflection(joint);
    for (const side of SIDES) if (joint[side]) ends(joint)(side);
  }
  const list = free.flatMap((name, i) => [i === 0 ? "" : i === free.length - 1 ? " and " : ", ", name]);
  if (free.length === 0) sheet.say("The supports hold every joint, so no movement is unknown.");
  else
    sheet.say(
      free.length === 1 ? "The only unknown movement is " : "The unknown movements are ",
      ...list,
      ".",
    );
  return { deflection, rotation, endRotation: (joint, side) => ends(joint)(side) };
}

function stateMemberStiffness(sheet: Sheet, beam: Beam): void {
  const sheared = beam.spans.some(({ shearing }) => shearing > 0);
  const [L, phi] = [variable("L"), variable("φ")];
  const column = (...entries: readonly Maths[]): Maths => ({
    kind: "matrix",
    fence: "{}",
    rows: entries.map((entry) => [entry]),
  });
  const near = sheared ? added([numeral("4"), phi]) : numeral("4");
  const far = sheared ? joined(numeral("2"), MINUS, phi) : numeral("2");
  const sway = [row(numeral("6/"), L), row(MINUS, numeral("6/"), L)];
  const pair = (letter: string, sup?: string): Maths =>
    column(symbol(letter, "12", sup), symbol(letter, "21", sup));
  sheet.say(
    "For a span from joint 1 to joint 2, the anticlockwise end moments are its stiffness times the movements of its ends, plus the fixed-end moments of its loads:",
  );
  sheet.display(() => {
    const matrix: Maths = {
      kind: "matrix",
      fence: "[]",
      rows: [
        [near, far, ...sway],
        [far, near, ...sway],
      ],
    };
    const movements = column(symbol("θ", "1"), symbol("θ", "2"), symbol("y", "1"), symbol("y", "2"));
    const factor = fraction(variable("EI"), sheared ? row(L, fenced(added([numeral("1"), phi]))) : L);
    return equation(pair("m"), added([row(factor, matrix, movements), pair("m", "F")]));
  });
  if (sheared) sheet.say("Here ", phi, " = ⟦12EI/(GAv L²)⟧ allows for shear deformation.");
}

function endMomentsOf(sheet: Sheet, algebra: Algebra, { deflection, endRotation }: Freedoms): EndMoments {
  return once((span: Span) => {
    const { left, right, length, ratio } = span;
    const phi = shearFactor(span);
    sheet.say(
      `Span ${spanName(span)} is ${sheet.distance(length)} long`,
      ratio === 1 ? "" : ` and ${showNumber(ratio)} times as stiff`,
      phi > 0 ? `, with φ = ${showNumber(phi, 6)}` : "",
      span.loads.length === 0 ? ", and has no load between its ends." : ".",
    );
    const fixed = fixedEndMoments(sheet, span);
    const stiffness = (factor: number, exponent: number): Expression =>
      phi > 0
        ? given((factor * ratio) / (length ** exponent * (1 + phi)))
        : quotient(given(factor * ratio), power(given(length), exponent));
    const at = (end: Side): Expression => {
      const turn = (which: Side, factor: number): Expression =>
        product(stiffness(factor, 1), endRotation(span[which], opposite(which)));
      const sway = product(stiffness(6, 2), difference(deflection(left), deflection(right)));
      const expression = sum(turn(end, 4 + phi), turn(opposite(end), 2 - phi), sway, fixed[end]);
      return algebra.define(symbol("m", endName(span, end)), unitOf(sheet, "moment"), expression);
    };
    return { left: at("left"), right: at("right") };
  });
}

function conditionsAt(
  beam: Beam,
  joint: Joint,
  freedoms: Freedoms,
  moments: EndMoments,
): readonly Condition[] {
  const beside = (side: Side): Expression => moments(spanAt(beam, joint.x, side))[opposite(side)];
  const hinged = SIDES.filter((side) => joint[side]?.hinged);
  const onHinge = (side: Side): Expression => given(joint[side]?.couple ?? 0);
  const conditions = hinged.map(
    (side): Condition => ({
      lead: [`${spanName(spanAt(beam, joint.x, side))} is hinged at ${joint.node}:`],
      left: beside(side),
      right: onHinge(side),
    }),
  );
  if (rigidSides(joint).length > 0 && isFree(joint.turning)) {
    conditions.push({
      lead: [`Moment equilibrium of joint ${joint.node}:`],
      left: sum(...rigidSides(joint).map(beside)),
      right: sum(
        coupleOf(joint.loads),
        ...hinged.map(onHinge).map(negate),
        springForce(beam, joint.turning, freedoms.rotation(joint)),
      ),
    });
  }
  const shear = (span: Span, end: Side): Expression =>
    endShear(span, end, negate(moments(span).left), moments(span).right);
  if (isFree(joint.vertical))
    conditions.push(verticalBalance(beam, joint, freedoms.deflection(joint), shear));
  return conditions;
}

export function solveByHandStiffness(sheet: Sheet, beam: Beam): Values {
  const algebra = createAlgebra(sheet);
  sheet.open("The stiffness method");
  stateConventions(sheet, beam);
  const freedoms = freedomsOf(sheet, beam, algebra);
  stateMemberStiffness(sheet, beam);
  const moments = endMomentsOf(sheet, algebra, freedoms);
  for (const span of beam.spans) moments(span);
  sheet.open("Equilibrium of the joints");
  algebra.solve(beam.joints.flatMap((joint) => conditionsAt(beam, joint, freedoms, moments)));

  return valuesOf(
    sheet,
    beam,
    spanBySpan(sheet, beam, {
      atEnd: (_, quantity, span, end) => {
        if (quantity === "shear") return undefined;
        if (quantity === "deflection") return { expression: algebra.known(freedoms.deflection(span[end])) };
        if (quantity === "rotation")
          return { expression: algebra.known(freedoms.endRotation(span[end], opposite(end))) };
        const expression = signed(end === "left" ? -1 : 1, algebra.known(moments(span)[end]));
        return {
          expression,
          lead: [
            `An anticlockwise moment on the ${end} end of a span ${end === "left" ? "hogs" : "sags"} it:`,
          ],
        };
      },
      rotationLead: (from, to) => `Integrate the curvature once, from the known values at ${from} to ${to}`,
      deflectionLead: (from, to) =>
        `Integrate the curvature twice, from the known values at ${from} to ${to}`,
      slopeFrom: "Integrating the curvature from the known values at the span’s left end",
    }),
  );
}
