import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { exportExam, loadExam } from "../../src/index.js";
import { BEAM, folderWith, unitload } from "../run/command.js";
import { all, canvasGroups, fragment, moodleQuestions, parse, runQti } from "./systems.js";

const AWKWARD = String.raw`a } b ~ c # d <b> & ]]> {1:SA:=x} \(y\) $$z$$`;

/** A cantilever with a tip load: M = −PL = −1 kNm, and δ = −PL³/3EI = −2×10⁻¹³ m. */
const CANTILEVER = `id: tip
title: '${AWKWARD}'
structure:
  nodes: { A: [0, 0], B: [0.2, 0] }
  members: { AB: { EI: 2e11 / 3 } }
  supports: { A: fixed }
  loads: [{ node: B, fy: -5 }]
text: '${AWKWARD}'
parts:
  - { id: a, ask: moment.AB.A, marks: 1.5, text: '${AWKWARD}' }
  - { id: b, ask: displacement.B.y, unit: m, marks: 2 }
  - { id: c, sketch: moment, marks: 3 }
`;

const dir = folderWith({
  "tip.yaml": CANTILEVER,
  "tip-exam.yaml": `title: 'A/B ${AWKWARD}'\nquestions: [./tip.yaml]\ncredit: { slips: { sign: 50% } }\n`,
  "other.yaml": BEAM.replace("id: beam", "id: other").replace("marks: 4", "marks: 1"),
  "either.yaml": "title: Either\nquestions: [{ oneOf: [./beam.yaml, ./other.yaml] }]\n",
});
const exported = (file, format, count = 1) =>
  exportExam(loadExam(join(dir, file)), { format, count, seed: "s" });

/** For each part of the cantilever: right, each edge, just beyond each edge, and zero. */
const ENTRIES = [1, 0.99, 1.01, 0.9899, 1.0101, 0];
const CREDIT = [1, 1, 1, 0, 0, 0];
const entries = (answer) => ENTRIES.map((share) => Number((share * answer).toPrecision(8)));
const earning = (marks) => CREDIT.map((credit) => credit * marks);

