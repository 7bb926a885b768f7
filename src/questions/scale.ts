/** How large a result of each kind is in one problem: the size beside which an answer is small or zero. */
import type { Solved } from "../analysis/solve.js";
import { axisOf, extentOf } from "../structure/geometry.js";
import { isRotation, type Model, type Results } from "../structure/model.js";
import { parseKey } from "../structure/result-key.js";

export interface Sizes {
  readonly force: number;
  readonly moment: number;
  /** The largest movement of a joint, or a low estimate of that within a member. */
  readonly movement: number;
  readonly rotation: number;
  readonly strain: number;
  readonly extent: number;
}

const known = new WeakMap<Results, Sizes>();

function measure(model: Model, results: Results): Sizes {
  let [force, moment, movement, rotation, strain] = [0, 0, 0, 0, 0];
  const size = (key: string): number => Math.abs(results[key] ?? 0);
  for (const name of Object.keys(results)) {
    const key = parseKey(name);
    if (key === undefined || !("direction" in key)) continue;
    if (key.kind === "reaction" && isRotation(key.direction)) moment = Math.max(moment, size(name));
    else if (key.kind === "reaction") force = Math.max(force, size(name));
    else if (isRotation(key.direction)) rotation = Math.max(rotation, size(name));
    else movement = Math.max(movement, size(name));
  }
  for (const [name, member] of Object.entries(model.members)) {
    const { length } = axisOf(model, member);
    const atEnds = (kind: string): number =>
      Math.max(size(`${kind}.${name}.${member.from}`), size(`${kind}.${name}.${member.to}`));
    const [axial, shear, bending] = [size(`axial.${name}`), atEnds("shear"), atEnds("moment")];
    const { EI = Number.POSITIVE_INFINITY, EA = Number.POSITIVE_INFINITY } = member;
    force = Math.max(force, axial, shear);
    // Under a uniform load, a simple span has M = VL/4, and a fixed one sags by ML²/32EI.
    moment = Math.max(moment, bending, size(`torque.${name}`), (shear * length) / 4);
    movement = Math.max(movement, (bending * length ** 2) / (32 * EI), (axial * length) / EA);
    strain = Math.max(strain, axial / EA);
  }
  return { force, moment, movement, rotation, strain, extent: extentOf(model) };
}

export function sizesOf({ problem, results }: Extract<Solved, { kind: "structure" }>): Sizes {
  const sizes = known.get(results) ?? measure(problem, results);
  known.set(results, sizes);
  return sizes;
}

/** Always above zero: where nothing of a kind happens, a kindred size or a nominal one stands in. */
export function scaleOf(ask: string, solved: Solved): number {
  const key = parseKey(ask);
  if (solved.kind !== "structure") {
    const kindred = Object.entries(solved.results).filter(([name]) => parseKey(name)?.kind === key?.kind);
    return Math.max(...kindred.map(([, value]) => Math.abs(value))) || 1;
  }
  const sizes = sizesOf(solved);
  const { extent } = sizes;
  const force = Math.max(sizes.force, sizes.moment / extent / 4) || 1;
  const moment = sizes.moment || force * extent;
  const movement = Math.max(sizes.movement, (sizes.rotation * extent) / 20) || extent / 1000;
  const own = (index: number): number => Math.abs(solved.results[`flexibility.${index}.${index}`] ?? 0);
  switch (key?.kind) {
    case "reaction":
      return isRotation(key.direction) ? moment : force;
    case "displacement":
      return isRotation(key.direction) ? sizes.rotation || movement / extent : movement;
    case "moment":
    case "torque":
      return moment;
    case "peak":
      return key.position ? extent : key.of === "deflection" ? movement : moment;
    case "gap":
      return own(key.index) * scaleOf(solved.analysis.redundants[key.index - 1] ?? "", solved) || movement;
    case "flexibility":
      return Math.sqrt(own(key.row) * own(key.column)) || movement / force;
    default:
      return force;
  }
}
