/** Macaulay's method: one expression for the moment along the whole beam, integrated twice. */
import { fraction, type Maths, symbol, variable } from "../../../quantity/notation.js";
import { showNumber } from "../../../quantity/show.js";
import { type Expression, given, product, sum } from "../../expression.js";
import { equation } from "../../typeset.js";
import { between, once, type Sheet } from "../sheet.js";
import { type Algebra, type Condition, createAlgebra } from "./algebra.js";
import { type Beam, type Joint, rigidSides, SIDES, type Span, spanAt, spanName } from "./beam.js";
import {
  placeCalled,
  type Quantity,
  rigiditySymbol,
  stateConventions,
  supportMovement,
  symbolAt,
  timesEI,
  unitOf,
} from "./notation.js";
import { degreeOf, type Statics, staticsOf } from "./statics.js";
import {
  derived,
  integrated,
  momentTerms,
  scaled,
  type Term,
  term,
  termsMaths,
  valueOfTerms,
} from "./terms.js";
import { type Values, valuesOf } from "./values.js";

type Curves = Readonly<Record<Quantity, readonly Term[]>>;

const NAMES: Readonly<Record<Quantity, string>> = {
  shear: "shear, dM/dx",
  moment: "moment",
  rotation: "rotation",
  deflection: "deflection",
};

/** The moment of everything left of a joint, as brackets that open at that joint. */
function restartedAt(
  sheet: Sheet,
  beam: Beam,
  algebra: Algebra,
  moment: readonly Term[],
  { x }: Joint,
): readonly Term[] {
  const orders = [moment, derived(moment), derived(derived(moment)), derived(derived(derived(moment)))];
  return orders.flatMap((terms, n) => {
    const value = valueOfTerms(terms, x, "left");
    const quantity = (["moment", "shear"] as const)[n];
    const size = quantity
      ? algebra.define(symbolAt(beam, quantity, x, "left"), unitOf(sheet, quantity), value)
      : given(sheet.value(value));
    return term(size, x, n);
  });
}

/** Terms times a factor that changes from span to span. Each change adds its own set of brackets. */
function stepped(
  beam: Beam,
  terms: readonly Term[],
  factorOf: (span: Span) => number,
  restart: (joint: Joint) => readonly Term[],
): readonly Term[] {
  return beam.spans.flatMap((span, i) => {
    const before = beam.spans[i - 1];
    const change = before ? between(factorOf(before), factorOf(span)) : 0;
    const own = terms.filter(({ at }) => spanAt(beam, at, "right") === span);
    return [...(change === 0 ? [] : scaled(restart(span.left), change)), ...scaled(own, factorOf(span))];
  });
}

/** The jumps in rotation: unknown at a hinge, and given where an end is out of square. */
function kinksOf(sheet: Sheet, beam: Beam, algebra: Algebra): readonly Term[] {
  return beam.joints.flatMap(({ node, x, left, right }) => {
    if (!left || !right) return [];
    if (!left.hinged && !right.hinged)
      return term(product(given(beam.EI), given(between(right.skew, left.skew))), x, 0);
    const name = symbol("K", node);
    sheet.say(
      `The slope jumps at the hinge ${node}. Call `,
      rigiditySymbol(beam),
      " times that jump ",
      name,
      ".",
    );
    return term(algebra.unknown(name, unitOf(sheet, "rotation")), x, 0);
  });
}

function integrate(sheet: Sheet, beam: Beam, algebra: Algebra, moment: readonly Term[]): Curves {
  const write = (name: Maths, terms: readonly Term[]): void =>
    sheet.display((show) =>
      equation(
        name,
        termsMaths(terms, (size) => algebra.spell(size, show)),
      ),
    );
  const restart = once((joint: Joint) => {
    const [before, after] = SIDES.map((side) => spanAt(beam, joint.x, side));
    const ratios = [before, after].map((span) => span && `${showNumber(span.ratio)} in ${spanName(span)}`);
    sheet.say(
      `The section changes at ${joint.node}`,
      before?.ratio === after?.ratio ? "" : `, where the stiffness ratio goes from ${ratios.join(" to ")}`,
      ". New brackets there rescale all that came before, starting from the moment and shear just to its left:",
    );
    return restartedAt(sheet, beam, algebra, moment, joint);
  });
  const curvature = stepped(beam, moment, ({ ratio }) => 1 / ratio, restart);
  const shearing = stepped(
    beam,
    derived(moment),
    (span) => -span.shearing,
    (joint) => derived(restart(joint)),
  );
  if (beam.spans.some(({ ratio }) => ratio !== 1))
    write(timesEI(beam, fraction(variable("dθ"), variable("dx"))), curvature);
  const kinks = kinksOf(sheet, beam, algebra);
  const constant = (index: string, quantity: Quantity): readonly Term[] =>
    term(algebra.unknown(symbol("C", index), unitOf(sheet, quantity)), 0, 0);

  const rotation = [...integrated(curvature), ...kinks, ...constant("1", "rotation")];
  const deflection = [...integrated([...shearing, ...rotation]), ...constant("2", "deflection")];
  sheet.say(
    "The curvature is ",
    variable("M/EI"),
    ". Integrate it once for the rotation and again for the deflection, keeping each bracket whole:",
  );
  write(timesEI(beam, variable("θ")), rotation);
  if (shearing.length > 0)
    sheet.say(
      "Shear strain takes ",
      variable("V/GAv"),
      " from the slope, which gives the first terms of the deflection:",
    );
  write(timesEI(beam, variable("y")), deflection);
  return { shear: derived(moment), moment, rotation, deflection };
}

