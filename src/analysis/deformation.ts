/**
 * The real deformation through which each unknown force does virtual work, so that the work of any virtual
 * state with no load between the joints is its unknowns dotted with this vector.
 */
import type { Load } from "../structure/model.js";
import { polynomial } from "./curve.js";
import { integral } from "./field.js";
import { complianceOf, freeStrain, type Span } from "./span.js";
import { addAt, type Loading, type Statics, type Vector, zeros } from "./statics.js";
import type { Triple, Walk } from "./walk.js";

/** Deformation as a linear function of the forces: `elastic(q) + fromLoads + imposed`. */
export interface Deformation {
  readonly elastic: (unknowns: Vector) => Vector;
  /** The strain that loads between the joints cause in their own members. */
  readonly fromLoads: Vector;
  /** Temperature, lack of fit, ends out of square and support movement. */
  readonly imposed: Vector;
}

/** ∫ (N n / EA + V v / GAv + M m / EI) ds. */
function internalWork(real: Walk, virtual: Walk, compliance: Triple): number {
  let work = 0;
  for (const k of [0, 1, 2] as const) {
    if (compliance[k] !== 0) work += compliance[k] * integral(real.fields[k], virtual.fields[k]);
  }
  return work;
}

function imposedWork(span: Span, virtual: Walk, loads: readonly Load[]): number {
  const strain = freeStrain(span, loads);
  let work =
    strain === 0
      ? 0
      : integral(virtual.fields[0], [{ from: 0, to: span.axis.length, curve: polynomial(strain) }]);
  for (const load of loads) {
    if (!("outOfSquare" in load) || load.member !== span.name) continue;
    // Walking along the member, the kink is anticlockwise at its far end and clockwise at its start.
    work += load.outOfSquare * (load.end === span.member.to ? virtual.last[2] : -virtual.first[2]);
  }
  return work;
}

function memberDeformation(
  statics: Statics,
  loading: Loading,
  compliance: (span: Span) => Triple,
  springs: Vector,
): Omit<Deformation, "imposed"> {
  const fromLoads = zeros(statics.unknownScale.length);
  const flexibilities = statics.spans.map((span) => {
    const own = compliance(span);
    const loaded = loading.walks.get(span);
    span.unit.forEach((virtual, k) => {
      if (loaded !== undefined) fromLoads[span.offset + k] = internalWork(loaded, virtual, own);
    });
    return span.unit.map((virtual) => span.unit.map((real) => internalWork(real, virtual, own)));
  });
  const elastic = (unknowns: Vector): Vector => {
    const strained = unknowns.map((force, j) => force * (springs[j] ?? 0));
    statics.spans.forEach(({ offset }, m) => {
      flexibilities[m]?.forEach((row, i) => {
        strained[offset + i] = row.reduce((sum, f, j) => sum + f * (unknowns[offset + j] ?? 0), 0);
      });
    });
    return strained;
  };
  return { elastic, fromLoads };
}

export function deformationOf(statics: Statics, loading: Loading): Deformation {
  const imposed = zeros(statics.unknownScale.length);
  const springs = zeros(statics.unknownScale.length);
  for (const span of statics.spans) {
    span.unit.forEach((virtual, k) => {
      addAt(imposed, span.offset + k, imposedWork(span, virtual, loading.loads));
    });
  }
  for (const { node, direction, index } of statics.restraints) {
    const support = statics.model.supports[node];
    // A reaction's work through its support's movement is external, so it crosses the equation.
    imposed[index] = -(support?.move?.[direction] ?? 0);
    springs[index] = 1 / (support?.spring?.[direction] ?? Infinity);
  }
  return { imposed, ...memberDeformation(statics, loading, complianceOf, springs) };
}

/** How the axially rigid members would stretch if they all had EA = 1 and nothing else could yield. */
export function rigidStretch(statics: Statics, loading: Loading): Omit<Deformation, "imposed"> {
  return memberDeformation(statics, loading, ({ member }) => [member.EA === undefined ? 1 : 0, 0, 0], []);
}
