/**
 * Finds what would make a finished scene hard to read. It measures the scene's own paths and shares no
 * geometry with the search that placed the labels, so that it can catch that search out.
 */
import type { Box, Label, Scene, Shape } from "./scene.js";

type Line = readonly [x1: number, y1: number, x2: number, y2: number];

const SMALLEST_TYPE = 8;
const CURVE_STEPS = 8;

function linesOf({ path }: Shape): Line[] {
  const lines: Line[] = [];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  const lineTo = (toX: number, toY: number): void => {
    lines.push([x, y, toX, toY]);
    [x, y] = [toX, toY];
  };
  for (const part of path) {
    if (part[0] === "M") [x, y, startX, startY] = [part[1], part[2], part[1], part[2]];
    else if (part[0] === "Z") lineTo(startX, startY);
    else if (part[0] === "C") {
      const [fromX, fromY] = [x, y];
      for (let index = 1; index <= CURVE_STEPS; index++) {
        const [t, u] = [index / CURVE_STEPS, 1 - index / CURVE_STEPS];
        const blend = (a: number, b: number, c: number, d: number): number =>
          u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d;
        lineTo(blend(fromX, part[1], part[3], part[5]), blend(fromY, part[2], part[4], part[6]));
      }
    } else lineTo(part[1], part[2]);
  }
  return lines;
}

/** Clips the line to the box, grown by half the pen's width, and says whether any of it is left. */
function crosses([x1, y1, x2, y2]: Line, box: Box, pad: number): boolean {
  let [enter, leave] = [0, 1];
  for (const [start, run, low, size] of [
    [x1, x2 - x1, box.x, box.width],
    [y1, y2 - y1, box.y, box.height],
  ] as const) {
    const [near, far] = [low - pad - start, low + size + pad - start];
    if (run === 0 && (near > 0 || far < 0)) return false;
    if (run === 0) continue;
    enter = Math.max(enter, Math.min(near / run, far / run));
    leave = Math.min(leave, Math.max(near / run, far / run));
  }
  return enter <= leave;
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const textOf = ({ runs }: Label): string => `"${runs.map((run) => run.text).join("")}"`;

/** One sentence for each fault; none if the scene is clean. */
export function collisions(scene: Scene): string[] {
  const faults: string[] = [];
  const isInside = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x <= scene.width && y <= scene.height;
  const shapes = scene.shapes
    .filter(({ role }) => role !== "lettering")
    .map((shape) => ({ shape, lines: linesOf(shape) }));
  for (const { shape, lines } of shapes) {
    if (!lines.every(([x1, y1, x2, y2]) => isInside(x1, y1) && isInside(x2, y2))) {
      faults.push(`A ${shape.role} line leaves the frame.`);
    }
  }
  for (const [index, label] of scene.labels.entries()) {
    const { box, runs } = label;
    if (!isInside(box.x, box.y) || !isInside(box.x + box.width, box.y + box.height)) {
      faults.push(`${textOf(label)} leaves the frame.`);
    }
    if (runs.some((run) => run.size < SMALLEST_TYPE))
      faults.push(`${textOf(label)} is under ${SMALLEST_TYPE} pt.`);
    for (const other of scene.labels.slice(0, index)) {
      if (overlap(box, other.box)) faults.push(`${textOf(label)} overlaps ${textOf(other)}.`);
    }
    for (const { shape, lines } of shapes) {
      const pad = (shape.stroke?.width ?? 0) / 2;
      if (lines.some((line) => crosses(line, box, pad)))
        faults.push(`${textOf(label)} overlaps a ${shape.role} line.`);
    }
  }
  return faults;
}