/** The prop of a uniformly loaded propped cantilever takes 3wL/8, and its fixed end −wL²/8. */
function answersFromFigure(node) {
  const alt = all(node, "img")[0].getAttribute("alt");
  const [L, w] = [/B (?:at )?\(([\d.]+)/, /([\d.]+)\skN\/m/].map((pattern) => Number(pattern.exec(alt)[1]));
  return [(3 * w * L) / 8, (-w * L * L) / 8];
}

describe("Moodle XML", () => {
  const { bytes, notes } = exported("tip-exam.yaml", "moodle");
  const [tip] = moodleQuestions(bytes);

  it("scores right, edge and wrong answers, with whole weights and a tiny answer scaled", () => {
    expect(tip.blanks.map(({ type, weight }) => [type, weight])).toEqual([
      ["NUMERICAL", 3],
      ["NUMERICAL", 4],
    ]);
    expect(entries(-1).map((typed) => tip.score(0, typed))).toEqual(earning(3));
    expect(tip.html).toContain("× 10⁻⁹ m");
    expect(entries(-2e-4).map((typed) => tip.score(1, typed))).toEqual(earning(4));
  });

  it("names a slip and gives the exam's credit for it", () => {
    expect(tip.match(0, 1)).toMatchObject({ credit: 0.5, feedback: expect.stringMatching(/sign/) });
  });

  it("keeps wording as text, out of reach of the cloze parser and of MathJax", () => {
    expect(fragment(tip.html).textContent.split(AWKWARD)).toHaveLength(3);
    expect(tip.html).not.toMatch(/\\\(y|\$\$|<b>/);
    expect(tip.category).toBe(`$course$/top/A//B ${AWKWARD}/Q1`);
  });

  it("embeds each figure as a PNG with alt text, in the question and in the solution", () => {
    for (const [name, html] of [
      ["questiontext", tip.html],
      ["generalfeedback", tip.solution],
    ]) {
      const files = new Map(
        all(all(tip.question, name)[0], "file").map((file) => [
          `@@PLUGINFILE@@/${file.getAttribute("name")}`,
          file.textContent,
        ]),
      );
      const images = all(fragment(html), "img");
      expect(images.length).toBeGreaterThan(0);
      for (const image of images) {
        expect(Buffer.from(files.get(image.getAttribute("src")), "base64").toString("latin1", 1, 4)).toBe(
          "PNG",
        );
        expect(image.getAttribute("alt").length).toBeGreaterThan(40);
      }
    }
  });

  it("says what became of the sketch, follow-through and weights", () => {
    expect(notes.join("\n")).toMatch(
      /sketch \(c\), worth 3 marks.*out of 3.5, not 6.5.*no follow-through.*2 times/s,
    );
  });

  it("puts different variants in one category, each keyed to its own figure", () => {
    const questions = moodleQuestions(exported("exam.yaml", "moodle", 6).bytes);
    expect(new Set(questions.map(({ html }) => html)).size).toBe(6);
    for (const { html, score, category } of questions)
      expect([category, ...answersFromFigure(fragment(html)).map((typed, k) => score(k, typed))]).toEqual([
        "$course$/top/Test/Q1",
        4,
        6,
      ]);
  });
});

describe("a Canvas quiz", () => {
  it("scores right, edge and wrong answers though entries are cut to four decimals", () => {
    const [a, b] = canvasGroups(exported("tip-exam.yaml", "canvas").bytes).map(({ items }) => items[0]);
    expect(entries(-1).map(a.score)).toEqual(earning(1.5));
    expect(b.html).toContain("units of 10⁻¹⁵ m");
    expect(entries(-200).map(b.score)).toEqual(earning(2));
    expect(fragment(a.html).textContent).toContain(AWKWARD);
  });

  it("makes every item a whole problem with one box, and packs its figures", () => {
    const { bytes } = exported("exam.yaml", "canvas", 4);
    const groups = canvasGroups(bytes);
    expect(groups.map(({ points, picks, items }) => [points, picks, items.length])).toEqual([
      [4, 1, 4],
      [6, 1, 4],
    ]);
    const files = unzipSync(bytes);
    for (const [part, { items, points }] of groups.entries()) {
      for (const { html, solution, score, boxes } of items) {
        expect([boxes, score(answersFromFigure(fragment(html))[part])]).toEqual([1, points]);
        expect(html).toMatch(/its own dimensions and loads.*Analyse the beam/s);
        for (const image of all(fragment(html + solution), "img"))
          expect(files).toHaveProperty([image.getAttribute("src").replace("%24IMS-CC-FILEBASE%24/", "")]);
      }
    }
  });

  it("restates every stage that leads to a part's own", () => {
    const exam = { ...loadExam("question-bank/exams/sample.yaml") };
    const { bytes } = exportExam(
      { ...exam, slots: exam.slots.slice(0, 1) },
      { format: "canvas", count: 1, seed: "s" },
    );
    expect(canvasGroups(bytes).at(-1).items[0].html).toMatch(
      /pin-jointed truss.*second diagonal.*lack of fit/s,
    );
  });

  it("does not group alternatives that are marked differently, and says so", () => {
    const { bytes, notes } = exported("either.yaml", "canvas", 4);
    expect(canvasGroups(bytes).map(({ items }) => items.length)).toEqual([2, 2]);
    expect(notes.join()).toMatch(/only the 2 variants marked like beam/);
  });
});

describe("a QTI 2.1 package", () => {
  const item = parse(unzipSync(exported("tip-exam.yaml", "qti21").bytes)["Q1-001.xml"]);

  it("scores right, edge, wrong and missing answers in several blanks", () => {
    expect(entries(-1).map((typed) => runQti(item, { RESPONSE_1: typed }).score)).toEqual(earning(1.5));
    expect(entries(-2e-13).map((typed) => runQti(item, { RESPONSE_2: typed }).score)).toEqual(earning(2));
    expect(runQti(item, { RESPONSE_1: -1, RESPONSE_2: -2e-13 }).score).toBe(3.5);
  });

  it("shows a slip's feedback and the solution, and keeps wording as text", () => {
    expect(runQti(item, { RESPONSE_1: 1 })).toEqual({
      score: 0.75,
      feedback: [expect.stringMatching(/sign/), expect.stringMatching(/unit force/)],
    });
    expect(all(item, "itemBody")[0].textContent).toContain(AWKWARD);
  });

  it("picks one of each question's items, and lists exactly its files in its manifest", () => {
    const files = unzipSync(exported("exam.yaml", "qti21", 3).bytes);
    const listed = all(parse(files["imsmanifest.xml"]), "file").map((file) => file.getAttribute("href"));
    expect([...new Set(listed), "imsmanifest.xml"].sort()).toEqual(Object.keys(files).sort());
    const test = parse(files["test.xml"]);
    expect(all(test, "selection").map((each) => each.getAttribute("select"))).toEqual(["1"]);
    const scores = all(test, "assessmentItemRef").map((ref) => {
      const own = parse(files[ref.getAttribute("href")]);
      const [RESPONSE_1, RESPONSE_2] = answersFromFigure(own);
      return runQti(own, { RESPONSE_1, RESPONSE_2 }).score;
    });
    expect(scores).toEqual([10, 10, 10]);
  });
});

describe("the export command", () => {
  const run = (out, ...more) =>
    unitload(dir, "export", "exam.yaml", "--format", "qti21", "--out", out, ...more);

  it("gives the same bytes for the same seed, and names a seed that it chose", () => {
    const [, seed] = /--seed (\w+)/.exec(run("one.zip", "--count", "2").stderr);
    expect(run("two.zip", "--count", "2", "--seed", seed).status).toBe(0);
    expect(readFileSync(join(dir, "two.zip")).equals(readFileSync(join(dir, "one.zip")))).toBe(true);
  });

  it("refuses too many variants, and never writes over the exam", () => {
    expect(run("many.zip", "--count", "5000")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/limit is 1000/),
    });
    expect(existsSync(join(dir, "many.zip"))).toBe(false);
    expect(run("exam.yaml", "--count", "1")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/write over/),
    });
  });
});
