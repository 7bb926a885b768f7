import type { Table, TableCell } from "../../documents/blocks.js";
import { alignmentsOf } from "../../documents/columns.js";
import type { Box } from "./box.js";
import type { Canvas } from "./canvas.js";
import { drawLines, heightOf, linesOf } from "./paragraph.js";
import { type Column, type Slice, sliceOf, spaced } from "./slice.js";
import {
  type Grid,
  type GridCell,
  type GridColumn,
  gridOf,
  LEAST_GUTTER,
  leastWidth,
  sharedWidths,
} from "./table-grid.js";

const WIDEST_GUTTER = 22;
const [HEAVY_RULE, LIGHT_RULE, FINE_RULE] = [0.9, 0.5, 0.4];
/** A table shorter than this share of a page is never split. */
const SHORT_TABLE = 0.3;

/** A column as placed on the page. */
interface Span extends GridColumn {
  readonly x: number;
  readonly width: number;
}

interface Frame {
  readonly spans: readonly Span[];
  readonly left: number;
  readonly width: number;
  readonly size: number;
}

/** The rules and the room above and below a row. */
interface Trim {
  readonly padding: readonly [above: number, below: number];
  readonly above?: number | undefined;
  readonly below?: number | undefined;
}

export function tableSlices(table: Table, column: Column): Slice[] {
  const alignments = alignmentsOf(table);
  const grid = gridOf(table, alignments, column);
  if (leastWidth(grid.columns) > column.width && alignments.length > 2) {
    return halves({ ...table, align: alignments }).flatMap((half) => tableSlices(half, column));
  }
  const frame = frameOf(grid, table.ruled === true, column);
  const start = table.head.length > 0 ? 1 : 0;
  const last = grid.rows.length - 1;
  const slices: Slice[] = [];
  grid.rows.forEach((cells, row) => {
    const slice = rowSlice(cells, frame, trimOf(table, row, start, last));
    slices.push({
      ...slice,
      after: row < start ? 2 : 0,
      keep: row <= start || row >= last - 1,
      head: row >= start ? slices[start - 1] : undefined,
    });
  });
  if (slices.reduce((sum, { height }) => sum + height, 0) <= SHORT_TABLE * column.height) {
    for (const slice of slices) slice.keep = true;
  }
  return spaced(slices, 8, 10);
}

/** A table too wide for the page becomes two, each with the first column. */
function halves(table: Table): Table[] {
  const count = table.align?.length ?? 0;
  const middle = Math.ceil((count + 1) / 2);
  return [
    [1, middle],
    [middle, count],
  ].map(([from, to]) => {
    const cut = <Entry>(row: readonly Entry[]): Entry[] => [...row.slice(0, 1), ...row.slice(from, to)];
    const foot = table.foot?.slice(from, to).some(isFilled) ? { foot: cut(table.foot) } : {};
    const { head, rows, align = [], ruled = false } = table;
    return { kind: "table", head: cut(head), rows: rows.map(cut), align: cut(align), ruled, ...foot };
  });
}

function isFilled(cell: TableCell): boolean {
  return !Array.isArray(cell) || cell.some((inline) => inline !== "");
}

function frameOf({ columns, size }: Grid, isFull: boolean, column: Column): Frame {
  const widths = sharedWidths(columns, column.width - 1.5 * LEAST_GUTTER * columns.length);
  const content = widths.reduce((sum, width) => sum + width, 0);
  // The gutters between columns, and a quarter of one at each end.
  const shares = columns.length - 0.5;
  const gutter = Math.min((column.width - content) / shares, isFull ? column.width : WIDEST_GUTTER);
  const width = content + gutter * shares;
  const left = column.left + (column.width - width) / 2;
  let x = left + gutter / 4;
  const spans = columns.map((each, index) => {
    const span = { x, width: widths[index] ?? 0, ...each };
    x += span.width + gutter;
    return span;
  });
  return { spans, left, width, size };
}

function trimOf(table: Table, row: number, start: number, last: number): Trim {
  const isFoot = table.foot !== undefined && row === last;
  const between = table.ruled && row > start ? FINE_RULE : undefined;
  const above = row === 0 ? HEAVY_RULE : isFoot ? LIGHT_RULE : between;
  const below = row === last ? HEAVY_RULE : row < start ? LIGHT_RULE : undefined;
  if (table.large) return { padding: [row === 0 ? 8 : 3, row === last ? 7 : 3], above, below };
  const endsGroup = below !== undefined || table.ruled || (table.foot !== undefined && row === last - 1);
  return { padding: [above !== undefined ? 3 : 0.8, endsGroup ? 2.6 : 0.8], above, below };
}

function drawCell(canvas: Canvas, cell: GridCell, lines: readonly Box[], span: Span, top: number): void {
  canvas.mark(cell.tag);
  // An empty cell still holds its place in the row for a screen reader.
  if (lines.length === 0) canvas.holdPlace();
  else if (cell.point !== undefined) {
    drawLines(canvas, lines, span.x + (span.width + span.whole - span.part) / 2 - cell.point, top);
  } else {
    const share = span.alignment === "left" ? 0 : span.alignment === "right" ? 1 : 0.5;
    drawLines(canvas, lines, span.x + share * span.width, top, share);
  }
}

function rowSlice(cells: readonly GridCell[], { spans, left, width, size }: Frame, trim: Trim): Slice {
  const set = cells.map((cell, index) => linesOf(cell.chunks, spans[index]?.width ?? 0, size));
  const ascent = Math.max(...set.map((lines) => lines[0]?.ascent ?? 0));
  // First lines share a baseline.
  const offsets = set.map((lines) => trim.padding[0] + ascent - (lines[0]?.ascent ?? ascent));
  const height =
    Math.max(...set.map((lines, index) => (offsets[index] ?? 0) + heightOf(lines))) + trim.padding[1];
  return sliceOf(height, (canvas, top) => {
    cells.forEach((cell, index) => {
      const span = spans[index];
      if (span) drawCell(canvas, cell, set[index] ?? [], span, top + (offsets[index] ?? 0));
    });
    canvas.mark(undefined);
    if (trim.above) canvas.rule(left, top, width, trim.above, trim.above === FINE_RULE ? "mid" : "ink");
    if (trim.below) canvas.rule(left, top + height, width, trim.below);
  });
}
