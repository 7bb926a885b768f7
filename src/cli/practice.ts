import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { writeWhole } from "../classes/output.js";
import { practiceSetDocument } from "../documents/solution.js";
import { InputError } from "../input/error.js";
import { PRACTICE_TITLE, practicePage } from "../practice/page.js";
import { chooseByTopic, practiceSet } from "../practice/printed.js";
import { bankIds } from "../questions/bank.js";
import { loadQuestion } from "../questions/load.js";
import { say, warn } from "./terminal.js";

interface Flags {
  readonly topic?: readonly string[];
  readonly title?: string;
  readonly out: string;
  readonly pdf?: boolean;
  readonly count?: number;
  readonly seed?: string;
}

export async function run(references: readonly string[], flags: Flags): Promise<void> {
  const { topic = [], title = PRACTICE_TITLE, out, pdf } = flags;
  if (!pdf && (flags.count !== undefined || flags.seed !== undefined))
    throw new InputError(
      "--count and --seed are for a printed set, so they need --pdf. The page draws as many questions as a student wants.",
    );
  const questions = chooseByTopic(
    [...new Set(references.length > 0 ? references : bankIds())].map(loadQuestion),
    topic,
  );
  const file = join(out, pdf ? "practice.pdf" : "practice.html");
  if (pdf) {
    const { count = 5, seed = randomBytes(4).toString("hex") } = flags;
    const variants = practiceSet(questions, seed, count);
    if (variants.length < count)
      warn(`These questions have only ${variants.length} of the ${count} variants asked for.`);
    if (flags.seed === undefined) warn(`To print this set again, give --seed ${seed}.`);
    await (await import("./pdf.js")).writePdf(file, practiceSetDocument(title, variants));
  } else {
    writeWhole(file, practicePage(questions, title));
  }
  say(file);
}
