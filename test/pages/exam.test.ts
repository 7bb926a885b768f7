import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { paperDocument } from "../../src/documents/paper.js";
import { practiceSetDocument, solutionDocument } from "../../src/documents/solution.js";
import { roundedInwards } from "../../src/documents/summary.js";
import { drawVariant } from "../../src/questions/draw.js";
import { loadExam } from "../../src/questions/load.js";
import { parseQuestion } from "../../src/questions/parse.js";
import { press, printed, tagsOf } from "./read-pdf.js";

// The prop takes 3wL/8 = 47.25 kN, and the wall wL²/8 = 110.25 kNm hogging.
const PROPPED = `
id: propped
title: Propped cantilever
structure:
  nodes: { A: [0, 0], B: [7, 0] }
  members: { AB: { EI: 50000 } }
  supports: { A: fixed, B: roller }
  loads: [{ member: AB, wy: -18 }]
stages:
  pushed:
    text: A second load is now added.
    loads: [{ member: AB, wy: -18 }]
text: Analyse the beam.
parts:
  - { id: a, ask: reaction.B.y, unit: kN, marks: 4 }
  - { id: b, sketch: moment, marks: 1 }
  - { id: c, stage: pushed, ask: reaction.B.y, unit: kN, marks: 2, tolerance: 2% }
  - { id: d, ask: moment.AB.A, unit: kNm, marks: 3 }
`;
const SEED = "secret-seed";
const exam = loadExam("question-bank/exams/sample.yaml");
const propped = drawVariant(parseQuestion({ file: "propped.yaml", text: PROPPED }), SEED, {});
const student = { id: "00731", name: "Trần Văn An" };
const copy = { exam, student, code: "K7Q2M", variants: [propped], templates: press.templates };
const paper = await printed(paperDocument(copy));

describe("a paper", () => {
  it("names the student on its cover, and gives the id, code and page number on every page", () => {
    expect(paper.pages[0].text).toContain("Trần Văn An");
    paper.pages.forEach(({ text }, index) => {
      expect(text).toMatch(new RegExp(`00731 · Paper K7Q2M Page ${index + 1} of ${paper.pages.length}$`));
    });
  });

  it("sets each stage before its parts, and says when a part goes back to an earlier one", () => {
    expect(paper.text).toMatch(
      /Analyse the beam.*Figure Q1\.1.*\(a\).*\[4 marks\].*\(b\).*\[1 mark\].*second load.*Figure Q1\.2.*\(c\).*Return to .*Figure Q1\.1.*\(d\)/,
    );
  });

  it("has a form field for each numerical part, and two that say whose it is", async () => {
    const fields = Object.values(await paper.pdf.getFieldObjects()).flat();
    expect(fields.map(({ name, value, editable }) => [name, value, editable])).toEqual([
      ["student_id", "00731", false],
      ["paper_code", "K7Q2M", false],
      ["Q1_a", "", true],
      ["Q1_c", "", true],
      ["Q1_d", "", true],
    ]);
    expect(paper.text).toMatch(/Q1 \(c\).*?Positive: up.*?Tolerance: 2%\. kN/);
  });

  it("holds no answer and no seed in its text, alt text, fields or metadata", async () => {
    const tags = (await Promise.all(paper.pages.map(tagsOf))).flat();
    const hidden = JSON.stringify([tags, await paper.pdf.getMetadata(), await paper.pdf.getFieldObjects()]);
    expect(hidden).toContain("18 kN/m");
    expect(paper.text + hidden.replace(/"rect":\[.*?\]/g, "")).not.toMatch(
      /47\.[23]|94\.5|110\.[23]|secret-seed/,
    );
  });

  it("ends with the volume integrals only if the exam asks for them", async () => {
    expect(paper.pages.at(-1).text).toContain("Volume integrals");
    const without = await printed(
      paperDocument({ ...copy, exam: { ...exam, integralTable: false, paper: "Letter" } }),
    );
    expect(without.text).not.toMatch(/volume integrals/i);
    expect(without.pages.map(({ width, height }) => [width, height])).toContainEqual([612, 792]);
  });
});

describe("a solution", () => {
  it("gives 3wL/8 with its range rounded inwards, before the working", async () => {
    const { text } = await printed(solutionDocument(copy));
    // 1% either side of 47.25 is 46.7775 to 47.7225.
    expect(text).toMatch(/47\.25 kN 46\.78 to 47\.72 4.*Marking scheme.*Question 1/);
  });

  it("prints only ranges that lie inside the accepted one, and nearly fill it", () => {
    const size = fc.double({ min: 1e-9, max: 1e9, noNaN: true });
    const share = fc.double({ min: 1e-9, max: 0.9, noNaN: true });
    fc.assert(
      fc.property(size, share, fc.constantFrom(1, -1), (size, share, sign) => {
        const [low, high] = [sign * size - size * share, sign * size + size * share];
        const shown = roundedInwards({ low, high });
        return shown.low >= low && shown.high <= high && shown.high - shown.low >= 0.9 * (high - low);
      }),
      { seed: 4 },
    );
  });

  it("is at the back of a practice set", async () => {
    const { pages } = await printed(practiceSetDocument("Beams", [propped, propped]));
    const lastQuestion = pages.findLastIndex(({ text }) => text.includes("[3 marks]"));
    expect(pages.findIndex(({ text }) => text.includes("47.25"))).toBe(lastQuestion + 1);
  });
});

describe("the sample exam", () => {
  const variants = exam.slots.map(([question]) => drawVariant(question, SEED, {}));

  it.each([
    [false, 8],
    [true, 11.6],
  ])("stays on the page with large print %s, in type of at least %d pt", async (largePrint, smallest) => {
    const own = { ...copy, variants, student: { ...student, largePrint } };
    for (const document of [paperDocument(own), solutionDocument(own)]) {
      const { pages, missing } = await printed(document);
      expect(missing).toEqual([]);
      const strays = pages.flatMap(({ pieces, width, height }) =>
        pieces.filter(
          (piece) =>
            piece.size < smallest - 0.001 ||
            piece.x < 40 ||
            piece.x + piece.width > width - 40 ||
            piece.y > height - 25,
        ),
      );
      expect(strays).toEqual([]);
    }
  });
});
