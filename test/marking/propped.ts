import { foldWorking } from "../../src/marking/fold.js";
import type { Scheme } from "../../src/marking/format.js";
import { markQuestion } from "../../src/marking/mark.js";
import { symbol } from "../../src/quantity/notation.js";
import { DEFAULT_CREDIT } from "../../src/questions/credit.js";
import { given, negate, product, quotient, stepRef, sum } from "../../src/working/expression.js";
import { replay } from "../../src/working/replay.js";

/**
 * A propped cantilever of span 6 m under 11 kN/m with EI = 45000 kNm², then on a spring of 700 kN/m.
 * Its working is written out here, so that these tests rest on the closed forms alone.
 */
export const [w, L, EI, k] = [11, 6, 45000, 700];

const stiffness = given(EI, "stiffness");
const LINES = [
  ["base", given((-w * L ** 4) / 8)],
  ["base", quotient(stepRef(0), stiffness)],
  ["base", quotient(given(L ** 3 / 3), stiffness)],
  ["base", negate(quotient(quotient(stepRef(0), stiffness), stepRef(2))), "redundant"],
  ["base", sum(given(w * L), negate(stepRef(3)))],
  ["base", sum(given((-w * L ** 2) / 2), product(stepRef(3), given(L)))],
  ["sprung", negate(quotient(stepRef(1), sum(stepRef(2), given(1 / k)))), "redundant"],
] as const;

const ASKS = {
  gap: [1, 1000, "mm"],
  flexibility: [2, 1000, "mm/kN"],
  prop: [3, 1, "kN"],
  shear: [4, 1, "kN"],
  moment: [5, 1, "kNm"],
  spring: [6, 1, "kN"],
} as const;

export const RIGHT = {
  gap: (-1000 * w * L ** 4) / (8 * EI),
  flexibility: (1000 * L ** 3) / (3 * EI),
  prop: (3 * w * L) / 8,
  shear: (5 * w * L) / 8,
  moment: (-w * L ** 2) / 8,
  spring: (3 * w * L) / 8 / (1 + (3 * EI) / (k * L ** 3)),
};

type Id = keyof typeof ASKS;

export function proppedScheme(ids = Object.keys(ASKS) as Id[]): Scheme {
  const values = replay({ steps: LINES.map(([, expression]) => ({ expression })) });
  const steps = LINES.map(([stage, expression, role], index) => ({
    stage,
    expression,
    role,
    symbol: symbol("x"),
    unit: "",
    value: values[index],
  }));
  const { answers, ...graph } = foldWorking({
    steps,
    answers: Object.fromEntries(ids.map((id) => [id, { step: ASKS[id][0], factor: ASKS[id][1] }])),
  });
  const parts = ids.map((id) => ({
    id,
    kind: "numeric",
    marks: 4,
    title: id,
    value: RIGHT[id],
    unit: ASKS[id][2],
    tolerance: { kind: "relative", percent: 1 },
    zeroAllowance: 0.01,
    ...answers.get(id),
  }));
  return JSON.parse(JSON.stringify({ ...graph, title: "Propped cantilever", parts, slips: [] }));
}

export function mark(
  typed: Record<string, number | string>,
  scheme = proppedScheme(),
  credit = DEFAULT_CREDIT,
) {
  const texts = Object.entries(typed).map(([id, value]) => [id, String(value)]);
  return markQuestion(scheme, Object.fromEntries(texts), { credit });
}

export function statuses(typed: Record<string, number | string>, scheme = proppedScheme()) {
  const marks = mark(typed, scheme);
  return Object.keys(typed).map((id) => marks[id].status);
}
