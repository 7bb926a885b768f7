/** The files that cover a whole class: the print run, the blank answer sheet and the model answers. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../input/error.js";
import { readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { toFigures } from "../marking/format.js";
import { labelsOf, partsOf } from "../marking/script.js";
import { joinPapers, type PaperFile } from "../render/pdf/join.js";
import type { IssuedPaper, Key } from "./key.js";
import { writeWhole } from "./output.js";
import { fileOf } from "./printing.js";
import { readTable } from "./tables/read.js";
import { hasText } from "./tables/table.js";
import { blankAnswerSheet, type Cell, csvText } from "./tables/write.js";

export function summaryFiles(
  dir: string,
): Readonly<Record<"print" | "answerSheet" | "modelAnswers", string>> {
  return {
    print: join(dir, "print.pdf"),
    answerSheet: join(dir, "answers.xlsx"),
    modelAnswers: join(dir, "staff", "model-answers.csv"),
  };
}

function modelAnswers(paper: IssuedPaper, labels: readonly string[]): Cell[] {
  const parts = new Map(partsOf(paper).map(({ label, part }) => [label, part]));
  const values = labels.map((label) => parts.get(label));
  return [
    paper.id,
    paper.name,
    ...values.map((part) => (part?.kind === "numeric" ? toFigures(part.value, 10) : undefined)),
  ];
}

/** Someone may have typed answers into the sheet where it lies. One that cannot be read is not ours either. */
async function isFilledIn(file: string): Promise<boolean> {
  if (!existsSync(file)) return false;
  try {
    const { sheets } = await readTable(file);
    return sheets.some(({ rows }) => rows.slice(1).some(({ cells }) => cells.slice(2).some(hasText)));
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

function* papersOf(dir: string, key: Key): Iterable<PaperFile> {
  for (const paper of key.students) {
    const file = fileOf(dir, "paper", paper);
    yield { file, bytes: readBytes(file, LIMITS.pdfBytes) };
  }
}

/** Returns what the lecturer should be told. */
export async function writeSummaries(dir: string, key: Key, scratch: string): Promise<string[]> {
  const files = summaryFiles(dir);
  const labels = labelsOf(key.students, (part) => part.kind === "numeric");
  const rows = key.students.map((paper) => modelAnswers(paper, labels));
  writeWhole(files.modelAnswers, csvText([["student_id", "name", ...labels], ...rows]), { scratch });
  writeWhole(files.print, joinPapers(key.title, papersOf(dir, key)), { scratch });
  if (await isFilledIn(files.answerSheet)) {
    return [
      `${files.answerSheet} has been filled in, so it is left as it is. Add any new students to it yourself.`,
    ];
  }
  writeWhole(files.answerSheet, await blankAnswerSheet(key.students, labels), { scratch });
  return [];
}
