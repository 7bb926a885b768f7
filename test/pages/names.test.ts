import { createRequire } from "node:module";
import { expect, it, vi } from "vitest";
import { InputError } from "../../src/input/error.js";
import { strong } from "../../src/quantity/notation.js";
import { loadPress } from "../../src/render/pdf/press.js";
import { paragraph, printed } from "./read-pdf.js";

const NAMES = [
  "Łukasz Żółć",
  "Seán Ó Dálaigh",
  "Nguyễn Thị Ánh",
  "Ἀθηνᾶ Παπαδοπούλου",
  "Жанна Їжак",
  "İpek Şağ",
];
const cover = { instructions: [] };

it.each(NAMES)("prints %s the same whether its accents are composed or not", async (name) => {
  const print = (text) => printed([paragraph(text), paragraph(strong(text))]);
  const [composed, decomposed] = [await print(name), await print(name.normalize("NFD"))];
  expect(composed.text).toContain(`${name} ${name}`);
  expect(decomposed.text).toBe(composed.text);
  expect(decomposed.missing).toEqual([]);
});

it("reports characters that no font has, and prints a visible mark for each", async () => {
  const pdf = await printed([paragraph("王 Wei 王")]);
  expect(pdf.missing).toEqual(["王"]);
  expect(pdf.text).toContain("\uFFFD Wei");
});

it("does not count invisible characters as missing", async () => {
  expect((await printed([paragraph("\uFEFFAnn\u00ADa\u200E\tLee\u2011Ng")])).missing).toEqual([]);
});

it("puts the first word of a right-to-left name on the right", async () => {
  const [{ pieces }] = (await printed([paragraph("דוד לוי")])).pages;
  const [first, last] = ["דוד", "לוי"].map((word) => pieces.find(({ text }) => text === word));
  expect(first.x).toBeGreaterThan(last.x + last.width);
});

it("takes a character from the lecturer's font before any other fallback", async () => {
  const font = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf");
  const pdf = await printed([paragraph("Արամ")], loadPress({ cover, font }));
  expect(pdf.text).toContain("Արամ");
  expect(Buffer.from(pdf.bytes).includes("+DejaVuSansMono")).toBe(true);
});

it("refuses a font file that is not a font", () => {
  expect(() => loadPress({ cover, font: "package.json" })).toThrow(InputError);
});

it("gives the same bytes whatever was printed before", async () => {
  const blocks = [paragraph("Ọláyẹ́mí Trần محمد, office AVA")];
  for (const name of [...NAMES, "أحمد Ẹ́"]) await printed([paragraph(name)]);
  const late = await printed(blocks);
  vi.resetModules();
  const fresh = await import("./read-pdf.js");
  expect(Buffer.from((await fresh.printed(blocks)).bytes).equals(late.bytes)).toBe(true);
});
