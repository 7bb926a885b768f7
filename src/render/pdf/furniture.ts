import type { Document } from "../../documents/blocks.js";
import type { PageFrame } from "../../documents/page.js";
import { textBox } from "./box.js";
import type { Canvas } from "./canvas.js";
import type { Fonts } from "./fonts.js";
import { drawLines, setText } from "./paragraph.js";

const SIZE = 9;

/** Draws what every page repeats: the running head, whose copy it is, and "Page x of y". */
export function furnisher(
  { title, footer }: Document,
  { left, top, width, height }: PageFrame,
  fonts: Fonts,
  pages: number,
): (canvas: Canvas) => void {
  const [head, ...cut] = setText([title], width - SIZE, { fonts, size: SIZE, style: "italic" });
  const owner = setText([footer ?? ""], width - 70, { fonts, size: SIZE });
  const foot = top + height + 0.2 * top;
  return (canvas) => {
    canvas.mark(undefined);
    if (canvas.page > 0 && head) {
      head.draw(canvas, left, 0.64 * top);
      if (cut.length > 0) textBox("…", fonts.regular, SIZE).draw(canvas, left + head.width, 0.64 * top);
    }
    canvas.rule(left, foot, width, 0.4, "mid");
    drawLines(canvas, owner, left, foot + 3);
    const count = setText([`Page ${canvas.page + 1} of ${pages}`], width, { fonts, size: SIZE });
    drawLines(canvas, count, left + width, foot + 3, 1);
  };
}
