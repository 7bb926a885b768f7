/** Installs the package outside the checkout, as a user would, and runs the main job from there. */
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { folderWith, ROOT } from "../run/command.js";

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  expect(status, `${[command, ...args].join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Through Node, since npm is a batch file on Windows. */
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);

/** A repository of the working tree's files, with no build and no dependencies in it. */
function freshRepository() {
  const dir = join(folderWith(), "unitload");
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name !== "" && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(dir, file));
  run(dir, "git", "init", "--quiet");
  run(dir, "git", "add", "--all");
  run(
    dir,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message",
    "Test",
  );
  return dir;
}

function packed() {
  const dir = folderWith();
  npm(ROOT, "pack", "--pack-destination", dir);
  return join(
    dir,
    readdirSync(dir).find((name) => name.endsWith(".tgz")),
  );
}

const PROGRAM = `import { type Results, solve } from "unitload";

const results: Results = solve({
  nodes: { A: [0, 0], B: [8, 0] },
  members: { AB: { EI: 1e4 } },
  supports: { A: "fixed", B: "roller" },
  loads: [{ member: "AB", wy: -10 }],
});
// @ts-expect-error The method is one of two names.
const misused = () => solve({}, "guesswork");
console.log(results["reaction.B.y"]?.toFixed(6));
`;

it.each([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(freshRepository())}`],
])("runs the main job and imports with its types, installed from %s", (_, source) => {
  const dir = folderWith({ "package.json": '{ "private": true, "type": "module" }' });
  npm(dir, "install", "--no-audit", "--no-fund", source());
  const unitload = (...args) => npm(dir, "exec", "--no", "--", "unitload", ...args);

  unitload("generate", "question-bank/exams/sample.yaml", "--count", "2", "--workers", "2");
  expect(readFileSync(join(dir, "output/papers/S002.pdf"), "latin1")).toMatch(/^%PDF.*STIXTwoText/s);
  unitload("mark", "output", "output/staff/model-answers.csv");
  const { students } = JSON.parse(readFileSync(join(dir, "output/marks.json"), "utf8"));
  expect(new Set(students.flatMap(({ parts }) => Object.values(parts).map(({ status }) => status)))).toEqual(
    new Set(["correct", "pending"]),
  );
  unitload("practice", "--topic", "springs");
  unitload("export", "exam.yaml", "--format", "moodle", "--count", "1", "--out", "quiz.xml");
  expect(["output/practice.html", "quiz.xml"].filter((file) => !existsSync(join(dir, file)))).toEqual([]);

  writeFileSync(join(dir, "program.ts"), PROGRAM);
  run(
    dir,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "program.ts",
  );
  expect(run(dir, process.execPath, "program.js").trim()).toBe("30.000000");
});
