import { CsvError, parse } from "csv-parse/sync";
import { isHeading } from "./columns.js";
import { unguarded } from "./formula-guard.js";
import { checkSize, hasText, type Row, type Sheet } from "./table.js";

const SEPARATORS = ["\t", ";", ",", "|"] as const;
const SAMPLE_LINES = 60;
/** A quote still open after this many lines is a stray one. */
const LONGEST_CELL_LINES = 200;

/** The cells of one record, "open" if a quote is not closed, or undefined if its quotes make no sense. */
function quotedCells(text: string, separator: string): string[] | "open" | undefined {
  // Spaces round a quoted cell are dropped; those in any other cell are left for the caller.
  const padding = new RegExp(`(?<=^|[${separator}]) +(?=")|(?<=") +(?=[${separator}]|$)`, "g");
  for (const attempt of [
    { text, relax: false },
    { text: text.replace(padding, ""), relax: true },
  ]) {
    try {
      const [cells, ...more] = parse(attempt.text, {
        delimiter: separator,
        record_delimiter: "\n",
        relax_quotes: attempt.relax,
      });
      if (more.length === 0) return cells;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      if (error.code === "CSV_QUOTE_NOT_CLOSED") return "open";
    }
  }
  return undefined;
}

/** Splits a line whose quotes do not pair up. A stray one is taken as a character of its cell. */
function looseCells(line: string, separator: string): string[] {
  if (!line.includes('"')) return line.split(separator);
  const cell = new RegExp(`(?:"([^"]*)"|([^${separator}]*))[${separator}]`, "gy");
  return [...(line + separator).matchAll(cell)].map(([, quoted, bare]) => quoted ?? bare ?? "");
}

/** Whether two lines start alike, as two students' rows do: with ids, say, or with timestamps. */
function startAlike(a: string, b: string, separator: string): boolean {
  const shape = (line: string): string =>
    (line.split(separator, 1)[0] ?? "").replace(/\p{L}+/gu, "a").replace(/\d+/g, "0");
  return b.includes(separator) && shape(a) === shape(b);
}

function lineCells(line: string, separator: string): string[] {
  const cells = line.includes('"') ? quotedCells(line, separator) : undefined;
  return Array.isArray(cells) ? cells : looseCells(line, separator);
}

function commonest(counts: readonly number[]): { value: number; times: number } {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  const [value = 1, most = 0] = [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { value, times: most };
}

/** The separator that best reveals known headings, or else gives the most rows one width. */
function layoutOf(
  lines: readonly string[],
  separators: readonly string[],
  file: string,
): { separator: string; width: number } {
  const sample = lines
    .slice(0, 10 * SAMPLE_LINES)
    .filter(hasText)
    .slice(0, SAMPLE_LINES);
  const layouts = separators.map((separator) => {
    for (const line of sample) checkSize({ columns: line.split(separator, 1e5).length / 2 }, file);
    const rows = sample.map((line) => lineCells(line, separator)).filter((cells) => cells.length > 1);
    const { value: width, times } = commonest(rows.map((cells) => cells.length));
    return {
      separator,
      width,
      times,
      headings: Math.max(0, ...rows.map((cells) => cells.filter(isHeading).length)),
    };
  });
  const evidence = ({ headings }: { headings: number }): number => (headings > 1 ? headings : 0);
  const [best] = layouts.sort((a, b) => evidence(b) - evidence(a) || b.times - a.times);
  return best && best.times > 0 ? best : { separator: separators[1] ?? separators[0] ?? ",", width: 1 };
}

/**
 * The record that starts at a line. A quoted cell may run over lines, but not if the lines are whole rows
 * themselves: then its quote is a stray one, and would swallow other students.
 */
function recordAt(
  lines: readonly string[],
  start: number,
  separator: string,
  width: number,
): { cells: string[]; lines: number } {
  const line = lines[start] ?? "";
  const cells = line.includes('"') ? quotedCells(line, separator) : undefined;
  if (Array.isArray(cells)) return { cells, lines: 1 };
  const alone = { cells: looseCells(line, separator), lines: 1 };
  if (cells === undefined || startAlike(line, lines[start + 1] ?? "", separator)) return alone;
  const following = lines.slice(start + 1, start + LONGEST_CELL_LINES);
  for (const [index, last] of following.entries()) {
    if (!last.includes('"')) continue;
    const joined = quotedCells([line, ...following.slice(0, index + 1)].join("\n"), separator);
    if (joined === "open") continue;
    const swallows = (cell: string): boolean => cell.includes("\n") && cell.split(separator).length >= width;
    const isWhole = (text: string): boolean => text.split(separator).length >= width;
    const isStray =
      !joined || joined.some(swallows) || (joined.length !== width && isWhole(line) && isWhole(last));
    return isStray ? alone : { cells: joined, lines: index + 2 };
  }
  return alone;
}

/** Reads CSV, TSV and their kin record by record, so that a fault in one row spoils no other. */
export function parseDelimited(text: string, file: string): Sheet {
  const lines = text.replace(/^```\w*$/gm, "").split("\n");
  checkSize({ rows: lines.length - 2 }, file);
  const declared = /^"?sep=([\t;,|:])"?\s*$/i.exec(lines[0] ?? "")?.[1];
  if (declared) lines[0] = "";
  const { separator, width } = layoutOf(lines, declared ? [declared] : SEPARATORS, file);
  const rows: Row[] = [];
  for (let at = 0; at < lines.length; ) {
    const record = recordAt(lines, at, separator, width);
    checkSize({ columns: record.cells.length }, file);
    if (record.cells.some(hasText)) rows.push({ number: at + 1, cells: record.cells.map(unguarded) });
    at += record.lines;
  }
  return { file, rows, separator };
}
