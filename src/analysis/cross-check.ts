/** Holds the answers of virtual work against those of the direct stiffness method. */
import { isRotation, type Results } from "../structure/model.js";
import { parseKey } from "../structure/result-key.js";
import type { Analysis } from "./force-method.js";
import { largest } from "./statics.js";

/** The two solvers usually agree to about 1e-13. Past this, one of them is wrong. */
export const AGREEMENT = 1e-6;

export interface Gap {
  /** As a share of the largest result of its kind. */
  readonly size: number;
  readonly key: string;
}

/** Force per unit movement, for every way in which a member or spring can yield. */
function stiffnesses({ model, primary }: Analysis): readonly number[] {
  const { spans, restraints, extent } = primary.statics;
  const members = spans.flatMap(({ member: { EA = 0, EI = 0, GJ = 0, GAv = 0 }, axis: { length } }) => [
    EA / length,
    GAv / length,
    EI / length ** 3,
    GJ / length ** 3,
  ]);
  const springs = restraints.map(
    ({ node, direction }) =>
      (model.supports[node]?.spring?.[direction] ?? 0) / (isRotation(direction) ? extent ** 2 : 1),
  );
  return [...members, ...springs].filter((k) => k > 0);
}

/** The size against which each result's error is judged. */
function yardstick(analysis: Analysis, results: Results): (key: string) => number {
  const { readings, extent } = analysis.primary.statics;
  const isForce = (key: string): boolean => readings.has(key) || /^peak\.(moment|sagging)$/.test(key);
  const lever = (key: string): number => {
    if (isForce(key)) return readings.get(key)?.isMoment === false ? 1 : extent;
    return /\.r[xyz]$/.test(key) ? 1 / extent : 1;
  };
  const isPosition = (key: string): boolean => key.startsWith("peak.") && key.endsWith(".x");
  let [force, movement] = [0, 0];
  for (const [key, value] of Object.entries(results)) {
    if (isForce(key)) force = Math.max(force, Math.abs(value) / lever(key));
    else if (!isPosition(key)) movement = Math.max(movement, Math.abs(value) / lever(key));
  }
  // Where every force or every movement is zero, rounding error is still in proportion to the other kind.
  const all = stiffnesses(analysis);
  const summed = analysis.size;
  force = Math.max(force, 1e-4 * summed.force, 1e-6 * summed.movement * largest(all));
  movement = Math.max(movement, 1e-4 * summed.movement, (1e-6 * summed.force) / Math.min(...all));
  return (key) => (isPosition(key) ? extent : (isForce(key) ? force : movement) * lever(key));
}

/** The largest difference between two sets of results. A key that the check lacks is an infinite one. */
export function largestGap(analysis: Analysis, found: Results, check: Results): Gap {
  const sizeOf = yardstick(analysis, check);
  let worst: Gap = { size: 0, key: "" };
  for (const [key, value] of Object.entries(found)) {
    const other = check[key];
    if (other === undefined && ["gap", "flexibility"].includes(parseKey(key)?.kind ?? "")) continue;
    const difference = Math.abs(value - (other ?? Number.NaN));
    if (difference === 0) continue;
    const size = Number.isNaN(difference) ? Infinity : difference / (sizeOf(key) || 1);
    if (size > worst.size) worst = { size, key };
  }
  return worst;
}
