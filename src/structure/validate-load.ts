import { listed } from "../input/error.js";
import { showNumber } from "../quantity/show.js";
import { type Axis, axisOf, named, normalAt } from "./geometry.js";
import { COMPONENT, directionsOf, endsOf, type Load, type Model, type TaggedLoad, tagged } from "./model.js";
import { notAmong } from "./result-key.js";

interface Form {
  readonly called: string;
  readonly needs: readonly string[];
  /** At least one of these, if there are any. */
  readonly sizes?: readonly string[];
  readonly may?: readonly string[];
}

function formOf(model: Model, kind: TaggedLoad["kind"]): Form {
  const forces = directionsOf(model).map((direction) => COMPONENT[direction]);
  const intensities = model.kind === "grillage" ? ["wz"] : ["wx", "wy", "wn"];
  switch (kind) {
    case "node":
      return { called: "a load on a node", needs: ["node"], sizes: forces };
    case "point":
      return { called: "a point load", needs: ["member", "at"], sizes: forces };
    case "distributed":
      return { called: "a distributed load", needs: ["member"], sizes: intensities, may: ["over"] };
    case "temperature":
      return { called: "a temperature change", needs: ["member", "temperature", "alpha"] };
    case "lackOfFit":
      return { called: "a lack of fit", needs: ["member", "lackOfFit"] };
    case "outOfSquare":
      return { called: "an end out of square", needs: ["member", "outOfSquare", "end"] };
  }
}

function fieldFault(model: Model, load: Load, kind: TaggedLoad["kind"]): string | undefined {
  if (!("node" in load || "member" in load)) return 'a load needs a "node" or a "member".';
  const fields = Object.keys(load);
  if (kind === "distributed" && fields.some((field) => /^(f[xyz]|m[xyz])$/.test(field))) {
    return 'a point load on a member needs "at", its distance from the start of the member.';
  }
  const { called, needs, sizes = [], may = [] } = formOf(model, kind);
  const allowed = [...needs, ...sizes, ...may];
  const foreign = fields.find((field) => !allowed.includes(field));
  if (foreign) return `${called} cannot have "${foreign}". Its fields here are ${listed(allowed)}.`;
  const missing = needs.find((field) => !fields.includes(field));
  if (missing) return `${called} needs "${missing}".`;
  if (sizes.length > 0 && !sizes.some((field) => fields.includes(field)))
    return `${called} needs ${listed(sizes, "or")}.`;
  return undefined;
}

function positionFault(load: TaggedLoad & { readonly member: string }, length: number): string | undefined {
  const span = load.kind === "distributed" ? load.over : undefined;
  const positions = load.kind === "point" ? [load.at] : (span ?? []);
  const off = positions.find((s) => s < -1e-9 * length || s > length * (1 + 1e-9));
  if (off !== undefined) {
    return `a load at ${showNumber(off, 7)} is off member ${load.member}, which is ${showNumber(length, 7)} long.`;
  }
  if (span && span[1] - span[0] <= 1e-8 * length)
    return '"over" must run from a smaller distance to a larger.';
  return undefined;
}

function bends(load: TaggedLoad, axis: Axis): boolean {
  const [nx, ny] = normalAt(axis, 0);
  const across = (x = 0, y = 0, n = 0): boolean =>
    Math.abs(x * nx + y * ny + n) > 1e-12 * Math.hypot(x, y, n);
  if (load.kind === "point") return across(load.fx, load.fy) || Boolean(load.mz);
  if (load.kind !== "distributed") return load.kind === "outOfSquare";
  return ([0, 1] as const).some((end) =>
    across(endsOf(load.wx)[end], endsOf(load.wy)[end], endsOf(load.wn)[end]),
  );
}

/** What is wrong with a load, if anything. */
export function loadFault(model: Model, given: Load): string | undefined {
  const load = tagged(given);
  const fault =
    fieldFault(model, given, load.kind) ??
    (load.kind === "node"
      ? notAmong(load.node, "node", model.nodes)
      : notAmong(load.member, "member", model.members));
  if (fault !== undefined || load.kind === "node") return fault;

  const member = named(model.members, load.member);
  const axis = axisOf(model, member);
  if (model.kind === "grillage" && load.kind !== "point" && load.kind !== "distributed") {
    return `a grillage cannot have ${formOf(model, load.kind).called}.`;
  }
  if (member.EI === undefined && bends(load, axis)) {
    return `this would bend ${load.member}, which has no EI and so is a bar. Give it an EI, or load its joints.`;
  }
  if (load.kind === "outOfSquare" && load.end !== member.from && load.end !== member.to) {
    return `"${load.end}" is not an end of ${load.member}. Its ends are ${member.from} and ${member.to}.`;
  }
  return positionFault(load, axis.length);
}
