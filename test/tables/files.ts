import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const folder = mkdtempSync(join(tmpdir(), "unitload-tables-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function saved(content, name = "table.csv") {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

export const sample = (name) => fileURLToPath(new URL(`../fixtures/lms/${name}`, import.meta.url));

/** The invented class of the learning-system samples. */
export const CLASS = [
  ["20260001", "Siobhán O'Connor", "soconnor"],
  ["20260002", "José Muñoz García", "jmunoz"],
  ["20260003", "Thị Hương Nguyễn", "tnguyen"],
  ["00123456", "Łukasz Wiśniewski", "lwisniewski"],
].map(([id, name, login], index) => ({
  id,
  name,
  login,
  email: `${login}@example.org`,
  code: `K7M-P${index}Q`,
}));
