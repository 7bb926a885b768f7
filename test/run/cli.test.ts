import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extractText } from "unpdf";
import { describe, expect, it } from "vitest";
import { folderWith, ROOT, unitload } from "./command.js";

const MODEL = /```yaml\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/formats.md"), "utf8"))[1];
const dir = folderWith({
  "frame.yaml": MODEL,
  "stray.yaml": MODEL.replace("C: roller", "E: roller"),
  "loose.yaml": MODEL.replace("A: fixed", "A: roller").replace(/redundants.*/, ""),
});
const output = (...args) => {
  const { status, stdout, stderr } = unitload(dir, ...args);
  expect(status, stderr).toBe(0);
  return stdout;
};

it("lists the bank", () => {
  expect(JSON.parse(output("list", "--json"))).toContainEqual({
    id: "propped-frame-spring",
    title: expect.any(String),
    topics: expect.arrayContaining(["frames"]),
    modelledOn: expect.stringContaining("2008"),
  });
});

describe("solve", () => {
  it.each(["virtual-work", "stiffness"])("gives the 2008 frame's prop 35.63 kN by %s", (method) => {
    const { results } = JSON.parse(output("solve", "frame.yaml", "--json", "--method", method));
    expect(results["reaction.C.y"]).toBeCloseTo(35.625, 9);
  });

  it("prints results with their units, and the working as a PDF", async () => {
    expect(output("solve", "frame.yaml", "--pdf", "frame.pdf")).toMatch(/reaction\.C\.y +35\.625 +kN/);
    const { text } = await extractText(new Uint8Array(readFileSync(join(dir, "frame.pdf"))), {
      mergePages: true,
    });
    expect(text).toMatch(/35\.6(3|25)/);
  });
});

it("previews variants as lines of JSON", () => {
  const lines = output("preview", "beam.yaml", "--json", "--count", "3").trim().split("\n");
  expect(new Set(lines).size).toBe(3);
  for (const { parameters, stages, parts } of lines.map((line) => JSON.parse(line))) {
    const prop = expect.closeTo((3 * parameters.w * parameters.L) / 8, 9);
    expect(stages.base).toMatchObject({
      model: { nodes: { B: [parameters.L, 0] } },
      results: { "reaction.B.y": prop },
    });
    expect(parts[0]).toMatchObject({
      id: "a",
      stage: "base",
      ask: "reaction.B.y",
      value: prop,
      unit: "kN",
      marks: 4,
    });
  }
});

it.each([
  [["solve", "stray.yaml"], /^stray.yaml:5: support "E" is not a node. The nodes are A, B and C.\n$/],
  [
    ["solve", "loose.yaml", "--method", "stiffness"],
    /^loose.yaml:5: .*mechanism: joints A, B and C can move horizontally/,
  ],
  [["solve", "absent.yaml"], /^absent.yaml: there is no such file/],
  [["solve", "beam.yaml"], /a question, not a model/],
  [["generate", "exam.yaml"], /--students FILE or --count N/],
  [["generate", "exam.yaml", "--count", "0"], /whole number/],
  [["generate", "exam.yaml", "--count", "1", "--out", "beam.yaml"], /beam.yaml: cannot be written/],
  [["mark", ".", "beam.yaml"], /no key here/],
  [["frobnicate"], /unknown command/],
])("exits with 2 and no stack trace on %j", (args, message) => {
  const { status, stdout, stderr } = unitload(dir, ...args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/\n\s+at /);
});
