/** pdfkit alone, writing plain pages of text and lines with its font parsed once: `floor.ts FOLDER DOCUMENTS PAGES`. */
import { createWriteStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { create } from "fontkit";
import PDFDocument from "pdfkit";
import { textFontFiles } from "../src/render/pdf/fonts.js";

const [folder = ".", documents, pages] = process.argv.slice(2);
const [LINES_OF_TEXT, STROKES] = [30, 30];
// pdfkit takes a parsed font, though its types do not say so.
const font = create(readFileSync(textFontFiles()[0] ?? "")) as unknown as Buffer;

for (let number = 0; number < Number(documents); number++) {
  const pdf = new PDFDocument({ size: "A4", autoFirstPage: false });
  const file = pdf.pipe(createWriteStream(join(folder, `${process.pid}-${number}.pdf`)));
  pdf.registerFont("text", font).font("text").fontSize(11);
  for (let page = 0; page < Number(pages); page++) {
    pdf.addPage();
    for (let line = 0; line < LINES_OF_TEXT; line++) {
      const value = ((number + 1) * (page + 2) * (line + 3)) % 997;
      pdf.text(
        `The bending moment at B in AB, from the forces beyond B, is ${value / 10} kNm.`,
        60,
        60 + 22 * line,
        { lineBreak: false },
      );
    }
    for (let line = 0; line < STROKES; line++)
      pdf
        .moveTo(60, 75 + 22 * line)
        .lineTo(500, 75 + 22 * line)
        .stroke();
  }
  pdf.end();
  await finished(file);
}
