import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extractText, getDocumentProxy } from "unpdf";
import { describe, expect, it } from "vitest";
import { fileStems } from "../../src/classes/file-names.js";
import { generate, reprint } from "../../src/classes/generate.js";
import { keyFile, readKey } from "../../src/classes/key.js";
import { xlsxBytes } from "../../src/classes/tables/write.js";
import { BEAM, contentsOf, folderWith } from "./command.js";

const named = (...ids) => ids.map((id) => ({ id, name: `Invented ${id}` }));
const FOUR_VARIANTS = BEAM.replace("to: 9,", "to: 4.5,").replace("from: 5, to: 40,", "oneOf: [10, 17],");
const run = (dir, students, more = {}) =>
  generate({ exam: join(dir, "exam.yaml"), out: join(dir, "out"), seed: "secret-seed", students, ...more });
const drawn = ({ key }, slot = 0) =>
  Object.fromEntries(key.students.map(({ id, questions }) => [id, questions[slot].parameters]));
const pagesOf = async (file) => (await extractText(new Uint8Array(readFileSync(file)))).text;

describe("a run", () => {
  it("gives each prop 3wL/8 and each wall −wL²/8 in the model answers", async () => {
    const dir = folderWith();
    const given = drawn(await run(dir, named("007", "8", "9")));
    const [header, ...rows] = readFileSync(join(dir, "out/staff/model-answers.csv"), "utf8")
      .trim()
      .split("\n");
    expect(header).toBe("student_id,name,Q1.a,Q1.b");
    expect(rows).toHaveLength(3);
    for (const [id, , prop, wall] of rows.map((row) => row.split(","))) {
      const { w, L } = given[id];
      expect([Number(prop), Number(wall)]).toEqual([(3 * w * L) / 8, (-w * L * L) / 8]);
    }
  });

  it("writes the same bytes from the same inputs", async () => {
    const [first, second] = [folderWith(), folderWith()];
    await run(first, 3);
    await run(second, 3);
    expect(Object.keys(contentsOf(join(first, "out")))).toHaveLength(10);
    expect(contentsOf(join(second, "out"))).toEqual(contentsOf(join(first, "out")));
  });

  it("makes a secret seed when given none, and keeps it only under staff/", async () => {
    const dir = folderWith();
    const { key } = await run(dir, 1, { seed: undefined });
    expect(key.seed).toMatch(/^[\da-f]{32}$/);
    expect((await run(folderWith(), 1, { seed: undefined })).key.seed).not.toBe(key.seed);
    for (const file of ["papers/S001.pdf", "print.pdf"].map((name) => join(dir, "out", name))) {
      expect(readFileSync(file, "latin1") + (await pagesOf(file)).join()).not.toContain(key.seed);
    }
  });

  it("starts each paper of print.pdf on a new sheet, tagged, with the text of that paper", async () => {
    const dir = folderWith();
    const students = [...named("1", "2"), { id: "3", name: "Large (1 0 R)", largePrint: true }];
    await run(dir, students);
    const papers = await Promise.all(students.map(({ id }) => pagesOf(join(dir, `out/papers/${id}.pdf`))));
    expect(papers.some((pages) => pages.length % 2 === 1)).toBe(true);
    const file = join(dir, "out/print.pdf");
    expect(await pagesOf(file)).toEqual(
      papers.flatMap((pages) => (pages.length % 2 ? [...pages, ""] : pages)),
    );
    const joined = await getDocumentProxy(new Uint8Array(readFileSync(file)));
    const second = papers[0].length + (papers[0].length % 2);
    expect(JSON.stringify(await (await joined.getPage(second + 2)).getStructTree())).toContain('"Figure"');
  });

  it("names a student whose name the fonts cannot print", async () => {
    const { warnings } = await run(folderWith(), [{ id: "42", name: "王 Wei" }, ...named("43")]);
    expect(warnings).toEqual([expect.stringMatching(/王.*42.*"font"/)]);
  });
});

