import type { Fence, Maths } from "../quantity/notation.js";
import { escapeHtml } from "./escape.js";
import { itemsOf, type OperatorRole, roleOf } from "./terms.js";

const FORMS: Readonly<Record<OperatorRole, string>> = {
  relation: ' form="infix" lspace="0.28em" rspace="0.28em"',
  sum: ' form="infix" lspace="0.22em" rspace="0.22em"',
  product: "",
  punctuation: "",
  tight: ' lspace="0" rspace="0"',
};

/** A `math` element that stands in a line of text. `display` gives it full-size fractions. */
export function mathml(maths: Maths, display = false): string {
  return mathElement(rowMathml(itemsOf(maths)), display);
}

/** The piece at `index` of a formula cut into terms. After the first, a sign at its start still joins two terms. */
export function termMathml(items: readonly Maths[], index: number, display: boolean): string {
  return mathElement(rowMathml(items, index === 0 ? undefined : { kind: "numeral", text: "" }), display);
}

function mathElement(content: string, display: boolean): string {
  const style = display ? ' displaystyle="true"' : "";
  return `<math xmlns="http://www.w3.org/1998/Math/MathML"${style}>${content}</math>`;
}

function rowMathml(items: readonly Maths[], before?: Maths): string {
  const parts = items.map((item, index) => {
    if (item.kind !== "operator") return element(item);
    const form = FORMS[roleOf(item.text, items[index - 1] ?? before)];
    return `<mo${form} stretchy="false">${escapeHtml(item.text)}</mo>`;
  });
  return parts.length === 1 ? parts.join("") : `<mrow>${parts.join("")}</mrow>`;
}

function element(maths: Maths): string {
  switch (maths.kind) {
    case "variable":
      return variableMathml(maths.text);
    case "numeral":
      return `<mn>${escapeHtml(maths.text)}</mn>`;
    case "words":
      return `<mtext>${escapeHtml(maths.text).replaceAll(" ", "\u00A0")}</mtext>`;
    case "operator":
    case "row":
      return rowMathml(itemsOf(maths));
    case "fraction":
      return `<mfrac>${element(maths.over)}${element(maths.under)}</mfrac>`;
    case "scripts":
      return scripted(element(maths.base), maths.sub, maths.sup);
    case "root":
      return `<msqrt>${element(maths.body)}</msqrt>`;
    case "fenced":
      return fencedMathml(maths.fence, element(maths.body));
    case "large":
      return scripted(`<mo>${maths.symbol}</mo>`, maths.from, maths.to);
    case "matrix": {
      const rows = maths.rows.map((cells) => cells.map((cell) => `<mtd>${element(cell)}</mtd>`).join(""));
      return fencedMathml(maths.fence, `<mtable><mtr>${rows.join("</mtr><mtr>")}</mtr></mtable>`);
    }
  }
}

/** Only a single letter is set in italics by a browser, so EI is two identifiers. */
function variableMathml(text: string): string {
  const letters = [...text].map((letter) => {
    const upright = /[Α-Ω]/u.test(letter) ? ' mathvariant="normal"' : "";
    return `<mi${upright}>${escapeHtml(letter)}</mi>`;
  });
  return letters.length === 1 ? letters.join("") : `<mrow>${letters.join("")}</mrow>`;
}

function scripted(base: string, sub: Maths | undefined, sup: Maths | undefined): string {
  if (sub && sup) return `<msubsup>${base}${element(sub)}${element(sup)}</msubsup>`;
  if (sub) return `<msub>${base}${element(sub)}</msub>`;
  return sup ? `<msup>${base}${element(sup)}</msup>` : base;
}

/** A browser leaves a fence that may stretch the room of its widest form, so only tall contents get one. */
function fencedMathml(fence: Fence, body: string): string {
  const mo = /<m(?:frac|table|sqrt)>|[∫∑]/.test(body) ? "<mo>" : '<mo stretchy="false">';
  return `<mrow>${mo}${fence.charAt(0)}</mo>${body}${mo}${fence.charAt(1)}</mo></mrow>`;
}
