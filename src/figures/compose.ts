/** Chooses a drawing's scale, has its labels placed, and crops it to a scene. */
import { distance } from "../structure/geometry.js";
import type { Point } from "../structure/model.js";
import { boundsOf } from "./bounds.js";
import { TEXT_SIZE } from "./lettering.js";
import { settle, wantedBounds } from "./placement.js";
import type { FigureOptions, Label, Scene, Segment, Shape } from "./scene.js";
import { blankSheet, pen, type Sheet, straight } from "./sheet.js";

const MARGIN = 1.5;
const SHORT_LEADER = 15;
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

interface Layout {
  readonly sheet: Sheet;
  readonly scale: number;
}

const widthOf = ({ bounds }: Sheet): number => bounds.right - bounds.left;

function drawnAt(drawing: Drawing, scale: number): Sheet {
  const sheet = blankSheet();
  drawing.draw(sheet, scale);
  return sheet;
}

function finish({ surround }: Drawing, sheet: Sheet, scale: number, width: number): Layout {
  settle(sheet, width - (surround?.width ?? 0));
  surround?.draw(sheet, scale);
  settle(sheet, width);
  return { sheet, scale };
}

/** A long leader, or a second one, is a fault that another scale may mend. Being too wide is a far worse one. */
function faults({ sheet }: Layout, width: number): number {
  const leaders = sheet.placed.flatMap(({ leader }) => (leader ? [distance(...leader)] : []));
  const long = leaders.filter((length) => length > SHORT_LEADER).length;
  return (
    long +
    Math.max(0, leaders.length - 1) +
    (widthOf(sheet) > width + 1e-6 ? 100 + widthOf(sheet) - width : 0)
  );
}

function layOut(drawing: Drawing, width: number): Layout {
  const { left, top, right, bottom } = boundsOf(drawing.outline);
  const span = Math.max(right - left, 1e-3 * (bottom - top));
  const room = width - (drawing.surround?.width ?? 0);
  const natural = Math.min(drawing.size[0] / span, drawing.size[1] / (bottom - top));
  const guess = Math.min(natural, Math.max(room - drawing.allowance, room / 3) / span);
  const trial = drawnAt(drawing, guess);
  const wanted = wantedBounds(trial);
  const spare = room - (wanted.right - wanted.left);
  // Labels have other places to go, so the subject gives up only so much for their first choices.
  const least = Math.min(0.85 * guess, guess + (room - widthOf(trial) - 6) / span);
  const widest = Math.max(guess + (spare - 1) / span, least, guess / 3);
  const fits = spare > -4 && widthOf(trial) <= room && (spare < 20 || guess === natural);
  const first = fits ? guess : Math.min(natural, widest);
  let chosen = finish(drawing, fits ? trial : drawnAt(drawing, first), first, width);
  // A larger scale opens up the inside of a structure; a smaller one leaves more room at its sides.
  const larger = [1.25, 1.5].map((factor) => Math.min(factor * first, widest));
  const smaller = [0.85, 0.7, 0.5].map((factor) => factor * first);
  for (const scale of new Set([...larger.filter((each) => each > 1.05 * first), ...smaller])) {
    const count = faults(chosen, width);
    if (
      count === 0 ||
      (scale < first && count < 100 && (scale < 0.8 * first || widthOf(chosen.sheet) < width - 30))
    )
      break;
    const other = finish(drawing, drawnAt(drawing, scale), scale, width);
    if (faults(other, width) < count) chosen = other;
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
      path: straight(stroke.map((point) => [point[0] + box.left, point[1] + box.top])),
      ...ROOT_SIGN,
    })),
  );
  const shapes = [...sheet.shapes, ...roots].map(
    (shape): Shape => ({
      role: shape.role,
      path: shape.path.map(move),
      stroke: zoom !== 1 && shape.stroke ? enlarge(shape.stroke) : shape.stroke,
      fill: shape.fill,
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

function layOutAt(drawing: Drawing, width: number, scale: number): Layout | undefined {
  const sheet = drawnAt(drawing, scale);
  if (widthOf(sheet) > width) return undefined;
  const layout = finish(drawing, sheet, scale, width);
  return faults(layout, width) === 0 && !sheet.placed.some(({ leader }) => leader) ? layout : undefined;
}

export function compose(drawing: Drawing, { width, fontSize, scale: shared }: FigureOptions): Scene {
  const zoom = zoomOf(fontSize);
  const room = width / zoom - 2 * MARGIN - 0.01;
  const { sheet, scale } = (shared && layOutAt(drawing, room, shared / zoom)) || layOut(drawing, room);
  const { top, bottom } = boundsOf(drawing.outline);
  const middle = ((scale * (top + bottom)) / 2 - sheet.bounds.top + MARGIN) * zoom;
  return { subject: { scale: scale * zoom, middle }, ...crop(sheet, drawing.alt, zoom) };
}
