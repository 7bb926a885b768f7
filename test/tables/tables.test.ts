import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { readSubmissions } from "../../src/classes/submissions.js";
import { parseTable } from "../../src/classes/tables/read.js";
import { blankAnswerSheet, csvText, xlsxBytes } from "../../src/classes/tables/write.js";
import { InputError } from "../../src/input/error.js";
import { CLASS, saved } from "./files.js";

const cellsOf = async (content) =>
  (await parseTable(Buffer.from(content), "table")).sheets[0].rows.map(({ cells }) => cells);
const AWKWARD = [
  "00123",
  "=SUM(1)",
  "'=x",
  "-5 down",
  "@a",
  "+",
  'say "hi", twice',
  "a;b",
  "two\nlines",
  "<b>&amp;",
  "Łukasz",
  "_x0041_",
  '="1"',
  "-3.2",
];

async function workbookWith(cells, styles = (xml) => xml) {
  const parts = unzipSync(await xlsxBytes([["a"]]));
  const sheet = "xl/worksheets/sheet1.xml";
  parts[sheet] = strToU8(
    strFromU8(parts[sheet]).replace(
      /<sheetData>.*<\/sheetData>/s,
      `<sheetData><row r="1">${cells}</row></sheetData>`,
    ),
  );
  parts["xl/styles.xml"] = strToU8(styles(strFromU8(parts["xl/styles.xml"])));
  return zipSync(parts);
}

describe("a table that we write", () => {
  it("keeps a formula as text and a negative number as a number", async () => {
    expect(csvText([["=SUM(1)", -3.2, "-3.2", undefined, "-1+A1"]])).toBe("'=SUM(1),-3.2,-3.2,,'-1+A1\n");
    const sheet = strFromU8(unzipSync(await xlsxBytes([["=SUM(1)", -3.2]]))["xl/worksheets/sheet1.xml"]);
    expect(sheet).toMatch(/<c r="A1"[^>]* t="s">.*<c r="B1"><v>-3.2</);
  });

  it.each([
    ["CSV", csvText],
    ["xlsx", xlsxBytes],
  ])("reads back from %s", async (_, write) => {
    const rows = [["student_id", "name", "Q1.a"], ...AWKWARD.map((text) => [text, text, "1"])];
    expect(await cellsOf(await write(rows))).toEqual(rows);
  });

  it("has the same bytes on another day", async () => {
    const today = await xlsxBytes([["a", 1]]);
    vi.setSystemTime("2031-05-06");
    const later = await xlsxBytes([["a", 1]]);
    vi.useRealTimers();
    expect(later).toEqual(today);
  });

  it("formats the blank sheet's empty cells as text", async () => {
    const parts = unzipSync(await blankAnswerSheet(CLASS, ["Q1.a"]));
    const [, style] = /<c r="C2" s="(\d+)"/.exec(strFromU8(parts["xl/worksheets/sheet1.xml"]));
    const styles = strFromU8(parts["xl/styles.xml"]);
    const [, format] = /numFmtId="(\d+)"/.exec(/<cellXfs.*/s.exec(styles)[0].match(/<xf\b[^>]*>/g)[style]);
    expect(styles).toContain(`numFmtId="${format}" formatCode="@"`);
  });
});

describe("a workbook", () => {
  it("does not pass off an error or an unworked formula as a blank", async () => {
    const cells =
      '<c r="A1" t="e"><v>#DIV/0!</v></c><c r="B1" t="e"><f>-5 down</f><v>#NAME?</v></c><c r="C1"><f>32/7</f></c><c r="D1"><f>1/10*3</f><v>0.30000000000000004</v></c>';
    expect(await cellsOf(await workbookWith(cells))).toEqual([["#DIV/0!", "=-5 down", "=32/7", "0.3"]]);
  });

  it.each([
    ["00000000", "00046085"],
    ["d-mmm", "2026-03-04"],
  ])("shows a number formatted as %s as %s", async (format, text) => {
    const workbook = await workbookWith('<c r="A1" s="1"><v>46085</v></c>', (xml) =>
      xml.replace('formatCode="@"', `formatCode="${format}"`),
    );
    expect(await cellsOf(workbook)).toEqual([[text]]);
  });
});

describe("any table", () => {
  it("is refused past a limit, which is named", async () => {
    await expect(cellsOf("a\n".repeat(500_002))).rejects.toThrow(/limit of 500000 rows/);
    await expect(cellsOf("a,".repeat(2001))).rejects.toThrow(/limit of 2000 columns/);
    await expect(cellsOf(await workbookWith('<c r="XFD1"><v>1</v></c>'))).rejects.toThrow(
      /limit of 2000 columns/,
    );
  });

  it("gives rows or an InputError", async () => {
    const workbook = await xlsxBytes([["id"], ["1"]]);
    const damaged = fc
      .tuple(fc.nat(workbook.length - 1), fc.nat(255))
      .map(([at, byte]) => workbook.with(at, byte));
    const text = fc.string({ unit: fc.constantFrom(...'a1,;\t"\n\r é') }).map(strToU8);
    const outcome = (bytes) =>
      parseTable(bytes, "table").then(
        ({ sheets }) => Array.isArray(sheets),
        (error) => error instanceof InputError,
      );
    await fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array(), text, damaged), outcome), {
      seed: 8,
      numRuns: 400,
    });
  });

  it("accounts for every student's row, whatever its cells hold", async () => {
    const junk = fc.string({ unit: fc.constantFrom(...'1.,,;"" x'), maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(fc.array(junk, { minLength: 4, maxLength: 4 }), async (cells) => {
        const text = `id,Q1.a,Q1.b\n${CLASS.map(({ id }, index) => `${id},${cells[index]}\n`).join("")}`;
        const { scripts, problems } = await readSubmissions([saved(text)], {
          students: CLASS,
          labels: ["Q1.a", "Q1.b"],
        });
        expect([...scripts, ...problems].map(({ row }) => row).sort()).toEqual([2, 3, 4, 5]);
      }),
      { seed: 8, numRuns: 400 },
    );
  });
});
