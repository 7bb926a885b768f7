import { join } from "node:path";
import { fileStems } from "../classes/file-names.js";
import { distinctVariants, plainVariant } from "../classes/samples.js";
import { InputError } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { warningsOf } from "../questions/draw.js";
import { loadQuestion } from "../questions/load.js";
import { say, warn } from "./terminal.js";

interface Flags {
  readonly seed: string;
  readonly count: number;
  readonly json?: boolean;
  readonly out?: string;
}

export async function run(reference: string, { seed, count, json, out }: Flags): Promise<void> {
  if (count > LIMITS.students) throw new InputError(`--count is over the limit of ${LIMITS.students}.`);
  const question = loadQuestion(reference);
  const variants = distinctVariants(question, seed, count);
  warn(...warningsOf(question));
  if (variants.length < count)
    warn(`${question.id} has only ${variants.length} of the ${count} variants asked for.`);
  if (json) say(...variants.map((variant) => JSON.stringify(plainVariant(variant))));
  if (json && out === undefined) return;

  const file = out ?? join("output", `${fileStems([question.id]).get(question.id)}-preview.pdf`);
  const { writeWorked } = await import("./pdf.js");
  await writeWorked(file, question.title, variants);
  if (!json) say(file);
}