describe("who gets which variant", () => {
  it("does not depend on the order of the list, even where draws clash", async () => {
    const files = { "beam.yaml": FOUR_VARIANTS };
    const forwards = drawn(await run(folderWith(files), named("a", "b", "c", "d")));
    expect(drawn(await run(folderWith(files), named("d", "c", "b", "a")))).toEqual(forwards);
    expect(new Set(Object.values(forwards).map((parameters) => JSON.stringify(parameters))).size).toBe(4);
  });

  it("does not depend on the other questions or students", async () => {
    const alone = await run(folderWith(), named("a"));
    const exam = "title: Other\nquestions: [propped-frame-spring, ./beam.yaml]\n";
    expect(drawn(await run(folderWith({ "exam.yaml": exam }), named("b", "a")), 1).a).toEqual(drawn(alone).a);
  });

  it("says when a template has too few variants, unless repeats are allowed", async () => {
    const dir = folderWith({ "beam.yaml": FOUR_VARIANTS });
    await expect(run(dir, 5)).rejects.toThrow("Q1 (beam) has too few variants: 4 fair ones for 5 students");
    expect(readdirSync(join(dir, "out"))).toEqual([]);
    writeFileSync(join(dir, "exam.yaml"), "title: Test\nquestions: [./beam.yaml]\nallowRepeats: true\n");
    expect(new Set(Object.values(drawn(await run(dir, 5))).map((each) => JSON.stringify(each))).size).toBe(4);
  });

  it("draws on every alternative of a oneOf", async () => {
    const other = FOUR_VARIANTS.replace("id: beam", "id: other").replace("[10, 17]", "[25, 31]");
    const exam = "title: Test\nquestions: [{ oneOf: [./beam.yaml, ./other.yaml] }]\n";
    const { key } = await run(
      folderWith({ "beam.yaml": FOUR_VARIANTS, "other.yaml": other, "exam.yaml": exam }),
      8,
    );
    expect(key.students.map(({ questions }) => questions[0].source).toSorted()).toEqual([
      0, 0, 0, 0, 1, 1, 1, 1,
    ]);
  });
});

