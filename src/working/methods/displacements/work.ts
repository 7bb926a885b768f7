/** Reactions and section forces by the principle of virtual displacements. */

import { supportAxis } from "../../../analysis/mechanism.js";
import { InputError } from "../../../input/error.js";
import { symbol } from "../../../quantity/notation.js";
import { showGiven } from "../../../quantity/show.js";
import { named } from "../../../structure/geometry.js";
import type { Model } from "../../../structure/model.js";
import { restrains } from "../../../structure/model.js";
import { parseKey } from "../../../structure/result-key.js";
import type { Ask } from "../../brief.js";
import { given, product, type StepRef, sum, ZERO } from "../../expression.js";
import { describe } from "../../naming.js";
import { concludeWith, headingOf } from "../answer.js";
import { once, type Sheet } from "../sheet.js";
import { workRelease } from "./equation.js";

export const isForce = (key: string): boolean => /^(reaction|axial|shear|moment)\./.test(key);

/** An inclined support is released along its own axes, and its reactions are then resolved. */
function reactionsOf(
  sheet: Sheet,
  model: Model,
): (key: string, node: string, direction: "x" | "y" | "rz") => StepRef {
  const inclined = once((node: string) =>
    once((direction: "x" | "y") =>
      workRelease(sheet, model, {
        release: { kind: "support", node, direction },
        key: `reaction.${node}.${direction}`,
        symbol: symbol(direction === "x" ? "T" : "N", node),
      }),
    ),
  );
  return (key, node, direction) => {
    const support = named(model.supports, node);
    const force = describe(model, key).symbol;
    const unit = sheet.unit(1, direction === "rz" ? 1 : 0);
    if (direction === "rz" || !support.angle) {
      if (restrains(support, direction))
        return workRelease(sheet, model, {
          release: { kind: "support", node, direction },
          key,
          symbol: force,
        });
      return sheet.step(
        { symbol: force, expression: ZERO, unit },
        `The support at ${node} does not resist this movement:`,
      );
    }
    const shares = (["x", "y"] as const).flatMap((own) => {
      const cosine = supportAxis(support, own)[direction === "x" ? 0 : 1];
      return restrains(support, own) && cosine !== 0 ? [product(given(cosine), inclined(node)(own))] : [];
    });
    const lead = `The support is inclined at ${showGiven(support.angle)}°. Resolving ${direction === "x" ? "horizontally" : "vertically"}:`;
    return sheet.step({ symbol: force, expression: sum(...shares), unit }, lead);
  };
}

export function workByDisplacements(sheet: Sheet, model: Model, asks: readonly Ask[]): void {
  if (model.kind === "grillage") {
    throw new InputError(
      "virtual displacements are worked only for plane structures. Use the method virtual-work.",
    );
  }
  const reaction = reactionsOf(sheet, model);
  const stepOf = once((key: string): StepRef => {
    const asked = parseKey(key);
    if (
      asked?.kind === "reaction" &&
      (asked.direction === "x" || asked.direction === "y" || asked.direction === "rz")
    ) {
      return reaction(key, asked.node, asked.direction);
    }
    if (asked?.kind !== "axial" && asked?.kind !== "shear" && asked?.kind !== "moment") {
      throw new InputError(
        `virtual displacements find forces and moments, not ${key}. Use the method virtual-work.`,
      );
    }
    const node = asked.kind === "axial" ? named(model.members, asked.member).from : asked.node;
    return workRelease(sheet, model, {
      release: { ...asked, node },
      key,
      symbol: describe(model, key).symbol,
    });
  });

  const values = asks.filter((ask) => ask.kind === "value");
  // A sketch of the mechanism belongs to the next force that is asked for, or else to the last.
  const ownerOf = (sketch: Ask): Ask | undefined =>
    values.find((ask) => asks.indexOf(ask) > asks.indexOf(sketch)) ?? values.at(-1);
  if (values.length === 0) {
    throw new InputError(
      "a sketch of the mechanism needs a part that asks for a force by the method virtual-displacements.",
    );
  }
  for (const ask of values) {
    const sketches = asks
      .filter((each) => each.kind === "sketch" && ownerOf(each) === ask)
      .map(({ part }) => part);
    sheet.open(headingOf(model, ask.key), [...sketches, ask.part]);
    if (ask === values[0]) {
      sheet.say(
        "A virtual displacement is small, and the members stay rigid. So a point moves vertically by the rotation " +
          "times its horizontal distance from the centre, and horizontally by the rotation times its vertical " +
          "distance. Right, up and anticlockwise are positive.",
      );
    }
    const ref = stepOf(ask.key);
    for (const part of sketches)
      sheet.tell(() => [{ kind: "answer", part, text: ["The mechanism is drawn above."] }]);
    concludeWith(sheet, model, ask, ref);
  }
}
