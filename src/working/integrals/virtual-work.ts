/** The work of virtual forces through real deformations: a gap, a flexibility or a deflection. */
import type { Maths, RichText } from "../../quantity/notation.js";
import { say, type Telling } from "../builder.js";
import { blankChapter, type Chapter, type Desk, isUnsaid, noteLine, remembered, workOnce } from "../desk.js";
import { type Expression, given, quotient, type StepRef, sum } from "../expression.js";
import { type Integrated, integralRemarks } from "../prose/integrals.js";
import { added, equation, overStiffness, withUnitMaths } from "../typeset.js";
import { type Item, stepAt } from "../working.js";
import { imposedWork, springWork } from "./imposed.js";
import {
  type Column,
  columnOf,
  hasConstantAxial,
  keepTabulated,
  sumMaths,
  tellTable,
} from "./member-table.js";
import { integralMaths, meaningOf, memberWork, type Pairing, strainName } from "./member-work.js";
import { derivedReferenceMaths, referenceOf, STRAINS, type Strain } from "./stiffness.js";

export interface Demand extends Pairing {
  readonly symbol: Maths;
  readonly unit: string;
  /** Heads its lines, where a chapter has several demands. */
  readonly title?: RichText;
}

/** A term over a reference stiffness, such as 3046/EI, or one that is a movement already. */
interface Term {
  readonly ref: StepRef;
  readonly strain?: Strain;
  readonly symbol: Maths;
}

export interface Work {
  readonly terms: readonly Term[];
  /** The sum of the terms, in the model's units. */
  readonly total: () => StepRef;
  /** Whether it is, or includes, an earlier part's answer. */
  readonly restsOnAnswer: boolean;
}

const membersWith = ({ model }: Desk, strain: Strain): readonly string[] =>
  Object.entries(model.members).flatMap(([name, member]) =>
    strain.stiffnessOf(member) === undefined ? [] : [name],
  );

function integralTerm(
  desk: Desk,
  chapter: Chapter,
  demand: Demand,
  strain: Strain,
  members: readonly string[],
): readonly Term[] {
  const shares = members.flatMap((member) => memberWork(desk, chapter, demand, strain, member));
  const [first, second] = shares;
  if (!first) return [];
  for (const set of [demand.real, demand.virtual]) set.drawn.add(strain.force);
  const symbol = integralMaths(
    demand,
    strain,
    undefined,
    members.some((member) => desk.model.members[member]?.arc) ? "s" : "x",
  );
  if (!second) return [{ ref: first, strain, symbol }];
  const worked = workOnce(desk, meaningOf(demand, strainName(strain)), {
    symbol,
    expression: sum(...shares),
    unit: "",
    per: strain.per,
  });
  noteLine(chapter, worked);
  return [{ ref: worked.ref, strain, symbol }];
}

function totalled(desk: Desk, chapter: Chapter, demand: Demand, terms: readonly Term[]): Work {
  const { builder } = desk;
  const meaning = meaningOf(demand, "total");
  const holds = (refs: readonly StepRef[], { step }: StepRef): boolean =>
    refs.some((ref) => ref.step === step);
  const refs = terms.map(({ ref }) => ref);
  // An earlier answer that is made of some of these terms stands in for them.
  const earlier = remembered(desk, meaning).findLast(
    ({ ref, terms = [] }) =>
      builder.isAnswer(ref) && terms.length > 0 && terms.every((term) => holds(refs, term)),
  );
  const rest = terms.filter(({ ref }) => !holds(earlier?.terms ?? [], ref) && builder.value(ref) !== 0);
  const movement = ({ ref, strain }: Term): Expression =>
    strain ? quotient(ref, given(referenceOf(desk, strain), "stiffness")) : ref;

  let total: StepRef | undefined;
  const workTotal = (): StepRef => {
    const parts = rest.length > 0 || earlier ? rest : terms;
    const strains = [...new Set(parts.flatMap(({ strain }) => strain ?? []))];
    const worked = workOnce(
      desk,
      meaning,
      {
        symbol: demand.symbol,
        restated: (show) => [
          ...(terms.length > 0 ? [added(terms.map(({ symbol }) => symbol))] : []),
          ...(strains.length > 0 && !earlier
            ? [
                added(
                  parts.map(({ ref, strain }) => (strain ? overStiffness(show(ref), strain.per) : show(ref))),
                ),
              ]
            : []),
        ],
        expression: sum(...(earlier ? [earlier.ref] : []), ...parts.map(movement)),
        unit: demand.unit,
      },
      refs,
    );
    noteLine(chapter, worked, () => {
      if (earlier) return ["Adding to the value found before, "];
      const fresh = strains.filter(({ per }) => isUnsaid(desk, `value of ${per}`));
      return fresh.flatMap((strain, k) => [
        k === 0 ? "With " : " and ",
        derivedReferenceMaths(desk, strain),
        k === fresh.length - 1 ? ", " : "",
      ]);
    });
    if (!worked.isNew) {
      chapter.notes.push(({ show, needed }) =>
        needed(worked.ref.step)
          ? [
              say(
                "As found above, ",
                equation(demand.symbol, withUnitMaths(show(worked.ref), demand.unit)),
                ".",
              ),
            ]
          : [],
      );
    }
    return worked.ref;
  };
  return { terms, restsOnAnswer: earlier !== undefined, total: () => (total ??= workTotal()) };
}

