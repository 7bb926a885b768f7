import { SKETCH_TITLES } from "../marking/format.js";
import { withItalics } from "../quantity/italics.js";
import { type RichText, strong } from "../quantity/notation.js";
import { capitalised } from "../quantity/plain.js";
import { showGiven, showNumber, withUnit } from "../quantity/show.js";
import { isInside, type Range } from "../quantity/tolerance.js";
import type { Credit, SlipKind } from "../questions/credit.js";
import { SLIP_KINDS } from "../questions/credit.js";
import type { NumericPart, Part, Variant } from "../questions/variant.js";
import type { Block, Table } from "./blocks.js";
import { marksOf } from "./question.js";

const [FEWEST_FIGURES, MOST_FIGURES] = [4, 13];

const SLIPS: Readonly<Record<SlipKind, string>> = {
  sign: "a wrong sign",
  powerOfTen: "a wrong power of ten",
  stiffnessOmitted: "a stiffness left out",
  stiffnessRatio: "a stiffness ratio ignored",
  loadOmitted: "a load left out",
  loadReversed: "a load reversed",
  coefficient: "a wrong coefficient in a volume integral",
  redundantIgnored: "a redundant ignored",
};

/** The nearest number of so many figures that is at least `value`. */
function roundedUp(value: number, figures: number): number {
  const nearest = Number(value.toPrecision(figures));
  if (nearest >= value) return nearest;
  const order = Number(value.toExponential().split("e")[1]);
  return Number((nearest + 10 ** (order - figures + 1)).toPrecision(figures));
}

/** A range with short ends that lie inside it, so that every number printed as accepted is accepted. */
export function roundedInwards({ low, high }: Range): Range {
  for (let figures = FEWEST_FIGURES; figures <= MOST_FIGURES; figures++) {
    const inner = { low: roundedUp(low, figures), high: 0 - roundedUp(-high, figures) };
    if (inner.high - inner.low >= 0.9 * (high - low)) return inner;
  }
  return { low, high };
}

/** The answer to four figures, or to more where a tight tolerance would refuse four. */
export function answerText({ value, accepted }: Pick<NumericPart, "value" | "accepted">): string {
  let figures = FEWEST_FIGURES;
  while (figures < MOST_FIGURES && !isInside(accepted, Number(value.toPrecision(figures)))) figures++;
  return showNumber(value, figures);
}

function partRow(part: Part, label: string): RichText[] {
  const marks = [showGiven(part.marks)];
  if (part.kind === "sketch")
    return [[label], [capitalised(SKETCH_TITLES[part.sketch])], [], ["Marked by eye"], marks];
  const { low, high } = roundedInwards(part.accepted);
  const positive = part.positive.words && ` (positive: ${part.positive.words})`;
  return [
    [label],
    withItalics(capitalised(part.title) + positive),
    [withUnit(answerText(part), part.unit)],
    [`${showGiven(low)}\u00A0to\u00A0${showGiven(high)}`],
    marks,
  ];
}

/** Every part's answer, accepted range and marks. `numbered` puts Q1, Q2… before the parts. */
export function summaryTable(variants: readonly Variant[], numbered: boolean): Table {
  const rows = variants.flatMap(({ parts }, index) =>
    parts.map((part) => partRow(part, `${numbered ? `Q${index + 1}\u00A0` : ""}(${part.id})`)),
  );
  const total = showGiven(marksOf(variants.flatMap(({ parts }) => parts)));
  return {
    kind: "table",
    ruled: true,
    head: [["Part"], ["Quantity"], ["Answer"], ["Accepted range"], ["Marks"]],
    rows,
    foot: [[strong("Total")], [], [], [], [strong(total)]],
    align: ["left", "left", "decimal", "centre", "decimal"],
  };
}

function share(credit: number): string {
  if (credit === 0) return "no marks";
  return credit === 1 ? "the part’s full marks" : `${showNumber(100 * credit)}% of the part’s marks`;
}

export function schemeBlocks({ followThrough, slip, slips }: Credit): Block[] {
  const named = SLIP_KINDS.flatMap((kind) => {
    const credit = slips[kind] ?? slip;
    return credit === slip ? [] : [`An answer explained by ${SLIPS[kind]} earns ${share(credit)}.`];
  });
  const lines = [
    "An answer in its accepted range, ends included, earns the part’s full marks.",
    `An answer that follows correctly from an earlier wrong answer earns ${share(followThrough)}.`,
    ...named,
    slip > 0
      ? `An answer explained by ${named.length > 0 ? "another" : "a"} common slip earns ${share(slip)}. Any other earns none.`
      : "Any other answer earns no marks.",
  ];
  return [
    { kind: "heading", level: 2, text: ["Marking scheme"] },
    { kind: "list", items: lines.map((line) => [line]) },
  ];
}
