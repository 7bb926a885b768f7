import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { exercisesOf, hintsOf, verdictOn } from "../../src/practice/lessons.js";
import { merged, progressText, readProgress, standings, suggestion } from "../../src/practice/progress.js";
import { hashOf, routeOf } from "../../src/practice/route.js";
import { realise } from "../../src/questions/realise.js";
import { readPdf } from "../pages/read-pdf.js";
import { ask, propped } from "../questions/examples.js";
import { folderWith, unitload } from "../run/command.js";

const attempt = (question, topics, mark, more = {}) => ({
  question,
  topics,
  mark,
  seed: "s",
  outOf: 10,
  helped: false,
  at: "2026-01-01T00:00:00.000Z",
  ...more,
});
const entry = (id, topics) => ({ id, topics, norm: { steps: 10 } });
const entries = [entry("a", ["beams"]), entry("b", ["beams"]), entry("c", ["trusses"])];

describe("progress", () => {
  it("keeps the first attempt at a variant when records are merged", () => {
    const [first, again] = [attempt("a", [], 2), attempt("a", [], 10, { at: "2026-01-02T00:00:00.000Z" })];
    expect(merged([again], [first])).toEqual([first]);
  });

  it("counts an attempt with help at half", () => {
    const attempts = [attempt("a", ["beams"], 10), attempt("b", ["beams"], 10, { helped: true })];
    expect(standings(entries, attempts)).toEqual([
      { topic: "beams", tried: 2, score: 0.75 },
      { topic: "trusses", tried: 0, score: undefined },
    ]);
  });

  it("suggests a weak topic's untried question, and then an untried topic", () => {
    expect(suggestion(entries, [attempt("a", ["beams"], 3)]).entry.id).toBe("b");
    expect(suggestion(entries, [attempt("a", ["beams"], 9)]).entry.id).toBe("c");
  });

  it("names what is wrong with a file", () => {
    expect(() => readProgress('{"kind":"unitload-pro')).toThrow(/not a whole progress file/);
    expect(() => readProgress(progressText([attempt("a", [], 1), attempt("b", [], "x")]))).toThrow(
      /attempt 2/,
    );
  });
});

it("carries any seed through the address", () => {
  const route = { view: "question", id: "a", seed: "é &=#%+", topics: ["x y", "z"] };
  expect(routeOf(hashOf(route))).toEqual(route);
});

describe("lessons on a propped cantilever", () => {
  const { working } = realise(propped({ parts: ask("gap.1", "reaction.B.y") }), { L: 6, w: 8 });

  it("give the whole working as hints, or begin after a part that is right", () => {
    expect(hintsOf(working, () => false).flatMap(({ items }) => items)).toEqual(
      working.sections.flatMap(({ items }) => items),
    );
    expect(hintsOf(working, (part) => part === "a")[0].section.heading).toBe("Compatibility");
  });

  it("judge the fixing moment of the primary structure against −wL²/2", () => {
    const [step] = exercisesOf(working).flatMap(({ steps }) => steps);
    const typed = ["-144", "−143 kN m", "144", "-140", "", "soon"];
    expect(typed.map((text) => verdictOn(working, step, text))).toEqual([
      "right",
      "right",
      "sign",
      "wrong",
      "blank",
      "unreadable",
    ]);
  });
});

describe("the practice command", () => {
  const dir = folderWith();
  const idsIn = (out) =>
    JSON.parse(
      /id="contents">(.*?)<\/script>/.exec(readFileSync(join(dir, out, "practice.html"), "utf8"))[1],
    ).entries.map(({ id }) => id);

  it("limits the page to a topic, or to a lecturer's own questions", () => {
    unitload(dir, "practice", "--topic", "Curved bars", "--out", "topic");
    expect(idsIn("topic")).toEqual(["quarter-circle", "semicircle-pressure"]);
    unitload(dir, "practice", join(dir, "beam.yaml"), "--out", "own");
    expect(idsIn("own")).toEqual(["beam"]);
    expect(readFileSync(join(dir, "own/practice.html"), "utf8")).not.toContain(dir);
  });

  it("prints a set with its answers and solutions at the back", async () => {
    expect(
      unitload(dir, "practice", "--pdf", "--topic", "trusses", "--count", "2", "--out", "set").status,
    ).toBe(0);
    const { text } = await readPdf(readFileSync(join(dir, "set/practice.pdf")));
    expect(text).toMatch(
      /Question 1.*Question 2.*Answers.*Accepted range.*Worked solutions.*Question 1.*Question 2/s,
    );
    expect(text).not.toContain("Question 3");
  });

  it.each([
    [["--topic", "trusess"], /no question has the topic "trusess". The topics are beams/],
    [["exam.yaml"], /exam.yaml.*exam/],
    [["--count", "3"], /need --pdf/],
  ])("refuses %j", (flags, message) => {
    expect(unitload(dir, "practice", ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
