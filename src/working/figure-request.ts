import type { ForceState } from "../analysis/forces.js";
import type { RichText } from "../quantity/notation.js";
import type { Model, Point } from "../structure/model.js";
import type { Particle, Spring } from "../structure/problem.js";

/** Movement in x, y and z of the point at distance s along a member. */
export type Shape = (member: string, s: number) => readonly [x: number, y: number, z: number];

/** What the working wants drawn. How it looks is decided in `figures/`. */
export type FigureRequest = { readonly caption: RichText } & (
  | {
      /** The structure with `releases` (result keys) cut, under the state's loads, with its reactions. */
      readonly kind: "free-body";
      readonly model: Model;
      readonly releases: readonly string[];
      readonly state: ForceState;
      /** The release that carries a unit force or pair of forces in this state. */
      readonly unitRedundant?: string;
      /** The forces are those of a unit action and are labelled without units. */
      readonly virtual: boolean;
    }
  | {
      readonly kind: "diagram";
      readonly model: Model;
      readonly releases: readonly string[];
      readonly state: ForceState;
      /** `forces` writes each bar's force on a truss. */
      readonly of: "moment" | "shear" | "axial" | "torque" | "forces";
    }
  | { readonly kind: "deflected"; readonly model: Model; readonly shape: Shape }
  | {
      /** The structure with `release` cut, given a virtual displacement in which members stay straight. */
      readonly kind: "mechanism";
      readonly model: Model;
      readonly release: string;
      readonly shape: Shape;
      /** The displacements and rotations that the work equation uses. */
      readonly notes: readonly {
        readonly member: string;
        readonly at: number;
        readonly text: RichText;
        readonly shows?: "x" | "y" | "turn";
      }[];
      /** The name of the released force. */
      readonly force?: RichText;
    }
  | { readonly kind: "particle"; readonly particle: Particle; readonly positions: readonly Point[] }
  | { readonly kind: "spring-energy"; readonly spring: Spring }
);
