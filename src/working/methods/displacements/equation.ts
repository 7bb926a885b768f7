/** One release, its mechanism, and the work equation that gives the released force. */
import { mechanismOf, movementAt, type Release, slideOf, supportAxis } from "../../../analysis/mechanism.js";
import { InputError, listed } from "../../../input/error.js";
import { fenced, type Maths, numeral, type RichText, symbol, variable } from "../../../quantity/notation.js";
import { capitalised } from "../../../quantity/plain.js";
import { showNumber } from "../../../quantity/show.js";
import { axisOf, carriesMoment, named, pointAt } from "../../../structure/geometry.js";
import type { Model, Point } from "../../../structure/model.js";
import {
  difference,
  type Expression,
  given,
  isZero,
  keepingOne,
  ONE,
  product,
  quotient,
  type StepRef,
  signed,
  sum,
} from "../../expression.js";
import type { FigureRequest } from "../../figure-request.js";
import { added, equation, joined, MINUS } from "../../typeset.js";
import type { Sheet } from "../sheet.js";
import { type Action, actionsOn } from "./actions.js";
import { type Body, type Linkage, linkageOf } from "./bodies.js";
import { nameOf } from "./centres.js";
import { type Movements, movementsOf } from "./movements.js";

/** The force that a mechanism is to find. `key` is the result that the figure shows released. */
export interface Target {
  readonly release: Release;
  readonly key: string;
  readonly symbol: Maths;
}

type Note = Extract<FigureRequest, { kind: "mechanism" }>["notes"][number];

function releasing(model: Model, { release, symbol: force }: Target): RichText {
  if (release.kind === "support") {
    const { node, direction } = release;
    if (direction === "rz")
      return [`Let ${node} turn, and apply the fixing moment `, force, " as a load, anticlockwise."];
    const way = named(model.supports, node).angle
      ? `along its support’s own ${direction} axis`
      : direction === "x"
        ? "horizontally"
        : "vertically";
    return [
      `Free ${node} to move ${way}, and apply the reaction `,
      force,
      " as a load in the positive direction.",
    ];
  }
  const { member, node } = release;
  if (release.kind === "moment")
    return [
      `Put a hinge in ${member} at ${node}, and apply `,
      force,
      " as a pair of couples, one on each side.",
    ];
  if (release.kind === "axial")
    return [
      `Cut ${member} so that it is free to change in length, and apply its tension `,
      force,
      " as a pair of forces.",
    ];
  return [
    `Put a slide in ${member} at ${node}, which passes moment and axial force but no shear, and apply `,
    force,
    " as a pair of forces.",
  ];
}

/** The displacement through which the released force works. */
function openingOf(sheet: Sheet, linkage: Linkage, { of }: Movements): StepRef {
  const { model, release, ofJoint, ofMember } = linkage;
  const at = named(model.nodes, release.node);
  const along = (body: Body, [cx, cy]: Point, point = at): Expression =>
    sum(
      ...(
        [
          ["x", cx],
          ["y", cy],
        ] as const
      )
        .filter(([, c]) => Math.abs(c) > 1e-12)
        .map(([axis, c]) => product(given(c), of(body, axis, point))),
    );
  const step = (letter: string, expression: Expression, lead: string): StepRef =>
    sheet.step(
      {
        symbol: symbol(letter, release.kind === "axial" ? release.member : release.node),
        expression,
        unit: letter === "δφ" ? "" : sheet.unit(0, 1),
      },
      lead,
    );

  if (release.kind === "support") {
    const { node, direction } = release;
    if (direction === "rz")
      return step("δφ", of(ofJoint(node, true), "rz", at), `The fixing moment turns with ${node}:`);
    const support = named(model.supports, node);
    return step(
      support.angle ? "δs" : `δ${direction}`,
      along(ofJoint(node), supportAxis(support, direction)),
      `Along the reaction, ${node} moves by`,
    );
  }
  const member = named(model.members, release.member);
  const slide = slideOf(model, release);
  if (release.kind === "axial" && member.arc === undefined) {
    const end = (node: string): Expression => along(ofJoint(node), slide, named(model.nodes, node));
    const [{ length }, cosines] = [axisOf(model, member), slide.map(Math.abs)];
    const ratios = cosines.map(
      (c) => `${showNumber(c * length, 7)}/${showNumber(length)} = ${showNumber(c)}`,
    );
    const slope =
      Math.min(...cosines) < 1e-9 ? "" : `The direction cosines of ${release.member} are ${listed(ratios)}. `;
    const lead = `${slope}${slope ? "It" : release.member} lengthens by the movement of ${member.to} along it less that of ${member.from}:`;
    return step("δe", difference(end(member.to), end(member.from)), lead);
  }
  const sides = [ofJoint(release.node, release.kind === "moment"), ofMember(release.member)] as const;
  const [behind, ahead] = release.node === member.from ? sides : [sides[1], sides[0]];
  if (release.kind === "moment") {
    const lead = "The kink at the hinge, positive when it bends the member as a positive moment would, is";
    return step("δφ", difference(of(ahead, "rz", at), of(behind, "rz", at)), lead);
  }
  const lead = "The two sides of the cut slide past each other, against the pair of forces, by";
  return step("δs", difference(along(ahead, slide), along(behind, slide)), lead);
}

