/** The things in a question that a student may leave out or reverse. */
import { listed } from "../input/error.js";
import type { Stage } from "../questions/variant.js";
import {
  type Intensity,
  type Load,
  type Model,
  type Support,
  type TaggedLoad,
  tagged,
} from "../structure/model.js";

export interface Effect {
  /** Such as "the load at B". */
  readonly what: string;
  /** The model with this effect multiplied by `by`; the very same model if it does not have it. */
  readonly scale: (model: Model, by: number) => Model;
}

/** Fields that say where a load is, or what the material is, and not how large the load is. */
const NOT_SIZES = ["at", "over", "alpha"];

function scaledLoad(load: Load, by: number): Load {
  const scale = (size: Intensity): Intensity =>
    typeof size === "number" ? size * by : [size[0] * by, size[1] * by];
  const sizes = Object.entries(load).filter(
    ([field, size]) => !NOT_SIZES.includes(field) && (typeof size === "number" || Array.isArray(size)),
  );
  return { ...load, ...Object.fromEntries(sizes.map(([field, size]) => [field, scale(size)])) };
}

/** One temperature change, or one distributed load, may be written member by member. */
function groupOf(load: TaggedLoad): string {
  return JSON.stringify(
    load.kind === "temperature" || load.kind === "distributed" ? { ...load, member: "" } : load,
  );
}

function describe(load: TaggedLoad, places: string): string {
  switch (load.kind) {
    case "node":
      return `the ${load.fx || load.fy || load.fz ? "load" : "moment"} at ${places}`;
    case "point":
      return `the ${load.fx || load.fy || load.fz ? "point load" : "moment"} on ${places}`;
    case "distributed":
      return `the distributed load on ${places}`;
    case "temperature":
      return `the temperature change in ${places}`;
    case "lackOfFit":
      return `the lack of fit in ${places}`;
    case "outOfSquare":
      return `the angle by which ${places} is out of square`;
  }
}

/** A stage's loads, without any that is its unknown. */
function givenLoads({ solved, unknown }: Stage): readonly Load[] {
  if (solved.kind !== "structure") return [];
  const moved = unknown?.modelWith(2 * unknown.value || 1).loads;
  return solved.problem.loads.filter(
    (load, index) => !moved || JSON.stringify(load) === JSON.stringify(moved[index]),
  );
}

function loadEffects(stages: readonly Stage[]): Effect[] {
  const groups = new Map<string, TaggedLoad[]>();
  for (const load of stages.flatMap(givenLoads).map(tagged)) {
    groups.set(groupOf(load), [...(groups.get(groupOf(load)) ?? []), load]);
  }
  return [...groups].flatMap(([group, loads]) => {
    const places = listed([
      ...new Set(loads.map((load) => (load.kind === "node" ? load.node : load.member))),
    ]);
    const belongs = (load: Load): boolean => groupOf(tagged(load)) === group;
    const scale = (model: Model, by: number): Model =>
      model.loads.some(belongs)
        ? { ...model, loads: model.loads.map((load) => (belongs(load) ? scaledLoad(load, by) : load)) }
        : model;
    return loads.slice(0, 1).map((load) => ({ what: describe(load, places), scale }));
  });
}

export function modelsOf(stages: readonly Stage[]): Model[] {
  return stages.flatMap(({ solved }) => (solved.kind === "structure" ? [solved.problem] : []));
}

/** The nodes whose support has this field in some stage, and is not what a stage solves for. */
export function supportsWith(stages: readonly Stage[], field: "move" | "spring"): string[] {
  const nodes = stages.flatMap(({ solved, unknown }) => {
    if (solved.kind !== "structure") return [];
    const moved = unknown?.modelWith(2 * unknown.value || 1).supports;
    return Object.entries(solved.problem.supports)
      .filter(
        ([node, support]) =>
          support[field] && (!moved || JSON.stringify(support) === JSON.stringify(moved[node])),
      )
      .map(([node]) => node);
  });
  return [...new Set(nodes)];
}

export function withSupport(model: Model, node: string, support: Support): Model {
  return { ...model, supports: { ...model.supports, [node]: support } };
}

function movementEffect(node: string): Effect {
  return {
    what: `the movement of support ${node}`,
    scale: (model, by) => {
      const support = model.supports[node];
      if (!support?.move) return model;
      const move = Object.entries(support.move).map(([direction, size]) => [direction, size * by]);
      return withSupport(model, node, { ...support, move: Object.fromEntries(move) });
    },
  };
}

/** Self-stress effects come first, since they are the ones most often missed. */
export function effectsOf(stages: readonly Stage[]): Effect[] {
  return [...supportsWith(stages, "move").map(movementEffect), ...loadEffects(stages).reverse()];
}
