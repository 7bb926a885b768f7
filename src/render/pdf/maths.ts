import type { Fence, Maths } from "../../quantity/notation.js";
import { itemsOf, type OperatorRole, roleOf } from "../terms.js";
import { arranged, type Box, bar, beside, gap, type Placed, SMALLEST_SIZE, textBox, wordBox } from "./box.js";
import { EM } from "./face.js";
import type { Fonts } from "./fonts.js";
import type { Sign } from "./stretched.js";

export interface MathsStyle {
  readonly fonts: Fonts;
  readonly size: number;
  /** `display` has full-size fractions and large signs; `script` has no room round its operators. */
  readonly level: "display" | "text" | "script";
}

type Of<Kind extends Maths["kind"]> = Extract<Maths, { kind: Kind }>;

/** In ems: the height of a minus sign, on which fractions and brackets centre, and the weight of a bar. */
const AXIS = 0.259;
const BAR = 0.055;
const THIN = 0.14;

/** Room on each side of an operator, in ems. */
const ROOM: Readonly<Record<OperatorRole, readonly [before: number, after: number]>> = {
  relation: [0.28, 0.28],
  sum: [0.22, 0.22],
  product: [0.17, 0.17],
  punctuation: [0, 0.25],
  tight: [0, 0],
};

export function mathsBox(maths: Maths, style: MathsStyle): Box {
  switch (maths.kind) {
    case "variable":
      return symbolBox(maths.text, maths, style);
    case "numeral":
    case "words":
      return textBox(maths.text, style.fonts.regular, style.size);
    case "operator":
    case "row":
      return rowBox(itemsOf(maths), style);
    case "fraction":
      return fractionBox(maths, style);
    case "scripts": {
      const { base, sub, sup } = maths;
      if (base.kind !== "variable" || (sub && sub.kind !== "words") || (sup && sup.kind !== "words"))
        return scriptsBox(mathsBox(base, style), maths, style);
      return symbolBox(`${base.text}\n${sub?.text ?? ""}\n${sup?.text ?? ""}`, maths, style);
    }
    case "root":
      return rootBox(mathsBox(maths.body, style), style);
    case "fenced":
      return fencedBox(mathsBox(maths.body, style), maths.fence, style);
    case "large":
      return largeBox(maths, style);
    case "matrix":
      return fencedBox(gridBox(maths.rows, style), maths.fence, style);
  }
}

/** A letter, with any upright scripts. `name` tells it from every other. */
function symbolBox(name: string, maths: Of<"variable" | "scripts">, style: MathsStyle): Box {
  const { symbols } = style.fonts;
  const key = `${style.size * 2} ${name}`;
  const known = symbols.get(key);
  if (known) return known;
  return symbols.keep(
    key,
    maths.kind === "variable"
      ? variableBox(maths.text, style)
      : scriptsBox(mathsBox(maths.base, style), maths, style),
  );
}

/** `before` is the item to the left of the first, where the items carry on from an earlier box. */
export function rowBox(items: readonly Maths[], style: MathsStyle, before?: Maths): Box {
  const boxes: Box[] = [];
  let previous = before;
  for (const item of items) {
    if (item.kind === "operator") {
      const room = ROOM[style.level === "script" ? "tight" : roleOf(item.text, previous)];
      const sign = textBox(item.text === "-" ? "−" : item.text, style.fonts.regular, style.size);
      boxes.push(gap(previous ? room[0] * style.size : 0), sign, gap(room[1] * style.size));
    } else {
      if (previous && needsThinSpace(previous, item)) boxes.push(gap(THIN * style.size));
      boxes.push(mathsBox(item, style));
    }
    previous = item;
  }
  return beside(boxes);
}

/** Factors such as P⁰ and δP¹ are parted a little, so that each is seen whole. */
function needsThinSpace(left: Maths, right: Maths): boolean {
  if (left.kind === "operator" || left.kind === "words" || right.kind === "words") return false;
  const letters = right.kind === "scripts" ? right.base : right;
  return right.kind === "large" || (letters.kind === "variable" && /^[δd]./u.test(letters.text));
}

