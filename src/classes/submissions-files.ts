import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../input/error.js";
import { fileFault, readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import { isZip, unpack, type ZipEntry, zipEntries } from "./tables/zip.js";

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

interface Opened {
  readonly entries: readonly ZipEntry[];
  readonly contentOf: (name: string, file: string) => Uint8Array;
}

/** Zips inside a zip share its budget. */
function openZip({ file, read }: AnswerFile, budget: { bytes: number }, depth: number): Opened {
  const bytes = read();
  if (!isZip(bytes)) throw new InputError("this is not a zip file.", { file });
  const entries = zipEntries(bytes, file, LIMITS.unpackedZipBytes);
  budget.bytes -= entries.reduce((sum, { size }) => sum + size, 0);
  if (depth > ZIP_DEPTH || budget.bytes < 0) {
    const limits = `${ZIP_DEPTH} deep or ${LIMITS.unpackedZipBytes / 2 ** 20} MB in all`;
    throw new InputError(`zips within zips are over the limit of ${limits}.`, { file });
  }
  const wanted = new Set(entries.filter(({ name, size }) => size <= limitFor(name)).map(({ name }) => name));
  // If one entry is damaged, each is unpacked alone so that the others are still read.
  const all = attempt(() => unpack(bytes, file, (name) => wanted.has(name)));
  const contentOf = (name: string, inner: string): Uint8Array => {
    if (!wanted.has(name))
      throw new InputError(`the file is over the limit of ${limitFor(name) / 2 ** 20} MB.`, { file: inner });
    return (
      (all instanceof InputError ? unpack(bytes, inner, (other) => other === name) : all)[name] ??
      new Uint8Array()
    );
  };
  return { entries: entries.toSorted((a, b) => (a.name < b.name ? -1 : 1)), contentOf };
}

function attempt<T>(job: () => T): T | InputError {
  try {
    return job();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function* filesInZip(zip: AnswerFile, budget: { bytes: number }, depth: number): Generator<AnswerFile> {
  const opened = attempt(() => openZip(zip, budget, depth));
  if (opened instanceof InputError) {
    const read = (): never => {
      throw opened;
    };
    yield { ...zip, read };
    return;
  }
  for (const { name } of opened.entries) {
    if (/[\\/]$/.test(name) || SYSTEM_FILE.test(name)) continue;
    const file = `${zip.file}/${name}`;
    const entry = { file, packed: true, read: (): Uint8Array => opened.contentOf(name, file) };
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
  } else if (/\.zip$/i.test(file)) {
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
