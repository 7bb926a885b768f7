/** The working for a stage's unknown: the lack of fit that cancels a deflection, and its kin. */
import { type Analysis, analyse } from "../../analysis/force-method.js";
import {
  fraction,
  type Maths,
  type RichText,
  row,
  symbol,
  variable,
  words,
} from "../../quantity/notation.js";
import { numberMaths } from "../../quantity/show.js";
import { DIRECTIONS, type Model } from "../../structure/model.js";
import type { Ask, Unknown } from "../brief.js";
import { say } from "../builder.js";
import { conclusion, type Meaning } from "../conclusion.js";
import type { Found } from "../deflection.js";
import { type Notebook, openDesk, type SizeOf } from "../desk.js";
import { difference, given, negate, product, quotient, type StepRef, signed, sum } from "../expression.js";
import { createSheet, type Sheet } from "../methods/sheet.js";
import { describe, unitOfKey } from "../naming.js";
import { forceIn, type Study, studyOf } from "../study.js";
import { added, equation, joined, MINUS, withUnitMaths } from "../typeset.js";
import { isAction, type Site, sitesOf, withActions } from "./dependence.js";

/** The rest of the question: all that it asks, and the structures that have been analysed so far. */
export interface Context {
  readonly all: readonly Ask[];
  readonly studies: Study[];
}

interface Search {
  readonly notebook: Notebook;
  readonly sheet: Sheet;
  readonly analysis: Analysis;
  readonly unknown: Unknown;
  /** The parts that ask for it. */
  readonly parts: readonly string[];
  /** The sense in which the condition's result is measured elsewhere in the question. */
  readonly sense: number;
  readonly earlier: readonly Study[];
}

function aimOf({ analysis, unknown: { soThat } }: Search): RichText {
  const { subject, unit } = describe(analysis.model, soThat.key, analysis.redundants);
  return soThat.value === 0
    ? [`The ${subject} is to be zero.`]
    : [`The ${subject} is to be `, withUnitMaths(numberMaths(soThat.value), unit), "."];
}

const isAlike = (a: Model, b: Model): boolean =>
  (["nodes", "members", "supports", "loads", "redundants"] as const).every(
    (field) => JSON.stringify(a[field]) === JSON.stringify(b[field]),
  );

/** One result of another loading of the same structure, worked in full unless an earlier stage has it. */
function resultUnder(
  { notebook, sheet, unknown, sense, earlier, analysis }: Search,
  model: Model,
  title: string,
): Found {
  const { key } = unknown.soThat;
  const known = earlier.find(({ desk }) => isAlike(desk.model, model))?.found.get(key);
  const found =
    known ?? studyOf(openDesk(notebook, analyse(model), undefined, title), [key]).result(key, sense);
  if (known)
    sheet.tell(({ show }) => {
      const { symbol: name, unit } = describe(model, key, analysis.redundants);
      return [say(`${title}, as found above, `, equation(name, withUnitMaths(show(known.ref), unit)), ".")];
    });
  return found;
}

/** Every result is proportional to a load or a misfit, so one trial value of it is enough. */
function byProportion(search: Search, sites: readonly Site[]): StepRef {
  const { sheet, analysis, unknown, parts } = search;
  const { name, unit, soThat } = unknown;
  const letter = variable(name);
  const trial = Number(`1e${Math.floor(Math.log10(Math.abs(unknown.value) || 1e-3))}`);
  const tried = equation(letter, withUnitMaths(numberMaths(trial), unit));
  sheet.open(`Finding ${name}`);
  sheet.say(
    ...aimOf(search),
    " The effect of ",
    letter,
    " is proportional to its size. So work without it, then with ",
    tried,
    " as a trial, acting alone, and scale the trial’s effect.",
  );
  const { ref: without, sense } = resultUnder(
    search,
    withActions(analysis.model, sites, (value, site) => site?.fixed ?? value),
    `Without ${name}`,
  );
  const trialled = resultUnder(
    search,
    withActions(analysis.model, sites, (_, site) => (site?.rate ?? 0) * trial),
    `Trial ${name} alone`,
  );

  // Both are measured the way in which the result was first worked.
  const [alone, target] = [signed(sense * trialled.sense, trialled.ref), given(sense * soThat.value + 0)];

  sheet.open(`The value of ${name}`, parts);
  sheet.say("Add the two effects, with the trial scaled to ", letter, ":");
  sheet.display((show) => {
    const scaled = joined(show(alone), words(" "), fraction(letter, show(given(trial))));
    return equation(
      describe(analysis.model, soThat.key, analysis.redundants).symbol,
      added([show(without), scaled]),
      show(target),
    );
  });
  return sheet.step({
    symbol: letter,
    expression: quotient(product(given(trial), difference(target, without)), alone),
    unit,
  });
}

/** The rigid support that stands in for a spring whose force is the only redundant, if that is the case. */
function onRigidSupport(
  { model, redundants, rigid }: Analysis,
  [site, other]: readonly Site[],
  key: string,
): Model | undefined {
  const [group, node = "", kind] = site?.route ?? [];
  const direction = DIRECTIONS.find((each) => each === site?.field);
  const support = model.supports[node];
  if (
    !site ||
    other ||
    !direction ||
    !support ||
    group !== "supports" ||
    kind !== "spring" ||
    site.fixed !== 0 ||
    site.rate !== 1
  )
    return undefined;
  if (redundants.join() !== `reaction.${node}.${direction}` || rigid.length > 0 || support.angle)
    return undefined;
  if (!/^(?:reaction|axial|shear|moment|torque)\./.test(key)) return undefined;
  const { [direction]: _yielding, ...spring } = support.spring ?? {};
  return {
    ...model,
    redundants,
    supports: { ...model.supports, [node]: { ...support, spring, fix: [...(support.fix ?? []), direction] } },
  };
}

