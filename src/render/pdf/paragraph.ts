import type { Maths, RichText } from "../../quantity/notation.js";
import { plainText } from "../../quantity/plain.js";
import { itemsOf } from "../terms.js";
import { type Box, beside, boxOf, resized, textBox, widthOf } from "./box.js";
import { breakable } from "./breaking.js";
import type { Canvas } from "./canvas.js";
import type { Fonts, Style } from "./fonts.js";
import { type MathsStyle, mathsBox } from "./maths.js";
import { type Tag, tagIn } from "./tags.js";
import { BACKWARD_PHRASE, clustersOf, type Family, type Token, wordOf } from "./words.js";

export interface TextStyle {
  readonly fonts: Fonts;
  readonly size: number;
  readonly style?: Style;
}

/** Text between two places where a line may break, with the space that follows it. */
export interface Chunk {
  readonly boxes: Box[];
  space: Box | undefined;
}

/** A space or a word. A right-to-left phrase counts as one word, so that its words keep their order. */
const TOKENS = new RegExp(`[ \\t\\r\\n]+|(?:${BACKWARD_PHRASE}|[^ \\t\\r\\n])+`, "gu");
/** A line does not end on a number or "=", since its unit or value comes next. */
const TIED = /^(?:[(−-]?[\d.]*\d|=)$/u;
/** Inline mathematics breaks only if it takes more than this share of a line. */
const LONG_MATHS = 0.45;

/** Lines are 1.32 ems apart: so much above the baseline, and so much below. */
const LINE_ASCENT = 0.95;
const LINE_DESCENT = 0.37;

function tokensOf(text: string, family: Family): readonly Token[] {
  const split = (): Token[] =>
    (text.match(TOKENS) ?? []).map((token, index, all) => {
      const isSpace = token.charCodeAt(0) <= 32 && token.trim() === "";
      const isTied = TIED.test(token) || all[index + 2] === "=";
      return { token, word: wordOf(isSpace ? " " : token, family, true), isSpace, isTied };
    });
  return family.phrases.get(text) ?? family.phrases.keep(text, split());
}

class Chunker {
  readonly chunks: Chunk[] = [];
  private open: Chunk | undefined;
  private isTied = false;

  constructor(
    private readonly width: number,
    private readonly size: number,
  ) {}

  add(box: Box): void {
    if (this.open && widthOf(this.open.boxes) + box.width <= this.width) this.open.boxes.push(box);
    else {
      this.open = { boxes: [box], space: undefined };
      this.chunks.push(this.open);
    }
    this.isTied = false;
  }

  allowBreak(): void {
    this.open = undefined;
  }

  text(text: string, family: Family): void {
    for (const { token, word, isSpace, isTied } of tokensOf(text, family)) {
      const box = boxOf(word, this.size, true);
      if (isSpace) this.space(box);
      else {
        if (box.width <= this.width) this.add(box);
        else this.overlong(token, family);
        this.isTied = isTied;
      }
    }
  }

  private space(box: Box): void {
    if (!this.open) return;
    if (this.isTied) this.add(box);
    else {
      this.open.space = box;
      this.open = undefined;
    }
  }

  /** Cuts a word that is wider than the line, at a space or hyphen where it has one. */
  private overlong(token: string, family: Family): void {
    const box = (text: string): Box => textBox(text, family, this.size, true);
    const pieces = token
      .split(/(?<=[ -])/)
      .flatMap((part) => (box(part).width <= this.width ? part : clustersOf(part)));
    let line = "";
    for (const piece of pieces) {
      if (line !== "" && box(line + piece).width > this.width) {
        this.add(box(line));
        line = "";
      }
      line += piece;
    }
    this.add(box(line));
  }
}

/** Whether mathematics read from left to right, as text, would lose its meaning. */
function isStacked(maths: Maths): boolean {
  switch (maths.kind) {
    case "row":
      return maths.items.some(isStacked);
    case "fenced":
      return isStacked(maths.body);
    case "scripts":
      return isStacked(maths.base) || (maths.base.kind !== "variable" && maths.sup !== undefined);
    default:
      return !("text" in maths);
  }
}

function inlineMaths(maths: Maths, width: number, style: MathsStyle, tag: Tag | undefined): Box[] {
  const whole = mathsBox(maths, style);
  const boxes = whole.width <= LONG_MATHS * width ? [whole] : breakable(itemsOf(maths), width, style);
  if (!tag || !isStacked(maths)) return boxes;
  const formula = tagIn(tag, "Formula", plainText(maths));
  return boxes.map((box) => ({
    width: box.width,
    ascent: box.ascent,
    descent: box.descent,
    draw: (canvas: Canvas, x: number, y: number): void => {
      canvas.mark(formula);
      box.draw(canvas, x, y);
      canvas.mark(tag);
    },
  }));
}

/** Measures text for lines no wider than `width`. Formulas are tagged as children of `tag`. */
export function chunksOf(
  text: RichText,
  width: number,
  { fonts, size, style }: TextStyle,
  tag?: Tag,
): Chunk[] {
  const chunker = new Chunker(width, size);
  for (const inline of text) {
    if (typeof inline === "string") chunker.text(inline, fonts[style ?? "regular"]);
    else if (inline.kind === "strong") chunker.text(inline.text, fonts.bold);
    else if (inline.kind === "emphasis") chunker.text(inline.text, fonts.italic);
    else {
      inlineMaths(inline, width, { fonts, size, level: "text" }, tag).forEach((box, index) => {
        if (index > 0) chunker.allowBreak();
        chunker.add(box);
      });
    }
  }
  return chunker.chunks;
}

/** Fills lines from the left. A line's ascent and descent include its share of the space between lines. */
export function linesOf(chunks: readonly Chunk[], width: number, size: number): Box[] {
  const lines: Box[] = [];
  let boxes: Box[] = [];
  let used = 0;
  let space: Box | undefined;
  const endLine = (): void => {
    // The space that ends a line is drawn but not measured, so that copied text keeps its words apart.
    const line = beside(space ? [...boxes, space] : boxes);
    lines.push(
      resized(
        line,
        used,
        Math.max(LINE_ASCENT * size, line.ascent + 0.1 * size),
        Math.max(LINE_DESCENT * size, line.descent + 0.1 * size),
      ),
    );
    boxes = [];
    used = 0;
  };
  for (const chunk of chunks) {
    const own = widthOf(chunk.boxes);
    if (boxes.length > 0 && used + (space?.width ?? 0) + own > width + 0.01) endLine();
    else if (space) {
      boxes.push(space);
      used += space.width;
    }
    boxes.push(...chunk.boxes);
    used += own;
    space = chunk.space;
  }
  if (boxes.length > 0) endLine();
  return lines;
}

export function setText(text: RichText, width: number, style: TextStyle, tag?: Tag): readonly Box[] {
  const set = (): Box[] => linesOf(chunksOf(text, width, style, tag), width, style.size);
  if (!text.every((inline) => typeof inline === "string")) return set();
  const key = `${width} ${style.size} ${style.style} ${text.join("\0")}`;
  return style.fonts.paragraphs.get(key) ?? style.fonts.paragraphs.keep(key, set());
}

export function heightOf(lines: readonly Box[]): number {
  return lines.reduce((height, line) => height + line.ascent + line.descent, 0);
}

/** Draws lines downwards from `top`. `share` of each line's width lies to the left of `x`: 0.5 centres it. */
export function drawLines(canvas: Canvas, lines: readonly Box[], x: number, top: number, share = 0): void {
  let y = top;
  for (const line of lines) {
    line.draw(canvas, x - share * line.width, y + line.ascent);
    y += line.ascent + line.descent;
  }
}
