import type { Axis } from "../../structure/geometry.js";

export interface Station {
  readonly s: number;
  readonly weight: number;
}

/** The Legendre polynomial of this order at x, and its gradient there. */
function legendre(order: number, x: number): readonly [value: number, gradient: number] {
  let [previous, value] = [1, x];
  for (let n = 2; n <= order; n++) {
    [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
  }
  return [value, (order * (x * value - previous)) / (x * x - 1)];
}

/** Gauss points on the interval from 0 to 1. */
function gaussRule(order: number): readonly Station[] {
  return Array.from({ length: order }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    for (let pass = 0; pass < 8; pass++) {
      const [value, gradient] = legendre(order, x);
      x -= value / gradient;
    }
    return { s: (1 - x) / 2, weight: 1 / ((1 - x * x) * legendre(order, x)[1] ** 2) };
  });
}

/** Exact to degree five; a linear load times a cubic influence line is of degree four. */
const STRAIGHT = gaussRule(3);
/** Good to rounding error over a quarter turn. */
const CURVED = gaussRule(10);

/** Points and weights for integrating along a member from `from` to `to`. */
export function stations(axis: Axis, from: number, to: number): readonly Station[] {
  const rule = axis.curvature === 0 ? STRAIGHT : CURVED;
  const panels = Math.max(1, Math.ceil(Math.abs(axis.curvature * (to - from)) / (Math.PI / 2) - 1e-9));
  const width = (to - from) / panels;
  const found: Station[] = [];
  for (let panel = 0; panel < panels; panel++) {
    for (const { s, weight } of rule) found.push({ s: from + (panel + s) * width, weight: weight * width });
  }
  return found;
}
