/** The virtual displacement as steps: each part's rotation from its driver's, and each point's from its lever arm. */
import { listed } from "../../../input/error.js";
import { symbol } from "../../../quantity/notation.js";
import type { Point } from "../../../structure/model.js";
import { type Expression, given, keepingOne, product, quotient, ZERO } from "../../expression.js";
import { between, once, type Sheet } from "../sheet.js";
import type { Body, Drive, Linkage } from "./bodies.js";
import { movementOf, nameOf, placeOf } from "./centres.js";

export type Component = "x" | "y" | "rz";

export interface Movements {
  /** What the kinematic solution is multiplied by to give the displacement that is written. */
  readonly scale: number;
  /** Explains the part the first time that it is used. */
  readonly of: (body: Body, component: Component, at: Point) => Expression;
  /** The parts explained so far that turn, each with its rotation's subscript. */
  readonly turning: ReadonlyMap<Body, string>;
}

type Amounts = Readonly<Record<Component, Expression>>;

/** How far a point moves along x or y when a part turns by 1 about `centre`. */
const leverArm = (centre: Point, component: "x" | "y", at: Point): number =>
  component === "x" ? between(at[1], centre[1]) : between(centre[0], at[0]);

function reasonFor(sheet: Sheet, linkage: Linkage, { by, through }: Drive, how: string): string {
  const driver = nameOf(linkage, by);
  switch (through.kind) {
    case "hinge":
      return `It shares ${through.node} with ${driver}, so both give ${through.node} the same ${how}:`;
    case "links":
      return `${listed(through.links)} link it to ${driver}. Their lines meet ${placeOf(sheet, linkage, through.at)}, where both parts have the same ${how}:`;
    case "parallel":
      return `The parallel links ${listed(through.links)} make it turn through the same angle as ${driver}:`;
    case "slide":
      return `The slide keeps it parallel to ${driver}:`;
  }
}

export function movementsOf(sheet: Sheet, linkage: Linkage): Movements {
  const { first, drives, isStill } = linkage;
  const scale = 1 / (first.centre ? Math.abs(first.motion.turn) : Math.hypot(...first.motion.by));
  const turning = new Map<Body, string>();
  let count = 0;

  const explain = (body: Body): Amounts => {
    const drive = drives.get(body);
    const driver = drive && amountsOf(drive.by);
    const index = `${++count}`;
    const shared = drive && "at" in drive.through ? drive.through.at : undefined;
    const movement = movementOf(sheet, linkage, body);
    const lead = (how: string): string => {
      if (drive) return `${movement} ${reasonFor(sheet, linkage, drive, how)}`;
      if (body !== first) return `${movement} No member may change in length, which fixes how far:`;
      return `${movement} Let it ${body.centre ? "turn through a unit angle" : "move a unit distance"}:`;
    };
    if (body.centre === undefined) {
      sheet.say(lead("movement"));
      const along = (component: "x" | "y", value: number): Expression => {
        if (value === 0) return ZERO;
        const expression = drive && shared ? of(drive.by, component, shared) : given(scale * value);
        return sheet.step({ symbol: symbol(`δ${component}`, index), expression, unit: sheet.unit(0, 1) });
      };
      return { x: along("x", body.motion.by[0]), y: along("y", body.motion.by[1]), rz: ZERO };
    }
    const { centre } = body;
    const component =
      shared && Math.abs(leverArm(centre, "x", shared)) > Math.abs(leverArm(centre, "y", shared)) ? "x" : "y";
    const expression =
      drive && shared
        ? quotient(of(drive.by, component, shared), given(leverArm(centre, component, shared)))
        : (driver?.rz ?? given(scale * body.motion.turn));
    turning.set(body, index);
    const how = component === "x" ? "horizontal movement" : "vertical movement";
    return {
      x: ZERO,
      y: ZERO,
      rz: sheet.step({ symbol: symbol("δθ", index), expression, unit: "" }, lead(how)),
    };
  };
  const amountsOf = once(explain);

  const of = (body: Body, component: Component, at: Point): Expression => {
    if (!body.moves) return ZERO;
    if (component === "rz") return body.centre ? amountsOf(body).rz : ZERO;
    if (body.centre === undefined) return amountsOf(body)[component];
    const arm = leverArm(body.centre, component, at);
    const isLevel = isStill(body, component === "x" ? [body.centre[0], at[1]] : [at[0], body.centre[1]]);
    return isLevel ? ZERO : product(keepingOne(given(arm)), amountsOf(body).rz);
  };
  if (first.moves) amountsOf(first);
  return { scale, of, turning };
}
