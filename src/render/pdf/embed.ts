import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { codeAt, EM, type Face, type Glyph, type Subset } from "./face.js";
import { type PdfFile, pdfText, type Reference, Verbatim } from "./file.js";

/** Most documents embed the same glyphs. */
function subsetOf(face: Face, glyphs: readonly Glyph[]): Subset {
  const key = glyphs === face.stock ? "stock" : JSON.stringify(glyphs);
  return face.subsets.get(key) ?? face.subsets.keep(key, cutDown(face, glyphs));
}

/** The fonts that one document uses: the stock of each face, and any glyphs beyond it. */
export class FontUse {
  private readonly stocks = new Set<Face>();
  private readonly extras = new Map<Face, Glyph[]>();

  /** The resource name of a face's stock. */
  stock(face: Face): string {
    this.stocks.add(face);
    return face.key;
  }

  /** The resource name and the code of a glyph outside the stock. */
  extra(face: Face, glyph: Glyph): readonly [font: string, code: string] {
    const glyphs = this.extras.get(face) ?? [];
    this.extras.set(face, glyphs);
    const known = glyphs.findIndex(({ id }) => id === glyph.id);
    return [`${face.key}x`, codeAt(known >= 0 ? known : glyphs.push(glyph) - 1)];
  }

  embed(file: PdfFile): Record<string, Reference> {
    const fonts: Record<string, Reference> = {};
    for (const face of this.stocks) fonts[face.key] = embedSubset(file, face, subsetOf(face, face.stock));
    for (const [face, glyphs] of this.extras) {
      fonts[`${face.key}x`] = embedSubset(file, face, subsetOf(face, glyphs));
    }
    return fonts;
  }
}

function cutDown({ outlines }: Face, glyphs: readonly Glyph[]): Subset {
  const subset = outlines.createSubset();
  glyphs.forEach(({ id, text }, place) => {
    if (subset.includeGlyph(id) !== place + 1)
      throw new Error(`The glyph for "${text}" is in a subset twice.`);
  });
  const program = subset.encode();
  // A viewer may take two subsets with one name for the same font, as in a file that joins many papers.
  const digest = createHash("sha256").update(program).digest().subarray(0, 6);
  const tag = String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)));
  return {
    name: `${tag}+${(outlines.postscriptName ?? "Font").replace(/[^\w-]/g, "")}`,
    isCompact: "cff" in subset,
    program: deflateSync(program),
    length: program.length,
    widths: `[1[${glyphs.map(({ advance }) => Number(advance.toFixed(2))).join(" ")}]]`,
    toUnicode: deflateSync(unicodeMap(glyphs)),
  };
}

/** A CMap may list at most this many codes in one block. */
const MAP_BLOCK = 100;

function unicodeMap(glyphs: readonly Glyph[]): string {
  const entries = glyphs.map(({ text }, place) => {
    const units = Buffer.from(text || "\u200B", "utf16le")
      .swap16()
      .toString("hex");
    return `<${(place + 1).toString(16).padStart(4, "0")}> <${units}>`;
  });
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  for (let start = 0; start < entries.length; start += MAP_BLOCK) {
    const block = entries.slice(start, start + MAP_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}

const SYMBOLIC = 4;

function embedSubset(file: PdfFile, { outlines: font }: Face, subset: Subset): Reference {
  const scaled = (length: number): number => Math.round((length * EM) / font.unitsPerEm);
  const { name, isCompact } = subset;
  const format = isCompact ? { Subtype: "CIDFontType0C" } : { Length1: subset.length };
  const descriptor = file.add({
    Type: "FontDescriptor",
    FontName: name,
    Flags: SYMBOLIC,
    FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
    ItalicAngle: font.italicAngle,
    Ascent: scaled(font.ascent),
    Descent: scaled(font.descent),
    CapHeight: scaled(font.capHeight || font.ascent),
    StemV: 80,
    [isCompact ? "FontFile3" : "FontFile2"]: file.add({ ...format, Filter: "FlateDecode" }, subset.program),
  });
  const glyphs = file.add({
    Type: "Font",
    Subtype: isCompact ? "CIDFontType0" : "CIDFontType2",
    BaseFont: name,
    CIDSystemInfo: { Registry: pdfText("Adobe"), Ordering: pdfText("Identity"), Supplement: 0 },
    FontDescriptor: descriptor,
    W: new Verbatim(subset.widths),
    CIDToGIDMap: isCompact ? undefined : "Identity",
  });
  return file.add({
    Type: "Font",
    Subtype: "Type0",
    BaseFont: name,
    Encoding: "Identity-H",
    DescendantFonts: [glyphs],
    ToUnicode: file.add({ Filter: "FlateDecode" }, subset.toUnicode),
  });
}
