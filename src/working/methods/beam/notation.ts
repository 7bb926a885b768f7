/** The symbols and phrases that the beam methods share. */
import { fenced, type Maths, row, symbol, variable } from "../../../quantity/notation.js";
import { numberMaths, showGiven } from "../../../quantity/show.js";
import { type Expression, given, negate, product, quotient } from "../../expression.js";
import type { Sheet } from "../sheet.js";
import { type Beam, type Joint, type Restraint, SIDES } from "./beam.js";
import type { Side } from "./loading.js";

/** Rotation and deflection are held multiplied by the beam's EI. */
export type Quantity = "shear" | "moment" | "rotation" | "deflection";

const LETTERS: Readonly<Record<Quantity, string>> = {
  shear: "V",
  moment: "M",
  rotation: "θ",
  deflection: "y",
};
const LENGTH_POWERS: Readonly<Record<Quantity, number>> = { shear: 0, moment: 1, rotation: 2, deflection: 3 };

export const unitOf = (sheet: Sheet, quantity: Quantity): string => sheet.unit(1, LENGTH_POWERS[quantity]);

export const isUniform = ({ spans }: Beam): boolean => spans.every(({ ratio }) => ratio === 1);

export const rigiditySymbol = (beam: Beam): Maths => (isUniform(beam) ? variable("EI") : symbol("EI", "0"));

export const timesEI = (beam: Beam, maths: Maths): Maths => row(rigiditySymbol(beam), maths);

export const nodeAt = ({ nodes }: Beam, x: number): Joint | undefined => nodes.find((node) => node.x === x);

/** Whether something at x makes the quantity differ on its two sides. Beyond the beam it is zero. */
export function jumps(beam: Beam, quantity: Quantity, x: number): boolean {
  const node = nodeAt(beam, x);
  const acts = (kind: "force" | "couple"): boolean =>
    beam.loads.some((load) => load.kind === kind && load.x === x);
  if (quantity === "shear") return acts("force") || node?.vertical !== undefined;
  if (quantity === "moment") return acts("couple") || node?.turning !== undefined;
  return quantity === "rotation" && SIDES.some((side) => node?.[side]?.hinged || node?.[side]?.skew);
}

export const isTwoSided = (beam: Beam, quantity: Quantity, x: number): boolean =>
  x > 0 && x < beam.length && jumps(beam, quantity, x);

export function symbolAt(beam: Beam, quantity: Quantity, x: number, side: Side): Maths {
  const node = nodeAt(beam, x)?.node;
  const hand = isTwoSided(beam, quantity, x) ? (side === "left" ? "L" : "R") : "";
  const letter = symbol(LETTERS[quantity], node, hand);
  const plain = node === undefined ? row(letter, fenced(numberMaths(x, { figures: 5 }))) : letter;
  return quantity === "rotation" || quantity === "deflection" ? timesEI(beam, plain) : plain;
}

export const pointCalled = (sheet: Sheet, beam: Beam, x: number): string =>
  nodeAt(beam, x)?.node ?? `x = ${sheet.distance(x)}`;

/** "at B", or "just left of B" where that matters. */
export function placeCalled(sheet: Sheet, beam: Beam, quantity: Quantity, x: number, side: Side): string {
  return `${isTwoSided(beam, quantity, x) ? `just ${side} of` : "at"} ${pointCalled(sheet, beam, x)}`;
}

/** EI times the movement that a support gives its joint. A spring yields against its reaction. */
export function supportMovement(beam: Beam, restraint: Restraint, reaction: () => Expression): Expression {
  if ("move" in restraint) return product(given(beam.EI), given(restraint.move));
  return negate(quotient(product(given(beam.EI), reaction()), given(restraint.spring)));
}

export function stateConventions(sheet: Sheet, beam: Beam): void {
  const value = `${showGiven(beam.EI)} ${sheet.unit(1, 2)}`;
  sheet.say(
    "Measure ",
    variable("x"),
    ` from ${nodeAt(beam, 0)?.node}. Upward forces and deflections, anticlockwise couples and rotations, and sagging moments are positive. `,
    ...(isUniform(beam) ? [] : ["Each span’s stiffness is written as a multiple of the least, "]),
    rigiditySymbol(beam),
    ` = ${value}.`,
  );
}
