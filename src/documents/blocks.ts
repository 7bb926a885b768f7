import type { Scene } from "../figures/scene.js";
import type { Maths, RichText } from "../quantity/notation.js";

export interface Figure {
  readonly scene: Scene;
  readonly caption?: RichText;
}

export type TableCell = RichText | Scene;

/** `decimal` lines numbers up on their points. */
export type Alignment = "left" | "centre" | "right" | "decimal";

export interface Table {
  readonly kind: "table";
  /** Repeated on every page that the table reaches. Empty for a table whose first column names its rows. */
  readonly head: readonly TableCell[];
  readonly rows: readonly (readonly TableCell[])[];
  /** Totals, set below a rule. */
  readonly foot?: readonly TableCell[];
  /** By column. Without it, a column of numbers is `decimal` and any other is `left`. */
  readonly align?: readonly Alignment[];
  /** Takes the full width, with a fine rule between rows. */
  readonly ruled?: boolean;
  /** Set larger than the text and with more air, as on a cover. */
  readonly large?: boolean;
}

/** A box to write in, which is also a form field. */
export interface AnswerBox {
  readonly kind: "box";
  readonly field: string;
  /** Such as "Q1 (a)". */
  readonly label: string;
  readonly title: string;
  /** The positive direction and the tolerance. */
  readonly note: string;
  readonly unit: string;
}

export type Block =
  /** `aside` stands at the right margin, as a question's marks do. */
  | { readonly kind: "heading"; readonly level: 1 | 2 | 3; readonly text: RichText; readonly aside?: string }
  | {
      readonly kind: "paragraph";
      readonly text: RichText;
      readonly size?: "small" | "large" | "title";
      readonly centred?: boolean;
      /** Introduces the next block, and stays on its page. */
      readonly leadsIn?: boolean;
    }
  | { readonly kind: "list"; readonly items: readonly RichText[]; readonly numbered?: boolean }
  /** A part of a question, with a label such as "(a)". */
  | { readonly kind: "part"; readonly label: string; readonly text: RichText; readonly marks: number }
  /** The sides are joined by "=". A long equation breaks there, or at a sign. */
  | {
      readonly kind: "equation";
      readonly sides: readonly Maths[];
      /** An equation that follows it solves it, and stays on its page. */
      readonly leadsIn?: boolean;
    }
  | Table
  /** Side by side, as many to a row as fit. */
  | {
      readonly kind: "figures";
      readonly figures: readonly Figure[];
      /** Text may move up past them to fill a page that they do not fit on. */
      readonly floats?: boolean;
    }
  /** A conclusion, set off so that it is found at a glance. */
  | { readonly kind: "answer"; readonly label: string; readonly text: RichText }
  | AnswerBox
  /** Whose sheet this is. An entry with a `field` is also a form field that the student cannot change. */
  | {
      readonly kind: "identity";
      readonly fields: readonly { readonly field?: string; readonly label: string; readonly value: string }[];
    }
  /** The exam's logo, if it has one. */
  | { readonly kind: "logo"; readonly alt: string }
  | { readonly kind: "rule" }
  | { readonly kind: "space"; readonly points: number }
  | {
      readonly kind: "new-page";
      /** The page turns only if what follows, up to the next such block, would not all fit. */
      readonly unlessFits?: boolean;
      /** Names what follows, such as "Question 2", so that a page can say that it continues. */
      readonly name?: string;
    };

export type PaperSize = "A4" | "Letter";

export interface Format {
  readonly paper: PaperSize;
  readonly largePrint?: boolean | undefined;
}

export interface Document extends Format {
  /** The file's title, and the running head of every page after the first. */
  readonly title: string;
  /** Whose copy this is. It stands at the foot of every page, beside "Page x of y". */
  readonly footer?: string | undefined;
  readonly blocks: readonly Block[];
}

export function isScene(cell: TableCell): cell is Scene {
  return !Array.isArray(cell);
}

export function marksText(marks: number): string {
  return `${Number(marks.toFixed(6))} ${marks === 1 ? "mark" : "marks"}`;
}

/** The least room between figures that stand side by side, in points. */
export const FIGURE_GUTTER = 22;
