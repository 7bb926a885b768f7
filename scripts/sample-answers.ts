/** Rewrites examples/answers.csv for the demo's papers. Run it after changing the sample exam's questions. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { honestAnswers } from "../bench/simulated-class.js";
import { examOf, variantsOf } from "../src/classes/issued.js";
import { csvText } from "../src/classes/tables/write.js";
import { generate, readClassList } from "../src/index.js";
import { partsOf } from "../src/marking/script.js";

const out = mkdtempSync(join(tmpdir(), "unitload-"));
const { students } = await readClassList("examples/class.csv");
const { key } = await generate({ exam: "question-bank/exams/sample.yaml", students, seed: "demo", out });
const exam = examOf(key, out);
rmSync(out, { recursive: true });

const scripts = key.students.map((paper) => {
  const answers = honestAnswers(paper, exam.questions, variantsOf(exam, paper), "demo");
  const boxes = partsOf(paper).flatMap(({ label, part }) =>
    part.kind === "numeric" ? [{ label, unit: part.unit, typed: answers[label] ?? "" }] : [],
  );
  return { paper, boxes };
});

/** Each student has a way of writing numbers. */
const HANDS: readonly ((typed: string, unit: string) => string)[] = [
  (typed) => typed,
  (typed, unit) => `${typed} ${unit}`,
  (typed) => typed.replace(".", ","),
  (typed) => typed.replace(/^-/, "−"),
];

const [COPIER, UNSURE, ABSENT] = [7, 4, 11];
const rows = scripts.map(({ paper, boxes }, index) => {
  const own = index === COPIER ? (scripts[0]?.boxes ?? []) : boxes;
  const cells = own.map(({ typed, unit }) =>
    typed === "" ? "" : (HANDS[index % HANDS.length]?.(typed, unit) ?? ""),
  );
  return [paper.id, paper.name, ...(index === UNSURE ? cells.with(1, "4.2 or 5.1") : cells)];
});
const heading = ["student_id", "name", ...(scripts[0]?.boxes.map(({ label }) => label) ?? [])];
const title = ["Sample answers. These students and their answers are invented."];
// The minus signs are a student's own, so they need no guard against formulas.
writeFileSync(
  "examples/answers.csv",
  csvText([title, heading, ...rows.toSpliced(ABSENT, 1)]).replaceAll("'-", "-"),
);
