import { InputError, listed } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { showNumber } from "../quantity/show.js";
import { distance, extentOf, membersAt, named } from "./geometry.js";
import { directionsOf, type Member, type Model, type Support } from "./model.js";
import { isStructure, type Problem } from "./problem.js";
import { checkKey, notAmong, parseKey } from "./result-key.js";
import { loadFault } from "./validate-load.js";

function refuse(reason: string | undefined, ...path: readonly (string | number)[]): void {
  if (reason !== undefined) throw new InputError(reason, { path });
}

const prefixed = (prefix: string, reason: string | undefined): string | undefined =>
  reason && `${prefix} ${reason}`;

function nameFault(name: string): string | undefined {
  if (!/^[^.\s]{1,40}$/u.test(name)) return `the name "${name}" must be one short word with no full stop.`;
  return name in Object.prototype ? `"${name}" cannot be a name.` : undefined;
}

function checkCounts(model: Model): void {
  for (const field of ["nodes", "members", "loads"] as const) {
    const count = Object.keys(model[field]).length;
    if (count > LIMITS[field]) refuse(`${count} ${field} is over the limit of ${LIMITS[field]}.`, field);
    if (count === 0 && field !== "loads") refuse(`the structure has no ${field}.`, field);
  }
}

function sectionFault(model: Model, name: string, member: Member): string | undefined {
  const weak = (["EI", "EA", "GAv", "GJ"] as const).find((field) => !((member[field] ?? 1) > 0));
  if (weak !== undefined) return `${weak} of member ${name} must be more than 0.`;
  if (model.kind === "grillage") {
    if (member.EI === undefined || member.GJ === undefined)
      return `grillage member ${name} needs both EI and GJ.`;
    const unusable = (["arc", "hinges"] as const).find(
      (field) => Object.keys(member[field] ?? {}).length > 0,
    );
    return unusable && `grillage member ${name} cannot have "${unusable}".`;
  }
  if (member.GJ !== undefined)
    return `member ${name} has a GJ, which only grillages use. Add "kind: grillage".`;
  const needsBending = (["arc", "GAv"] as const).find((field) => member[field] !== undefined);
  if (member.EI === undefined && needsBending)
    return `member ${name} has "${needsBending}", so it needs an EI.`;
  return undefined;
}

function checkMember(model: Model, name: string, member: Member, extent: number): void {
  refuse(nameFault(name), "members", name);
  for (const end of ["from", "to"] as const) {
    if (member[end] === undefined) {
      refuse(
        `member ${name} needs "from" and "to", because its name is not that of two nodes.`,
        "members",
        name,
      );
    }
    refuse(prefixed(`in member ${name},`, notAmong(member[end], "node", model.nodes)), "members", name, end);
  }
  const [start, end] = [named(model.nodes, member.from), named(model.nodes, member.to)];
  if (distance(start, end) <= 1e-9 * extent) {
    refuse(
      `member ${name} has zero length: ${member.from} and ${member.to} are at the same point.`,
      "members",
      name,
    );
  }
  refuse(sectionFault(model, name, member), "members", name);
  const stray = member.hinges?.find((node) => node !== member.from && node !== member.to);
  if (stray !== undefined) {
    refuse(
      `hinge "${stray}" is not an end of ${name}. Its ends are ${member.from} and ${member.to}.`,
      "members",
      name,
      "hinges",
    );
  }
  if (member.arc === undefined) return;
  const [first, second] = [distance(member.arc.centre, start), distance(member.arc.centre, end)];
  if (Math.abs(first - second) > 1e-3 * first) {
    const radii = `${showNumber(first)} from ${member.from} but ${showNumber(second)} from ${member.to}`;
    refuse(`the centre of arc ${name} is ${radii}. It must be as far from each.`, "members", name, "arc");
  }
}

