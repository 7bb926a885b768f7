import { getDocumentProxy } from "unpdf";
import { loadPress } from "../../src/render/pdf/press.js";
import { renderPdf } from "../../src/render/pdf/render.js";

export const press = loadPress();

/** A PDF as pdf.js sees it. Each piece of text has its place in points from the top left of its page. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const { items } = await page.getTextContent();
    const pieces = items
      .filter(({ str }) => str.trim() !== "")
      .map(({ str, transform, width }) => ({
        text: str,
        x: transform[4],
        y: height - transform[5],
        size: transform[0],
        width,
      }));
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? " " : "")).join("");
    pages.push({ page, width, height, pieces, text: text.replace(/\s+/g, " ") });
  }
  return { pdf, pages, text: pages.map(({ text }) => text).join(" ") };
}

export async function printed(document, own = press) {
  const whole = Array.isArray(document) ? { title: "Trial", paper: "A4", blocks: document } : document;
  const result = await renderPdf(whole, own);
  return { ...(await readPdf(result.bytes)), bytes: result.bytes, missing: result.missing };
}

/** Every element of the structure tree on a page, in reading order. */
export async function tagsOf({ page }) {
  const walk = (node) => (node.role ? [node, ...node.children.flatMap(walk)] : []);
  return walk(await page.getStructTree());
}

export const paragraph = (...text) => ({ kind: "paragraph", text });
