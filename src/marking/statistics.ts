/** How a class did, part by part, and whether the variants were equally hard. */
import { showGiven } from "../quantity/show.js";
import type { SlipKind } from "../questions/credit.js";
import type { Status } from "./mark.js";
import { hasFlag, type MarkedStudent, type Paper, partsOf } from "./script.js";

/** A group smaller than this is not compared with the rest. */
const LEAST_GROUP = 5;
/** A parameter with more values than this is split at its median. */
const MOST_LEVELS = 3;
/** The chance of calling any feature of a fair exam harder. */
const FALSE_ALARM = 0.05;

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

function covariance(xs: readonly number[], ys: readonly number[]): number {
  const [x, y] = [mean(xs), mean(ys)];
  return xs.reduce((sum, value, index) => sum + (value - x) * ((ys[index] ?? y) - y), 0) / (xs.length - 1);
}

export const deviation = (values: readonly number[]): number => Math.sqrt(covariance(values, values));

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** Pearson's r, or nothing where either list does not vary. */
function correlation(xs: readonly number[], ys: readonly number[]): number | undefined {
  const spread = deviation(xs) * deviation(ys);
  return xs.length > 2 && spread > 1e-9 ? covariance(xs, ys) / spread : undefined;
}

export interface Result {
  readonly paper: Paper;
  readonly student: MarkedStudent;
}

export function presentIn(papers: readonly Paper[], students: readonly MarkedStudent[]): Result[] {
  const byId = new Map(papers.map((paper) => [paper.id, paper]));
  return students.flatMap((student) => {
    const paper = byId.get(student.id);
    return paper && !hasFlag(student, "absent") ? [{ paper, student }] : [];
  });
}

