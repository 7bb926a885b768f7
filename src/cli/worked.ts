import { writeWhole } from "../classes/output.js";
import { workedDocument } from "../documents/solution.js";
import type { Variant } from "../questions/variant.js";
import { loadPress } from "../render/pdf/press.js";
import { renderPdf } from "../render/pdf/render.js";
import { warn } from "./terminal.js";

/** Writes variants with their worked solutions as one PDF. */
export async function writeWorked(file: string, title: string, variants: readonly Variant[]): Promise<void> {
  const { bytes, missing } = await renderPdf(workedDocument(title, variants), loadPress());
  writeWhole(file, bytes);
  if (missing.length > 0)
    warn(`The built-in fonts cannot print ${missing.join(" ")}. An exam's "font" setting adds one.`);
}