describe("running again into the same folder", () => {
  it("adds late students and leaves issued papers as they are", async () => {
    const dir = folderWith({ "beam.yaml": FOUR_VARIANTS });
    await run(dir, named("a", "b"), { seed: undefined });
    const before = contentsOf(join(dir, "out/papers"));
    writeFileSync(join(dir, "beam.yaml"), `# A comment changes nothing.\n${FOUR_VARIANTS}`);
    const again = await run(dir, named("z", "b", "y"), { seed: undefined });
    expect(again.added).toEqual(["z", "y"]);
    expect(again.warnings).toEqual(["Not in this list, but their papers are kept: a."]);
    expect(contentsOf(join(dir, "out/papers"))).toMatchObject(before);
    expect(new Set(again.key.students.map(({ questions }) => questions[0].identity)).size).toBe(4);
  });

  it("refuses a new seed or an edited question, and touches nothing", async () => {
    const dir = folderWith();
    await run(dir, 2);
    const before = contentsOf(join(dir, "out"));
    await expect(run(dir, 2, { seed: "other" })).rejects.toThrow(/different seed.*--force/);
    writeFileSync(join(dir, "beam.yaml"), BEAM.replace("marks: 4", "marks: 5"));
    await expect(run(dir, 2)).rejects.toThrow(/the question .\/beam.yaml has changed/);
    expect(contentsOf(join(dir, "out"))).toEqual(before);
    const { key } = await run(dir, 3, { asIssued: true });
    expect(key.students[2].questions[0].scheme.parts[0].marks).toBe(4);
  });

  it("replaces everything when forced, and keeps the old key for marking", async () => {
    const dir = folderWith();
    const first = await run(dir, named("a", "b"));
    await run(dir, named("a"), { seed: "other", force: true });
    expect(readdirSync(join(dir, "out/papers"))).toEqual(["a.pdf"]);
    const [kept] = readdirSync(join(dir, "out/staff/replaced"));
    expect(readKey(join(dir, "out/staff/replaced", kept)).students).toEqual(first.key.students);
  });

  it("refuses to carry on from papers whose key is lost", async () => {
    const dir = folderWith();
    await run(dir, 1);
    rmSync(keyFile(join(dir, "out")));
    await expect(run(dir, 1)).rejects.toThrow("papers here but no key");
  });

  it("leaves an answer sheet that someone has typed into", async () => {
    const dir = folderWith();
    await run(dir, 1);
    const filled = await xlsxBytes([
      ["student_id", "name", "Q1.a"],
      ["S001", "", "12.5"],
    ]);
    writeFileSync(join(dir, "out/answers.xlsx"), filled);
    expect((await run(dir, 2)).warnings).toEqual([expect.stringContaining("has been filled in")]);
    expect(readFileSync(join(dir, "out/answers.xlsx")).equals(filled)).toBe(true);
  });

  it("reprints one paper from the key alone, under a corrected name if need be", async () => {
    const dir = folderWith();
    await run(dir, named("a", "b"));
    const before = contentsOf(join(dir, "out"));
    for (const file of ["beam.yaml", "exam.yaml", "out/papers/a.pdf"]) rmSync(join(dir, file));
    await reprint(join(dir, "out"), "a");
    expect(contentsOf(join(dir, "out"))).toEqual(before);
    await reprint(join(dir, "out"), "a", { id: "a", name: "Corrected Name" });
    expect((await pagesOf(join(dir, "out/print.pdf")))[0]).toContain("Corrected Name");
  });
});

describe("the key", async () => {
  const dir = folderWith();
  await run(dir, 2);
  const text = readFileSync(keyFile(join(dir, "out")), "utf8");
  const reading = (changed) => () => {
    writeFileSync(keyFile(join(dir, "out")), changed);
    return readKey(join(dir, "out"));
  };

  it("opens after an editor has reformatted it", () => {
    const reformatted = `\uFEFF${JSON.stringify(JSON.parse(text), undefined, 2).replaceAll("\n", "\r\n")}`;
    expect(reading(reformatted)().students).toHaveLength(2);
  });

  it.each([
    ["cut short", text.slice(0, -40), /damaged: it is not whole JSON/],
    ["changed by one digit", text.replace(/"value":(\d)/, '"value":1$1'), /damaged: its checksum/],
    ["of a later format", text.replace('"format":1', '"format":2'), /newer unitload/],
    ["something else", "[1]", /damaged/],
  ])("is refused when %s", (_, changed, message) => expect(reading(changed)).toThrow(message));
});

describe("file names", () => {
  it("keep awkward ids inside the folder and apart from each other", async () => {
    const dir = folderWith();
    const ids = [
      "../x",
      "a/b",
      "a\\b",
      "a_b",
      "CON",
      "nul.txt",
      "ab",
      "AB",
      "x.",
      "é",
      "e\u0301",
      "9".repeat(300),
    ];
    await run(dir, named(...ids));
    const files = readdirSync(join(dir, "out/papers"));
    expect(new Set(files.map((file) => file.toLowerCase().normalize())).size).toBe(ids.length);
    expect(files.filter((file) => !/^[\w~]{1,60}\.pdf$/.test(file) || /^(con|nul)\./i.test(file))).toEqual(
      [],
    );
    expect(existsSync(join(dir, "out/x.pdf"))).toBe(false);
  });

  it("are the id itself where that is safe, and never a name already issued", () => {
    const stems = fileStems(["00123", "j.smith@example.org", "AB"], ["ab"]);
    expect([...stems.values()]).toEqual(["00123", "j.smith@example.org", expect.stringMatching(/^AB~/)]);
  });
});
