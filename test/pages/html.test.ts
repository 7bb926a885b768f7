import { Resvg } from "@resvg/resvg-js";
import { expect, it } from "vitest";
import {
  fraction,
  numeral,
  operator,
  root,
  row,
  symbol,
  variable,
  words,
} from "../../src/quantity/notation.js";
import { blocksHtml } from "../../src/render/html.js";
import { mathml } from "../../src/render/mathml.js";
import { sceneSvg } from "../../src/render/svg.js";

const TYPED = `<i onclick="x">&'\u0000`;
const scene = {
  width: 30,
  height: 30,
  alt: TYPED,
  shapes: [
    { role: "member", path: [["M", 0, 0], ["L", 15, 0], ["L", 15, 30], ["L", 0, 30], ["Z"]], fill: "ink" },
  ],
  labels: [{ runs: [{ text: TYPED, x: 0, y: 9, width: 9, size: 9, style: "italic" }] }],
};

it("keeps users' text as text in every kind of block", () => {
  const text = [TYPED, { kind: "strong", text: TYPED }, row(words(TYPED), numeral(TYPED), operator(TYPED))];
  const html = blocksHtml([
    { kind: "heading", level: 1, text, aside: TYPED },
    { kind: "paragraph", text },
    { kind: "list", items: [text] },
    { kind: "part", label: TYPED, text, marks: 1 },
    { kind: "equation", sides: [variable(TYPED), words(TYPED)] },
    { kind: "table", head: [text], rows: [[scene]], foot: [text] },
    { kind: "figures", figures: [{ scene, caption: text }] },
    { kind: "answer", label: TYPED, text },
    { kind: "box", field: TYPED, label: TYPED, title: TYPED, note: TYPED, unit: TYPED },
    { kind: "identity", fields: [{ label: TYPED, value: TYPED }] },
  ]);
  for (const raw of ["<i ", '"x"', "&'", "\u0000"]) expect(html).not.toContain(raw);
  expect(html).toContain("&lt;i onclick=&quot;x&quot;&gt;&amp;&#39;");
});

it("writes fractions, roots and scripts as MathML elements", () => {
  expect(mathml(fraction(root(numeral("2")), symbol("P", "AB", "0")))).toContain(
    "<mfrac><msqrt><mn>2</mn></msqrt><msubsup><mi>P</mi><mtext>AB</mtext><mtext>0</mtext></msubsup></mfrac>",
  );
});

it("spaces a minus between terms, but not the sign of one term", () => {
  const html = blocksHtml([
    {
      kind: "equation",
      sides: [variable("x"), row(operator("−"), variable("a"), operator("−"), variable("b"))],
    },
  ]);
  expect([...html.matchAll(/lspace="([^"]*)"[^>]*>−/g)].map(([, room]) => room)).toEqual(["0", "0.22em"]);
});

it("draws a scene as SVG that another program can paint", () => {
  const { pixels, width } = new Resvg(sceneSvg(scene), {
    background: "white",
    font: { loadSystemFonts: false },
  }).render();
  const redAt = (x) => pixels[(25 * width + x) * 4];
  expect([redAt(5), redAt(width - 5)]).toEqual([0, 255]);
});
