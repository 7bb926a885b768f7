import { Matrix, solve } from "ml-matrix";
import { isRotation, type Model, type Results } from "../structure/model.js";
import { type Deformation, deformationOf, rigidStretch } from "./deformation.js";
import { type ForceState, forceSize, forceState, snap } from "./forces.js";
import { frameOf } from "./frame.js";
import { type Primary, unitRedundant, unknownsUnder } from "./primary.js";
import { checkAbsorbed } from "./rigid.js";
import { dot, largest, loadingOf, type Statics, scaleOfReading, type Vector, zeros } from "./statics.js";

/** A structure solved by virtual work. The arrays run in step with `redundants`. */
export interface Analysis {
  readonly model: Model;
  /** Three unknowns for a member, one for a bar and one for each reaction; equations include hinges. */
  readonly count: { readonly unknowns: number; readonly equations: number; readonly degree: number };
  /** The releases that compatibility decides: the author's first, then any that were chosen. */
  readonly redundants: readonly string[];
  /** Further releases that strain only axially rigid members. Their forces are in `final`. */
  readonly rigid: readonly string[];
  /** The flexibility matrix has no inverse, because the author's redundants include such a force. */
  readonly singular: boolean;
  readonly primary: Primary;
  readonly loaded: ForceState;
  readonly unitCases: readonly ForceState[];
  readonly gap: Vector;
  readonly flexibility: readonly Vector[];
  readonly multipliers: Vector;
  readonly final: ForceState;
  readonly results: Results;
  /** The size of the forces and movements that were summed, beside which a result may be rounding error. */
  readonly size: { readonly force: number; readonly movement: number };
}

interface Compatibility {
  readonly gap: Vector;
  readonly flexibility: readonly Vector[];
}

const sum = (...vectors: readonly Vector[]): Vector =>
  vectors.reduce((total, vector) => total.map((value, j) => value + (vector[j] ?? 0)));

const combine = (states: readonly Vector[], weights: Vector): readonly Vector[] =>
  states.map((state, i) => state.map((value) => value * (weights[i] ?? 0)));

function movementSize(statics: Statics, ...deformations: readonly Vector[]): number {
  return largest(
    deformations.map((parts) => largest(parts.map((part, j) => part * (statics.unknownScale[j] ?? 1)))),
  );
}

function compatibility(
  statics: Statics,
  units: readonly Vector[],
  elastic: Deformation["elastic"],
  real: readonly Vector[],
): Compatibility {
  const work = (virtual: Vector, parts: readonly Vector[]): number =>
    snap(dot(virtual, sum(...parts)), forceSize(statics, virtual) * movementSize(statics, ...parts));
  const unitStrains = units.map(elastic);
  return {
    gap: units.map((virtual) => work(virtual, real)),
    flexibility: units.map((virtual) => unitStrains.map((strain) => work(virtual, [strain]))),
  };
}

/** Solves gap + flexibility · X = 0. Along the rigid modes, `limit` decides instead. */
function restore(
  equations: Compatibility,
  scales: Vector,
  modes: readonly Vector[],
  limit: () => Compatibility,
): Vector {
  if (scales.length === 0) return [];
  const scaled = ({ gap, flexibility }: Compatibility): Matrix =>
    new Matrix(
      flexibility.map((row, i) => [...row.map((f, j) => f * (scales[j] ?? 1)), -(gap[i] ?? 0)]),
    ).mulColumnVector([...scales]);
  const count = scales.length;
  const stiffPart = (system: Matrix): Matrix => system.subMatrix(0, count - 1, 0, count - 1);
  const system = scaled(equations);
  if (modes.length > 0) {
    const basis = new Matrix([...modes]);
    const alongModes = basis.transpose().mmul(basis).mmul(scaled(limit()));
    // Any weight gives the same answer; this one keeps both sets of equations the same size.
    const weight = modes.length === count ? 1 : stiffPart(system).norm() / stiffPart(alongModes).norm();
    system.mul(modes.length === count ? 0 : 1).add(alongModes.mul(weight));
  }
  const solution = solve(stiffPart(system), system.getColumnVector(count)).to1DArray();
  return solution.map((value, i) => snap(value, largest(solution)) * (scales[i] ?? 1));
}

/** Every joint's movement: a unit load on the primary structure, working through the real deformation. */
function displacements({ statics, inverse }: Primary, deformation: Vector, size: number): Results {
  const results: Record<string, number> = {};
  statics.freedoms.forEach(({ node, direction }, row) => {
    const work = inverse.reduce(
      (total, unknown, j) => total - (unknown[row] ?? 0) * (deformation[j] ?? 0),
      0,
    );
    results[`displacement.${node}.${direction}`] = snap(
      work,
      isRotation(direction) ? size / statics.extent : size,
    );
  });
  return results;
}

function compatibilityResults({ gap, flexibility }: Compatibility): Results {
  return Object.fromEntries([
    ...gap.map((value, i) => [`gap.${i + 1}`, value]),
    ...flexibility.flatMap((row, i) => row.map((value, j) => [`flexibility.${i + 1}.${j + 1}`, value])),
  ]);
}

/** Releases the redundants, then restores compatibility: gap + flexibility · X = 0. */
export function analyse(model: Model): Analysis {
  const named = model.redundants ?? [];
  const { primary, rigid } = frameOf(model);
  const { statics, releases } = primary;
  const { modes, alone, mixed } = rigid;

  const loading = loadingOf(statics, model.loads);
  const loaded = unknownsUnder(primary, loading);
  const units = releases.map((_, i) => unitRedundant(primary, i));
  const scales = releases.map((key) => scaleOfReading(statics, key));

  const { elastic, fromLoads, imposed } = deformationOf(statics, loading);
  for (const mode of modes) checkAbsorbed(statics, sum(...combine(combine(units, scales), mode)), imposed);
  const real = [elastic(loaded), fromLoads, imposed];
  const equations = compatibility(statics, units, elastic, real);
  const multipliers = restore(equations, scales, modes, () => {
    const stretch = rigidStretch(statics, loading);
    return compatibility(statics, units, stretch.elastic, [stretch.elastic(loaded), stretch.fromLoads]);
  });

  const reactant = sum(zeros(loaded.length), ...combine(units, multipliers));
  const size = {
    force: Math.max(forceSize(statics, loaded), forceSize(statics, reactant)),
    movement: movementSize(statics, ...real, elastic(reactant)),
  };
  const final = forceState(statics, loading, sum(loaded, reactant), size.force);

  const isWritten = (_: unknown, i: number): boolean => i < named.length || !alone[i];
  const gap = equations.gap.filter(isWritten);
  const flexibility = equations.flexibility.filter(isWritten).map((row) => row.filter(isWritten));
  const unloaded = loadingOf(statics, []);
  return {
    model,
    count: { unknowns: loaded.length, equations: statics.equations.length, degree: releases.length },
    redundants: releases.filter(isWritten),
    rigid: releases.filter((key, i) => !isWritten(key, i)),
    singular: mixed || alone.slice(0, named.length).includes(true),
    primary,
    loaded: releases.length === 0 ? final : forceState(statics, loading, loaded),
    unitCases: units.filter(isWritten).map((unit) => forceState(statics, unloaded, unit)),
    gap,
    flexibility,
    multipliers: multipliers.filter(isWritten),
    final,
    results: {
      ...final.values,
      ...displacements(primary, sum(...real, elastic(reactant)), size.movement),
      ...compatibilityResults({ gap, flexibility }),
    },
    size,
  };
}
