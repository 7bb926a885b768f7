/** Blocks in the little XHTML that every LMS keeps, which has no style sheet and no inline SVG. */
import { createHash } from "node:crypto";
import { type Block, isScene, marksText, type Table, type TableCell } from "../documents/blocks.js";
import { stageIntroducer } from "../documents/question.js";
import { workingBlocks } from "../documents/working.js";
import type { Scene } from "../figures/scene.js";
import type { Maths, RichText } from "../quantity/notation.js";
import type { Variant } from "../questions/variant.js";
import { escapeHtml } from "../render/escape.js";
import { scenePng } from "../render/png.js";
import { equationItems, splitBefore } from "../render/terms.js";
import { tex } from "../render/tex.js";
import type { Section } from "../working/working.js";
import type { Blank } from "./blanks.js";

/** A character as its numeric reference, which no system reads as syntax. */
export const numbered = (character: string): string => `&#${character.charCodeAt(0)};`;

/** In points: about as wide as the column in which an LMS sets a question. */
export const WIDTH = 450;
const PIXELS_PER_POINT = 1.5;

export interface Dialect {
  readonly text: (text: string) => string;
  readonly maths: (maths: Maths, display: boolean) => string;
  /** Where the system finds an image of this name. */
  readonly source: (name: string) => string;
  /** Attributes for a table, where the format allows any. */
  readonly table: string;
}

/** For systems that run MathJax, which must not find its delimiters in anyone's wording. */
export const WITH_MATHJAX: Omit<Dialect, "source"> = {
  text: (text) => escapeHtml(text).replace(/\\(?=[a-z([])|\$(?=\$)/g, "<span>$&</span>"),
  maths: (maths, display) => `\\(${display ? "\\displaystyle " : ""}${escapeHtml(tex(maths))}\\)`,
  table: ' border="1" cellpadding="5" style="border-collapse: collapse; margin-bottom: 1em"',
};

/** Writes XHTML, and gathers the images that it refers to. */
export class Writer {
  /** By file name. */
  readonly images = new Map<string, Uint8Array>();

  constructor(private readonly dialect: Dialect) {}

  rich(text: RichText): string {
    const { dialect } = this;
    return text
      .map((inline) => {
        if (typeof inline === "string") return dialect.text(inline);
        if (inline.kind === "strong") return `<strong>${dialect.text(inline.text)}</strong>`;
        return inline.kind === "emphasis"
          ? `<em>${dialect.text(inline.text)}</em>`
          : dialect.maths(inline, false);
      })
      .join("");
  }

  blocks(blocks: readonly Block[]): string {
    return blocks.map((block) => this.block(block)).join("\n");
  }

  /** A part's wording and its box, where `box` is the format's own markup for one. */
  part({ part, unit, note }: Blank, box: string): string {
    const wording = this.rich([
      { kind: "strong", text: `(${part.id})` },
      " ",
      ...part.text,
      ` [${marksText(part.marks)}]`,
    ]);
    return `<p>${wording}</p>\n<p>${box} ${this.rich([unit])}<br/><small>${this.rich([note])}</small></p>`;
  }

  /** The question as it is set, less its sketches. */
  question(
    variant: Variant,
    blanks: readonly Blank[],
    boxOf: (blank: Blank, index: number) => string,
  ): string {
    const introduce = stageIntroducer(variant, { width: WIDTH });
    const opening = this.blocks(introduce(variant.stages[0]?.name));
    const parts = blanks.map(
      (blank, index) => this.blocks(introduce(blank.part.stage)) + this.part(blank, boxOf(blank, index)),
    );
    return [opening, ...parts].join("\n");
  }

  solution(variant: Variant, sections?: readonly Section[]): string {
    return this.blocks(workingBlocks(variant, { width: WIDTH, sections }));
  }

  private image(scene: Scene): string {
    const name = `fig-${createHash("sha256").update(JSON.stringify(scene)).digest("hex").slice(0, 16)}.png`;
    if (!this.images.has(name)) this.images.set(name, scenePng(scene));
    const alt = escapeHtml(scene.alt).replace(/[{}]/g, numbered);
    return `<img src="${this.dialect.source(name)}" alt="${alt}" width="${Math.round(scene.width * PIXELS_PER_POINT)}"/>`;
  }

  private table({ head, rows, foot }: Table): string {
    const row = (cells: readonly TableCell[], tag: string): string =>
      `<tr>${cells.map((cell) => `<${tag}>${isScene(cell) ? this.image(cell) : this.rich(cell)}</${tag}>`).join("")}</tr>`;
    const body = [...rows, ...(foot ? [foot] : [])].map((cells) => row(cells, "td")).join("");
    return `<table${this.dialect.table}>${head.length > 0 ? `<thead>${row(head, "th")}</thead>` : ""}<tbody>${body}</tbody></table>`;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case "heading":
        return `<h4>${this.rich(block.text)}</h4>`;
      case "paragraph":
        return `<p>${this.rich(block.text)}</p>`;
      case "equation": {
        // A formula cannot break across lines, so each side is one of its own.
        const sides = splitBefore(equationItems(block.sides), "relation");
        return `<p>${sides.map((items) => this.dialect.maths({ kind: "row", items }, true)).join(" ")}</p>`;
      }
      case "table":
        return this.table(block);
      case "figures":
        return block.figures
          .map(
            ({ scene, caption }) =>
              `<p>${this.image(scene)}${caption ? `<br/>${this.rich(caption)}` : ""}</p>`,
          )
          .join("\n");
      case "answer":
        return `<blockquote><p>${this.rich([{ kind: "strong", text: block.label }, " ", ...block.text])}</p></blockquote>`;
      case "rule":
        return "<hr/>";
      default:
        throw new Error(`A question or solution cannot hold a ${block.kind}.`);
    }
  }
}