export interface PartStatistics {
  readonly label: string;
  readonly question: number;
  readonly source: number;
  readonly title: string;
  readonly outOf: number;
  readonly counts: ReadonlyMap<Status, number>;
  /** The mean mark as a share of the part's marks, among those who have one. */
  readonly facility: number | undefined;
  /** The correlation of the part's mark with the mark for the rest of the paper. */
  readonly discrimination: number | undefined;
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Where a question had alternatives, the parts of each are counted apart. */
export function partStatistics(results: readonly Result[]): PartStatistics[] {
  const answers = results.flatMap(({ paper, student }) =>
    partsOf(paper).flatMap(({ label, question, part }) => {
      const [mark, source] = [student.parts[label], paper.questions[question]?.source ?? 0];
      return mark
        ? [{ label, question, source, title: part.title, mark, rest: student.total - mark.mark }]
        : [];
    }),
  );
  return grouped(answers, ({ label, source }) => `${source} ${label}`)
    .map((group) => {
      const [{ label, question, source, mark }] = group;
      const marked = group.filter((answer) => answer.mark.status !== "pending" && answer.mark.outOf > 0);
      const shares = marked.map((answer) => answer.mark.mark / answer.mark.outOf);
      const statuses = grouped(group, (answer) => answer.mark.status);
      return {
        label,
        question,
        source,
        title: [...new Set(group.map(({ title }) => title))].sort().slice(0, 3).join(", or "),
        outOf: mark.outOf,
        counts: new Map(statuses.map((same) => [same[0].mark.status, same.length])),
        facility: marked.length > 0 ? mean(shares) : undefined,
        discrimination: correlation(
          shares,
          marked.map(({ rest }) => rest),
        ),
      };
    })
    .sort((a, b) => a.question - b.question || a.source - b.source);
}

export interface SlipTally {
  readonly kind: SlipKind;
  readonly count: number;
  /** Commonest first. */
  readonly parts: readonly { readonly label: string; readonly count: number }[];
}

export function commonestSlips(students: readonly MarkedStudent[]): SlipTally[] {
  const slips = students.flatMap(({ parts }) =>
    Object.entries(parts).flatMap(([label, mark]) => (mark.slips ?? []).map((kind) => ({ kind, label }))),
  );
  const commonestFirst = (a: { count: number }, b: { count: number }): number => b.count - a.count;
  return grouped(slips, ({ kind }) => kind)
    .map((group) => ({
      kind: group[0].kind,
      count: group.length,
      parts: grouped(group, ({ label }) => label)
        .map((same) => ({ label: same[0].label, count: same.length }))
        .sort(commonestFirst),
    }))
    .sort(commonestFirst);
}

export interface FeatureEffect {
  readonly question: number;
  readonly source: number;
  /** Such as "L above 6", or nothing where the feature is which alternative was set. */
  readonly feature: string | undefined;
  readonly count: number;
  /** Mean shares of the question's marks, for those with the feature and for the others. */
  readonly share: number;
  readonly others: number;
  /** The difference in standard errors; negative, since the harder side is the one reported. */
  readonly z: number;
  /** Beyond chance, allowing for the number of features compared. */
  readonly harder: boolean;
}

interface Score {
  readonly source: number;
  readonly parameters: Paper["questions"][number]["parameters"];
  readonly share: number;
}

interface Feature {
  readonly source: number;
  readonly feature?: string;
  readonly among: readonly Score[];
  readonly has: (score: Score) => boolean;
}

function featuresOf(name: string, among: readonly [Score, ...Score[]]): Feature[] {
  const { source } = among[0];
  const values = among.map(({ parameters }) => parameters[name]);
  const levels = [...new Set(values)];
  const numbers = values.filter((value) => typeof value === "number");
  if (levels.length <= MOST_LEVELS || numbers.length < values.length) {
    return levels.map((level) => ({
      source,
      feature: `${name} = ${level}`,
      among,
      has: (score) => score.parameters[name] === level,
    }));
  }
  const middle = median(numbers);
  const isAbove = (score: Score): boolean => Number(score.parameters[name]) > middle;
  return [
    { source, feature: `${name} above ${showGiven(middle)}`, among, has: isAbove },
    { source, feature: `${name} up to ${showGiven(middle)}`, among, has: (score) => !isAbove(score) },
  ];
}

function scoresOn(question: number, results: readonly Result[]): Score[] {
  return results.flatMap(({ paper, student }) => {
    const set = paper.questions[question];
    const marks = Object.entries(student.parts)
      .filter(([label, mark]) => label.startsWith(`Q${question + 1}.`) && mark.status !== "pending")
      .map(([, mark]) => mark);
    const share = mean(marks.map(({ mark }) => mark)) / mean(marks.map(({ outOf }) => outOf));
    return set && Number.isFinite(share) && !hasFlag(student, "copied") ? [{ ...set, share }] : [];
  });
}

/** The upper tail of the normal distribution, by the first term of its expansion: a slight overestimate. */
const tailBeyond = (z: number): number => Math.exp((-z * z) / 2) / (z * Math.sqrt(2 * Math.PI));

/** Every feature that scored below the rest of its question, the clearest first. */
export function featureEffects(results: readonly Result[]): FeatureEffect[] {
  const compared = (results[0]?.paper.questions ?? []).flatMap((_, question) => {
    const scores = scoresOn(question, results);
    const features = grouped(scores, ({ source }) => String(source)).flatMap((group): Feature[] => [
      { source: group[0].source, among: scores, has: ({ source }) => source === group[0].source },
      ...Object.keys(group[0].parameters).flatMap((name) => featuresOf(name, group)),
    ]);
    return features.flatMap(({ source, feature, among, has }) => {
      const shares = (wanted: boolean): number[] =>
        among.filter((score) => has(score) === wanted).map(({ share }) => share);
      const [inside, outside] = [shares(true), shares(false)];
      if (Math.min(inside.length, outside.length) < LEAST_GROUP) return [];
      const error = deviation([...inside, ...outside]) * Math.sqrt(1 / inside.length + 1 / outside.length);
      const [share, others] = [mean(inside), mean(outside)];
      return [
        {
          question,
          source,
          feature,
          count: inside.length,
          share,
          others,
          z: error > 1e-9 ? (share - others) / error : 0,
        },
      ];
    });
  });
  return compared
    .filter(({ z }) => z <= 0)
    .map((effect) => ({ ...effect, harder: tailBeyond(Math.abs(effect.z)) * compared.length < FALSE_ALARM }))
    .sort((a, b) => a.z - b.z);
}
