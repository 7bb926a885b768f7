/** The shape between the joints, from each member's strains and the movement of its two ends. */
import { add, multiply, polynomial, scale, ZERO } from "./curve.js";
import { accumulate, type Field, valueAt } from "./field.js";
import type { Analysis } from "./force-method.js";
import { complianceOf, freeStrain } from "./span.js";
import { tangentFrom } from "./walk.js";

/** Movement in the global directions along a member, and the rotation of its sections. */
export interface Deflection {
  readonly x: Field;
  readonly y: Field;
  readonly z: Field;
  readonly slope: Field;
}

export function deflectionOf({ model, primary, final, results }: Analysis, member: string): Deflection {
  const span = primary.statics.spans.find(({ name }) => name === member);
  if (span === undefined) throw new Error(`"${member}" is not a member.`);
  const { line, inGrillage } = span;
  const { axial, shear, moment } = final.along(member);
  const [perAxial, perShear, perMoment] = complianceOf(span);
  const strain = polynomial(freeStrain(span, model.loads));
  const moved = (node: string): readonly [number, number] => {
    const of = (direction: string): number => results[`displacement.${node}.${direction}`] ?? 0;
    return inGrillage ? [0, of("z")] : [of("x"), of("y")];
  };
  const [x0, y0] = moved(span.member.from);
  const [x1, y1] = moved(span.member.to);
  const curvature = moment.map((piece) => ({ ...piece, curve: scale(piece.curve, perMoment) }));

  const shapeFor = (startSlope: number): Omit<Deflection, "z"> => {
    const slope = accumulate(curvature, startSlope);
    const rates = slope.map(({ from, to, curve }, k) => {
      const [tx, ty] = tangentFrom(line, from);
      const along = add(strain, axial[k]?.curve ?? ZERO, perAxial);
      const across = add(curve, shear[k]?.curve ?? ZERO, -perShear);
      return {
        x: { from, to, curve: add(multiply(along, tx), multiply(across, ty), -1) },
        y: { from, to, curve: add(multiply(along, ty), multiply(across, tx)) },
      };
    });
    return {
      x: accumulate(
        rates.map(({ x }) => x),
        x0,
      ),
      y: accumulate(
        rates.map(({ y }) => y),
        y0,
      ),
      slope,
    };
  };

  // The start may be hinged or out of square, so its slope is whatever brings the far end to its joint.
  const trial = shapeFor(0);
  const [cx, cy] = [line.end[0] - line.start[0], line.end[1] - line.start[1]];
  const [missX, missY] = [x1 - valueAt(trial.x, line.length), y1 - valueAt(trial.y, line.length)];
  const { x, y, slope } = shapeFor((cx * missY - cy * missX) / (cx * cx + cy * cy));
  const still = slope.map((piece) => ({ ...piece, curve: ZERO }));
  return inGrillage ? { x: still, y: still, z: y, slope } : { x, y, z: still, slope };
}

/** The movement of any point of any member. */
export function deflectedShape(
  analysis: Analysis,
): (member: string, s: number) => readonly [number, number, number] {
  const known = new Map<string, Deflection>();
  return (member, s) => {
    const deflection = known.get(member) ?? deflectionOf(analysis, member);
    known.set(member, deflection);
    return [valueAt(deflection.x, s), valueAt(deflection.y, s), valueAt(deflection.z, s)];
  };
}
