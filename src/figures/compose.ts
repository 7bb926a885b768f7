/** Chooses a drawing's scale, has its labels placed, and crops it to a scene. */
import type { Point } from "../structure/model.js";
import { boundsOf } from "./bounds.js";
import { TEXT_SIZE } from "./lettering.js";
import { settle } from "./placement.js";
import type { FigureOptions, Label, Scene, Segment, Shape } from "./scene.js";
import { blankSheet, pen, type Sheet, straight } from "./sheet.js";

const MARGIN = 1.5;
const ROOT_SIGN = pen("lettering", 0.5);

export interface Drawing {
  readonly alt: string;
  /** Points that the subject spans, at a scale of 1. */
  readonly outline: readonly Point[];
  /** The width and height that suit the subject itself, without its symbols and labels. */
  readonly size: Point;
  /** A first guess at the width that symbols and labels add. */
  readonly allowance: number;
  readonly draw: (sheet: Sheet, scale: number) => void;
  /** What goes outside everything else, such as dimensions, and the width to keep for it. */
  readonly surround?: { readonly width: number; readonly draw: (sheet: Sheet, scale: number) => void };
}

const widthOf = ({ bounds }: Sheet): number => bounds.right - bounds.left;

/** Draws at the scale, or at a smaller one if the symbols alone would not fit. */
function attempt(drawing: Drawing, wanted: number, span: number, width: number): Sheet {
  const inner = width - (drawing.surround?.width ?? 0);
  let scale = wanted;
  let sheet = blankSheet();
  drawing.draw(sheet, scale);
  for (let tries = 0; tries < 3 && widthOf(sheet) > inner; tries++) {
    scale = Math.max(scale / 2, scale - (widthOf(sheet) - inner + 8) / span);
    sheet = blankSheet();
    drawing.draw(sheet, scale);
  }
  settle(sheet, inner);
  drawing.surround?.draw(sheet, scale);
  settle(sheet, width);
  return sheet;
}

/** Leaders are a fault to be mended by another scale if possible; being too wide is a far worse one. */
function faults(sheet: Sheet, width: number): number {
  const leaders = sheet.placed.filter((each) => each.leader).length;
  return leaders + (widthOf(sheet) > width + 1e-6 ? 100 + widthOf(sheet) - width : 0);
}

function layOut(drawing: Drawing, width: number): Sheet {
  const { left, top, right, bottom } = boundsOf(drawing.outline);
  const tall = bottom - top;
  const span = Math.max(right - left, 1e-3 * tall);
  const room = width - (drawing.surround?.width ?? 0);
  const widest = Math.max(room - drawing.allowance, room / 3) / span;
  const first = Math.min(widest, drawing.size[0] / span, drawing.size[1] / tall);
  let chosen = attempt(drawing, first, span, width);
  // A larger scale opens up the inside of a structure; a smaller one leaves more room at its sides.
  const roomier = [Math.min(1.25 * first, widest), Math.min(1.5 * first, widest)];
  const others = new Set([...roomier.filter((scale) => scale > 1.05 * first), 0.85 * first, 0.7 * first]);
  for (const scale of others) {
    const count = faults(chosen, width);
    if (count === 0 || (scale < first && count < 100 && widthOf(chosen) < width - 45)) break;
    const sheet = attempt(drawing, scale, span, width);
    if (faults(sheet, width) < count) chosen = sheet;
  }
  return chosen;
}

/** The sheet's content, moved to the origin and enlarged by `zoom`. */
export function crop(sheet: Sheet, alt: string, zoom: number): Scene {
  const { left, top, right, bottom } = sheet.bounds;
  const x = (value: number): number => (value - left + MARGIN) * zoom;
  const y = (value: number): number => (value - top + MARGIN) * zoom;
  const move = (part: Segment): Segment => {
    if (part[0] === "Z") return part;
    if (part[0] === "C") return ["C", x(part[1]), y(part[2]), x(part[3]), y(part[4]), x(part[5]), y(part[6])];
    return [part[0], x(part[1]), y(part[2])];
  };
  const enlarge = (stroke: NonNullable<Shape["stroke"]>): Shape["stroke"] => ({
    tone: stroke.tone,
    width: stroke.width * zoom,
    ...(stroke.dash && { dash: stroke.dash.map((length) => length * zoom) }),
  });
  const roots = sheet.placed.flatMap(({ text, box }) =>
    text.strokes.map((stroke) => ({
      ...ROOT_SIGN,
      path: straight(stroke.map((point) => [point[0] + box.left, point[1] + box.top])),
    })),
  );
  const shapes = [...sheet.shapes, ...roots].map(
    (shape): Shape => ({
      ...shape,
      path: shape.path.map(move),
      ...(zoom !== 1 && shape.stroke && { stroke: enlarge(shape.stroke) }),
    }),
  );
  const labels = sheet.placed.map(
    ({ text, box }): Label => ({
      box: { x: x(box.left), y: y(box.top), width: text.width * zoom, height: text.height * zoom },
      runs: text.runs.map((run) => ({
        text: run.text,
        x: x(box.left + run.x),
        y: y(box.top + run.y),
        width: run.width * zoom,
        size: run.size * zoom,
        style: run.style,
      })),
    }),
  );
  return { width: x(right + MARGIN), height: y(bottom + MARGIN), alt, shapes, labels };
}

export function zoomOf(fontSize = TEXT_SIZE): number {
  return Math.max(1, fontSize / TEXT_SIZE);
}

export function compose(drawing: Drawing, { width, fontSize }: FigureOptions): Scene {
  const zoom = zoomOf(fontSize);
  return crop(layOut(drawing, width / zoom - 2 * MARGIN - 0.01), drawing.alt, zoom);
}
