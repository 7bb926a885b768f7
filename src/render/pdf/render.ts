import type { Document } from "../../documents/blocks.js";
import { pageFrame } from "../../documents/page.js";
import { Canvas, type Gathered } from "./canvas.js";
import { FontUse } from "./embed.js";
import { addFields } from "./fields.js";
import { PdfFile } from "./file.js";
import { furnisher } from "./furniture.js";
import { layOut } from "./layout.js";
import { embedLogo, LOGO_NAME } from "./logo.js";
import { paginate } from "./paginate.js";
import type { Press } from "./press.js";
import { tagIn, writeTags } from "./tags.js";

export interface Printed {
  readonly bytes: Uint8Array;
  readonly pages: number;
  /** Characters anywhere in the document that no font has. Each is printed as "�". */
  readonly missing: readonly string[];
}

/** A tagged PDF. The same document and press always give the same bytes. */
export async function renderPdf(document: Document, { fonts, logo }: Press): Promise<Printed> {
  const frame = pageFrame(document);
  const root = tagIn(undefined, "Document");
  const column = { fonts, logo, left: frame.left, width: frame.width, height: frame.height, root };
  const sheets = paginate(layOut(document.blocks, column), frame.height);

  const file = new PdfFile(document.title, document.footer);
  const resources = file.reserve();
  const gathered: Gathered = { fonts: new FontUse(), missing: new Set(), fields: [], bookmarks: [] };
  const furnish = furnisher(document, frame, fonts, sheets);
  const pages = sheets.map((placed, page) => {
    const canvas = new Canvas(page, frame.scale, gathered);
    for (const { slice, top, isRepeat } of placed) {
      if (isRepeat) canvas.repeat(() => slice.draw(canvas, frame.top + top));
      else slice.draw(canvas, frame.top + top);
    }
    furnish(canvas);
    return file.addSheet(frame.sheet, canvas.finish(), resources);
  });

  resources.data.Font = gathered.fonts.embed(file);
  if (logo && document.blocks.some(({ kind }) => kind === "logo")) {
    resources.data.XObject = { [LOGO_NAME]: embedLogo(file, logo) };
  }
  resources.end();
  const widgets = addFields(file, gathered.fields, pages, frame);
  writeTags(file, root, pages);
  for (const widget of widgets) widget.end();
  for (const { title, page, y } of gathered.bookmarks) file.addBookmark(title, page, (y - 12) * frame.scale);
  return { bytes: file.finish(), pages: pages.length, missing: [...gathered.missing] };
}
