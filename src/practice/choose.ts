import seedrandom from "seedrandom";

interface Topical {
  readonly topics: readonly string[];
}

export function topicsOf(questions: readonly Topical[]): string[] {
  return [...new Set(questions.flatMap(({ topics }) => topics))].sort();
}

/** The questions on any of these topics, or all of them if none is named. */
export function onTopics<Each extends Topical>(
  questions: readonly Each[],
  topics: readonly string[],
): readonly Each[] {
  return topics.length === 0
    ? questions
    : questions.filter((each) => each.topics.some((topic) => topics.includes(topic)));
}

/** `count` questions in an order that the seed fixes. None comes twice until all have come once. */
export function dealt<Each>(questions: readonly Each[], seed: string, count: number): Each[] {
  const random = seedrandom(seed);
  const shuffled = questions
    .map((question) => ({ question, luck: random() }))
    .sort((a, b) => a.luck - b.luck);
  return Array.from({ length: count }, (_, k) => shuffled[k % shuffled.length]).flatMap((each) =>
    each ? [each.question] : [],
  );
}

const SPELT: Readonly<Record<string, string>> = {
  "us-units": "US units",
  "moment-area": "Moment-area",
  macaulay: "Macaulay’s method",
};

export function topicName(topic: string): string {
  const spelt = Object.hasOwn(SPELT, topic) ? SPELT[topic] : undefined;
  return spelt ?? topic.charAt(0).toUpperCase() + topic.slice(1).replaceAll("-", " ");
}
