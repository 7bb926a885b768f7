/** The forces in the primary structure under one loading, by statics alone. */
import type { RichText } from "../../quantity/notation.js";
import type { Load } from "../../structure/model.js";
import { type StepSpec, say, type Telling } from "../builder.js";
import { adopt, type Chapter, type Desk, noteLine, unlessZero, workOnce } from "../desk.js";
import {
  type Expression,
  given,
  isZero,
  keepingOne,
  leavesOf,
  negate,
  quotient,
  ZERO,
} from "../expression.js";
import { type ForceSet, type Mark, marked } from "../force-set.js";
import { type Name, unitOf } from "../naming.js";
import { solveEquations } from "../simultaneous.js";
import { balanceMaths, balanceSum, balanceWords } from "./equations.js";
import { loadingOf } from "./loading.js";
import type { Balance, Move } from "./plan.js";
import { type Cut, cutWords, nameOfCut, type Side, sidesOf } from "./sections.js";
import type { Force, Skeleton } from "./skeleton.js";

export interface LoadCase extends Mark {
  readonly id: string;
  readonly loads: readonly Load[];
  /** The release that carries a unit force. */
  readonly unitRelease?: string;
}

export function specOf(
  { model }: Desk,
  mark: Mark,
  name: Name,
  isCouple: boolean,
): Omit<StepSpec, "expression"> {
  const unit = mark.virtual ? "" : unitOf(model, 1, Number(isCouple));
  return { symbol: marked(mark, name), unit, exact: mark.virtual || !isCouple };
}

export const isCoupleCut = ({ force }: Cut): boolean => force === "moment" || force === "torque";

export const barOf = ({ forces }: Skeleton, { force, member }: Cut): Force | undefined =>
  force === "axial" ? forces.find(({ kind, name }) => kind === "bar" && name[1] === member) : undefined;

/** The fewest terms, but a side that carries an earlier answer forward if that costs little. */
function simplest(
  desk: Desk,
  sides: readonly Side[],
  amountOf: (force: Force) => Expression,
): readonly [Side, Expression] {
  const cost = (expression: Expression): number => {
    const leaves = leavesOf(expression);
    const worked = leaves.filter((leaf) => leaf.kind === "step");
    if (worked.length === 0) return leaves.length - 6;
    return leaves.length + worked.length - (worked.every(desk.builder.isAnswer) ? 6 : 0);
  };
  const [best] = sides
    .map((side) => {
      const expression = side.expression(amountOf);
      return { side, expression, cost: cost(expression) };
    })
    .sort((a, b) => a.cost - b.cost);
  if (!best) throw new Error("No cut frees a part of the primary structure.");
  return [best.side, best.expression];
}

export function equilibrium(
  desk: Desk,
  skeleton: Skeleton,
  plan: readonly Move[],
  loadCase: LoadCase,
  chapter: Chapter,
): ForceSet {
  const { id, virtual, sup, loads, unitRelease } = loadCase;
  const loading = loadingOf(
    skeleton,
    virtual ? (_owner, _field, size) => keepingOne(given(size)) : desk.sizeOf,
    loads,
  );
  const amounts = new Map<Force, Expression>();
  const amount = (force: Force): Expression => {
    const { release } = force;
    if (!release) return amounts.get(force) ?? ZERO;
    return release.key === unitRelease ? given(release.size) : ZERO;
  };
  const inLine = (force: Force): Expression => {
    const size = unlessZero(desk, amount(force));
    return force.isCouple ? size : keepingOne(size);
  };
  const written = (balance: Balance, { unknowns }: Move, { show }: Telling): RichText => {
    const numberFor = (force: Force): Expression | undefined =>
      unknowns.includes(force) || inLine(force).kind === "step" ? undefined : inLine(force);
    return [
      ...balanceWords(skeleton, balance),
      balanceMaths(skeleton, loading, balance, loadCase, numberFor, show),
    ];
  };
  const rest = (balance: Balance): Expression => negate(balanceSum(skeleton, loading, balance, inLine));
  const spec = ({ name, isCouple }: Force): Omit<StepSpec, "expression"> =>
    specOf(desk, loadCase, name, isCouple);

  const solveOne = (move: Move, force: Force, balance: Balance): void => {
    const expression = quotient(rest(balance), given(balance.shares.get(force) ?? 1));
    if (virtual && isZero(expression)) return;
    const worked = workOnce(desk, `${id}|${force.id}`, { expression, ...spec(force) });
    amounts.set(force, worked.ref);
    noteLine(chapter, worked, (telling) => written(balance, move, telling));
  };
  const solveTogether = (move: Move): void => {
    const right = move.balances.map(rest);
    if (virtual && right.every(isZero)) return;
    const matrix = move.balances.map(({ shares }) =>
      move.unknowns.map((force) => given(shares.get(force) ?? 0)),
    );
    const { values, tell } = solveEquations(desk.builder, {
      matrix,
      right,
      unknowns: move.unknowns.map(spec),
    });
    for (const [k, force] of move.unknowns.entries())
      amounts.set(force, adopt(desk, `${id}|${force.id}`, values[k] ?? ZERO));
    chapter.notes.push((telling) => {
      const solving = tell(telling);
      return solving.length === 0
        ? []
        : [
            ...move.balances.map((balance) => say(...written(balance, move, telling))),
            say("Solving these together:"),
            ...solving,
          ];
    });
  };
  for (const move of plan) {
    const [[force, other], [balance]] = [move.unknowns, move.balances];
    if (force && balance && !other) solveOne(move, force, balance);
    else solveTogether(move);
  }

  const known = new Map<string, Expression>();
  const at = (cut: Cut): Expression => {
    const bar = barOf(skeleton, cut);
    if (bar) return amount(bar);
    const called = nameOfCut(skeleton, loading, cut);
    const found = known.get(called.id) ?? workCut(cut, called.id, called.name);
    known.set(called.id, found);
    return found;
  };
  const workCut = (cut: Cut, cutId: string, name: () => Name): Expression => {
    const [side, expression] = simplest(desk, sidesOf(skeleton, loading, cut), inLine);
    if (isZero(expression) || (virtual && expression.kind === "number")) return expression;
    const worked = workOnce(desk, `${id}|${cutId}`, {
      expression,
      ...specOf(desk, loadCase, name(), isCoupleCut(cut)),
    });
    noteLine(chapter, worked, () => cutWords(skeleton, loading, cut, side));
    return worked.ref;
  };
  return { id, virtual, sup, skeleton, loading, chapter, amount, at, drawn: new Set() };
}