function noteAt(model: Model, action: Action, text: RichText): readonly Note[] {
  const shows = action.component === "x" ? "x" : "y";
  if ("member" in action.place) return [{ member: action.place.member, at: action.place.s, text, shows }];
  const { node } = action.place;
  return action.body.members
    .map((name) => ({ name, member: named(model.members, name) }))
    .filter(({ member }) => member.from === node || member.to === node)
    .slice(0, 1)
    .map(({ name, member }) => ({
      member: name,
      at: member.from === node ? 0 : axisOf(model, member).length,
      text,
      shows,
    }));
}

/** Each load times the displacement under it, and the labels that show those displacements. */
function termsOf(sheet: Sheet, linkage: Linkage, { of }: Movements): { terms: Expression[]; notes: Note[] } {
  const { model } = linkage;
  const actions = actionsOn(linkage);
  // A small c under δy would pass for the joint C.
  const letters = [..."abcdefghijkmnpqrstuvw"].filter(
    (letter) => !Object.hasOwn(model.nodes, letter.toUpperCase()),
  );
  const onMembers = actions.filter(({ place }) => "member" in place);
  const working = actions.flatMap((action) => {
    const moved = of(action.body, action.component, action.at);
    return isZero(moved) ? [] : [{ action, moved }];
  });
  const notes: Note[] = [];
  const terms = working.map(({ action, moved }) => {
    const { place, component, replaces } = action;
    const unit = sheet.unit(1, component === "rz" ? 1 : 0);
    const where =
      "node" in place
        ? `at ${place.node}`
        : `${sheet.distance(place.s)} from ${named(model.members, place.member).from}`;
    const rank = onMembers.indexOf(action);
    const index = "node" in place ? place.node : (letters[rank] ?? `q${rank}`);
    const size = replaces
      ? sheet.step(
          { symbol: symbol("W", index), expression: action.size, unit },
          `The resultant of the ${replaces} acts ${where}:`,
        )
      : action.size;
    const load = `the ${showNumber(Math.abs(sheet.value(size)), 7)} ${unit} ${component === "rz" ? "couple" : "load"} ${"member" in place ? `on ${place.member}, ` : ""}${where}`;
    if (component === "rz") {
      if (!replaces && moved.kind === "step")
        sheet.say(`${capitalised(load)} works through `, sheet.builder.step(moved).symbol, ".");
      return product(keepingOne(size), moved);
    }
    const ref = sheet.step(
      { symbol: symbol(`δ${component}`, index), expression: moved, unit: sheet.unit(0, 1) },
      ...(replaces ? [] : [`Under ${load}:`]),
    );
    notes.push(...noteAt(model, action, [symbol(`δ${component}`, index)]));
    return product(keepingOne(size), ref);
  });
  if (working.length < actions.length) {
    sheet.say(
      `${working.length > 0 ? "No other" : "No"} load moves along its own line, so none ${working.length > 0 ? "of the rest " : ""}does work.`,
    );
  }
  if (model.loads.some((load) => "temperature" in load || "lackOfFit" in load || "outOfSquare" in load)) {
    sheet.say("Temperature and errors of fit are not forces, so they do not enter the equation.");
  }
  return { terms, notes };
}

