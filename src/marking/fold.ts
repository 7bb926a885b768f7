/** Reduces a working of some hundred steps to the few nodes that a student's answers can change. */
import { type Expression, leavesOf, total } from "../working/expression.js";
import type { Step, Working } from "../working/working.js";
import { type Graph, type GraphNode, toFigures } from "./format.js";
import { upstream } from "./graph.js";

const STORED_FIGURES = 12;

/** A constant plus multiples of nodes. */
interface Linear {
  readonly constant: number;
  readonly terms: ReadonlyMap<number, number>;
}

export interface Folded {
  readonly graph: Graph;
  readonly answers: ReadonlyMap<string, { readonly node: number; readonly factor: number }>;
  readonly redundants: readonly number[];
  readonly shared: readonly number[];
}

const NO_TERMS: ReadonlyMap<number, number> = new Map();
const constantOf = (constant: number): Linear => ({ constant, terms: NO_TERMS });

function scaled({ constant, terms }: Linear, by: number): Linear {
  if (by === 0 || terms.size === 0) return constantOf(constant * by);
  return { constant: constant * by, terms: new Map([...terms].map(([node, size]) => [node, size * by])) };
}

function added(a: Linear, b: Linear): Linear {
  const constant = total([a.constant, b.constant]);
  if (b.terms.size === 0) return { constant, terms: a.terms };
  const terms = new Map(a.terms);
  for (const [node, size] of b.terms) terms.set(node, total([terms.get(node) ?? 0, size]));
  return { constant, terms: new Map([...terms].filter(([, size]) => size !== 0)) };
}

/** The node of which `form` is a multiple, added to the graph if there is none. */
function nodeOf(form: Linear, graph: GraphNode[]): readonly [node: number, factor: number] {
  const [only] = form.terms;
  if (only && form.terms.size === 1 && form.constant === 0) return only;
  return [graph.push(["+", form.constant, ...form.terms]) - 1, 1];
}

function multipleOf([node, factor]: readonly [number, number]): Linear {
  return { constant: 0, terms: new Map([[node, factor]]) };
}

function combined(operation: "*" | "/", a: Linear, b: Linear, graph: GraphNode[]): Linear {
  if (b.terms.size === 0) return scaled(a, operation === "*" ? b.constant : 1 / b.constant);
  if (a.terms.size === 0 && (operation === "*" || a.constant === 0)) return scaled(b, a.constant);
  const [left, p] = nodeOf(a, graph);
  const [right, q] = nodeOf(b, graph);
  return multipleOf([graph.push([operation, left, right]) - 1, operation === "*" ? p * q : p / q]);
}

function folded(expression: Expression, forms: readonly Linear[], graph: GraphNode[]): Linear {
  const inner = (part: Expression): Linear => folded(part, forms, graph);
  switch (expression.kind) {
    case "number":
      return constantOf(expression.value);
    case "step":
      return forms[expression.step] ?? constantOf(Number.NaN);
    case "sum":
      return expression.terms.map(inner).reduce(added, constantOf(0));
    case "product":
      return expression.factors.map(inner).reduce((a, b) => combined("*", a, b, graph), constantOf(1));
    case "quotient":
      return combined("/", inner(expression.over), inner(expression.under), graph);
    case "negate":
      return scaled(inner(expression.body), -1);
    case "power": {
      const base = inner(expression.base);
      if (base.terms.size === 0) return constantOf(base.constant ** expression.exponent);
      const node = graph.push(["+", base.constant, ...base.terms]) - 1;
      return multipleOf([graph.push(["^", node, expression.exponent]) - 1, 1]);
    }
  }
}

function stepsUsedBy({ expression }: Step): number[] {
  return leavesOf(expression).flatMap((leaf) => (leaf.kind === "step" ? [leaf.step] : []));
}

