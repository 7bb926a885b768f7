/**
 * Reflection left to right, within the same range of x. Each member is also reversed, so that its
 * right-hand side is still the same face and its moments keep their signs.
 */
import { axisOf, named } from "../structure/geometry.js";
import type {
  ByDirection,
  Forces,
  Intensity,
  Load,
  Member,
  Model,
  Point,
  Support,
} from "../structure/model.js";
import type { Particle, Problem } from "../structure/problem.js";
import { parseKey } from "../structure/result-key.js";
import { tidy } from "./operations.js";

function mapValues<T>(table: Readonly<Record<string, T>>, change: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value)]));
}

/** Changes those of the named fields that are present. */
function changing<T extends object, K extends keyof T>(
  item: T,
  fields: readonly K[],
  change: (value: NonNullable<T[K]>) => T[K],
): T {
  const copy = { ...item };
  for (const field of fields) {
    const value = item[field];
    if (value !== undefined && value !== null) copy[field] = change(value);
  }
  return copy;
}

const negated = (value: number): number => 0 - value;

/** Forces along x change sign, and so do turns about the other two axes. */
const REVERSED = ["x", "rz", "ry"] as const;

const reflectedForces = (forces: Forces): Forces => changing(forces, ["fx", "mz", "my"], negated);

function reflectedSupport(support: Support): Support {
  const turned = changing(support, ["angle"], negated);
  return changing(turned, ["move"], (move: ByDirection) => changing(move, REVERSED, negated));
}

function reflectedLoad(load: Load, model: Model): Load {
  if ("node" in load) return { ...load, ...reflectedForces(load) };
  if ("outOfSquare" in load) return { ...load, outOfSquare: negated(load.outOfSquare) };
  if ("temperature" in load || "lackOfFit" in load) return load;
  const { length } = axisOf(model, named(model.members, load.member));
  const back = (distance: number): number => Math.max(0, tidy(length - distance));
  if ("at" in load) return { ...load, ...reflectedForces(load), at: back(load.at) };
  const swapped = changing(
    load,
    ["wx", "wy", "wn", "wz"],
    (w): Intensity => (typeof w === "number" ? w : [w[1], w[0]]),
  );
  const turned = changing(
    swapped,
    ["wx"],
    (w): Intensity => (typeof w === "number" ? negated(w) : [negated(w[0]), negated(w[1])]),
  );
  return changing(turned, ["over"], ([from, to]) => [back(to), back(from)] as const);
}

function reflectedModel(model: Model): Model {
  const xs = Object.values(model.nodes).map(([x]) => x);
  const twiceMiddle = Math.min(...xs) + Math.max(...xs);
  const point = ([x, y]: Point): Point => [tidy(twiceMiddle - x), y];
  const member = (each: Member): Member => ({
    ...changing(each, ["arc"], (arc) => ({ ...arc, centre: point(arc.centre) })),
    from: each.to,
    to: each.from,
  });
  return {
    ...model,
    nodes: mapValues(model.nodes, point),
    members: mapValues(model.members, member),
    supports: mapValues(model.supports, reflectedSupport),
    loads: model.loads.map((load) => reflectedLoad(load, model)),
  };
}

function reflectedPath(path: Particle["path"]): Particle["path"] {
  if ("ellipse" in path) return path;
  return {
    polynomial: path.polynomial.map((coefficient, power) =>
      power % 2 === 1 ? negated(coefficient) : coefficient,
    ),
    over: [negated(path.over[1]), negated(path.over[0])],
  };
}

export function mirrored(problem: Problem): Problem {
  if (problem.kind === "spring") return problem;
  if (problem.kind === "particle")
    return { ...problem, path: reflectedPath(problem.path), fx: negated(problem.fx) };
  return reflectedModel(problem);
}

/** The value that a result takes in the reflected structure. */
export function mirroredResult(key: string, value: number): number {
  const parsed = parseKey(key);
  if (parsed === undefined) return value;
  const reverses =
    "direction" in parsed
      ? REVERSED.some((direction) => direction === parsed.direction)
      : parsed.kind === "shear" || parsed.kind === "torque";
  return reverses ? negated(value) : value;
}