function figureOf(
  linkage: Linkage,
  target: Target,
  { scale, turning }: Movements,
  notes: readonly Note[],
): FigureRequest {
  const { model, ofMember } = linkage;
  const lengthOf = (name: string): number => axisOf(model, named(model.members, name)).length;
  const angles = [...turning].flatMap(([body, index]) =>
    body.members
      .toSorted((a, b) => lengthOf(b) - lengthOf(a))
      .slice(0, 1)
      .map((member) => ({
        member,
        at: lengthOf(member) / 4,
        text: [symbol("δθ", index)],
        shows: "turn" as const,
      })),
  );
  return {
    kind: "mechanism",
    model,
    release: target.key,
    shape: (member, s) => {
      const [x, y] = movementAt(
        ofMember(member).motion,
        pointAt(axisOf(model, named(model.members, member)), s),
      );
      return [scale * x, scale * y, 0];
    },
    notes: [...angles, ...notes],
    force: [target.symbol],
    caption: ["The mechanism for ", target.symbol, ", with its virtual displacement much enlarged"],
  };
}

/** A hinge passes no moment, so just inside it there is only a couple applied to the member's very end. */
function atHinge(sheet: Sheet, model: Model, name: string, node: string, force: Maths): StepRef {
  const member = named(model.members, name);
  const { length } = axisOf(model, member);
  const end = node === member.from ? 0 : length;
  const couples = model.loads.flatMap((load) =>
    "at" in load && load.member === name && Math.abs(load.at - end) <= 1e-9 * length
      ? [given(load.mz ?? 0)]
      : [],
  );
  return sheet.step(
    { symbol: force, expression: signed(end === 0 ? -1 : 1, sum(...couples)), unit: sheet.unit(1, 1) },
    `${name} is already hinged at ${node}. Its very end can be turned alone, and only a couple on that end would do work:`,
  );
}

export function workRelease(sheet: Sheet, model: Model, target: Target): StepRef {
  const { release, key, symbol: force } = target;
  if (release.kind === "moment" && !carriesMoment(named(model.members, release.member), release.node)) {
    return atHinge(sheet, model, release.member, release.node, force);
  }
  const mechanism = mechanismOf(model, release);
  if (mechanism === undefined) {
    throw new InputError(
      `virtual displacements cannot find ${key}: it is statically indeterminate, so releasing it leaves no ` +
        "mechanism. Use the method virtual-work.",
    );
  }
  const linkage = linkageOf(model, release, mechanism);
  const [ground] = linkage.bodies;
  const still =
    ground && ground.members.length > 0
      ? ` The supports still hold ${nameOf(linkage, ground)} in place.`
      : "";
  sheet.say(...releasing(model, target), ` This leaves a mechanism with one degree of freedom.${still}`);
  // The figure stands before the geometry that it shows, and is drawn once that is known.
  sheet.tell(() => [{ kind: "figures", figures: [figureOf(linkage, target, movements, notes)] }]);
  const movements = movementsOf(sheet, linkage);
  const opening = openingOf(sheet, linkage, movements);
  const { terms, notes } = termsOf(sheet, linkage, movements);

  const isReaction = release.kind === "support";
  sheet.say(
    isReaction
      ? "In equilibrium the reaction and the loads together do no virtual work:"
      : "The pair resists the movement at the release, so its work is negative. In equilibrium the total is zero:",
  );
  sheet.display((show) => {
    const own = joined(...(isReaction ? [] : [MINUS]), force, fenced(show(opening)));
    return equation(variable("δW"), added([own, ...terms.map(show)]), numeral("0"));
  });
  const isMoment = release.kind === "moment" || (isReaction && release.direction === "rz");
  const expression = quotient(
    signed(isReaction ? -1 : 1, sum(...terms)),
    sheet.value(opening) === 1 ? ONE : opening,
  );
  return sheet.step({ symbol: force, expression, unit: sheet.unit(1, isMoment ? 1 : 0) });
}
