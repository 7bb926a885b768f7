import { getDocumentProxy } from "unpdf";
import * as z from "zod";
import { type Answer, codeFault, type Intake, ownerByName } from "./submissions-entry.js";
import { hasText } from "./tables/table.js";

interface Form {
  /** Each field's distinct values, empty ones aside. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
  /** Someone has drawn or typed on the pages, outside the fields. */
  readonly isAnnotated: boolean;
  /** Read only when there is no field for the student's id. */
  readonly firstPage: string;
}

const annotationSchema = z.object({
  subtype: z.string().nullish(),
  fieldName: z.string().nullish(),
  fieldValue: z.unknown().optional(),
});
const LONGEST_PAPER = 500;
const BY_HAND = "Type its answers into a table and mark again.";

/** Goes by the boxes on the pages, since some viewers drop the form's own index when they save. */
async function formOf(bytes: Uint8Array): Promise<Form> {
  // The reader takes over the array that it is given.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  try {
    const fields = new Map<string, string[]>();
    let isAnnotated = false;
    for (let number = 1; number <= Math.min(pdf.numPages, LONGEST_PAPER); number += 1) {
      const annotations = z.array(annotationSchema).parse(await (await pdf.getPage(number)).getAnnotations());
      for (const { subtype, fieldName, fieldValue } of annotations) {
        isAnnotated ||= subtype === "Ink" || subtype === "FreeText";
        if (!fieldName) continue;
        const value = typeof fieldValue === "string" ? fieldValue.trim() : "";
        fields.set(fieldName, [...new Set([...(fields.get(fieldName) ?? []), value])].filter(hasText));
      }
    }
    const items = fields.has("student_id") ? [] : (await (await pdf.getPage(1)).getTextContent()).items;
    return { fields, isAnnotated, firstPage: items.map((item) => ("str" in item ? item.str : "")).join(" ") };
  } finally {
    await pdf.loadingTask.destroy();
  }
}

/** Reads one filled-in answer PDF. Whatever cannot be read is a problem, never a blank script. */
export async function readAnswerPdf(bytes: Uint8Array, file: string, intake: Intake): Promise<void> {
  const problem = (message: string, owner = ownerByName(file, intake)): void =>
    void intake.problems.push({ file, row: 0, message, ...(owner ? { id: owner.id } : {}) });
  const form = await formOf(bytes).catch(() => undefined);
  if (!form) return problem(`The PDF is damaged or locked with a password. ${BY_HAND}`);
  const answers = new Map<string, Answer>();
  for (const label of intake.labels) {
    const values = form.fields.get(label.replace(".", "_"));
    if (values) answers.set(label, { typed: values.join(" | ") });
  }
  const [id = "", otherId] = form.fields.get("student_id") ?? [];
  const [code = ""] = form.fields.get("paper_code") ?? [];
  if (otherId !== undefined)
    return problem("The PDF holds the papers of several students. Give each its own file.");
  const byCode = intake.students.find(
    (one) => one.code && (one.code === code || form.firstPage.includes(one.code)),
  );
  const match = id === "" ? undefined : intake.match({ id });
  const student = match ? (match.kind === "found" ? match.student : undefined) : byCode;
  if (answers.size === 0)
    return problem(
      `The PDF has no answer fields: it was scanned, printed to PDF or flattened. ${BY_HAND}`,
      student,
    );
  if (!student)
    return problem(
      `Not marked: ${match?.kind === "unknown" ? match.reason : "the PDF has no student id or paper code"}.`,
    );
  const fault = codeFault(student, code);
  if (fault) return problem(fault, student);
  const empty = [...answers.values()].filter(({ typed }) => typed === "").length;
  if (empty === answers.size)
    return problem(
      `Every answer field is empty. If the answers are written on the pages instead: ${BY_HAND.toLowerCase()}`,
      student,
    );
  if (empty > 0 && form.isAnnotated)
    intake.notes.push(
      `${file}: some fields are empty and the pages have been written on; look for answers there.`,
    );
  const named = ownerByName(file, intake);
  if (named && named !== student)
    intake.notes.push(
      `${file}: the file is named after ${named.id}, but it is the paper of ${student.id} and was marked as theirs.`,
    );
  intake.entries.push({ id: student.id, file, row: 0, answers });
}
