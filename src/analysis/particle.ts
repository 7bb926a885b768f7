import { InputError } from "../input/error.js";
import type { Point, Results } from "../structure/model.js";
import type { Particle } from "../structure/problem.js";
import { add, type Curve, crossings, derive, evaluate, polynomial, shift } from "./curve.js";

export interface Equilibrium {
  readonly at: Point;
  /** Stable where the force's potential energy is least along the path. */
  readonly stable: boolean;
}

/** The virtual work per unit δx along y(x): fx + fy · y′. */
function workAlong({ fx, fy }: Particle, path: Curve): Curve {
  return add(polynomial(fx), derive(path), fy);
}

/** The zeros of a polynomial over a closed range, with those where it only touches zero. */
function zerosOf(curve: Curve, [from, to]: readonly [number, number]): readonly number[] {
  const [local, length] = [shift(curve, from), to - from];
  const extremes = [0, ...crossings(derive(local), length), length];
  const size = Math.max(...extremes.map((t) => Math.abs(evaluate(local, t))));
  const touches = extremes.filter((t) => Math.abs(evaluate(local, t)) <= 1e-12 * size);
  const apart = (t: number): boolean => touches.every((touch) => Math.abs(touch - t) > 1e-4 * length);
  return [...touches, ...crossings(local, length).filter(apart)]
    .sort((a, b) => a - b)
    .map((t) => (Math.abs(from + t) < 1e-12 * length ? 0 : from + t));
}

/** Where the force does no work in a virtual displacement along the path, in order of rising x. */
export function equilibriaOf(particle: Particle): readonly Equilibrium[] {
  const { path, fx, fy } = particle;
  const everywhere = "The force does no work anywhere along the path, so every position is in equilibrium.";
  if ("ellipse" in path) {
    const [a, b] = path.ellipse;
    const size = Math.hypot(a * fx, b * fy);
    if (size === 0) throw new InputError(`${everywhere} Give the particle a force.`);
    const [x, y] = [(a * a * fx) / size, (b * b * fy) / size];
    const both: Equilibrium[] = [
      { at: [x, y], stable: true },
      { at: [0 - x, 0 - y], stable: false },
    ];
    return both.sort((p, q) => p.at[0] - q.at[0] || p.at[1] - q.at[1]);
  }
  const curve = polynomial(...path.polynomial);
  const work = workAlong(particle, curve);
  if (work.poly.every((term) => term === 0))
    throw new InputError(`${everywhere} Change the force or the path.`);
  const nudge = 1e-4 * (path.over[1] - path.over[0]);
  return zerosOf(work, path.over).map((x) => ({
    at: [x, evaluate(curve, x)],
    stable: evaluate(work, x - nudge) > 0 && evaluate(work, x + nudge) < 0,
  }));
}

export function solveParticle(particle: Particle): Results {
  const found = equilibriaOf(particle);
  if (found.length === 0) {
    throw new InputError(
      "The particle has no equilibrium position: the force is nowhere normal to the path. " +
        "Change the force or lengthen the path.",
    );
  }
  return Object.fromEntries(
    found.flatMap(({ at: [x, y] }, i) => [
      [`position.${i + 1}.x`, x],
      [`position.${i + 1}.y`, y],
    ]),
  );
}

/** A path's distance from a point, as a share of the path's size, and its normal there. */
function pathNear({ path }: Particle, [x, y]: Point): { readonly off: number; readonly normal: Point } {
  if ("ellipse" in path) {
    const [a, b] = path.ellipse;
    return { off: Math.abs(Math.hypot(x / a, y / b) - 1), normal: [x / (a * a), y / (b * b)] };
  }
  const height = path.polynomial.reduce((total, c, n) => total + c * x ** n, 0);
  const slope = path.polynomial.reduce((total, c, n) => (n === 0 ? 0 : total + n * c * x ** (n - 1)), 0);
  const size = Math.max(path.over[1] - path.over[0], Math.abs(height));
  return { off: Math.abs(height - y) / size, normal: [-slope, 1] };
}

const SAMPLES = 200;

/** How many times the force along the path is seen to reverse. There are at least as many positions. */
function reversals(particle: Particle): number {
  const { path, fx, fy } = particle;
  if ("ellipse" in path) return 2;
  const [from, to] = path.over;
  const signs = Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const [nx, ny] = pathNear(particle, [from + ((to - from) * i) / SAMPLES, 0]).normal;
    const along = fx * ny - fy * nx;
    return Math.abs(along) < 1e-9 * Math.hypot(fx, fy) ? 0 : Math.sign(along);
  }).filter((sign) => sign !== 0);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The largest relative gap from statics: each position is on the path, with the force along its normal. */
export function checkParticle(particle: Particle, results: Results): number {
  const { fx, fy } = particle;
  const count = Object.keys(results).length / 2;
  const gaps = Array.from({ length: count }, (_, i) => {
    const coordinate = (axis: string): number => results[`position.${i + 1}.${axis}`] ?? Number.NaN;
    const { off, normal } = pathNear(particle, [coordinate("x"), coordinate("y")]);
    const sine = (fx * normal[1] - fy * normal[0]) / (Math.hypot(fx, fy) * Math.hypot(...normal));
    return Math.max(off, Math.abs(sine));
  });
  return count < reversals(particle) ? 1 : Math.max(0, ...gaps);
}
