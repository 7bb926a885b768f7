import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { InputError } from "./error.js";

export interface Decoded {
  readonly text: string;
  /** The encoding that was guessed, when the bytes themselves did not settle it. */
  readonly assumed?: string;
}

export interface DecodeOptions {
  readonly file: string;
  /** For a file without a byte-order mark. */
  readonly encoding?: string | undefined;
}

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Trusts a byte-order mark, then `encoding`, then valid UTF-8. Line ends become "\n". */
export function decodeText(bytes: Uint8Array, { file, encoding }: DecodeOptions): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  const certain = known === undefined ? strictUtf8(bytes) : decodeAs(bytes, known, file);
  const assumed = certain === undefined ? guessEncoding(bytes) : undefined;
  const text = (certain ?? decodeAs(bytes, assumed ?? "utf-8", file))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n");
  let end = text.length;
  // Old programs end a file with Ctrl-Z or pad it with zeros.
  while (end > 0 && [0, 0x1a].includes(text.charCodeAt(end - 1))) end -= 1;
  if (isBinary(text.slice(0, Math.min(end, 4096)))) {
    throw new InputError("this is not a text file. Save it as UTF-8 text and try again.", { file });
  }
  return { text: text.slice(0, end), ...(assumed ? { assumed } : {}) };
}

/** A stray control character or two spoils only its own cell or line. */
function isBinary(start: string): boolean {
  const controls = start.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0;
  return start.includes("\0") && controls > 2 && controls > start.length / 100;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Uint8Array, encoding: string, file: string): string {
  if (/^utf-?8$/i.test(encoding)) return new TextDecoder().decode(bytes);
  // Loaded only here, since nearly every file is UTF-8 and commands must start quickly.
  const iconv: typeof Iconv = createRequire(import.meta.url)("iconv-lite");
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(
      `"${encoding}" is not an encoding. Try utf-8, windows-1252, windows-1250, macintosh or gbk.`,
      { file },
    );
  }
  return iconv.decode(Buffer.from(bytes), encoding);
}

/** In UTF-16, each digit, comma and Latin letter has a zero byte on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 400);
  const zeros = (side: number): number => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= start.length / 5 || Math.min(even, odd) > start.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Chooses between the two code pages in which Excel saves Western text, or UTF-8 with a damaged byte. */
function guessEncoding(bytes: Uint8Array): string {
  const asUtf8 = new TextDecoder().decode(bytes);
  const damaged = asUtf8.match(/\uFFFD/g)?.length ?? 0;
  if ((asUtf8.match(/[\u0080-\u024F\u1E00-\u22FF]/g)?.length ?? 0) > 2 * damaged) return "utf-8";
  // The Mac keeps its accented small letters where Windows keeps punctuation, dashes and quotes aside.
  const isLetter = (byte = 0): boolean => byte >= 0x61 && byte <= 0x7a;
  const inWords = bytes.filter(
    (byte, at) => byte >= 0x80 && (isLetter(bytes[at - 1]) || isLetter(bytes[at + 1])),
  );
  const mac = inWords.filter(
    (byte) => byte < 0xa0 && ![0x91, 0x92, 0x93, 0x94, 0x96, 0x9a, 0x9e].includes(byte),
  );
  return mac.length > inWords.filter((byte) => byte >= 0xe0).length ? "macintosh" : "windows-1252";
}
