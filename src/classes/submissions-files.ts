import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../input/error.js";
import { fileFault, readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { isZip, unpack, zipEntries } from "./tables/zip.js";

/** A file among the answers. One that was found in a folder or zip is `packed`. */
export interface AnswerFile {
  readonly file: string;
  readonly packed: boolean;
  /** Throws an InputError if the file cannot be had. */
  readonly read: () => Uint8Array;
}

const SYSTEM_FILE = /(?:^|[\\/])(?:\.[^\\/]*|~\$[^\\/]*|__MACOSX[\\/].*|Thumbs\.db|desktop\.ini)$/i;
/** A learning system's zip may hold a student's own zip; nothing honest goes deeper. */
const ZIP_DEPTH = 2;

export function isPdf(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 1024)).includes("%PDF-");
}

function limitFor(file: string): number {
  return /\.pdf$/i.test(file) ? LIMITS.pdfBytes : LIMITS.tableBytes;
}

/** Gives the files in a zip, each unpacked only when it is read. Zips inside it share its limit. */
function* filesInZip(
  { file, packed, read }: AnswerFile,
  budget: { bytes: number },
  depth: number,
): Generator<AnswerFile> {
  let bytes: Uint8Array;
  let entries: ReturnType<typeof zipEntries>;
  try {
    bytes = read();
    if (!isZip(bytes)) throw new InputError("this is not a zip file.", { file });
    entries = zipEntries(bytes, file, LIMITS.unpackedZipBytes);
    budget.bytes -= entries.reduce((sum, { size }) => sum + size, 0);
    if (depth > ZIP_DEPTH || budget.bytes < 0) {
      throw new InputError(
        `zips within zips are over the limit of ${ZIP_DEPTH} deep or ${LIMITS.unpackedZipBytes / 2 ** 20} MB in all.`,
        { file },
      );
    }
  } catch (error) {
    yield {
      file,
      packed,
      read: () => {
        throw error;
      },
    };
    return;
  }
  for (const { name, size } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if (/[\\/]$/.test(name) || SYSTEM_FILE.test(name)) continue;
    const inner = `${file}/${name}`;
    const readInner = (): Uint8Array => {
      if (size > limitFor(name))
        throw new InputError(`the file is over the limit of ${limitFor(name) / 2 ** 20} MB.`, {
          file: inner,
        });
      return unpack(bytes, inner, (other) => other === name)[name] ?? new Uint8Array();
    };
    const entry = { file: inner, packed: true, read: readInner };
    if (/\.zip$/i.test(name)) yield* filesInZip(entry, budget, depth + 1);
    else yield entry;
  }
}

/** What a path really is. A path that leads nowhere is left for its reader to explain. */
function lookUp(path: string): { real: string; names?: string[] } {
  try {
    const real = realpathSync(path);
    return statSync(real).isDirectory() ? { real, names: readdirSync(real).sort() } : { real };
  } catch (error) {
    if (fileFault(error) === undefined) throw error;
    return { real: path };
  }
}

function* filesAt(file: string, packed: boolean, seen: Set<string>): Generator<AnswerFile> {
  const { real, names } = lookUp(file);
  if (seen.has(real)) return;
  seen.add(real);
  if (names) {
    for (const name of names.filter((one) => !SYSTEM_FILE.test(one)))
      yield* filesAt(join(file, name), true, seen);
  } else if (/\.zip$/i.test(basename(file))) {
    const read = (): Uint8Array => readBytes(file, LIMITS.unpackedZipBytes);
    yield* filesInZip({ file, packed, read }, { bytes: LIMITS.unpackedZipBytes }, 1);
  } else {
    yield { file, packed, read: () => readBytes(file, limitFor(file)) };
  }
}

/** Every file that the paths lead to, once each: in the order given, and by name within a folder or zip. */
export function* answerFiles(paths: readonly string[]): Generator<AnswerFile> {
  const seen = new Set<string>();
  for (const path of paths) yield* filesAt(path, false, seen);
}
