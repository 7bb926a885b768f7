import { describe, expect, it } from "vitest";
import { pageFrame } from "../../src/documents/page.js";
import {
  fenced,
  fraction,
  numeral,
  operator,
  root,
  row,
  symbol,
  variable,
} from "../../src/quantity/notation.js";
import { paragraph, printed, tagsOf } from "./read-pdf.js";

const frame = pageFrame({ paper: "A4" });
const count = (length) => Array.from({ length }, (_, index) => index);
const filler = (points) => ({ kind: "space", points });
const terms = (length) => count(length).map((index) => numeral(`${7000 + index}.25`));
const sum = (items) => row(...items.flatMap((item, index) => (index ? [operator("+"), item] : [item])));
const scene = (height, alt = "A beam") => ({
  width: 200,
  height,
  alt,
  shapes: [],
  labels: [10, height].map((y) => ({
    runs: [{ text: `edge${y}`, x: 0, y, width: 30, size: 9, style: "regular" }],
  })),
});
const pageOf = ({ pages }, text) => pages.findIndex((page) => page.text.includes(text));
const pieceOf = ({ pages }, text) =>
  pages.flatMap(({ pieces }) => pieces).find((piece) => piece.text.includes(text));

function expectInsideMargins({ pages }) {
  for (const { text, x, width } of pages.flatMap(({ pieces }) => pieces)) {
    expect(x, text).toBeGreaterThan(frame.left - 0.5);
    expect(x + width, text).toBeLessThan(frame.left + frame.width + 0.5);
  }
}

describe("mathematics", () => {
  it("sets a numerator over its denominator, and copies it out with a solidus", async () => {
    const pdf = await printed([
      { kind: "equation", sides: [variable("x"), fraction(numeral("3046"), variable("EI"))] },
    ]);
    const [over, line, under] = ["3046", "x", "EI"].map((text) => pieceOf(pdf, text));
    expect(over.y).toBeLessThan(line.y - 4);
    expect(under.y).toBeGreaterThan(line.y + 4);
    expect(pdf.text.replaceAll(" ", "")).toContain("x=3046/EI");
  });

  it("sets nothing under 8 pt, however deeply it is nested", async () => {
    const deep = count(4).reduce(
      (inner) => ({ kind: "scripts", base: fraction(inner, root(inner)), sup: symbol("a", "1", "2") }),
      variable("z"),
    );
    const { pages } = await printed([paragraph(deep), { kind: "table", head: [[deep]], rows: [[[deep]]] }]);
    expect(Math.min(...pages[0].pieces.map(({ size }) => size))).toBeCloseTo(8, 3);
  });

  it("aligns the lines of a broken equation on their equals signs", async () => {
    const { pages } = await printed([
      { kind: "equation", sides: [variable("R"), ...count(3).map(() => sum(terms(7)))] },
    ]);
    const signs = pages[0].pieces.filter(({ text }) => text.startsWith("="));
    expect(new Set(signs.map(({ y }) => y)).size).toBe(3);
    for (const { x } of signs) expect(x).toBeCloseTo(signs[0].x, 0);
  });

  it.each([
    ["sum", (long) => long],
    ["bracket", (long) => row(numeral("2"), fenced(long, "[]"))],
    ["numerator", (long) => fraction(long, numeral("3"))],
    ["root", (long) => root(long)],
    ["power", (long) => ({ kind: "scripts", base: fenced(long), sup: numeral("2") })],
    ["matrix", () => ({ kind: "matrix", fence: "[]", rows: [terms(30), terms(30)] })],
  ])("breaks a long %s within the margins and loses no term", async (_, wrap) => {
    const long = wrap(sum(terms(30)));
    const pdf = await printed([
      { kind: "equation", sides: [variable("x"), long] },
      paragraph("So ", long, "."),
    ]);
    expectInsideMargins(pdf);
    for (const { text } of terms(30)) expect(pdf.text.split(text).length).toBeGreaterThan(2);
  });
});

describe("tables", () => {
  it("lines numbers up on the decimal point", async () => {
    const rows = ["1111.5", "2.125", "33"].map((text) => [["AB"], [numeral(text)]]);
    const pdf = await printed([{ kind: "table", head: [["Member"], ["Force"]], rows }]);
    // A digit of STIX Two Text is 0.495 em wide, and tables are set at 10 pt.
    const point = (text, digits) => pieceOf(pdf, text).x + digits * 4.95;
    expect(point("2.125", 1)).toBeCloseTo(point("1111.5", 4), 0);
    expect(point("33", 2)).toBeCloseTo(point("1111.5", 4), 0);
  });

  it("repeats its head on every page, tags it once, and splits no row", async () => {
    const rows = count(40).map((index) => [[`start${index}x`], [`${"long words ".repeat(25)}end${index}x`]]);
    const pdf = await printed([{ kind: "table", head: [["Member"], ["Remark"]], rows }]);
    expect(pdf.pages.length).toBeGreaterThan(2);
    for (const { text } of pdf.pages) expect(text).toContain("Member");
    for (const index of count(40)) expect(pageOf(pdf, `end${index}x`)).toBe(pageOf(pdf, `start${index}x`));
    const tags = (await Promise.all(pdf.pages.map(tagsOf))).flat();
    expect(tags.filter(({ role, children }) => role === "TH" && children.length > 0)).toHaveLength(2);
    expectInsideMargins(pdf);
  });

  it("divides a table that is too wide, keeping its first column with each half", async () => {
    const cells = terms(24).map((term) => [term]);
    const pdf = await printed([
      { kind: "table", head: [["Bar"], ...cells.map(() => ["P"])], rows: [[["AB"], ...cells]] },
    ]);
    expectInsideMargins(pdf);
    for (const { text } of terms(24)) expect(pdf.text).toContain(text);
    expect(pdf.text.match(/AB/g).length).toBeGreaterThan(1);
  });
});

