import { deflateSync } from "node:zlib";
import PDFDocument from "pdfkit";
import { Syntax } from "./syntax.js";

/** An object of the file. pdfkit writes a string as a name; `pdfText` gives a string. */
export interface Reference {
  readonly id: number;
  readonly data: Record<string, unknown>;
  end(stream?: Uint8Array): void;
}

/** PDF syntax that pdfkit writes as it stands. */
export class Verbatim {
  readonly [Symbol.toStringTag] = "Verbatim";
  constructor(private readonly syntax: string) {}
  toString(): string {
    return this.syntax;
  }
}

/** A text string, in UTF-16 unless it is plain ASCII. */
export function pdfText(text: string): Verbatim {
  const bytes = /^[ -~]*$/.test(text)
    ? text
    : Buffer.from(`\uFEFF${text}`, "utf16le").swap16().toString("latin1");
  return new Verbatim(
    `(${bytes
      .replace(/[\\()]/g, "\\$&")
      .replaceAll("\r", "\\r")
      .replaceAll("\n", "\\n")})`,
  );
}

/** A fixed date, so that the same document always has the same bytes. */
const CREATED = new Date(Date.UTC(2000, 0, 1));

/** A pdfkit document that gathers its bytes in memory and takes whole content streams. */
export class PdfFile extends PDFDocument {
  declare private readonly _root: Reference;
  declare private _offset: number;
  declare private readonly _offsets: (number | null)[];
  /** Declared only, because pdfkit's constructor already writes. */
  declare private written: Syntax | undefined;

  constructor(title: string, subject: string | undefined) {
    super({
      pdfVersion: "1.7",
      lang: "en-GB",
      displayTitle: true,
      autoFirstPage: false,
      bufferPages: true,
      compress: false,
      font: "",
      info: {
        Title: title,
        ...(subject ? { Subject: subject } : {}),
        Creator: "unitload",
        CreationDate: CREATED,
      },
    });
  }

  get catalogue(): Record<string, unknown> {
    return this._root.data;
  }

  /** An object that the caller fills in and ends. */
  reserve(data: object = {}): Reference {
    return this.ref(data);
  }

  add(data: object, stream?: Uint8Array): Reference {
    const reference = this.reserve(data);
    reference.end(stream);
    return reference;
  }

  /** The number of an object that `writeObject` must write. The two cost far less than pdfkit's objects. */
  reserveNumber(): number {
    return this._offsets.push(null);
  }

  writeObject(id: number, write: (body: Syntax) => void): void {
    const { body } = this;
    this._offsets[id - 1] = body.length;
    write(body.number(id, " 0 obj\n"));
    this._offset = body.text("\nendobj\n").length;
  }

  /** Adds a page that draws `operators`, with y downwards, and returns its dictionary. */
  addSheet(size: readonly number[], operators: Uint8Array, resources: Reference): Reference {
    this.addPage({ size: [...size], margin: 0 });
    const page: Reference = this.page.dictionary;
    const drawing = this.add(
      { Filter: "FlateDecode" },
      deflateSync(operators, { level: 1, memLevel: 6, windowBits: 13 }),
    );
    Object.assign(page.data, { Contents: [this.page.content, drawing], Resources: resources });
    return page;
  }

  /** A bookmark to the place `top` points down a page. */
  addBookmark(title: string, pageNumber: number, top: number): void {
    const place = { expanded: false, fit: false, pageNumber, top, left: this.page.width };
    this.outline.addItem(title, place);
    this.catalogue.PageMode = "UseNone";
  }

  finish(): Uint8Array {
    this.end();
    return this.body.finish();
  }

  private get body(): Syntax {
    this.written ??= new Syntax(1 << 18);
    return this.written;
  }

  /** Replaces pdfkit's push of every line through a stream, which costs more than laying out the pages. */
  protected _write(data: string | Uint8Array): void {
    this._offset = (typeof data === "string" ? this.body.text(data).text("\n") : this.body.data(data)).length;
  }

  /** Ending the stream would queue a callback that holds the whole document until the event loop turns. */
  override push(): boolean {
    return true;
  }

  /** The form and the structure tree are written by `fields.ts` and `tags.ts`, not by pdfkit. */
  override endAcroForm(): this {
    return this;
  }

  override endMarkings(): void {}
}
