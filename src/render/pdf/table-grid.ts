import { type Alignment, isScene, type Table, type TableCell } from "../../documents/blocks.js";
import type { Inline, RichText } from "../../quantity/notation.js";
import { type Box, SMALLEST_SIZE, textBox, widthOf } from "./box.js";
import { drawScene } from "./figures.js";
import { type Chunk, chunksOf, type TextStyle } from "./paragraph.js";
import type { Column } from "./slice.js";
import { type Tag, tagIn } from "./tags.js";

export interface GridCell {
  readonly tag: Tag;
  readonly chunks: readonly Chunk[];
  /** Its width on one line, and that of its longest word. */
  readonly natural: number;
  readonly least: number;
  /** How far its decimal point is from its left, if it is a number in a column of them. */
  readonly point: number | undefined;
}

export interface GridColumn {
  readonly alignment: Alignment;
  readonly natural: number;
  readonly least: number;
  /** The widest parts of its numbers to the left and the right of the point. */
  readonly whole: number;
  readonly part: number;
}

/** A table measured at one size of type. The head, if any, is the first row, and the foot is the last. */
export interface Grid {
  readonly size: number;
  readonly rows: readonly (readonly GridCell[])[];
  readonly columns: readonly GridColumn[];
}

const [TABLE_SIZE, LARGE_SIZE] = [10, 12];
/** The least room between columns. */
export const LEAST_GUTTER = 8;
/** A word wider than this share of the page is broken, so that one cell cannot crowd out the rest. */
const WIDEST_WORD = 0.45;

export function leastWidth(columns: readonly GridColumn[]): number {
  return columns.reduce((sum, { least }) => sum + least + LEAST_GUTTER, 0);
}

/** Measures a table at the largest size that fits the column, or else at the smallest allowed. */
export function gridOf(
  table: Table,
  alignments: readonly Alignment[],
  column: Column,
  size: number = table.large ? LARGE_SIZE : TABLE_SIZE,
): Grid {
  const hasHead = table.head.length > 0;
  const tableTag = tagIn(column.root, "Table");
  const rows = [...(hasHead ? [table.head] : []), ...table.rows, ...(table.foot ? [table.foot] : [])].map(
    (cells, row) => {
      const rowTag = tagIn(tableTag, "TR");
      const inHead = hasHead && row === 0;
      return alignments.map((alignment, index) => {
        const isHeader = inHead || (!hasHead && index === 0);
        const tag = tagIn(rowTag, isHeader ? "TH" : "TD");
        if (isHeader) tag.attributes = `/O/Table/Scope/${inHead ? "Column" : "Row"}`;
        const style = { fonts: column.fonts, size };
        return measured(cells[index] ?? [], !inHead && alignment === "decimal", column.width, style, tag);
      });
    },
  );
  const columns = alignments.map((alignment, index) => columnOf(rows, index, alignment));
  if (leastWidth(columns) <= column.width || size <= SMALLEST_SIZE) return { size, rows, columns };
  return gridOf(table, alignments, column, size - 1);
}

function measured(cell: TableCell, isDecimal: boolean, width: number, style: TextStyle, tag: Tag): GridCell {
  if (isScene(cell)) {
    const box: Box = {
      width: cell.width,
      ascent: cell.height / 2 + style.size / 4,
      descent: cell.height / 2 - style.size / 4,
      draw: (canvas, x, y) => drawScene(canvas, cell, style.fonts, tag, x, y - box.ascent),
    };
    const chunks = [{ boxes: [box], space: undefined }];
    return { tag, chunks, natural: box.width, least: box.width, point: undefined };
  }
  const chunks = chunksOf(cell, WIDEST_WORD * width, style, tag);
  let natural = -(chunks.at(-1)?.space?.width ?? 0);
  let least = 0;
  for (const { boxes, space } of chunks) {
    const own = widthOf(boxes);
    natural += own + (space?.width ?? 0);
    least = Math.max(least, own);
  }
  const point = isDecimal && natural <= WIDEST_WORD * width ? pointOf(cell, natural, style) : undefined;
  return { tag, chunks, natural, least: point === undefined ? least : natural, point };
}

/** The text that an entry starts with. A fraction or root stands where a number's units digit would. */
function leadingText(inline: Inline | undefined): string | undefined {
  if (inline === undefined || typeof inline === "string") return inline;
  if (inline.kind === "fraction" || inline.kind === "root") return "0";
  if (inline.kind !== "row") return "text" in inline ? inline.text : undefined;
  return inline.items
    .slice(0, inline.items[0]?.kind === "operator" ? 2 : 1)
    .map(leadingText)
    .join("");
}

function pointOf([first]: RichText, width: number, { fonts, size }: TextStyle): number {
  const whole = /^[−+-]?\d+(?![\d/])/u.exec(leadingText(first) ?? "")?.[0];
  const family = typeof first === "object" && first.kind === "strong" ? fonts.bold : fonts.regular;
  return whole === undefined ? width : textBox(whole, family, size).width;
}

function columnOf(rows: Grid["rows"], index: number, alignment: Alignment): GridColumn {
  let [natural, least, whole, part] = [0, 0, 0, 0];
  for (const row of rows) {
    const cell = row[index];
    if (!cell) continue;
    natural = Math.max(natural, cell.natural);
    least = Math.max(least, cell.least);
    if (cell.point === undefined) continue;
    whole = Math.max(whole, cell.point);
    part = Math.max(part, cell.natural - cell.point);
  }
  return {
    alignment,
    natural: Math.max(natural, whole + part),
    least: Math.max(least, whole + part),
    whole,
    part,
  };
}

/** Shares `room` among columns. Short ones get all they want, and the rest wrap. */
export function sharedWidths(columns: readonly GridColumn[], room: number): number[] {
  const capped = (cap: number): number[] =>
    columns.map(({ least, natural }) => Math.max(least, Math.min(natural, cap)));
  const fits = (cap: number): boolean => capped(cap).reduce((sum, width) => sum + width, 0) <= room;
  if (fits(room)) return capped(room);
  let [low, high] = [0, room];
  while (high - low > 0.5) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return capped(low);
}
