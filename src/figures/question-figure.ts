import type { Stage } from "../questions/variant.js";
import { pointActions, spreads } from "./actions.js";
import { structureWords } from "./alt-text.js";
import { LOAD } from "./arrows.js";
import { drawAxes } from "./axes.js";
import { compose, type Drawing } from "./compose.js";
import { drawDimensions, drawSlopingChains, hasHeights } from "./dimensions.js";
import { drawSpreads } from "./distributed-loads.js";
import { type Givens, givensOf } from "./givens.js";
import { labelMembers } from "./member-notes.js";
import { drawJoints, drawMembers, letterJoints } from "./members.js";
import { type References, sectionNotes, strainNotes } from "./notes.js";
import { particleDrawing } from "./particle.js";
import { outlineOf, planOf, sizeFor } from "./plan.js";
import { drawActions } from "./point-loads.js";
import { drawRadii } from "./radii.js";
import type { FigureOptions, Scene } from "./scene.js";
import { springDrawing } from "./spring.js";
import { drawSupports } from "./supports.js";

function structureDrawing(givens: Givens, references: References): Drawing {
  const { model } = givens;
  const sections = sectionNotes(givens, references);
  const [actions, distributed, strains] = [pointActions(givens), spreads(givens), strainNotes(givens)];
  return {
    alt: structureWords(givens, sections),
    outline: outlineOf(model),
    size: sizeFor(model, 125, 290),
    allowance: hasHeights(model) ? 70 : 44,
    draw: (sheet, scale) => {
      const plan = planOf(sheet, model, scale);
      drawSupports(plan, givens);
      drawMembers(plan);
      drawRadii(plan, givens);
      drawSpreads(plan, distributed);
      drawActions(plan, actions, LOAD);
      drawSlopingChains(plan, givens);
      drawJoints(plan);
      letterJoints(plan);
      labelMembers(plan, sections, strains);
    },
    surround: {
      width: hasHeights(model) ? 41 : 0,
      draw: (sheet, scale) => {
        const plan = planOf(sheet, model, scale);
        drawDimensions(plan, givens);
        if (model.kind === "grillage") drawAxes(plan);
      },
    },
  };
}

/** The figure that carries one stage's data. */
export function questionFigure(
  stage: Pick<Stage, "solved" | "unknown" | "references">,
  options: FigureOptions,
): Scene {
  const { solved, unknown, references } = stage;
  if (solved.kind === "particle") return compose(particleDrawing(solved.problem), options);
  if (solved.kind === "spring") return compose(springDrawing(solved.problem), options);
  return compose(structureDrawing(givensOf(solved.problem, unknown), references), options);
}
