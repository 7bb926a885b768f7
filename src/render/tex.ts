import type { Fence, Maths } from "../quantity/notation.js";

const FENCES: Readonly<Record<Fence, readonly [string, string]>> = {
  "()": ["(", ")"],
  "[]": ["[", "]"],
  "{}": ["\\{", "\\}"],
  "⟨⟩": ["\\langle ", "\\rangle "],
  "||": ["|", "|"],
};

/** TeX has no escape that works both in and out of `\text`, so its special characters go by their numbers. */
function literal(text: string, ordinary: (run: string) => string): string {
  return text.replace(/([\\{}$&#^_~%<>])|[^\\{}$&#^_~%<>]+/gu, (run, special: string | undefined) =>
    special ? `\\unicode{${special.charCodeAt(0)}}` : ordinary(run),
  );
}

const asMaths = (text: string): string => literal(text, (run) => run.replaceAll("−", "-"));

function scripts(sub: Maths | undefined, sup: Maths | undefined): string {
  return `${sub ? `_{${tex(sub)}}` : ""}${sup ? `^{${tex(sup)}}` : ""}`;
}

const fenced = (fence: Fence, body: string): string =>
  `\\left${FENCES[fence][0]}${body}\\right${FENCES[fence][1]}`;

/** Mathematics as MathJax reads it, without delimiters. */
export function tex(maths: Maths): string {
  switch (maths.kind) {
    case "variable":
    case "numeral":
    case "operator":
      return asMaths(maths.text);
    case "words":
      return literal(maths.text, (run) => `\\text{${run}}`);
    case "row":
      return maths.items.map(tex).join("");
    case "fraction":
      return `\\frac{${tex(maths.over)}}{${tex(maths.under)}}`;
    case "scripts":
      return `{${tex(maths.base)}}${scripts(maths.sub, maths.sup)}`;
    case "root":
      return `\\sqrt{${tex(maths.body)}}`;
    case "fenced":
      return fenced(maths.fence, tex(maths.body));
    case "large":
      return `\\${maths.symbol === "∫" ? "int" : "sum"}${scripts(maths.from, maths.to)} `;
    case "matrix": {
      const rows = maths.rows.map((cells) => cells.map(tex).join(" & "));
      return fenced(maths.fence, `\\begin{matrix}${rows.join(" \\\\ ")}\\end{matrix}`);
    }
  }
}
