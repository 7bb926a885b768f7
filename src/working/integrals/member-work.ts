/** One member's share of an integral such as ∫ M⁰ δM¹/EI dx, from the table or by integration. */
import {
  fenced,
  fraction,
  type Maths,
  numeral,
  type RichText,
  row,
  variable,
  words,
} from "../../quantity/notation.js";
import { plainText } from "../../quantity/plain.js";
import { showNumber } from "../../quantity/show.js";
import { named } from "../../structure/geometry.js";
import { display, say, type Telling } from "../builder.js";
import { type Chapter, type Desk, isUnsaid, noteLine, workOnce } from "../desk.js";
import { asWritten, type Expression, given, isZero, quotient, type StepRef, sum } from "../expression.js";
import { type ForceSet, marked } from "../force-set.js";
import { LETTER, unitOf } from "../naming.js";
import { added, equation, givenMaths, raised, stiffnessMaths } from "../typeset.js";
import { type Diagram, volumeFormula, volumeIntegral } from "../volume-integrals.js";
import type { Step } from "../working.js";
import { diagramsOf, simpleSpan, straightDiagram } from "./diagrams.js";
import { functionMaths, standardIntegrals, variableOf } from "./function-maths.js";
import { integralOf, type Region, radiusOf, sweepOf, termsOf } from "./functions.js";
import { endValues, type Segment, segmentsOf } from "./segment.js";
import { multipleMaths, ratioOf, type Strain } from "./stiffness.js";

/** Virtual forces working through the strains that another set of forces causes. */
export interface Pairing {
  readonly real: ForceSet;
  readonly virtual: ForceSet;
}

export const meaningOf = ({ real, virtual }: Pairing, what: string): string =>
  `${real.id}×${virtual.id}|${what}`;

export const strainName = ({ force, isNotional }: Strain): string => (isNotional ? "stretch" : force);

/** M⁰ δM¹, or (δM¹)². */
export function productMaths({ real, virtual }: Pairing, letter: string, sub = ""): Maths {
  const [a, b] = [marked(real, [letter, sub]), marked(virtual, [letter, sub])];
  return real === virtual ? raised(fenced(a), 2) : row(a, words(" "), b);
}

export function integralMaths(pairing: Pairing, strain: Strain, over?: Maths, along = "x"): Maths {
  const sign: Maths = over ? { kind: "large", symbol: "∫", from: over } : { kind: "large", symbol: "∫" };
  return row(
    sign,
    fraction(productMaths(pairing, LETTER[strain.force]), stiffnessMaths(strain.per)),
    variable(`d${along}`),
  );
}

interface Task extends Pairing {
  readonly desk: Desk;
  readonly chapter: Chapter;
  readonly strain: Strain;
  readonly ratio: number;
}

function record(
  task: Task,
  segment: Segment,
  body: Expression,
  restated: NonNullable<Step["restated"]>,
  lead: (telling: Telling) => RichText,
): readonly StepRef[] {
  const { desk, chapter, strain, ratio } = task;
  if (desk.builder.value(body) === 0) return [];
  const { member, axis, from, to } = segment;
  const worked = workOnce(desk, meaningOf(task, `${strainName(strain)} ${member} ${from} ${to}`), {
    symbol: integralMaths(task, strain, words(member), axis.curvature === 0 ? "x" : "s"),
    restated,
    expression: quotient(body, given(ratio)),
    unit: "",
    per: strain.per,
  });
  noteLine(chapter, worked, lead);
  return [worked.ref];
}

const overStiffness = ({ strain, ratio }: Task): Maths =>
  fraction(numeral("1"), multipleMaths(strain, ratio));

/** "AB" or "AB, 2 to 5 m from A". */
export function segmentWords({ model }: Desk, { member, axis, from, to }: Segment): string {
  if (from === 0 && to === axis.length) return member;
  return `${member}, ${showNumber(from)} to ${showNumber(to)} ${unitOf(model, 0, 1)} from ${named(model.members, member).from}`;
}

