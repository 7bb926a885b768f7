/** What was issued. Marking needs nothing else. docs/formats.md describes the file. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../input/error.js";
import { readBytes } from "../input/files.js";
import { LIMITS } from "../input/limits.js";
import type { Source } from "../input/yaml.js";
import { isScheme, type Scheme } from "../marking/format.js";
import type { Credit } from "../questions/credit.js";
import type { Parameters } from "../questions/variant.js";
import { writeWhole } from "./output.js";
import type { Student } from "./student.js";

export const KEY_FORMAT = 1;

/** The text of an exam and of every question that it names. */
export interface Issue {
  readonly exam: Source;
  /** Each `file` is the exam's reference to it: a bank id or a path. */
  readonly questions: readonly Source[];
}

export interface IssuedQuestion {
  /** An index into the key's `questions`. */
  readonly source: number;
  /** A digest that is equal when two papers pose the same problem. */
  readonly identity: string;
  readonly parameters: Parameters;
  readonly scheme: Scheme;
}

export interface IssuedPaper extends Student {
  /** The name of this student's files, without folder or ending. */
  readonly file: string;
  /** Printed on every page, to tie a script to its key. */
  readonly code: string;
  readonly questions: readonly IssuedQuestion[];
}

export interface Key extends Issue {
  readonly format: typeof KEY_FORMAT;
  readonly seed: string;
  readonly title: string;
  readonly credit: Credit;
  readonly students: readonly IssuedPaper[];
}

export const keyFile = (dir: string): string => join(dir, "staff", "key.json");

export function digest(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

/** Taken over the values and not the bytes, so that a change of line ends or indentation does no harm. */
function checksumOf(heading: object, students: readonly unknown[]): string {
  const hash = createHash("sha256").update(JSON.stringify(heading));
  for (const student of students) hash.update(JSON.stringify(student));
  return hash.digest("hex");
}

export function writeKey(dir: string, { students, ...heading }: Key, scratch: string): void {
  function* lines(): Iterable<Uint8Array> {
    const opening = JSON.stringify({ ...heading, checksum: checksumOf(heading, students) });
    yield Buffer.from(`${opening.slice(0, -1)},"students":[`);
    for (const [index, student] of students.entries()) {
      yield Buffer.from(`${index === 0 ? "" : ","}\n${JSON.stringify(student)}`);
    }
    yield Buffer.from("\n]}\n");
  }
  writeWhole(keyFile(dir), lines(), { scratch, durable: true });
}

function parsed(bytes: Uint8Array): Readonly<Record<string, unknown>> | undefined {
  try {
    const data: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return typeof data === "object" && data !== null ? { ...data } : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the outline only: the checksum vouches for the contents. */
function isKey(data: Partial<Key>): data is Key {
  const hasSchemes = ({ questions }: IssuedPaper): boolean =>
    Array.isArray(questions) && questions.every((question) => isScheme(question?.scheme));
  return (
    typeof data.seed === "string" &&
    Array.isArray(data.questions) &&
    data.students?.every(hasSchemes) === true
  );
}

/** Reads the key of the run in `dir`, and refuses one that is damaged or from a later release. */
export function readKey(dir: string): Key {
  const file = keyFile(dir);
  if (!existsSync(file)) {
    throw new InputError("there is no key here. Give the folder that generate wrote.", { file });
  }
  const damaged = (sign: string): InputError =>
    new InputError(`the key is damaged: ${sign}. Restore it from a copy.`, { file });
  const data = parsed(readBytes(file, LIMITS.keyBytes));
  if (data === undefined) throw damaged("it is not whole JSON");
  const { checksum, students, ...heading } = data;
  if (typeof heading.format === "number" && heading.format > KEY_FORMAT) {
    const versions = `format ${heading.format}, and this release reads up to format ${KEY_FORMAT}`;
    throw new InputError(`the key is from a newer unitload: it is ${versions}. Upgrade unitload.`, { file });
  }
  if (heading.format !== KEY_FORMAT || !Array.isArray(students))
    throw damaged("it has no format version or students");
  if (checksum !== checksumOf(heading, students)) throw damaged("its checksum does not match its contents");
  const key = { ...heading, students };
  if (!isKey(key)) throw damaged("some of its fields are missing");
  return key;
}
