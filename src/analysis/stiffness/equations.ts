/** Assembles and solves K u = f over the movements that the supports and rigid members allow. */
import { LuDecomposition, Matrix, QrDecomposition } from "ml-matrix";
import { InputError } from "../../input/error.js";
import { isRotation } from "../../structure/model.js";
import { constrain } from "./constraints.js";
import type { Element } from "./element.js";
import { accumulate, type Freedom, motionOf, type Terms, weigh } from "./freedoms.js";

export interface Solution {
  /** By freedom. */
  readonly movements: Float64Array;
  /** By freedom: what the members need beyond the loads, which is the reaction at a support. */
  readonly reactions: Float64Array;
  readonly basicForces: ReadonlyMap<Element, readonly number[]>;
}

/** A member or a spring. */
type Part = Pick<Element, "modes" | "stiffness">;

/** Each pass removes the last one's rounding error, which matters when some members are far the stiffer. */
const PASSES = 3;

/** Rewrites terms on freedoms as terms on the vectors of a basis. */
function projector(count: number, basis: readonly Terms[]): (terms: Terms) => Terms {
  const users = Array.from({ length: count }, (): [number, number][] => []);
  basis.forEach((vector, k) => {
    for (const [freedom, share] of vector) if (share !== 0) users[freedom]?.push([k, share]);
  });
  return (terms) => {
    const found = new Map<number, number>();
    for (const [freedom, coefficient] of terms) {
      for (const [k, share] of users[freedom] ?? []) found.set(k, (found.get(k) ?? 0) + coefficient * share);
    }
    return [...found];
  };
}

/** A mechanism is a movement that deforms nothing. Only geometry enters, so stiffness cannot hide one. */
function refuseMechanism(
  freedoms: readonly Freedom[],
  basis: readonly Terms[],
  modes: readonly { readonly terms: Terms; readonly reduced: Terms }[],
  extent: number,
): void {
  const scaleOf = (freedom: number): number => (isRotation(freedoms[freedom]?.direction ?? "x") ? 1 : extent);
  const scales = basis.map((vector) => scaleOf(vector[0]?.[0] ?? 0));
  const matrix = new Matrix(Math.max(modes.length, basis.length), basis.length);
  modes.forEach(({ terms, reduced }, i) => {
    const size = terms.reduce((most, [freedom, c]) => Math.max(most, Math.abs(c) * scaleOf(freedom)), 0);
    for (const [k, coefficient] of reduced) matrix.set(i, k, (coefficient * (scales[k] ?? 1)) / size);
  });
  const triangle = new QrDecomposition(matrix).upperTriangularMatrix;
  const loose = basis.find((_, k) => Math.abs(triangle.get(k, k)) < 1e-9);
  if (loose === undefined) return;
  const [most] = loose.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
  const freedom = freedoms[most];
  throw new InputError(
    `The structure is a mechanism: ${freedom ? motionOf(freedom) : "it can move"} without straining any ` +
      "member. Add a support or a member, or remove a hinge.",
  );
}

/** Returns the movements that a set of joint forces causes. */
function factorise(
  freedoms: readonly Freedom[],
  basis: readonly Terms[],
  parts: readonly Part[],
  extent: number,
): (forces: Float64Array) => Float64Array {
  if (basis.length === 0) return () => new Float64Array(freedoms.length);
  const project = projector(freedoms.length, basis);
  const modes = parts.map((part) => part.modes.map(({ terms }) => ({ terms, reduced: project(terms) })));
  refuseMechanism(freedoms, basis, modes.flat(), extent);

  const matrix = new Matrix(basis.length, basis.length);
  parts.forEach(({ stiffness }, p) => {
    const own = modes[p] ?? [];
    own.forEach((first, i) => {
      own.forEach((second, j) => {
        const k = stiffness[i]?.[j] ?? 0;
        if (k === 0) return;
        for (const [row, a] of first.reduced) {
          for (const [column, b] of second.reduced)
            matrix.set(row, column, matrix.get(row, column) + a * k * b);
        }
      });
    });
  });
  // A unit diagonal makes the pivots independent of the units.
  const scales = basis.map((_, k) => 1 / Math.sqrt(matrix.get(k, k)));
  const factors = new LuDecomposition(matrix.mulRowVector(scales).mulColumnVector(scales));
  return (forces) => {
    const scaled = basis.map((vector, k) => weigh(vector, forces) * (scales[k] ?? 1));
    const amounts = factors.solve(Matrix.columnVector(scaled));
    const movements = new Float64Array(freedoms.length);
    basis.forEach((vector, k) => {
      accumulate(movements, vector, amounts.get(k, 0) * (scales[k] ?? 1));
    });
    return movements;
  };
}

export function solveEquations(
  freedoms: readonly Freedom[],
  elements: readonly Element[],
  loads: Terms,
  extent: number,
): Solution {
  const springs = freedoms.flatMap(({ spring }, freedom): Part[] =>
    spring === undefined ? [] : [{ modes: [{ terms: [[freedom, 1]], free: 0 }], stiffness: [[spring]] }],
  );
  const parts = [...elements, ...springs];
  const { imposed: movements, basis, forcesFor } = constrain(freedoms, elements);
  const respond = factorise(freedoms, basis, parts, extent);

  const forces = new Map(parts.map((part) => [part, part.modes.map(() => 0)]));
  const unbalanced = new Float64Array(freedoms.length);
  accumulate(unbalanced, loads, 1);
  const addForce = (part: Part, i: number, force: number): void => {
    const basic = forces.get(part) ?? [];
    basic[i] = (basic[i] ?? 0) + force;
    accumulate(unbalanced, part.modes[i]?.terms ?? [], -force);
  };
  const strain = (moved: Float64Array, fromRest: boolean): void => {
    for (const part of parts) {
      const deformations = part.modes.map(({ terms, free }) => weigh(terms, moved) - (fromRest ? free : 0));
      part.stiffness.forEach((row, i) => {
        const force = row.reduce((total, k, j) => total + k * (deformations[j] ?? 0), 0);
        addForce(part, i, force);
      });
    }
  };

  strain(movements, true);
  for (let pass = 0; pass < PASSES; pass++) {
    const further = respond(unbalanced);
    strain(further, false);
    further.forEach((movement, i) => {
      movements[i] = (movements[i] ?? 0) + movement;
    });
  }
  for (const [element, force] of forcesFor(unbalanced)) addForce(element, 0, force);

  const reactions = Float64Array.from(freedoms, ({ held, spring = 0 }, i) =>
    held === undefined ? -spring * (movements[i] ?? 0) : -(unbalanced[i] ?? 0),
  );
  return {
    movements,
    reactions,
    basicForces: new Map(elements.map((each) => [each, forces.get(each) ?? []])),
  };
}
