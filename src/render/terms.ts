import type { Maths } from "../quantity/notation.js";

const RELATIONS = new Set(["=", "≈", "≠", "<", ">", "≤", "≥", "⇒", "→", "≡", "∴"]);
const SIGNS = new Set(["+", "−", "-", "±", "∓"]);
const PRODUCTS = new Set(["×", "·", "⋅", "÷"]);
const PUNCTUATION = new Set([",", ";", ":"]);

export type OperatorRole = "relation" | "sum" | "product" | "punctuation" | "tight";

/** How an operator is spaced. A sign with nothing to its left, or another operator, belongs to what follows. */
export function roleOf(text: string, previous: Maths | undefined): OperatorRole {
  if (RELATIONS.has(text)) return "relation";
  if (PRODUCTS.has(text)) return "product";
  if (PUNCTUATION.has(text)) return "punctuation";
  if (!SIGNS.has(text) || previous === undefined) return "tight";
  return previous.kind === "operator" || previous.kind === "large" ? "tight" : "sum";
}

/** The items of a row, with rows inside it opened out. */
export function itemsOf(maths: Maths, into: Maths[] = []): Maths[] {
  if (maths.kind !== "row") into.push(maths);
  else for (const item of maths.items) itemsOf(item, into);
  return into;
}

/** The sides of an equation as one run of items, joined by "=". */
export function equationItems(sides: readonly Maths[]): Maths[] {
  const items: Maths[] = [];
  for (const side of sides) {
    if (items.length > 0) items.push({ kind: "operator", text: "=" });
    itemsOf(side, items);
  }
  return items;
}

/** Cuts a run of items before each operator that has one of the roles. */
export function splitBefore(items: readonly Maths[], ...roles: readonly OperatorRole[]): Maths[][] {
  const pieces: Maths[][] = [];
  items.forEach((item, index) => {
    const cut = item.kind === "operator" && roles.includes(roleOf(item.text, items[index - 1]));
    if (cut || index === 0) pieces.push([item]);
    else pieces.at(-1)?.push(item);
  });
  return pieces;
}
