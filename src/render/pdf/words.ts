import type { Memo } from "../../input/memo.js";
import type { Box } from "./box.js";
import { codeAt, covers, EM, type Face, type Glyph, glyphOf, kerningOf, openFont } from "./face.js";

/** Glyphs of one face. Lengths are in thousandths of the font size, from the start of the word. */
export interface Piece {
  readonly face: Face;
  readonly x: number;
  readonly rise: number;
  readonly advance: number;
  /** Stock glyphs, already coded and kerned for a TJ string, or one glyph that the document must embed. */
  readonly content: string | Glyph;
}

export interface Word {
  readonly width: number;
  readonly pieces: readonly Piece[];
  /** Characters that no font has. Each is printed as the replacement character. */
  readonly missing: readonly string[] | undefined;
  /** Its box at the size at which it was last set. */
  box: Box | undefined;
}

/** A word or a space of running text. */
export interface Token {
  readonly token: string;
  readonly word: Word;
  readonly isSpace: boolean;
  /** No line may end after it. */
  readonly isTied: boolean;
}

export interface Family {
  readonly face: Face;
  /** In order of preference. Each is opened when it is first needed. */
  readonly fallbacks: readonly (() => Face)[];
  /** Words already shaped, with and without kerning. */
  readonly kerned: Memo<Word>;
  readonly unkerned: Memo<Word>;
  /** Running text already cut into words. */
  readonly phrases: Memo<readonly Token[]>;
}

const RIGHT_TO_LEFT = "[\\u0590-\\u065F\\u066E-\\u06EF\\u06FA-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC]";
/** A phrase that reads from right to left, with the spaces and punctuation inside it. */
export const BACKWARD_PHRASE = `${RIGHT_TO_LEFT}(?:[ \\-.,'’\\u200C\\u200D]*${RIGHT_TO_LEFT})*`;

const PHRASES = new RegExp(`(${BACKWARD_PHRASE})`, "u");
/** Text whose characters each have one glyph, whatever stands beside them. */
const UNJOINED =
  /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}가-힣\p{sc=Common}]*$/u;
const INVISIBLE = /(?!\u200C|\u200D)\p{Default_Ignorable_Code_Point}/gu;
const JOINERS = /\u200C|\u200D/gu;

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader sees them, each with its accents. */
export function clustersOf(text: string): string[] {
  if (UNJOINED.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Sets text on one line, taking each character from the first font that has it. */
export function wordOf(text: string, family: Family, kerned: boolean): Word {
  const store = kerned ? family.kerned : family.unkerned;
  return (
    store.get(text) ??
    store.keep(text, stockWord(text, family.face, kerned) ?? mixedWord(text, family, kerned))
  );
}

function isKerned(glyph: Glyph): boolean {
  return glyph.text > "9" || (glyph.text < "0" && glyph.text !== " ");
}

function stockWord(text: string, face: Face, kerned: boolean): Word | undefined {
  let content = "";
  let width = 0;
  let previous: Glyph | undefined;
  for (const character of text) {
    const place = face.places.get(character) ?? -1;
    const glyph = face.stock[place];
    if (!glyph) return undefined;
    const kerning =
      kerned && previous && isKerned(previous) && isKerned(glyph) ? kerningOf(face, previous, glyph) : 0;
    content += kerning === 0 ? codeAt(place) : `)${-kerning}(${codeAt(place)}`;
    width += kerning + glyph.advance;
    previous = glyph;
  }
  return {
    width,
    pieces: [{ face, x: 0, rise: 0, advance: width, content }],
    missing: undefined,
    box: undefined,
  };
}

interface Stretch {
  readonly face: Face;
  text: string;
}

function mixedWord(typed: string, family: Family, kerned: boolean): Word {
  const text = typed
    .normalize("NFC")
    .replace(INVISIBLE, "")
    .replace(/[\s\p{Cc}]/gu, " ")
    .replace(/[\u2010\u2011]/gu, "-");
  const missing: string[] = [];
  const pieces: Piece[] = [];
  let width = 0;
  text.split(PHRASES).forEach((phrase, index) => {
    const stretches = stretchesOf(phrase, family, missing);
    for (const stretch of index % 2 === 1 ? stretches.reverse() : stretches) {
      const word = stockWord(stretch.text, stretch.face, kerned) ?? unusualWord(stretch);
      for (const piece of word.pieces) pieces.push({ ...piece, x: width + piece.x });
      width += word.width;
    }
  });
  return { width, pieces, missing, box: undefined };
}

function faceFor(cluster: string, family: Family): Face | undefined {
  const visible = cluster.replace(JOINERS, "");
  if (covers(family.face.font, visible)) return family.face;
  return family.fallbacks.find((open) => covers(open().font, visible))?.();
}

/** Cuts text where the font changes, and notes in `missing` what no font has. */
function stretchesOf(text: string, family: Family, missing: string[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const cluster of clustersOf(text)) {
    const found = faceFor(cluster, family);
    if (!found) missing.push(cluster);
    const shown = found ? cluster : "\uFFFD";
    const face = found ?? faceFor(shown, family) ?? family.face;
    const last = stretches.at(-1);
    if (last?.face === face) last.text += shown;
    else stretches.push({ face, text: shown });
  }
  return stretches;
}

function unusualWord({ face, text }: Stretch): Word {
  if (!UNJOINED.test(text)) return joinedWord(face, text);
  let width = 0;
  const pieces = [...text].map((character) => {
    const glyph = glyphOf(face.font, character);
    const place = face.places.get(character);
    const x = width;
    width += glyph.advance;
    return { face, x, rise: 0, advance: glyph.advance, content: place === undefined ? glyph : codeAt(place) };
  });
  return { width, pieces, missing: undefined, box: undefined };
}

/** Shapes accents and joined scripts. A fresh font keeps earlier words from changing the outcome. */
function joinedWord(face: Face, text: string): Word {
  const font = openFont(face.bytes);
  const scale = EM / font.unitsPerEm;
  const { glyphs, positions } = font.layout(text);
  let width = 0;
  const pieces = glyphs.map(({ id, codePoints, advanceWidth }, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
    const content = { id, text: String.fromCodePoint(...codePoints), advance: advanceWidth * scale };
    const x = width + xOffset * scale;
    width += xAdvance * scale;
    return { face, x, rise: yOffset * scale, advance: content.advance, content };
  });
  return { width, pieces, missing: undefined, box: undefined };
}
