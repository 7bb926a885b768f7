import { decodeText } from "../../input/decode.js";
import { InputError } from "../../input/error.js";
import { readBytes } from "../../input/files.js";
import { LIMITS } from "../../input/limits.js";
import type { Columns } from "./columns.js";
import { parseDelimited } from "./delimited.js";
import type { Table } from "./table.js";
import { isZip } from "./zip.js";

export interface TableOptions {
  /** For a text file without a byte-order mark. */
  readonly encoding?: string | undefined;
  readonly columns?: Columns | undefined;
}

const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** Goes by content, since Blackboard's .xls is text and many a .csv is a renamed workbook. */
export async function parseTable(
  bytes: Uint8Array,
  file: string,
  { encoding }: TableOptions = {},
): Promise<Table> {
  if (OLD_OFFICE.every((byte, at) => bytes[at] === byte)) {
    throw new InputError(
      "this is an old or password-protected Office file. Save it as .xlsx or .csv, with no password.",
      { file },
    );
  }
  if (isZip(bytes)) {
    const { parseWorkbook } = await import("./workbook.js");
    return { sheets: await parseWorkbook(bytes, file), notes: [] };
  }
  const { text, assumed } = decodeText(bytes, { file, encoding });
  const notes = assumed
    ? [`${file}: it is not clean UTF-8 and was read as ${assumed}. If letters look wrong, give --encoding.`]
    : [];
  return { sheets: [parseDelimited(text, file)], notes };
}

/** Reads CSV, TSV or xlsx in any usual encoding, separator and line end. Every cell is text. */
export async function readTable(file: string, options: TableOptions = {}): Promise<Table> {
  return parseTable(readBytes(file, LIMITS.tableBytes), file, options);
}
