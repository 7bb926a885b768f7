import type { Document } from "../../documents/blocks.js";
import type { PageFrame } from "../../documents/page.js";
import { type Box, textBox } from "./box.js";
import type { Canvas } from "./canvas.js";
import type { Fonts } from "./fonts.js";
import type { PlacedSlice } from "./paginate.js";
import { drawLines, setText } from "./paragraph.js";

const SIZE = 9;

/** Draws what every page repeats: the running head, whose copy it is, "Page x of y" and what carries over. */
export function furnisher(
  { title, footer }: Document,
  { left, top, width, height }: PageFrame,
  fonts: Fonts,
  pages: readonly (readonly PlacedSlice[])[],
): (canvas: Canvas) => void {
  const [head, ...cut] = setText([title], width - SIZE, { fonts, size: SIZE, style: "italic" });
  const owner = setText([footer ?? ""], width - 70, { fonts, size: SIZE });
  const foot = top + height + 0.2 * top;
  const carriedFrom = (page: number): string | undefined => {
    const name = pages[page]?.at(-1)?.name;
    return name === pages[page + 1]?.[0]?.name ? name : undefined;
  };
  const note = (text: string): Box => textBox(text, fonts.italic, SIZE);
  return (canvas) => {
    canvas.mark(undefined);
    if (canvas.page > 0 && head) {
      head.draw(canvas, left, 0.64 * top);
      if (cut.length > 0) textBox("…", fonts.regular, SIZE).draw(canvas, left + head.width, 0.64 * top);
    }
    const [resumed, unfinished] = [carriedFrom(canvas.page - 1), carriedFrom(canvas.page)];
    if (resumed !== undefined) {
      const box = note(`${resumed}, continued`);
      if ((head?.width ?? 0) + box.width + 3 * SIZE < width)
        box.draw(canvas, left + width - box.width, 0.64 * top);
    }
    if (unfinished !== undefined) {
      const box = note(`${unfinished} continues on the next page.`);
      box.draw(canvas, left + width - box.width, foot - 3.5);
    }
    canvas.rule(left, foot, width, 0.4, "mid");
    drawLines(canvas, owner, left, foot + 3);
    const count = setText([`Page ${canvas.page + 1} of ${pages.length}`], width, { fonts, size: SIZE });
    drawLines(canvas, count, left + width, foot + 3, 1);
  };
}
