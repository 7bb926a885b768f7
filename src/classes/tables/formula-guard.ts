const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;
const HARMLESS = /^(?:-|[-+]?[\d.,]+(?:e[-+]?\d+)?)$/i;

/** Puts an apostrophe before text that a spreadsheet would run. Negative numbers stay numbers. */
export function guarded(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

/** Undoes `guarded`, and the ="00123" by which other programs keep a cell as text. */
export function unguarded(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, "$1") : cell;
}
