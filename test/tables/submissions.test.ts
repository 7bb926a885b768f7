import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { zipSync } from "fflate";
import PDFDocument from "pdfkit";
import { describe, expect, it } from "vitest";
import { readSubmissions } from "../../src/classes/submissions.js";
import { blankAnswerSheet, xlsxBytes } from "../../src/classes/tables/write.js";
import { CLASS, folder, sample, saved } from "./files.js";

const labels = ["Q1.a", "Q1.b"];
const HEAD = "student_id,Q1.a,Q1.b\n";
const readAll = (paths, options) => readSubmissions(paths, { students: CLASS, labels, ...options });
const read = (content, options) => readAll([saved(content)], options);
const typed = ({ scripts }) =>
  Object.fromEntries(scripts.map(({ id, answers }) => [id, labels.map((label) => answers[label])]));

describe("a form's export", () => {
  it.each([
    "google-forms-responses.csv",
    "google-forms-quiz-responses.csv",
    "google-sheets-responses.csv",
    "microsoft-forms-responses.xlsx",
    "microsoft-forms-quiz-responses.xlsx",
    "microsoft-forms-resaved-semicolon.csv",
  ])("reads as it is: %s", async (name) => {
    const result = await readAll([sample(name)]);
    expect(typed(result)).toEqual({
      20260001: ["12.6", "-0.0032"],
      20260002: ["8,75", "-4,1e-3"],
      20260003: ["15.2 kN", "−2.8E-3"],
      "00123456": ["9.40", ""],
    });
    expect([result.problems, result.notes]).toEqual([[], []]);
    expect(result.scripts.map(({ decimal }) => decimal)).toEqual(["point", "comma", "point", "point"]);
    expect(result.scripts[0]).toMatchObject({
      row: 6,
      units: { "Q1.b": "m" },
      duplicate: expect.stringMatching(/last.*timestamp.*row 6.*row 2/),
    });
    expect(typed(await readAll([sample(name)], { keep: "first" }))[20260001][0]).toBe("12.5");
  });

  it.each([
    ["2026/06/15 1:05:48 PM GMT+1", "2026/06/15 9:41:07 AM GMT+1"],
    ["2026/06/15 下午 1:05:48", "2026/06/15 上午 12:41:07"],
    ["01/07/2026 09:00", "30/06/2026 10:00"],
    ["2026-06-15T09:00:00Z", "2026-06-15T10:00:00+02:00"],
    ["1 July 2026 9:00 am", "30 June 2026 9:00 pm"],
  ])("knows that %s is after %s", async (later, earlier) => {
    expect(
      typed(await read(`Timestamp,${HEAD}${later},20260001,2,2\n${earlier},20260001,1,1\n`))[20260001],
    ).toEqual(["2", "2"]);
  });

  it("goes by rows, and says so, when day and month cannot be told apart", async () => {
    const { scripts } = await read(
      `Timestamp,${HEAD}1/2/2026 9:00,20260001,1,1\n2/1/2026 9:00,20260001,2,2\n`,
    );
    expect(scripts[0]).toMatchObject({ row: 3, duplicate: expect.stringMatching(/order of files and rows/) });
  });
});

