/** A primary or unit-load structure with its loads and reactions. */

import type { ForceState } from "../analysis/forces.js";
import { plainText } from "../quantity/plain.js";
import { isTruss, named } from "../structure/geometry.js";
import { COMPONENT, directionsOf, isRotation, type Model, restrains } from "../structure/model.js";
import type { FigureRequest } from "../working/figure-request.js";
import { actionAlong, type PointAction, pointActions, spreads, turnedBy } from "./actions.js";
import { actionWords, kindOf, loadWords, paragraph, sentence } from "./alt-text.js";
import { LOAD, REACTION } from "./arrows.js";
import type { Drawing } from "./compose.js";
import { drawSpreads } from "./distributed-loads.js";
import { type Givens, sizeOf } from "./givens.js";
import { drawJoints, drawMembers, letterJoints } from "./members.js";
import { outlineOf, planOf, sizeFor } from "./plan.js";
import { drawActions } from "./point-loads.js";
import { asDrawn, cutsOf, drawCuts, drawPair, penWith, releasedModel, releaseWords } from "./releases.js";
import { drawSupports } from "./supports.js";

/** The supports' forces, parted into those that the drawn supports give and those applied at releases. */
function supportActions(
  model: Model,
  state: ForceState,
  givens: Givens,
): Record<"reactions" | "redundants", PointAction[]> {
  const found: Record<"reactions" | "redundants", PointAction[]> = { reactions: [], redundants: [] };
  for (const [node, support] of Object.entries(model.supports)) {
    const angle = restrains(support, "x") && restrains(support, "y") ? 0 : (support.angle ?? 0);
    for (const direction of directionsOf(model)) {
      const value = angle
        ? state.supportForces[`${node}.${direction}`]
        : state.values[`reaction.${node}.${direction}`];
      if (!value) continue;
      const text = sizeOf(givens, () => value, isRotation(direction) ? "moment" : "force");
      const action = actionAlong({ node }, COMPONENT[direction], value, text);
      const kind = restrains(givens.model.supports[node], direction) ? "reactions" : "redundants";
      found[kind].push(turnedBy(action, angle));
    }
  }
  return found;
}

export function freeBodyDrawing(request: FigureRequest & { kind: "free-body" }): Drawing {
  const { state } = request;
  const releases = request.releases.map((key) => asDrawn(request.model, key));
  const model = { ...releasedModel(request.model, releases), loads: state.loads };
  const givens: Givens = { model, style: request.virtual ? "virtual" : "result" };
  const { reactions, redundants } = supportActions(request.model, state, givens);
  const [actions, distributed, cuts] = [pointActions(givens), spreads(givens), cutsOf(releases)];
  const pairs = releases.flatMap((key) => {
    const value = named(state.values, key);
    const measure = key.startsWith("moment") || key.startsWith("torque") ? "moment" : "force";
    return cutsOf(Math.abs(value) > 1e-9 ? [key] : []).map((cut) => ({
      key,
      cut,
      value,
      text: sizeOf(givens, () => value, measure),
    }));
  });
  const spoken = (list: readonly PointAction[]): string[] =>
    list.map((action) => actionWords(givens, action));
  return {
    alt: paragraph(
      `The ${kindOf(model)} with the forces on it.`,
      sentence("Released", releases.map(releaseWords)),
      loadWords(givens),
      sentence("Applied at the releases", [
        ...spoken(redundants),
        ...pairs.map(
          ({ key, value, text }) => `${releaseWords(key)}, ${value < 0 ? "−" : ""}${plainText(text)}`,
        ),
      ]),
      sentence("Reactions", spoken(reactions)) || "There are no reactions.",
    ),
    outline: outlineOf(model),
    size: sizeFor(model, isTruss(model) ? 115 : 90, 270),
    allowance: 70,
    draw: (sheet, scale) => {
      const plan = planOf(sheet, model, scale);
      drawSupports(plan);
      drawMembers(plan, penWith(cuts));
      drawCuts(plan, cuts);
      drawSpreads(plan, distributed);
      drawActions(plan, reactions, REACTION);
      drawActions(plan, [...actions, ...redundants], LOAD);
      for (const { cut, value, text } of pairs) drawPair(plan, cut, value, text);
      drawJoints(plan);
      letterJoints(plan);
    },
  };
}
