/** What a second run into the same folder may do to the first. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "../input/error.js";
import { readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { parseYaml, type Source } from "../input/yaml.js";
import { isFields } from "../structure/schema.js";
import { type Issue, type Key, keyFile, readKey } from "./key.js";
import { writeWhole, writing } from "./output.js";
import { folderOf, SHEETS } from "./printing.js";
import { summaryFiles } from "./summaries.js";

const FORCE = "--force to replace every paper and its key";

/** Comments and layout do not count, nor does `allowRepeats`, which bears only on students still to come. */
function meaningOf(source: Source | undefined): unknown {
  const data = source && parseYaml(source).data;
  return isFields(data) ? { ...data, allowRepeats: undefined, $schema: undefined } : data;
}

/** Refuses a run that would change the key of papers already issued. */
export function checkUnchanged(key: Key, issue: Issue, seed: string | undefined, dir: string): void {
  const refuse = (change: string, remedy: string): never => {
    const choices = `Use ${remedy}, another --out folder, or ${FORCE}.`;
    throw new InputError(`papers have been issued from here, and ${change}. ${choices}`, { file: dir });
  };
  if (seed !== undefined && seed !== key.seed)
    refuse("they have a different seed", "no --seed to keep theirs");
  const asIssued = "--as-issued to add students to the exam as it was";
  if (!isDeepStrictEqual(meaningOf(key.exam), meaningOf(issue.exam)))
    refuse("the exam file has changed since", asIssued);
  issue.questions.forEach((question, index) => {
    if (isDeepStrictEqual(meaningOf(key.questions[index]), meaningOf(question))) return;
    refuse(`the question ${question.file} has changed since`, asIssued);
  });
}

function printedFiles(dir: string): string[] {
  return SHEETS.map((sheet) => folderOf(dir, sheet))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith(".pdf"))
        .map((name) => join(folder, name)),
    );
}

/** The key of an earlier run, if there was one. When it is about to be replaced, it may be unreadable. */
export function earlierKey(dir: string, isForced: boolean): Key | undefined {
  try {
    if (existsSync(keyFile(dir))) return readKey(dir);
    if (printedFiles(dir).length === 0) return undefined;
    throw new InputError(`there are papers here but no key. Restore staff/key.json, or use ${FORCE}.`, {
      file: dir,
    });
  } catch (error) {
    if (isForced && error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Sets the old key aside and removes what was printed from it. The key itself stays until its successor
 * replaces it, so no paper is ever without its own. Returns where the copy is.
 */
export function withdraw(dir: string, scratch: string): string | undefined {
  let copy: string | undefined;
  if (existsSync(keyFile(dir))) {
    const bytes = readBytes(keyFile(dir), LIMITS.keyBytes);
    const name = createHash("sha256").update(bytes).digest("hex").slice(0, 8);
    copy = join(dir, "staff", "replaced", name);
    writeWhole(keyFile(copy), bytes, { scratch, durable: true });
  }
  const { print, modelAnswers } = summaryFiles(dir);
  for (const file of [print, modelAnswers, ...printedFiles(dir)])
    writing(file, () => rmSync(file, { force: true }));
  return copy;
}
