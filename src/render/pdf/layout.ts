import type { Block } from "../../documents/blocks.js";
import { answerBoxSlices, identitySlices } from "./answer-sheet.js";
import { equationSlices } from "./equation.js";
import { figureSlices } from "./figures.js";
import { LOGO_NAME } from "./logo.js";
import type { Run } from "./paginate.js";
import { answerSlices, headingSlices, listSlices, paragraphSlices, partSlices } from "./prose.js";
import { type Column, type Slice, sliceOf, spaced } from "./slice.js";
import { tableSlices } from "./table.js";
import { tagIn } from "./tags.js";

/** A result stays with the line or figure that gives it, a table with its introduction, and a heading with more than a sentence. */
function staysWith(block: Block, previous: Block | undefined, beforeThat: Block | undefined): boolean {
  const { kind } = block;
  if (kind === "answer") return ["equation", "figures", "answer"].includes(previous?.kind ?? "");
  if (previous?.kind === "equation") return kind === "equation" && previous.leadsIn === true;
  if (previous?.kind !== "paragraph") return false;
  return (
    kind === "table" ||
    (beforeThat?.kind === "heading" && (kind !== "heading" || block.level > beforeThat.level))
  );
}

/** Sets blocks in a column, as runs of slices between forced page breaks. */
export function layOut(blocks: readonly Block[], column: Column): Run[] {
  let slices: Slice[] = [];
  const runs: Run[] = [{ slices, unlessFits: false }];
  for (const [index, block] of blocks.entries()) {
    const last = slices.at(-1);
    if (last && staysWith(block, blocks[index - 1], blocks[index - 2])) last.keep = true;
    // A question's parts are read against their figure.
    if (last && block.kind === "part") last.clings = true;
    if (block.kind === "new-page") {
      slices = [];
      runs.push({ slices, unlessFits: block.unlessFits === true, name: block.name });
    } else for (const slice of slicesOf(block, column)) slices.push(slice);
  }
  return runs;
}

function slicesOf(block: Exclude<Block, { kind: "new-page" }>, column: Column): Slice[] {
  switch (block.kind) {
    case "heading":
      return headingSlices(block, column);
    case "paragraph":
      return paragraphSlices(block, column);
    case "list":
      return listSlices(block, column);
    case "part":
      return partSlices(block, column);
    case "equation":
      return equationSlices(block.sides, column);
    case "table":
      return tableSlices(block, column);
    case "figures":
      return figureSlices(block, column);
    case "answer":
      return answerSlices(block, column);
    case "box":
      return answerBoxSlices(block, column);
    case "identity":
      return identitySlices(block, column);
    case "logo":
      return logoSlices(block.alt, column);
    case "space":
      return [sliceOf(block.points, () => undefined)];
    case "rule": {
      const rule = sliceOf(1, (canvas, top) => {
        canvas.mark(undefined);
        canvas.rule(column.left, top + 0.5, column.width, 0.5);
      });
      return spaced([rule], 8, 8, true);
    }
  }
}

function logoSlices(alt: string, { logo, left, width, root }: Column): Slice[] {
  if (!logo) return [];
  const slice = sliceOf(logo.height, (canvas, y) => {
    canvas.mark(tagIn(root, "Figure", alt));
    canvas.image(LOGO_NAME, {
      x: left + (width - logo.width) / 2,
      y,
      width: logo.width,
      height: logo.height,
    });
  });
  return spaced([slice], 10, 10);
}
