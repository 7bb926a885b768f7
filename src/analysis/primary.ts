/** The primary structure: statically determinate, so equilibrium alone gives its forces. */
import { LuDecomposition, Matrix, WrapperMatrix2D } from "ml-matrix";
import type { Load, Model } from "../structure/model.js";
import { type ForceState, forceState } from "./forces.js";
import { mechanismIn, SINGULAR } from "./rank.js";
import { chooseReleases } from "./redundants.js";
import {
  dot,
  type Loading,
  loadingOf,
  loadTerm,
  readingOf,
  type Statics,
  scaledRows,
  scaleOfReading,
  staticsOf,
  type Vector,
} from "./statics.js";

export interface Primary {
  readonly statics: Statics;
  readonly releases: readonly string[];
  /** Row j gives unknown j from the right-hand sides: those of equilibrium, then the released forces. */
  readonly inverse: readonly Vector[];
}

export function primaryOf(statics: Statics, releases: readonly string[]): Primary {
  const size = statics.unknownScale.length;
  const rows = scaledRows(statics, releases);
  const factors = rows.length === size ? new LuDecomposition(new WrapperMatrix2D(rows)) : undefined;
  if (
    factors === undefined ||
    factors.upperTriangularMatrix.diag().some((pivot) => !(Math.abs(pivot) > SINGULAR))
  ) {
    throw mechanismIn(statics, releases);
  }
  const rowScale = [...statics.equationScale, ...releases.map((key) => scaleOfReading(statics, key))];
  const inverse = factors
    .solve(Matrix.eye(size))
    .to2DArray()
    .map((row, j) => row.map((value, i) => (value * (statics.unknownScale[j] ?? 1)) / (rowScale[i] ?? 1)));
  return { statics, releases, inverse };
}

/** Releases these forces, and any more that it takes to leave a determinate structure. */
export function release(model: Model, keys: readonly string[]): Primary {
  const statics = staticsOf(model);
  return primaryOf(statics, chooseReleases(statics, keys));
}

/** The unknowns under a loading, with no force at any release. */
export function unknownsUnder({ statics, releases, inverse }: Primary, loading: Loading): Vector {
  const known = [...loading.applied, ...releases.map((key) => loadTerm(readingOf(statics, key), loading))];
  return inverse.map((row) => -dot(row, known));
}

/** The unknowns under a unit force at one release. */
export function unitRedundant({ statics, inverse }: Primary, index: number): Vector {
  return inverse.map((row) => row[statics.equations.length + index] ?? 0);
}

export function equilibrate(primary: Primary, loads: readonly Load[]): ForceState {
  const loading = loadingOf(primary.statics, loads);
  return forceState(primary.statics, loading, unknownsUnder(primary, loading));
}
