import { type Block, marksText } from "../../documents/blocks.js";
import { BODY_SIZE } from "../../documents/page.js";
import { plainText } from "../../quantity/plain.js";
import { arranged, type Box, textBox } from "./box.js";
import { drawLines, heightOf, setText } from "./paragraph.js";
import { type Column, lineSlices, type Slice, sliceOf, spaced } from "./slice.js";
import { tagIn } from "./tags.js";

type Of<Kind extends Block["kind"]> = Extract<Block, { kind: Kind }>;

const SIZES = { small: 9.5, large: 14, title: 24 } as const;
const HEADINGS = {
  1: { size: 15, before: 26, after: 9 },
  2: { size: 12, before: 15, after: 4 },
  3: { size: BODY_SIZE, before: 10, after: 3 },
} as const;
const PARAGRAPH_GAP = 5.5;
const HANG = 22;

/** Adds a box to one line of several, `x` from its left, keeping the order in which they are read. */
function withBox(lines: readonly Box[], at: "first" | "last", box: Box, x: number): Box[] {
  return lines.map((line, index) => {
    if (index !== (at === "first" ? 0 : lines.length - 1)) return line;
    const pair = [[line, 0, 0] as const, [box, x, 0] as const];
    return arranged(line.width, x < 0 ? pair.reverse() : pair);
  });
}

export function headingSlices(
  { level, text, aside }: Of<"heading">,
  { fonts, left, width, root }: Column,
): Slice[] {
  const { size, before, after } = HEADINGS[level];
  const tag = tagIn(root, `H${level}`);
  const note = textBox(aside ? ` ${aside}` : "", fonts.regular, level === 1 ? BODY_SIZE : 10, true);
  const lines = setText(text, width - note.width - (aside ? 10 : 0), { fonts, size, style: "bold" }, tag);
  const noted = aside ? withBox(lines, "last", note, width - note.width) : lines;
  const height = heightOf(lines) + (level === 1 ? 2 : 0);
  const slice = sliceOf(height, (canvas, top) => {
    canvas.mark(tag);
    drawLines(canvas, noted, left, top);
    if (level !== 1) return;
    canvas.mark(undefined);
    canvas.rule(left, top + height, width, 0.9);
    canvas.gathered.bookmarks.push({ title: plainText(text), page: canvas.page, y: top });
  });
  slice.isBarrier = true;
  return spaced([slice], before, after, true);
}

export function paragraphSlices(block: Of<"paragraph">, { fonts, left, width, root }: Column): Slice[] {
  const isTitle = block.size === "title";
  const tag = tagIn(root, isTitle ? "H1" : "P");
  const size = block.size ? SIZES[block.size] : BODY_SIZE;
  const lines = setText(block.text, width, { fonts, size, style: isTitle ? "bold" : "regular" }, tag);
  const slices = lineSlices(lines, tag, (line) => left + (block.centred ? (width - line.width) / 2 : 0));
  return spaced(slices, PARAGRAPH_GAP, block.leadsIn ? 3 : PARAGRAPH_GAP, block.leadsIn);
}

export function listSlices({ items, numbered }: Of<"list">, { fonts, left, width, root }: Column): Slice[] {
  const list = tagIn(root, "L");
  return items.flatMap((item, index) => {
    const tag = tagIn(tagIn(list, "LI"), "LBody");
    const bullet = textBox(numbered ? `${index + 1}. ` : "• ", fonts.regular, BODY_SIZE);
    const lines = setText(item, width - HANG, { fonts, size: BODY_SIZE }, tag);
    const slices = lineSlices(withBox(lines, "first", bullet, -bullet.width - 4), tag, () => left + HANG);
    return spaced(slices, 3.5, 3.5);
  });
}

export function partSlices(
  { label, text, marks }: Of<"part">,
  { fonts, left, width, root }: Column,
): Slice[] {
  const tag = tagIn(root, "P");
  const name = textBox(`${label} `, fonts.bold, BODY_SIZE);
  const worth = textBox(marks > 0 ? ` [${marksText(marks)}]` : "", fonts.regular, 10);
  const hang = Math.max(HANG + 2, name.width + 2);
  const lines = setText(text, width - hang - Math.max(62, worth.width + 8), { fonts, size: BODY_SIZE }, tag);
  const labelled = withBox(
    lines.length > 0 ? lines : [textBox(" ", fonts.regular, BODY_SIZE)],
    "first",
    name,
    -hang,
  );
  const slices = lineSlices(
    withBox(labelled, "last", worth, width - hang - worth.width),
    tag,
    () => left + hang,
  );
  for (const slice of slices) slice.keep = true;
  return spaced(slices, 7, 7);
}

export function answerSlices({ label, text }: Of<"answer">, { fonts, left, width, root }: Column): Slice[] {
  const [inset, padding] = [9, 4];
  const tag = tagIn(root, "P");
  const name = textBox(`${label} `, fonts.bold, BODY_SIZE);
  const hang = name.width + 3;
  const lines = setText(text, width - hang - 2 * inset, { fonts, size: BODY_SIZE }, tag);
  const height = heightOf(lines) + 2 * padding;
  const slice = sliceOf(height, (canvas, top) => {
    canvas.mark(undefined);
    canvas.rectangle(left, top, width, height, "wash");
    canvas.rectangle(left, top, 2, height);
    canvas.mark(tag);
    drawLines(canvas, withBox(lines, "first", name, -hang), left + inset + hang, top + padding);
  });
  return spaced([slice], 6, 8);
}
