import { unzipSync } from "fflate";
import { InputError } from "../../input/error.js";
import { LIMITS } from "../../input/limits.js";

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the zip declares it. No more than this is ever unpacked. */
  readonly size: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

function damaged(error: unknown, file: string): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    "the file is damaged, cut short or locked with a password. Save or download it again.",
    { file },
  );
}

/** Lists a zip without unpacking it, and refuses one that would unpack to more than `limit` bytes. */
export function zipEntries(bytes: Uint8Array, file: string, limit: number): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let total = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, originalSize, size }) => {
        entries.push({ name, size: originalSize });
        total += Math.max(originalSize, size);
        if (total > limit)
          throw new InputError(`it unpacks to more than the limit of ${limit / 2 ** 20} MB.`, { file });
        if (entries.length > LIMITS.zipEntries)
          throw new InputError(`it holds more than the limit of ${LIMITS.zipEntries} files.`, { file });
        return false;
      },
    });
  } catch (error) {
    throw damaged(error, file);
  }
  return entries;
}

/** Unpacks the wanted entries of a zip that `zipEntries` has passed. */
export function unpack(
  bytes: Uint8Array,
  file: string,
  wanted: (name: string) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter: ({ name }) => wanted(name) });
  } catch (error) {
    throw damaged(error, file);
  }
}
