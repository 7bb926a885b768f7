import { superscript } from "./characters.js";
import type { Inline, Maths, RichText } from "./notation.js";

/** Text and mathematics on one line, for a terminal, a spreadsheet cell or alt text. */
export function plainText(text: RichText | Maths): string {
  return "kind" in text ? inlineText(text) : text.map(inlineText).join("");
}

function inlineText(item: Inline): string {
  if (typeof item === "string") return item;
  switch (item.kind) {
    case "row":
      return rowText(item.items);
    case "fraction":
      return `${grouped(item.over, /[ /]/)}/${grouped(item.under, /[ /×·]|\d[√\p{L}]/u)}`;
    case "scripts":
      return grouped(item.base, /[ /]/) + lowered(item.sub) + raised(item.sup);
    case "root":
      return `√${grouped(item.body, /[^\d.]./)}`;
    case "fenced":
      return item.fence.charAt(0) + inlineText(item.body) + item.fence.charAt(1);
    case "large":
      return `${item.symbol}${lowered(item.from)}${raised(item.to)}${item.from || item.to ? " " : ""}`;
    case "matrix": {
      const rows = item.rows.map((cells) => cells.map(inlineText).join(", "));
      return item.fence.charAt(0) + rows.join("; ") + item.fence.charAt(1);
    }
    default:
      return item.text;
  }
}

function rowText(items: readonly Maths[]): string {
  const texts = items.map((item, index) => {
    const before = items[index - 1];
    if (item.kind === "operator") {
      if (item.text === ",") return ", ";
      return before && before.kind !== "operator" ? ` ${item.text} ` : item.text;
    }
    // A fraction beside another factor needs brackets: (1/3)L is not 1/3L.
    const isFactor = [before, items[index + 1]].some(
      (next) => next && !["operator", "words"].includes(next.kind),
    );
    return item.kind === "fraction" && isFactor ? `(${inlineText(item)})` : inlineText(item);
  });
  return texts.join("");
}

function grouped(maths: Maths, needsBrackets: RegExp): string {
  const text = inlineText(maths);
  return maths.kind !== "fenced" && needsBrackets.test(text) ? `(${text})` : text;
}

function lowered(script: Maths | undefined): string {
  return script ? `_${grouped(script, / /)}` : "";
}

function raised(script: Maths | undefined): string {
  if (!script) return "";
  const text = inlineText(script).replace("−", "-");
  return /^-?\d+$/.test(text) ? superscript(Number(text)) : `^${grouped(script, /[ /]/)}`;
}

/** Leaves a lone letter, such as the x of "x coordinate", as it is. */
export function capitalised(text: string): string {
  return text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase());
}
