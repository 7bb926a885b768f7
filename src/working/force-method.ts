/** The force method as it is written: release, find the gaps and flexibilities, close the gaps, superpose. */
import { symbol } from "../quantity/notation.js";
import { parseKey } from "../structure/result-key.js";
import { closeGaps } from "./compatibility.js";
import { type Chapter, type Desk, openChapter } from "./desk.js";
import { total } from "./expression.js";
import type { ForceSet } from "./force-set.js";
import { EQUAL_STRETCH, STRAINS } from "./integrals/stiffness.js";
import { type Demand, virtualWork, type Work } from "./integrals/virtual-work.js";
import { describe, unitOfKey } from "./naming.js";
import {
  compatibilityFrame,
  integralsFrame,
  superpositionFrame,
  tellPrimary,
  thrustFrame,
} from "./prose/force-method.js";
import { loadedFrame, unitRedundantFrame } from "./prose/free-body.js";
import type { LoadCase } from "./statics/equilibrium.js";
import { type Share, superpose } from "./superposition.js";

/** Works one loading of the primary structure by statics, telling it in a chapter. */
export type Equilibrate = (loadCase: LoadCase, chapter: Chapter) => ForceSet;

export interface ForceMethod {
  /** The primary structure under the loads, and under each unit redundant. */
  readonly loaded: ForceSet;
  readonly units: readonly ForceSet[];
  readonly gap: (i: number) => Work;
  readonly flexibility: (i: number, j: number) => Work;
  readonly shares: readonly Share[];
  readonly final: ForceSet;
  readonly chapters: { readonly integrals: Chapter; readonly compatibility: Chapter };
}

/** A unit reaction is the same loading as a unit load there, so the two share their steps. */
export function unitId(key: string): string {
  const parsed = parseKey(key);
  return parsed && "direction" in parsed ? `unit ${parsed.node}.${parsed.direction}` : `unit ${key}`;
}

/** The redundants that the flexibilities decide. Any other adds nothing but thrust in rigid members. */
function decided({ analysis }: Desk): readonly number[] {
  const { flexibility, singular } = analysis;
  if (!singular) return flexibility.map((_, i) => i);
  let rest = flexibility;
  return flexibility.flatMap((original, i) => {
    const pivot = rest[i] ?? [];
    const size = pivot[i] ?? 0;
    if (size <= 1e-9 * (original[i] ?? 0)) return [];
    rest = rest.map((entries) =>
      entries.map((entry, j) => total([entry, (-(entries[i] ?? 0) * (pivot[j] ?? 0)) / size])),
    );
    return [i];
  });
}

function pick<Value>(list: readonly Value[], index: number): Value {
  const value = list[index];
  if (value === undefined) throw new Error(`There is no redundant ${index + 1}.`);
  return value;
}

type Works = Pick<ForceMethod, "gap" | "flexibility">;

/** The gap at each release and the flexibilities, of which Maxwell's theorem spares nearly half. */
function worksOf(
  desk: Desk,
  chapter: Chapter,
  loaded: ForceSet,
  units: readonly ForceSet[],
  isThrust: boolean,
): Works {
  const { model, analysis } = desk;
  const demand = (real: ForceSet, virtual: ForceSet, key: string): Demand => {
    if (isThrust) return { real, virtual, symbol: symbol("Δ"), unit: "" };
    const { symbol: name, subject, unit } = describe(model, key, analysis.redundants);
    return { real, virtual, symbol: name, unit, title: [`The ${subject} `, name] };
  };
  const pairs = units.flatMap((_, i) => units.slice(i).map((_, k) => [i, i + k] as const));
  const works = virtualWork(
    desk,
    chapter,
    [
      ...units.map((unit, i) => demand(loaded, unit, `gap.${i + 1}`)),
      ...pairs.map(([i, j]) => demand(pick(units, j), pick(units, i), `flexibility.${i + 1}.${j + 1}`)),
    ],
    isThrust ? [EQUAL_STRETCH] : STRAINS,
  );
  const count = units.length;
  const place = (low: number, high: number): number =>
    count + low * count - (low * (low - 1)) / 2 + high - low;
  return {
    gap: (i) => pick(works, i),
    flexibility: (i, j) => pick(works, place(Math.min(i, j), Math.max(i, j))),
  };
}

interface Stressed {
  readonly loaded: ForceSet;
  readonly units: readonly ForceSet[];
  readonly works: Works;
  readonly solved: readonly number[];
  readonly shares: readonly Share[];
}

