/** The commands and their flags. Each command's code is loaded only when it runs, to keep start-up short. */
import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import { tuneForLongJob } from "./tuning.js";

function whole(text: string): number {
  if (!/^\d{1,9}$/.test(text.trim()) || Number(text) < 1)
    throw new InvalidArgumentError("Give a whole number from 1 up.");
  return Number(text);
}

function someText(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It cannot be empty.");
  return text;
}

const repeated = (value: string, earlier: readonly string[] = []): readonly string[] => [...earlier, value];

const choice = (flags: string, about: string, values: readonly string[]): Option =>
  new Option(flags, about).choices(values);

const workers = (): Option =>
  new Option("--workers <n>", "threads to use (default: one for each core)").argParser(whole);

function readingTables(command: Command): Command {
  return command
    .option("--encoding <name>", "the encoding of a text file, such as windows-1250")
    .option(
      "--column <field=heading>",
      "which column holds a field, such as id=Matric (repeatable)",
      repeated,
    );
}

function addClassCommands(root: Command): void {
  readingTables(
    root
      .command("generate")
      .hook("preAction", tuneForLongJob)
      .description("make a unique paper and worked solution for each student")
      .argument("<exam>", "an exam file")
      .option("--students <file>", "the class list: CSV, TSV or xlsx")
      .addOption(new Option("--count <n>", "unnamed papers instead").argParser(whole).conflicts("students"))
      .option("--seed <text>", "fixes the draw (default: a random secret, kept in the key)", someText)
      .option("--out <dir>", "where to write", someText, "output")
      .option("--force", "replace papers already issued into that folder")
      .addOption(new Option("--as-issued", "add students to the exam as the key holds it").conflicts("force"))
      .addOption(new Option("--only <id>", "reprint one student's paper from the key").conflicts("force"))
      .addOption(workers()),
  ).action(async (exam, options) => (await import("./generate.js")).run(exam, options));

  readingTables(
    root
      .command("mark")
      .hook("preAction", tuneForLongJob)
      .description("mark answers against the key of a run")
      .argument("<dir>", "the folder that generate wrote")
      .argument("<answers...>", "tables of answers, filled-in PDFs, or folders or zips of them")
      .option("--out <dir>", "where to write (default: the run's folder)", someText)
      .option("--manual <file>", "a marker's marks for sketches and overrides (repeatable)", repeated)
      .option(
        "--tolerance <[part=]t>",
        "mark again with this tolerance, such as 2% or Q1.a=2% (repeatable)",
        repeated,
      )
      .option("--drop <part>", "leave out a part or question, such as Q1.a or Q1 (repeatable)", repeated)
      .addOption(
        choice("--keep <which>", "which of a student's submissions counts", ["first", "last"]).default(
          "last",
        ),
      )
      .addOption(
        choice("--decimal <mark>", "how to read 1,250 where the file does not show", ["point", "comma"]),
      )
      .option("--no-feedback", "skip the feedback PDFs")
      .addOption(
        choice("--gradebook <system>", "also write a file to import", [
          "moodle",
          "canvas",
          "blackboard",
          "brightspace",
        ]),
      )
      .option("--gradebook-file <file>", "your own download from that system, to fill in")
      .option("--gradebook-column <name>", "the column of it to fill")
      .option("--include-pending", "export totals that still have parts pending")
      .addOption(workers()),
  ).action(async (dir, answers, options) => (await import("./mark.js")).run(dir, answers, options));
}

function addSharingCommands(root: Command): void {
  root
    .command("practice")
    .description("write a practice page for students, or a printed set")
    .argument("[questions...]", "bank ids or question files (default: the whole bank)")
    .option("--topic <topic>", "only questions on this topic (repeatable)", repeated)
    .option("--title <text>", "the heading", someText)
    .option("--out <dir>", "where to write", someText, "output")
    .option("--pdf", "write practice.pdf, with answers and solutions at the back")
    .option("--count <n>", "with --pdf, how many questions (default: 5)", whole)
    .option("--seed <text>", "with --pdf, fixes the draw", someText)
    .action(async (questions, options) => (await import("./practice.js")).run(questions, options));

  root
    .command("export")
    .description("write an exam's questions for an LMS")
    .argument("<exam>", "an exam file")
    .addOption(
      choice("--format <name>", "the LMS's format", ["moodle", "canvas", "qti21"]).makeOptionMandatory(),
    )
    .requiredOption("--count <n>", "how many variants of each question", whole)
    .option("--seed <text>", "fixes the draw (default: a random secret)", someText)
    .requiredOption("--out <file>", "the file to write: XML for Moodle, otherwise a zip", someText)
    .action(async (exam, options) => (await import("./export.js")).run(exam, options));
}

function addAuthorCommands(root: Command): void {
  root
    .command("list")
    .description("list the question bank")
    .option("--json", "print JSON")
    .action(async (options) => (await import("./list.js")).run(options));

  root
    .command("solve")
    .description("solve one structure")
    .argument("<model>", "a model in YAML or JSON")
    .addOption(choice("--method <name>", "the solver", ["virtual-work", "stiffness"]).default("virtual-work"))
    .option("--json", "print JSON")
    .option("--pdf <file>", "also write the worked solution", someText)
    .action(async (model, options) => (await import("./solve.js")).run(model, options));

  root
    .command("preview")
    .description("show sample variants of a question with their solutions")
    .argument("<question>", "a bank id or a question file")
    .option("--seed <text>", "fixes the draw", someText, "preview")
    .option("--count <n>", "how many variants", whole, 1)
    .option("--json", "print one line of JSON for each, instead of a PDF")
    .option("--out <file>", "the PDF to write (default: output/ID-preview.pdf)", someText)
    .action(async (question, options) => (await import("./preview.js")).run(question, options));

  root
    .command("check")
    .description("test questions over many draws")
    .argument("[questions...]", "bank ids or question files (default: the whole bank)")
    .option("--draws <n>", "how many draws of each", whole, 200)
    .option("--seed <text>", "fixes the draws", someText)
    .option("--json", "print JSON")
    .action(async (questions, options) => (await import("./check.js")).run(questions, options));

  root
    .command("new")
    .description("write a commented starter question or exam")
    .argument("[kind]", "question (the default) or exam")
    .argument("[file]", "the file to write")
    .action(async (kind, file) => (await import("./new.js")).run(kind, file));
}

export function program(): Command {
  const { version } = createRequire(import.meta.url)("../../package.json");
  const root = new Command("unitload")
    .description("Sets and marks exam questions on structural analysis by virtual work.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see how the command is used.");
  addClassCommands(root);
  addSharingCommands(root);
  addAuthorCommands(root);
  return root;
}
