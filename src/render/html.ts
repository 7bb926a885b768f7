import {
  type Alignment,
  type Block,
  isScene,
  marksText,
  type Table,
  type TableCell,
} from "../documents/blocks.js";
import { alignmentsOf } from "../documents/columns.js";
import type { Scene } from "../figures/scene.js";
import type { Inline, Maths, RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { escapeHtml } from "./escape.js";
import { mathml, termMathml } from "./mathml.js";
import { sceneSvg } from "./svg.js";
import { equationItems, itemsOf, splitBefore } from "./terms.js";

export { escapeHtml };

export interface HtmlOptions {
  /** Inline SVG by default. */
  readonly figure?: (scene: Scene) => string;
  /** MathML by default. */
  readonly maths?: (maths: Maths, display: boolean) => string;
  /** Added to every heading's level, for blocks that stand under a page's own headings. */
  readonly headingOffset?: number;
}

const UNBROKEN_CHARACTERS = 24;

const TEXT_ALIGN: Readonly<Record<Alignment, string>> = {
  left: "left",
  centre: "center",
  right: "right",
  decimal: "right",
};

/** Blocks as well-formed HTML, which is also XML. `BLOCK_STYLES` styles its classes. */
export function blocksHtml(blocks: readonly Block[], options: HtmlOptions = {}): string {
  return blocks.map((block) => blockHtml(block, options)).join("\n");
}

export function richHtml(text: RichText, options: HtmlOptions = {}): string {
  return text.map((inline) => inlineHtml(inline, options)).join("");
}

/** A screen reader repeats a column's heading as plain text, which mathematics alone does not give it. */
export function headingHtml(text: RichText, options: HtmlOptions = {}): string {
  const html = richHtml(text, options);
  if (text.some((inline) => typeof inline === "string")) return html;
  return `<span role="img" aria-label="${escapeHtml(plainText(text))}">${html}</span>`;
}

function inlineHtml(inline: Inline, options: HtmlOptions): string {
  if (typeof inline === "string") return escapeHtml(inline);
  if (inline.kind === "strong") return `<strong>${escapeHtml(inline.text)}</strong>`;
  if (inline.kind === "emphasis") return `<em>${escapeHtml(inline.text)}</em>`;
  return options.maths ? options.maths(inline, false) : formulaHtml(inline);
}

/** A long formula in a sentence is cut into terms, so that it wraps on a phone. */
function formulaHtml(maths: Maths): string {
  if (plainText([maths]).length <= UNBROKEN_CHARACTERS) return mathml(maths);
  return splitBefore(itemsOf(maths), "relation", "sum")
    .map((items, index) => termMathml(items, index, false))
    .join("");
}

function blockHtml(block: Block, options: HtmlOptions): string {
  const rich = (text: RichText): string => richHtml(text, options);
  switch (block.kind) {
    case "heading": {
      const tag = `h${Math.min(6, block.level + (options.headingOffset ?? 0))}`;
      const aside = block.aside ? ` <span class="marks">${escapeHtml(block.aside)}</span>` : "";
      return `<${tag}>${rich(block.text)}${aside}</${tag}>`;
    }
    case "paragraph": {
      const classes = [block.size, block.centred && "centred"].filter(Boolean).join(" ");
      return `<p${classes && ` class="${classes}"`}>${rich(block.text)}</p>`;
    }
    case "list": {
      const tag = block.numbered ? "ol" : "ul";
      return `<${tag}>${block.items.map((item) => `<li>${rich(item)}</li>`).join("")}</${tag}>`;
    }
    case "part":
      return `<p class="part">${labelHtml(block.label)} ${rich(block.text)} <span class="marks">[${marksText(block.marks)}]</span></p>`;
    case "equation":
      return `<div class="equation">${equationHtml(block.sides, options)}</div>`;
    case "table":
      return tableHtml(block, options);
    case "figures": {
      const figures = block.figures.map(({ scene, caption }) => {
        const below = caption?.length ? `<figcaption>${rich(caption)}</figcaption>` : "";
        return `<figure>${(options.figure ?? sceneSvg)(scene)}${below}</figure>`;
      });
      return `<div class="figures">${figures.join("")}</div>`;
    }
    case "answer":
      return `<p class="answer">${labelHtml(block.label)} ${rich(block.text)}</p>`;
    case "box":
      return `<p><label>${labelHtml(block.label)} ${escapeHtml(`${block.title}. ${block.note}`)} <input name="${escapeHtml(block.field)}"/> ${escapeHtml(block.unit)}</label></p>`;
    case "identity":
      return block.fields
        .map(({ label, value }) => `<p>${labelHtml(label)} ${escapeHtml(value)}</p>`)
        .join("");
    case "rule":
      return "<hr/>";
    case "logo":
    case "space":
    case "new-page":
      return "";
  }
}

function labelHtml(label: string): string {
  return `<strong>${escapeHtml(label)}</strong>`;
}

/** Browsers do not break MathML, so each term is an element of its own and the line wraps between them. */
function equationHtml(sides: readonly Maths[], options: HtmlOptions): string {
  const items = equationItems(sides);
  if (options.maths) return options.maths({ kind: "row", items }, true);
  return splitBefore(items, "relation")
    .map((side, place) => {
      const terms = splitBefore(side, "sum").map((term, index) => termMathml(term, place + index, true));
      return `<span class="side">${terms.join("")}</span>`;
    })
    .join("");
}

function tableHtml(table: Table, options: HtmlOptions): string {
  const alignments = alignmentsOf(table);
  const rowHtml = (cells: readonly TableCell[], inHead: boolean): string => {
    const content = cells.map((cell, column) => {
      const inner = isScene(cell) ? (options.figure ?? sceneSvg)(cell) : richHtml(cell, options);
      const style = `style="text-align:${TEXT_ALIGN[alignments[column] ?? "left"]}"`;
      if (inHead && inner !== "")
        return `<th scope="col" ${style}>${isScene(cell) ? inner : headingHtml(cell, options)}</th>`;
      if (column === 0 && table.head.length === 0) return `<th scope="row" ${style}>${inner}</th>`;
      return `<td ${style}>${inner}</td>`;
    });
    return `<tr>${content.join("")}</tr>`;
  };
  const head = table.head.length > 0 ? `<thead>${rowHtml(table.head, true)}</thead>` : "";
  const body = table.rows.map((cells) => rowHtml(cells, false)).join("");
  const foot = table.foot ? `<tfoot>${rowHtml(table.foot, false)}</tfoot>` : "";
  const ruled = table.ruled ? ' class="ruled"' : "";
  return `<div class="table" tabindex="0"><table${ruled}>${head}<tbody>${body}</tbody>${foot}</table></div>`;
}