/** Forces that strain nothing are fixed by giving the rigid members an equal EA, however large. */
function thrusts(
  desk: Desk,
  equilibrate: Equilibrate,
  { loaded, units, works, solved, shares }: Stressed,
): readonly Share[] {
  const { analysis, model, builder } = desk;
  const undecided = units.flatMap((_, i) => (solved.includes(i) ? [] : [i]));
  const isIdle = analysis.rigid.every((key) => analysis.results[key] === 0);
  if (undecided.length === 0 && isIdle) return [];

  const chapter = openChapter(desk, "Forces along the rigid members", (items) => thrustFrame(desk, items));
  const combined = undecided.map((i) => {
    const unknowns = solved.map((j) => ({ symbol: symbol("c", `${i + 1},${j + 1}`), unit: "" }));
    const gaps = solved.map((j) => works.flexibility(i, j));
    if (gaps.every(({ terms }) => terms.length === 0)) return pick(units, i);
    const flexibilities = solved.map((j) => solved.map((k) => works.flexibility(j, k)));
    const amounts = closeGaps(desk, chapter, { gaps, flexibilities, unknowns, inFull: false }, `thrust ${i}`);
    const parts = solved.map((j, k) => ({
      multiplier: pick(amounts, k),
      symbol: pick(unknowns, k).symbol,
      set: pick(units, j),
    }));
    return superpose(
      desk,
      chapter,
      { id: `thrust ${i}`, virtual: true, sup: `${i + 1}′` },
      pick(units, i),
      parts,
    );
  });
  const alone = analysis.rigid.map((key, k) => {
    const sup = String(units.length + k + 1);
    return equilibrate({ id: unitId(key), virtual: true, sup, loads: [], unitRelease: key }, chapter);
  });
  const sets = [...combined, ...alone];
  const keys = [...undecided.map((i) => pick(analysis.redundants, i)), ...analysis.rigid];
  const sofar =
    shares.length === 0
      ? loaded
      : superpose(desk, chapter, { id: "unthrust", virtual: false, sup: "′" }, loaded, shares);
  const stretch = worksOf(desk, chapter, sofar, sets, true);
  const unknowns = sets.map(({ sup }, k) => ({
    symbol: symbol("β", sets.length > 1 ? sup : ""),
    unit: unitOfKey(model, pick(keys, k)),
  }));
  const flexibilities = sets.map((_, i) => sets.map((_, j) => stretch.flexibility(i, j)));
  const amounts = closeGaps(
    desk,
    chapter,
    { gaps: sets.map((_, i) => stretch.gap(i)), flexibilities, unknowns, inFull: false },
    "thrust",
  );
  return sets.map((set, k) => ({
    multiplier: pick(amounts, k),
    symbol: builder.step(pick(amounts, k)).symbol,
    set,
  }));
}

export function forceMethod(desk: Desk, equilibrate: Equilibrate, asked: readonly string[]): ForceMethod {
  const { analysis, model } = desk;
  const { redundants } = analysis;
  openChapter(desk, "Primary structure").notes.push(() => tellPrimary(desk));

  const loadedChapter = openChapter(desk, "The primary structure under the loads", (items) =>
    loadedFrame(desk, loaded, items),
  );
  const loaded: ForceSet = equilibrate(
    { id: "real", virtual: false, sup: "0", loads: model.loads },
    loadedChapter,
  );
  const units = redundants.map((key, i) => {
    const heading = redundants.length === 1 ? "The unit redundant" : `Unit redundant ${i + 1}`;
    const chapter = openChapter(desk, heading, (items) => unitRedundantFrame(desk, set, i, items));
    const set: ForceSet = equilibrate(
      { id: unitId(key), virtual: true, sup: String(i + 1), loads: [], unitRelease: key },
      chapter,
    );
    return set;
  });

  const integrals = openChapter(desk, "Gaps and flexibilities", (items) => integralsFrame(desk, items));
  const works = worksOf(desk, integrals, loaded, units, false);

  const compatibility = openChapter(desk, "Compatibility", (items) => compatibilityFrame(desk, items));
  const solved = decided(desk);
  const unknowns = solved.map((i) => ({
    symbol: symbol("α", redundants.length > 1 ? String(i + 1) : ""),
    unit: unitOfKey(model, pick(redundants, i)),
    role: "redundant" as const,
    exact: pick(redundants, i).startsWith("axial"),
  }));
  const closure = {
    gaps: solved.map(works.gap),
    flexibilities: solved.map((i) => solved.map((j) => works.flexibility(i, j))),
    unknowns,
    inFull: asked.some((key) => key.startsWith("gap.") || key.startsWith("flexibility.")),
  };
  const multipliers = solved.length === 0 ? [] : closeGaps(desk, compatibility, closure, redundants.join());
  const bending = solved.map((i, k) => ({
    multiplier: pick(multipliers, k),
    symbol: pick(unknowns, k).symbol,
    set: pick(units, i),
  }));
  const shares = [
    ...bending,
    ...thrusts(desk, equilibrate, { loaded, units, works, solved, shares: bending }),
  ];

  const finalChapter = openChapter(desk, "Final forces", (items) =>
    superpositionFrame(desk, loaded, shares, items),
  );
  const final = superpose(desk, finalChapter, { id: "final", virtual: false, sup: "" }, loaded, shares);
  return { loaded, units, ...works, shares, final, chapters: { integrals, compatibility } };
}
