import { type Block, FIGURE_GUTTER, type Figure } from "../../documents/blocks.js";
import type { Scene } from "../../figures/scene.js";
import type { Box } from "./box.js";
import type { Canvas } from "./canvas.js";
import type { Fonts } from "./fonts.js";
import { drawLines, heightOf, setText } from "./paragraph.js";
import { type Column, type Slice, sliceOf, spaced } from "./slice.js";
import { type Tag, tagIn } from "./tags.js";
import { wordOf } from "./words.js";

const CAPTION_SIZE = 9.5;
const CAPTION_GAP = 3;
/** A small figure still leaves its caption this much width. */
const NARROWEST = 120;

export function drawScene(
  canvas: Canvas,
  scene: Scene,
  fonts: Fonts,
  parent: Tag,
  x: number,
  y: number,
): void {
  canvas.mark(tagIn(parent, "Figure", scene.alt));
  for (const shape of scene.shapes) canvas.shape(shape, x, y);
  for (const { runs } of scene.labels) {
    for (const run of runs)
      canvas.word(wordOf(run.text, fonts[run.style], false), run.size, x + run.x, y + run.y);
  }
}

const widthFor = ({ scene }: Figure): number => Math.max(scene.width, NARROWEST);

function rowsOf(figures: readonly Figure[], width: number, most: number): Figure[][] {
  const rows: Figure[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const figure of figures) {
    used += FIGURE_GUTTER + widthFor(figure);
    const row = rows.at(-1);
    if (row && row.length < most && used <= width + 0.01) row.push(figure);
    else {
      rows.push([figure]);
      used = widthFor(figure);
    }
  }
  return rows;
}

export function figureSlices(
  { figures, floats = false }: Extract<Block, { kind: "figures" }>,
  column: Column,
): Slice[] {
  const packed = rowsOf(figures, column.width, figures.length);
  // Four figures look better as two and two than as three and one.
  const even = rowsOf(figures, column.width, Math.ceil(figures.length / packed.length));
  return (even.length === packed.length ? even : packed).flatMap((row) =>
    spaced([{ floats, ...rowSlice(row, column) }], 9, 9),
  );
}

function rowSlice(row: readonly Figure[], { fonts, left, width, root }: Column): Slice {
  const spare = (width - row.reduce((sum, figure) => sum + widthFor(figure), 0)) / row.length;
  const cells = row.map((figure) => {
    const tag = tagIn(root, "Caption");
    const span = widthFor(figure) + spare;
    const style = { fonts, size: CAPTION_SIZE };
    const caption: readonly Box[] = figure.caption
      ? setText(figure.caption, span - FIGURE_GUTTER, style, tag)
      : [];
    return { scene: figure.scene, span, tag, caption };
  });
  // The structures stand level with each other, whatever their arrows and labels add.
  const middleOf = ({ subject, height }: Scene): number => subject?.middle ?? height / 2;
  const level = Math.max(...row.map(({ scene }) => middleOf(scene)));
  const tallest = Math.max(...row.map(({ scene }) => level - middleOf(scene) + scene.height));
  const captions = Math.max(...cells.map(({ caption }) => heightOf(caption)));
  const draw = (canvas: Canvas, top: number): void => {
    let x = left;
    for (const { scene, span, tag, caption } of cells) {
      drawScene(canvas, scene, fonts, root, x + (span - scene.width) / 2, top + level - middleOf(scene));
      canvas.mark(tag);
      drawLines(canvas, caption, x + span / 2, top + tallest + CAPTION_GAP, 0.5);
      x += span;
    }
  };
  return sliceOf(tallest + (captions > 0 ? CAPTION_GAP + captions : 0), draw);
}
