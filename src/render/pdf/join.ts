/**
 * Joins finished papers into one file for the printer, by renumbering their objects. Only one paper is in
 * memory at a time. It reads the plain layout that `renderPdf` writes and is no general PDF reader.
 */
import { createHash } from "node:crypto";
import { InputError } from "../../input/error.js";
import { pdfText } from "./file.js";

interface PdfObject {
  readonly head: string;
  /** From the `stream` keyword to `endstream`, or empty. */
  readonly stream: string;
}

/** The joined file as it grows. Text is Latin-1, one character to a byte. */
interface Output {
  readonly offsets: number[];
  position: number;
  pending: string[];
  /** Fonts and logos that have been written, by digest. */
  readonly shared: Map<string, number>;
  pageCount: number;
  readonly pageTrees: number[];
  readonly documents: number[];
  readonly markIndexes: number[];
}

const [CATALOGUE, PAGES, STRUCTURE, INFO] = [1, 2, 3, 4];

/** Strings are matched too, so that text which looks like a reference is left alone. */
const STRING_OR_REFERENCE = /\((?:\\.|[^\\)])*\)|(\d+) 0 R/gs;

const references = (ids: readonly number[]): string => `[${ids.map((id) => `${id} 0 R`).join(" ")}]`;

const idsIn = (text: string): number[] => [...text.matchAll(/(\d+) 0 R/g)].map(([, id]) => Number(id));

function field(head: string, name: string): string {
  const found = new RegExp(`/${name}\\s*(\\[[^\\]]*\\]|\\d+ 0 R)`).exec(head)?.[1];
  if (found === undefined) throw new Error(`it has no ${name}`);
  return found;
}

function open(bytes: Uint8Array): { readonly trailer: string; readonly objectAt: (id: number) => PdfObject } {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const table = text.slice(Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text.slice(-40))?.[1]));
  if (!table.startsWith("xref")) throw new Error("it has no table of objects");
  const starts = [...table.matchAll(/^(\d{10}) \d{5} [nf]/gm)].map(([, start]) => Number(start));
  const sorted = [...starts.toSorted((a, b) => a - b), text.length - table.length];
  const ends = new Map(sorted.map((start, k) => [start, sorted[k + 1]]));
  const objectAt = (id: number): PdfObject => {
    const [start, opening] = [starts[id] ?? 0, `${id} 0 obj\n`];
    if (!text.startsWith(opening, start)) throw new Error(`its object ${id} is missing`);
    const body = text.slice(start + opening.length, (ends.get(start) ?? 0) - "\nendobj\n".length);
    const split = body.endsWith("endstream") ? body.indexOf("\nstream\n") : body.length;
    return { head: body.slice(0, split), stream: body.slice(split) };
  };
  return { trailer: table.slice(table.indexOf("trailer")), objectAt };
}

const reserve = (output: Output): number => output.offsets.push(0);

function emit(output: Output, text: string): void {
  output.pending.push(text);
  output.position += text.length;
}

function put(output: Output, id: number, body: string): number {
  output.offsets[id - 1] = output.position;
  emit(output, `${id} 0 obj\n${body}\nendobj\n`);
  return id;
}

function flush(output: Output): Uint8Array {
  return Buffer.from(output.pending.splice(0).join(""), "latin1");
}

/** Returns a function that gives syntax its new numbers, and copies each object to which it refers. */
function copier(
  output: Output,
  objectAt: (id: number) => PdfObject,
  renumbered: Map<number, number>,
): (syntax: string) => string {
  const copy = (id: number): number => {
    const { head, stream } = objectAt(id);
    const isShareable = stream !== "" && /\/(Length1|Subtype)\b/.test(head) && !head.includes(" 0 R");
    const digest = isShareable
      ? createHash("sha1")
          .update(head + stream, "latin1")
          .digest("hex")
      : "";
    const known = output.shared.get(digest);
    const fresh = known ?? reserve(output);
    renumbered.set(id, fresh);
    if (known !== undefined) return known;
    if (isShareable) output.shared.set(digest, fresh);
    // Paper needs no form fields, and those of different students would share their names.
    return put(output, fresh, renumber(head.replace(/<<\/Type\/OBJR\/Obj \d+ 0 R>>/g, "")) + stream);
  };
  const renumber = (syntax: string): string =>
    syntax.replace(STRING_OR_REFERENCE, (match, id: string | undefined) =>
      id === undefined ? match : `${renumbered.get(Number(id)) ?? copy(Number(id))} 0 R`,
    );
  return renumber;
}

