import { basename } from "node:path";
import { analyse } from "../analysis/force-method.js";
import { resultsBy, type Solver } from "../analysis/results.js";
import { readText } from "../input/files.js";
import { located, parseYaml } from "../input/yaml.js";
import { showNumber } from "../quantity/show.js";
import { baseUnit } from "../quantity/units.js";
import type { Results } from "../structure/model.js";
import { isStructure, type Problem } from "../structure/problem.js";
import { dimensionOfKey } from "../structure/result-key.js";
import { parseProblem } from "../structure/schema.js";
import { columns, say, warn } from "./terminal.js";

interface Flags {
  readonly method: Solver;
  readonly json?: boolean;
  readonly pdf?: string;
}

function table(problem: Problem, results: Results): string[] {
  const redundants = isStructure(problem) && "gap.1" in results ? analyse(problem).redundants : [];
  const rows = Object.entries(results).map(([key, value]) => [
    key,
    showNumber(value, 6).padStart(14),
    baseUnit(dimensionOfKey(key, redundants), problem.units ?? "kN-m").symbol,
  ]);
  return [...redundants.map((key, index) => `Redundant ${index + 1}: ${key}`), ...columns(rows)];
}

export async function run(file: string, { method, json, pdf }: Flags): Promise<void> {
  const { data, locate } = parseYaml({ file, text: readText(file) });
  const problem = located(locate, () => parseProblem(data));
  const results = located(locate, () => resultsBy(method, problem));
  if (pdf !== undefined) {
    const { standalone } = await import("../questions/standalone.js");
    const { writeWorked } = await import("./pdf.js");
    const title = `Analysis of ${basename(file)}`;
    await writeWorked(pdf, title, [located(locate, () => standalone(title, problem))]);
    warn(`The worked solution is in ${pdf}.`);
  }
  say(...(json ? [JSON.stringify({ results }, undefined, 2)] : table(problem, results)));
}
