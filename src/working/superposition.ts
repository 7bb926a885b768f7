import type { Maths } from "../quantity/notation.js";
import { row, words } from "../quantity/notation.js";
import { line, type Telling } from "./builder.js";
import { type Chapter, type Desk, noteLine, unlessZero, workOnce } from "./desk.js";
import { type Expression, isZero, leavesOf, product, type StepRef, sum } from "./expression.js";
import { type ForceSet, type Mark, marked } from "./force-set.js";
import { cellOf, forceHead, textCell } from "./integrals/member-table.js";
import type { Name } from "./naming.js";
import { barOf, isCoupleCut, specOf } from "./statics/equilibrium.js";
import { type Cut, cutWords, nameOfCut, sidesOf } from "./statics/sections.js";
import type { Force } from "./statics/skeleton.js";
import { added, equation } from "./typeset.js";
import type { Item } from "./working.js";

/** A set of unit forces, and how many times over it acts. */
export interface Share {
  readonly multiplier: StepRef;
  readonly symbol: Maths;
  readonly set: ForceSet;
}

/** From this many bars on, their forces are tabulated. */
const TABLE_OF_BARS = 3;

/** M⁰ + α δM¹. */
export function superposedMaths(base: Mark, shares: readonly Share[], name: Name): Maths {
  return added([
    marked(base, name),
    ...shares.map(({ symbol, set }) => row(symbol, words(" "), marked(set, name))),
  ]);
}

/** base + Σ multiplier · set. */
export function superpose(
  desk: Desk,
  chapter: Chapter,
  identity: Mark & { readonly id: string },
  base: ForceSet,
  shares: readonly Share[],
): ForceSet {
  const { builder } = desk;
  const { skeleton, loading } = base;
  const acting = shares.filter(({ multiplier }) => builder.value(multiplier) !== 0);
  const isMultiplier = (expression: Expression): boolean =>
    expression.kind === "step" && shares.some(({ multiplier }) => multiplier.step === expression.step);
  const known = new Map<string, Expression>();
  const bars = new Map<Force, StepRef>();

  const combine = (
    id: string,
    name: Name,
    isCouple: boolean,
    read: (set: ForceSet) => Expression,
    bar?: Force,
  ): Expression => {
    const used = acting.filter(({ set }) => !isZero(unlessZero(desk, read(set))));
    const expression = sum(
      unlessZero(desk, read(base)),
      ...used.map(({ multiplier, set }) => product(multiplier, read(set))),
    );
    const own = shares.find(
      ({ set }) => read(set).kind === "number" && builder.value(read(set)) === 1 && isZero(expression),
    );
    if (own && isZero(read(base))) return own.multiplier;
    if (isZero(expression) || (isMultiplier(expression) && !bar)) return expression;
    const restated = (): readonly Maths[] => [superposedMaths(base, used, name)];
    const worked =
      isMultiplier(expression) && expression.kind === "step"
        ? { ref: expression, isNew: false }
        : workOnce(desk, `${identity.id}|${id}`, {
            restated,
            expression,
            ...specOf(desk, identity, name, isCouple),
          });
    if (bar && (worked.isNew || isMultiplier(expression))) bars.set(bar, worked.ref);
    else noteLine(chapter, worked);
    return worked.ref;
  };

  const amount = (force: Force): Expression => {
    const found =
      known.get(force.id) ??
      combine(
        force.id,
        force.name,
        force.isCouple,
        (set) => set.amount(force),
        force.kind === "bar" ? force : undefined,
      );
    known.set(force.id, found);
    return found;
  };

  /** Where the multipliers were not asked for, a student goes on by statics from the forces that were. */
  const fromAnswers = (cut: Cut, id: string, name: Name): Expression | undefined => {
    if (
      acting.every(({ multiplier }) => builder.isAnswer(multiplier)) ||
      ![...known.values()].some(builder.isAnswer)
    )
      return undefined;
    for (const side of sidesOf(skeleton, loading, cut)) {
      const expression = side.expression((force) => unlessZero(desk, amount(force)));
      const steps = leavesOf(expression).filter((leaf) => leaf.kind === "step" && !isMultiplier(leaf));
      if (steps.length === 0 || !steps.every(builder.isAnswer)) continue;
      const worked = workOnce(desk, `${identity.id}|${id}`, {
        expression,
        ...specOf(desk, identity, name, isCoupleCut(cut)),
      });
      noteLine(chapter, worked, () => cutWords(skeleton, loading, cut, side));
      return worked.ref;
    }
    return undefined;
  };

  const at = (cut: Cut): Expression => {
    const bar = barOf(skeleton, cut);
    if (bar) return amount(bar);
    const { id, name } = nameOfCut(skeleton, loading, cut);
    const found =
      known.get(id) ??
      fromAnswers(cut, id, name()) ??
      combine(id, name(), isCoupleCut(cut), (set) => set.at(cut));
    known.set(id, found);
    return found;
  };

  const set: ForceSet = { skeleton, loading, chapter, amount, at, drawn: new Set(), ...identity };
  const tellBars = ({ needed }: Telling): readonly Item[] => {
    const told = skeleton.forces.flatMap((force) => {
      const ref = bars.get(force);
      return ref && needed(ref.step) ? [{ force, ref }] : [];
    });
    const worked = told.filter(({ ref }) => !isMultiplier(ref));
    if (worked.length < TABLE_OF_BARS) return worked.map(({ ref }) => line(ref));
    const sets = [base, ...acting.map((share) => share.set)];
    const [, ...unit] = forceHead(desk, set);
    const result = [equation(marked(set, ["P", ""]), superposedMaths(base, acting, ["P", ""])), ...unit];
    const rows = told.map(({ force, ref }) => [
      textCell(force.name[1]),
      ...sets.map((each) => cellOf(desk, unlessZero(desk, each.amount(force)))),
      ref,
    ]);
    return [
      { kind: "table", head: [["Member"], ...sets.map((each) => forceHead(desk, each)), result], rows },
    ];
  };
  chapter.notes.push(tellBars);
  return set;
}
