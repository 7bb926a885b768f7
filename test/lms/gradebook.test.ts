import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { makeGradebook } from "../../src/lms/gradebook.js";
import { CLASS, sample, saved } from "../tables/files.js";

const marked = (totals) =>
  CLASS.map((student, at) => ({
    ...student,
    total: totals[at] ?? 0,
    outOf: 20,
    absent: at === 3,
    pending: 0,
  }));
const make = (system, options) =>
  makeGradebook({ system, title: "Exam", rows: marked([17.5, 12, 20]), ...options });
const cells = (bytes, delimiter = ",") => parse(Buffer.from(bytes), { bom: true, delimiter });
const sampleCells = (name, delimiter) => cells(readFileSync(sample(name)), delimiter);

describe("a new gradebook", () => {
  it.each(["moodle", "brightspace"])("is the file that %s imports", async (system) => {
    expect(cells((await make(system)).bytes)).toEqual(sampleCells(`${system}-grades-import.csv`));
  });

  it("leaves Canvas's own ID empty", async () => {
    const withoutNames = (rows) => rows.map((row, at) => row.slice(at < 2 ? 0 : 1));
    expect(withoutNames(cells((await make("canvas", { column: "Exam (4711)" })).bytes))).toEqual(
      withoutNames(sampleCells("canvas-gradebook-import.csv")),
    );
  });

  it("avoids a heading that Canvas would skip", async () => {
    expect(cells((await make("canvas", { title: "CE301 Final Score" })).bytes)[0][5]).toBe(
      "CE301 Final-Score",
    );
  });

  it("gives Blackboard quoted usernames, and warns of its text column", async () => {
    const { bytes, notes } = await make("blackboard");
    expect(String(bytes)).toMatch(
      /^"Username","Student ID","Exam"\n"soconnor","20260001","17.50"\n.*"00123456",""\n$/s,
    );
    expect(notes.join()).toMatch(/text column/);
  });

  it("never offers an e-mail address as an ID number", async () => {
    const rows = marked([1]).map(({ login, ...row }) => ({ ...row, id: row.email }));
    expect(cells((await make("moodle", { rows })).bytes)[0]).toEqual(["Email address", "Exam"]);
  });

  it("exports a pending total only when asked, and says so either way", async () => {
    const rows = marked([17.125, 0, 20]).with(0, { ...marked([17.125])[0], pending: 4 });
    for (const [includePending, first] of [
      [false, ""],
      [true, "17.125"],
    ]) {
      const { bytes, notes } = await make("moodle", { rows, includePending });
      expect(
        cells(bytes)
          .slice(1)
          .map((row) => row[2]),
      ).toEqual([first, "0.00", "20.00", ""]);
      expect(notes.join()).toMatch(/pending for 20260001/);
    }
  });
});

describe("the lecturer's download", () => {
  const rows = marked([1.5, 2, 3]);

  it.each([
    [
      "canvas",
      "canvas-gradebook-export.csv",
      ",",
      5,
      ["Manual Posting", "20.00", "1.50", "2.00", "3.00", "", ""],
      [],
    ],
    [
      "canvas",
      "canvas-gradebook-export-semicolon.csv",
      ";",
      5,
      ["Manual Posting", "20,00", "1,50", "2,00", "3,00", "", ""],
      [],
    ],
    ["blackboard", "blackboard-grade-center.csv", ",", 7, ["1.50", "2.00", "3.00", ""], []],
    ["blackboard", "blackboard-grade-center.xls", "\t", 7, ["1.50", "2.00", "3.00", ""], []],
    ["moodle", "moodle-grades-export.csv", ",", 6, ["1.50", "2.00", "3.00", ""], [8]],
    ["brightspace", "brightspace-grades-export.csv", ",", 5, ["1.5", "2", "3", ""], [2, 3, 4]],
  ])("for %s, %s, changes in one column", async (system, name, separator, column, marks, dropped) => {
    const { bytes } = await make(system, { rows, title: "Structures", download: sample(name) });
    const expected = sampleCells(name, separator).map((row, at) =>
      (at === 0 ? row : row.with(column, marks[at - 1])).filter((_, one) => !dropped.includes(one)),
    );
    expect(cells(bytes, separator)).toEqual(expected);
    expect(bytes[0] === 0xff).toBe(name.endsWith(".xls"));
  });

  it("gains a column if it has none for marks", async () => {
    const { bytes } = await make("moodle", { rows, download: sample("moodle-participants-no-id.csv") });
    expect(cells(bytes).map((row) => row[3])).toEqual(["Exam", "1.50", "2.00", "3.00", ""]);
  });

  it("keeps an absent student's excusal, and reports who is missing and a different maximum", async () => {
    const download = saved(
      "Student,ID,SIS User ID,SIS Login ID,Section,Exam (1)\n    Points Possible,,,,,50\nA,7,20260001,a,S,\nB,8,00123456,b,S,EX\nC,9,555,c,S,4\n",
    );
    const { bytes, notes } = await make("canvas", { rows, download });
    expect(
      cells(bytes)
        .slice(2)
        .map((row) => row[5]),
    ).toEqual(["1.50", "EX", "4"]);
    expect(notes.join("\n")).toMatch(
      /out of 50.*not exported: 20260002 and 20260003.*left as they were: 555.*\(EX\)/s,
    );
  });

  it("leaves out a stranger with no ID number, whose empty grade Moodle would give to the row above", async () => {
    const download = saved("ID number,Email address,Exam (Real)\n20260001,,-\n,tutor@example.org,-\n");
    expect(cells((await make("moodle", { download })).bytes).slice(1)).toEqual([["20260001", "", "17.50"]]);
  });

  it("is refused if the column or the system is in doubt", async () => {
    const download = saved("ID number,Quiz: One (Real),Quiz: Two (Real)\n20260001,-,-\n");
    await expect(make("moodle", { download })).rejects.toThrow(/One.*Two.*--gradebook-column/);
    await expect(make("moodle", { download, column: "ID number" })).rejects.toThrow(/not one for marks/);
    await expect(make("canvas", { download })).rejects.toThrow(/not a Canvas gradebook/);
    expect(cells((await make("moodle", { download, column: "two" })).bytes)[1]).toEqual([
      "20260001",
      "-",
      "17.50",
    ]);
  });
});
