/** Works backwards from a student's answers to the values that they must have had behind them. */
import { LuDecomposition, Matrix } from "ml-matrix";
import type { Graph } from "./format.js";
import { evaluateGraph, type Pins, valueIn } from "./graph.js";

const AGREEMENT = 1e-6;

type Response = (hidden: readonly number[]) => number[];

const nudge = (value: number): number => (value === 0 ? 1 : value / 2);

/** Exact where the answer is (a + bx)/(c + dx), as a redundant is in its gap or its flexibility. */
function solveOne(respond: Response, start: number, target: number): number[] {
  const at = (offset: number): number => valueIn(respond([start + offset]), 0);
  const step = nudge(start);
  const origin = at(0);
  const near = step / (at(step) - origin);
  const far = (2 * step) / (at(2 * step) - origin);
  const rise = target - origin;
  return [start + (rise * (2 * near - far)) / (1 - (rise * (far - near)) / step)];
}

/** Exact where the answers are linear, as they are in the redundants. */
function solveMany(respond: Response, start: readonly number[], targets: readonly number[]): number[] {
  const origin = respond(start);
  const columns = start.map((value, column) =>
    respond(start.with(column, value + nudge(value))).map(
      (moved, row) => (moved - valueIn(origin, row)) / nudge(value),
    ),
  );
  const slopes = new LuDecomposition(new Matrix(columns).transpose());
  if (slopes.isSingular()) return start.map(() => Number.NaN);
  const rises = Matrix.columnVector(targets.map((target, row) => target - valueIn(origin, row)));
  const offsets = slopes.solve(rises).getColumn(0);
  return start.map((value, row) => value + valueIn(offsets, row));
}

/**
 * Adds to `pins` the values of the `hidden` nodes that make the working arrive at the pinned values of
 * the `witnesses`, of which there are as many. Gives nothing if no values do.
 */
export function reveal(
  graph: Graph,
  pins: Pins,
  witnesses: readonly number[],
  hidden: readonly number[],
): Pins | undefined {
  const others = [...pins].filter(([node]) => !witnesses.includes(node));
  const paired = (values: readonly number[]): [number, number][] =>
    hidden.map((node, index) => [node, valueIn(values, index)]);
  const respond: Response = (values) => {
    const worked = evaluateGraph(graph, new Map([...others, ...paired(values)]));
    return witnesses.map((node) => valueIn(worked, node));
  };
  const unrevealed = evaluateGraph(graph, new Map(others));
  const start = hidden.map((node) => valueIn(unrevealed, node));
  const targets = witnesses.map((node) => pins.get(node) ?? Number.NaN);
  const found =
    hidden.length === 1
      ? solveOne(respond, valueIn(start, 0), valueIn(targets, 0))
      : solveMany(respond, start, targets);
  const agrees = respond(found).every((value, row) => {
    const size = Math.abs(valueIn(targets, row)) + Math.abs(valueIn(unrevealed, valueIn(witnesses, row)));
    return Math.abs(value - valueIn(targets, row)) <= AGREEMENT * size;
  });
  return agrees ? new Map([...pins, ...paired(found)]) : undefined;
}
