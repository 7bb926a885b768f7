import { questionFigure } from "../figures/question-figure.js";
import type { Scene } from "../figures/scene.js";
import type { RichText } from "../quantity/notation.js";
import { describeTolerance } from "../quantity/tolerance.js";
import type { NumericPart, Part, Stage, Variant } from "../questions/variant.js";
import { type Block, marksText } from "./blocks.js";

export interface QuestionOptions {
  /** Its place in a paper. Without one, the question has no heading. */
  readonly number?: number | undefined;
  /** The most that a figure may take, in points. */
  readonly width: number;
}

/** A paper and its solution show the same figure, which is laid out once. */
const scenes = new WeakMap<Stage, { readonly width: number; readonly scene: Scene }>();

function sceneOf(stage: Stage, width: number): Scene {
  const known = scenes.get(stage);
  if (known?.width === width) return known.scene;
  const scene = questionFigure(stage, { width });
  scenes.set(stage, { width, scene });
  return scene;
}

export function marksOf(parts: readonly Pick<Part, "marks">[]): number {
  return parts.reduce((sum, { marks }) => sum + marks, 0);
}

export function questionHeading({ title, parts }: Variant, number: number | undefined): Block {
  const marks = marksOf(parts);
  const text = [number === undefined ? title : `Question ${number}.\u00A0 ${title}`];
  return { kind: "heading", level: 1, text, ...(marks > 0 && { aside: marksText(marks) }) };
}

const looksLike = (a: Scene, b: Scene): boolean =>
  a.width === b.width &&
  a.height === b.height &&
  a.shapes.length === b.shapes.length &&
  JSON.stringify(a.labels) === JSON.stringify(b.labels) &&
  JSON.stringify(a.shapes) === JSON.stringify(b.shapes);

/**
 * The stages that have a figure: the base stage, then each that a part asks about, in the order of asking. The
 * last goes without if its figure would repeat the one before, unless a part turns back from it.
 */
function drawnStages({ stages, parts }: Variant, width: number): Stage[] {
  const asked = [stages[0]?.name, ...parts.map((part) => part.stage)].filter(
    (name, k, all) => name !== all[k - 1],
  );
  const shown = [...new Set(asked)].flatMap((name) => stages.find((stage) => stage.name === name) ?? []);
  const [before, last] = shown.slice(-2);
  const isRepeat =
    before &&
    last &&
    shown.length === asked.length &&
    looksLike(sceneOf(before, width), sceneOf(last, width));
  return isRepeat ? shown.slice(0, -1) : shown;
}

/** Such as "Figure Q2.1", or undefined for the only figure of an unnumbered question. */
function figureName(variant: Variant, stage: Stage, { number, width }: QuestionOptions): string | undefined {
  const drawn = drawnStages(variant, width);
  const place = drawn.indexOf(stage) + 1;
  if (number === undefined) return drawn.length > 1 ? `Figure ${place}` : undefined;
  return drawn.length > 1 ? `Figure Q${number}.${place}` : `Figure Q${number}`;
}

/** A stage's text, its data and its figure. */
export function stageBlocks(variant: Variant, stage: Stage, options: QuestionOptions): Block[] {
  const { width } = options;
  const data: RichText = stage.data.flatMap((sentence, index) =>
    index === 0 ? sentence : [" ", ...sentence],
  );
  const paragraphs = [...stage.text, data].filter((text) => text.length > 0);
  const name = figureName(variant, stage, options);
  const figure = { scene: sceneOf(stage, width), ...(name !== undefined && { caption: [name] }) };
  return [
    ...paragraphs.map(
      (text, index): Block => ({ kind: "paragraph", text, leadsIn: index >= paragraphs.length - 2 }),
    ),
    { kind: "figures", figures: [figure] },
  ];
}

/**
 * Returns what to print on reaching each stage in turn: the stage itself the first time, a reminder on
 * coming back to it, and nothing while it stays the same.
 */
export function stageIntroducer(
  variant: Variant,
  options: QuestionOptions,
): (name: string | undefined) => Block[] {
  const seen = new Set<Stage>();
  let current: Stage | undefined;
  return (name) => {
    const stage = variant.stages.find((each) => each.name === name);
    if (!stage || stage === current) return [];
    current = stage;
    if (seen.has(stage)) {
      const text = [`Return to the structure and loads of ${figureName(variant, stage, options)}.`];
      return [{ kind: "paragraph", text, leadsIn: true }];
    }
    seen.add(stage);
    const isDrawn = drawnStages(variant, options.width).includes(stage);
    return stageBlocks(variant, stage, options).filter(({ kind }) => isDrawn || kind !== "figures");
  };
}

/** A question as it is set: each stage before its parts. It holds no answer. */
export function questionBlocks(variant: Variant, options: QuestionOptions): Block[] {
  const introduce = stageIntroducer(variant, options);
  return [
    ...(options.number === undefined ? [] : [questionHeading(variant, options.number)]),
    ...introduce(variant.stages[0]?.name),
    ...variant.parts.flatMap(({ id, stage, text, marks }): Block[] => [
      ...introduce(stage),
      { kind: "part", label: `(${id})`, text, marks },
    ]),
  ];
}

/** What stands beside an answer box, wherever there is one. */
export function boxNote({ positive, tolerance, unit }: NumericPart): string {
  return `${positive.words && `Positive: ${positive.words}. `}Tolerance: ${describeTolerance(tolerance, unit)}.`;
}
