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
  const marks = pages.map((): number[] => []);
  const widgets: string[] = [];

  /** Returns the number of the child's own object, which a mark lacks. */
  const enter = (child: Tag | Content, parent: number): number => {
    if ("role" in child) return write(child, parent);
    if ("widget" in child) {
      const key = pages.length + widgets.length;
      child.widget.data.StructParent = key;
      widgets.push(`${key} ${parent} 0 R`);
      return child.widget.id;
    }
    const onPage = marks[child.page];
    if (onPage) onPage[child.mark] = parent;
    return 0;
  };
  const pageId = (page: number): number => pages[page]?.id ?? 0;

  const write = ({ role, children, alt, attributes }: Tag, parent: number): number => {
    const element = file.reserveNumber();
    const home = children.find((child) => "page" in child)?.page;
    const ids = children.map((child) => enter(child, element));
    file.writeObject(element, (body) => {
      body.text("<</S/").text(role).text("/P ").number(parent, " 0 R");
      if (home !== undefined) body.text("/Pg ").number(pageId(home), " 0 R");
      body.text("/K[");
      children.forEach((child, k) => {
        if ("role" in child) body.text(" ").number(ids[k] ?? 0, " 0 R");
        else if ("widget" in child) body.text("<</Type/OBJR/Obj ").number(ids[k] ?? 0, " 0 R>>");
        else if (child.page === home) body.text(" ").number(child.mark, "");
        else body.text("<</Type/MCR/Pg ").number(pageId(child.page), " 0 R/MCID ").number(child.mark, ">>");
      });
      body.text("]");
      if (alt !== undefined) body.text("/Alt").text(pdfText(alt).toString());
      if (attributes !== undefined) body.text("/A<<").text(attributes).text(">>");
      body.text(">>");
    });
    return element;
  };

  tree.data.K = new Verbatim(`${write(root, tree.id)} 0 R`);
  const references = (ids: readonly number[]): string => (ids.length > 0 ? `${ids.join(" 0 R ")} 0 R` : "");
  const entries = [...marks.map((elements, page) => `${page}[${references(elements)}]`), ...widgets];
  tree.data.ParentTree = file.add({ Nums: new Verbatim(`[${entries.join("\n")}]`) });
  tree.data.ParentTreeNextKey = entries.length;
  tree.end();
  pages.forEach((page, index) => {
    page.data.StructParents = index;
  });
  Object.assign(file.catalogue, { StructTreeRoot: tree, MarkInfo: { Marked: true } });
}
