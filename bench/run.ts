/** The figures of docs/performance.md. `--large` adds the class of 5,000, which takes about ten minutes. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { examOf, variantsOf } from "../src/classes/issued.js";
import { type Key, readKey } from "../src/classes/key.js";
import { fileOf, SHEETS } from "../src/classes/printing.js";
import { csvText } from "../src/classes/tables/write.js";
import { labelsOf } from "../src/marking/script.js";
import { type Measured, medianSeconds, node, unitload } from "./command.js";
import { honestAnswers } from "./simulated-class.js";
import { variantMilliseconds } from "./variants.js";

const EXAM = "question-bank/exams/sample.yaml";
const scratch = mkdtempSync(join(tmpdir(), "unitload-"));
const report = (job: string, result: string): void => console.log(`${job.padEnd(44)}${result}`);
const shown = ({ seconds, megabytes }: Measured): string =>
  `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

function simulatedAnswers(key: Key, dir: string): string {
  const exam = examOf(key, dir);
  const labels = labelsOf(key.students, ({ kind }) => kind === "numeric");
  const rows = key.students.map((paper) => {
    const answers = honestAnswers(paper, exam.questions, variantsOf(exam, paper), "bench");
    return [paper.id, ...labels.map((label) => answers[label])];
  });
  writeFileSync(join(dir, "answers.csv"), csvText([["student_id", ...labels], ...rows]));
  return join(dir, "answers.csv");
}

function pagesIn(key: Key, dir: string): number {
  const count = (file: string): number => readFileSync(file, "latin1").match(/\/Type \/Page\b/g)?.length ?? 0;
  return key.students
    .flatMap((paper) => SHEETS.map((sheet) => count(fileOf(dir, sheet, paper))))
    .reduce((a, b) => a + b);
}

/** As many documents and pages, shared among as many processes as there are cores. */
async function floorSeconds(documents: number, pages: number): Promise<number> {
  const [start, cores] = [performance.now(), availableParallelism()];
  const args = [
    "--import",
    "tsx",
    "bench/floor.ts",
    scratch,
    String(documents / cores),
    String(Math.round(pages / documents)),
  ];
  const ends = await Promise.all(
    Array.from({ length: cores }, () => once(spawn(process.execPath, args, { stdio: "inherit" }), "close")),
  );
  if (ends.some(([status]) => status !== 0)) throw new Error("The floor could not be measured.");
  return (performance.now() - start) / 1000;
}

function measureClass(size: number): { made: Measured; pages: number } {
  const dir = join(scratch, String(size));
  const made = unitload("generate", EXAM, "--count", String(size), "--seed", "bench", "--out", dir);
  const key = readKey(dir);
  const pages = pagesIn(key, dir);
  report(`${size} papers, solutions and print.pdf`, `${shown(made)}, ${pages} pages`);
  report(
    `Marks for ${size} scripts, without feedback`,
    shown(unitload("mark", dir, simulatedAnswers(key, dir), "--no-feedback")),
  );
  rmSync(dir, { recursive: true });
  return { made, pages };
}

try {
  console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  report("Node alone, starting and stopping", `${medianSeconds(9, () => node("-e", "0")).toFixed(2)} s`);
  for (const command of ["--help", "list"])
    report(command, `${medianSeconds(9, () => unitload(command)).toFixed(2)} s`);
  const { checked, worked } = variantMilliseconds(EXAM);
  report("Draw, solve and cross-check a variant", `${checked.toFixed(1)} ms, median`);
  report("The same, with its working", `${worked.toFixed(1)} ms, median`);
  const { made, pages } = measureClass(500);
  const floor = await floorSeconds(2 * 500, pages);
  report(
    "pdfkit alone, as many pages",
    `${floor.toFixed(1)} s; ours is ${(made.seconds / floor).toFixed(2)} times that`,
  );
  if (process.argv.includes("--large")) {
    const large = measureClass(5000).made;
    report(
      "5000 against 500",
      `${(large.seconds / made.seconds).toFixed(1)} times the time, ${(large.megabytes / made.megabytes).toFixed(1)} times the memory`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
