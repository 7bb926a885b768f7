/** Whose marks differ between two markings. */
import { roundMark } from "./mark.js";

/** As much of an earlier `marks.json` as a comparison needs. */
export interface Tally {
  readonly id: string;
  readonly name: string;
  readonly total: number;
  readonly outOf: number;
  readonly parts: Readonly<Record<string, { readonly mark: number }>>;
}

export interface Change {
  readonly id: string;
  readonly name: string;
  readonly before: Pick<Tally, "total" | "outOf">;
  readonly after: Pick<Tally, "total" | "outOf">;
  /** Such as "Q1.a 0 → 3" or "Q2.b dropped (was 4)". */
  readonly parts: readonly string[];
}

export interface Comparison {
  /** Completes "Compared with …". */
  readonly since: string;
  readonly changes: readonly Change[];
}

function partChanges(before: Tally, after: Tally): string[] {
  return [...new Set([...Object.keys(before.parts), ...Object.keys(after.parts)])].flatMap((label) => {
    const [was, now] = [before.parts[label]?.mark, after.parts[label]?.mark];
    if (roundMark((now ?? 0) - (was ?? 0)) === 0) return [];
    if (now === undefined) return [`${label} dropped (was ${was})`];
    return [was === undefined ? `${label} restored (${now})` : `${label} ${was} → ${now}`];
  });
}

/** A dropped part changes what everyone is marked out of, but is listed only for those who had marks in it. */
export function changesBetween(earlier: readonly Tally[], later: readonly Tally[]): Change[] {
  const byId = new Map(earlier.map((student) => [student.id, student]));
  const standing = ({ total, outOf }: Tally): Change["before"] => ({ total, outOf });
  return later.flatMap((after) => {
    const before = byId.get(after.id);
    const parts = before ? partChanges(before, after) : [];
    if (!before || parts.length === 0) return [];
    return [{ id: after.id, name: after.name, before: standing(before), after: standing(after), parts }];
  });
}
