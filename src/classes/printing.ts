/** Printing one student's paper and solution from the key. */
import { join } from "node:path";
import { paperDocument } from "../documents/paper.js";
import { solutionDocument } from "../documents/solution.js";
import { loadPress } from "../render/pdf/press.js";
import { renderPdf } from "../render/pdf/render.js";
import { examOf, variantsOf } from "./issued.js";
import type { Issue, IssuedPaper } from "./key.js";
import { writeWhole } from "./output.js";
import type { Job } from "./pool.js";

export interface PrintSetting {
  readonly issue: Issue;
  readonly dir: string;
  readonly scratch: string;
}

export const SHEETS = ["paper", "solution"] as const;
export type Sheet = (typeof SHEETS)[number];

export interface PrintTask {
  readonly paper: IssuedPaper;
  readonly sheets: readonly Sheet[];
}

export interface Printing {
  readonly pages: number;
  /** Characters that no font has. */
  readonly missing: readonly string[];
}

export const folderOf = (dir: string, sheet: Sheet): string =>
  sheet === "paper" ? join(dir, "papers") : join(dir, "staff", "solutions");

export const fileOf = (dir: string, sheet: Sheet, { file }: IssuedPaper): string =>
  join(folderOf(dir, sheet), `${file}.pdf`);

export const job: Job<PrintSetting, PrintTask, Printing> = {
  module: import.meta.url,
  start: ({ issue, dir, scratch }) => {
    const exam = examOf(issue, dir);
    const press = loadPress(exam);
    return async ({ paper, sheets }) => {
      const variants = variantsOf(exam, paper);
      const input = { exam, student: paper, code: paper.code, variants, templates: press.templates };
      let pages = 0;
      const missing: string[] = [];
      for (const sheet of sheets) {
        const printed = await renderPdf((sheet === "paper" ? paperDocument : solutionDocument)(input), press);
        writeWhole(fileOf(dir, sheet, paper), printed.bytes, { scratch });
        pages += printed.pages;
        missing.push(...printed.missing);
      }
      return { pages, missing: [...new Set(missing)] };
    };
  },
};
