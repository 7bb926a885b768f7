import { InputError, listed } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { candidates, inTurn } from "../questions/draw.js";
import type { Question } from "../questions/question.js";
import type { Variant } from "../questions/variant.js";
import { dealt, onTopics, topicsOf } from "./choose.js";

/** The questions on any of these topics, however they were capitalised or spaced. */
export function chooseByTopic(questions: readonly Question[], typed: readonly string[]): readonly Question[] {
  const known = topicsOf(questions);
  const plain = (topic: string): string =>
    topic
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, "-");
  const topics = typed
    .flatMap((each) => (known.includes(each) ? [each] : each.split(",")))
    .flatMap((each) => {
      const found = known.filter((topic) => plain(topic) === plain(each));
      if (found.length > 0) return found;
      throw new InputError(
        `no question has the topic "${each}". ${known.length > 0 ? `The topics are ${listed(known)}.` : "They have no topics."}`,
      );
    });
  return onTopics(questions, topics);
}

/** Distinct variants for a printed set: fewer than `count` only if the questions have no more. */
export function practiceSet(questions: readonly Question[], seed: string, count: number): Variant[] {
  if (count > LIMITS.printedQuestions)
    throw new InputError(`--count is over the limit of ${LIMITS.printedQuestions}.`);
  const turns = dealt(questions, seed, questions.length).map((question) =>
    candidates(question, `${seed} ${question.id}`),
  );
  return [...inTurn(turns, count)];
}
