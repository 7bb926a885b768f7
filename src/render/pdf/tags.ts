import { type PdfFile, pdfText, type Reference, Verbatim } from "./file.js";

type Role =
  | "Document"
  | `H${1 | 2 | 3}`
  | "P"
  | "L"
  | "LI"
  | "LBody"
  | "Table"
  | "TR"
  | "TH"
  | "TD"
  | "Figure"
  | "Caption"
  | "Formula"
  | "Form";

/** Marked content on a page, or a form field's widget there. */
type Content = { readonly page: number } & ({ readonly mark: number } | { readonly widget: Reference });

/** An element of the structure tree. It joins its parent when first drawn, so drawing order is reading order. */
export interface Tag {
  readonly role: Role;
  readonly parent: Tag | undefined;
  readonly alt: string | undefined;
  /** Attributes, in PDF syntax. */
  attributes: string | undefined;
  readonly children: (Tag | Content)[];
}

export function tagIn(parent: Tag | undefined, role: Role, alt?: string): Tag {
  return { role, parent, alt, attributes: undefined, children: [] };
}

export function adopt(tag: Tag, child: Tag | Content): void {
  if (tag.children.length === 0 && tag.parent) adopt(tag.parent, tag);
  tag.children.push(child);
}

/** Writes the structure tree, and the index from each page's marks and each widget back to their elements. */
export function writeTags(file: PdfFile, root: Tag, pages: readonly Reference[]): void {
  const tree = file.reserve({ Type: "StructTreeRoot" });
  const marks = pages.map((): string[] => []);
  const widgets: string[] = [];

  const write = (tag: Tag, parent: Reference): Reference => {
    const element = file.reserve();
    const home = tag.children.find((child) => "page" in child)?.page;
    let children = "";
    for (const child of tag.children) {
      if ("role" in child) children += ` ${write(child, element)}`;
      else if ("widget" in child) {
        const key = pages.length + widgets.length;
        child.widget.data.StructParent = key;
        widgets.push(`${key} ${element}`);
        children += `<</Type/OBJR/Obj ${child.widget}>>`;
      } else {
        const onPage = marks[child.page];
        if (onPage) onPage[child.mark] = `${element}`;
        children +=
          child.page === home ? ` ${child.mark}` : `<</Type/MCR/Pg ${pages[child.page]}/MCID ${child.mark}>>`;
      }
    }
    const page = home === undefined ? "" : `/Pg ${pages[home]}`;
    const alt = tag.alt === undefined ? "" : `/Alt${pdfText(tag.alt)}`;
    const attributes = tag.attributes === undefined ? "" : `/A<<${tag.attributes}>>`;
    file.endWith(element, `<</S/${tag.role}/P ${parent}${page}/K[${children}]${alt}${attributes}>>`);
    return element;
  };

  tree.data.K = write(root, tree);
  const entries = [...marks.map((elements, page) => `${page}[${elements.join(" ")}]`), ...widgets];
  tree.data.ParentTree = file.add({ Nums: new Verbatim(`[${entries.join("\n")}]`) });
  tree.data.ParentTreeNextKey = entries.length;
  tree.end();
  pages.forEach((page, index) => {
    page.data.StructParents = index;
  });
  Object.assign(file.catalogue, { StructTreeRoot: tree, MarkInfo: { Marked: true } });
}
