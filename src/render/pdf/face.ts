import { create, type Font } from "fontkit";
import { Memo } from "../../input/memo.js";

/** Glyphs are measured in thousandths of the font size, as PDF measures them. */
export const EM = 1000;

export interface Glyph {
  readonly id: number;
  /** What a reader copies out. */
  readonly text: string;
  readonly advance: number;
}

/** A font program cut down to some glyphs, with its streams already compressed. */
export interface Subset {
  readonly name: string;
  readonly isCompact: boolean;
  readonly program: Uint8Array;
  readonly length: number;
  readonly widths: string;
  readonly toUnicode: Uint8Array;
}

/** One font file. What it answers never depends on what it was asked before. */
export interface Face {
  /** Its name in a page's resources. */
  readonly key: string;
  readonly bytes: Uint8Array;
  /** For looking up characters. fontkit remembers how a glyph was first reached, so reach them only by text. */
  readonly font: Font;
  /** The same file, for reaching glyphs by number. */
  readonly outlines: Font;
  /** The glyphs that every document embeds, so that they are subset and compressed only once. */
  readonly stock: Glyph[];
  /** For each stock character, its place in `stock`. */
  readonly places: ReadonlyMap<string, number>;
  readonly kerning: Map<string, number>;
  readonly subsets: Memo<Subset>;
}

/** The font in a file, or the first of a collection. */
export function openFont(bytes: Uint8Array): Font {
  const opened = create(bytes);
  const font = "fonts" in opened ? opened.fonts[0] : opened;
  if (!font) throw new Error("the collection holds no font");
  return font;
}

export function glyphOf(font: Font, text: string): Glyph {
  const { id, advanceWidth } = font.glyphForCodePoint(text.codePointAt(0) ?? 0);
  return { id, text, advance: (advanceWidth * EM) / font.unitsPerEm };
}

export function covers(font: Font, text: string): boolean {
  return [...text].every((character) => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

export function openFace(key: string, bytes: Uint8Array, stockText = ""): Face {
  const font = openFont(bytes);
  const stock = [...new Set(stockText)]
    .filter((text) => covers(font, text))
    .map((text) => glyphOf(font, text));
  const places = new Map(stock.map((glyph, place) => [glyph.text, place]));
  return {
    key,
    bytes,
    font,
    outlines: openFont(bytes),
    stock,
    places,
    kerning: new Map(),
    subsets: new Memo(200),
  };
}

/** How much wider than its own advance `left` is when `right` follows it. */
export function kerningOf(face: Face, left: Glyph, right: Glyph): number {
  const pair = left.text + right.text;
  let kerning = face.kerning.get(pair);
  if (kerning === undefined) {
    const [first] = face.font.layout(pair, { liga: false, ccmp: false }).positions;
    kerning = first ? Math.round((first.xAdvance * EM) / face.font.unitsPerEm - left.advance) : 0;
    face.kerning.set(pair, kerning);
  }
  return kerning;
}

const STRING_ESCAPES: Readonly<Record<number, string>> = {
  10: "\\n",
  13: "\\r",
  40: "\\(",
  41: "\\)",
  92: "\\\\",
};

/** The two bytes, as they stand in a PDF string, for the glyph at a place in a subset. Code 0 is no glyph. */
export function codeAt(place: number): string {
  const code = place + 1;
  return [code >> 8, code & 255].map((byte) => STRING_ESCAPES[byte] ?? String.fromCharCode(byte)).join("");
}
