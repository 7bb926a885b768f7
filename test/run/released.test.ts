/** What users stored with an earlier release must open whole. */
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readProgress } from "../../src/practice/progress.js";
import { folderWith, ROOT, unitload } from "./command.js";

describe("files of format 1", () => {
  const dir = folderWith();
  cpSync(join(ROOT, "test/fixtures/released/1"), join(dir, "run"), { recursive: true });
  const read = (...path) => readFileSync(join(dir, ...path), "utf8");
  const marked = (answers, out) => {
    expect(unitload(dir, "mark", "run", answers, "--out", out).status).toBe(0);
    return JSON.parse(read(out, "marks.json")).students;
  };

  it("give full marks for the answers that were issued with the key", () => {
    const statuses = marked("run/staff/model-answers.csv", "issued").flatMap(({ parts }) =>
      Object.values(parts).map(({ status }) => status),
    );
    expect(new Set(statuses)).toEqual(new Set(["correct", "pending"]));
  });

  it("still give follow-through and credit for slips", () => {
    const { L, w, d } = JSON.parse(read("run/staff/key.json")).students[0].questions[0].parameters;
    const prop = 0.43 * w * L;
    const settled = (3 * w * L) / 8 - (3 * 50 * d) / L ** 3;
    writeFileSync(
      join(dir, "typed.csv"),
      `id,Q1.a,Q1.b,Q1.d\nS001,${prop},${(w * L * L) / 2 - prop * L},${-settled}\n`,
    );
    expect(marked("typed.csv", "typed")[0].parts).toMatchObject({
      "Q1.a": { mark: 0 },
      "Q1.b": { status: "follow-through", mark: 3 },
      "Q1.d": { status: "slip", mark: 1.5 },
    });
  });

  it("reprint a paper and take a late student", () => {
    expect(
      unitload(dir, "generate", "run/exam.yaml", "--count", "4", "--as-issued", "--out", "run").status,
    ).toBe(0);
    expect(["S001", "S004"].map((id) => existsSync(join(dir, "run/papers", `${id}.pdf`)))).toEqual([
      true,
      true,
    ]);
  });

  it("set a new exam", () => {
    expect(unitload(dir, "generate", "run/exam.yaml", "--count", "1", "--out", "new").status).toBe(0);
  });

  it("hold a student's progress", () => {
    const text = read("run/progress.json");
    expect(readProgress(text)).toEqual(JSON.parse(text).attempts);
  });
});
