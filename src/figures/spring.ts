/** A linear spring under its load, and the graph of its energies. */
import { type RichText, variable } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { showNumber } from "../quantity/show.js";
import type { Point } from "../structure/model.js";
import type { Spring } from "../structure/problem.js";
import { arrow, LIGHT, LOAD } from "./arrows.js";
import type { Drawing } from "./compose.js";
import { measured, unitSymbol } from "./givens.js";
import { drawAxis, drawTick } from "./graph-axes.js";
import { DOT } from "./members.js";
import { circle, curve, DASHED, HAIRLINE, line, type Pen, pen } from "./sheet.js";
import { around, beside, label, RANK } from "./spots.js";
import { ground, zigzag } from "./support-symbols.js";
import { DOWN, LEFT, RIGHT, spaced, UP } from "./vector.js";

export function springDrawing({ k, force, units }: Spring): Drawing {
  const stiffness: RichText = [variable("k"), " = ", ...measured(k, "intensity", units)];
  const load = measured(Math.abs(force), "force", units);
  return {
    alt: `A level spring, ${plainText(stiffness)}, is fixed to a wall at its left end. A force of ${plainText(load)} ${force < 0 ? "pushes its free end to the left" : "pulls its free end to the right"}. The extension y is positive to the right.`,
    outline: [
      [0, 0],
      [1, 0],
    ],
    size: [110, 40],
    allowance: 80,
    draw: (sheet, length) => {
      ground(sheet, [0, 0], LEFT, 16);
      zigzag(sheet, [0, 0], RIGHT, length, 6, 6);
      circle(sheet, DOT, [length, 0], 2.6);
      const [close, far]: [Point, Point] = [
        [length + 4, 0],
        [length + 36, 0],
      ];
      if (force < 0) arrow(sheet, LOAD, far, close);
      else arrow(sheet, LOAD, close, far);
      line(sheet, HAIRLINE, [
        [length, 6],
        [length, 20],
      ]);
      arrow(sheet, LIGHT, [length, 16], [length + 20, 16]);
      label(
        sheet,
        [stiffness],
        beside(
          [
            [0.1 * length, -6],
            [length, -6],
          ],
          UP,
          Infinity,
        ),
        { rank: RANK.load },
      );
      label(sheet, [load], around(far, RIGHT, [3, 6], 90), { rank: RANK.load });
      label(sheet, [[variable("y")]], around([length + 20, 16], RIGHT, [2.5], 90), { rank: RANK.load });
    },
  };
}

const dashed = (dash: readonly number[]): Pen => ({
  role: "diagram",
  stroke: { tone: "ink", width: 0.8, dash },
});

/** In units of F·y at equilibrium, against the extension as a share of its equilibrium value. */
const ENERGIES = [
  { name: "strain energy", at: (u: number): number => (u * u) / 2, upTo: 1.75, style: dashed([5, 2.5]) },
  { name: "load’s potential", at: (u: number): number => -u, upTo: 1.5, style: dashed([1.5, 2]) },
  { name: "total", at: (u: number): number => (u * u) / 2 - u, upTo: 2.3, style: pen("diagram", 1.5) },
] as const;

export function springEnergyDrawing({ k, force, units }: Spring): Drawing {
  const extension = force / k;
  const work = force * extension;
  const [lengthUnit, energyUnit] = [unitSymbol("length", units), unitSymbol("moment", units)];
  const values = ENERGIES.map(({ name, at }) => `${name} ${showNumber(at(1) * work)} ${energyUnit}`);
  return {
    alt: `A graph of energy against extension. The strain energy is a rising parabola and the load’s potential a falling line. Their total is least at equilibrium, an extension of ${showNumber(extension)} ${lengthUnit}, where the values are: ${values.join("; ")}.`,
    outline: [
      [0, 0],
      [2.3, 0],
    ],
    size: [190, 130],
    allowance: 100,
    draw: (sheet, scale) => {
      const page = (u: number, energy: number): Point => [u * scale * (Math.sign(force) || 1), -42 * energy];
      drawAxis(sheet, [0, 0], page(2.55, 0), [variable("y"), ` (${lengthUnit})`]);
      drawAxis(sheet, page(0, -1.55), page(0, 1.7), [`energy (${energyUnit})`]);
      line(sheet, DASHED, [page(1, 0.5), page(1, -1)]);
      drawTick(sheet, page(1, 0), [0.7, -0.7], [showNumber(extension)]);
      for (const { name, at, upTo, style } of ENERGIES) {
        curve(
          sheet,
          style,
          spaced(0, upTo, 12).map((u) => page(u, at(u))),
        );
        label(sheet, [[name]], around(page(upTo, at(upTo)), at(upTo) > 0 ? UP : DOWN, [3, 6], 115), {
          rank: RANK.member,
        });
        line(sheet, HAIRLINE, [page(0, at(1)), page(1, at(1))]);
        circle(sheet, DOT, page(1, at(1)), 1.8);
        drawTick(sheet, page(0, at(1)), force < 0 ? RIGHT : LEFT, [showNumber(at(1) * work)]);
      }
    },
  };
}
