import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { beforeAll, describe, expect, it } from "vitest";
import { contentsOf, folderWith, MAIN, start, unitload } from "./command.js";

const dir = folderWith();
const generating = (out, ...more) => [
  "generate",
  "exam.yaml",
  "--count",
  "40",
  "--seed",
  "s",
  "--out",
  out,
  ...more,
];
const marking = (out) => ["mark", "whole", "whole/staff/model-answers.csv", "--out", out];
const countIn = (...path) => (existsSync(join(dir, ...path)) ? readdirSync(join(dir, ...path)).length : 0);
/** Files still growing lie in the run's hidden claim, which the next run clears. */
const visible = (out) =>
  Object.entries(contentsOf(join(dir, out))).filter(([name]) => !name.startsWith(".running"));

let whole = {};
let marked = {};
beforeAll(() => {
  expect(unitload(dir, ...generating("whole", "--workers", "1")).status).toBe(0);
  expect(unitload(dir, ...marking("marked")).status).toBe(0);
  [whole, marked] = [contentsOf(join(dir, "whole")), contentsOf(join(dir, "marked"))];
});

async function killWhen(args, isTime) {
  const { child, ended } = start(dir, ...args);
  while (!isTime() && child.exitCode === null) await pause(2);
  child.kill("SIGKILL");
  expect(await ended, "it ended before it could be killed").not.toBe(0);
}

function expectFinishedByRunningAgain(args, out, expected) {
  const left = visible(out);
  expect(left.filter(([name, digest]) => digest !== expected[name])).toEqual([]);
  if (left.some(([name]) => name.startsWith("papers/")))
    expect(existsSync(join(dir, out, "staff/key.json"))).toBe(true);
  expect(unitload(dir, ...args).status).toBe(0);
  expect(contentsOf(join(dir, out))).toEqual(expected);
}

it("writes the same bytes with any number of workers", () => {
  expect(unitload(dir, ...generating("threads", "--workers", "3")).status).toBe(0);
  expect(contentsOf(join(dir, "threads"))).toEqual(whole);
});

describe("a killed run leaves only whole files, and running it again finishes it", () => {
  it.each([
    ["while drawing", "drawing", () => countIn("drawing") > 0],
    ["at its first paper", "first", () => countIn("first", "papers") > 0],
    ["half way", "half", () => countIn("half", "papers") > 20],
  ])("generate, %s", async (_, out, isTime) => {
    await killWhen(generating(out), isTime);
    expectFinishedByRunningAgain(generating(out), out, whole);
  });

  it("mark, while writing feedback", async () => {
    await killWhen(marking("cut"), () => countIn("cut", "feedback") > 2);
    expectFinishedByRunningAgain(marking("cut"), "cut", marked);
  });
});

// A limit on file size fails a write part way, as a full disk does.
describe.skipIf(process.platform === "win32")("running out of room", () => {
  const cramped = (blocks, args) =>
    spawnSync(
      "sh",
      ["-c", `trap '' XFSZ; ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, MAIN, ...args],
      {
        cwd: dir,
        encoding: "utf8",
      },
    );

  it.each([
    ["generate, at the key", 4, generating, "key"],
    ["generate, at print.pdf", 400, generating, "print"],
    ["mark", 16, marking, "marks"],
  ])("stops %s with a plain message and only whole files", (_, blocks, command, out) => {
    const { status, stderr } = cramped(blocks, command(out));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/cannot be written: .*Make room[^\n]*\n$/)]);
    expectFinishedByRunningAgain(command(out), out, command === marking ? marked : whole);
  });
});

it("lets only one of two runs with different seeds have a folder", async () => {
  const rival = generating("shared").map((word) => (word === "s" ? "t" : word));
  const statuses = await Promise.all([generating("shared"), rival].map((args) => start(dir, ...args).ended));
  expect(statuses.toSorted()).toEqual([0, 2]);
  const { seed } = JSON.parse(readFileSync(join(dir, "shared/staff/key.json"), "utf8"));
  expect(seed).toBe(statuses[0] === 0 ? "s" : "t");
  cpSync(join(dir, "shared/staff/key.json"), join(dir, "rebuilt/staff/key.json"));
  expect(unitload(dir, "generate", "exam.yaml", "--count", "40", "--out", "rebuilt").status).toBe(0);
  expect(contentsOf(join(dir, "shared"))).toEqual(contentsOf(join(dir, "rebuilt")));
});
