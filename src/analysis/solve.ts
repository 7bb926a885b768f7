import { InputError } from "../input/error.js";
import type { Model, Results } from "../structure/model.js";
import type { Particle, Problem, Spring } from "../structure/problem.js";
import { checkKey, dimensionOfKey } from "../structure/result-key.js";
import { AGREEMENT, type Gap, largestGap } from "./cross-check.js";
import { type Analysis, analyse } from "./force-method.js";
import { checkParticle, solveParticle } from "./particle.js";
import { isPeakClear, peaksOf } from "./peaks.js";
import { checkSpring, solveSpring } from "./spring.js";
import { peaksByStiffness } from "./stiffness/peaks.js";
import { solveByStiffness } from "./stiffness/solve.js";

export type Solved = { readonly results: Results } & (
  | { readonly kind: "structure"; readonly problem: Model; readonly analysis: Analysis }
  | { readonly kind: "particle"; readonly problem: Particle }
  | { readonly kind: "spring"; readonly problem: Spring }
);

/** Solves a validated problem by virtual work. */
export function solve(problem: Problem): Solved {
  if (problem.kind === "particle") return { kind: "particle", problem, results: solveParticle(problem) };
  if (problem.kind === "spring") return { kind: "spring", problem, results: solveSpring(problem) };
  const analysis = analyse(problem);
  return { kind: "structure", problem, analysis, results: analysis.results };
}

const knownPeaks = new WeakMap<Analysis, Results>();

function peaksIn(analysis: Analysis): Results {
  const peaks = knownPeaks.get(analysis) ?? peaksOf(analysis);
  knownPeaks.set(analysis, peaks);
  return peaks;
}

/** One result. The peaks of a beam are found only when they are asked for. */
export function resultOf(solved: Solved, key: string): number {
  if (Object.hasOwn(solved.results, key)) return solved.results[key] ?? Number.NaN;
  checkKey(solved.problem, key);
  const value =
    solved.kind === "structure" && key.startsWith("peak.") ? peaksIn(solved.analysis)[key] : undefined;
  if (value !== undefined) return value;
  dimensionOfKey(key, solved.kind === "structure" ? solved.analysis.redundants : []);
  throw new InputError(`this ${solved.kind} has no result "${key}".`);
}

function gapFromStiffness(analysis: Analysis): Gap {
  const check = solveByStiffness(analysis.model);
  const peaks = knownPeaks.get(analysis);
  if (peaks === undefined) return largestGap(analysis, analysis.results, check);
  // Where two peaks tie, either solver may rightly name the other.
  const clear = Object.fromEntries(Object.entries(peaks).filter(([key]) => isPeakClear(analysis, key)));
  const checkPeaks = peaksByStiffness(analysis.model, check);
  return largestGap(analysis, { ...analysis.results, ...clear }, { ...check, ...checkPeaks });
}

function gapOf(solved: Solved): Gap {
  if (solved.kind === "particle")
    return { size: checkParticle(solved.problem, solved.results), key: "position" };
  if (solved.kind === "spring") return { size: checkSpring(solved.problem, solved.results), key: "energy" };
  try {
    return gapFromStiffness(solved.analysis);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Error(`The two solvers disagree: the stiffness method refuses this structure. ${error.reason}`);
  }
}

/**
 * Solves the problem again by an independent method and returns the largest relative gap, peaks included
 * if they have been asked for. Disagreement is never the user's fault, so it is a plain error.
 */
export function crossCheck(solved: Solved): number {
  const { size, key } = gapOf(solved);
  if (size <= AGREEMENT) return size;
  throw new Error(
    `The two solvers disagree on ${key} by ${size.toExponential(1)} of the largest such result, so no answer ` +
      "can be trusted. Stiffnesses that differ by many powers of ten can cause this: leave out EA to make a " +
      "member axially rigid.",
  );
}