describe("page breaks", () => {
  it("never strands a heading or splits a figure, wherever the page ends", async () => {
    for (let room = 0; room < 240; room += 16) {
      const pdf = await printed([
        filler(frame.height - room),
        { kind: "heading", level: 2, text: ["Compatibility"] },
        paragraph("First words."),
        { kind: "figures", figures: [{ scene: scene(120), caption: ["Its caption"] }] },
      ]);
      expect(pageOf(pdf, "Compatibility")).toBe(pageOf(pdf, "First words"));
      expect(pageOf(pdf, "edge10")).toBe(pageOf(pdf, "Its caption"));
      expect(pieceOf(pdf, "Its caption").y).toBeLessThan(frame.top + frame.height);
    }
  });

  it("fills the page with the text after a figure that must wait for the next", async () => {
    const figure = { kind: "figures", figures: [{ scene: scene(300) }], floats: true };
    const pdf = await printed([filler(frame.height - 250), figure, paragraph("Later text")]);
    expect([pageOf(pdf, "Later text"), pageOf(pdf, "edge10")]).toEqual([0, 1]);
  });

  it("turns the page before a question only if the question would not fit", async () => {
    const pageAfter = async (room) =>
      pageOf(
        await printed([
          filler(frame.height - room),
          { kind: "new-page", unlessFits: true },
          paragraph("Begin"),
          filler(200),
        ]),
        "Begin",
      );
    expect([await pageAfter(300), await pageAfter(150)]).toEqual([0, 1]);
  });

  it("moves a figure with its parts, and says that the question continues", async () => {
    const part = (label) => ({ kind: "part", label, text: ["Determine it."], marks: 1 });
    const pdf = await printed([
      { kind: "new-page", name: "Question 7" },
      filler(frame.height - 160),
      { kind: "figures", figures: [{ scene: scene(100) }] },
      ...["(a)", "(b)", "(c)", "(d)"].map(part),
      { kind: "new-page", name: "Question 8" },
      paragraph("Next"),
    ]);
    expect(["edge10", "(a)", "(d)"].map((text) => pageOf(pdf, text))).toEqual([1, 1, 1]);
    expect(pdf.pages.map(({ text }) => text.match(/Question \d,? continue[sd]/g))).toEqual([
      ["Question 7 continues"],
      ["Question 7, continued"],
      null,
    ]);
  });

  it("keeps an equation with its solution, and a heading with its first subheading", async () => {
    for (let room = 0; room < 140; room += 10) {
      const pdf = await printed([
        filler(frame.height - room),
        { kind: "heading", level: 2, text: ["Gaps"] },
        paragraph("First words."),
        { kind: "heading", level: 3, text: ["The gap"] },
        { kind: "equation", sides: [numeral("111"), numeral("0")], leadsIn: true },
        { kind: "equation", sides: [variable("x"), numeral("222")] },
      ]);
      expect(pageOf(pdf, "222")).toBe(pageOf(pdf, "Gaps"));
    }
  });

  it("wraps a word that is wider than the page", async () => {
    const pdf = await printed([paragraph("w".repeat(400))]);
    expectInsideMargins(pdf);
    expect(pdf.text.match(/w/g)).toHaveLength(400);
  });
});

it("tags headings, paragraphs, lists, tables, figures and formulas, but not the page number", async () => {
  const pdf = await printed([
    { kind: "heading", level: 1, text: ["Question 1"] },
    paragraph("Take ", fraction(numeral("4"), numeral("5")), " of it."),
    { kind: "list", items: [["One"]] },
    { kind: "figures", figures: [{ scene: scene(50, "A beam (4 m) \\ with δ") }] },
    { kind: "table", head: [["Bar"], []], rows: [[["AB"], ["2"]]] },
  ]);
  const tags = await tagsOf(pdf.pages[0]);
  expect(tags.map(({ role }) => role).join(" ")).toBe(
    "Root Document H1 P Formula L LI LBody Figure Table TR TH TH TR TD TD",
  );
  expect(tags.flatMap(({ alt }) => alt ?? [])).toEqual(["4/5", "A beam (4 m) \\ with δ"]);
  const { info } = await pdf.pdf.getMetadata();
  expect(info).toMatchObject({ Title: "Trial", Language: "en-GB" });
  const { items } = await pdf.pages[0].page.getTextContent({ includeMarkedContent: true });
  const number = items.findIndex(({ str }) => str?.startsWith("Page 1"));
  expect(items.slice(0, number).findLast(({ tag }) => tag).tag).toBe("Artifact");
});
