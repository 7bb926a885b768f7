/** A particle on its frictionless path, and its positions of equilibrium. */
import { evaluate, polynomial } from "../analysis/curve.js";
import { equilibriaOf } from "../analysis/particle.js";
import { type Inline, numeral, type RichText, variable } from "../quantity/notation.js";
import { plainText } from "../quantity/plain.js";
import { showNumber } from "../quantity/show.js";
import type { Point } from "../structure/model.js";
import type { Particle } from "../structure/problem.js";
import { paragraph, sentence } from "./alt-text.js";
import { arrow, LOAD } from "./arrows.js";
import { boundsOf } from "./bounds.js";
import type { Drawing } from "./compose.js";
import { givenNumber, measured, unitSymbol } from "./givens.js";
import { drawAxis, drawTick } from "./graph-axes.js";
import { senseWords } from "./notes.js";
import { alongPath, circle, curve, DASHED, line, pen, type Sheet } from "./sheet.js";
import { around, beside, dearer, label, RANK } from "./spots.js";
import {
  best,
  DOWN,
  heading,
  LEFT,
  lengthOf,
  minus,
  reversed,
  spaced,
  step,
  times,
  UP,
  unit,
} from "./vector.js";

const BEAD = pen("joint", 0.8, "ink");
const BEAD_RADIUS = 3.2;

function pathPoints({ path }: Particle): Point[] {
  if ("ellipse" in path) {
    return spaced(0, 2 * Math.PI, 48)
      .map(heading)
      .map(([x, y]) => [x * path.ellipse[0], y * path.ellipse[1]]);
  }
  const shape = polynomial(...path.polynomial);
  return spaced(...path.over, 48).map((x) => [x, evaluate(shape, x)]);
}

function equation(coefficients: readonly number[]): RichText {
  const terms = coefficients.flatMap((coefficient, power): Inline[][] => {
    if (coefficient === 0) return [];
    const size = givenNumber(Math.abs(coefficient));
    const factor =
      power > 0 && size === "1" ? [] : typeof size === "string" || power === 0 ? [size] : ["(", size, ")"];
    const x: Inline =
      power > 1 ? { kind: "scripts", base: variable("x"), sup: numeral(String(power)) } : variable("x");
    return [[coefficient < 0 ? " − " : " + ", ...factor, ...(power > 0 ? [x] : [])]];
  });
  const [sign, ...rest] = terms.toReversed().flat();
  return [variable("y"), sign === " − " ? " = −" : " = ", ...(rest.length > 0 ? rest : ["0"])];
}

function pathWords({ path, units }: Particle): string {
  const length = (value: number): string => plainText(measured(value, "length", units));
  return "ellipse" in path
    ? `an ellipse about the origin with semi-axes ${length(path.ellipse[0])} along x and ${length(path.ellipse[1])} along y`
    : `the curve ${plainText(equation(path.polynomial))}, from x = ${length(path.over[0])} to x = ${length(path.over[1])}`;
}

const componentsOf = ({ fx, fy }: Particle): (readonly ["x" | "y", number])[] =>
  (
    [
      ["x", fx],
      ["y", fy],
    ] as const
  ).filter(([, value]) => value !== 0);

/** A place for the bead that gives nothing away: off the axes, and far from any equilibrium. */
function looseBead(particle: Particle, points: readonly Point[]): Point {
  const answers = equilibriaOf(particle).map(({ at }) => at);
  const shares: [number, ...number[]] =
    "ellipse" in particle.path ? [0.13, 0.37, 0.63, 0.87] : [0.8, 0.2, 0.68, 0.32, 0.9, 0.1];
  const { left, right } = boundsOf(points);
  const share = best(shares, (each) => {
    const { at } = alongPath(points, each);
    return Math.min(
      0.12 * (right - left),
      Math.abs(at[0]),
      ...answers.map((answer) => lengthOf(minus(answer, at))),
    );
  });
  return alongPath(points, share).at;
}

