/**
 * A member as a cantilever built in at its `from` end. Its basic forces act at the tip, along and across the
 * chord, and its stiffness is the inverse of the tip's flexibility.
 */
import { inverse, Matrix } from "ml-matrix";
import { InputError } from "../../input/error.js";
import { type Axis, axisOf, distance, normalAt, pointAt, tangentAt } from "../../structure/geometry.js";
import {
  type DistributedLoad,
  endsOf,
  type Forces,
  type Intensity,
  type Load,
  type Member,
  type Model,
} from "../../structure/model.js";
import { type Joint, loadAt, type Terms, termsAt } from "./freedoms.js";
import { stations } from "./quadrature.js";
import { GRILLAGE, NOTHING, PLANE, plus, type Statics, type Triple } from "./statics.js";

interface Action {
  readonly at: number;
  readonly action: Triple;
}

/** One way in which a member or spring deforms. */
export interface Mode {
  /** The deformation from the joints' movements, and equally the joint forces from a unit basic force. */
  readonly terms: Terms;
  /** The deformation when the basic forces are zero. */
  readonly free: number;
}

export interface Element {
  readonly name: string;
  readonly length: number;
  readonly modes: readonly Mode[];
  /** The first mode is a stretch that the member cannot undergo: a constraint, with no stiffness. */
  readonly rigid: boolean;
  readonly stiffness: readonly (readonly number[])[];
  /** What the member's loads put on its joints when the basic forces are zero. */
  readonly loads: Terms;
  /** Axial force or torque, shear and moment just inside each end, from the basic forces. */
  readonly endForces: (basic: readonly number[]) => readonly [from: Triple, to: Triple];
}

/** A load this near an end, as a share of the length, stands on that end. */
export const AT_END = 1e-9;

export function actionOf(model: Model, load: Forces): Triple {
  return model.kind === "grillage"
    ? [load.fz ?? 0, load.mx ?? 0, load.my ?? 0]
    : [load.fx ?? 0, load.fy ?? 0, load.mz ?? 0];
}

/** Point loads at the Gauss points move the tip exactly as the distributed load does. */
function lumped(model: Model, axis: Axis, load: DistributedLoad): readonly Action[] {
  const [from, to] = load.over ?? [0, axis.length];
  if (to <= from) return [];
  return stations(axis, from, to).map(({ s, weight }) => {
    const share = (intensity: Intensity | undefined): number => {
      const [first, last] = endsOf(intensity);
      return weight * (first + ((last - first) * (s - from)) / (to - from));
    };
    if (model.kind === "grillage") return { at: s, action: [share(load.wz), 0, 0] };
    const [nx, ny] = normalAt(axis, s);
    const normal = share(load.wn);
    return { at: s, action: [share(load.wx) + normal * nx, share(load.wy) + normal * ny, 0] };
  });
}

interface Loading {
  readonly within: Action[];
  readonly onJoints: Terms[];
  /** The stress-free lengthening per unit length. */
  strain: number;
  /** How far each end's joint stands turned from the member. */
  readonly skew: [from: number, to: number];
}

function sortLoads(
  model: Model,
  axis: Axis,
  loads: readonly Load[],
  [from, to]: readonly [Joint, Joint],
): Loading {
  const loading: Loading = { within: [], onJoints: [], strain: 0, skew: [0, 0] };
  for (const load of loads) {
    if ("temperature" in load) loading.strain += load.alpha * load.temperature;
    else if ("lackOfFit" in load) loading.strain += load.lackOfFit / axis.length;
    else if ("outOfSquare" in load) loading.skew[load.end === from.node ? 0 : 1] += load.outOfSquare;
    else if ("at" in load) {
      const action = actionOf(model, load);
      if (load.at <= AT_END * axis.length) loading.onJoints.push(loadAt(from, action));
      else if (load.at >= (1 - AT_END) * axis.length) loading.onJoints.push(loadAt(to, action));
      else loading.within.push({ at: load.at, action });
    } else if ("member" in load) loading.within.push(...lumped(model, axis, load));
  }
  return loading;
}

/** The complementary work of each unit tip action on the strains that a load causes. */
function tipMovements(
  statics: Statics,
  axis: Axis,
  compliance: Triple,
  units: readonly Triple[],
  { at, action }: Action,
): number[] {
  const [x, y] = pointAt(axis, at);
  const movements = units.map(() => 0);
  for (const { s, weight } of stations(axis, 0, at)) {
    const [px, py] = pointAt(axis, s);
    const tangent = tangentAt(axis, s);
    const real = statics.resolve(statics.carry(action, x - px, y - py), tangent);
    units.forEach((unit, i) => {
      const virtual = statics.resolve(statics.carry(unit, axis.end[0] - px, axis.end[1] - py), tangent);
      const work =
        real[0] * virtual[0] * compliance[0] +
        real[1] * virtual[1] * compliance[1] +
        real[2] * virtual[2] * compliance[2];
      movements[i] = (movements[i] ?? 0) + weight * work;
    });
  }
  return movements;
}

