/** Writing files so that a crash or a full disk never leaves half of one in place. */
import { randomUUID } from "node:crypto";
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../input/error.js";
import { errorCode, fileFault } from "../input/files.js";

export interface WriteOptions {
  /** Where the file grows until it is whole: a folder on the same disk. Defaults to the file's own. */
  readonly scratch?: string | undefined;
  /** Waits for the disk, so that the file outlasts a power cut. */
  readonly durable?: boolean;
}

const OUT_OF_ROOM = ["ENOSPC", "EDQUOT", "EFBIG"];

/** Runs a job that writes `file`, and puts any failure of the file system in the user's terms. */
export function writing<T>(file: string, job: () => T): T {
  try {
    return job();
  } catch (error) {
    const cause = fileFault(error);
    if (cause === undefined) throw error;
    if (!OUT_OF_ROOM.includes(errorCode(error) ?? ""))
      throw new InputError(`cannot be written: ${cause}.`, { file });
    throw new Error(`${file}: cannot be written: ${cause}. Make room and run the same command again.`);
  }
}

/** Writes a file whole or not at all. Given in pieces, it is streamed. */
export function writeWhole(
  file: string,
  data: string | Uint8Array | Iterable<Uint8Array>,
  { scratch = dirname(file), durable = false }: WriteOptions = {},
): void {
  const growing = join(scratch, `.${randomUUID()}.part`);
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    const descriptor = openSync(growing, "wx");
    try {
      try {
        const pieces = typeof data === "string" || data instanceof Uint8Array ? [data] : data;
        for (const piece of pieces) writeFileSync(descriptor, piece);
        if (durable) fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(growing, file);
    } finally {
      rmSync(growing, { force: true });
    }
  });
}