function byTable(task: Task, segment: Segment, diagrams?: readonly Diagram[]): readonly StepRef[] {
  const { desk, chapter, real, virtual, strain } = task;
  const j = straightDiagram(desk, endValues(desk, virtual, strain.force, segment));
  if (!j) return [];
  const shapes = diagrams ?? diagramsOf({ desk, chapter, set: real }, strain.force, segment);
  const l = asWritten(given(segment.to - segment.from));
  const formula = (): readonly Maths[] => [
    row(
      overStiffness(task),
      fenced(added(shapes.map(({ shape }) => volumeFormula(j.shape, shape, true))), "[]"),
    ),
  ];
  const isWhole = segment.from === 0 && segment.to === segment.axis.length;
  const lead = (): RichText => (isWhole ? [] : [`${segmentWords(desk, segment)}: `]);
  return record(task, segment, sum(...shapes.map((shape) => volumeIntegral(j, shape, l))), formula, lead);
}

/** "with x measured from B". */
export function originWords({ model }: Desk, region: Region): RichText {
  const { from, to } = named(model.members, region.member);
  const s = region.origin === 0 ? region.from : region.to;
  const start =
    s === 0
      ? from
      : s === region.axis.length
        ? to
        : `the ${showNumber(s)} ${unitOf(model, 0, 1)} point towards ${region.origin === 0 ? to : from}`;
  return ["with ", variableOf(region), ` measured from ${start}`];
}

function byIntegration(task: Task, segment: Segment): readonly StepRef[] {
  const { desk, chapter, real, virtual, strain } = task;
  // The functions are shortest from an end at which the moments vanish.
  const freeAt = (end: 0 | 1): number =>
    2 * Number(isZero(endValues(desk, real, "moment", segment)[end])) +
    Number(isZero(endValues(desk, virtual, "moment", segment)[end]));
  const cost = (origin: 0 | 1): number => termsOf(desk, real, "moment", { ...segment, origin }).length;
  const region: Region = { ...segment, origin: (freeAt(1) - freeAt(0) || cost(0) - cost(1)) > 0 ? 1 : 0 };
  const j = termsOf(desk, virtual, strain.force, region);
  if (j.length === 0) return [];
  const k = termsOf(desk, real, strain.force, region);

  const restated: Step["restated"] = (show) => {
    const isArc = region.axis.curvature !== 0;
    const to = givenMaths(given(isArc ? sweepOf(region) : region.to - region.from));
    const [first, second] = [
      fenced(functionMaths(desk, region, k, show), isArc ? "[]" : "()"),
      fenced(functionMaths(desk, region, j, show), isArc ? "[]" : "()"),
    ];
    const element = isArc
      ? [words(" "), givenMaths(given(radiusOf(region))), words(" "), variable("dφ")]
      : [words(" "), variable("dx")];
    const factors = real === virtual ? [raised(first, 2)] : [first, second];
    return [
      row(
        overStiffness(task),
        { kind: "large", symbol: "∫", from: numeral("0"), to },
        ...factors,
        ...element,
      ),
    ];
  };
  const lead = ({ show }: Telling): RichText => {
    const stated = (set: ForceSet, terms: typeof j): Maths =>
      equation(marked(set, [LETTER[strain.force], ""]), functionMaths(desk, region, terms, show));
    const functions =
      real === virtual ? [stated(virtual, j)] : [stated(real, k), " and ", stated(virtual, j)];
    return [`${segmentWords(desk, segment)}, `, ...originWords(desk, region), ": ", ...functions, "."];
  };
  if (region.axis.curvature !== 0) {
    chapter.notes.push(({ show, needed }) => {
      const used = refs.some(({ step }) => needed(step)) ? standardIntegrals(region, k, j, show) : [];
      const fresh = used.filter((maths) => isUnsaid(desk, plainText(maths)));
      return fresh.length === 0
        ? []
        : [say("The integration round the arc will need:"), ...fresh.map(display)];
    });
  }
  const refs = record(task, segment, integralOf(region, k, j), restated, lead);
  return refs;
}

export function memberWork(
  desk: Desk,
  chapter: Chapter,
  pairing: Pairing,
  strain: Strain,
  member: string,
): readonly StepRef[] {
  const { real, virtual } = pairing;
  const task: Task = {
    real,
    virtual,
    desk,
    chapter,
    strain,
    ratio: ratioOf(desk, strain, named(desk.model.members, member)),
  };
  const segments = segmentsOf(member, real, virtual);
  if (desk.notebook.integration === "regions" || named(desk.model.members, member).arc) {
    return segments.flatMap((segment) => byIntegration(task, segment));
  }
  const span = strain.force === "moment" ? simpleSpan({ desk, chapter, set: real }, member) : undefined;
  return span ? byTable(task, ...span) : segments.flatMap((segment) => byTable(task, segment));
}