/** A straight member's stretch or twist is uncoupled from its bending, which leaves a 2 by 2 inverse. */
function stiffnessOf(flexibility: readonly number[][], straight: boolean, rigid: boolean): number[][] {
  if (!straight) return inverse(new Matrix([...flexibility])).to2DArray();
  const f = (i: number, j: number): number => flexibility[i]?.[j] ?? 0;
  const along = rigid ? 0 : 1 / f(0, 0);
  if (flexibility.length === 1) return [[along]];
  const determinant = f(1, 1) * f(2, 2) - f(1, 2) ** 2;
  return [
    [along, 0, 0],
    [0, f(2, 2) / determinant, -f(1, 2) / determinant],
    [0, -f(1, 2) / determinant, f(1, 1) / determinant],
  ];
}

function refuseBending(name: string, axis: Axis, within: readonly Action[]): void {
  for (const { action } of within) {
    const [along, across, couple] = PLANE.resolve(action, tangentAt(axis, 0));
    if (couple !== 0 || Math.abs(across) > 1e-6 * Math.abs(along)) {
      throw new InputError(
        `Bar ${name} has no EI, so it can carry only loads along its axis. Give it an EI or move the load to a joint.`,
      );
    }
  }
}

export function elementOf(
  model: Model,
  name: string,
  member: Member,
  ends: readonly [Joint, Joint],
): Element {
  const statics = model.kind === "grillage" ? GRILLAGE : PLANE;
  const axis = axisOf(model, member);
  const [from, to] = ends;
  const own = model.loads.filter((load) => "member" in load && load.member === name);
  const { within, onJoints, strain, skew } = sortLoads(model, axis, own, ends);
  const isBar = member.EI === undefined;
  if (isBar) refuseBending(name, axis, within);

  const chord = distance(axis.start, axis.end);
  const [dx, dy] = [axis.end[0] - axis.start[0], axis.end[1] - axis.start[1]];
  const units = statics.units([dx / chord, dy / chord]).slice(0, isBar ? 1 : 3);
  const alongAxis = model.kind === "grillage" ? member.GJ : member.EA;
  const over = (rigidity: number | undefined): number => (rigidity === undefined ? 0 : 1 / rigidity);
  const compliance: Triple = [over(alongAxis), over(member.GAv), over(member.EI)];
  const movementsFrom = (action: Action): number[] => tipMovements(statics, axis, compliance, units, action);
  const flexibility = units.map((action) => movementsFrom({ at: axis.length, action }));
  const loaded = within.map(movementsFrom);
  const rigid = alongAxis === undefined && axis.curvature === 0;

  const modes = units.map((unit, i): Mode => {
    const atRoot = plus(NOTHING, statics.carry(unit, dx, dy), -1);
    const misfit = i === 0 ? strain * chord : atRoot[2] * skew[0] + unit[2] * skew[1];
    const stretching = rigid && i === 0 ? [] : loaded;
    return {
      terms: [...termsAt(from, atRoot), ...termsAt(to, unit)],
      free: stretching.reduce((total, each) => total + (each[i] ?? 0), statics === PLANE ? misfit : 0),
    };
  });

  const aboutRoot = within.reduce((total, { at, action }) => {
    const [x, y] = pointAt(axis, at);
    return plus(total, statics.carry(action, x - axis.start[0], y - axis.start[1]));
  }, NOTHING);
  // A rigid member's basic force is its mean axial force, whose squares an equal EA would make least.
  const meanOf = ({ at, action }: Action): number =>
    (statics.resolve(action, tangentAt(axis, 0))[0] * at) / axis.length;
  const mean = rigid ? within.reduce((total, load) => total + meanOf(load), 0) : 0;
  const atTip = plus(NOTHING, units[0] ?? NOTHING, -mean);

  return {
    name,
    length: axis.length,
    modes,
    rigid,
    stiffness: stiffnessOf(flexibility, axis.curvature === 0, rigid),
    loads: [
      ...termsAt(from, plus(aboutRoot, statics.carry(atTip, dx, dy))),
      ...termsAt(to, plus(NOTHING, atTip, -1)),
      ...onJoints.flat(),
    ],
    endForces: (basic) => {
      const tip = units.reduce((total, unit, i) => plus(total, unit, basic[i] ?? 0), atTip);
      return [
        statics.resolve(plus(aboutRoot, statics.carry(tip, dx, dy)), tangentAt(axis, 0)),
        statics.resolve(tip, tangentAt(axis, axis.length)),
      ];
    },
  };
}
