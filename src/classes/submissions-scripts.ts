import { listed } from "../input/error.js";
import { LIMITS } from "../input/limits.js";
import { plainCharacters } from "../quantity/characters.js";
import { type DecimalMark, markShownBy, readDigits } from "../quantity/read-digits.js";
import type { Answer, Entry } from "./submissions-entry.js";
import { inTimeOrder } from "./submissions-time.js";
import { hasText } from "./tables/table.js";

/** All that counts of what one student handed in. */
export interface Script {
  readonly id: string;
  /** What was typed, by part label. */
  readonly answers: Readonly<Record<string, string>>;
  /** The unit that a column's heading asked for, by part label. */
  readonly units?: Readonly<Record<string, string>>;
  readonly decimal?: DecimalMark;
  readonly file: string;
  /** 0 for a PDF. */
  readonly row: number;
  /** If the student handed in more than once: where, and which counts. */
  readonly duplicate?: string;
}

export type Keep = "first" | "last";

/** The share of a file's evidence that makes one decimal mark its convention. */
const EVIDENT = 0.95;

interface Evidence {
  point: number;
  comma: number;
}

function addEvidence(evidence: Evidence, answers: Iterable<Answer>): Evidence {
  for (const { typed, isNumeric } of answers) {
    const mark =
      isNumeric || typed.length > LIMITS.answerLength ? undefined : markShownBy(plainCharacters(typed));
    if (mark) evidence[mark] += 1;
  }
  return evidence;
}

function conventionOf({ point, comma }: Evidence): DecimalMark | undefined {
  if (point + comma === 0 || Math.max(point, comma) < EVIDENT * (point + comma)) return undefined;
  return point > comma ? "point" : "comma";
}

const placeOf = ({ file, row }: Entry): string => (row === 0 ? file : `${file} row ${row}`);
const isEmpty = ({ answers }: Entry): boolean => ![...answers.values()].some(({ typed }) => hasText(typed));

function placesOf(entries: readonly Entry[]): string {
  const places = entries.slice(0, 6).map(placeOf);
  return listed(entries.length > 6 ? [...places, `${entries.length - 6} more`] : places);
}

/** For each part, the entry that counts. Entries that share no part, as in one file per question, all count. */
function choose(entries: readonly Entry[], keep: Keep): { sources: Map<string, Entry>; duplicate?: string } {
  const timed = entries.length > 1 ? inTimeOrder(entries) : undefined;
  const ordered = keep === "first" ? (timed ?? entries) : (timed ?? entries).toReversed();
  const sources = new Map<string, Entry>();
  const [winners, losers] = [new Set<Entry>(), new Set<Entry>()];
  for (const entry of [...ordered.filter((one) => !isEmpty(one)), ...ordered.filter(isEmpty)]) {
    for (const label of entry.answers.keys()) {
      const winner = sources.get(label);
      sources.set(label, winner ?? entry);
      if (!winner) continue;
      winners.add(winner);
      losers.add(entry);
    }
  }
  if (losers.size === 0) return { sources };
  const rule = `The ${keep} that has answers counts, by ${timed ? "timestamp" : "order of files and rows"}`;
  return {
    sources,
    duplicate: `Handed in more than once. ${rule}: ${placesOf([...winners])}. Set aside: ${placesOf([...losers])}.`,
  };
}

/** A workbook's 1.125 is certain, so it gains a zero where it would otherwise pass for 1125. */
function textOf({ typed, isNumeric }: Answer, decimal: DecimalMark | undefined): string {
  return isNumeric && readDigits(typed.replace("-", ""), decimal).length > 1 ? `${typed}0` : typed;
}

/** One script for each student. Their own answers settle their decimal mark, or failing that their file's. */
export function scriptsOf(entries: readonly Entry[], keep: Keep, stated: DecimalMark | undefined): Script[] {
  const byStudent = new Map<string, Entry[]>();
  const byFile = new Map<string, Evidence>();
  for (const entry of entries) {
    const own = byStudent.get(entry.id) ?? [];
    own.push(entry);
    byStudent.set(entry.id, own);
    byFile.set(
      entry.file,
      addEvidence(byFile.get(entry.file) ?? { point: 0, comma: 0 }, entry.answers.values()),
    );
  }
  return [...byStudent].map(([id, own]) => {
    const { sources, duplicate } = choose(own, keep);
    const [{ file, row } = { file: "", row: 0 }] = sources.values();
    const answers = [...sources].map(([label, entry]) => ({ label, typed: "", ...entry.answers.get(label) }));
    const evidence = addEvidence({ point: 0, comma: 0 }, answers);
    const decimal =
      stated ?? conventionOf(evidence.point + evidence.comma > 0 ? evidence : (byFile.get(file) ?? evidence));
    const units = answers.flatMap(({ label, unit }) => (unit ? [[label, unit] as const] : []));
    return {
      id,
      answers: Object.fromEntries(answers.map((answer) => [answer.label, textOf(answer, decimal)])),
      ...(units.length > 0 ? { units: Object.fromEntries(units) } : {}),
      ...(decimal ? { decimal } : {}),
      file,
      row,
      ...(duplicate ? { duplicate } : {}),
    };
  });
}
