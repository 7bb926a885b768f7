/** Answers each part from a beam that some method has solved. */
import type { Analysis } from "../../../analysis/force-method.js";
import { named } from "../../../structure/geometry.js";
import { parseKey } from "../../../structure/result-key.js";
import type { Ask } from "../../brief.js";
import { type Expression, given, negate, quotient, type StepRef, sum, ZERO } from "../../expression.js";
import { describe } from "../../naming.js";
import { sketchItems } from "../../prose/sketches.js";
import { concludeWith, headingOf } from "../answer.js";
import { once, type Sheet } from "../sheet.js";
import { type Beam, breaksOf, type Joint, rigidSides, SIDES } from "./beam.js";
import { type Extremes, extremesOf } from "./extremes.js";
import { supportMovement } from "./notation.js";
import { type ReactionKind, reactionSymbol } from "./statics.js";
import type { Values } from "./values.js";

/** The beam methods tell of bending alone: nothing that acts or moves along the beam. */
export function isAboutBending(ask: Ask): boolean {
  if (ask.kind === "sketch")
    return ask.sketch === "moment" || ask.sketch === "shear" || ask.sketch === "deflected";
  return /^(moment|shear|peak)\.|^(reaction|displacement)\..*\.(y|rz)$/.test(ask.key);
}

export function isAboutShape(ask: Ask): boolean {
  return ask.kind === "value" && /^displacement\.|^peak\.deflection/.test(ask.key);
}

function resultsOf(sheet: Sheet, beam: Beam, values: Values, extremes: Extremes): (key: string) => StepRef {
  const jointOf = (node: string): Joint =>
    named(Object.fromEntries(beam.nodes.map((each) => [each.node, each])), node);
  const overEI = (expression: Expression): Expression => quotient(expression, given(beam.EI, "stiffness"));
  const reaction = once((joint: Joint) =>
    once((kind: ReactionKind): StepRef => {
      const isHeld = kind === "force" ? joint.vertical : joint.turning;
      const { expression, lead } = isHeld
        ? values.solution.reaction(values, joint, kind)
        : { expression: ZERO, lead: [`The support at ${joint.node} does not resist this movement:`] };
      if (lead === undefined && expression.kind === "step") return expression;
      const unit = sheet.unit(1, kind === "force" ? 0 : 1);
      return sheet.step({ symbol: reactionSymbol(beam, joint, kind), expression, unit }, ...(lead ?? []));
    }),
  );
  const rotationOf = (joint: Joint): Expression => {
    const [side] = rigidSides(joint);
    if (side) return sum(overEI(values.at("rotation", joint.x, side)), given(joint[side]?.skew ?? 0));
    return joint.turning
      ? overEI(supportMovement(beam, joint.turning, () => reaction(joint)("couple")))
      : ZERO;
  };

  return once((key: string): StepRef => {
    const asked = parseKey(key);
    const write = (expression: Expression, unit: string, ...lead: string[]): StepRef =>
      sheet.step({ symbol: describe(beam.model, key).symbol, expression, unit }, ...lead);
    switch (asked?.kind) {
      case "reaction":
        return reaction(jointOf(asked.node))(asked.direction === "y" ? "force" : "couple");
      case "displacement": {
        const joint = jointOf(asked.node);
        if (asked.direction === "rz") return write(rotationOf(joint), "rad");
        return write(overEI(values.at("deflection", joint.x, "right")), sheet.unit(0, 1));
      }
      case "moment":
      case "shear": {
        const joint = jointOf(asked.node);
        const side = joint.right?.member === asked.member ? "right" : "left";
        const ref = values.step(asked.kind, joint.x, side);
        const runsRight =
          (named(beam.model.members, asked.member).from === asked.node) === (side === "right");
        if (runsRight || asked.kind === "shear") return ref;
        return write(
          negate(ref),
          sheet.unit(1, 1),
          `${asked.member} runs from right to left, so its positive moment hogs:`,
        );
      }
      case "peak": {
        const { x, value } = extremes.peak(asked.of);
        if (asked.position) return write(sum(x, given(beam.origin)), sheet.unit(0, 1));
        return asked.of === "deflection"
          ? write(overEI(value), sheet.unit(0, 1))
          : write(value, sheet.unit(1, 1));
      }
      default:
        throw new Error(`"${key}" is not a result of bending.`);
    }
  });
}

const SKETCH_HEADINGS: Readonly<Record<string, string>> = {
  moment: "Bending moment diagram",
  shear: "Shear force diagram",
  deflected: "Deflected shape",
};

export function answerOnBeam(
  sheet: Sheet,
  beam: Beam,
  analysis: Analysis,
  values: Values,
  asks: readonly Ask[],
  opening?: () => void,
): void {
  const extremes = extremesOf(sheet, beam, analysis, values);
  const resultOf = resultsOf(sheet, beam, values, extremes);
  for (const ask of asks) {
    sheet.open(ask.kind === "value" ? headingOf(beam.model, ask.key) : (SKETCH_HEADINGS[ask.sketch] ?? ""), [
      ask.part,
    ]);
    if (ask === asks[0]) opening?.();
    if (ask.kind === "value") {
      concludeWith(sheet, beam.model, ask, resultOf(ask.key));
      continue;
    }
    if (ask.sketch === "moment") extremes.moments();
    if (ask.sketch === "shear")
      for (const x of breaksOf(beam)) for (const side of SIDES) values.at("shear", x, side);
    sheet.tell(() => sketchItems({ model: beam.model, analysis }, ask));
  }
}
