import { resolve } from "node:path";
import { writeWhole } from "../classes/output.js";
import { secretSeed } from "../classes/seed.js";
import { InputError } from "../input/error.js";
import { type ExportFormat, exportExam } from "../lms/export.js";
import { loadExam } from "../questions/load.js";
import { say, warn } from "./terminal.js";

interface Flags {
  readonly format: ExportFormat;
  readonly count: number;
  readonly seed?: string;
  readonly out: string;
}

export function run(file: string, { format, count, seed, out }: Flags): void {
  const exam = loadExam(file);
  if ([exam, ...exam.slots.flat()].some(({ source }) => resolve(source.file) === resolve(out)))
    throw new InputError("the export would write over this file. Choose another --out.", { file: out });
  const used = seed ?? secretSeed();
  const { bytes, notes } = exportExam(exam, { format, count, seed: used });
  writeWhole(out, bytes);
  warn(
    ...notes,
    ...(seed === undefined ? [`To draw these variants again, give --seed ${used}. Keep it secret.`] : []),
  );
  say(`Wrote ${out} (${(bytes.length / 2 ** 20).toFixed(1)} MB). It holds the answers.`);
}
