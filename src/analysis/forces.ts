import type { Load, Results } from "../structure/model.js";
import { ZERO } from "./curve.js";
import type { Field } from "./field.js";
import { loadsOn, type Span } from "./span.js";
import { type Loading, largest, loadTerm, type Statics, type Vector } from "./statics.js";
import { walk } from "./walk.js";

/**
 * The section forces along one member, walking from `from` to `to`. Tension is positive; a positive moment
 * stretches the right-hand side (the underside of a grillage member); shear is dM/ds; a positive torque's
 * vector points out of the cut face. All four fields of a member share their break points.
 */
export interface SectionForces {
  readonly axial: Field;
  readonly shear: Field;
  readonly moment: Field;
  readonly torque: Field;
}

/** A set of forces in equilibrium: real, primary or virtual. */
export interface ForceState {
  /** The applied forces that it balances. Empty for a unit redundant. */
  readonly loads: readonly Load[];
  /** Every reaction, axial, moment, shear and torque result key. Rounding noise is snapped to 0. */
  readonly values: Results;
  /** Reactions in each support's own axes, by `node.direction`, for its fixed and sprung directions. */
  readonly supportForces: Results;
  along(member: string): SectionForces;
}

/** A value this small beside the terms that made it is rounding error. */
const NOISE = 1e-11;

export const snap = (value: number, size: number): number => (Math.abs(value) <= NOISE * size ? 0 : value);

/** The largest force among some unknowns, counting a moment as a force at the structure's extent. */
export function forceSize(statics: Statics, unknowns: Vector): number {
  return largest(unknowns.map((value, j) => value / (statics.unknownScale[j] ?? 1)));
}

function sectionForces(span: Span, unknowns: Vector, loads: readonly Load[]): SectionForces {
  const [n = 0, v = 0, m = 0] = unknowns.slice(span.offset, span.offset + span.unit.length);
  const [lengthwise, shear, moment] = walk(span.line, [n, v, m], loadsOn(span, loads)).fields;
  const none = moment.map((piece) => ({ ...piece, curve: ZERO }));
  if (span.inGrillage) return { axial: none, shear, moment, torque: lengthwise };
  if (span.member.EI === undefined) return { axial: lengthwise, shear: none, moment: none, torque: none };
  return { axial: lengthwise, shear, moment, torque: none };
}

/** Each view of the forces is worked out when it is first read, since most analyses need few of them. */
class Forces implements ForceState {
  #values: Results | undefined;
  readonly #walked = new Map<string, SectionForces>();

  constructor(
    private readonly statics: Statics,
    private readonly loading: Loading,
    private readonly unknowns: Vector,
    private readonly size: number,
  ) {}

  get loads(): readonly Load[] {
    return this.loading.loads;
  }

  get values(): Results {
    if (this.#values) return this.#values;
    const { statics, loading, unknowns, size } = this;
    const values: Record<string, number> = {};
    for (const [key, reading] of statics.readings) {
      let value = loadTerm(reading, loading);
      for (const term of reading.terms) value += term[1] * (unknowns[term[0]] ?? 0);
      values[key] = snap(value, reading.isMoment ? size * statics.extent : size);
    }
    this.#values = values;
    return values;
  }

  get supportForces(): Results {
    return Object.fromEntries(
      this.statics.restraints.map(({ node, direction, index }) => [
        `${node}.${direction}`,
        this.unknowns[index] ?? 0,
      ]),
    );
  }

  along(member: string): SectionForces {
    const span = this.statics.spans.find(({ name }) => name === member);
    if (span === undefined) throw new Error(`"${member}" is not a member.`);
    const forces = this.#walked.get(member) ?? sectionForces(span, this.unknowns, this.loads);
    this.#walked.set(member, forces);
    return forces;
  }
}

/** `cancelled` is the size of any larger forces that were summed to give these. */
export function forceState(statics: Statics, loading: Loading, solved: Vector, cancelled = 0): ForceState {
  const size = Math.max(cancelled, forceSize(statics, solved));
  return new Forces(
    statics,
    loading,
    solved.map((value, j) => snap(value, size * (statics.unknownScale[j] ?? 1))),
    size,
  );
}
