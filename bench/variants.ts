/** The time to make one variant, through the built library, since running the sources directly is slower. */
import { median } from "../src/questions/norm.js";
import type { Question } from "../src/questions/question.js";

const built = (name: string): Promise<never> =>
  import(new URL(`../dist/questions/${name}.js`, import.meta.url).href) as Promise<never>;
const { drawVariant }: typeof import("../src/questions/draw.js") = await built("draw");
const { answerObjections, printObjections }: typeof import("../src/questions/fairness.js") =
  await built("fairness");
const { orRejected, poseIfRequired }: typeof import("../src/questions/judge.js") = await built("judge");
const { loadExam }: typeof import("../src/questions/load.js") = await built("load");
const { normOf }: typeof import("../src/questions/norm.js") = await built("norm");
const { answer, largestSolverGap }: typeof import("../src/questions/realise.js") = await built("realise");
const { combinations }: typeof import("../src/questions/stream.js") = await built("stream");

const DRAWS = 1000;

/** Draws until the answers are fair, so the time includes every draw rejected on the way. */
function drawChecked(question: Question, seed: string): void {
  for (const parameters of combinations(question.space, seed)) {
    const posed = poseIfRequired(question, parameters);
    if ("kind" in posed) continue;
    const isFair = orRejected((): boolean => {
      if (printObjections(posed).length > 0) return false;
      const answered = answer(posed, {});
      largestSolverGap(answered);
      return answerObjections(answered, normOf(question)).length === 0;
    });
    if (isFair === true) return;
  }
  throw new Error(`${question.id} has no fair variant.`);
}

/** Medians over the exam's questions: as far as cross-checked answers, and with the working too. */
export function variantMilliseconds(exam: string): { checked: number; worked: number } {
  const questions = loadExam(exam).slots.flat();
  // Each pass has its own seeds, so that the second does not meet the structures of the first.
  const timeOf = (draw: (question: Question, seed: string) => unknown, pass: string): number =>
    median(
      Array.from({ length: DRAWS }).flatMap((_, k) =>
        questions.map((question) => {
          const start = performance.now();
          draw(question, `${pass} ${k}`);
          return performance.now() - start;
        }),
      ),
    );
  return { checked: timeOf(drawChecked, "checked"), worked: timeOf(drawVariant, "worked") };
}
