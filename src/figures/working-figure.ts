import type { FigureRequest } from "../working/figure-request.js";
import { barForcesDrawing } from "./bar-forces.js";
import { compose, type Drawing } from "./compose.js";
import { diagramDrawing } from "./diagram.js";
import { displacedDrawing } from "./displaced.js";
import { freeBodyDrawing } from "./free-body.js";
import { particleDrawing } from "./particle.js";
import type { FigureOptions, Scene } from "./scene.js";
import { springEnergyDrawing } from "./spring.js";

function drawingFor(request: FigureRequest): Drawing {
  switch (request.kind) {
    case "free-body":
      return freeBodyDrawing(request);
    case "diagram":
      return request.of === "forces" ? barForcesDrawing(request) : diagramDrawing(request, request.of);
    case "deflected":
    case "mechanism":
      return displacedDrawing(request);
    case "particle":
      return particleDrawing(request.particle, request.positions);
    case "spring-energy":
      return springEnergyDrawing(request.spring);
  }
}

/** A figure of a worked solution. Its caption is set by the document. */
export function workingFigure(request: FigureRequest, options: FigureOptions): Scene {
  return compose(drawingFor(request), options);
}