/** The condition fixes the spring's force by statics; compatibility then gives how far it must yield. */
function bySpringForce(search: Search, rigid: Model): StepRef {
  const { notebook, sheet, analysis, unknown, parts } = search;
  const { name, unit, soThat } = unknown;
  const desk = openDesk(notebook, analyse(rigid));
  const { method } = studyOf(desk, [soThat.key, "gap.1", "flexibility.1.1"]);
  const [unitSet] = method?.units ?? [];
  const [redundant = ""] = analysis.redundants;
  if (!method || !unitSet) throw new Error("The spring's force is not a redundant.");
  const [loaded, perUnit] = [forceIn(desk, method.loaded, soThat.key), forceIn(desk, unitSet, soThat.key)];
  const [gap, flexibility] = [method.gap(0).total(), method.flexibility(0, 0).total()];

  const alpha = variable("α");
  const movementKey = redundant.replace("reaction", "displacement");
  const movement = describe(rigid, movementKey).symbol;
  sheet.open(`The value of ${name}`, parts);
  sheet.say(...aimOf(search), " By superposition, that fixes the force ", alpha, " in the spring:");
  sheet.display(
    (show): Maths =>
      equation(
        describe(rigid, soThat.key).symbol,
        added([show(loaded), joined(show(perUnit), words(" "), alpha)]),
        show(given(soThat.value)),
      ),
  );
  const force = sheet.step({
    symbol: alpha,
    expression: quotient(difference(given(soThat.value), loaded), perUnit),
    unit: unitOfKey(rigid, redundant),
  });
  const moved = sheet.step(
    {
      symbol: movement,
      formula: added([symbol("Δ", "1"), row(symbol("f", "11"), words(" "), alpha)]),
      expression: sum(gap, product(flexibility, force)),
      unit: unitOfKey(rigid, movementKey),
    },
    "With that force, the primary structure moves at the spring by",
  );
  return sheet.step(
    {
      symbol: variable(name),
      formula: row(MINUS, fraction(alpha, movement)),
      expression: negate(quotient(force, moved)),
      unit,
    },
    "The spring must yield by just that much against its force:",
  );
}

const isPeak = ({ soThat }: Unknown): boolean => soThat.key.startsWith("peak.");

/** A stiffness or a dimension changes the results in no simple way, so it is found by trial and then proved. */
function byTrial(search: Search): StepRef {
  const { sheet, unknown, parts } = search;
  const letter = variable(unknown.name);
  sheet.open(`The value of ${unknown.name}`, parts);
  sheet.say(
    ...aimOf(search),
    " It is not proportional to ",
    letter,
    ", so repeat the analysis with trial values until the condition is met. ",
    isPeak(unknown) ? "The last trial is" : "The last trial, worked below, is",
  );
  return sheet.step({ symbol: letter, expression: given(unknown.value), unit: unknown.unit });
}

function meaningOf(sites: readonly Site[] | undefined): Meaning | undefined {
  const [site] = sites ?? [];
  if (site?.field !== "lackOfFit" || site.fixed !== 0) return undefined;
  return site.rate > 0 ? ["too long", "too short"] : ["too short", "too long"];
}

/** Finds the unknown and answers the parts that ask for it. Later lines take its value from that step. */
export function workUnknown(
  notebook: Notebook,
  analysis: Analysis,
  unknown: Unknown,
  asks: readonly Ask[],
  { all, studies: earlier }: Context,
): SizeOf {
  const { builder } = notebook;
  const { key } = unknown.soThat;
  const sheet = createSheet(builder, analysis.model.units);
  const [sense = 1] = all.flatMap((ask) =>
    ask.kind === "value" && ask.key === key ? [Math.sign(ask.factor)] : [],
  );
  const search = { notebook, sheet, analysis, unknown, sense, earlier, parts: asks.map(({ part }) => part) };
  const sites = sitesOf(analysis.model, unknown);
  const isWorkable = !isPeak(unknown);
  const rigid = sites && onRigidSupport(analysis, sites, key);
  const isProportional = isWorkable && sites?.every(isAction) === true;
  const ref = rigid
    ? bySpringForce(search, rigid)
    : sites && isProportional
      ? byProportion(search, sites)
      : byTrial(search);
  builder.keep(ref);
  for (const ask of asks) {
    if (ask.kind !== "value") continue;
    builder.answer(ask, ref);
    sheet.tell(() => [
      conclusion(ask, ["The value of ", variable(unknown.name)], sheet.value(ref), meaningOf(sites)),
    ]);
  }

  const sizeOf: SizeOf = (owner, field, value) => {
    const site = sites?.find(
      (each) => each.owner === owner && each.field === field && each.end === undefined,
    );
    return site ? sum(given(site.fixed), product(given(site.rate), ref)) : given(value);
  };
  if (!rigid && !isProportional && isWorkable)
    builder.keep(studyOf(openDesk(notebook, analysis, sizeOf), [key]).result(key, sense).ref);
  return sizeOf;
}
