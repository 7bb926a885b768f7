import { describe, expect, it } from "vitest";
import { numericParts } from "../../src/marking/format.js";
import { markQuestion } from "../../src/marking/mark.js";
import { schemeOf } from "../../src/marking/scheme.js";
import { slipsOf } from "../../src/marking/slips.js";
import { DEFAULT_CREDIT } from "../../src/questions/credit.js";
import { parseQuestion } from "../../src/questions/parse.js";
import { realise } from "../../src/questions/realise.js";
import { mark } from "./propped.js";

const schemeFor = (text: string) =>
  JSON.parse(
    JSON.stringify(
      schemeOf(
        realise(parseQuestion({ file: "q.yaml", text: `id: q\ntitle: Q\ntext: Analyse it.\n${text}` }), {}),
      ),
    ),
  );

const [L, w, P, EI] = [5, 7, 13, 30000];
const cantilever = schemeFor(`
structure:
  nodes: { A: [0, 0], B: [${L}, 0] }
  members: { AB: { EI: ${EI} } }
  supports: { A: fixed }
  loads: [{ member: AB, wy: -${w} }, { node: B, fy: -${P} }]
parts:
  - { id: a, ask: displacement.B.y, unit: mm, positive: down, marks: 4 }
  - { id: b, ask: displacement.B.rz, unit: mrad, marks: 4 }
`);
const [spread, point] = [(1000 * w * L ** 4) / (8 * EI), (1000 * P * L ** 3) / (3 * EI)];
const tip = spread + point;

describe("slips on the tip deflection of a cantilever", () => {
  it.each([
    ["sign", -tip, /sign is reversed/],
    ["powerOfTen", tip / 1000, /m and mm.*1000 times too small/],
    ["powerOfTen", tip * 10, /10 times too large/],
    ["stiffnessOmitted", (tip * EI) / 1000, /division by EI was left out/],
    ["stiffnessOmitted", tip * EI, /division by EI was left out/],
    ["loadOmitted", point, /distributed load on AB was left out/],
    ["loadReversed", spread - point, /load at B was taken in the opposite direction/],
  ])("names %s in %d", (kind, typed, reason) => {
    const { a } = mark({ a: typed.toPrecision(4) }, cantilever);
    expect(a).toMatchObject({ status: "slip", mark: 0, slips: expect.arrayContaining([kind]) });
    expect(a.reason).toMatch(reason);
  });

  it("gives each slip the credit that the exam sets", () => {
    const credit = { followThrough: 1, slip: 0.25, slips: { sign: 0.75 } };
    expect(mark({ a: -tip }, cantilever, credit).a.mark).toBe(3);
    expect(mark({ a: tip / 1000 }, cantilever, credit).a.mark).toBe(1);
  });

  it("charges a load left out once, though neither part is worked from the other", () => {
    const { a, b } = mark({ a: point, b: (-1000 * P * L ** 2) / (2 * EI) }, cantilever);
    expect([a.status, b.status]).toEqual(["slip", "follow-through"]);
  });

  it("lists alternatives that overlap neither each other nor the right answer", () => {
    const ranges = [
      { low: 0.99 * tip, high: 1.01 * tip },
      ...slipsOf(cantilever, "a", DEFAULT_CREDIT).map(({ range }) => range),
    ];
    ranges.sort((p, q) => p.low - q.low);
    expect(ranges.length).toBeGreaterThan(6);
    expect(ranges.slice(1).every((range, index) => range.low > ranges[index].high)).toBe(true);
  });
});

