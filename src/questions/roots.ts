/** Where a result, as a function of one unknown, meets its target. */

/** The result less its target. NaN where the unknown's value makes no structure. */
export type Residual = (value: number) => number;

const CLOSE = 1e-9;

/**
 * A load or misfit acts linearly, and one spring or bar as (a + bv)/(c + dv). Three samples fix such a
 * function, which has at most one root. Returns undefined if a fourth sample shows it to be anything else.
 */
export function rationalRoots(
  residual: Residual,
  trials: readonly [number, number, number, number],
): number[] | undefined {
  const [v0, v1, v2, v3] = trials;
  const [f0, f1, f2] = [residual(v0), residual(v1), residual(v2)];
  const size = Math.max(Math.abs(f0), Math.abs(f1), Math.abs(f2));
  if (Number.isNaN(size)) return undefined;
  if (Math.abs(f1 - f0) <= CLOSE * size) return Math.abs(f2 - f0) <= CLOSE * size ? [] : undefined;

  const slope = (f1 - f0) / (v1 - v0);
  const isLinear = Math.abs(f0 + slope * (v2 - v0) - f2) <= CLOSE * size;
  if (isLinear) return [v0 - f0 / slope];
  // The reciprocal of the chord's slope from the first sample is linear in v.
  const bend = ((v2 - v0) / (f2 - f0) - 1 / slope) / (v2 - v1);
  const predicted = f0 + (v3 - v0) / (1 / slope + bend * (v3 - v1));
  if (!(Math.abs(predicted - residual(v3)) <= 100 * CLOSE * size)) return undefined;
  const root = (v0 - f0 * (1 / slope - bend * v1)) / (1 + f0 * bend);
  return Number.isFinite(root) ? [polished(residual, root)] : [];
}

/** A secant step from a close estimate, which removes what the samples' rounding left in it. */
function polished(residual: Residual, estimate: number): number {
  const [near, miss] = [estimate * (1 + 1e-4), residual(estimate)];
  if (miss === 0 || estimate === 0) return estimate;
  const better = estimate - (miss * (near - estimate)) / (residual(near) - miss);
  return Math.abs(better - estimate) < 1e-4 * Math.abs(estimate) ? better : estimate;
}

function bisected(residual: Residual, from: number, to: number): number {
  const sign = Math.sign(residual(from));
  let [low, high] = [from, to];
  for (let halvings = 0; halvings < 48; halvings++) {
    const middle = (low + high) / 2;
    if (Math.sign(residual(middle)) === sign) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Every root that a rising list of trial values brackets. A jump or a pole is not a root. */
export function scannedRoots(residual: Residual, trials: readonly number[]): number[] {
  const samples = trials.map((value) => ({ value, miss: residual(value) }));
  return samples.flatMap(({ value, miss }, index) => {
    const next = samples[index + 1];
    if (miss === 0) return [value];
    if (next === undefined || !(miss * next.miss < 0)) return [];
    const root = bisected(residual, value, next.value);
    return Math.abs(residual(root)) <= 1e-6 * Math.abs(next.miss - miss) ? [root] : [];
  });
}
