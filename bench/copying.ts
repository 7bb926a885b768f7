/** Measures the copying check on the sample exam: npx tsx bench/copying.ts [class size] [classes] [copiers]. */
import { markCohort, type Submission } from "../src/marking/cohort.js";
import { hasFlag, type MarkedStudent, partsOf } from "../src/marking/script.js";
import { loadExam } from "../src/questions/load.js";
import { type Simulated, simulatedClass } from "./simulated-class.js";

const [size = 100, classes = 10, copiers = 10] = process.argv.slice(2).map(Number);
const exam = loadExam("question-bank/exams/sample.yaml");

type Answers = Simulated["answers"];

function rightAnswers({ paper }: Simulated): Answers {
  return Object.fromEntries(
    partsOf(paper).flatMap(({ label, part }) =>
      part.kind === "numeric" ? [[label, part.value.toPrecision(4)]] : [],
    ),
  );
}

function marked(
  students: readonly Simulated[],
  answersOf: (student: Simulated, index: number) => Answers,
): readonly MarkedStudent[] {
  const submissions = new Map(
    students.map((student, index): [string, Submission] => [
      student.paper.id,
      { kind: "script", answers: answersOf(student, index) },
    ]),
  );
  return markCohort({ papers: students.map(({ paper }) => paper), submissions }, { credit: exam.credit })
    .students;
}

const tally = new Map<string, { scripts: number; flagged: number; earned: number; outOf: number }>();

function count(kind: string, student: MarkedStudent, { paper }: Simulated): void {
  const { scripts = 0, flagged = 0, earned = 0, outOf = 0 } = tally.get(kind) ?? {};
  const numeric = partsOf(paper).reduce(
    (sum, { part }) => sum + (part.kind === "numeric" ? part.marks : 0),
    0,
  );
  tally.set(kind, {
    scripts: scripts + 1,
    flagged: flagged + Number(hasFlag(student, "copied")),
    earned: earned + student.total,
    outOf: outOf + numeric,
  });
}

/** In each round a different few students hand in a neighbour's answers, until all have had a turn. */
function measureCopying(
  students: readonly Simulated[],
  kind: string,
  taken: (source: Simulated) => Answers,
): void {
  const stride = Math.max(2, Math.floor(size / copiers));
  for (let round = 0; round < Math.min(stride, 10); round++) {
    const copies = (index: number): boolean => index % stride === round;
    const results = marked(students, (student, index) =>
      copies(index) ? taken(students[(index + 1) % size] ?? student) : student.answers,
    );
    for (const [index, student] of students.entries()) {
      const result = results[index];
      if (result) count(copies(index) ? kind : "Honest, in a class with copiers", result, student);
    }
  }
}

for (let number = 1; number <= classes; number++) {
  const students = simulatedClass(exam.slots.flat(), size, `class ${number}`);
  for (const [index, result] of marked(students, ({ answers }) => answers).entries()) {
    const student = students[index];
    if (student) count("Honest, in an honest class", result, student);
  }
  if (copiers === 0) continue;
  measureCopying(students, "Copies another's right answers", rightAnswers);
  measureCopying(students, "Copies another's script, errors and all", ({ answers }) => answers);
}

console.table(
  [...tally].map(([kind, { scripts, flagged, earned, outOf }]) => ({
    kind,
    scripts,
    flagged,
    "numeric marks earned": `${((100 * earned) / outOf).toFixed(1)}%`,
  })),
);
