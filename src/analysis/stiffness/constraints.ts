/** Axially rigid members as exact constraints on the joints' movements. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { InputError, listed } from "../../input/error.js";
import type { Element } from "./element.js";
import { accumulate, type Freedom, type Terms, weigh } from "./freedoms.js";

export interface Constraints {
  /** Movements that satisfy the supports and give every rigid member its length. */
  readonly imposed: Float64Array;
  /** The independent ways of moving that remain. */
  readonly basis: readonly Terms[];
  /** The rigid members' forces that balance these joint forces, with the least sum of N²L. */
  readonly forcesFor: (unbalanced: Float64Array) => ReadonlyMap<Element, number>;
}

/** A pair of singular vectors: a way of moving, and the stretches that it causes divided by `size`. */
interface Singular {
  readonly size: number;
  readonly movement: Terms;
  readonly stretches: readonly number[];
}

const RANK_TOLERANCE = 1e-10;

function decompose(rows: readonly Terms[], tied: readonly number[]): readonly Singular[] {
  if (tied.length === 0) return [];
  // Rows of zeros make the matrix square, so that the decomposition spans its whole null space.
  const matrix = new Matrix(Math.max(rows.length, tied.length), tied.length);
  rows.forEach((terms, i) => {
    for (const [freedom, coefficient] of terms) {
      const column = tied.indexOf(freedom);
      if (column >= 0) matrix.set(i, column, coefficient);
    }
  });
  const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(matrix);
  return tied.map((_, k) => ({
    size: diagonal[k] ?? 0,
    movement: tied.map((freedom, j) => [freedom, rightSingularVectors.get(j, k)]),
    stretches: rows.map((_, i) => leftSingularVectors.get(i, k)),
  }));
}

export function constrain(freedoms: readonly Freedom[], elements: readonly Element[]): Constraints {
  const rigid = elements.filter((element) => element.rigid);
  const longest = Math.max(...rigid.map(({ length }) => length));
  const translates = (freedom: number): boolean => freedoms[freedom]?.direction !== "rz";
  // With each row divided by √L, the least-norm forces are those that an equal, very large EA gives.
  const ties = rigid.map((element) => {
    const weight = Math.sqrt(longest / element.length);
    const { terms = [], free = 0 } = element.modes[0] ?? {};
    const row: Terms = terms
      .filter(([i, c]) => translates(i) && Math.abs(c) > 1e-14)
      .map(([i, c]) => [i, c * weight]);
    return { element, weight, row, stretch: free * weight };
  });
  const isFree = (freedom: number): boolean => freedoms[freedom]?.held === undefined;
  const rows = ties.map(({ row }) => row);
  const tied = [...new Set(rows.flat().map(([freedom]) => freedom))].filter(isFree);
  const singular = decompose(rows, tied);
  const binding = singular.filter(({ size }) => size > RANK_TOLERANCE);

  const imposed = Float64Array.from(freedoms, ({ held }) => held ?? 0);
  const shortfalls = (): number[] => ties.map(({ row, stretch }) => stretch - weigh(row, imposed));
  const wanted = shortfalls();
  for (const { size, movement, stretches } of binding) {
    const share = stretches.reduce((total, each, i) => total + each * (wanted[i] ?? 0), 0);
    accumulate(imposed, movement, share / size);
  }
  const scale = Math.max(
    ...ties.map(({ stretch }) => Math.abs(stretch)),
    ...imposed.filter((_, freedom) => translates(freedom)).map(Math.abs),
  );
  const left = shortfalls();
  const strained = rigid.filter((_, i) => Math.abs(left[i] ?? 0) > 1e-9 * scale).map(({ name }) => name);
  if (strained.length > 0) {
    throw new InputError(
      `${listed(strained)} cannot change in length, so the imposed strain or support movement would need ` +
        `an infinite force. Give ${strained.length === 1 ? "it" : "them"} an EA.`,
    );
  }

  const untied = [...freedoms.keys()].filter((freedom) => isFree(freedom) && !tied.includes(freedom));
  return {
    imposed,
    basis: [
      ...singular.filter(({ size }) => size <= RANK_TOLERANCE).map(({ movement }) => movement),
      ...untied.map((freedom): Terms => [[freedom, 1]]),
    ],
    forcesFor: (unbalanced) => {
      const shares = binding.map(({ size, movement }) => weigh(movement, unbalanced) / size);
      const forceIn = (i: number): number =>
        binding.reduce((total, { stretches }, k) => total + (stretches[i] ?? 0) * (shares[k] ?? 0), 0);
      return new Map(ties.map(({ element, weight }, i) => [element, weight * forceIn(i)]));
    },
  };
}
