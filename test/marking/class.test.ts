import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { extractText } from "unpdf";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { generate } from "../../src/classes/generate.js";
import { readKey, writeKey } from "../../src/classes/key.js";
import { markClass } from "../../src/classes/mark.js";
import { readTable } from "../../src/classes/tables/read.js";

/** A propped cantilever with w = 11 and L = 6: the prop is 24.75 kN and the fixed-end moment −49.5 kNm. */
const QUESTION = `
id: propped
title: Propped cantilever
text: Analyse the beam.
structure:
  nodes: { A: [0, 0], B: [6, 0] }
  members: { AB: { EI: 45000 } }
  supports: { A: fixed, B: roller }
  loads: [{ member: AB, wy: -11 }]
  redundants: [reaction.B.y]
parts:
  - { id: a, ask: reaction.B.y, marks: 3 }
  - { id: b, ask: moment.AB.A, marks: 2 }
  - { id: c, sketch: moment, marks: 4 }
`;
const ANSWERS = `student_id,Q1.a,Q1.b
001,24.75,49.5 kNm hogging
002,29.1,-23.4
003,25.1,<b>=SUM(1)</b>
999,1,2
`;
const STUDENTS = ["001", "002", "003", "004"].map((id) => ({
  id,
  name: id === "003" ? "=SUM(1) <b>" : `Invented ${id}`,
}));

const root = mkdtempSync(join(tmpdir(), "unitload-mark-"));
const [dir, out, answers] = ["run", "out", "answers.csv"].map((name) => join(root, name));

const run = (options = {}) => markClass({ dir, out, answers: [answers], feedback: false, ...options });
const text = (name: string) => readFileSync(join(out, name), "utf8");
const totals = ({ students }) => students.map(({ total }) => total);
const pdfText = async (id: string) =>
  (
    await extractText(new Uint8Array(readFileSync(join(out, "feedback", `${id}.pdf`))), { mergePages: true })
  ).text.replace(/\s+/g, " ");

function markersFile(rows: string) {
  writeFileSync(join(root, "mine.csv"), `Student ID,Part,Mark,Comment\n${rows}\n`);
  return [join(root, "mine.csv")];
}

beforeAll(async () => {
  writeFileSync(join(root, "propped.yaml"), QUESTION);
  writeFileSync(
    join(root, "exam.yaml"),
    "title: Test <i>exam</i>\nquestions: [./propped.yaml]\nallowRepeats: true\n",
  );
  writeFileSync(answers, ANSWERS);
  await generate({ exam: join(root, "exam.yaml"), students: STUDENTS, out: dir, seed: "marking" });
}, 60_000);
beforeEach(() => rmSync(out, { recursive: true, force: true }));
afterAll(() => rmSync(root, { recursive: true, force: true }));

describe("the outputs", () => {
  it("give every outcome, flag and unused row in marks.json", async () => {
    await run();
    const { students, problems } = JSON.parse(text("marks.json"));
    expect(students.map(({ parts }) => Object.values(parts).map(({ status }) => status))).toEqual([
      ["correct", "correct", "pending"],
      ["wrong", "follow-through", "pending"],
      ["wrong", "unreadable", "pending"],
      ["blank", "blank", "blank"],
    ]);
    expect(students[0]).toMatchObject({ id: "001", total: 5, outOf: 9, pending: 4, flags: [] });
    expect(students[3].flags).toMatchObject([{ kind: "absent" }]);
    expect(problems).toMatchObject([{ file: answers, row: 5, message: expect.stringContaining("999") }]);
  });

  it("agree on totals, and give an absent student no mark and no feedback", async () => {
    await run({ feedback: true });
    const [sheet] = (await readTable(join(out, "marks.xlsx"))).sheets;
    const column = sheet.rows[0].cells.indexOf("total");
    expect(parse(text("marks.csv"), { columns: true }).map(({ total }) => total)).toEqual([
      "5",
      "2",
      "0",
      "",
    ]);
    expect(sheet.rows.slice(1).map(({ cells }) => cells[column] ?? "")).toEqual(["5", "2", "0", ""]);
    expect(text("report.html")).toContain('<td>Invented 002</td><td class="number">2</td>');
    expect(readdirSync(join(out, "feedback"))).toEqual(["001.pdf", "002.pdf", "003.pdf"]);
    const feedback = await pdfText("002");
    for (const phrase of [
      "2 out of 9, with 4 marks pending",
      "29.1 kN",
      "24.75 kN",
      "your answer to (a)",
      "Worked solutions",
    ]) {
      expect(feedback).toContain(phrase);
    }
  });

  it("keep users' text as text", async () => {
    await run();
    expect(text("marks.csv")).toContain("'=SUM(1) <b>");
    expect(text("report.html")).toContain("&lt;b&gt;&#x3D;SUM(1)&lt;/b&gt;");
    expect(text("report.html")).not.toMatch(/<i>exam|SUM\(1\) <b>|<script|https?:/);
  });

  it("leave no feedback from an earlier marking", async () => {
    await run({ feedback: true });
    await run({ drop: ["Q1.b"] });
    expect(readdirSync(join(out, "feedback"))).toEqual([]);
  });

  it("follow the key, and leave out the steps, when the question no longer gives its answers", async () => {
    const changed = join(root, "changed");
    cpSync(dir, changed, { recursive: true });
    const key = readKey(dir);
    writeKey(
      changed,
      {
        ...key,
        questions: key.questions.map((source) => ({ ...source, text: source.text.replace("-11", "-12") })),
      },
      root,
    );
    const marking = await run({ dir: changed, feedback: true });
    expect(totals(marking)).toEqual([5, 2, 0, 0]);
    expect(await pdfText("001")).toContain("The worked steps are left out");
    expect(marking.notes.join()).toContain("no worked steps");
  });

  it("refuse to write over the answers", async () => {
    await run();
    await expect(run({ answers: [join(out, "marks.csv")] })).rejects.toThrow(/would write over/);
  });
});