function supportConditions(beam: Beam, statics: Statics, curves: Curves): readonly Condition[] {
  return beam.joints.flatMap((joint) => {
    const { node, x, vertical, turning } = joint;
    const conditions: Condition[] = [];
    const words = (restraint: NonNullable<Joint["vertical"]>, what: string): string =>
      "spring" in restraint
        ? `The ${what} at ${node} is that of its spring:`
        : `The ${what} at ${node} is ${restraint.move === 0 ? "zero" : "that of the support"}:`;
    if (vertical) {
      const right = supportMovement(beam, vertical, () => statics.reaction(joint, "force"));
      conditions.push({
        lead: [words(vertical, "deflection")],
        left: valueOfTerms(curves.deflection, x, "right"),
        right,
      });
    }
    const [side] = rigidSides(joint);
    if (turning && side) {
      const left = sum(
        valueOfTerms(curves.rotation, x, side),
        product(given(beam.EI), given(joint[side]?.skew ?? 0)),
      );
      conditions.push({
        lead: [words(turning, "rotation")],
        left,
        right: supportMovement(beam, turning, () => statics.reaction(joint, "couple")),
      });
    }
    return conditions;
  });
}

export function solveByMacaulay(sheet: Sheet, beam: Beam, needsShape: boolean): Values {
  const algebra = createAlgebra(sheet);
  const statics = staticsOf(sheet, beam, algebra);
  const degree = degreeOf(beam);
  sheet.open("Macaulay’s method");
  stateConventions(sheet, beam);
  if (degree === 0) algebra.solve(statics.conditions);
  else
    sheet.say(
      `There ${degree === 1 ? "is one reaction" : `are ${degree} reactions`} more than equilibrium can find, so keep them all as unknowns.`,
    );

  const moment = momentTerms(statics.loads, beam.length);
  const stopsShort = beam.loads.some((load) => load.kind === "spread" && load.to < beam.length);
  sheet.say(
    "Cut the beam just short of its right end and take moments for the piece to the left. A bracket ⟨ ⟩ is zero when what it holds is negative.",
    stopsShort ? " A load that stops early is carried on to the cut and cancelled by an opposite one." : "",
  );
  sheet.display((show) =>
    equation(
      variable("M"),
      termsMaths(moment, (size) => algebra.spell(size, show)),
    ),
  );

  let curves: Curves = { shear: derived(moment), moment, rotation: [], deflection: [] };
  if (needsShape || degree > 0) {
    curves = integrate(sheet, beam, algebra, moment);
    sheet.open(degree === 0 ? "Constants of integration" : "Reactions and constants of integration");
    algebra.solve([...supportConditions(beam, statics, curves), ...(degree > 0 ? statics.conditions : [])]);
  }
  const solved = (terms: readonly Term[]): readonly Term[] =>
    terms.flatMap((each) => {
      const size: Expression = algebra.known(each.size);
      return sheet.value(size) === 0 ? [] : [{ ...each, size }];
    });
  return valuesOf(sheet, beam, {
    find: (_, quantity, x, side) => ({
      expression: valueOfTerms(solved(curves[quantity]), x, side),
      lead: [
        `From the expression for the ${NAMES[quantity]}, ${placeCalled(sheet, beam, quantity, x, side)}:`,
      ],
    }),
    reaction: (_, joint, kind) => ({ expression: algebra.known(statics.reaction(joint, kind)) }),
    curve: () => solved(curves.deflection),
    slopeFrom: "Multiplying out the brackets that are open there",
  });
}
