import { InputError } from "../input/error.js";
import type { Results } from "../structure/model.js";
import { isStructure, type Problem } from "../structure/problem.js";
import { crossCheck, solve } from "./solve.js";
import { solveByStiffness } from "./stiffness/solve.js";

export type Solver = "virtual-work" | "stiffness";

/** Every result of a problem. Those of virtual work are cross-checked, and include the gaps and flexibilities. */
export function resultsBy(solver: Solver, problem: Problem): Results {
  if (solver === "virtual-work") {
    const solved = solve(problem);
    crossCheck(solved);
    return solved.results;
  }
  if (!isStructure(problem))
    throw new InputError(`the stiffness method solves structures, not a ${problem.kind}.`);
  try {
    return solveByStiffness(problem);
  } catch (error) {
    // The rank of the equilibrium equations can say what moves, so its refusal is the one to show.
    solve({ ...problem, redundants: [] });
    throw error;
  }
}
