import type { Exam } from "../questions/exam.js";
import type { Variant } from "../questions/variant.js";
import type { Document } from "./blocks.js";
import { marksOf } from "./question.js";
import type { Templates, TemplateValues } from "./template.js";

/** One student's copy of an exam. */
export interface Copy {
  readonly exam: Pick<Exam, "title" | "cover" | "paper" | "integralTable" | "credit">;
  /** Without one, the cover has lines to write a name and id on. */
  readonly student?:
    | { readonly id: string; readonly name: string; readonly largePrint?: boolean | undefined }
    | undefined;
  readonly code: string;
  readonly variants: readonly Variant[];
  readonly templates: Templates;
}

export function templateValues({ exam, student, code, variants }: Copy): TemplateValues {
  const { institution, module, date, duration, instructions } = exam.cover;
  return {
    title: exam.title,
    institution,
    module,
    date,
    duration,
    instructions,
    name: student?.name,
    id: student?.id,
    code,
    questions: String(variants.length),
    marks: String(Number(marksOf(variants.flatMap(({ parts }) => parts)).toFixed(6))),
    integralTable: exam.integralTable,
    largePrint: student?.largePrint === true,
  };
}

/** What a student's paper and solution have in common: the page, and the id and code at its foot. */
export function stationery({
  exam,
  student,
  code,
}: Pick<Copy, "student" | "code"> & { readonly exam: Pick<Exam, "paper"> }): Omit<
  Document,
  "title" | "blocks"
> {
  const footer = `${student ? `Student ${student.id}\u00A0 ·\u00A0 ` : ""}Paper ${code}`;
  return { paper: exam.paper, largePrint: student?.largePrint, footer };
}
