/**
 * The equations of equilibrium, B q + p = 0. The unknowns q are the forces at each member's start and the
 * reactions; the equations are those of each joint, and one of no moment at each hinge.
 */
import { extentOf, hasRotation } from "../structure/geometry.js";
import {
  COMPONENT,
  type Direction,
  directionsOf,
  isRotation,
  type Load,
  type Model,
} from "../structure/model.js";
import { MechanismError } from "./mechanism-error.js";
import { actionOnJoint, loadsOn, type Span, spanOf } from "./span.js";
import { type Triple, type Walk, walk } from "./walk.js";

export type Vector = readonly number[];

export interface Restraint {
  readonly node: string;
  /** In the support's own axes. */
  readonly direction: Direction;
  /** A unit reaction, in the joint's three global directions. */
  readonly action: Triple;
  readonly index: number;
}

/** One equation of a joint. */
export interface Freedom {
  readonly node: string;
  readonly direction: Direction;
}

/** A result as a linear function of the unknowns, plus what the loads on `span` add at that section. */
export interface Reading {
  readonly terms: readonly (readonly [index: number, weight: number])[];
  readonly isMoment: boolean;
  readonly section?: { readonly span: Span; readonly end: "first" | "last"; readonly component: 0 | 1 | 2 };
}

export interface Statics {
  readonly model: Model;
  readonly spans: readonly Span[];
  readonly restraints: readonly Restraint[];
  /** The joints' equations, which come first. */
  readonly freedoms: readonly Freedom[];
  readonly equations: readonly Vector[];
  /** By result key. */
  readonly readings: ReadonlyMap<string, Reading>;
  /** The structure's extent. Moments are divided by it wherever they are compared with forces. */
  readonly extent: number;
  /** That extent for each unknown or equation that is a moment, and 1 for a force. */
  readonly unknownScale: Vector;
  readonly equationScale: Vector;
  /** The three equations of each joint, −1 where a pin joint has none for rotation. */
  readonly jointRows: ReadonlyMap<string, readonly number[]>;
  /** The equation of each hinge. */
  readonly hinges: readonly { readonly span: Span; readonly end: "from" | "to"; readonly row: number }[];
}

/** The p of the equations, and each loaded member walked from a force-free start. */
export interface Loading {
  readonly loads: readonly Load[];
  readonly applied: Vector;
  readonly walks: ReadonlyMap<Span, Walk>;
}

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export const dot = (a: Vector, b: Vector): number =>
  a.reduce((sum, value, k) => sum + value * (b[k] ?? 0), 0);

export const largest = (values: Vector): number => values.reduce((most, v) => Math.max(most, Math.abs(v)), 0);

export function addAt(vector: number[] | undefined, index: number, value: number): void {
  if (vector !== undefined && index >= 0) vector[index] = (vector[index] ?? 0) + value;
}

function restraintsOf(model: Model, firstIndex: number): readonly Restraint[] {
  const restraints: Restraint[] = [];
  for (const [node, support] of Object.entries(model.supports)) {
    const angle = ((support.angle ?? 0) * Math.PI) / 180;
    const [c = 1, s = 0] = [Math.cos(angle), Math.sin(angle)].map((v) => (Math.abs(v) < 1e-15 ? 0 : v));
    directionsOf(model).forEach((direction, k) => {
      if (!support.fix?.includes(direction) && support.spring?.[direction] === undefined) return;
      const action: Triple = k === 0 ? [c, s, 0] : k === 1 ? [-s, c, 0] : [0, 0, 1];
      restraints.push({ node, direction, action, index: firstIndex + restraints.length });
    });
  }
  return restraints;
}

function readingsOf(
  model: Model,
  spans: readonly Span[],
  restraints: readonly Restraint[],
): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  for (const node of Object.keys(model.supports)) {
    const own = restraints.filter((restraint) => restraint.node === node);
    directionsOf(model).forEach((direction, k) => {
      const terms = own.map(({ index, action }) => [index, action[k] ?? 0] as const);
      readings.set(`reaction.${node}.${direction}`, { terms, isMoment: isRotation(direction) });
    });
  }
  for (const span of spans) {
    const read = (key: string, end: "first" | "last", component: 0 | 1 | 2): void => {
      const terms = span.unit.map((unit, k) => [span.offset + k, unit[end][component]] as const);
      const isMoment = component === 2 || (component === 0 && span.inGrillage);
      readings.set(key, { terms, isMoment, section: { span, end, component } });
    };
    const { name, member } = span;
    read(`${span.inGrillage ? "torque" : "axial"}.${name}`, "first", 0);
    if (member.EI === undefined) continue;
    read(`moment.${name}.${member.from}`, "first", 2);
    read(`moment.${name}.${member.to}`, "last", 2);
    read(`shear.${name}.${member.from}`, "first", 1);
    read(`shear.${name}.${member.to}`, "last", 1);
  }
  return readings;
}

