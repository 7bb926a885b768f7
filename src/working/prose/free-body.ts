/** The words and figures round one loading of a determinate structure. */

import type { ForceState } from "../../analysis/forces.js";
import { equilibrate } from "../../analysis/primary.js";
import { listed } from "../../input/error.js";
import { symbol, variable } from "../../quantity/notation.js";
import { capitalised } from "../../quantity/plain.js";
import { axisOf, isTruss } from "../../structure/geometry.js";
import type { Load } from "../../structure/model.js";
import { say } from "../builder.js";
import { type Desk, isUnsaid } from "../desk.js";
import { given } from "../expression.js";
import type { FigureRequest } from "../figure-request.js";
import { type ForceSet, marked } from "../force-set.js";
import { describe, facesOf, LETTER, NOUN, type SectionForce, unitOf } from "../naming.js";
import { tidy } from "../statics/actions.js";
import type { Cell, Item } from "../working.js";

function bendingConvention({ model }: Desk): string {
  const faces = new Map<string, string[]>();
  for (const [name, { EI }] of Object.entries(model.members)) {
    const [face] = facesOf(model, name);
    if (EI !== undefined) faces.set(face, [...(faces.get(face) ?? []), name]);
  }
  if (faces.size === 1 && faces.has("underside")) return "Sagging moments are positive.";
  const clauses = [...faces].map(([face, names]) => `the ${face} of ${listed(names)}`);
  const [last, isLong] = [
    clauses.pop(),
    clauses.length > 1 || [...faces.values()].some((names) => names.length > 1),
  ];
  const before = clauses.length === 0 ? "" : `${clauses.join(", ")}${isLong ? "," : ""} and `;
  return `A positive bending moment stretches ${before}${last}.`;
}

function conventions(desk: Desk): string {
  const { model } = desk;
  if (model.kind === "grillage") {
    return "Forces are positive upwards, and couples by the right-hand rule. Sagging moments are positive, and so is a torque whose vector points out of the cut face.";
  }
  if (isTruss(model)) return "Reactions are positive upwards and to the right, and bar forces in tension.";
  const hasAxial = Object.values(model.members).some(({ EA, EI }) => EA !== undefined || EI === undefined);
  return `Reactions are positive upwards, to the right and anticlockwise${hasAxial ? ", and axial forces in tension" : ""}. ${bendingConvention(desk)}`;
}

/** The length and direction cosines of each sloping member that has not had them yet. */
function slopes(desk: Desk): readonly Item[] {
  const groups = new Map<string, { names: string[]; values: readonly number[] }>();
  for (const [name, member] of Object.entries(desk.model.members)) {
    const { start, end, length } = axisOf(desk.model, member);
    const [across, up] = [Math.abs(tidy(end[0] - start[0])), Math.abs(tidy(end[1] - start[1]))];
    if (member.arc || across === 0 || up === 0 || !isUnsaid(desk, `slope ${name} ${length}`)) continue;
    const id = `${across.toPrecision(9)} ${up.toPrecision(9)}`;
    const values = [across, up, length, across / length, up / length];
    groups.set(id, { names: [...(groups.get(id)?.names ?? []), name], values });
  }
  if (groups.size === 0) return [];
  const [x, y, L, unit] = [
    symbol("L", "x"),
    symbol("L", "y"),
    variable("L"),
    ` (${unitOf(desk.model, 0, 1)})`,
  ];
  const head = [["Member"], [x, unit], [y, unit], [L, unit], [x, "/", L], [y, "/", L]];
  const rows = [...groups.values()].map(({ names, values }): Cell[] => [
    { kind: "text", text: [names.join(", ")] },
    ...values.map((value) => given(value)),
  ]);
  return [
    say("A sloping member’s length and direction cosines follow from its two projections:"),
    { kind: "table", head, rows },
  ];
}

/** Signs and slopes, the first time that they are needed. */
function preamble(desk: Desk): readonly Item[] {
  const signs = conventions(desk);
  return [...(isUnsaid(desk, signs) ? [say(signs)] : []), ...slopes(desk)];
}

export function diagramOf(
  desk: Pick<Desk, "model">,
  set: Pick<ForceSet, "virtual" | "sup">,
  state: ForceState,
  force: SectionForce,
  releases: readonly string[],
): FigureRequest {
  const { model } = desk;
  const ofBars = force === "axial" && isTruss(model);
  const unit = set.virtual ? "" : ` (${unitOf(model, 1, Number(force === "moment" || force === "torque"))})`;
  const noun = ofBars ? "Bar forces" : capitalised(NOUN[force]);
  const caption = [
    `${noun} `,
    marked(set, [LETTER[force], ""]),
    unit,
    force === "moment" ? ", tension side" : "",
  ];
  return { kind: "diagram", caption, model, releases, state, of: ofBars ? "forces" : force };
}

