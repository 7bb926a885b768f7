/** Sets a label's text as runs of upright and italic type. Fractions are set with a solidus. */
import type { Inline, Maths, RichText } from "../quantity/notation.js";
import type { Point } from "../structure/model.js";
import { advanceOf, type Face } from "./advances.js";
import type { TextRun } from "./scene.js";

export const TEXT_SIZE = 9;
/** Scripts are hardly smaller than the text, because nothing may be under 8 pt. */
const SCRIPT_SIZE = 8;

/** Set text, measured from the top left corner of the box that holds its ink. */
export interface Lettering {
  readonly runs: readonly TextRun[];
  /** Root signs, which the font lacks. */
  readonly strokes: readonly (readonly Point[])[];
  readonly width: number;
  readonly height: number;
}

interface Line {
  readonly runs: TextRun[];
  readonly strokes: Point[][];
  x: number;
  top: number;
  bottom: number;
}

/** Where type stands: its size, and its baseline below the line's own. */
interface Level {
  readonly size: number;
  readonly y: number;
}

const DESCENDS = /[^ 0-9A-IK-PR-Za-ehik-or-xz.=+−°²³×·]/;
const ACCENTED = /[^ -~−°²³×·\u00a0α-ωΓΔΘΛΠΣΦΨΩ]/;

function write(line: Line, text: string, style: Face, { size, y }: Level): void {
  if (text === "") return;
  const width = advanceOf(text, style) * size;
  const last = line.runs.at(-1);
  if (last?.style === style && last.size === size && last.y === y && last.x + last.width === line.x) {
    line.runs[line.runs.length - 1] = { ...last, text: last.text + text, width: last.width + width };
  } else {
    line.runs.push({ text, x: line.x, y, width, size, style });
  }
  line.x += width;
  line.top = Math.min(line.top, y - size * (ACCENTED.test(text) ? 1 : 0.74));
  line.bottom = Math.max(line.bottom, y + size * (DESCENDS.test(text) ? 0.24 : 0.03));
}

function writeRoot(line: Line, body: Maths, level: Level): void {
  const { size, y } = level;
  const start = line.x;
  line.x += 0.6 * size;
  writeInline(line, body, level);
  const top = y - 0.84 * size;
  line.strokes.push([
    [start + 0.04 * size, y - 0.3 * size],
    [start + 0.15 * size, y - 0.38 * size],
    [start + 0.31 * size, y],
    [start + 0.54 * size, top],
    [line.x, top],
  ]);
  line.x += 0.05 * size;
  line.top = Math.min(line.top, top - 0.3);
}

function writeScripts(line: Line, maths: Maths & { kind: "scripts" }, level: Level): void {
  writeInline(line, maths.base, level);
  const start = line.x;
  if (maths.sub) writeInline(line, maths.sub, { size: SCRIPT_SIZE, y: level.y + 2.4 });
  const end = line.x;
  line.x = start;
  if (maths.sup) writeInline(line, maths.sup, { size: SCRIPT_SIZE, y: level.y - (maths.sub ? 4.4 : 3.4) });
  line.x = Math.max(line.x, end);
}

function writeTerm(line: Line, term: Maths, level: Level, isDivisor: boolean): void {
  const isCompound =
    term.kind === "row" &&
    term.items.some((item, index) => index > 0 && (isDivisor || item.kind === "operator"));
  writeInline(line, isCompound ? { kind: "fenced", fence: "()", body: term } : term, level);
}

function writeAll(line: Line, items: RichText, level: Level): void {
  items.forEach((item, index) => {
    const before = items[index - 1];
    const follows = before !== undefined && (typeof before === "string" || before.kind !== "operator");
    if (follows && typeof item !== "string" && item.kind === "operator" && item.text !== "/") {
      write(line, item.text === "," ? ", " : ` ${item.text} `, "regular", level);
    } else writeInline(line, item, level);
  });
}

function writeInline(line: Line, item: Inline, level: Level): void {
  if (typeof item === "string") {
    write(line, item, "regular", level);
    return;
  }
  switch (item.kind) {
    case "variable":
    case "emphasis":
      write(line, item.text, "italic", level);
      break;
    case "row":
      writeAll(line, item.items, level);
      break;
    case "fraction":
      writeTerm(line, item.over, level, false);
      write(line, "/", "regular", level);
      writeTerm(line, item.under, level, true);
      break;
    case "scripts":
      writeScripts(line, item, level);
      break;
    case "root":
      writeRoot(line, item.body, level);
      break;
    case "fenced":
      writeAll(line, [item.fence.charAt(0), item.body, item.fence.charAt(1)], level);
      break;
    case "large":
    case "matrix":
      throw new Error("A figure's label cannot hold a sum, an integral or a matrix.");
    default:
      write(line, item.text, "regular", level);
  }
}

/** Sets the lines centred, one under another. */
export function letter(lines: readonly RichText[], size = TEXT_SIZE): Lettering {
  const set = lines.map((text) => {
    const line: Line = { runs: [], strokes: [], x: 0, top: 0, bottom: 0 };
    writeAll(line, text, { size, y: 0 });
    return line;
  });
  const width = Math.max(...set.map((line) => line.x));
  const runs: TextRun[] = [];
  const strokes: Point[][] = [];
  let baseline = Number.NEGATIVE_INFINITY;
  let height = -1;
  for (const line of set) {
    baseline = Math.max(baseline + 1.15 * size, height + 1 - line.top);
    height = baseline + line.bottom;
    const indent = (width - line.x) / 2;
    for (const { text, x, y, width, size, style } of line.runs)
      runs.push({ text, x: x + indent, y: y + baseline, width, size, style });
    for (const stroke of line.strokes) strokes.push(stroke.map(([x, y]) => [x + indent, y + baseline]));
  }
  return { runs, strokes, width, height };
}
