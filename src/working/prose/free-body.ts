/** The words and figures round one loading of a determinate structure. */

import type { ForceState } from "../../analysis/forces.js";
import { equilibrate } from "../../analysis/primary.js";
import { listed } from "../../input/error.js";
import { type Maths, type RichText, root, row, variable } from "../../quantity/notation.js";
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
import { equation, givenMaths, PLUS, raised, withUnitMaths } from "../typeset.js";
import type { Item } from "../working.js";

function bendingConvention({ model }: Desk): string {
  const faces = new Map<string, string[]>();
  for (const [name, { EI }] of Object.entries(model.members)) {
    const [face] = facesOf(model, name);
    if (EI !== undefined) faces.set(face, [...(faces.get(face) ?? []), name]);
  }
  if (faces.size === 1 && faces.has("underside")) return "Sagging moments are positive.";
  return `A positive bending moment stretches ${listed([...faces].map(([face, names]) => `the ${face} of ${names.join(", ")}`))}.`;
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

/** The length of each sloping member, from which its direction cosines follow. */
function slopes(desk: Desk): RichText {
  const groups = new Map<string, { names: string[]; maths: () => Maths }>();
  for (const [name, member] of Object.entries(desk.model.members)) {
    const { start, end, length } = axisOf(desk.model, member);
    const [across, up] = [Math.abs(tidy(end[0] - start[0])), Math.abs(tidy(end[1] - start[1]))];
    if (member.arc || across === 0 || up === 0 || !isUnsaid(desk, `slope ${name} ${length}`)) continue;
    const number = (value: number): Maths => givenMaths(given(value));
    const maths = (): Maths =>
      equation(
        variable("L"),
        root(row(raised(number(across), 2), PLUS, raised(number(up), 2))),
        withUnitMaths(number(length), unitOf(desk.model, 0, 1)),
      );
    const id = `${across.toPrecision(9)} ${up.toPrecision(9)}`;
    groups.set(id, { names: [...(groups.get(id)?.names ?? []), name], maths });
  }
  const clauses = [...groups.values()].flatMap(({ names, maths }, k) => [
    `${k === 0 ? "For" : "; for"} ${listed(names)}, `,
    maths(),
  ]);
  return clauses.length === 0 ? [] : [...clauses, "."];
}

/** Signs and slopes, the first time that they are needed. */
function preamble(desk: Desk): readonly Item[] {
  const signs = conventions(desk);
  const text = [...(isUnsaid(desk, signs) ? [`${signs} `] : []), ...slopes(desk)];
  return text.length === 0 ? [] : [say(...text)];
}

export function diagramOf(
  desk: Desk,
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

/** The free body, and beside it the diagrams that the integrals use. */
function figures(desk: Desk, { set, state, caption, unitRedundant }: Drawn): Item {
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
  return {
    kind: "figures",
    figures: [
      body,
      ...forces
        .filter((force) => !isSketched(force))
        .map((force) => diagramOf(desk, set, state, force, releases)),
    ],
  };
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
    ...(isUnshown(desk, set, analysis.loaded, [...set.drawn].join())
      ? [figures(desk, { set, state: analysis.loaded, caption })]
      : []),
  ];
}

/** Whether these forces have yet to be shown. They may need a figure and no arithmetic at all. */
function isUnshown(desk: Desk, set: ForceSet, state: ForceState, diagrams = ""): boolean {
  const forces = Object.entries(state.values).flatMap(([key, value]) =>
    value === 0 ? [] : [`${key} ${value.toPrecision(8)}`],
  );
  return isUnsaid(desk, `${set.id} ${diagrams} ${forces.toSorted().join()}`);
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
  if (!isUnshown(desk, set, state)) return items;
  const { subject, meaning } = describe(model, key);
  const opening = say(`Remove the loads, and set the ${subject} to 1${meaning ? ` ${meaning[0]}` : ""}.`);
  return [
    opening,
    ...preamble(desk),
    ...items,
    figures(desk, { set, state, caption: `A unit ${subject}`, unitRedundant: key }),
  ];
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
  if (!isUnshown(desk, set, state))
    return [say(`The virtual forces are those already found for ${action}.`), ...items];
  const isCut = desk.analysis.redundants.length > 0;
  const reason =
    isCut && isUnsaid(desk, "substructure")
      ? " Virtual forces need only be in equilibrium, so the primary structure can carry it."
      : "";
  const opening = say(
    `Apply ${action}${isCut && reason === "" ? ", to the primary structure" : ""}.${reason}`,
  );
  return [
    opening,
    ...preamble(desk),
    ...items,
    figures(desk, { set, state, caption: "The unit load and its reactions" }),
  ];
}
