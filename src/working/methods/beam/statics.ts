/** The beam's reactions as unknowns, and the equations of equilibrium between them. */
import type { Maths } from "../../../quantity/notation.js";
import { type Expression, given, negate, signed, ZERO } from "../../expression.js";
import { describe } from "../../naming.js";
import type { Sheet } from "../sheet.js";
import type { Algebra, Condition } from "./algebra.js";
import { type Beam, type End, type Joint, rigidSides, SIDES } from "./beam.js";
import { type BeamLoad, type Concentrated, forceOf, loadsBeside, momentAbout, type Side } from "./loading.js";
import { placeCalled } from "./notation.js";
import type { Finding } from "./values.js";

export type ReactionKind = Concentrated["kind"];

export interface Statics {
  readonly reaction: (joint: Joint, kind: ReactionKind) => Expression;
  /** The reactions with the applied loads. */
  readonly loads: readonly BeamLoad[];
  readonly conditions: readonly Condition[];
}

export const reactionSymbol = ({ model }: Beam, { node }: Joint, kind: ReactionKind): Maths =>
  describe(model, `reaction.${node}.${kind === "force" ? "y" : "rz"}`).symbol;

/** The sagging moment just inside a hinged end. */
export const momentAtHinge = (end: End, side: Side): Expression =>
  given(side === "left" ? end.couple : 0 - end.couple);

/** The hinged ends that each give an equation. At a free pin, the last follows from the others. */
function hingesOf({ joints }: Beam): readonly { joint: Joint; side: Side; end: End }[] {
  return joints.flatMap((joint) => {
    const hinges = SIDES.flatMap((side) => {
      const end = joint[side];
      return end?.hinged ? [{ joint, side, end }] : [];
    });
    return joint.turning || rigidSides(joint).length > 0 ? hinges : hinges.slice(0, -1);
  });
}

/** How many reactions there are beyond those that equilibrium can find. Forces along the beam play no part. */
export function degreeOf(beam: Beam): number {
  const reactions = beam.joints.flatMap(({ vertical, turning }) => [vertical, turning]).filter(Boolean);
  return reactions.length - 2 - hingesOf(beam).length;
}

/** Takes whichever piece of the beam has the fewer reactions, and then the fewer loads. */
function freeBody(
  loads: readonly BeamLoad[],
  x: number,
  side: Side,
): { hand: Side; loads: readonly BeamLoad[] } {
  const weight = (piece: readonly BeamLoad[]): number =>
    piece.reduce((total, load) => total + (load.kind !== "spread" && load.size.kind === "step" ? 100 : 1), 0);
  const [left, right] = [loadsBeside(loads, x, side, "left"), loadsBeside(loads, x, side, "right")];
  return weight(right) < weight(left) ? { hand: "right", loads: right } : { hand: "left", loads: left };
}

export function bySection(
  sheet: Sheet,
  beam: Beam,
  loads: readonly BeamLoad[],
  quantity: "shear" | "moment",
  x: number,
  side: Side,
): Finding {
  const piece = freeBody(loads, x, side);
  const action = quantity === "shear" ? forceOf(piece.loads) : momentAbout(piece.loads, x);
  return {
    expression: signed(piece.hand === "left" ? 1 : -1, action),
    lead: [
      `Cut the beam ${placeCalled(sheet, beam, quantity, x, side)} and take the piece to the ${piece.hand}:`,
    ],
  };
}

export function staticsOf(sheet: Sheet, beam: Beam, algebra: Algebra): Statics {
  const reactions = beam.joints.flatMap((joint) =>
    (["force", "couple"] as const)
      .filter((kind) => (kind === "force" ? joint.vertical : joint.turning))
      .map((kind): Concentrated => {
        const size = algebra.unknown(
          reactionSymbol(beam, joint, kind),
          sheet.unit(1, kind === "force" ? 0 : 1),
        );
        return { kind, x: joint.x, size };
      }),
  );
  const loads = [...reactions, ...beam.loads];
  const hinges = hingesOf(beam).map(({ joint, side, end }): Condition => {
    const piece = freeBody(loads, joint.x, side);
    return {
      lead: [
        `The hinge at ${joint.node} passes no moment. Clockwise moments about it, for the piece to its ${piece.hand}:`,
      ],
      left: momentAbout(piece.loads, joint.x),
      right: piece.hand === "left" ? momentAtHinge(end, side) : negate(momentAtHinge(end, side)),
    };
  });
  const pivot = beam.joints.findLast(({ vertical }) => vertical);
  return {
    reaction: (joint, kind) =>
      reactions.find((each) => each.x === joint.x && each.kind === kind)?.size ?? ZERO,
    loads,
    conditions: [
      ...hinges,
      {
        lead: [`Clockwise moments about ${pivot?.node}, for the whole beam:`],
        left: momentAbout(loads, pivot?.x ?? 0),
        right: ZERO,
      },
      { lead: ["Vertical forces:"], left: forceOf(loads), right: ZERO },
    ],
  };
}

/** The loads with each reaction's step in place of its unknown. */
export function solvedLoads({ loads }: Statics, algebra: Algebra): readonly BeamLoad[] {
  return loads.map((load) => (load.kind === "spread" ? load : { ...load, size: algebra.known(load.size) }));
}
