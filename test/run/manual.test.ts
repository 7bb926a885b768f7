/** What the README and docs tell a user to do. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { program } from "../../src/cli/program.js";
import * as library from "../../src/index.js";
import { folderWith, ROOT, unitload } from "./command.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

it("runs the demo, whose sample answers show every outcome", () => {
  const dir = folderWith();
  cpSync(join(ROOT, "examples"), join(dir, "examples"), { recursive: true });
  const [, ...commands] = JSON.parse(read("package.json")).scripts.demo.split(" && node dist/cli/main.js ");
  expect(commands.map((command) => unitload(dir, ...command.split(" ")).status)).toEqual([0, 0]);
  const { students, problems } = JSON.parse(readFileSync(join(dir, "output/demo/marks.json"), "utf8"));
  const statuses = students.flatMap(({ parts }) => Object.values(parts).map(({ status }) => status));
  expect(new Set(statuses)).toEqual(
    new Set(["correct", "follow-through", "slip", "wrong", "blank", "unreadable", "pending"]),
  );
  expect(
    statuses.filter((status) => status === "correct").length,
    "run scripts/sample-answers.ts",
  ).toBeGreaterThan(120);
  expect([problems, students.flatMap(({ flags }) => flags.map(({ kind }) => kind))]).toEqual([
    [],
    ["copied", "absent"],
  ]);
});

it("runs the library's example, and documents every export", () => {
  const dir = folderWith();
  const page = read("docs/library.md");
  const [, example] = /```js\n(.*?)```/s.exec(page);
  writeFileSync(
    join(dir, "example.mjs"),
    example.replace('"unitload"', JSON.stringify(pathToFileURL(join(ROOT, "dist/index.js")))),
  );
  const { stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd: dir, encoding: "utf8" });
  expect([stderr, stdout.trim().split("\n")]).toEqual([
    "",
    [...example.matchAll(/console.log.*\/\/ (.*)/g)].map(([, shown]) => shown),
  ]);
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});

it("documents every command and flag", () => {
  const page = read("docs/command-line.md");
  const names = program().commands.flatMap((command) => [
    command.name(),
    ...command.options.map(({ long }) => long),
  ]);
  expect(names.filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});

it("shows every question of the bank in the gallery", () => {
  expect([...read("docs/gallery.md").matchAll(/gallery\/(.*)\.png/g)].map(([, id]) => id)).toEqual(
    library.listBank().map(({ id }) => id),
  );
});

it("links only to files that exist", () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((file) => !existsSync(join(ROOT, file)))).toEqual([]);
});
