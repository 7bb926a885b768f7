import type { RichText } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { type Alignment, isScene, type Table } from "./blocks.js";

const NUMBER = /^[(−+-]?[\d.,√π]/u;
const NOTHING = /^[–—-]?$/u;

function isNumber(text: RichText): boolean {
  const plain = plainText(text).trim();
  return NUMBER.test(plain) && !/\p{L}{4}/u.test(plain);
}

/** Each column's alignment: as the table states it, or else `decimal` where every entry is a number. */
export function alignmentsOf(table: Table): Alignment[] {
  const count = table.rows.reduce((most, row) => Math.max(most, row.length), table.head.length);
  return Array.from({ length: count }, (_, column) => table.align?.[column] ?? inferred(table, column));
}

function inferred(table: Table, column: number): Alignment {
  let numbers = 0;
  for (const row of table.rows) {
    const cell = row[column] ?? [];
    if (isScene(cell)) return "centre";
    if (isNumber(cell)) numbers += 1;
    else if (!NOTHING.test(plainText(cell))) return "left";
  }
  return numbers > 0 ? "decimal" : "left";
}