describe("an answer table", () => {
  it.each([
    "Student Number;q1_a;1(b)\n20260001;4;5",
    "Email\tQuestion 1 part B (mm)\tAnswer Q1a\nSOConnor@example.org\t5\t4",
    "id,part,answer\n20260001,Q1.b,5\n20260001,1a,4",
    "student,question,part,response\n20260001,1,a,4\n20260001,Q1,b,5",
  ])("is read from %j", async (text) => {
    const result = await read(text);
    expect(typed(result)).toEqual({ 20260001: ["4", "5"] });
    expect(result.scripts[0].duplicate).toBeUndefined();
  });

  it("takes columns by their headings", async () => {
    const columns = { id: "Who", "Q1.a": "Reaction", q1b: "Deflection" };
    expect(typed(await read("Who,Deflection,Reaction\n20260001,5,4", { columns }))).toEqual({
      20260001: ["4", "5"],
    });
  });

  it("joins one file per part, and reads a file named twice once", async () => {
    const a = saved("id,Q1.a\n20260001,4", "a.csv");
    const result = await readAll([a, saved("id,Q1.b\n20260001,5", "b.csv"), a]);
    expect(typed(result)).toEqual({ 20260001: ["4", "5"] });
    expect(result.scripts[0].duplicate).toBeUndefined();
  });

  it("restores stripped zeros only where one student fits", async () => {
    expect((await read(`${HEAD}123456,4,5`)).notes).toEqual([
      expect.stringMatching(/00123456.*leading zeros/),
    ]);
    const students = [
      { id: "012", name: "A" },
      { id: "0012", name: "B" },
    ];
    expect(await read(`${HEAD}12,4,5`, { students })).toMatchObject({
      scripts: [],
      problems: [{ row: 2, message: expect.stringMatching(/012 or 0012/) }],
    });
  });

  it("does not let a mistyped id displace another student's answers", async () => {
    const result = await read(
      `email,${HEAD}soconnor@example.org,20260001,4,5\njmunoz@example.org,20260001,6,7`,
    );
    expect(typed(result)).toEqual({ 20260001: ["4", "5"] });
    expect(result.problems).toMatchObject([{ row: 3, id: "20260002" }]);
  });

  it("reports each bad row and reads the rest", async () => {
    const result = await read(
      `${HEAD}999,1,2\n,1,2\n20260001,8,75,3\n20260002,8,75,\n20260003,4\n00123456,1,2\n`,
    );
    expect(result.problems.map(({ row, id }) => [row, id])).toEqual([
      [2, undefined],
      [3, undefined],
      [4, "20260001"],
      [5, "20260002"],
    ]);
    expect(typed(result)).toEqual({ 20260003: ["4", ""], "00123456": ["1", "2"] });
    expect(result.notes).toEqual([expect.stringMatching(/:6: .*only 2 cells/)]);
  });

  it("lets no stray quote swallow a row, yet reads a cell of two lines", async () => {
    const result = await read(`${HEAD}20260001,"4,5\n20260002,6,7\n20260003,0.5",9\n00123456,"1\nkN",2\n`);
    expect(typed(result)).toEqual({
      20260001: ['"4', "5"],
      20260002: ["6", "7"],
      20260003: ['0.5"', "9"],
      "00123456": ["1\nkN", "2"],
    });
  });

  it("lets a stray zero byte spoil only its own cell", async () => {
    expect(typed(await read(`${HEAD}20260001,4\0,5\n20260002,6,7`))[20260002]).toEqual(["6", "7"]);
  });

  it("reports answers to a part that the exam lacks", async () => {
    const result = await read("id,Q1.a,Q7.z\n20260001,4,5");
    expect(result.problems[0].message).toMatch(/Q7\.z/);
    expect(result.notes[0]).toMatch(/Q1\.b/);
  });

  it("takes a student's decimal mark from their own row, then from a file that agrees", async () => {
    const marks = async (rows) =>
      (await read(`student_id;Q1.a;Q1.b\n20260001;1,250;3\n${rows}`)).scripts.map(({ decimal }) => decimal);
    expect(await marks("20260002;8,75;1")).toEqual(["comma", "comma"]);
    expect(await marks("20260002;8,75;1\n20260003;8.75;1")).toEqual([undefined, "comma", "point"]);
  });

  it("keeps a workbook's number certain beside decimal commas", async () => {
    expect(
      typed(
        await read(
          await xlsxBytes([
            ["id", ...labels],
            [20260001, 1.125, "8,75"],
          ]),
        ),
      )[20260001],
    ).toEqual(["1.1250", "8,75"]);
  });

  it("takes an empty row of the blank sheet as not handed in", async () => {
    expect(await read(await blankAnswerSheet(CLASS, labels))).toEqual({
      scripts: [],
      problems: [],
      notes: [],
    });
  });

  it("refuses a file with no answers in it", () =>
    expect(readAll([sample("moodle-participants.csv")])).rejects.toThrow(/no header names.*Q1\.a/));
});

describe("answer PDFs", () => {
  function pdf(fields, text = "Answers") {
    const document = new PDFDocument();
    document.font("Helvetica").text(text).initForm();
    for (const [index, [name, value]] of Object.entries(fields).entries())
      document.formText(name, 50, 100 + 30 * index, 100, 20, { value });
    document.end();
    return buffer(document);
  }
  const filled = (student, answers) =>
    pdf({ student_id: student.id, paper_code: student.code, Q1_a: "", Q1_b: "", ...answers });

  it("are read alike from a folder and a zip, and what cannot be read is a problem", async () => {
    const files = {
      "a/answers.pdf": await filled(CLASS[0], { Q1_a: "−4 kN" }),
      "b.pdf": await pdf({}, `Paper code ${CLASS[1].code}`),
      "c.pdf": await filled(CLASS[2], { Q1_a: "4", paper_code: "ZZZ-999" }),
      "d.pdf": await filled(CLASS[3]),
      "e_20260002.jpg": Buffer.from("photo"),
      "f.pdf": Buffer.from("%PDF-1.7 cut short"),
      "__MACOSX/._b.pdf": Buffer.from("fork"),
    };
    for (const [name, bytes] of Object.entries(files)) saved(bytes, `handed-in/${name}`);
    for (const path of [join(folder, "handed-in"), saved(zipSync(files), "handed-in.zip")]) {
      const result = await readAll([path]);
      expect(typed(result)).toEqual({ 20260001: ["−4 kN", ""] });
      expect(result.problems.map(({ id, message }) => `${id} ${message}`)).toEqual(
        [
          /^20260002 .*flattened/,
          /^20260003 .*ZZZ-999/,
          /^00123456 .*empty/,
          /^20260002 .*photograph/,
          /^undefined .*damaged/,
        ].map((text) => expect.stringMatching(text)),
      );
    }
  });

  it("are not unpacked from a zip past the limit", async () => {
    const zip = Buffer.from(zipSync({ "a.pdf": new Uint8Array(100) }, { level: 0 }));
    zip.writeUInt32LE(2 ** 31, zip.indexOf("PK\x01\x02") + 24);
    await expect(readAll([saved(zip, "large.zip")])).rejects.toThrow(/limit of 1024 MB/);
  });
});
