import { readClassList } from "../classes/class-list.js";
import { generate, reprint } from "../classes/generate.js";
import { keyFile } from "../classes/key.js";
import { fileOf, folderOf, SHEETS } from "../classes/printing.js";
import type { Student } from "../classes/student.js";
import { summaryFiles } from "../classes/summaries.js";
import { parseColumns } from "../classes/tables/columns.js";
import { InputError } from "../input/error.js";
import { columns, say, warn, withProgress } from "./terminal.js";

interface Flags {
  readonly students?: string;
  readonly count?: number;
  readonly seed?: string;
  readonly out: string;
  readonly force?: boolean;
  readonly asIssued?: boolean;
  readonly only?: string;
  readonly workers?: number;
  readonly encoding?: string;
  readonly column?: readonly string[];
}

async function classListed({ students, encoding, column }: Flags): Promise<readonly Student[] | undefined> {
  if (students === undefined) return undefined;
  const list = await readClassList(students, { encoding, columns: parseColumns(column) });
  warn(...list.notes);
  return list.students;
}

async function reprintOne(dir: string, id: string, students: readonly Student[] | undefined): Promise<void> {
  const { key, warnings } = await reprint(
    dir,
    id,
    students?.find((student) => student.id === id),
  );
  warn(...warnings);
  const papers = key.students.filter((paper) => paper.id === id);
  say(...papers.flatMap((paper) => SHEETS.map((sheet) => fileOf(dir, sheet, paper))));
}

export async function run(exam: string, flags: Flags): Promise<void> {
  const listed = await classListed(flags);
  if (flags.only !== undefined) return reprintOne(flags.out, flags.only, listed);
  const students = listed ?? flags.count;
  if (students === undefined)
    throw new InputError("Say who the papers are for, with --students FILE or --count N.");

  const { key, added, warnings } = await withProgress((onProgress) =>
    generate({ ...flags, exam, students, onProgress }),
  );
  warn(...warnings);
  const { print, answerSheet, modelAnswers } = summaryFiles(flags.out);
  const kept = key.students.length - added.length;
  const papers = `${added.length} new ${added.length === 1 ? "paper" : "papers"}`;
  const places = [
    ["  Papers", folderOf(flags.out, "paper")],
    ["  All papers, to print", print],
    ["  Blank answer sheet", answerSheet],
    ["  Worked solutions", folderOf(flags.out, "solution")],
    ["  Model answers", modelAnswers],
    ["  Key (keep it secret)", keyFile(flags.out)],
  ];
  say(`${key.title}: ${papers}${kept > 0 ? `, and ${kept} already issued` : ""}.`, ...columns(places));
}