/** Reports each equation that the forces at a member's two ends enter, with their share in it. */
function enterEnds(
  { jointRows, hinges }: Pick<Statics, "jointRows" | "hinges">,
  span: Span,
  ends: Readonly<Record<"from" | "to", Triple>>,
  enter: (row: number, value: number) => void,
): void {
  for (const end of ["from", "to"] as const) {
    const action = actionOnJoint(span, end, ends[end]);
    jointRows.get(span.member[end])?.forEach((row, k) => {
      enter(row, action[k] ?? 0);
    });
  }
  for (const hinge of hinges) if (hinge.span === span) enter(hinge.row, ends[hinge.end][2]);
}

function numberJoints(model: Model): Pick<Statics, "freedoms" | "jointRows"> {
  const freedoms: Freedom[] = [];
  const jointRows = new Map<string, readonly number[]>();
  for (const node of Object.keys(model.nodes)) {
    const rows = directionsOf(model).map((direction) =>
      direction === "rz" && !hasRotation(model, node) ? -1 : freedoms.push({ node, direction }) - 1,
    );
    jointRows.set(node, rows);
  }
  return { freedoms, jointRows };
}

export function staticsOf(model: Model): Statics {
  const extent = extentOf(model);
  const scaleOf = (direction: Direction): number => (isRotation(direction) ? extent : 1);
  const unknownScale: number[] = [];
  const spans = Object.entries(model.members).map(([name, member]) => {
    const span = spanOf(model, name, member, unknownScale.length);
    unknownScale.push(...[span.inGrillage ? extent : 1, 1, extent].slice(0, span.unit.length));
    return span;
  });
  const restraints = restraintsOf(model, unknownScale.length);
  unknownScale.push(...restraints.map(({ direction }) => scaleOf(direction)));

  const { freedoms, jointRows } = numberJoints(model);
  const hinges = spans
    .filter(({ member }) => member.EI !== undefined && member.hinges !== undefined)
    .flatMap((span) => (["from", "to"] as const).map((end) => ({ span, end })))
    .filter(({ span, end }) => span.member.hinges?.includes(span.member[end]))
    .map((hinge, k) => ({ ...hinge, row: freedoms.length + k }));
  const equationScale = [...freedoms.map(({ direction }) => scaleOf(direction)), ...hinges.map(() => extent)];

  const equations = equationScale.map(() => zeros(unknownScale.length));
  for (const span of spans) {
    span.unit.forEach(({ first, beyond }, k) => {
      enterEnds({ jointRows, hinges }, span, { from: first, to: beyond }, (row, value) =>
        addAt(equations[row], span.offset + k, value),
      );
    });
  }
  for (const { node, action, index } of restraints) {
    jointRows.get(node)?.forEach((row, k) => {
      addAt(equations[row], index, action[k] ?? 0);
    });
  }
  const readings = readingsOf(model, spans, restraints);
  return {
    model,
    spans,
    restraints,
    freedoms,
    equations,
    readings,
    extent,
    unknownScale,
    equationScale,
    jointRows,
    hinges,
  };
}

export function loadingOf(statics: Statics, loads: readonly Load[]): Loading {
  const applied = zeros(statics.equations.length);
  for (const load of loads) {
    if (!("node" in load)) continue;
    directionsOf(statics.model).forEach((direction, k) => {
      const row = statics.jointRows.get(load.node)?.[k] ?? -1;
      const force = load[COMPONENT[direction]] ?? 0;
      if (row < 0 && force !== 0) {
        throw new MechanismError(
          `The structure is a mechanism: joint ${load.node} is a pin, so the couple on it can turn it freely. ` +
            "Put the couple on the end of a member instead.",
          { path: ["loads", loads.indexOf(load)] },
        );
      }
      addAt(applied, row, force);
    });
  }
  const walks = new Map<Span, Walk>();
  for (const span of statics.spans) {
    const own = loadsOn(span, loads);
    if (own.length === 0) continue;
    const walked = walk(span.line, [0, 0, 0], own);
    walks.set(span, walked);
    enterEnds(statics, span, { from: [0, 0, 0], to: walked.beyond }, (row, value) =>
      addAt(applied, row, value),
    );
  }
  return { loads, applied, walks };
}

/** The part of a result that does not come from the unknowns. */
export function loadTerm({ section }: Reading, loading: Loading): number {
  return section === undefined ? 0 : (loading.walks.get(section.span)?.[section.end][section.component] ?? 0);
}

export function readingOf(statics: Statics, key: string): Reading {
  const reading = statics.readings.get(key);
  if (reading === undefined) throw new Error(`"${key}" is not a force of this structure.`);
  return reading;
}

export const scaleOfReading = (statics: Statics, key: string): number =>
  readingOf(statics, key).isMoment ? statics.extent : 1;

/** The equations with one more row for each released result, scaled so that their terms have no units. */
export function scaledRows(statics: Statics, releases: readonly string[]): number[][] {
  const { equations, equationScale, unknownScale } = statics;
  const balance = equations.map((row, i) =>
    row.map((c, j) => (c * (unknownScale[j] ?? 1)) / (equationScale[i] ?? 1)),
  );
  return [...balance, ...releases.map((key) => releaseRow(statics, key))];
}

export function releaseRow(statics: Statics, key: string): number[] {
  const row = zeros(statics.unknownScale.length);
  for (const [index, weight] of readingOf(statics, key).terms) {
    row[index] = (weight * (statics.unknownScale[index] ?? 1)) / scaleOfReading(statics, key);
  }
  return row;
}
