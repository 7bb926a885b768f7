import { codeAt, type Face, glyphOf } from "./face.js";
import type { Word } from "./words.js";

/** One size of a sign that grows with what it holds. Heights are above the baseline, in thousandths of an em. */
export interface Sign {
  readonly word: Word;
  readonly bottom: number;
  readonly top: number;
}

/** Each sign's sizes, smallest first. */
export type StretchedSigns = ReadonlyMap<string, readonly Sign[]>;

const FENCE_SIZES = ["", ".s1", ".s2", ".s3", ".s4", ".s5", ".s6", ".s8", ".s10", ".s12"];

/** STIX Two Math names each larger size after its sign, with these suffixes. */
const SIZES: readonly (readonly [signs: string, suffixes: readonly string[]])[] = [
  ["()[]{}⟨⟩", FENCE_SIZES],
  ["|", [""]],
  ["√", [".var", "", ".s1", ".s2"]],
  ["∑", ["", ".s1"]],
  ["∫", ["", ".dsp"]],
];

/** Finds the larger sizes, which no character reaches, and adds them to the face's stock. */
export function stockStretchedSigns(face: Face): StretchedSigns {
  const { outlines, stock } = face;
  const ids = new Map(
    Array.from({ length: outlines.numGlyphs }, (_, id) => [outlines.getGlyph(id).name, id]),
  );
  const sized = (text: string, suffix: string): Sign => {
    const name = outlines.glyphForCodePoint(text.charCodeAt(0)).name + suffix;
    const id = ids.get(name);
    if (id === undefined) throw new Error(`STIX Two Math has no glyph named ${name}.`);
    const { advanceWidth: advance, bbox } = outlines.getGlyph(id);
    const known = stock.findIndex((glyph) => glyph.id === id);
    const place = known >= 0 ? known : stock.push({ id, text, advance }) - 1;
    const piece = { face, x: 0, rise: 0, advance, content: codeAt(place) };
    return {
      word: { width: advance, pieces: [piece], missing: undefined, box: undefined },
      bottom: bbox.minY,
      top: bbox.maxY,
    };
  };
  return new Map(
    SIZES.flatMap(([signs, suffixes]) =>
      [...signs].map((text) => [text, suffixes.map((suffix) => sized(text, suffix))] as const),
    ),
  );
}

/** Stocks a blank glyph that is copied out as "/", so that the text of a fraction reads 4/5 and not 45. */
export function stockUnseenSolidus(face: Face): Word {
  const { id, advance } = glyphOf(face.font, "\u200A");
  const content = codeAt(face.stock.push({ id, text: "/", advance }) - 1);
  return {
    width: advance,
    pieces: [{ face, x: 0, rise: 0, advance, content }],
    missing: undefined,
    box: undefined,
  };
}
