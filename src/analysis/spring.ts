import type { Results } from "../structure/model.js";
import type { Spring } from "../structure/problem.js";

/** The extension that makes the total potential energy stationary, and the energies there. */
export function solveSpring({ k, force }: Spring): Results {
  const extension = force / k;
  const strain = (k * extension ** 2) / 2;
  const load = 0 - force * extension;
  return { extension, "energy.strain": strain, "energy.load": load, "energy.total": strain + load };
}

/**
 * The largest relative gap from statics and Clapeyron's theorem: the spring carries the force, and stores half
 * of the work that the full force does.
 */
export function checkSpring({ k, force }: Spring, results: Results): number {
  const work = (force * force) / k;
  const gap = (key: string, value: number): number =>
    Math.abs((results[key] ?? Number.NaN) - value) / (Math.abs(value) || 1);
  return Math.max(
    gap("extension", force / k),
    gap("energy.strain", work / 2),
    gap("energy.load", -work),
    gap("energy.total", -work / 2),
  );
}
