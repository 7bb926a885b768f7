import { readdirSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readClassList } from "../../src/classes/class-list.js";
import { parseColumns } from "../../src/classes/tables/columns.js";
import { CLASS, sample, saved } from "./files.js";

const read = (text, options) => readClassList(saved(text), options);
const words = (name) => name.split(/[ ,]+/).sort();
const TWO = [
  { id: "007", name: "Siobhán O'Connor" },
  { id: "12", name: "José García" },
];
const TEXT = "student_id,name\n007,Siobhán O'Connor\n12,José García\n";

describe("a class list", () => {
  it.each(readdirSync(sample("")).filter((name) => name !== "README.md"))(
    "reads the four students of %s",
    async (name) => {
      const { students } = await readClassList(sample(name));
      expect(students.map(({ id }) => id)).toEqual(
        CLASS.map((one) => (name.includes("no-id") ? one.email : one.id)),
      );
      if (!name.includes("import"))
        expect(students.map((one) => words(one.name))).toEqual(CLASS.map((one) => words(one.name)));
    },
  );

  it.each([
    ["UTF-16 with a mark", iconv.encode(TEXT, "utf-16le", { addBOM: true })],
    ["UTF-16 without one", iconv.encode(TEXT, "utf-16be")],
    ["Windows-1252", iconv.encode(TEXT, "windows-1252")],
    ["Mac Roman and its line ends", iconv.encode(TEXT.replaceAll("\n", "\r"), "macintosh")],
    ["decomposed accents", TEXT.normalize("NFD")],
    ["tabs", TEXT.replaceAll(",", "\t")],
    ["a declared separator", `sep=;\r\n${TEXT.replaceAll(",", ";")}`],
    [
      "titles, gaps and a footer",
      `Structures III, autumn\n\nID,CE301\n${TEXT.replace("\n12", "\n,\n\n12")}Total: 2 students\n`,
    ],
    ["a repeated header", TEXT.replace("\n12", "\nstudent_id,name\n12")],
    [
      "other wording and padding",
      ` Surname ; FORENAME ;Student No.\nO'Connor; "Siobhán" ;="007"\nGarcía;José\u00a0;12.0\u200b`,
    ],
    ["no header", TEXT.replace(/.*\n/, "")],
  ])("is the same with %s", async (_, content) => expect((await read(content)).students).toEqual(TWO));

  it("says which encoding it assumed, and takes another", async () => {
    const polish = iconv.encode("id,name\n1,Łukasz\n", "windows-1250");
    expect((await read(polish)).notes[0]).toMatch(/windows-1252.*--encoding/);
    expect(await read(polish, { encoding: "windows-1250" })).toEqual({
      students: [{ id: "1", name: "Łukasz" }],
      notes: [],
    });
  });

  it("takes columns by their headings", async () => {
    const { students } = await read("ID,Tag,Wer\n1,A7,Ann\n", {
      columns: parseColumns(["id=tag", "name=Wer"]),
    });
    expect(students).toEqual([{ id: "A7", name: "Ann" }]);
  });

  it("tells names from ids under the heading Student", async () => {
    expect((await read("Student,Email\nAnn Lee,a@example.org")).students).toMatchObject([
      { id: "a@example.org", name: "Ann Lee" },
    ]);
    expect((await read("Student,Email\n007,a@example.org")).students).toMatchObject([{ id: "007" }]);
  });

  it("reads who needs large print", async () => {
    const { students } = await read("id,name,Large print?\n1,A,Yes\n2,B,\n3,C,no\n");
    expect(students.map((one) => one.largePrint)).toEqual([true, undefined, undefined]);
  });

  it("mends an unquoted comma in a name, and reports a row without an id", async () => {
    const { students, notes } = await read("name,id\nSmith, Jo,1\nLee,\n");
    expect(students).toEqual([{ id: "1", name: "Smith, Jo" }]);
    expect(notes).toEqual([expect.stringMatching(/:3: left out.*Lee/)]);
  });

  it.each([
    ["id,name\n1,A\n2,B\n1,C\n", /:4: duplicate id 1.*row 2/],
    ["id,name\n2.03E+07,A\n", /:2: .*rounded/],
    ["name,group\nA,1\n", /no header names.*"name" and "group".*--column/],
    ["id,large print\n1,perhaps\n", /neither yes nor no/],
    ["id,name\n", /no students/],
    ["", /empty/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as .xlsx/],
  ])("refuses %j", (content, message) => expect(read(content)).rejects.toThrow(message));
});
