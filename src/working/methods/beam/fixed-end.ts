/** The moments that a span's loads would cause at its ends if both were clamped. Anticlockwise is positive. */
import { listed } from "../../../input/error.js";
import { type Maths, symbol } from "../../../quantity/notation.js";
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
import { between, type Sheet } from "../sheet.js";
import { pairName, type Span } from "./beam.js";
import { type BeamLoad, momentAbout, opposite, type Side } from "./loading.js";
import { unitOf } from "./notation.js";
import { strainsOf } from "./spans.js";
import { valueOfTerms } from "./terms.js";

export const endName = (span: Span, end: Side): string => pairName(span[end].node, span[opposite(end)].node);

/** φ = 12EI / (GAv L²). */
export const shearFactor = ({ ratio, shearing, length }: Span): number =>
  (12 * ratio * shearing) / length ** 2;

interface Standard {
  readonly rule: string;
  readonly at: (end: Side) => Expression;
}

/** The cases that every table of fixed-end moments lists. */
function standard({ left, right, length }: Span, load: BeamLoad): Standard | undefined {
  const L2 = power(given(length), 2);
  const sense = (end: Side): number => (end === "left" ? -1 : 1);
  if (load.kind !== "spread") {
    const reach = { left: given(between(left.x, load.x)), right: given(between(load.x, right.x)) };
    if (load.kind === "force") {
      return {
        rule: "⟦Pab²/L²⟧ for a point load",
        at: (end) =>
          signed(sense(end), quotient(product(load.size, reach[end], power(reach[opposite(end)], 2)), L2)),
      };
    }
    const lever = (end: Side): Expression => difference(product(given(2), reach[end]), reach[opposite(end)]);
    return {
      rule: "⟦Cb(2a − b)/L²⟧ for a couple",
      at: (end) => quotient(product(load.size, reach[opposite(end)], lever(end)), L2),
    };
  }
  if (load.from !== left.x || load.to !== right.x) return undefined;
  const share = (w: number, under: number, end: Side): Expression =>
    signed(sense(end), quotient(product(given(w), L2), given(under)));
  if (load.first === load.last)
    return { rule: "⟦wL²/12⟧ for a uniform load", at: (end) => share(load.first, 12, end) };
  return {
    rule: "⟦wL²/20⟧ at the deep end of a triangular load and ⟦wL²/30⟧ at the other",
    at: (end) =>
      sum(share(load.first, end === "left" ? 20 : 30, end), share(load.last, end === "left" ? 30 : 20, end)),
  };
}

/** The clamp at the left must undo the rotation and deflection that the loads alone cause at the right. */
function fromFirstPrinciples(sheet: Sheet, span: Span, name: (end: Side) => Maths): Record<Side, Expression> {
  const { left, right, length, loads } = span;
  const [L, own] = [given(length), pairName(left.node, right.node)];
  const strains = strainsOf({ ...span, ratio: 1, shearing: span.shearing * span.ratio }, loads);
  const [A, Q] = [symbol("A", own), symbol("Q", own)];
  const area = sheet.step(
    {
      symbol: A,
      expression: valueOfTerms(strains.rotation, right.x, "left"),
      unit: unitOf(sheet, "rotation"),
    },
    `No table lists this case. With ${left.node} free and ${right.node} clamped, the moment diagram has area `,
    A,
    ` and first moment `,
    Q,
    ` about ${right.node}${span.shearing > 0 ? ", less ⟦EI/GAv⟧ times the area of the shear diagram" : ""}:`,
  );
  const first = sheet.step({
    symbol: Q,
    expression: valueOfTerms(strains.deflection, right.x, "left"),
    unit: unitOf(sheet, "deflection"),
  });
  const softening = sum(given(1), given(shearFactor(span)));
  const shear = sheet.step(
    {
      symbol: symbol("V", own, "F"),
      expression: quotient(
        difference(product(given(12), first), product(given(6), area, L)),
        product(power(L, 3), softening),
      ),
      unit: unitOf(sheet, "shear"),
    },
    `The force and couple that bring ${left.node} back into line, and then the couple at ${right.node} by equilibrium:`,
  );
  const unit = unitOf(sheet, "moment");
  const near = sheet.step({
    symbol: name("left"),
    expression: sum(quotient(product(shear, L), given(2)), quotient(area, L)),
    unit,
  });
  const far = sheet.step({
    symbol: name("right"),
    expression: sum(product(shear, L), negate(near), momentAbout(loads, right.x)),
    unit,
  });
  return { left: near, right: far };
}

export function fixedEndMoments(sheet: Sheet, span: Span): Record<Side, Expression> {
  if (span.loads.length === 0) return { left: ZERO, right: ZERO };
  const name = (end: Side): Maths => symbol("m", endName(span, end), "F");
  const listedCases = span.loads.flatMap((load) => standard(span, load) ?? []);
  if (listedCases.length < span.loads.length || span.shearing > 0)
    return fromFirstPrinciples(sheet, span, name);
  sheet.say(`Its fixed-end moments come from ${listed([...new Set(listedCases.map(({ rule }) => rule))])}:`);
  const at = (end: Side): Expression =>
    sheet.step({
      symbol: name(end),
      expression: sum(...listedCases.map((each) => each.at(end))),
      unit: unitOf(sheet, "moment"),
    });
  return { left: at("left"), right: at("right") };
}
