/** What one student gets back: each answer with its mark and reason, then the working. */

import type { PartScheme } from "../marking/format.js";
import type { PartMark, Status } from "../marking/mark.js";
import { type MarkedStudent, type Paper, partsOf, totalled } from "../marking/script.js";
import { type RichText, strong } from "../quantity/notation.js";
import { capitalised } from "../quantity/plain.js";
import { showGiven, withUnit } from "../quantity/show.js";
import { acceptedRange } from "../quantity/tolerance.js";
import type { Variant } from "../questions/variant.js";
import { type Block, type Document, type Format, marksText } from "./blocks.js";
import { pageFrame } from "./page.js";
import { answeredBlocks } from "./solution.js";
import { answerText } from "./summary.js";

export interface Feedback extends Format {
  readonly title: string;
  readonly footer: string | undefined;
  readonly issued: Paper;
  readonly student: MarkedStudent;
  /** Nothing if the questions no longer give the answers that were issued. */
  readonly variants: readonly Variant[] | undefined;
}

const VERDICTS: Readonly<Record<Status, string>> = {
  correct: "Correct.",
  "follow-through": "Follow-through.",
  slip: "Slip.",
  wrong: "Wrong.",
  blank: "Blank.",
  unreadable: "Not marked.",
  manual: "Marker’s comment.",
  pending: "Pending.",
};

/** Longer entries are cut short, so that one cannot swamp the table. */
const LONGEST_ENTRY = 60;

function yourAnswer({ typed, read, value }: PartMark): RichText {
  const characters = [...typed.trim().replace(/\s+/g, " ")];
  const shown = characters.slice(0, LONGEST_ENTRY).join("") + (characters.length > LONGEST_ENTRY ? "…" : "");
  // A plain number read as itself needs no remark, only its unit.
  const isPlain = Number(shown.replace("−", "-")) === value;
  if (read === undefined || isPlain) return [read ?? shown];
  return [shown, { kind: "emphasis", text: " read as " }, read];
}

function rightAnswer(part: PartScheme): RichText {
  if (part.kind === "sketch") return ["See the working"];
  const accepted = acceptedRange(part.value, part.tolerance, part.zeroAllowance);
  return [withUnit(answerText({ value: part.value, accepted }), { symbol: part.unit })];
}

function partRow(part: PartScheme, mark: PartMark | undefined): RichText[] {
  const name: RichText = [strong(`(${part.id})`), ` ${capitalised(part.title)}`];
  if (!mark) return [name, [], rightAnswer(part), ["This part was dropped, and counts for nothing."], []];
  const verdict = VERDICTS[mark.status];
  const earned = mark.status === "pending" ? "–" : showGiven(mark.mark);
  return [
    name,
    yourAnswer(mark),
    rightAnswer(part),
    [strong(verdict), ...(mark.reason === verdict ? [] : [` ${mark.reason}`])],
    [`${earned}\u00A0/\u00A0${showGiven(mark.outOf)}`],
  ];
}

function standing({ total, outOf, pending }: MarkedStudent): string {
  const waiting = pending > 0 ? `, with ${marksText(pending)} pending` : "";
  return `${showGiven(total)} out of ${showGiven(outOf)}${waiting}`;
}

function markBlocks({ issued, student }: Feedback, question: number): Block[] {
  const parts = partsOf(issued).filter((entry) => entry.question === question);
  const marks = Object.entries(student.parts).filter(([name]) => parts.some(({ label }) => label === name));
  return [
    {
      kind: "heading",
      level: 2,
      text: [`Question ${question + 1}.\u00A0 ${issued.questions[question]?.scheme.title ?? ""}`.trim()],
      aside: standing(totalled(student, Object.fromEntries(marks), [])),
    },
    {
      kind: "table",
      ruled: true,
      head: [["Part"], ["Your answer"], ["Right answer"], ["Reason"], ["Marks"]],
      rows: parts.map(({ label, part }) => partRow(part, student.parts[label])),
      align: ["left", "left", "left", "left", "right"],
    },
  ];
}

function stepBlocks({ variants, ...format }: Feedback): Block[] {
  if (!variants) {
    const text =
      "The worked steps are left out, because working your questions again no longer gives the answers that " +
      "were fixed when your paper was issued. Your marks rest on those issued answers, which are shown above.";
    return [
      { kind: "space", points: 8 },
      { kind: "paragraph", text: [text] },
    ];
  }
  const { width } = pageFrame(format);
  return [
    { kind: "new-page" },
    { kind: "paragraph", text: ["Worked solutions"], size: "title", centred: true },
    ...variants.flatMap((variant, index) => answeredBlocks(variant, index + 1, width)),
  ];
}

/** It holds no flag, and nothing about any other student. */
export function feedbackDocument(feedback: Feedback): Document {
  const { title, footer, paper, largePrint, issued, student } = feedback;
  const who = student.name === "" ? student.id : `${student.name} (${student.id})`;
  const provisional =
    "This total is provisional: the pending marks will be added once a person has looked at them.";
  const blocks: Block[] = [
    { kind: "paragraph", text: [title], size: "title", centred: true },
    { kind: "paragraph", text: [`Feedback for ${who}`], size: "large", centred: true },
    { kind: "answer", label: "Total", text: [strong(standing(student))] },
    ...(student.pending > 0 ? [{ kind: "paragraph", text: [provisional], size: "small" } as const] : []),
    ...issued.questions.flatMap((_, question) => markBlocks(feedback, question)),
    ...stepBlocks(feedback),
  ];
  return { title: `${title}: feedback`, footer, paper, largePrint, blocks };
}