function supportFault(model: Model, node: string, support: Support): string | undefined {
  const { fix = [], spring = {}, move = {} } = support;
  const [fixed, sprung]: [readonly string[], readonly string[]] = [fix, Object.keys(spring)];
  const directions: readonly string[] = directionsOf(model);
  const foreign = [...fixed, ...sprung, ...Object.keys(move)].find(
    (direction) => !directions.includes(direction),
  );
  if (foreign)
    return `support ${node} names "${foreign}", but the directions here are ${listed(directions)}.`;
  const both = sprung.find((direction) => fixed.includes(direction));
  if (both) return `support ${node} is both fixed and sprung in ${both}. Keep one of the two.`;
  if (Object.values(spring).some((k) => !(k > 0)))
    return `the spring at ${node} must have a stiffness above 0.`;
  const loose = Object.keys(move).find((direction) => !fixed.includes(direction));
  if (loose) return `support ${node} moves in ${loose}, which it does not fix. Add ${loose} to "fix".`;
  if (model.kind === "grillage" && support.angle)
    return `support ${node} cannot have an angle in a grillage.`;
  return undefined;
}

function checkRedundants(model: Model): void {
  model.redundants?.forEach((key, index, all) => {
    checkKey(model, key, ["redundants", index]);
    if (!["reaction", "axial", "moment", "shear", "torque"].includes(parseKey(key)?.kind ?? "")) {
      refuse(`the redundant "${key}" must be a reaction or a force in a member.`, "redundants", index);
    }
    if (all.indexOf(key) < index) refuse(`the redundant "${key}" is named twice.`, "redundants", index);
  });
}

function checkFinite(value: unknown, path: readonly (string | number)[]): void {
  if (typeof value === "number" && !(Math.abs(value) < 1e100)) {
    refuse(`${path.join(".")} comes to ${value}, which is not a usable number.`, ...path);
  }
  if (typeof value !== "object" || value === null) return;
  for (const [field, inner] of Object.entries(value)) {
    if (typeof inner !== "number" || !(Math.abs(inner) < 1e100)) checkFinite(inner, [...path, field]);
  }
}

/** Refuses a model whose names or numbers make no sense. Whether it stands up is for the analysis to say. */
function validateModel(model: Model): void {
  checkCounts(model);
  checkFinite(model, []);
  const extent = extentOf(model);
  for (const node of Object.keys(model.nodes)) refuse(nameFault(node), "nodes", node);
  for (const [name, member] of Object.entries(model.members)) checkMember(model, name, member, extent);
  for (const node of Object.keys(model.nodes)) {
    if (membersAt(model, node).length === 0)
      refuse(`no member meets node ${node}. Join it or remove it.`, "nodes", node);
  }
  for (const [node, support] of Object.entries(model.supports)) {
    refuse(prefixed("support", notAmong(node, "node", model.nodes)), "supports", node);
    refuse(supportFault(model, node, support), "supports", node);
  }
  model.loads.forEach((load, index) => {
    refuse(loadFault(model, load), "loads", index);
  });
  checkRedundants(model);
  model.blocks?.forEach((block, index) => {
    for (const node of block)
      refuse(prefixed("in a block,", notAmong(node, "node", model.nodes)), "blocks", index);
  });
}

export function validateProblem(problem: Problem): void {
  if (isStructure(problem)) {
    validateModel(problem);
    return;
  }
  checkFinite(problem, []);
  if (problem.kind === "spring") {
    if (!(problem.k > 0)) refuse("the spring's stiffness k must be more than 0.", "k");
    return;
  }
  const { path, fx, fy } = problem;
  if (fx === 0 && fy === 0) refuse("the particle has no force on it, so it is at rest anywhere.", "fx");
  if ("ellipse" in path && !path.ellipse.every((axis) => axis > 0)) {
    refuse("the ellipse's semi-axes must be more than 0.", "path");
  }
  if ("over" in path && !(path.over[0] < path.over[1]))
    refuse('"over" must run from a lower x to a higher.', "path");
}