interface Drawn {
  readonly set: ForceSet;
  readonly state: ForceState;
  readonly caption: string;
  readonly unitRedundant?: string;
}

/** Whether these forces have yet to be shown, or this figure of them. They may need no arithmetic at all. */
function isUnshown(desk: Desk, set: ForceSet, state: ForceState, figure = ""): boolean {
  const forces = Object.entries(state.values).flatMap(([key, value]) =>
    value === 0 ? [] : [`${key} ${value.toPrecision(8)}`],
  );
  return isUnsaid(desk, `${set.id} ${figure} ${forces.toSorted().join()}`);
}

/** The free body if it is new, and beside it the diagrams that the integrals use and that are not yet drawn. */
function figures(desk: Desk, { set, state, caption, unitRedundant }: Drawn, isNew: boolean): readonly Item[] {
  const { model, analysis } = desk;
  const { releases } = analysis.primary;
  const body: FigureRequest = {
    kind: "free-body",
    caption: [caption],
    model,
    releases,
    state,
    virtual: set.virtual,
    ...(unitRedundant ? { unitRedundant } : {}),
  };
  const forces: readonly SectionForce[] = isTruss(model) ? ["axial"] : [...set.drawn];
  const isSketched = (force: SectionForce): boolean => state === analysis.final && desk.sketched.has(force);
  const diagrams = forces
    .filter((force) => !isSketched(force) && isUnshown(desk, set, state, force))
    .map((force) => diagramOf(desk, set, state, force, releases));
  const all = isNew ? [body, ...diagrams] : diagrams;
  return all.length === 0 ? [] : [{ kind: "figures", figures: all }];
}

const AS_BEFORE = "Forces that are not worked here are the same as before.";

export function loadedFrame(desk: Desk, set: ForceSet, items: readonly Item[]): readonly Item[] {
  if (items.length === 0) return [];
  const { analysis } = desk;
  const isPrimary = analysis.primary.releases.length > 0;
  const opening = [
    ...(!isPrimary && isUnsaid(desk, "determinate")
      ? ["The structure is statically determinate, so equilibrium alone gives its forces. "]
      : []),
    ...(desk.carried.has(set.id) ? [AS_BEFORE] : []),
  ];
  const caption = isPrimary ? "The primary structure under the loads" : "Loads and reactions";
  return [
    ...(opening.length > 0 ? [say(...opening)] : []),
    ...preamble(desk),
    ...items,
    ...figures(desk, { set, state: analysis.loaded, caption }, isUnshown(desk, set, analysis.loaded)),
  ];
}

export function unitRedundantFrame(
  desk: Desk,
  set: ForceSet,
  index: number,
  items: readonly Item[],
): readonly Item[] {
  const { model, analysis } = desk;
  const [key, state] = [analysis.redundants[index], analysis.unitCases[index]];
  if (key === undefined || state === undefined) return items;
  const { subject, meaning } = describe(model, key);
  const drawn = { set, state, caption: `A unit ${subject}`, unitRedundant: key };
  if (!isUnshown(desk, set, state)) return [...items, ...figures(desk, drawn, false)];
  const opening = say(`Remove the loads, and set the ${subject} to 1${meaning ? ` ${meaning[0]}` : ""}.`);
  return [opening, ...preamble(desk), ...items, ...figures(desk, drawn, true)];
}

/** `action` is the unit load in words: "a unit force at C, upwards". */
export function unitLoadFrame(
  desk: Desk,
  set: ForceSet,
  loads: readonly Load[],
  action: string,
  items: readonly Item[],
): readonly Item[] {
  const { primary } = desk.analysis;
  const state = equilibrate(primary, loads);
  const drawn = { set, state, caption: "The unit load and its reactions" };
  if (!isUnshown(desk, set, state))
    return [
      say(`The virtual forces are those already found for ${action}.`),
      ...items,
      ...figures(desk, drawn, false),
    ];
  const isCut = desk.analysis.redundants.length > 0;
  const reason =
    isCut && isUnsaid(desk, "substructure")
      ? " Virtual forces need only be in equilibrium, so the primary structure can carry it."
      : "";
  const opening = say(
    `Apply ${action}${isCut && reason === "" ? ", to the primary structure" : ""}.${reason}`,
  );
  return [opening, ...preamble(desk), ...items, ...figures(desk, drawn, true)];
}