/** Each demand's lines, under its title unless every demand is a single line that names itself. */
function tellAccounts(
  desk: Desk,
  kinds: readonly Integrated[],
  accounts: readonly { readonly demand: Demand; readonly own: Chapter }[],
  telling: Telling,
): readonly Item[] {
  const told = accounts
    .map(({ demand, own }) => ({ demand, items: own.notes.flatMap((note) => note(telling)) }))
    .filter(({ items }) => items.length > 0);
  const isTitled = told.some(({ demand, items }) =>
    items.some((item) => item.kind === "step" && stepAt(telling.steps, item.step).symbol !== demand.symbol),
  );
  if (!isTitled) return told.flatMap(({ items }) => items);
  const isRecalled = ({ items }: (typeof told)[number]): boolean =>
    items.every(({ kind }) => kind === "text");
  return [
    ...told.filter(isRecalled).flatMap(({ items }) => items),
    ...integralRemarks(desk, kinds),
    ...told
      .filter((each) => !isRecalled(each))
      .flatMap(({ demand: { title }, items }): readonly Item[] =>
        title ? [{ kind: "heading", text: title }, ...items] : items,
      ),
  ];
}

/**
 * Works several demands together, so that they share one member table. Real forces bring the imposed
 * movements with them; a unit redundant brings none.
 */
export function virtualWork(
  desk: Desk,
  chapter: Chapter,
  demands: readonly Demand[],
  strains = STRAINS,
): readonly Work[] {
  const kinds = strains.map((strain) => {
    const members = membersWith(desk, strain);
    const tabulated =
      strain.force === "axial"
        ? members.filter((member) => demands.every(({ real }) => hasConstantAxial(real, member)))
        : [];
    const columns: readonly Column[] =
      tabulated.length > 0 ? demands.map((demand) => columnOf(desk, demand, strain, tabulated)) : [];
    keepTabulated(desk, columns);
    const integrated = members.filter((member) => !tabulated.includes(member));
    chapter.notes.push((telling) => tellTable(desk, strain, tabulated, columns, telling));
    return { strain, columns, integrated };
  });

  const accounts = demands.map((demand, k) => {
    const own = blankChapter();
    const inMembers = kinds.flatMap(({ strain, columns, integrated }): readonly Term[] => {
      const summed = columns[k]?.total;
      return [
        ...(summed ? [{ ref: summed.ref, strain, symbol: sumMaths(demand) }] : []),
        ...integralTerm(desk, own, demand, strain, integrated),
      ];
    });
    const ledger = { desk, chapter: own, ...demand };
    const others =
      strains === STRAINS ? [...springWork(ledger), ...(demand.real.virtual ? [] : imposedWork(ledger))] : [];
    const terms = [...inMembers, ...others.map((ref) => ({ ref, symbol: desk.builder.step(ref).symbol }))];
    return { demand, own, work: totalled(desk, own, demand, terms) };
  });
  const integrated = kinds.filter((kind) => kind.integrated.length > 0);
  chapter.notes.push((telling) => tellAccounts(desk, integrated, accounts, telling));
  return accounts.map(({ work }) => work);
}
