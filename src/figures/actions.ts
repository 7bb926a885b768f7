/** The forces on a model, each with the words that label it. The picture and its alt text both use them. */
import type { RichText } from "../quantity/notation.js";
import { axisOf, named } from "../structure/geometry.js";
import { endsOf, type Forces, type NodeLoad, type PointLoad } from "../structure/model.js";
import { type Givens, isTyped, isUnknown, numberAt, type Reader, sizeOf } from "./givens.js";
import { DEGREE, heading } from "./vector.js";

/** A direction in the model's axes. */
export type Vector = readonly [x: number, y: number, z: number];

export type Site = { readonly node: string } | { readonly member: string; readonly at: number };

export interface PointAction {
  readonly site: Site;
  /** A couple acts about its vector, by the right-hand rule. */
  readonly kind: "force" | "couple";
  readonly vector: Vector;
  readonly text: RichText;
  /** The angle of a sloping force to the horizontal, in degrees. */
  readonly slope?: number;
  /** Its place in the model's loads, if it is one. */
  readonly index?: number;
}

export interface Spread {
  readonly member: string;
  readonly index: number;
  readonly component: "wx" | "wy" | "wn" | "wz";
  readonly over: readonly [number, number];
  readonly values: readonly [number, number];
  readonly texts: readonly [RichText, RichText];
}

const AXES: Readonly<Record<keyof Forces, Vector>> = {
  fx: [1, 0, 0],
  fy: [0, 1, 0],
  fz: [0, 0, 1],
  mx: [1, 0, 0],
  my: [0, 1, 0],
  mz: [0, 0, 1],
};

export function actionAlong(site: Site, component: keyof Forces, value: number, text: RichText): PointAction {
  const [x, y, z] = AXES[component];
  const sign = Math.sign(value);
  return {
    site,
    kind: component.startsWith("f") ? "force" : "couple",
    vector: [sign * x, sign * y, sign * z],
    text,
  };
}

/** The action turned anticlockwise in the plane, as a turned support's reaction is. */
export function turnedBy(action: PointAction, degrees: number): PointAction {
  const [x, y, z] = action.vector;
  const [cos, sin] = heading(degrees * DEGREE);
  return { ...action, vector: [x * cos - y * sin, x * sin + y * cos, z] };
}

/** A force that was given by its size and angle, as its awkward components and round angle show. */
function slopingForce(givens: Givens, load: NodeLoad | PointLoad, index: number): PointAction | undefined {
  const { fx, fy } = load;
  if (!fx || !fy || (isTyped(fx) && isTyped(fy))) return undefined;
  const slope = Math.atan(Math.abs(fy / fx)) / DEGREE;
  const [readX, readY] = [numberAt("loads", index, "fx"), numberAt("loads", index, "fy")];
  const read: Reader = (model) => Math.hypot(readX(model), readY(model));
  if (!isTyped(slope, 4) || isUnknown(givens, (model) => readY(model) / readX(model))) return undefined;
  const size = read(givens.model);
  const text = sizeOf(givens, read, "force");
  return { site: load, kind: "force", vector: [fx / size, fy / size, 0], text, slope, index };
}

export function pointActions(givens: Givens): PointAction[] {
  return givens.model.loads.flatMap((load, index) => {
    if (!("node" in load || "at" in load)) return [];
    const sloping = slopingForce(givens, load, index);
    const components = sloping ? (["mz"] as const) : (["fy", "fz", "fx", "mz", "mx", "my"] as const);
    const actions = components.flatMap((component) => {
      const value = load[component];
      if (!value) return [];
      const text = sizeOf(
        givens,
        numberAt("loads", index, component),
        component.startsWith("f") ? "force" : "moment",
      );
      return [{ index, ...actionAlong(load, component, value, text) }];
    });
    return sloping ? [sloping, ...actions] : actions;
  });
}

export function spreads(givens: Givens): Spread[] {
  const { model } = givens;
  return model.loads.flatMap((load, index) => {
    if ("node" in load || "at" in load || "temperature" in load || "lackOfFit" in load || "end" in load)
      return [];
    return (["wy", "wz", "wx", "wn"] as const).flatMap((component): Spread[] => {
      const values = endsOf(load[component]);
      if (values[0] === 0 && values[1] === 0) return [];
      const over = load.over ?? [0, axisOf(model, named(model.members, load.member)).length];
      const text = (end: number): RichText =>
        sizeOf(givens, numberAt("loads", index, component, end), "intensity");
      return [{ member: load.member, index, component, over, values, texts: [text(0), text(1)] }];
    });
  });
}
