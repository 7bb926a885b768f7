/** The report's figures, rounded and worded for its template. */
import { STATUSES } from "../marking/mark.js";
import { SLIP_NAMES } from "../marking/slips.js";
import {
  commonestSlips,
  deviation,
  featureEffects,
  mean,
  median,
  type PartStatistics,
  partStatistics,
  type Result,
} from "../marking/statistics.js";
import { showNumber } from "../quantity/show.js";

const BANDS = 10;
/** Rules of thumb for a part that deserves a second look. */
const HARD_FACILITY = 0.25;
const WEAK_DISCRIMINATION = 0.1;
/** Below this many scripts a correlation says too little to remark on. */
const LEAST_FOR_REMARK = 20;
const FEATURES_SHOWN = 3;
const PARTS_PER_SLIP = 4;

const NONE = "–";
const percent = (share: number | undefined): string =>
  share === undefined || !Number.isFinite(share) ? NONE : `${Math.round(100 * share)}%`;
const fixed = (value: number | undefined, places: number): string =>
  value === undefined || !Number.isFinite(value) ? NONE : value.toFixed(places).replace("-", "−");

function distributionView(results: readonly Result[]): object {
  const totals = results.map(({ student }) => student.total);
  const shares = results.map(({ student }) => (student.outOf > 0 ? student.total / student.outOf : 0));
  const counts = Array.from(
    { length: BANDS },
    (_, band) =>
      shares.filter((share) => Math.min(Math.floor(share * BANDS + 1e-9), BANDS - 1) === band).length,
  );
  const sorted = totals.toSorted((a, b) => a - b);
  return {
    outOf: [...new Set(results.map(({ student }) => student.outOf))].sort((a, b) => a - b).join(" or "),
    mean: fixed(mean(totals), 1),
    meanShare: percent(mean(shares)),
    median: fixed(median(totals), 1),
    deviation: fixed(deviation(totals), 1),
    range: `${showNumber(sorted[0] ?? 0, 7)} to ${showNumber(sorted.at(-1) ?? 0, 7)}`,
    bands: counts.map((count, band) => ({
      count,
      name: `${band * 10}–${band === BANDS - 1 ? 100 : band * 10 + 9}`,
      height: ((100 * count) / Math.max(...counts, 1)).toFixed(1),
    })),
  };
}

function partView({ label, title, outOf, counts, facility, discrimination }: PartStatistics): object {
  const scripts = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const remarks = [
    ...((facility ?? 1) < HARD_FACILITY ? ["hard"] : []),
    ...((discrimination ?? 1) < WEAK_DISCRIMINATION ? ["separates poorly"] : []),
  ];
  const outcomes = STATUSES.map((status) => ({ status, count: counts.get(status) ?? 0 })).filter(
    ({ count }) => count > 0,
  );
  return {
    label,
    title,
    outOf,
    facility: percent(facility),
    discrimination: fixed(discrimination, 2),
    remarks: scripts >= LEAST_FOR_REMARK ? remarks : [],
    outcomes,
    summary: outcomes.map(({ status, count }) => `${count} ${status}`).join(", "),
  };
}

export function statisticsView(results: readonly Result[]): object {
  const titles = new Map(
    results.flatMap(({ paper }) => paper.questions.map(({ source, scheme }) => [source, scheme.title])),
  );
  const heading = ({ question, source }: { question: number; source: number }): string =>
    `Q${question + 1} ${titles.get(source) ?? ""}`.trim();
  const parts = partStatistics(results);
  const slips = commonestSlips(results.map(({ student }) => student));
  const effects = featureEffects(results);
  const harder = effects.filter((effect) => effect.harder);
  return {
    distribution: results.length > 0 ? distributionView(results) : undefined,
    statuses: STATUSES,
    questions: [...new Set(parts.map(heading))].map((name) => ({
      name,
      parts: parts.filter((part) => heading(part) === name).map(partView),
    })),
    slips: slips.map(({ kind, count, parts: where }) => ({
      name: SLIP_NAMES[kind],
      count,
      width: ((100 * count) / (slips[0]?.count ?? count)).toFixed(1),
      where: where
        .slice(0, PARTS_PER_SLIP)
        .map((part) => `${part.label} (${part.count})`)
        .join(", "),
    })),
    anyHarder: harder.length > 0,
    features: (harder.length > 0 ? harder : effects.slice(0, FEATURES_SHOWN)).map((effect) => ({
      question: heading(effect),
      feature: effect.feature ?? "this alternative",
      count: effect.count,
      share: percent(effect.share),
      others: percent(effect.others),
      z: fixed(Math.abs(effect.z), 1),
    })),
  };
}
