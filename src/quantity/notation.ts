/** Mathematics as a tree. It is set as boxes of real text in PDF and as MathML in HTML. */
export type Maths =
  /** An italic letter, or letters such as EI. */
  | { readonly kind: "variable"; readonly text: string }
  /** Digits as they are to be printed, with a true minus sign (U+2212) if negative. */
  | { readonly kind: "numeral"; readonly text: string }
  /** Spaced as a sign, a binary operator or a relation according to what it is and where it stands. */
  | { readonly kind: "operator"; readonly text: string }
  /** Upright words, units and joint names. Spaces are kept. */
  | { readonly kind: "words"; readonly text: string }
  | { readonly kind: "row"; readonly items: readonly Maths[] }
  | { readonly kind: "fraction"; readonly over: Maths; readonly under: Maths }
  | { readonly kind: "scripts"; readonly base: Maths; readonly sub?: Maths; readonly sup?: Maths }
  | { readonly kind: "root"; readonly body: Maths }
  | { readonly kind: "fenced"; readonly fence: Fence; readonly body: Maths }
  | { readonly kind: "large"; readonly symbol: "∫" | "∑"; readonly from?: Maths; readonly to?: Maths }
  | { readonly kind: "matrix"; readonly fence: Fence; readonly rows: readonly (readonly Maths[])[] };

export type Fence = "()" | "[]" | "{}" | "⟨⟩" | "||";

/** A plain string is always text, never markup. */
export type Inline =
  | string
  | Maths
  | { readonly kind: "strong"; readonly text: string }
  | { readonly kind: "emphasis"; readonly text: string };

export type RichText = readonly Inline[];

export const variable = (text: string): Maths => ({ kind: "variable", text });
export const numeral = (text: string): Maths => ({ kind: "numeral", text });
export const operator = (text: string): Maths => ({ kind: "operator", text });
export const words = (text: string): Maths => ({ kind: "words", text });
export const row = (...items: readonly Maths[]): Maths => ({ kind: "row", items });
export const fraction = (over: Maths, under: Maths): Maths => ({ kind: "fraction", over, under });
export const root = (body: Maths): Maths => ({ kind: "root", body });
export const fenced = (body: Maths, fence: Fence = "()"): Maths => ({ kind: "fenced", fence, body });
export const strong = (text: string): Inline => ({ kind: "strong", text });

/** A letter with upright scripts: `symbol("δP", "AB", "1")`. */
export function symbol(letter: string, sub?: string, sup?: string): Maths {
  if (!sub && !sup) return variable(letter);
  return {
    kind: "scripts",
    base: variable(letter),
    ...(sub ? { sub: words(sub) } : {}),
    ...(sup ? { sup: words(sup) } : {}),
  };
}
