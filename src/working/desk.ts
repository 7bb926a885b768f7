import type { Analysis } from "../analysis/force-method.js";
import type { RichText } from "../quantity/notation.js";
import type { Model } from "../structure/model.js";
import type { Brief, StatedProduct } from "./brief.js";
import { type Builder, line, type StepSpec, type Teller, type Telling } from "./builder.js";
import { type Expression, given, type StepRef, ZERO } from "./expression.js";
import type { Item } from "./working.js";

/** A number of the model, named by the object and field that hold it. A solved unknown is a step. */
export type SizeOf = (owner: object, field: string, value: number) => Expression;

export const asGiven: SizeOf = (_owner, _field, value) => given(value);

interface Remembered {
  readonly ref: StepRef;
  readonly desk: number;
  /** For a total of virtual work, the steps that it adds up. */
  readonly terms?: readonly StepRef[];
}

/** What is shared by all the analyses of one question. */
export interface Notebook {
  readonly builder: Builder;
  readonly integration: Brief["integration"];
  readonly products: readonly StatedProduct[];
  /** Steps by what they mean, so that a later stage can use an earlier one's. */
  readonly memory: Map<string, Remembered[]>;
  /** The reference stiffnesses, such as EI, which stay the same from stage to stage. */
  readonly references: Map<string, number>;
  /** Conventions and explanations that have been given, and need not be given again. */
  readonly said: Set<string>;
  desks: number;
  /** The joints of the latest analysis. */
  nodes: Model["nodes"];
}

/** One analysis in progress. */
export interface Desk {
  readonly notebook: Notebook;
  readonly builder: Builder;
  readonly analysis: Analysis;
  readonly model: Model;
  readonly sizeOf: SizeOf;
  /** Its place in the order of telling. */
  readonly order: number;
  /** The sets of forces for which it has used an earlier analysis's steps. */
  readonly carried: Set<string>;
  /** The final diagrams that a part asks for, which need not be drawn twice. */
  readonly sketched: Set<string>;
  /** Begins its headings, where a stage has several analyses. */
  readonly title?: string | undefined;
}

export function openNotebook(builder: Builder, { stages, integration }: Brief): Notebook {
  return {
    builder,
    integration,
    products: stages.flatMap(({ products = [] }) => products),
    memory: new Map(),
    references: new Map(),
    said: new Set(),
    desks: 0,
    nodes: {},
  };
}

/** A stage may pose a different structure with the same letters, and must inherit nothing by coincidence. */
function forgetIfMoved(notebook: Notebook, { nodes }: Model): void {
  const isMoved = Object.entries(notebook.nodes).some(
    ([name, at]) => String(nodes[name] ?? at) !== String(at),
  );
  if (isMoved) notebook.memory.clear();
  notebook.nodes = nodes;
}

export function openDesk(notebook: Notebook, analysis: Analysis, sizeOf = asGiven, title?: string): Desk {
  const { builder } = notebook;
  forgetIfMoved(notebook, analysis.model);
  return {
    notebook,
    builder,
    analysis,
    model: analysis.model,
    sizeOf,
    order: notebook.desks++,
    carried: new Set(),
    sketched: new Set(),
    title,
  };
}

export const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-11 * Math.abs(a);

/** The steps with this meaning that are told no later than this analysis. */
export function remembered({ notebook, order }: Desk, meaning: string): readonly Remembered[] {
  return notebook.memory.get(meaning)?.filter(({ desk }) => desk <= order) ?? [];
}

export interface Worked {
  readonly ref: StepRef;
  /** False if an earlier step already held this value, and so has been told. */
  readonly isNew: boolean;
}

function earlierStep(desk: Desk, meaning: string, expression: Expression): StepRef | undefined {
  const { builder } = desk;
  const found = remembered(desk, meaning).find(({ ref }) =>
    isSame(builder.value(expression), builder.value(ref)),
  );
  if (found && found.desk < desk.order) desk.carried.add(meaning.slice(0, meaning.indexOf("|")));
  return found?.ref;
}

function remember(
  { notebook, order }: Desk,
  meaning: string,
  ref: StepRef,
  terms?: readonly StepRef[],
): StepRef {
  notebook.memory.set(meaning, [...(notebook.memory.get(meaning) ?? []), { ref, desk: order, terms }]);
  return ref;
}

/** Adds a step, unless one with the same meaning and value has been worked already. */
export function workOnce(desk: Desk, meaning: string, spec: StepSpec, terms?: readonly StepRef[]): Worked {
  const earlier = earlierStep(desk, meaning, spec.expression);
  return { ref: earlier ?? remember(desk, meaning, desk.builder.add(spec), terms), isNew: !earlier };
}

/** The same, for a step that has been added already: an earlier one takes its place and it goes untold. */
export function adopt(desk: Desk, meaning: string, step: Expression): Expression {
  return step.kind === "step" ? (earlierStep(desk, meaning, step) ?? remember(desk, meaning, step)) : step;
}

/** Leaves a value that has come to nothing out of later lines. */
export const unlessZero = ({ builder }: Desk, expression: Expression): Expression =>
  builder.value(expression) === 0 ? ZERO : expression;

/** A section that is still being written. */
export interface Chapter {
  readonly parts: string[];
  readonly notes: Teller[];
  readonly conclusions: Teller[];
}

export const blankChapter = (): Chapter => ({ parts: [], notes: [], conclusions: [] });

/** `frame` sets the notes among words and figures. It decides what to do if the notes tell nothing. */
export function openChapter(
  desk: Desk,
  heading: string,
  frame?: (items: readonly Item[]) => readonly Item[],
): Chapter {
  const chapter = blankChapter();
  const titled = desk.title
    ? `${desk.title}: ${heading.charAt(0).toLowerCase()}${heading.slice(1)}`
    : heading;
  desk.builder.section(titled, chapter.parts, (telling) => {
    const items = chapter.notes.flatMap((note) => note(telling));
    const framed = frame ? frame(items) : items;
    return [...framed, ...chapter.conclusions.flatMap((note) => note(telling))];
  });
  return chapter;
}

/** Tells a new step if anything rests on it. */
export function noteLine(
  chapter: Chapter,
  { ref, isNew }: Worked,
  lead?: (telling: Telling) => RichText,
): void {
  if (isNew)
    chapter.notes.push((telling) =>
      telling.needed(ref.step) ? [line(ref, ...(lead?.(telling) ?? []))] : [],
    );
}

/** True only the first time that it is asked about this topic, in the order of telling. */
export function isUnsaid({ notebook }: Pick<Desk, "notebook">, topic: string): boolean {
  return notebook.said.size < notebook.said.add(topic).size;
}
