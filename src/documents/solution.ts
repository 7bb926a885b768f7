import type { Variant } from "../questions/variant.js";
import type { Block, Document, Format } from "./blocks.js";
import { type Copy, stationery, templateValues } from "./copy.js";
import { pageFrame } from "./page.js";
import { questionBlocks, questionHeading, stageIntroducer } from "./question.js";
import { schemeBlocks, summaryTable } from "./summary.js";
import { sectionBlocks, workingBlocks } from "./working.js";

const A4: Format = { paper: "A4" };

const heading = (level: 1 | 2, text: string): Block => ({ kind: "heading", level, text: [text] });

/** The working, with each stage's text and figure where the working reaches it, so that it stands alone. */
export function answeredBlocks(variant: Variant, number: number, width: number): Block[] {
  const { working, stages } = variant;
  const introduce = stageIntroducer(variant, { number, width });
  return [
    questionHeading(variant, number),
    ...introduce(stages[0]?.name),
    ...working.sections.flatMap((section) => {
      const stage = introduce(section.stage);
      const rule: Block[] = stage.length > 0 ? [{ kind: "space", points: 4 }, { kind: "rule" }] : [];
      return [...rule, ...stage, ...sectionBlocks(working, section, { width })];
    }),
  ];
}

/** One student's answers, marking scheme and working. */
export function solutionDocument(copy: Copy): Document {
  const { exam, variants, templates } = copy;
  const sheet = stationery(copy);
  const { width } = pageFrame(sheet);
  const blocks: Block[] = [
    ...templates.solution(templateValues(copy)),
    heading(1, "Summary of answers"),
    summaryTable(variants, true),
    ...schemeBlocks(exam.credit),
    ...variants.flatMap((variant, index) => answeredBlocks(variant, index + 1, width)),
  ];
  return { ...sheet, title: `${exam.title}: solutions`, blocks };
}

/** Each question followed at once by its answers and working. */
export function workedDocument(title: string, variants: readonly Variant[], format: Format = A4): Document {
  const { width } = pageFrame(format);
  const blocks = variants.flatMap((variant, index): Block[] => {
    const number = variants.length > 1 ? index + 1 : undefined;
    return [
      { kind: "new-page" },
      ...(number === undefined ? [questionHeading(variant, number)] : []),
      ...questionBlocks(variant, { number, width }),
      ...(variant.parts.length > 0 ? [heading(2, "Answers"), summaryTable([variant], false)] : []),
      ...workingBlocks(variant, { width }),
    ];
  });
  return { ...format, title, blocks };
}

/** Questions first; then, at the back, their answers and their solutions. */
export function practiceSetDocument(
  title: string,
  variants: readonly Variant[],
  format: Format = A4,
): Document {
  const { width } = pageFrame(format);
  const blocks: Block[] = [
    { kind: "paragraph", text: [title], size: "title", centred: true },
    { kind: "paragraph", text: ["Answers and worked solutions are at the back."], centred: true },
    ...variants.flatMap((variant, index): Block[] => [
      ...(index > 0 ? [{ kind: "new-page", unlessFits: true, name: `Question ${index + 1}` } as const] : []),
      ...questionBlocks(variant, { number: index + 1, width }),
    ]),
    { kind: "new-page" },
    heading(1, "Answers"),
    summaryTable(variants, true),
    { kind: "new-page" },
    { kind: "paragraph", text: ["Worked solutions"], size: "title", centred: true },
    ...variants.flatMap((variant, index) => answeredBlocks(variant, index + 1, width)),
  ];
  return { ...format, title, blocks };
}
