/** Sets the symbols of running text in italics, as the mathematics round it has them. */
import type { Inline, RichText } from "./notation.js";

/** A symbol that is given a value, a Greek letter alone, or the x of "functions of x". EA alone may be a member. */
const SYMBOL =
  /(?<![\p{L}\d_/\\.@'’°-])((?:E[IA]|GJ|[A-Za-z])(?= ?=)|[αβδθλφ]|(?<=\b(?:[Tt]he|of|stiffness) )[xyzk]|[xyz](?= coordinate))(?![\p{L}\d_'’-])/u;

function alternating(pieces: readonly string[]): Inline[] {
  return pieces
    .map((text, index): Inline => (index % 2 === 0 ? text : { kind: "emphasis", text }))
    .filter((inline) => inline !== "");
}

/** Changes no character, except that the spaces round a symbol's "=" no longer break. */
export function withItalics(text: string): RichText {
  const pieces = text.split(SYMBOL);
  return alternating(
    pieces.map((piece, index) => (index > 0 ? piece.replace(/^ = /, "\u00A0=\u00A0") : piece)),
  );
}

/** For our own sentences: every letter inside these brackets, as in "an area of ⟦wL³/12⟧". */
export function withFormulas(text: string): RichText {
  return text
    .split(/[⟦⟧]/)
    .flatMap((piece, index) =>
      index % 2 === 0 ? withItalics(piece) : alternating(piece.split(/(\p{L}+)/u)),
    );
}
