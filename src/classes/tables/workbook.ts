import { strFromU8, strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { InputError } from "../../input/error.js";
import { LIMITS } from "../../input/limits.js";
import { checkSize, hasText, type Row, type Sheet } from "./table.js";
import { unpack, zipEntries } from "./zip.js";

/** A sheet's XML is several times the size of the same table as text. */
const UNPACKED_LIMIT = 4 * LIMITS.tableBytes;
const CELL = /<c( [^<>]*[^<>/])?>(.*?)<\/c>/gs;

/** For each cell style, the width to which it pads a number with zeros, as registries do with ids. */
function paddedWidths(styles: string): number[] {
  const attribute = (tag: string, name: string): string =>
    new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
  const formats = new Map(
    (styles.match(/<numFmt [^<>]*>/g) ?? []).map((tag) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode"),
    ]),
  );
  const cellStyles = /<cellXfs.*?<\/cellXfs>/s.exec(styles)?.[0].match(/<xf\b[^<>]*>/g) ?? [];
  return cellStyles.map(
    (tag) => /^0{2,}$/.exec(formats.get(attribute(tag, "numFmtId")) ?? "")?.[0].length ?? 0,
  );
}

/**
 * Turns into text the cells that the library would lose. It reads an error, or a formula that was never
 * worked out, as empty, and an answer must not pass for a blank.
 */
function withLossyCellsAsText(xml: string, widths: readonly number[]): string {
  return xml.replace(CELL, (cell, attributes: string = "", body: string) => {
    const value = /<v>([^<]+)<\/v>/.exec(body)?.[1];
    const formula = /<f[^<>]*>([^<]+)<\/f>/.exec(body)?.[1];
    const type = / t="(\w+)"/.exec(attributes)?.[1] ?? "n";
    const width = widths[Number(/ s="(\d+)"/.exec(attributes)?.[1])] ?? 0;
    const asText = (text: string): string =>
      `<c${attributes.replace(/ t="\w+"/, "")} t="str"><v>${text}</v></c>`;
    if (formula && (type === "e" || (type === "n" && value === undefined))) return asText(`=${formula}`);
    if (type === "e") return asText(value ?? "#VALUE!");
    return type === "n" && width > 0 && value && /^\d+$/.test(value)
      ? asText(value.padStart(width, "0"))
      : cell;
  });
}

/** Drops formatted cells that hold nothing, then checks the extent, before the library lays out a grid. */
function withinLimits(xml: string, file: string): string {
  const filled = xml
    .replace(/<c [^<>]*\/>|<dimension [^<>]*\/>/g, "")
    .replace(/<row [^<>]*(?:\/>|><\/row>)/g, "");
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of filled.matchAll(/<(?:\w+:)?(?:c|row) [^<>]*?\br="([A-Z]*)(\d+)"/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkSize({ rows, columns }, file);
  if (rows * columns > LIMITS.tableBytes) {
    throw new InputError(
      `a sheet spans more than the limit of ${LIMITS.tableBytes} cells. Delete its unused rows and columns.`,
      { file },
    );
  }
  return filled;
}

function textOf(value: unknown): string {
  // A spreadsheet shows 15 figures; the rest is binary noise.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (!(value instanceof Date)) return String(value ?? "");
  const second = new Date(Math.round(value.getTime() / 1000) * 1000);
  return (
    second
      .toJSON()
      ?.replace(/(?:T00:00:00)?\.000Z$/, "")
      .replace("T", " ") ?? "#VALUE!"
  );
}

function rowOf(values: readonly unknown[], index: number): Row {
  const numeric = new Set(values.flatMap((value, column) => (typeof value === "number" ? [column] : [])));
  return { number: index + 1, cells: values.map(textOf), numeric };
}

export async function parseWorkbook(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  if (!zipEntries(bytes, file, UNPACKED_LIMIT).some(({ name }) => name === "xl/workbook.xml")) {
    throw new InputError("this is not an Excel workbook. Save it as .xlsx or .csv.", { file });
  }
  const parts = unpack(bytes, file, (name) => /\.(?:xml|rels)$/.test(name));
  const widths = paddedWidths(strFromU8(parts["xl/styles.xml"] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts)) {
    if (!/^xl\/worksheets\/[^/]+$/.test(name)) continue;
    parts[name] = strToU8(withLossyCellsAsText(withinLimits(strFromU8(part), file), widths));
  }
  const sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })), { trim: false }).catch(() => {
    throw new InputError("the workbook is damaged. Open it in a spreadsheet and save it again.", { file });
  });
  const filled = sheets
    .map(({ sheet, data }) => ({ sheet, rows: data.map(rowOf).filter(({ cells }) => cells.some(hasText)) }))
    .filter(({ rows }) => rows.length > 0);
  return filled.map(({ sheet, rows }) => ({ file: filled.length > 1 ? `${file} [${sheet}]` : file, rows }));
}
