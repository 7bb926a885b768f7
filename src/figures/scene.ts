/** A finished drawing. Lengths are in points, from the top left corner, with y downwards. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  /** Made from the model, and complete enough to stand in for the picture. */
  readonly alt: string;
  /** In painting order. Labels are painted last. */
  readonly shapes: readonly Shape[];
  readonly labels: readonly Label[];
  /** The subject's scale, in points to a unit of the model, and how far down its middle lies. */
  readonly subject?: { readonly scale: number; readonly middle: number };
}

export type Segment =
  | readonly [command: "M" | "L", x: number, y: number]
  | readonly [command: "C", x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly [command: "Z"];

/** Figures read in black and white, so there are only tones. A dark page swaps ink and paper. */
export type Tone = "ink" | "mid" | "tint" | "paper";

export interface Shape {
  /** `lettering` is part of a label that the font has no glyph for, such as a root sign. */
  readonly role: "member" | "support" | "joint" | "arrow" | "dimension" | "diagram" | "guide" | "lettering";
  readonly path: readonly Segment[];
  readonly stroke?: { readonly tone: Tone; readonly width: number; readonly dash?: readonly number[] };
  readonly fill?: Tone;
}

/** A piece of horizontal text in STIX Two Text, starting at x on the baseline y. */
export interface TextRun {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly size: number;
  readonly style: "regular" | "italic" | "bold";
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Label {
  readonly runs: readonly TextRun[];
  readonly box: Box;
}

export interface FigureOptions {
  /** The most that the figure may take. It is cropped to its content. */
  readonly width: number;
  /** The size of ordinary labels, 9 by default and at least. Lines and symbols grow with it. */
  readonly fontSize?: number;
  /** The scale of a neighbouring figure, which this one takes if it can. */
  readonly scale?: number | undefined;
}
