import type { Point } from "../structure/model.js";

/** An upright rectangle on the page. */
export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NOWHERE: Bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };

export function boundsOf(points: readonly Point[], margin = 0): Bounds {
  let { left, top, right, bottom } = NOWHERE;
  for (const point of points) {
    left = Math.min(left, point[0]);
    right = Math.max(right, point[0]);
    top = Math.min(top, point[1]);
    bottom = Math.max(bottom, point[1]);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function union(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function near(a: Bounds, b: Bounds, gapX: number, gapY = gapX): boolean {
  return (
    a.left < b.right + gapX && b.left < a.right + gapX && a.top < b.bottom + gapY && b.top < a.bottom + gapY
  );
}

/** Whether the segment from a to b comes within `gap` of the box. */
export function passesNear(box: Bounds, a: Point, b: Point, gap: number): boolean {
  if (Math.max(a[0], b[0]) <= box.left - gap || Math.min(a[0], b[0]) >= box.right + gap) return false;
  if (Math.max(a[1], b[1]) <= box.top - gap || Math.min(a[1], b[1]) >= box.bottom + gap) return false;
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  if (dx === 0 && dy === 0) {
    const outX = Math.max(box.left - a[0], 0, a[0] - box.right);
    const outY = Math.max(box.top - a[1], 0, a[1] - box.bottom);
    return outX * outX + outY * outY < gap * gap;
  }
  const offset = dx * ((box.top + box.bottom) / 2 - a[1]) - dy * ((box.left + box.right) / 2 - a[0]);
  const reach = (Math.abs(dx) * (box.bottom - box.top) + Math.abs(dy) * (box.right - box.left)) / 2;
  return Math.abs(offset) <= reach + gap * Math.sqrt(dx * dx + dy * dy);
}

export function encloses(polygon: readonly Point[], x: number, y: number): boolean {
  let inside = false;
  let last = polygon[polygon.length - 1];
  for (const point of polygon) {
    if (last && point[1] > y !== last[1] > y) {
      if (x < point[0] + ((last[0] - point[0]) * (y - point[1])) / (last[1] - point[1])) inside = !inside;
    }
    last = point;
  }
  return inside;
}

/** How far along the segment from a to b it meets the one from c to d, from 0 to 1. */
export function meeting(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const determinant = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (Math.abs(determinant) < 1e-9) return undefined;
  const first = ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / determinant;
  const second = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / determinant;
  return first >= 0 && first <= 1 && second >= 0 && second <= 1 ? first : undefined;
}

/** The distance from a point to a line through some others. */
export function distanceTo(points: readonly Point[], x: number, y: number): number {
  let least = Infinity;
  let last: Point | undefined;
  for (const point of points) {
    if (last) {
      const dx = point[0] - last[0];
      const dy = point[1] - last[1];
      const along = ((x - last[0]) * dx + (y - last[1]) * dy) / (dx * dx + dy * dy || 1);
      const share = Math.max(0, Math.min(1, along));
      least = Math.min(least, (last[0] + share * dx - x) ** 2 + (last[1] + share * dy - y) ** 2);
    }
    last = point;
  }
  return Math.sqrt(least);
}
