/** An exam's questions as a file that an LMS imports. */
import { marksText } from "../documents/blocks.js";
import { marksOf } from "../documents/question.js";
import { InputError, listed } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { warningsOf } from "../questions/draw.js";
import type { Exam } from "../questions/exam.js";
import { canvasPackage } from "./canvas.js";
import { moodleXml } from "./moodle.js";
import { type Drawn, type Exported, numericOf, type Pool, poolsOf } from "./pools.js";
import { qti21Package } from "./qti21.js";

const WRITERS = { moodle: moodleXml, canvas: canvasPackage, qti21: qti21Package };

export type ExportFormat = keyof typeof WRITERS;

export interface ExportOptions {
  readonly format: ExportFormat;
  /** Variants of each question. */
  readonly count: number;
  readonly seed: string;
}

/** One variant of each of a pool's alternatives. */
const samplesOf = ({ drawn }: Pool): readonly Drawn[] => [
  ...new Map(drawn.map((each) => [each.question, each])).values(),
];

function sketchNotes(pool: Pool): readonly string[] {
  const samples = samplesOf(pool);
  return samples.flatMap(({ question, variant }) => {
    const sketches = variant.parts.filter(({ kind }) => kind === "sketch");
    if (sketches.length === 0) return [];
    const name = samples.length > 1 ? `${pool.label} (${question.id})` : pool.label;
    const [kept, whole] = [marksOf(numericOf(variant)), marksOf(variant.parts)];
    const parts = `${sketches.length > 1 ? "sketches" : "sketch"} ${listed(sketches.map(({ id }) => `(${id})`))}`;
    return [
      `${name}: left out the ${parts}, worth ${marksText(marksOf(sketches))}, which an LMS cannot mark. It is out of ${Number(kept.toFixed(6))}, not ${Number(whole.toFixed(6))}.`,
    ];
  });
}

export function exportExam(exam: Exam, { format, count, seed }: ExportOptions): Exported {
  if (!Object.hasOwn(WRITERS, format))
    throw new InputError(`the format must be ${listed(Object.keys(WRITERS), "or")}.`);
  const questions = exam.slots.length;
  if (!Number.isInteger(count) || count < 1 || count * questions > LIMITS.exportedVariants) {
    throw new InputError(
      `the count must be from 1 to ${Math.floor(LIMITS.exportedVariants / questions)}: the limit is ${LIMITS.exportedVariants} variants in one file.`,
    );
  }
  const drawn = poolsOf(exam, seed, count);
  const pools = drawn
    .map((pool) => ({ ...pool, drawn: pool.drawn.filter(({ variant }) => numericOf(variant).length > 0) }))
    .filter((pool) => pool.drawn.length > 0);
  if (pools.length === 0)
    throw new InputError("the exam has only sketches, which an LMS cannot mark.", { file: exam.source.file });
  const { bytes, notes } = WRITERS[format](exam, pools);
  return {
    bytes,
    notes: [
      ...[...new Set(exam.slots.flat())].flatMap((question) =>
        warningsOf(question, { tolerance: exam.tolerance }),
      ),
      ...drawn
        .filter((pool) => pool.drawn.length < count)
        .map((pool) => `${pool.label} has only ${pool.drawn.length} of the ${count} variants asked for.`),
      ...drawn.flatMap(sketchNotes),
      "An LMS gives no follow-through: a part worked correctly from an earlier wrong answer earns nothing.",
      ...notes,
    ],
  };
}