/** Capital Greek letters and digits are upright by convention. A slanting letter needs room on its right. */
function variableBox(text: string, { fonts, size }: MathsStyle): Box {
  const boxes = text
    .split(/([Α-Ω\d]+)/u)
    .flatMap((letters, index) =>
      letters ? textBox(letters, index % 2 ? fonts.regular : fonts.italic, size) : [],
    );
  const lean = /[FHIJKMNPTUVWXYdf]$/.test(text) ? 0.07 : 0.025;
  return beside([...boxes, gap(lean * size)]);
}

function smaller(style: MathsStyle, ratio: number, level: MathsStyle["level"]): MathsStyle {
  return { fonts: style.fonts, size: Math.max(SMALLEST_SIZE, Math.round(style.size * ratio * 2) / 2), level };
}

function fractionBox(maths: Of<"fraction">, style: MathsStyle): Box {
  const { size, level } = style;
  if (level === "script") return rowBox(slashed(maths), style);
  const isDisplay = level === "display";
  const inner = smaller(style, isDisplay ? 1 : 0.84, "text");
  const over = mathsBox(maths.over, inner);
  const under = mathsBox(maths.under, inner);
  const clearance = (isDisplay ? 0.14 : 0.1) * size;
  const span = Math.max(over.width, under.width) + 0.16 * size;
  const width = span + 0.2 * size;
  const rise = AXIS * size + clearance + Math.max(over.descent, (isDisplay ? 0.2 : 0.1) * inner.size);
  const drop = clearance + Math.max(under.ascent, (isDisplay ? 0.8 : 0.72) * inner.size) - AXIS * size;
  const solidus = wordBox(style.fonts.solidus, inner.size, 0);
  return arranged(width, [
    [over, (width - over.width) / 2, rise],
    [solidus, (width + over.width) / 2, rise],
    [bar(span, BAR * size), (width - span) / 2, AXIS * size],
    [under, (width - under.width) / 2, -drop],
  ]);
}

/** A fraction written along the line. */
export function slashed({ over, under }: Of<"fraction">): Maths[] {
  const whole = (body: Maths): Maths =>
    body.kind === "row" || body.kind === "fraction" ? { kind: "fenced", fence: "()", body } : body;
  return [whole(over), { kind: "operator", text: "/" }, whole(under)];
}

export function scriptsBox(
  base: Box,
  { sub, sup }: Pick<Of<"scripts">, "sub" | "sup">,
  style: MathsStyle,
): Box {
  const { size } = style;
  const inner = smaller(style, 0.72, "script");
  const placed: Placed[] = [[base, 0, 0]];
  const rise = Math.max((sub ? 0.44 : 0.38) * size, base.ascent - 0.5 * inner.size);
  const drop = Math.max(sup ? 0.82 * inner.size - 0.32 * size : 0.2 * size, base.descent - 0.15 * inner.size);
  if (sub) placed.push([mathsBox(sub, inner), base.width - 0.03 * size, -drop]);
  if (sup) placed.push([mathsBox(sup, inner), base.width + 0.02 * size, rise]);
  return arranged(Math.max(...placed.map(([box, x]) => x + box.width)) + 0.03 * size, placed);
}

/** The smallest size of a sign that is `height` points tall, or else its largest. */
function signFor(text: string, height: number, { fonts, size }: MathsStyle): Sign {
  const sizes = fonts.stretched.get(text) ?? [];
  const sign = sizes.find(({ top, bottom }) => ((top - bottom) * size) / EM >= height) ?? sizes.at(-1);
  if (!sign) throw new Error(`"${text}" is not a sign that stretches.`);
  return sign;
}

/** A sign standing on the baseline, drawn taller if it is short of `height`. */
function signBox({ word, top, bottom }: Sign, height: number, size: number): Box {
  const stretch = Math.max(1, (height * EM) / ((top - bottom) * size));
  const lift = (bottom * size * stretch) / EM;
  return {
    width: (word.width * size) / EM,
    ascent: ((top - bottom) * size * stretch) / EM,
    descent: 0,
    draw: (canvas, x, y) =>
      stretch > 1 ? canvas.tallWord(word, size, x, y + lift, stretch) : canvas.word(word, size, x, y + lift),
  };
}