function append(output: Output, bytes: Uint8Array): void {
  const { trailer, objectAt } = open(bytes);
  const idOf = (head: string, name: string): number => Number.parseInt(field(head, name), 10);
  const catalogue = objectAt(idOf(trailer, "Root")).head;
  const [oldPages, oldStructure] = [idOf(catalogue, "Pages"), idOf(catalogue, "StructTreeRoot")];
  const tree = reserve(output);
  const pages = idsIn(field(objectAt(oldPages).head, "Kids")).map((id) => [id, reserve(output)] as const);
  const renumber = copier(output, objectAt, new Map([[oldPages, tree], [oldStructure, STRUCTURE], ...pages]));

  const first = output.pageCount;
  let size = "";
  const kids = pages.map(([id, fresh], page) => {
    const { head } = objectAt(id);
    size = field(head, "MediaBox");
    const own = head
      .replace(/\/Annots \[[^\]]*\]/, "")
      .replace(/\/StructParents \d+/, `/StructParents ${first + page}`);
    return put(output, fresh, renumber(own));
  });
  if (kids.length % 2 === 1) {
    kids.push(
      put(output, reserve(output), `<</Type/Page/Parent ${tree} 0 R/MediaBox${size}/Resources<<>>>>`),
    );
  }
  put(output, tree, `<</Type/Pages/Parent ${PAGES} 0 R/Count ${kids.length}/Kids${references(kids)}>>`);
  output.pageTrees.push(tree);
  output.pageCount += kids.length;

  const structure = objectAt(oldStructure).head;
  output.documents.push(...idsIn(renumber(field(structure, "K"))));
  const marks = [...objectAt(idOf(structure, "ParentTree")).head.matchAll(/(\d+)(\[[^[\]]*\])/g)]
    .map(([, page, elements = ""]) => `${first + Number(page)}${renumber(elements)}`)
    .join("\n");
  output.markIndexes.push(
    put(output, reserve(output), `<</Limits[${first} ${first + pages.length - 1}]/Nums[${marks}]>>`),
  );
}

function* close(output: Output, title: string): Iterable<Uint8Array> {
  const { pageCount, pageTrees, documents, markIndexes, offsets } = output;
  put(output, PAGES, `<</Type/Pages/Count ${pageCount}/Kids${references(pageTrees)}>>`);
  const index = put(output, reserve(output), `<</Kids${references(markIndexes)}>>`);
  put(output, STRUCTURE, `<</Type/StructTreeRoot/K${references(documents)}/ParentTree ${index} 0 R>>`);
  put(output, INFO, `<</Title${pdfText(title)}/Creator(unitload)>>`);
  const preferences = "/Lang(en-GB)/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>";
  put(
    output,
    CATALOGUE,
    `<</Type/Catalog/Pages ${PAGES} 0 R/StructTreeRoot ${STRUCTURE} 0 R${preferences}>>`,
  );

  const table = output.position;
  emit(output, `xref\n0 ${offsets.length + 1}\n0000000000 65535 f \n`);
  for (const offset of offsets) {
    emit(output, `${String(offset).padStart(10, "0")} 00000 n \n`);
    if (output.pending.length > 10_000) yield flush(output);
  }
  emit(output, `trailer\n<</Size ${offsets.length + 1}/Root ${CATALOGUE} 0 R/Info ${INFO} 0 R>>\n`);
  emit(output, `startxref\n${table}\n%%EOF\n`);
  yield flush(output);
}

export interface PaperFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** The pieces of one tagged PDF in which every paper starts on a new sheet when printed on both sides. */
export function* joinPapers(title: string, papers: Iterable<PaperFile>): Iterable<Uint8Array> {
  const output: Output = {
    offsets: [CATALOGUE, PAGES, STRUCTURE, INFO].map(() => 0),
    position: 0,
    pending: [],
    shared: new Map(),
    pageCount: 0,
    pageTrees: [],
    documents: [],
    markIndexes: [],
  };
  emit(output, "%PDF-1.7\n%\xFF\xFF\xFF\xFF\n");
  for (const { file, bytes } of papers) {
    try {
      append(output, bytes);
    } catch (error) {
      const sign = error instanceof Error ? error.message : String(error);
      throw new InputError(
        `this paper is not as it was issued (${sign}). Delete it and run again to reprint it.`,
        { file },
      );
    }
    yield flush(output);
  }
  yield* close(output, title);
}
