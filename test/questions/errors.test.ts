import { describe, expect, it } from "vitest";
import { parseYaml } from "../../src/input/yaml.js";
import { drawVariant } from "../../src/questions/draw.js";
import { parseExam } from "../../src/questions/exam.js";
import { fromText } from "./examples.js";

const QUESTION = `id: q
title: Question
parameters:
  L: { from: 4, to: 8, step: 1, unit: m }
  w: { oneOf: [8, 12], unit: kN/m }
require:
  - L > 1
  - w > 1
structure:
  nodes: { A: [0, 0], B: [L, 0] }
  members:
    AB: { EI: 40000 }
  supports:
    A: fixed
    B: roller
  loads:
    - { member: AB, wy: -w }
stages:
  more:
    loads:
      - { member: AB, at: 1, fy: -5 }
text: The span is {{L}}.
parts:
  - { id: a, ask: reaction.B.y, unit: kN, marks: 4 }
`;

const draw = (text) => drawVariant(fromText(text), "1");

describe("a mistake in a question is named with its file and line", () => {
  it.each([
    ["title:", "titel:", 2, /no field "titel". Did you mean "title"/],
    ["step: 1", "stpe: 1", 4, /no field "stpe"/],
    ["from: 4, to: 8", "from: 8, to: 4", 4, /Put the smaller first/],
    ["unit: kN/m", "unit: furlongs", 5, /"furlongs" is not a unit/],
    ["[8, 12]", "[8, twelve]", 5, /mixes a number with a word/],
    ["L > 1", "L > 9", 7, /no draw meets the requirement "L > 9"\./],
    ["w > 1", "w > 99", 8, /no draw meets the requirement "w > 99"\./],
    ["w > 1", "L < 5\n  - L > 6", 9, /"L > 6" together with the lines above it/],
    ["[L, 0]", "[span, 0]", 10, /"span" is not a parameter. The names are L and w/],
    ["[L, 0]", "[0, 0]", 12, /AB/],
    ["EI: 40000", "Ei: 40000", 12, /Did you mean "EI"/],
    ["B: roller", "E: roller", 15, /"E" is not a node/],
    ["B: roller", "B: rollr", 15, /must be fixed, pinned or roller/],
    ["B: roller", "A: roller", 15, /given twice/],
    ["A: fixed", "A: roller", 13, /move/],
    ["unit: kN/m", "unit: kN", 17, /a quantity in kN, but a quantity in kN\/m is needed/],
    ["member: AB, wy", "member: {{m}}, wy", 17, /needs quotes/],
    ["at: 1", "at: 20", 21, /AB/],
    ["{{L}}", "{{span}}", 22, /"span" is not a parameter/],
    ["{{L}}", "{{L}", 22, /unfinished/],
    ["{{L}}", "{{L.constructor}}", 22, /not a parameter/],
    ["{{L}}", '{{lookup L "x"}}', 22, /Wording may use/],
    ["{{L}}", "{{#each L}}x{{/each}}", 22, /Wording may use/],
    ["{{L}}", "{{> other}}", 22, /Wording may use/],
    ["reaction.B.y", "reaction.C.y", 24, /"C" is not a support/],
    ["reaction.B.y", "gap.2", 24, /needs redundant 2/],
    ["unit: kN,", "unit: mm,", 24, /in mm, but that is a quantity in kN/],
    ["marks: 4", "marks: 4, positive: left", 24, /Use up or down/],
    ["marks: 4", "marks: 4, stage: moar", 24, /"moar" is not a stage/],
    ["marks: 4", "marks: 4, tolerance: loose", 24, /not a tolerance/],
    ["marks: 4", "marks: 4, method: guess", 24, /not a method/],
  ])("%s as %s", (right, wrong, line, cause) => {
    const attempt = () => draw(QUESTION.replace(right, wrong));
    expect(attempt).toThrow(cause);
    expect(attempt).toThrow(new RegExp(`^q\\.yaml:${line}: `));
  });

  it("reads a file the same however it was saved", () => {
    const { parameters, parts } = draw(QUESTION);
    for (const text of [
      `\uFEFF${QUESTION.replaceAll("\n", "\r\n")}`,
      QUESTION.replaceAll("\n ", "\n\u00A0"),
      QUESTION.replaceAll(": ", ":\u00A0"),
    ]) {
      expect(draw(text)).toMatchObject({ parameters, parts });
    }
  });
});

describe("the limits on YAML", () => {
  const read = (text) => () => parseYaml({ file: "f.yaml", text });

  it("refuses a large file", () => expect(read(`# ${"x".repeat(2 ** 20)}`)).toThrow(/limit of 1 MB/));

  it.each([40, 20000])("refuses %d levels of nesting", (depth) => {
    expect(read("[".repeat(depth) + "]".repeat(depth))).toThrow(/limit of 32 levels/);
  });

  it("allows 100 aliases and no more", () => {
    const aliased = (count) => `a: &a 1\nb: [${Array(count).fill("*a")}]`;
    expect(read(aliased(100))().data.b).toHaveLength(100);
    expect(read(aliased(101))).toThrow(/limit of 100 aliases/);
  });

  it("refuses aliases that multiply or loop", () => {
    const levels = Array.from({ length: 9 }, (_, k) => `l${k + 1}: &l${k + 1} [${Array(9).fill(`*l${k}`)}]`);
    expect(read(["l0: &l0 [1]", ...levels].join("\n"))).toThrow(/limit of 100 aliases/);
    expect(read("a: &a [*a]")).toThrow(/refers to itself/);
  });
});

describe("an exam", () => {
  const exam = (text) => parseExam({ file: "e.yaml", text }, () => ({ file: "q.yaml", text: QUESTION }));

  it("needs only a title and questions", () => {
    expect(exam("title: T\nquestions: [q, { oneOf: [q, r] }]")).toMatchObject({
      allowRepeats: false,
      paper: "A4",
      slots: [[{ id: "q" }], [{ id: "q" }, { id: "q" }]],
    });
  });

  it("reads credit as shares or percentages", () => {
    const { credit, tolerance } = exam(
      "title: T\nquestions: [q]\ntolerance: 3 sf\ncredit: { followThrough: 50%, slips: { sign: 0.25 } }",
    );
    expect(credit).toMatchObject({ followThrough: 0.5, slips: { sign: 0.25 } });
    expect(tolerance).toEqual({ kind: "figures", count: 3 });
  });

  it("names a misspelt slip", () => {
    expect(() => exam("title: T\nquestions: [q]\ncredit:\n  slips: { sing: 1 }")).toThrow(
      /^e\.yaml:4: .*"sing"/,
    );
  });
});
