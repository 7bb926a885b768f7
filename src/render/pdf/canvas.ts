import type { Box as Area, Shape, Tone } from "../../figures/scene.js";
import type { FontUse } from "./embed.js";
import { EM } from "./face.js";
import type { Field } from "./fields.js";
import { Syntax } from "./syntax.js";
import { adopt, type Tag } from "./tags.js";
import type { Piece, Word } from "./words.js";

/** Operators count in twentieths of a point, because whole numbers are much quicker to print. */
const GRID = 20;
const onGrid = (points: number): number => Math.round(points * GRID);

/** `wash` is the faint ground behind an answer. */
type Shade = Tone | "wash";
const GREYS: Readonly<Record<Shade, string>> = { ink: "0", mid: ".44", tint: ".89", wash: ".95", paper: "1" };

/** What drawing gathers across all the pages of a document. */
export interface Gathered {
  readonly fonts: FontUse;
  readonly missing: Set<string>;
  readonly fields: Field[];
  readonly bookmarks: { readonly title: string; readonly page: number; readonly y: number }[];
}

/** The content stream of one page. Lengths are in points, with y downwards. */
export class Canvas {
  private readonly operators = new Syntax(1 << 15);
  private marks = 0;
  /** Whose content is being drawn. Without one it is an artifact, which a screen reader passes over. */
  private tag: Tag | undefined;
  private isMarked = false;
  private isMuted = false;
  private inText = false;
  private font = "";
  private size = 0;
  private lineX = 0;
  private lineY = 0;
  private penX = 0;
  private fillShade: Shade = "ink";
  private penTone: Tone = "ink";
  private penWeight = -1;
  private penDash = "";

  constructor(
    readonly page: number,
    scale: number,
    readonly gathered: Gathered,
  ) {
    const unit = (scale / GRID).toFixed(7);
    this.operators.text(`\n${unit} 0 0 ${unit} 0 0 cm 1 j\n`);
  }

  /** What is drawn next belongs to this element. */
  mark(tag: Tag | undefined): void {
    if (this.isMuted || tag === this.tag) return;
    this.endMark();
    this.tag = tag;
  }

  /** Gives the current element a place in the reading order although nothing is drawn for it. */
  holdPlace(): void {
    this.beginMark();
  }

  /** Draws something that has been read already, such as a table's head on its second page. */
  repeat(draw: () => void): void {
    this.mark(undefined);
    this.isMuted = true;
    draw();
    this.isMuted = false;
  }

  word(word: Word, size: number, x: number, y: number): void {
    const scale = size / EM;
    for (const piece of word.pieces)
      this.piece(piece, onGrid(size), x + piece.x * scale, y - piece.rise * scale);
    if (word.missing) for (const character of word.missing) this.gathered.missing.add(character);
  }

  /** A word made `stretch` times as tall, for a bracket beyond its largest size. */
  tallWord(word: Word, size: number, x: number, y: number, stretch: number): void {
    this.beginMark();
    this.endText();
    this.setFill("ink");
    this.operators.text(`q 1 0 0 ${stretch.toFixed(3)} 0 ${onGrid(y)} cm `);
    this.word(word, size, x, 0);
    this.endText();
    this.operators.text("Q\n");
    this.font = "";
  }

  rectangle(x: number, y: number, width: number, height: number, shade: Shade = "ink"): void {
    this.beginMark();
    this.endText();
    this.setFill(shade);
    this.operators.text(`${onGrid(x)} ${onGrid(y)} ${onGrid(width)} ${onGrid(height)} re f\n`);
  }

  /** A level line, stroked so that every viewer gives lines of one weight the same thickness. */
  rule(x: number, y: number, width: number, weight: number, tone: Tone = "ink"): void {
    this.beginMark();
    this.endText();
    this.setPen(tone, weight, "0 J[]0 d ");
    this.point(x, y, " m ").point(x + width, y, " l S\n");
  }

