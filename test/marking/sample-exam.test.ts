import { describe, expect, it } from "vitest";
import { simulatedClass } from "../../bench/simulated-class.js";
import { markCohort } from "../../src/marking/cohort.js";
import { numericParts } from "../../src/marking/format.js";
import { evaluateGraph } from "../../src/marking/graph.js";
import { schemeOf } from "../../src/marking/scheme.js";
import { hasFlag, markScript, partsOf } from "../../src/marking/script.js";
import { drawVariant } from "../../src/questions/draw.js";
import { loadExam } from "../../src/questions/load.js";
import { replay } from "../../src/working/replay.js";
import { mark } from "./propped.js";

const exam = loadExam("question-bank/exams/sample.yaml");
const questions = exam.slots.flat();
const rules = { credit: exam.credit };
const students = simulatedClass(questions, 40, "test");
const papers = students.map(({ paper }) => paper);

const keyOf = (paper) =>
  Object.fromEntries(
    partsOf(paper).flatMap(({ label, part }) =>
      part.kind === "numeric" ? [[label, part.value.toPrecision(4)]] : [],
    ),
  );

function markedWith(replaced: Record<string, Record<string, string>>, manual = undefined) {
  const submissions = new Map(
    students.map(({ paper, answers }) => [
      paper.id,
      { kind: "script", answers: replaced[paper.id] ?? answers },
    ]),
  );
  return markCohort({ papers, submissions, manual }, rules);
}

describe("schemes of the sample exam", () => {
  it("fold to a graph that still gives every answer", () => {
    for (const { scheme } of papers.flatMap((paper) => paper.questions)) {
      const values = evaluateGraph(scheme.graph);
      for (const part of numericParts(scheme))
        expect((part.factor * values[part.node]) / part.value).toBeCloseTo(1, 8);
    }
  });

  it.each(questions.map((question) => [question.id, question]))(
    "charge a wrong redundant once in %s",
    (_, question) => {
      const variant = drawVariant(question, "redundant");
      const { steps, answers } = variant.working;
      const step = steps.findLastIndex(
        ({ role }, index) =>
          role === "redundant" && Object.values(answers).some((answer) => answer.step > index),
      );
      const values = replay(variant.working, { overrides: new Map([[step, 1.23 * steps[step].value]]) });
      const typed = Object.entries(answers).map(([id, answer]) => [
        id,
        (answer.factor * values[answer.step]).toPrecision(5),
      ]);
      const marks = Object.values(mark(Object.fromEntries(typed), schemeOf(variant)));
      expect(marks.filter(({ status }) => status === "wrong" || status === "slip")).toHaveLength(1);
    },
  );

  it.each(["0", "1", "-1", "7", "1e9"])("give next to nothing for %s in every box", (typed) => {
    for (const paper of papers) {
      const answers = Object.fromEntries(partsOf(paper).map(({ label }) => [label, typed]));
      const earning = Object.values(markScript(paper, { answers }, rules)).filter((part) => part.mark > 0);
      expect(earning.filter(({ status }) => status !== "correct")).toEqual([]);
    }
  });
});

describe("the copying check", () => {
  it("flags no honest script", () => {
    expect(markedWith({}).resemblances).toEqual([]);
  });

  it("flags those who hand in another's script, names the source and leaves the source alone", () => {
    const copiers = Object.fromEntries(
      students.slice(0, 20).map(({ paper }, index) => [paper.id, students[20 + (index % 10)].answers]),
    );
    const { resemblances } = markedWith(copiers);
    expect(resemblances.map(({ id, other }) => [id, other])).toEqual(
      papers.slice(0, 20).map(({ id }, index) => [id, papers[20 + (index % 10)].id]),
    );
  });

  it("flags both students when their papers were swapped", () => {
    const { resemblances } = markedWith({ S1: keyOf(papers[1]), S2: keyOf(papers[0]) });
    expect(resemblances.map(({ id }) => id)).toEqual(["S1", "S2"]);
  });

  it("flags a copy of half the paper", () => {
    const half = Object.entries(keyOf(papers[1])).filter(([label]) => /^Q[12]/.test(label));
    expect(
      hasFlag(markedWith({ S1: { ...keyOf(papers[0]), ...Object.fromEntries(half) } }).students[0], "copied"),
    ).toBe(true);
  });

  it("flags two scripts that share wrong answers from nobody's paper", () => {
    const outside = keyOf(simulatedClass(questions, 1, "another year")[0].paper);
    expect(markedWith({ S1: outside, S2: outside }).resemblances.map(({ other }) => other)).toEqual([
      "S2",
      "S1",
    ]);
  });

  it("does not flag students who all guess the same round numbers", () => {
    const guesses = Object.fromEntries(
      Object.keys(keyOf(papers[0])).map((label, index) => [label, `${[10, 20, 50, 100, 5][index % 5]}`]),
    );
    expect(markedWith({ S1: guesses, S2: guesses }).resemblances).toEqual([]);
  });

  it("holds follow-through until a person gives the mark", () => {
    const [copier] = markedWith({ S1: keyOf(papers[1]) }).students;
    const [label, part] = Object.entries(copier.parts).find(([, { held }]) => held);
    expect(part).toMatchObject({ status: "pending", mark: 0 });
    expect(Object.values(copier.parts).map(({ status }) => status)).not.toContain("follow-through");
    const manual = new Map([["S1", new Map([[label, { mark: part.held, comment: "Reviewed." }]])]]);
    expect(markedWith({ S1: keyOf(papers[1]) }, manual).students[0].total).toBe(copier.total + part.held);
  });
});
