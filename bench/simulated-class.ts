/** Invented students who work their own papers and make the errors that real ones do. */
import seedrandom from "seedrandom";
import { InputError } from "../src/input/error.js";
import { schemeOf } from "../src/marking/scheme.js";
import { labelOf, type Paper } from "../src/marking/script.js";
import { drawVariant } from "../src/questions/draw.js";
import type { Question } from "../src/questions/question.js";
import { realise } from "../src/questions/realise.js";
import type { Variant } from "../src/questions/variant.js";
import { replay } from "../src/working/replay.js";

type Random = () => number;
type Values = ReadonlyMap<string, number>;

export interface Simulated {
  readonly paper: Paper;
  /** What the student hands in when working alone, by label. */
  readonly answers: Readonly<Record<string, string>>;
}

const pick = <T>(items: readonly T[], random: Random): T | undefined =>
  items[Math.floor(random() * items.length)];

function rightValues({ parts }: Variant): Values {
  return new Map(parts.flatMap((part) => (part.kind === "numeric" ? [[part.id, part.value] as const] : [])));
}

const errorFactor = (random: Random): number =>
  pick([-1, 2, 0.5], () => 2 * random()) ?? 0.6 + 0.9 * random();

/** One step of the working goes wrong, and the rest is worked correctly from it. */
function arithmeticError({ working }: Variant, random: Random): Values {
  const step = Math.floor(random() * working.steps.length);
  const wrong = (working.steps[step]?.value ?? 0) * errorFactor(random);
  const values = replay(working, { overrides: new Map([[step, wrong]]) });
  return new Map(
    Object.entries(working.answers).map(([id, { step, factor }]) => [id, factor * (values[step] ?? 0)]),
  );
}

/** One given is misread, so the answers are those of a variant that a classmate may hold. */
function misreading(question: Question, variant: Variant, random: Random): Values {
  const axis = pick(
    question.space.axes.filter(({ size }) => size > 1),
    random,
  );
  try {
    return rightValues(
      realise(question, { ...variant.parameters, ...axis?.valuesAt(Math.floor(random() * axis.size)) }),
    );
  } catch (error) {
    if (error instanceof InputError) return rightValues(variant);
    throw error;
  }
}

function valuesFor(
  question: Question,
  variant: Variant,
  set: Paper["questions"][number],
  ability: number,
  random: Random,
): Values {
  const right = rightValues(variant);
  if (random() < ability) return right;
  const kind = random();
  if (kind < 0.45) return arithmeticError(variant, random);
  if (kind < 0.6) return misreading(question, variant, random);
  if (kind < 0.7) return new Map([...right].map(([id, value]) => [id, value * errorFactor(random)]));
  const slip = pick(set.scheme.slips, random);
  return new Map(variant.parts.map(({ id }, column) => [id, slip?.values[column] || (right.get(id) ?? 0)]));
}

/** Now and then a box is left blank, guessed, or given the wrong sign or prefix. */
function written(value: number, figures: number, ability: number, random: Random): string {
  const lapses = ["", String(pick([0, 1, 5, 10, 20, 100], random))];
  const slips = [-value, value / 1000].map((slipped) => slipped.toPrecision(figures));
  return (
    (random() < 0.25 * (1 - ability) ? pick([...lapses, ...slips], random) : undefined) ??
    value.toPrecision(figures)
  );
}

/** A student's answers to the variants on their paper. */
export function honestAnswers(
  paper: Paper,
  questions: readonly Question[],
  variants: readonly Variant[],
  seed: string,
): Record<string, string> {
  const random = seedrandom(`${seed} answers ${paper.id}`);
  const [ability, figures] = [0.1 + 0.8 * random(), random() < 0.5 ? 3 : 4];
  const answers = paper.questions.flatMap((set, number) => {
    const [question, variant] = [questions[set.source], variants[number]];
    if (!question || !variant) return [];
    const values = valuesFor(question, variant, set, ability, random);
    return [...rightValues(variant).keys()].map((id) => [
      labelOf(number, id),
      written(values.get(id) ?? 0, figures, ability, random),
    ]);
  });
  return Object.fromEntries(answers);
}

/** No two students share a variant. */
export function simulatedClass(questions: readonly Question[], size: number, seed: string): Simulated[] {
  const taken = new Set<string>();
  return Array.from({ length: size }, (_, index) => {
    const id = `S${index + 1}`;
    const variants = questions.map((question) =>
      drawVariant(question, `${seed} ${id}`, { skip: (identity) => taken.has(identity) }),
    );
    for (const { identity } of variants) taken.add(identity);
    const sets = variants.map((variant, source) => ({
      source,
      parameters: variant.parameters,
      scheme: schemeOf(variant),
    }));
    const paper = { id, name: "", questions: sets };
    return { paper, answers: honestAnswers(paper, questions, variants, seed) };
  });
}
