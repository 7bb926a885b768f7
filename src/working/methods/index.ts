/** The workings other than virtual forces: virtual displacements, the small problems and the beam methods. */
import type { Ask, StageBrief } from "../brief.js";
import type { Builder } from "../builder.js";
import { isUnsaid, type Notebook } from "../desk.js";
import { answerOnBeam, isAboutBending, isAboutShape } from "./beam/answers.js";
import { beamOf } from "./beam/beam.js";
import { solveByMacaulay } from "./beam/macaulay.js";
import { solveByMomentArea } from "./beam/moment-area.js";
import { stateConventions } from "./beam/notation.js";
import { solveByHandStiffness } from "./beam/stiffness.js";
import { fromVirtualWork, type ResultStep } from "./beam/unit-load.js";
import { isForce, workByDisplacements } from "./displacements/work.js";
import { workParticle } from "./particle.js";
import { createSheet } from "./sheet.js";
import { workSpring } from "./spring.js";

const BEAM_METHODS = {
  stiffness: solveByHandStiffness,
  "moment-area": solveByMomentArea,
  macaulay: solveByMacaulay,
};

/** Whether an ask is one for `workByMethod`. Those that its method does not reach are left to virtual work. */
export function handles(ask: Ask): boolean {
  if (ask.kind === "sketch" ? ask.sketch === "mechanism" : /^(position\.|energy\.|extension$)/.test(ask.key))
    return true;
  if (ask.method === "virtual-displacements") return ask.kind === "value" && isForce(ask.key);
  return ask.method !== "virtual-work" && isAboutBending(ask);
}

/** Works the asks of one stage that share a method. */
export function workByMethod(notebook: Notebook, { solved }: StageBrief, asks: readonly Ask[]): void {
  const sheet = createSheet(notebook.builder, solved.problem.units);
  const method = asks[0]?.method;
  if (solved.kind === "particle") workParticle(sheet, solved.problem, asks);
  else if (solved.kind === "spring")
    workSpring(sheet, solved.problem, asks, isUnsaid({ notebook }, "spring"));
  else if (
    method === undefined ||
    method === "virtual-work" ||
    method === "virtual-displacements" ||
    !asks.every(isAboutBending)
  ) {
    workByDisplacements(sheet, solved.problem, asks);
  } else {
    const beam = beamOf(solved.problem);
    answerOnBeam(
      sheet,
      beam,
      solved.analysis,
      BEAM_METHODS[method](sheet, beam, asks.some(isAboutShape)),
      asks,
    );
  }
}

/** Works the `peak.*` asks of a beam that virtual work has solved. */
export function workPeaks(
  builder: Builder,
  { solved }: StageBrief,
  asks: readonly Ask[],
  resultStep: ResultStep,
): void {
  if (solved.kind !== "structure" || asks.length === 0) return;
  const sheet = createSheet(builder, solved.problem.units);
  const beam = beamOf(solved.problem);
  const values = fromVirtualWork(sheet, beam, resultStep, asks.some(isAboutShape));
  answerOnBeam(sheet, beam, solved.analysis, values, asks, () => stateConventions(sheet, beam));
}