function onAxis(sign: Box, size: number): Box {
  return arranged(sign.width, [[sign, 0, AXIS * size - sign.ascent / 2]]);
}

/** A bracket tall enough for `body`. */
export function fenceBox(text: string, body: Box, style: MathsStyle): Box {
  const { size, fonts } = style;
  const reach = 2 * Math.max(body.ascent - AXIS * size, body.descent + AXIS * size);
  // Scripts may stand a little proud of plain brackets.
  if (reach <= 1.5 * size) return textBox(text, fonts.regular, size);
  const height = Math.max(0.9 * reach, reach - 0.4 * size);
  return onAxis(signBox(signFor(text, height, style), height, size), size);
}

function fencedBox(body: Box, fence: Fence, style: MathsStyle): Box {
  return beside([fenceBox(fence.charAt(0), body, style), body, fenceBox(fence.charAt(1), body, style)]);
}

function rootBox(body: Box, style: MathsStyle): Box {
  const { size } = style;
  const weight = 0.062 * size;
  const top = body.ascent + 0.08 * size + weight;
  const height = 0.92 * (top + body.descent);
  const sign = signBox(signFor("√", height, style), height, size);
  const rise = top + Math.max(0, sign.ascent - top - body.descent) / 3;
  const span = body.width + 0.08 * size;
  return arranged(sign.width + span + 0.05 * size, [
    [sign, 0, rise - sign.ascent],
    [body, sign.width + 0.03 * size, 0],
    [bar(span, weight), sign.width, rise - weight / 2],
  ]);
}

function largeBox({ symbol, from, to }: Of<"large">, style: MathsStyle): Box {
  const { size } = style;
  const isDisplay = style.level === "display";
  const sign = onAxis(signBox(signFor(symbol, isDisplay ? 1.2 * size : 0, style), 0, size), size);
  const inner = smaller(style, 0.72, "script");
  const [below, above] = [from, to].map((limit) => (limit ? mathsBox(limit, inner) : gap(0)));
  if (!below || !above) return sign;
  if (symbol === "∑" && isDisplay) {
    const width = Math.max(sign.width, below.width, above.width);
    return arranged(width + THIN * size, [
      [sign, (width - sign.width) / 2, 0],
      [below, (width - below.width) / 2, -sign.descent - (from ? below.ascent + 0.12 * size : 0)],
      [above, (width - above.width) / 2, sign.ascent + (to ? above.descent + 0.15 * size : 0)],
    ]);
  }
  // The lower limit tucks under the slope of an integral sign.
  const tuck = symbol === "∫" ? (isDisplay ? 0.5 : 0.25) * size : 0;
  const width = sign.width + Math.max(below.width - tuck, above.width, isDisplay ? -THIN * size : 0);
  return arranged(width + 0.1 * size, [
    [sign, 0, 0],
    [below, sign.width - tuck, -sign.descent - (isDisplay ? 0 : 0.1 * size)],
    [above, sign.width, sign.ascent - (isDisplay ? 0.6 : 0.35) * inner.size],
  ]);
}

function gridBox(rows: Of<"matrix">["rows"], style: MathsStyle): Box {
  const { size } = style;
  const cells = rows.map((row) => row.map((cell) => mathsBox(cell, { ...style, level: "text" })));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.max(...cells.map((row) => row[column]?.width ?? 0)),
  );
  const [margin, gutter] = [0.2 * size, 0.9 * size];
  const placed: Placed[] = [];
  let depth = 0;
  for (const row of cells) {
    const line = beside(row);
    depth += Math.max(line.ascent + 0.14 * size, 0.92 * size);
    let left = margin;
    row.forEach((cell, column) => {
      const width = widths[column] ?? cell.width;
      placed.push([cell, left + (width - cell.width) / 2, -depth]);
      left += width + gutter;
    });
    depth += Math.max(line.descent + 0.14 * size, 0.38 * size);
  }
  const width = widths.reduce((sum, each) => sum + each + gutter, 2 * margin - gutter);
  return arranged(
    width,
    placed.map(([cell, x, rise]) => [cell, x, rise + depth / 2 + AXIS * size]),
  );
}