describe("the marker's file", () => {
  it("lists what needs a person, is read back once filled in, and is then never written over", async () => {
    await run();
    const rows = parse(text("manual-marks.csv"), { columns: true, bom: true });
    expect(rows.map((row) => `${row.student_id} ${row.part}`)).toEqual([
      "001 Q1.c",
      "002 Q1.c",
      "003 Q1.b",
      "003 Q1.c",
    ]);
    const filled = text("manual-marks.csv")
      .replace(/(001.*),,\n/, "$1,3.5,Peak value missing.\n")
      .replace(/002.*\n/, "");
    writeFileSync(join(out, "manual-marks.csv"), filled);
    const { students } = await run();
    expect(students[0]).toMatchObject({
      total: 8.5,
      pending: 0,
      parts: { "Q1.c": { status: "manual", reason: "Peak value missing." } },
    });
    expect(text("manual-marks.csv")).toBe(filled);
    expect(parse(text("manual-marks-2.csv"), { columns: true }).map((row) => row.student_id)).toEqual([
      "002",
    ]);
  });

  it("overrides an automatic mark, however the id and part were typed", async () => {
    expect(totals(await run({ manual: markersFile('2,q1a,"1,5",Right method.') }))).toEqual([5, 3.5, 0, 0]);
  });

  it.each([
    ["001,Q1.c,5,", /from 0 to 4/],
    ["001,Q1.c,-1,", /from 0 to 4/],
    ["001,Q1.c,3/10,", /from 0 to 4/],
    ["001,Q1.z,1,", /not a part/],
    ["777,Q1.c,1,", /777/],
    ["001,Q1.c,,Good.", /comment but no mark/],
    ["001,Q1.c,1,\n001,Q1.c,2,", /Neither was used/],
  ])("reports the row %j and leaves the part pending", async (rows, message) => {
    const { students, problems } = await run({ manual: markersFile(rows) });
    expect(problems.at(-1).message).toMatch(message);
    expect(students[0].parts["Q1.c"].status).toBe("pending");
  });

  it("is the only source of a sketch's mark", async () => {
    writeFileSync(join(root, "claim.csv"), "student_id,Q1.a,Q1.b,Q1.c\n001,24.75,-49.5,4\n");
    expect((await run({ answers: [join(root, "claim.csv")] })).students[0]).toMatchObject({
      total: 5,
      pending: 4,
    });
  });
});

describe("marking again", () => {
  it("lists who gains from a wider tolerance", async () => {
    await run();
    const { comparison } = await run({ tolerance: ["Q1.a=2%"] });
    expect(comparison.changes).toMatchObject([{ id: "003", parts: ["Q1.a 0 → 3"] }]);
    expect(text("changes.csv")).toContain("Q1.a 0 → 3");
  });

  it("never narrows the tolerance that the paper stated", async () => {
    writeFileSync(join(root, "near.csv"), "student_id,Q1.a,Q1.b\n001,24.9,-49.5\n");
    expect(totals(await run({ answers: [join(root, "near.csv")], tolerance: ["0.1%"] }))[0]).toBe(5);
  });

  it("drops a part from every total, while later parts still follow from it", async () => {
    const marking = await run({ drop: ["Q1.a"] });
    expect(marking.students.map(({ total, outOf }) => `${total}/${outOf}`)).toEqual([
      "2/6",
      "2/6",
      "0/6",
      "0/6",
    ]);
    expect(marking.comparison.changes).toMatchObject([{ id: "001", parts: ["Q1.a dropped (was 3)"] }]);
  });

  it.each([
    [{ drop: ["Q9"] }, /not a part or question/],
    [{ drop: ["Q1"] }, /no part to mark/],
    [{ tolerance: ["2"] }, /Write 2%/],
    [{ tolerance: ["Q1.a=wide"] }, /not a tolerance/],
  ])("refuses %j and writes nothing", async (options, message) => {
    await expect(run(options)).rejects.toThrow(message);
    expect(existsSync(join(out, "marks.json"))).toBe(false);
  });
});
