/** The line-by-line markup that a document template produces. docs/papers.md describes it. */
import { InputError } from "../input/error.js";
import type { Inline, RichText } from "../quantity/notation.js";
import type { Block } from "./blocks.js";

/** Turns a stretch of markup that has been read into the text to print, putting the values back in. */
export type Restore = (text: string) => string;

const SPACE = 24;
const ITEM = /^(-|\d+\.) +(.*)$/;

function richText(line: string, restore: Restore): RichText {
  return line.split(/(\*\*.+?\*\*|\*[^*\s][^*]*\*)/).flatMap((piece, index): Inline[] => {
    if (index % 2 === 0) return piece === "" ? [] : [restore(piece)];
    if (piece.startsWith("**")) return [{ kind: "strong", text: restore(piece.slice(2, -2)) }];
    return [{ kind: "emphasis", text: restore(piece.slice(1, -1)) }];
  });
}

function directive(line: string, logoAlt: string): Block | undefined {
  if (/^-{3,}$/.test(line)) return { kind: "rule" };
  if (line === "[logo]") return { kind: "logo", alt: logoAlt };
  if (line === "[space]") return { kind: "space", points: SPACE };
  if (line === "[new page]") return { kind: "new-page" };
  if (!/^\[[a-z ]+\]$/i.test(line)) return undefined;
  throw new InputError(`${line} is not a layout line. Use [logo], [space] or [new page].`);
}

function lineBlock(line: string, restore: Restore): Block {
  const [, bullet, item = ""] = ITEM.exec(line) ?? [];
  if (bullet) return { kind: "list", items: [richText(item, restore)], numbered: bullet !== "-" };
  if (line.startsWith("|")) {
    const cells = line.replace(/^\||\|$/g, "").split("|");
    const row = cells.map((cell) => richText(cell.trim(), restore));
    return { kind: "table", head: [], rows: [row], align: row.map(() => "left"), large: true };
  }
  const [, mark, rest = line] = /^(#{1,3}|\^)(?: +|$)(.*)$/.exec(line) ?? [];
  const text = richText(rest, restore);
  if (mark === "###") return { kind: "heading", level: 2, text };
  if (mark === "#" || mark === "##") {
    return { kind: "paragraph", text, centred: true, size: mark === "#" ? "title" : "large" };
  }
  return { kind: "paragraph", text, centred: mark === "^" };
}

/** The two blocks as one, if the second carries on the first's list, table or paragraph. */
function merged(first: Block | undefined, second: Block): Block | undefined {
  if (first?.kind === "list" && second.kind === "list" && first.numbered === second.numbered) {
    return { ...first, items: [...first.items, ...second.items] };
  }
  if (first?.kind === "table" && second.kind === "table")
    return { ...first, rows: [...first.rows, ...second.rows] };
  if (first?.kind === "paragraph" && second.kind === "paragraph" && !first.centred && !second.centred) {
    return { ...first, text: [...first.text, " ", ...second.text] };
  }
  return undefined;
}

export function markupBlocks(markup: string, restore: Restore, logoAlt: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of markup.split(/\r\n?|\n/).map((each) => each.trim())) {
    if (line === "") {
      open = undefined;
      continue;
    }
    const block = directive(line, logoAlt) ?? lineBlock(line, restore);
    const joined = merged(open, block);
    if (joined) blocks.pop();
    open = joined ?? block;
    blocks.push(open);
  }
  return blocks;
}
