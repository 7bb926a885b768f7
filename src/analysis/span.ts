/**
 * One member as statics sees it. A grillage member is treated as the plane beam that it is when seen from
 * its right-hand side, with torque standing where axial force would.
 */
import { type Axis, axisOf, tangentAt } from "../structure/geometry.js";
import type { Load, Member, Model } from "../structure/model.js";
import { type SpanLoad, type Triple, type Walk, walk } from "./walk.js";

export interface Span {
  readonly name: string;
  readonly member: Member;
  readonly inGrillage: boolean;
  /** Where it lies. */
  readonly axis: Axis;
  /** The line along which it is walked: its axis, or a level line for a grillage member. */
  readonly line: Axis;
  /** Its unknowns are the forces at its start: all three, or the axial force alone for a bar. */
  readonly unit: readonly Walk[];
  /** The index of the first of them. */
  readonly offset: number;
}

const UNIT_STARTS: readonly Triple[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function spanOf(model: Model, name: string, member: Member, offset: number): Span {
  const inGrillage = model.kind === "grillage";
  const axis = axisOf(model, member);
  const line: Axis = inGrillage ? { ...axis, start: [0, 0], end: [axis.length, 0], heading: 0 } : axis;
  const unit = UNIT_STARTS.slice(0, member.EI === undefined ? 1 : 3).map((start) => walk(line, start, []));
  return { name, member, inGrillage, axis, line, unit, offset };
}

function inElevation(span: Span, load: SpanLoad): SpanLoad {
  if (!("at" in load)) return { ...load, wy: load.wz ?? 0 };
  const [tx, ty] = tangentAt(span.axis, 0);
  const { mx = 0, my = 0, fz = 0 } = load;
  return { member: load.member, at: load.at, fx: mx * tx + my * ty, fy: fz, mz: mx * ty - my * tx };
}

/** The forces among `loads` that act on this member, in the plane in which it is walked. */
export function loadsOn(span: Span, loads: readonly Load[]): readonly SpanLoad[] {
  const forces = loads.filter(
    (load): load is SpanLoad =>
      "member" in load &&
      load.member === span.name &&
      !("temperature" in load || "lackOfFit" in load || "outOfSquare" in load),
  );
  return span.inGrillage ? forces.map((load) => inElevation(span, load)) : forces;
}

/** What the section forces at one end do to the joint there, in the joint's three directions. */
export function actionOnJoint(span: Span, end: "from" | "to", [axial, shear, moment]: Triple): Triple {
  const [tx, ty] = tangentAt(span.axis, end === "from" ? 0 : span.axis.length);
  const sign = end === "from" ? 1 : -1;
  return span.inGrillage
    ? [-sign * shear, sign * (axial * tx + moment * ty), sign * (axial * ty - moment * tx)]
    : [sign * (axial * tx + shear * ty), sign * (axial * ty - shear * tx), sign * moment];
}

/** The strain that a member would take if it were free, from temperature and lack of fit. */
export function freeStrain(span: Span, loads: readonly Load[]): number {
  let strain = 0;
  for (const load of loads) {
    if (!("member" in load) || load.member !== span.name) continue;
    if ("temperature" in load) strain += load.alpha * load.temperature;
    if ("lackOfFit" in load) strain += load.lackOfFit / span.axis.length;
  }
  return strain;
}

/** Strain per unit of axial force (or torque), shear and moment. */
export function complianceOf({ member, inGrillage }: Span): Triple {
  const inverse = (stiffness: number | undefined): number => (stiffness === undefined ? 0 : 1 / stiffness);
  return [inverse(inGrillage ? member.GJ : member.EA), inverse(member.GAv), inverse(member.EI)];
}
