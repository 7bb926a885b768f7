import type { Graph, GraphNode } from "./format.js";

/** Values that stand in for nodes, whatever the working would make them. */
export type Pins = ReadonlyMap<number, number>;

export function valueIn(values: readonly number[], node: number): number {
  return values[node] ?? Number.NaN;
}

/** The constant and each other term of a sum. Any other node has none. */
export function termsOf(node: GraphNode, values: readonly number[]): number[] {
  if (node[0] !== "+") return [];
  const [, constant, ...terms] = node;
  return [constant, ...terms.map(([operand, coefficient]) => coefficient * valueIn(values, operand))];
}

function evaluateNode(node: GraphNode, values: readonly number[]): number {
  switch (node[0]) {
    case "+":
      return termsOf(node, values).reduce((total, term) => total + term);
    case "*":
      return valueIn(values, node[1]) * valueIn(values, node[2]);
    case "/":
      return valueIn(values, node[1]) / valueIn(values, node[2]);
    case "^":
      return valueIn(values, node[1]) ** node[2];
  }
}

export function evaluateGraph(graph: Graph, pins?: Pins): number[] {
  const values: number[] = [];
  for (const node of graph) values.push(pins?.get(values.length) ?? evaluateNode(node, values));
  return values;
}

function operandsOf(node: GraphNode): number[] {
  if (node[0] !== "+") return node[0] === "^" ? [node[1]] : [node[1], node[2]];
  const [, , ...terms] = node;
  return terms.map(([operand]) => operand);
}

/** The starting nodes and all that they are worked from, going no further back than a node that `stops`. */
export function upstream(
  graph: Graph,
  starts: readonly number[],
  stops: (node: number) => boolean = () => false,
): Set<number> {
  const reached = new Set(starts);
  for (const index of reached) {
    const node = graph[index];
    if (node && !stops(index)) for (const operand of operandsOf(node)) reached.add(operand);
  }
  return reached;
}
