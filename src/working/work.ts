/** From what a question asks to its model answer, stage by stage. */
import type { Analysis } from "../analysis/force-method.js";
import type { Ask, Brief, StageBrief } from "./brief.js";
import { createBuilder } from "./builder.js";
import { conclusion } from "./conclusion.js";
import { asGiven, type Notebook, openDesk, openNotebook, type SizeOf } from "./desk.js";
import { signed } from "./expression.js";
import { type Context, workUnknown } from "./inverse/unknown.js";
import { handles, workByMethod, workPeaks } from "./methods/index.js";
import { describe } from "./naming.js";
import { sketchedForce } from "./prose/sketches.js";
import { workSketch } from "./sketches.js";
import { type Study, studyOf } from "./study.js";
import type { Working } from "./working.js";

const isPeak = (ask: Ask): boolean => ask.kind === "value" && ask.key.startsWith("peak.");

function byVirtualWork(
  notebook: Notebook,
  stage: StageBrief,
  analysis: Analysis,
  asks: readonly Ask[],
  sizeOf: SizeOf,
): Study {
  const { builder } = notebook;
  const desk = openDesk(notebook, analysis, sizeOf);
  for (const ask of asks) {
    const force = ask.kind === "sketch" ? sketchedForce(ask) : undefined;
    if (force) desk.sketched.add(force);
  }
  const direct = asks.filter((ask) => !isPeak(ask));
  const study = studyOf(
    desk,
    direct.flatMap((ask) => (ask.kind === "value" ? [ask.key] : [])),
  );
  for (const ask of direct) {
    if (ask.kind === "sketch") {
      workSketch(study, ask);
      continue;
    }
    const { ref, sense, chapter } = study.result(ask.key, Math.sign(ask.factor));
    builder.answer(ask, ref, sense);
    chapter.parts.push(ask.part);
    chapter.conclusions.push(() => {
      const { subject, symbol, meaning } = describe(desk.model, ask.key, analysis.redundants);
      const named = /^(?:gap|flexibility)\./.test(ask.key) ? [`The ${subject} `, symbol] : [`The ${subject}`];
      return [conclusion(ask, named, sense * builder.value(ref), meaning)];
    });
  }
  workPeaks(builder, stage, asks.filter(isPeak), (key) => {
    const { ref, sense } = study.result(key);
    return signed(sense, ref);
  });
  return study;
}

function workStage(notebook: Notebook, stage: StageBrief, own: readonly Ask[], context: Context): void {
  const { solved, unknown } = stage;
  const isUnknown = (ask: Ask): boolean => ask.kind === "value" && ask.key === unknown?.name;
  const sizeOf =
    unknown && solved.kind === "structure"
      ? workUnknown(notebook, solved.analysis, unknown, own.filter(isUnknown), context)
      : asGiven;

  // Each method is worked through once, in the order in which the parts first call for it.
  const groups = new Map<string, Ask[]>();
  for (const ask of own.filter((each) => !isUnknown(each))) {
    const isMechanism = ask.kind === "sketch" && ask.sketch === "mechanism";
    const name =
      solved.kind !== "structure"
        ? solved.kind
        : isMechanism
          ? "virtual-displacements"
          : handles(ask)
            ? ask.method
            : "virtual-work";
    groups.set(name, [...(groups.get(name) ?? []), ask]);
  }
  for (const [name, asks] of groups) {
    if (name === "virtual-work" && solved.kind === "structure")
      context.studies.push(byVirtualWork(notebook, stage, solved.analysis, asks, sizeOf));
    else workByMethod(notebook, stage, asks);
  }
}

export function work(brief: Brief): Working {
  const { stages, asks } = brief;
  const builder = createBuilder();
  const notebook = openNotebook(builder, brief);
  const context = { all: asks, studies: [] };
  for (const stage of stages) {
    const own = asks.filter((ask) => ask.stage === stage.name);
    builder.enter(stage.name);
    if (own.length > 0) workStage(notebook, stage, own, context);
  }
  return builder.finish();
}
