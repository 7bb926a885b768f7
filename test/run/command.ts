import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist", "cli", "main.js");

export const BEAM = `id: beam
title: Propped cantilever
parameters:
  L: { from: 4, to: 9, step: 0.5, unit: m }
  w: { from: 5, to: 40, unit: kN/m }
structure:
  nodes: { A: [0, 0], B: [L, 0] }
  members: { AB: { EI: 200000 } }
  supports: { A: fixed, B: roller }
  loads: [{ member: AB, wy: -w }]
text: Analyse the beam.
parts:
  - { id: a, ask: reaction.B.y, unit: kN, marks: 4 }
  - { id: b, ask: moment.AB.A, unit: kNm, marks: 6 }
`;

/** A folder to work in, holding these files, that is removed when the test file ends. */
const made = [];
afterAll(() => {
  for (const dir of made) rmSync(dir, { recursive: true, force: true });
});

export function folderWith(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), "unitload-"));
  made.push(dir);
  const all = { "beam.yaml": BEAM, "exam.yaml": "title: Test\nquestions: [./beam.yaml]\n", ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(dir, name), text);
  return dir;
}

/** Runs the built command to its end. */
export const unitload = (cwd, ...args) =>
  spawnSync(process.execPath, [MAIN, ...args], { cwd, encoding: "utf8" });

export function start(cwd, ...args) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, stdio: "ignore" });
  return { child, ended: new Promise((resolve) => child.on("close", resolve)) };
}

/** A digest of every file under a folder, by its path. */
export function contentsOf(dir) {
  const files = readdirSync(dir, { recursive: true }).filter((name) => statSync(join(dir, name)).isFile());
  const digest = (name) =>
    createHash("sha256")
      .update(readFileSync(join(dir, name)))
      .digest("hex");
  return Object.fromEntries(files.map((name) => [name.replaceAll(sep, "/"), digest(name)]));
}