function drawForce(sheet: Sheet, at: Point, direction: Point, text: RichText): void {
  const tip = step(at, direction, 30);
  arrow(sheet, LOAD, at, tip);
  label(sheet, [text], [...around(tip, direction, [3, 6], 90), ...dearer(beside([at, tip], UP), 2)], {
    rank: RANK.value,
  });
}

function drawPath(
  sheet: Sheet,
  particle: Particle,
  points: readonly Point[],
  page: (point: Point) => Point,
): void {
  const { path, units } = particle;
  const drawn = points.map(page);
  const { left, top, right, bottom } = boundsOf([...drawn, [0, 0]]);
  const name = (letter: string): RichText => [variable(letter), ` (${unitSymbol("length", units)})`];
  drawAxis(sheet, [left - 10, 0], [right + 22, 0], name("x"));
  drawAxis(sheet, [0, bottom + 10], [0, top - 18], name("y"));
  curve(sheet, pen("member", 1.4), drawn);
  if ("ellipse" in path) {
    const [a, b] = path.ellipse;
    drawTick(sheet, page([a, 0]), heading(Math.PI / 4), [givenNumber(a)]);
    drawTick(sheet, page([0, b]), heading(-0.75 * Math.PI), [givenNumber(b)]);
    return;
  }
  for (const end of [...points.slice(0, 1), ...points.slice(-1)]) {
    line(sheet, DASHED, [page(end), page([end[0], 0])]);
    drawTick(sheet, page([end[0], 0]), end[1] >= 0 ? DOWN : UP, [givenNumber(end[0])]);
  }
  const anchors = [0.1, 0.3, 0.7, 0.9].map((share) => alongPath(drawn, share).at);
  const ends = [...drawn.slice(-1), ...drawn.slice(0, 1)].flatMap((end) =>
    around(end, end[1] <= 0 ? UP : DOWN, [4, 8], 90),
  );
  label(sheet, [equation(path.polynomial)], [...ends, ...dearer(beside(drawn, LEFT), 2)], {
    rank: RANK.member,
    anchors,
  });
}

/** Without `positions` it poses the question; with them it shows the answers. */
export function particleDrawing(particle: Particle, positions?: readonly Point[]): Drawing {
  const { fx, fy, units } = particle;
  const points = pathPoints(particle);
  const { left, top, right, bottom } = boundsOf([...points, [0, 0]]);
  // A steep curve is squashed to fit. Otherwise angles are true, so the force is seen to be normal to the path.
  const squash = Math.min(1, (1.3 * (right - left)) / (bottom - top));
  const flat = ([x, y]: Point): Point => [x, -y * squash];
  const place = ([x, y]: Point): string => `(${showNumber(x)}, ${showNumber(y)})`;
  const forces = componentsOf(particle).map(([axis, value]) => ({
    axis,
    value,
    text: measured(Math.abs(value), "force", units),
  }));
  return {
    alt: paragraph(
      `A particle on a frictionless path, with x to the right and y up. The path is ${pathWords(particle)}.`,
      sentence(
        "Forces on the particle",
        forces.map(({ axis, value, text }) => `${plainText(text)} ${senseWords(axis, value)}`),
      ),
      sentence("Positions of equilibrium", (positions ?? []).map(place)),
    ),
    outline: [...points.map(flat), [0, 0]],
    size: [230, 165],
    allowance: 80,
    draw: (sheet, scale) => {
      const page = (point: Point): Point => times(flat(point), scale);
      drawPath(sheet, particle, points, page);
      // The resultant is drawn normal to the path as it appears, squashed or not.
      const resultant = unit([fx * squash, -fy]);
      for (const position of positions ?? []) {
        drawForce(sheet, page(position), resultant, [variable("F")]);
        circle(sheet, BEAD, page(position), BEAD_RADIUS);
        label(sheet, [[place(position)]], around(page(position), reversed(resultant), [6, 10, 15]), {
          rank: RANK.value,
        });
      }
      if (positions) return;
      const bead = page(looseBead(particle, points));
      for (const { axis, value, text } of forces)
        drawForce(sheet, bead, unit(axis === "x" ? [value, 0] : [0, -value]), text);
      circle(sheet, BEAD, bead, BEAD_RADIUS);
    },
  };
}
