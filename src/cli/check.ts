import { InputError } from "../input/error.js";
import { showNumber } from "../quantity/show.js";
import { bankIds } from "../questions/bank.js";
import {
  type CheckOptions,
  type CheckReport,
  checkQuestion,
  type Fault,
  faultOf,
} from "../questions/check.js";
import { loadQuestion } from "../questions/load.js";
import { columns, say, warn } from "./terminal.js";

const percent = (share: number): string => `${showNumber(100 * share, 3)}%`;

function describe(report: CheckReport): string[] {
  const { variants, rejections, answers } = report;
  const count = variants.count.toLocaleString("en");
  const facts = [
    ["accepted", `${report.accepted} of ${report.draws} draws (${percent(report.acceptanceRate)})`],
    ["rejected", rejections.map(({ reason, count }) => `${reason} ${count}`).join(", ") || "none"],
    ["variants", variants.exact ? `exactly ${count}` : `about ${count} (estimated; ${variants.seen} seen)`],
    ["copying earns", `${percent(report.copyShare)} of the numeric marks`],
    ["largest solver gap", report.solverGap.toExponential(0)],
  ];
  const spreads = answers.map(({ part, unit, least, median, most, distinct }) => [
    part,
    ...[least, median, most].map((value) => showNumber(value)),
    unit,
    String(distinct),
  ]);
  const table =
    spreads.length === 0 ? [] : [["part", "least", "median", "most", "unit", "distinct"], ...spreads];
  return [report.id, ...[...columns(facts), ...columns(table)].map((line) => `  ${line}`), ""];
}

/** A file that cannot be read is one more fault, so that the others are still checked. */
function reportOn(
  reference: string,
  options: CheckOptions,
): CheckReport | { id: string; faults: readonly Fault[] } {
  try {
    return checkQuestion(loadQuestion(reference), options);
  } catch (error) {
    return { id: reference, faults: [faultOf(error)] };
  }
}

export function run(
  references: readonly string[],
  options: CheckOptions & { readonly json?: boolean },
): void {
  const reports = (references.length > 0 ? references : bankIds()).map((reference) => {
    const report = reportOn(reference, options);
    if ("draws" in report) {
      if (!options.json && report.draws > 0) say(...describe(report));
      warn(...report.warnings.map((warning) => `Warning: ${report.id}: ${warning}`));
    }
    warn(...report.faults.map(({ message }) => `Fault: ${message}`));
    return report;
  });
  if (options.json) say(JSON.stringify(reports, undefined, 2));
  const faulty = reports.filter(({ faults }) => faults.length > 0);
  if (faulty.length === 0) {
    if (!options.json) say(`No faults in ${reports.length} question${reports.length === 1 ? "" : "s"}.`);
    return;
  }
  const summary = `Faults in ${faulty.length} of ${reports.length}: ${faulty.map(({ id }) => id).join(", ")}.`;
  const isOurs = faulty.some(({ faults }) => faults.some(({ kind }) => kind === "internal"));
  throw isOurs ? new Error(summary) : new InputError(summary);
}
