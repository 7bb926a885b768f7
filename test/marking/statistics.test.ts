import { describe, expect, it } from "vitest";
import { changesBetween } from "../../src/marking/changes.js";
import { markCohort } from "../../src/marking/cohort.js";
import {
  commonestSlips,
  featureEffects,
  median,
  partStatistics,
  presentIn,
} from "../../src/marking/statistics.js";
import { DEFAULT_CREDIT } from "../../src/questions/credit.js";
import { proppedScheme, RIGHT } from "./propped.js";

const scheme = proppedScheme(["gap", "flexibility"]);

/** Each row is the gap and flexibility typed, as multiples of the right ones, then the parameters. */
function classOf(rows) {
  const papers = rows.map((row, index) => ({
    id: `${index}`,
    name: "",
    questions: [{ source: 0, parameters: row?.[2] ?? {}, scheme }],
  }));
  const submissions = new Map(
    rows.flatMap((row, index) =>
      row
        ? [
            [
              `${index}`,
              {
                kind: "script",
                answers: {
                  "Q1.gap": `${row[0] * RIGHT.gap}`,
                  "Q1.flexibility": `${row[1] * RIGHT.flexibility}`,
                },
              },
            ],
          ]
        : [],
    ),
  );
  const { students } = markCohort({ papers, submissions }, { credit: DEFAULT_CREDIT });
  return { students, results: presentIn(papers, students) };
}

describe("class statistics", () => {
  const { students, results } = classOf([[1, 1], [1, 1], [1, -1], [-1, 1000], undefined]);

  it("leaves the absent out of facility, and correlates a part with the rest of the paper", () => {
    const [gap, flexibility] = partStatistics(results);
    expect([gap.facility, flexibility.facility]).toEqual([0.75, 0.5]);
    // The phi coefficient of the table (2, 1; 0, 1) is 2/√(3·1·2·2).
    expect(gap.discrimination).toBeCloseTo(2 / Math.sqrt(12), 12);
  });

  it("counts slips, commonest first", () => {
    expect(commonestSlips(students).map(({ kind, count }) => [kind, count])).toEqual([
      ["sign", 2],
      ["powerOfTen", 1],
    ]);
  });

  it("takes the median of an even count midway", () => {
    expect([median([9, 1, 4]), median([9, 1, 4, 6])]).toEqual([4, 5]);
  });

  it("finds the one feature that was harder", () => {
    const rows = Array.from({ length: 60 }, (_, index) => [
      index % 2 ? -1 : 1,
      index % 7 ? 1 : -1,
      { flip: index % 2 === 1, L: index % 5 },
    ]);
    const harder = featureEffects(classOf(rows).results).filter((effect) => effect.harder);
    expect(harder.map(({ feature, count }) => [feature, count])).toEqual([["flip = true", 30]]);
  });

  it("lists only those whose marks changed", () => {
    const later = classOf([[1, 1], [1, 1], [1, 1], [-1, 1000], undefined]).students;
    expect(changesBetween(students, later)).toMatchObject([
      { id: "2", before: { total: 4 }, after: { total: 8 }, parts: ["Q1.flexibility 0 → 4"] },
    ]);
  });
});
