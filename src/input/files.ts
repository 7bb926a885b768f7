import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeText } from "./decode.js";
import { InputError } from "./error.js";
import { LIMITS } from "./limits.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of this path is a file, not a folder",
  EEXIST: "this is a file, but a folder is needed",
  EISDIR: "this is a folder, but a file is needed",
  EACCES: "you do not have permission to use it",
  EPERM: "you do not have permission to use it, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "your disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  ENAMETOOLONG: "the path is too long",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** A failure of the file system in the user's terms, where it is one that a user can mend. */
export function fileFault(error: unknown): string | undefined {
  return CAUSES[errorCode(error) ?? ""];
}

export function readBytes(file: string, limit: number): Uint8Array {
  try {
    if (statSync(file).size > limit)
      throw new InputError(`the file is over the limit of ${limit / 2 ** 20} MB.`, { file });
    return readFileSync(file);
  } catch (error) {
    const cause = fileFault(error);
    throw cause === undefined ? error : new InputError(`${cause}.`, { file });
  }
}

/** A question, exam, model or template, in whatever encoding it was saved. */
export function readText(file: string): string {
  return decodeText(readBytes(file, LIMITS.yamlBytes), { file }).text;
}

/** A file that ships with the package. */
export function packagePath(...parts: readonly string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), "..", "..", ...parts);
}
