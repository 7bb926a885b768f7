import type { AnswerBox, Block } from "../../documents/blocks.js";
import { BODY_SIZE } from "../../documents/page.js";
import type { Box as Area } from "../../figures/scene.js";
import type { Canvas } from "./canvas.js";
import { drawLines, heightOf, setText } from "./paragraph.js";
import { type Column, type Slice, sliceOf, spaced } from "./slice.js";
import { tagIn } from "./tags.js";

const [LABEL_WIDTH, UNIT_WIDTH, BOX_HEIGHT, GUTTER] = [44, 60, 24, 8];
const BOX_SHARE = 0.27;
const NOTE_SIZE = 9;

function outline(canvas: Canvas, { x, y, width, height }: Area): void {
  const path = [["M", 0, 0], ["L", width, 0], ["L", width, height], ["L", 0, height], ["Z"]] as const;
  canvas.shape({ path, stroke: { tone: "ink", width: 0.7 } }, x, y);
}

export function answerBoxSlices(box: AnswerBox, { fonts, left, width, root }: Column): Slice[] {
  const boxWidth = BOX_SHARE * width;
  const boxLeft = left + width - UNIT_WIDTH - boxWidth;
  const textWidth = boxLeft - left - LABEL_WIDTH - GUTTER;
  const label = setText([box.label], LABEL_WIDTH - 3, { fonts, size: BODY_SIZE - 0.5, style: "bold" });
  const text = [
    ...setText([box.title], textWidth, { fonts, size: BODY_SIZE - 0.5 }),
    ...setText([box.note], textWidth, { fonts, size: NOTE_SIZE }),
  ];
  const unit = setText([box.unit], UNIT_WIDTH - 5, { fonts, size: BODY_SIZE - 0.5 });
  const height = Math.max(BOX_HEIGHT, heightOf(text), heightOf(label), heightOf(unit));
  const slice = sliceOf(height, (canvas, top) => {
    const tag = tagIn(root, "P");
    const area = { x: boxLeft, y: top + (height - BOX_HEIGHT) / 2, width: boxWidth, height: BOX_HEIGHT };
    canvas.mark(tag);
    drawLines(canvas, label, left, top);
    drawLines(canvas, text, left + LABEL_WIDTH, top);
    drawLines(canvas, unit, boxLeft + boxWidth + 5, top + (height - heightOf(unit)) / 2);
    canvas.mark(undefined);
    outline(canvas, area);
    const description = `${box.label}: ${box.title}${box.unit && `, in ${box.unit}`}. ${box.note}`;
    canvas.gathered.fields.push({
      name: box.field,
      description,
      page: canvas.page,
      area,
      tag: tagIn(tag, "Form"),
    });
  });
  return spaced([slice], 5, 5);
}

export function identitySlices(block: Extract<Block, { kind: "identity" }>, column: Column): Slice[] {
  const { fonts, left, width, root } = column;
  const text = block.fields.flatMap(({ label, value }, index) => [
    `${index === 0 ? "" : "\u00A0\u00A0\u00A0\u00A0 "}${label.replaceAll(" ", "\u00A0")}:\u00A0`,
    { kind: "strong", text: value } as const,
  ]);
  const lines = setText(text, width - 2 * GUTTER, { fonts, size: BODY_SIZE });
  const height = heightOf(lines) + GUTTER;
  const slice = sliceOf(height, (canvas, top) => {
    canvas.mark(undefined);
    canvas.rectangle(left, top, width, height, "wash");
    canvas.mark(tagIn(root, "P"));
    drawLines(canvas, lines, left + GUTTER, top + GUTTER / 2);
    const area = { x: left, y: top, width, height };
    for (const { field, label, value } of block.fields) {
      if (field)
        canvas.gathered.fields.push({ name: field, description: label, page: canvas.page, area, value });
    }
  });
  return spaced([slice], 6, 8, true);
}
