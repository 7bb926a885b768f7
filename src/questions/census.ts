/** How many distinct fair variants a question has, from a sample of its draws. */
import { orRejected, poseIfRequired } from "./judge.js";
import { sizeOf } from "./parameters.js";
import type { Question } from "./question.js";
import { answer } from "./realise.js";
import type { Parameters } from "./variant.js";

export interface Census {
  readonly count: number;
  /** Every combination was tried. Otherwise `count` is an estimate, to two figures. */
  readonly exact: boolean;
  /** How many distinct ones the sample met. */
  readonly seen: number;
}

export interface Sampled {
  readonly parameters: Parameters;
  readonly identity: string;
}

const PROBED_VARIANTS = 24;
const PROBES_PER_AXIS = 3;

function identityOf(question: Question, parameters: Parameters): string | undefined {
  const posed = poseIfRequired(question, parameters);
  const answered = "kind" in posed ? posed : orRejected(() => answer(posed, {}));
  return "kind" in answered ? undefined : answered.identity;
}

/** How many combinations pose this same problem, found by changing one parameter at a time. */
function twinsOf(question: Question, { parameters, identity }: Sampled, offset: number): number {
  const own = identityOf(question, parameters) ?? identity;
  return question.space.axes.reduce((product, { size, valuesAt }) => {
    const others = Array.from({ length: Math.min(size, PROBES_PER_AXIS) }, (_, k) =>
      valuesAt((offset + k) % size),
    ).filter((values) => Object.entries(values).some(([name, value]) => parameters[name] !== value));
    const same = others.filter((values) => identityOf(question, { ...parameters, ...values }) === own);
    return product * (1 + (same.length === 0 ? 0 : ((size - 1) * same.length) / others.length));
  }, 1);
}

/** Chao's estimate from how often the sample repeats itself. It sees twins that differ in several parameters. */
function fromRepeats(counts: readonly number[]): number {
  const met = (times: number): number => counts.filter((count) => count === times).length;
  const repeats = counts.length - met(1);
  return repeats < 5
    ? Number.POSITIVE_INFINITY
    : counts.length + (met(1) * (met(1) - 1)) / (2 * (met(2) + 1));
}

export function censusOf(question: Question, fair: readonly Sampled[], draws: number): Census {
  const counts = new Map<string, number>();
  for (const { identity } of fair) counts.set(identity, (counts.get(identity) ?? 0) + 1);
  const [seen, size] = [counts.size, sizeOf(question.space)];
  if (draws >= size || seen === 0) return { count: seen, exact: draws >= size, seen };
  const shares = fair
    .slice(0, PROBED_VARIANTS)
    .map((variant, index) => 1 / twinsOf(question, variant, index));
  const unique = shares.reduce((sum, share) => sum + share, 0) / shares.length;
  const estimate = Math.min(size * (fair.length / draws) * unique, fromRepeats([...counts.values()]));
  return { count: Math.max(seen, Math.round(Number(estimate.toPrecision(2)))), exact: false, seen };
}
