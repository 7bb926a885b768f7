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

/** Figures of one structure, drawn to one scale wherever their labels allow. */
export function workingFigures(requests: readonly FigureRequest[], { width }: FigureOptions): Scene[] {
  const drawings = requests.map(drawingFor);
  // A truss's forces most need room. Otherwise the first is the free body, whose arrows limit its size.
  const leading = Math.max(
    0,
    requests.findIndex((request) => request.kind === "diagram" && request.of === "forces"),
  );
  const leader = drawings[leading];
  if (leader === undefined) return [];
  const led = compose(leader, { width });
  return drawings.map((drawing) =>
    drawing === leader ? led : compose(drawing, { width, scale: led.subject?.scale }),
  );
}
