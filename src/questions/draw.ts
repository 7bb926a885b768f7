import { InputError } from "../input/error.js";
import { located } from "../input/yaml.js";
import { answerObjections, printObjections, workingObjections } from "./fairness.js";
import { type DrawOptions, judge, poseIfRequired, type Verdict } from "./judge.js";
import { normOf } from "./norm.js";
import { completed, scopeOf, sizeOf } from "./parameters.js";
import type { Question } from "./question.js";
import { answer, largestSolverGap, type RealiseOptions, realise, worked } from "./realise.js";
import { ifPossible, type Objection } from "./rejection.js";
import { combinations } from "./stream.js";
import type { Parameters, Variant } from "./variant.js";

export type { DrawOptions };

/** A search ends after this much effort without a fair variant, counted in failed `require` lines. */
const PATIENCE = 200_000;

function effortOf(verdict: Verdict): number {
  if (verdict.kind !== "rejected") return 4;
  return verdict.objection.reason === "require" ? 1 : verdict.objection.reason === "unprintable" ? 10 : 100;
}

/** A question with nothing to vary is issued as written. */
export const isFixed = (question: Question): boolean => sizeOf(question.space) === 1;

/** The fairness rules' objections to the variant with these parameters. */
export function objectionsTo(
  question: Question,
  given: Parameters,
  options: RealiseOptions = {},
): Objection[] {
  return located(question.locate, () => {
    const posed = poseIfRequired(question, completed(question.space, given));
    if ("kind" in posed) return [posed.objection];
    const answered = answer(posed, options);
    const variant = worked(answered, largestSolverGap(answered));
    const norm = isFixed(question) ? undefined : normOf(question);
    return [
      ...printObjections(posed),
      ...answerObjections(answered, norm),
      ...workingObjections(variant, norm),
    ];
  });
}

export function placed(
  question: Question,
  { message, path }: Pick<Objection, "message" | "path">,
): InputError {
  return question.locate(new InputError(message, { path }));
}

/** What an author should know about variants that will be issued all the same. Each names its line. */
export function warningsOf(question: Question, options: RealiseOptions = {}): string[] {
  if (isFixed(question))
    return objectionsTo(question, {}, options).map((each) => placed(question, each).message);
  if (located(question.locate, () => normOf(question)).canPrint) return [];
  const { parameters } = drawVariant(question, "warnings", options);
  return objectionsTo(question, parameters, options).map((each) => placed(question, each).message);
}

/** The verdict on each combination of one seeded stream. `seen` makes repeats of problems already met. */
export function* verdicts(
  question: Question,
  seed: string,
  options: DrawOptions,
  seen?: Set<string>,
): Generator<Verdict> {
  for (const parameters of combinations(question.space, seed)) {
    yield located(question.locate, (): Verdict => {
      const posed = poseIfRequired(question, parameters);
      if ("kind" in posed) return posed;
      if (!isFixed(question)) return judge(posed, normOf(question), options, seen);
      const variant = realise(question, parameters, options);
      return options.skip?.(variant.identity) ? { kind: "repeat" } : { kind: "fair", variant };
    });
  }
}

/** Names the `require` line that no draw meets, alone if there is one, or else with those above it. */
function impossibleRequirement(question: Question, last: Objection): InputError {
  const open = new Set(question.requirements);
  let tried = 0;
  for (const parameters of combinations(question.space, "require")) {
    const scope = scopeOf(question.space, parameters);
    for (const requirement of open) if (ifPossible(() => requirement.holds(scope))) open.delete(requirement);
    if (open.size === 0 || ++tried === PATIENCE / 10) break;
  }
  const [never] = open;
  const { text, path } = never ??
    question.requirements[Number(last.path[1])] ?? { text: "", path: last.path };
  const company = never ? "" : " together with the lines above it";
  return placed(question, {
    path,
    message: `no draw meets the requirement "${text}"${company}. Loosen it or widen the parameters.`,
  });
}

/** Why a question has no fair variant, from the objections to all that were tried. */
function hopeless(question: Question, objections: readonly Objection[]): InputError {
  const others = objections.filter(({ reason }) => reason !== "require");
  const groups = new Map<string, Objection[]>();
  for (const each of others.length > 0 ? others : objections) {
    const key = [each.reason, ...each.path].join();
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(each);
  }
  const rank = (group: readonly Objection[]): number =>
    others.length > 0 ? group.length : Number(group[0]?.path[1]);
  const [worst] = [...groups.values()].sort((a, b) => rank(b) - rank(a))[0] ?? [];
  if (worst === undefined) return placed(question, { message: "the question has no variants.", path: [] });
  if (worst.reason === "require") return impossibleRequirement(question, worst);
  if (worst.reason === "invalid" || worst.reason === "unstable") return placed(question, worst);
  return placed(question, {
    ...worst,
    message: `no fair variant could be drawn. Most often, ${worst.message}`,
  });
}

/**
 * The distinct fair variants of one seeded stream. It visits every combination of a small question, and
 * ends when none is left. If the question has no fair variant at all, it says why.
 */
export function* candidates(question: Question, seed: string, options: DrawOptions = {}): Generator<Variant> {
  const objections: Objection[] = [];
  let [effort, isViable] = [0, false];
  const skip = (identity: string): boolean => {
    const isTaken = options.skip?.(identity) ?? false;
    if (isTaken) [effort, isViable] = [0, true];
    return isTaken;
  };
  for (const verdict of verdicts(question, seed, { ...options, skip }, new Set())) {
    if (verdict.kind === "fair") {
      [effort, isViable] = [0, true];
      yield verdict.variant;
      continue;
    }
    if (verdict.kind === "rejected" && !isViable) objections.push(verdict.objection);
    effort += effortOf(verdict);
    if (effort > PATIENCE) break;
  }
  if (!isViable) throw hopeless(question, objections);
}

export function drawVariant(question: Question, seed: string, options: DrawOptions = {}): Variant {
  for (const variant of candidates(question, seed, options)) return variant;
  throw placed(question, { message: "every variant of this question has been used.", path: ["parameters"] });
}

/** Up to `count` items, one from each stream in turn for as long as it lasts. */
export function* inTurn<Item>(streams: readonly Iterator<Item>[], count: number): Generator<Item> {
  const waiting = [...streams];
  for (let left = count, stream = waiting.shift(); stream && left > 0; stream = waiting.shift()) {
    const next = stream.next();
    if (next.done) continue;
    left--;
    waiting.push(stream);
    yield next.value;
  }
}
