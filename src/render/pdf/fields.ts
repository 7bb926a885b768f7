import type { PageFrame } from "../../documents/page.js";
import type { Box as Area } from "../../figures/scene.js";
import { type PdfFile, pdfText, type Reference } from "./file.js";
import { adopt, type Tag } from "./tags.js";

export interface Field {
  readonly name: string;
  /** What a screen reader says on entering it. */
  readonly description: string;
  readonly page: number;
  readonly area: Area;
  /** A field with a value is hidden and read-only; the page prints that value itself. */
  readonly value?: string;
  readonly tag?: Tag;
}

const HIDDEN = 2;
const PRINTED = 4;
const READ_ONLY = 1;
const NO_SPELL_CHECK = 1 << 22;
const TYPED_SIZE = 12;

/** Every viewer has Helvetica. Windows encoding has no true minus sign, so it takes a spare code. */
const TYPING_FONT = {
  Type: "Font",
  Subtype: "Type1",
  BaseFont: "Helvetica",
  Encoding: { Type: "Encoding", BaseEncoding: "WinAnsiEncoding", Differences: [129, "minus"] },
};

/** Adds the form. Its widgets are returned unended, for the structure tree to number them. */
export function addFields(
  file: PdfFile,
  fields: readonly Field[],
  pages: readonly Reference[],
  { sheet, scale }: PageFrame,
): Reference[] {
  if (fields.length === 0) return [];
  const resources = { Font: { Helv: file.add(TYPING_FONT) } };
  const appearance = pdfText(`/Helv ${Math.round(TYPED_SIZE * scale)} Tf 0 g`);
  const widgets = fields.map(({ name, description, page, area, value, tag }) => {
    const [width, height] = [area.width * scale, area.height * scale];
    const [left, top] = [area.x * scale, sheet[1] - area.y * scale];
    // Each field has its own blank appearance, since some viewers draw what is typed into it.
    const blank = { Type: "XObject", Subtype: "Form", BBox: [0, 0, width, height], Resources: resources };
    const widget = file.reserve({
      Type: "Annot",
      Subtype: "Widget",
      FT: "Tx",
      T: pdfText(name),
      TU: pdfText(description),
      P: pages[page],
      Rect: [left, top - height, left + width, top],
      DA: appearance,
      AP: { N: file.add(blank, Buffer.from("/Tx BMC EMC")) },
      ...(value === undefined ? { F: PRINTED, Ff: NO_SPELL_CHECK } : { F: HIDDEN, Ff: READ_ONLY }),
      ...(value === undefined ? {} : { V: pdfText(value), DV: pdfText(value) }),
    });
    if (tag) adopt(tag, { page, widget });
    return widget;
  });
  pages.forEach(({ data }, page) => {
    const onPage = widgets.filter((_, index) => fields[index]?.page === page);
    if (onPage.length > 0) data.Annots = onPage;
  });
  file.catalogue.AcroForm = file.add({ Fields: widgets, DR: resources, DA: appearance });
  return widgets;
}
