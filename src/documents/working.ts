import { workingFigures } from "../figures/working-figure.js";
import { withItalics } from "../quantity/italics.js";
import type { RichText } from "../quantity/notation.js";
import type { Variant } from "../questions/variant.js";
import { UNLETTERED } from "../working/brief.js";
import type { FigureRequest } from "../working/figure-request.js";
import { cellMaths, lineOf } from "../working/typeset.js";
import type { Cell, Item, Section, Working } from "../working/working.js";
import { type Block, FIGURE_GUTTER, type Figure } from "./blocks.js";

export interface WorkingOptions {
  /** The most that a row of figures may take, in points. */
  readonly width: number;
  /** All of them by default. */
  readonly sections?: readonly Section[] | undefined;
}

/** Below this width a structure is too cramped to label, so figures stand one under another. */
const NARROWEST_FIGURE = 210;
const MOST_MEMBERS_BESIDE = 8;

function figuresOf(requests: readonly FigureRequest[], width: number): Figure[] {
  const half = (width - FIGURE_GUTTER) / 2;
  const isCrowded = requests.some(
    (each) => "model" in each && Object.keys(each.model.members).length > MOST_MEMBERS_BESIDE,
  );
  const each = requests.length > 1 && !isCrowded && half >= NARROWEST_FIGURE ? half : width;
  return workingFigures(requests, { width: each }).map((scene, k) => ({
    scene,
    caption: requests[k]?.caption,
  }));
}

function paragraph(text: RichText, leadsIn: boolean): Block {
  return { kind: "paragraph", text, leadsIn };
}

function endsInColon(text: RichText): boolean {
  const last = text.at(-1);
  return typeof last === "string" && last.trimEnd().endsWith(":");
}

export function itemBlocks(working: Working, item: Item, { width }: Pick<WorkingOptions, "width">): Block[] {
  const cells = (row: readonly Cell[]): RichText[] => row.map((cell) => cellMaths(working, cell));
  switch (item.kind) {
    case "text":
      return [paragraph(item.text, endsInColon(item.text))];
    case "heading":
      return [{ kind: "heading", level: 3, text: item.text }];
    case "equation":
      return [{ kind: "equation", sides: [item.maths], leadsIn: true }];
    case "step": {
      const line: Block = { kind: "equation", sides: lineOf(working, item.step) };
      return item.lead ? [paragraph(item.lead, true), line] : [line];
    }
    case "table":
      return [
        {
          kind: "table",
          head: item.head,
          rows: item.rows.map(cells),
          ...(item.sums && { foot: cells(item.sums) }),
        },
      ];
    case "figures":
      return [{ kind: "figures", figures: figuresOf(item.figures, width), floats: true }];
    case "answer":
      return [{ kind: "answer", label: item.part === UNLETTERED ? "" : `(${item.part})`, text: item.text }];
  }
}

export function sectionBlocks(
  working: Working,
  section: Section,
  options: Pick<WorkingOptions, "width">,
): Block[] {
  const parts = section.parts
    .filter((id) => id !== UNLETTERED)
    .map((id) => `(${id})`)
    .join(", ");
  const aside = `${section.parts.length > 1 ? "Parts" : "Part"} ${parts}`;
  return [
    {
      kind: "heading",
      level: 2,
      text: withItalics(section.heading),
      ...(parts !== "" && parts.length < 40 && { aside }),
    },
    ...section.items.flatMap((item) => itemBlocks(working, item, options)),
  ];
}

/** Recalls a later stage's wording, where the working follows the whole question. */
function stageReminder(
  { stages }: Pick<Variant, "stages">,
  section: Section,
  before: Section | undefined,
): Block[] {
  const stage = stages.find(({ name }) => name === section.stage);
  if (section.stage === (before?.stage ?? stages[0]?.name) || !stage) return [];
  return [{ kind: "rule" }, ...stage.text.map((text) => paragraph(text, true))];
}

/** The model answer, section by section. */
export function workingBlocks(
  variant: Pick<Variant, "working" | "stages">,
  options: WorkingOptions,
): Block[] {
  const sections = options.sections ?? variant.working.sections;
  return sections.flatMap((section, index) => [
    ...stageReminder(variant, section, sections[index - 1]),
    ...sectionBlocks(variant.working, section, options),
  ]);
}