describe("slips that need a second look", () => {
  const loadedBy = (loads: string, EI = 30000) =>
    schemeFor(`
structure:
  nodes: { A: [0, 0], B: [5, 0] }
  members: { AB: { EI: ${EI} } }
  supports: { A: fixed }
  loads: [${loads}]
parts: [{ id: a, ask: displacement.B.y, unit: mm, positive: down, marks: 4 }]
`);

  it("names 1/2 for the 1/3 of two triangles", () => {
    expect(mark({ a: 1.5 * point }, loadedBy("{ node: B, fy: -13 }")).a.reason).toMatch(
      /1\/2 in place of 1\/3/,
    );
  });

  it("names both where EI is itself a power of ten", () => {
    const { a } = mark({ a: (13 * 125) / 3 }, loadedBy("{ node: B, fy: -13 }", 100000));
    expect(a.slips).toEqual(["powerOfTen", "stiffnessOmitted"]);
  });

  it("names no slip whose value cannot be told from the right one", () => {
    const scheme = loadedBy("{ node: B, fy: -13 }, { member: AB, wy: -0.09 }");
    expect(mark({ a: point }, scheme).a.status).toBe("wrong");
  });

  it("names nothing for a zero, even where leaving out the only load would give it", () => {
    const generous = { followThrough: 1, slip: 1, slips: {} };
    expect(mark({ a: 0 }, loadedBy("{ node: B, fy: -13 }"), generous).a).toMatchObject({
      status: "wrong",
      mark: 0,
    });
  });
});

describe("slips on indeterminate structures", () => {
  const propped = (support: string, first = EI) =>
    schemeFor(`
structure:
  nodes: { A: [0, 0], B: [3, 0], C: [6, 0] }
  members: { AB: { EI: ${first} }, BC: { EI: ${EI} } }
  supports: { A: fixed, C: ${support} }
  loads: [{ member: AB, wy: -11 }, { member: BC, wy: -11 }]
  redundants: [reaction.C.y]
parts:
  - { id: a, ask: reaction.C.y, marks: 2 }
  - { id: b, ask: moment.AB.A, marks: 2 }
`);
  const rigidProp = (3 * 11 * 6) / 8;

  it("names the redundant ignored for the cantilever's wL²/2", () => {
    expect(mark({ b: (-11 * 36) / 2 }, propped("roller")).b.slips).toEqual(["redundantIgnored"]);
  });

  it("names the stiffness ratio ignored for the uniform beam's 3wL/8", () => {
    expect(mark({ a: rigidProp }, propped("roller", 3 * EI)).a.slips).toContain("stiffnessRatio");
  });

  it("names a settlement left out or reversed", () => {
    const scheme = propped("{ fix: [y], move: { y: -0.012 } }");
    expect(mark({ a: rigidProp }, scheme).a.reason).toMatch(/movement of support C was left out/);
    expect(mark({ a: rigidProp + (3 * EI * 0.012) / 216 }, scheme).a.slips).toContain("loadReversed");
  });

  it("names a spring taken as rigid", () => {
    expect(mark({ a: rigidProp }, propped("{ spring: { y: 900 } }")).a.reason).toMatch(/spring at C/);
  });

  it("names a temperature change left out of a restrained bar", () => {
    const scheme = schemeFor(`
structure:
  nodes: { A: [0, 0], B: [2, 0], C: [4, 0] }
  members: { AB: { EA: 200000 }, BC: { EA: 200000 } }
  supports: { A: pinned, B: roller, C: pinned }
  loads: [{ node: B, fx: 90 }, { member: AB, temperature: 25, alpha: 0.000012 }]
parts: [{ id: a, ask: axial.AB, marks: 2 }]
`);
    expect(numericParts(scheme)[0].value).toBeCloseTo(45 - 30);
    expect(mark({ a: 45 }, scheme).a.reason).toMatch(/temperature change in AB was left out/);
    expect(mark({ a: 75 }, scheme).a.reason).toMatch(/temperature change in AB was taken in the opposite/);
  });
});

it("names a wrong integral in a redundant only if the gap before it shows that integral too", () => {
  const propped = schemeFor(`
structure:
  nodes: { A: [0, 0], B: [6, 0] }
  members: { AB: { EI: 30000 } }
  supports: { A: fixed, B: roller }
  loads: [{ member: AB, wy: -10 }]
  redundants: [reaction.B.y]
parts: [{ id: a, ask: gap.1, unit: mm, marks: 1 }, { id: b, ask: reaction.B.y, marks: 1 }]`);
  // 1/3 in place of 1/4 makes the prop's force wL/2 for 3wL/8. A gap of −41.7 mm is no such slip.
  const slipsWith = (a) => markQuestion(propped, { a, b: "30.0" }, { credit: DEFAULT_CREDIT }).b.slips;
  expect([slipsWith(""), slipsWith("-41.7")]).toEqual([["coefficient"], undefined]);
});
