import { capitalised } from "../quantity/plain.js";
import type { NumericPart } from "../questions/variant.js";
import type { AnswerBox, Block, Document } from "./blocks.js";
import { type Copy, stationery, templateValues } from "./copy.js";
import { integralTableBlocks } from "./integral-table.js";
import { pageFrame } from "./page.js";
import { boxNote, questionBlocks } from "./question.js";

/** What a student is given. It holds no answer and no seed. */
export function paperDocument(copy: Copy): Document {
  const { exam, variants, templates } = copy;
  const sheet = stationery(copy);
  const { width } = pageFrame(sheet);
  const blocks: Block[] = [
    ...templates.cover(templateValues(copy)),
    ...variants.flatMap((variant, index): Block[] => [
      { kind: "new-page", unlessFits: index > 0, name: `Question ${index + 1}` },
      ...questionBlocks(variant, { number: index + 1, width }),
    ]),
    ...answerSheetBlocks(copy),
  ];
  if (exam.integralTable) blocks.push({ kind: "new-page" }, ...integralTableBlocks());
  return { ...sheet, title: exam.title, blocks };
}

function answerBox(part: NumericPart, number: number): AnswerBox {
  return {
    kind: "box",
    field: `Q${number}_${part.id}`,
    label: `Q${number} (${part.id})`,
    title: capitalised(part.title),
    note: boxNote(part),
    unit: part.unit.symbol,
  };
}

function answerSheetBlocks(copy: Copy): Block[] {
  const { student, code, variants, templates } = copy;
  const boxes = variants.flatMap(({ parts }, index): Block[] => {
    const own = parts.filter((part) => part.kind === "numeric").map((part) => answerBox(part, index + 1));
    return own.length > 0 ? [{ kind: "rule" }, ...own] : [];
  });
  if (boxes.length === 0) return [];
  const fields = [
    ...(student?.name ? [{ label: "Name", value: student.name }] : []),
    ...(student ? [{ field: "student_id", label: "Student id", value: student.id }] : []),
    { field: "paper_code", label: "Paper code", value: code },
  ];
  return [
    { kind: "new-page", name: "The answer sheet" },
    { kind: "heading", level: 1, text: ["Answer sheet"] },
    { kind: "identity", fields },
    ...templates["answer-sheet"](templateValues(copy)),
    ...boxes,
  ];
}
