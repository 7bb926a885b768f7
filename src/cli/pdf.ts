import { writeWhole } from "../classes/output.js";
import type { Document } from "../documents/blocks.js";
import { workedDocument } from "../documents/solution.js";
import type { Variant } from "../questions/variant.js";
import { loadPress } from "../render/pdf/press.js";
import { renderPdf } from "../render/pdf/render.js";
import { warn } from "./terminal.js";

export async function writePdf(file: string, document: Document): Promise<void> {
  const { bytes, missing } = await renderPdf(document, loadPress());
  writeWhole(file, bytes);
  if (missing.length > 0)
    warn(`The built-in fonts cannot print ${missing.join(" ")}. An exam's "font" setting adds one.`);
}

/** Writes variants with their worked solutions as one PDF. */
export function writeWorked(file: string, title: string, variants: readonly Variant[]): Promise<void> {
  return writePdf(file, workedDocument(title, variants));
}
