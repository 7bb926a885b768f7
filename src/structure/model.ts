/**
 * The structure that an author describes, in its long form with plain numbers.
 *
 * x points right and y up; moments and rotations are positive anticlockwise. A grillage lies in plan
 * with z up, and its rotations follow the right-hand rule. Any consistent units will do.
 */
import type { UnitSystem } from "../quantity/units.js";

export type Point = readonly [x: number, y: number];

/** A plane structure moves in x, y and rz; a grillage in z, rx and ry. */
export const DIRECTIONS = ["x", "y", "rz", "z", "rx", "ry"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type ByDirection = Readonly<Partial<Record<Direction, number>>>;

export interface Member {
  readonly from: string;
  readonly to: string;
  /** Without it the member is a pin-ended bar. */
  readonly EI?: number;
  /** Without it the member is axially rigid. */
  readonly EA?: number;
  /** Without it the member has no shear deformation. */
  readonly GAv?: number;
  /** Grillages only, where it is required. */
  readonly GJ?: number;
  /** The ends, by node name, that carry no moment. */
  readonly hinges?: readonly string[];
  /** Plane structures only. */
  readonly arc?: { readonly centre: Point; readonly sweep: "clockwise" | "anticlockwise" };
}

export interface Support {
  readonly fix?: readonly Direction[];
  readonly spring?: ByDirection;
  /** Displaces a fixed direction. */
  readonly move?: ByDirection;
  /** Turns this support's axes anticlockwise, in degrees. Plane structures only. */
  readonly angle?: number;
}

export interface Forces {
  readonly fx?: number;
  readonly fy?: number;
  readonly mz?: number;
  readonly fz?: number;
  readonly mx?: number;
  readonly my?: number;
}

export interface NodeLoad extends Forces {
  readonly node: string;
}

export interface PointLoad extends Forces {
  readonly member: string;
  /** Along the member from its `from` end. */
  readonly at: number;
}

/** Uniform, or varying linearly from the first value to the second. */
export type Intensity = number | readonly [number, number];

/** Per unit length of member. `wn` is normal to it, positive to the left when walking from `from` to `to`. */
export interface DistributedLoad {
  readonly member: string;
  readonly wx?: Intensity;
  readonly wy?: Intensity;
  readonly wn?: Intensity;
  readonly wz?: Intensity;
  readonly over?: readonly [number, number];
}

export interface TemperatureChange {
  readonly member: string;
  readonly temperature: number;
  readonly alpha: number;
}

/** Positive when the member is too long. On an arc it is spread evenly along the curve. */
export interface LackOfFit {
  readonly member: string;
  readonly lackOfFit: number;
}

/** Unstressed, the joint at `end` stands turned anticlockwise by this angle from the member's tangent. */
export interface OutOfSquare {
  readonly member: string;
  readonly outOfSquare: number;
  readonly end: string;
}

export type Load = NodeLoad | PointLoad | DistributedLoad | TemperatureChange | LackOfFit | OutOfSquare;

export interface Model {
  readonly kind?: "plane" | "grillage";
  readonly units?: UnitSystem;
  readonly nodes: Readonly<Record<string, Point>>;
  readonly members: Readonly<Record<string, Member>>;
  readonly supports: Readonly<Record<string, Support>>;
  readonly loads: readonly Load[];
  /** Result keys to release, in order. The solver chooses any more that are needed. */
  readonly redundants?: readonly string[];
  /** Nodes that outline a rigid block, which is drawn in place of the members between them. */
  readonly blocks?: readonly (readonly string[])[];
}

/** Values by result key, such as `reaction.A.y`, in the model's units. */
export type Results = Readonly<Record<string, number>>;

/** Files tell loads apart by their fields; code switches on this tag. */
export type TaggedLoad =
  | ({ readonly kind: "node" } & NodeLoad)
  | ({ readonly kind: "point" } & PointLoad)
  | ({ readonly kind: "distributed" } & DistributedLoad)
  | ({ readonly kind: "temperature" } & TemperatureChange)
  | ({ readonly kind: "lackOfFit" } & LackOfFit)
  | ({ readonly kind: "outOfSquare" } & OutOfSquare);

export function tagged(load: Load): TaggedLoad {
  if ("node" in load) return { kind: "node", ...load };
  if ("at" in load) return { kind: "point", ...load };
  if ("temperature" in load) return { kind: "temperature", ...load };
  if ("lackOfFit" in load) return { kind: "lackOfFit", ...load };
  if ("outOfSquare" in load) return { kind: "outOfSquare", ...load };
  return { kind: "distributed", ...load };
}

/** The two translations and one rotation of a plane joint, or the one and two of a grillage joint. */
export function directionsOf(model: Model): readonly [Direction, Direction, Direction] {
  return model.kind === "grillage" ? ["z", "rx", "ry"] : ["x", "y", "rz"];
}

export function isRotation(direction: Direction): boolean {
  return direction.startsWith("r");
}

/** The load component that acts in each direction. */
export const COMPONENT: Readonly<Record<Direction, keyof Forces>> = {
  x: "fx",
  y: "fy",
  rz: "mz",
  z: "fz",
  rx: "mx",
  ry: "my",
};

export function endsOf(intensity: Intensity | undefined): readonly [number, number] {
  return typeof intensity === "object" ? intensity : [intensity ?? 0, intensity ?? 0];
}

export function restrains(support: Support | undefined, direction: Direction): boolean {
  return support?.fix?.includes(direction) === true || support?.spring?.[direction] !== undefined;
}