  shape({ path, stroke, fill }: Omit<Shape, "role">, x: number, y: number): void {
    if (path.length === 0 || !(stroke || fill)) return;
    this.beginMark();
    this.endText();
    if (fill) this.setFill(fill);
    if (stroke) {
      const dash = stroke.dash ? `0 J[${stroke.dash.map(onGrid).join(" ")}]0 d ` : "1 J[]0 d ";
      this.setPen(stroke.tone, stroke.width, dash);
    }
    for (const segment of path) {
      if (segment[0] === "Z") this.operators.text("h ");
      else if (segment[0] !== "C")
        this.point(x + segment[1], y + segment[2], segment[0] === "M" ? " m " : " l ");
      else
        this.point(x + segment[1], y + segment[2], " ")
          .point(x + segment[3], y + segment[4], " ")
          .point(x + segment[5], y + segment[6], " c ");
    }
    this.operators.text(!stroke ? "f\n" : fill ? "B\n" : "S\n");
  }

  image(name: string, { x, y, width, height }: Area): void {
    this.beginMark();
    this.endText();
    this.operators.text(
      `q ${onGrid(width)} 0 0 ${-onGrid(height)} ${onGrid(x)} ${onGrid(y + height)} cm/${name} Do Q\n`,
    );
  }

  finish(): Uint8Array {
    this.endMark();
    return this.operators.finish();
  }

  private point(x: number, y: number, after: string): this {
    this.operators.number(onGrid(x)).number(onGrid(y), after);
    return this;
  }

  private piece({ face, content, advance }: Piece, size: number, x: number, y: number): void {
    const { fonts } = this.gathered;
    const extra = typeof content === "string" ? undefined : fonts.extra(face, content);
    const font = extra ? extra[0] : face.key === this.font ? face.key : fonts.stock(face);
    const line = onGrid(y);
    if (this.inText && font === this.font && size === this.size && line === this.lineY) {
      const gap = Math.round(((x * GRID - this.penX) * EM) / size);
      if (gap !== 0) this.operators.text(")").number(-gap, "(");
      this.penX += (gap * size) / EM;
    } else this.beginString(font, size, onGrid(x), line);
    this.operators.text(typeof content === "string" ? content : (extra?.[1] ?? ""));
    this.penX += (advance * size) / EM;
  }

  private beginString(font: string, size: number, x: number, y: number): void {
    this.beginMark();
    if (this.inText) this.operators.text(")]TJ ");
    this.setFill("ink");
    if (this.inText) this.operators.number(x - this.lineX).number(this.lineY - y, " Td");
    else this.operators.text("BT 1 0 0 -1 ").number(x).number(y, " Tm");
    if (font !== this.font || size !== this.size)
      this.operators.text("/").text(font).text(" ").number(size, " Tf");
    this.operators.text("[(");
    this.inText = true;
    this.font = font;
    this.size = size;
    this.lineX = x;
    this.lineY = y;
    this.penX = x;
  }

  private endText(): void {
    if (this.inText) this.operators.text(")]TJ ET\n");
    this.inText = false;
  }

  private setFill(shade: Shade): void {
    if (shade !== this.fillShade) this.operators.text(`${GREYS[shade]} g `);
    this.fillShade = shade;
  }

  private setPen(tone: Tone, weight: number, dash: string): void {
    if (tone !== this.penTone) this.operators.text(GREYS[tone]).text(" G ");
    if (weight !== this.penWeight) this.operators.number(onGrid(weight), " w ");
    if (dash !== this.penDash) this.operators.text(dash);
    this.penTone = tone;
    this.penWeight = weight;
    this.penDash = dash;
  }

  private beginMark(): void {
    if (this.isMarked) return;
    this.isMarked = true;
    if (!this.tag) this.operators.text("/Artifact BMC ");
    else {
      adopt(this.tag, { page: this.page, mark: this.marks });
      this.operators
        .text("/")
        .text(this.tag.role)
        .text("<</MCID ")
        .number(this.marks++, ">>BDC ");
    }
  }

  private endMark(): void {
    this.endText();
    if (this.isMarked) this.operators.text("EMC\n");
    this.isMarked = false;
  }
}
