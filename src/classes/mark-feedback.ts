/** The job that writes each student's feedback PDF. */
import { stationery } from "../documents/copy.js";
import { feedbackDocument } from "../documents/feedback.js";
import { InputError } from "../input/error.js";
import type { MarkedStudent } from "../marking/script.js";
import { loadPress } from "../render/pdf/press.js";
import { renderPdf } from "../render/pdf/render.js";
import { examOf, variantsOf } from "./issued.js";
import type { Issue, IssuedPaper } from "./key.js";
import { writeWhole } from "./output.js";
import type { Job } from "./pool.js";

interface Setting {
  readonly issue: Issue;
  readonly title: string;
  /** The run's folder, which holds any font of the exam's own. */
  readonly dir: string;
  readonly scratch: string;
}

interface Task {
  readonly issued: IssuedPaper;
  readonly student: MarkedStudent;
  readonly file: string;
}

/** Marks never depend on the questions' text, so feedback is still given where a later release refuses it. */
function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each task gives whether the worked steps could be included. */
export const job: Job<Setting, Task, boolean> = {
  module: import.meta.url,
  start: ({ issue, title, dir, scratch }) => {
    const exam = unlessRefused(() => examOf(issue, dir));
    const press = unlessRefused(() => loadPress(exam)) ?? loadPress();
    return async ({ issued, student, file }) => {
      const variants = exam && unlessRefused(() => variantsOf(exam, issued));
      const { paper, largePrint, footer } = stationery({
        exam: exam ?? { paper: "A4" },
        student: issued,
        code: issued.code,
      });
      const document = feedbackDocument({ title, footer, paper, largePrint, issued, student, variants });
      writeWhole(file, (await renderPdf(document, press)).bytes, { scratch });
      return variants !== undefined;
    };
  },
};
