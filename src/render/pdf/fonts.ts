import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { TextRun } from "../../figures/scene.js";
import { Memo } from "../../input/memo.js";
import type { Box } from "./box.js";
import { type Face, openFace } from "./face.js";
import { type StretchedSigns, stockStretchedSigns, stockUnseenSolidus } from "./stretched.js";
import type { Family, Word } from "./words.js";

export type Style = TextRun["style"];

export interface Fonts extends Readonly<Record<Style, Family>> {
  readonly solidus: Word;
  readonly stretched: StretchedSigns;
  /** Symbols and plain paragraphs already set. */
  readonly symbols: Memo<Box>;
  readonly paragraphs: Memo<readonly Box[]>;
}

const MOST_WORDS = 20_000;

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const PUNCTUATION = "−–—‘’“”×·°²³";
const TEXT_STOCK = `${ASCII}${PUNCTUATION}±•…′″½¼¾⁰¹⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄αδθπΔΠΣµáéíóúäöüçñ`;
const ITALIC_STOCK = `${ASCII}−′αβγδεθκλμπστφψω`;
const MATHS_STOCK = "≈≠≤≥⇒→←↑↓↺↻∴∂∞⋅∓∫∑√()[]{}⟨⟩|";

const resolve = createRequire(import.meta.url).resolve;

function packaged(key: string, path: string, stock?: string): () => Face {
  let face: Face | undefined;
  return () => {
    face ??= openFace(key, readFileSync(resolve(path)), stock);
    return face;
  };
}

const stix = (cut: string): string => `@expo-google-fonts/stix-two-text/${cut}/STIXTwoText_${cut}.ttf`;
const dejaVu = (name: string): string => `dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;

const REGULAR = packaged("R", stix("400Regular"), TEXT_STOCK);
const ITALIC = packaged("I", stix("400Regular_Italic"), ITALIC_STOCK);
const BOLD = packaged("B", stix("600SemiBold"), ASCII + PUNCTUATION);
const MATHS = packaged(
  "M",
  "@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf",
  MATHS_STOCK,
);
const SERIF = packaged("D", dejaVu("Serif"));
const SANS = packaged("S", dejaVu("Sans"));

let signs: Pick<Fonts, "stretched" | "solidus"> | undefined;

/** The packaged fonts, parsed once for the thread, with the lecturer's own as the first fallback. */
export function loadFonts(own?: Face): Fonts {
  const fallbacks = [...(own ? [(): Face => own] : []), MATHS, SERIF, SANS];
  const family = (face: Face): Family => ({
    face,
    fallbacks,
    kerned: new Memo(MOST_WORDS),
    unkerned: new Memo(MOST_WORDS),
    phrases: new Memo(5000),
  });
  signs ??= { stretched: stockStretchedSigns(MATHS()), solidus: stockUnseenSolidus(REGULAR()) };
  return {
    regular: family(REGULAR()),
    italic: family(ITALIC()),
    bold: family(BOLD()),
    ...signs,
    symbols: new Memo(2000),
    paragraphs: new Memo(2000),
  };
}

/** The files of the fonts in which figures are lettered, for a renderer that opens them itself. */
export function textFontFiles(): string[] {
  return [...["400Regular", "400Regular_Italic", "600SemiBold"].map(stix), dejaVu("Serif")].map((path) =>
    resolve(path),
  );
}
