/** What the rank of the equilibrium equations reveals: states of self-stress, and mechanisms. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { listed } from "../input/error.js";
import { isRotation } from "../structure/model.js";
import { MechanismError } from "./mechanism-error.js";
import { largest, type Statics, scaledRows, type Vector, zeros } from "./statics.js";

/** Scaled equations have terms near 1, so a pivot or singular value below this is a zero. */
export const SINGULAR = 1e-9;

/** An orthonormal basis of the vectors to which every row is perpendicular. */
export function nullSpace(rows: readonly Vector[], columns: number): readonly Vector[] {
  const padded = Array.from({ length: Math.max(rows.length, columns) }, (_, i) => rows[i] ?? zeros(columns));
  const svd = new SingularValueDecomposition(new Matrix(padded), { computeLeftSingularVectors: false });
  const basis = svd.rightSingularVectors;
  return svd.diagonal.flatMap((value, k) => (value < SINGULAR ? [basis.getColumn(k)] : []));
}

function motionOf(statics: Statics, releases: readonly string[]): Vector | undefined {
  const rows = scaledRows(statics, releases);
  return nullSpace(new Matrix(rows).transpose().to2DArray(), rows.length)[0];
}

function describe({ freedoms }: Statics, motion: Vector): string {
  const moving = freedoms.filter((_, row) => Math.abs(motion[row] ?? 0) > 1e-6 * largest(motion));
  const translating = moving.filter(({ direction }) => !isRotation(direction));
  const nodes = [...new Set((translating.length > 0 ? translating : moving).map(({ node }) => node))];
  if (nodes.length === 0) return "a member can turn or slide between its joints";
  const joints = `${nodes.length === 1 ? "joint" : "joints"} ${listed(nodes)}`;
  if (translating.length === 0) return `${joints} can turn with no member straining`;
  const across = translating.some(({ direction }) => direction === "x");
  const upwards = translating.some(({ direction }) => direction !== "x");
  const way = listed([...(across ? ["horizontally"] : []), ...(upwards ? ["vertically"] : [])]);
  return `${joints} can move ${way} with no member straining`;
}

/** Says what can move, and blames the first release that allows it if the structure itself is stable. */
export function mechanismIn(statics: Statics, releases: readonly string[]): MechanismError {
  for (let count = 0; count <= releases.length; count++) {
    const motion = motionOf(statics, releases.slice(0, count));
    if (motion === undefined) continue;
    const what = describe(statics, motion);
    if (count === 0) {
      return new MechanismError(`The structure is a mechanism: ${what}. Add a support or a member.`, {
        path: ["supports"],
      });
    }
    const degree = statics.unknownScale.length - statics.equations.length;
    const advice =
      count <= degree
        ? "Choose another redundant."
        : degree === 0
          ? "The structure is statically determinate, so it has no redundant."
          : `The structure has only ${degree} ${degree === 1 ? "redundant" : "redundants"}.`;
    return new MechanismError(
      `Releasing ${listed(releases.slice(0, count))} leaves a mechanism: ${what}. ${advice}`,
      {
        path: ["redundants", count - 1],
      },
    );
  }
  return new MechanismError("The structure is too near to being a mechanism to be solved.", {
    path: ["supports"],
  });
}
