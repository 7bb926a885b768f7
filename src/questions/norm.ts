/** Learns what is usual for a question from a fixed sample, so that it is the same for every seed. */
import { type Norm, printObjections, shareOf } from "./fairness.js";
import { orRejected, poseIfRequired } from "./judge.js";
import type { Posed } from "./pose.js";
import type { Question } from "./question.js";
import { type Answered, answer, worked } from "./realise.js";
import { combinations } from "./stream.js";

const SAMPLE = 15;
const WORKED = 7;
const MOST_POSED = 300;
const MOST_TRIED = 20_000;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

function* posings(question: Question): Generator<Posed> {
  let [tried, posed] = [0, 0];
  for (const parameters of combinations(question.space, "norm")) {
    if (++tried > MOST_TRIED || posed === MOST_POSED) return;
    const result = poseIfRequired(question, parameters);
    if ("kind" in result) continue;
    posed += 1;
    yield result;
  }
}

function canPrint(question: Question): boolean {
  for (const posed of posings(question)) if (printObjections(posed).length === 0) return true;
  return false;
}

function sampleOf(question: Question): Answered[] {
  const sample: Answered[] = [];
  for (const posed of posings(question)) {
    const answered = orRejected(() => answer(posed, {}));
    if (!("kind" in answered) && sample.push(answered) === SAMPLE) break;
  }
  return sample;
}

const norms = new WeakMap<Question, Norm>();

/** Spares the sampling, where it was done beforehand by the same release. */
export function adoptNorm(question: Question, norm: Norm): void {
  norms.set(question, norm);
}

export function normOf(question: Question): Norm {
  const known = norms.get(question);
  if (known !== undefined) return known;
  const sample = sampleOf(question);
  const usualShare = (index: number): number => {
    const parts = sample.flatMap(({ parts }) => parts[index]?.part ?? []);
    return median(
      parts.flatMap((part) => (part.kind === "numeric" && part.value !== 0 ? [shareOf(part)] : [])),
    );
  };
  const norm: Norm = {
    canPrint: canPrint(question),
    shares: new Map(
      sample.length === 0 ? [] : question.parts.map(({ id }, index) => [id, usualShare(index)]),
    ),
    steps: median(sample.slice(0, WORKED).map((answered) => worked(answered, 0).working.steps.length)),
  };
  norms.set(question, norm);
  return norm;
}