/** The step that this one only restates, as δ restates EI·δ. Later work may go on from either. */
function restated(step: Step): number | undefined {
  const leaves = leavesOf(step.expression).filter(
    (leaf) => leaf.kind !== "number" || (leaf.role !== "stiffness" && Math.abs(leaf.value) !== 1),
  );
  const [only] = leaves;
  return leaves.length === 1 && only?.kind === "step" ? only.step : undefined;
}

function withOrigins(steps: readonly Step[], chosen: readonly number[]): Set<number> {
  const kept = new Set(chosen);
  for (const index of kept) {
    const step = steps[index];
    const origin = step && restated(step);
    if (origin !== undefined) kept.add(origin);
  }
  return kept;
}

/** The gap and flexibility of a stage with one redundant, where a later stage works from them too. */
function sharedSteps(steps: readonly Step[]): number[] {
  const redundants = steps.filter((step) => step.role === "redundant");
  const lone = redundants.filter((step) =>
    redundants.every((other) => other === step || other.stage !== step.stage),
  );
  return lone.flatMap((redundant) => {
    const elsewhere = withOrigins(
      steps,
      steps.filter((step) => step.stage !== redundant.stage).flatMap(stepsUsedBy),
    );
    return stepsUsedBy(redundant).filter(
      (index) =>
        steps[index]?.stage === redundant.stage &&
        [...withOrigins(steps, [index])].some((i) => elsewhere.has(i)),
    );
  });
}

function renumbered(node: GraphNode, place: (index: number) => number): GraphNode {
  if (node[0] === "^") return ["^", place(node[1]), node[2]];
  if (node[0] !== "+") return [node[0], place(node[1]), place(node[2])];
  const [, constant, ...terms] = node;
  return [
    "+",
    toFigures(constant, STORED_FIGURES),
    ...terms.map(([index, size]) => [place(index), toFigures(size, STORED_FIGURES)] as const),
  ];
}

export function foldWorking({ steps, answers }: Pick<Working, "steps" | "answers">): Folded {
  const answered = Object.entries(answers);
  const redundants = steps.flatMap((step, index) => (step.role === "redundant" ? [index] : []));
  const shared = sharedSteps(steps);
  const kept = withOrigins(steps, [...answered.map(([, { step }]) => step), ...redundants, ...shared]);

  const graph: GraphNode[] = [];
  const forms: Linear[] = [];
  const asked = new Set<number>();
  for (const [index, step] of steps.entries()) {
    const form = folded(step.expression, forms, graph);
    if (!kept.has(index)) {
      forms.push(form);
      continue;
    }
    const isAsked = answered.some(([, answer]) => answer.step === index);
    const [node, factor] = nodeOf(form, graph);
    // A multiple of another answer, as a moment may be of a reaction, can go wrong on its own.
    const isApart = isAsked && asked.has(node) && restated(step) === undefined;
    const own = isApart
      ? ([graph.push(["+", 0, [node, factor]]) - 1, 1] as const)
      : ([node, factor] as const);
    if (isAsked) asked.add(own[0]);
    forms.push(multipleOf(own));
  }

  const locate = (step: number): readonly [number, number] => nodeOf(forms[step] ?? constantOf(0), graph);
  const needed = [
    ...upstream(
      graph,
      answered.map(([, { step }]) => locate(step)[0]),
    ),
  ].sort((a, b) => a - b);
  const place = (index: number): number => needed.indexOf(index);
  const nodesOf = (chosen: readonly number[]): number[] =>
    [...new Set(chosen.map((step) => place(locate(step)[0])))].filter((node) => node >= 0);
  return {
    graph: graph.filter((_, index) => needed.includes(index)).map((node) => renumbered(node, place)),
    answers: new Map(
      answered.map(([part, { step, factor }]) => {
        const [node, multiple] = locate(step);
        return [part, { node: place(node), factor: toFigures(factor * multiple, STORED_FIGURES) }];
      }),
    ),
    redundants: nodesOf(redundants),
    shared: nodesOf(shared),
  };
}
