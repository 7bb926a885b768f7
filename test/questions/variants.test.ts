import { describe, expect, it } from "vitest";
import { solve } from "../../src/analysis/solve.js";
import { plainText } from "../../src/quantity/plain.js";
import { candidates, drawVariant } from "../../src/questions/draw.js";
import { mirrored, mirroredResult } from "../../src/questions/mirror.js";
import { realise, restate } from "../../src/questions/realise.js";
import { CASES } from "../analysis/cases.js";
import { answersOf, ask, fromFields, propped } from "./examples.js";

const AT = { L: 6, w: 12 };
const textOf = (paragraphs) => paragraphs.map(plainText).join(" ").replaceAll("\u00A0", " ");
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([id, value]) => [id, expect.closeTo(value, 7)]));

describe("parameters", () => {
  it("take exactly the decimals that are printed", () => {
    const question = propped({ parameters: { L: { from: 4.1, to: 4.8, step: 0.1 }, w: 10, EI: 40000 } });
    const spans = [...candidates(question, "s")].map(({ parameters }) => parameters.L).sort();
    expect(spans).toEqual([4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8]);
  });

  it("are printed in their own units and used in the question's", () => {
    const question = propped({
      parameters: {
        L: { value: 6000, unit: "mm" },
        w: 12,
        E: { value: 200, unit: "GPa" },
        I: { value: 45e7, unit: "mm4" },
      },
      derived: { EI: { value: "E * I", unit: "kNm2" } },
      text: "{{L}}, {{number L}}, {{w}}, {{EI}}",
      parts: [{ id: "a", ask: "displacement.B.rz", unit: "mrad", positive: "clockwise", marks: 1 }],
    });
    const variant = drawVariant(question, "s");
    expect(textOf(variant.stages[0].text)).toBe("6000 mm, 6000, 12, 90000 kNm²");
    expect(answersOf(variant)).toEqual(near({ a: (-1000 * 12 * 6 ** 3) / (48 * 90000) }));
  });

  it("keep a tied set together", () => {
    const shape = {
      oneOf: [
        { L: 4, w: 9 },
        { L: 5, w: 7 },
      ],
      unit: { L: "m", w: "kN/m" },
    };
    const drawn = [...candidates(propped({ parameters: { shape, EI: 40000 } }), "s")];
    expect(drawn.map(({ parameters: { L, w } }) => [L, w]).sort()).toEqual([
      [4, 9],
      [5, 7],
    ]);
  });

  it("work in kips and feet", () => {
    const parameters = { L: { value: 240, unit: "in" }, w: { value: 2, unit: "kip/ft" }, EI: 1e5 };
    const [part] = drawVariant(propped({ units: "kip-ft", parameters }), "s").parts;
    expect(part).toMatchObject({ value: (3 * 2 * 20) / 8, unit: { symbol: "kip" } });
  });

  it("give a support's angle in degrees", () => {
    const question = fromFields({
      parameters: { theta: { value: 30, unit: "deg" } },
      structure: {
        nodes: { A: [0, 0], B: [4, 0] },
        members: { AB: { EI: 1e4 } },
        supports: { A: "pinned", B: { fix: ["y"], angle: "90 - theta" } },
        loads: [{ member: "AB", at: 2, fy: "-20 * sin(theta)" }],
      },
      parts: ask("reaction.B.x"),
    });
    expect(answersOf(realise(question, {}))).toEqual(near({ a: -5 * Math.sqrt(3) }));
  });
});

describe("shape", () => {
  const question = propped({
    parameters: { kind: ["udl", "point"], end: ["A", "B"], prop: ["roller", "fixed"] },
    structure: {
      nodes: { A: [0, 0], B: [8, 0] },
      members: { AB: { EI: 4e4 } },
      supports: { A: "fixed", B: "{{prop}}" },
      loads: [{ when: "kind == 'udl'", member: "AB", wy: -10, else: { member: "AB", at: 4, fy: -16 } }],
    },
    text: '{{#if (eq kind "udl")}}Spread{{else}}Single{{/if}} <b>& M_{{end}} in my_file_A',
    parts: ask("reaction.{{end}}.y"),
  });

  it.each([
    ["udl", "A", "roller", 50],
    ["udl", "B", "fixed", 40],
    ["point", "B", "roller", 5],
  ])("varies with %s, %s and %s", (kind, end, prop, reaction) => {
    expect(answersOf(realise(question, { kind, end, prop }))).toEqual(near({ a: reaction }));
  });

  it("keeps wording as text, but for subscripts", () => {
    const [[before, symbol, after]] = realise(question, { kind: "udl", end: "A", prop: "roller" }).stages[0]
      .text;
    expect([before, after]).toEqual(["Spread <b>& ", " in my_file_A"]);
    expect(symbol).toMatchObject({ base: { text: "M" }, sub: { text: "A" } });
  });
});

describe("a mirrored structure", () => {
  it("keeps sagging positive and reverses turns", () => {
    const variant = realise(propped({ mirror: true, parts: ask("moment.AB.A", "reaction.A.rz") }), AT);
    expect(variant.stages[0].solved.problem.nodes).toEqual({ A: [6, 0], B: [0, 0] });
    expect(answersOf(variant)).toEqual(near({ a: -54, b: -54 }));
    expect(variant.parts[0].positive.sense).toBe("sagging");
  });

  it.each(CASES.map(({ id, model }) => [id, model]))("has the reflected results of %s", (_, model) => {
    const [before, after] = [model, mirrored(model)].map((each) => solve(each).results);
    // An axial force is read at the other end of a reversed member, and releases may be chosen anew.
    for (const key of Object.keys(before).filter((each) => !/^(axial|gap|flexibility)/.test(each))) {
      expect(after[key], key).toBeCloseTo(mirroredResult(key, before[key]), 7);
    }
  });

  it("reflects partial, varying and normal loads, and a moved inclined support", () => {
    const model = {
      nodes: { A: [1, 0], B: [4, 4], C: [9, 4] },
      members: { AB: { from: "A", to: "B", EI: 2e4 }, BC: { from: "B", to: "C", EI: 3e4 } },
      supports: {
        A: { fix: ["x", "y", "rz"], move: { rz: 0.002 } },
        C: { fix: ["x"], angle: 70, move: { x: 0.01 } },
      },
      loads: [
        { member: "AB", wx: [1, 5], wn: [2, -7], over: [1, 3] },
        { member: "BC", at: 1, fx: 3, fy: -9, mz: 6 },
      ],
    };
    const [before, after] = [model, mirrored(model)].map((each) => solve(each).results);
    for (const key of Object.keys(before).filter((each) => /^(reaction|displacement|moment)/.test(each))) {
      expect(after[key], key).toBeCloseTo(mirroredResult(key, before[key]), 8);
    }
  });
});

describe("a stage", () => {
  const staged = (stage, parts, more = {}) =>
    realise(
      propped({ stages: { next: stage }, parts: parts.map((part) => ({ ...part, stage: "next" })), ...more }),
      AT,
    );

  it("adds loads, or replaces them", () => {
    const loads = [{ member: "AB", at: 3, fy: -16 }];
    expect(answersOf(staged({ loads }, ask("reaction.B.y")))).toEqual(near({ a: 27 + 5 }));
    expect(answersOf(staged({ loads, keepLoads: false }, ask("reaction.B.y")))).toEqual(near({ a: 5 }));
  });

  it("moves a support without freeing it", () => {
    const variant = staged({ supports: { B: { move: { y: -0.009 } } } }, ask("reaction.B.y"));
    expect(answersOf(variant)).toEqual(near({ a: 27 - (3 * 40000 * 0.009) / 216 }));
  });

  it("removes a support, and its redundant with it", () => {
    const variant = staged({ supports: { B: null } }, ask("displacement.B.y"));
    expect(answersOf(variant)).toEqual(near({ a: (-12 * 6 ** 4) / (8 * 40000) }));
  });

  it("adds a node and a member", () => {
    const overhang = {
      nodes: { C: ["L + 2", 0] },
      members: { BC: { EI: "EI" } },
      loads: [{ node: "C", fy: -10 }],
    };
    expect(answersOf(staged(overhang, ask("moment.AB.A")))).toEqual(near({ a: -54 + 10 }));
  });

  it.each([
    ["is not a parameter", {}],
    ["is a parameter too", { k: { value: 5, unit: "kN/mm" } }],
  ])("finds a spring that %s, and never prints it", (_, k) => {
    const stage = {
      text: "Stiffness {{k}}.",
      supports: { B: { spring: { y: "k" } } },
      find: "k",
      soThat: { "reaction.B.y": "w * L / 4" },
    };
    const variant = staged(stage, ask("k"), { parameters: { L: [6], w: [12], EI: 40000, ...k } });
    // The prop takes 3wL/8 ÷ (1 + 3EI/kL³), which is wL/4 when k = 6EI/L³.
    expect(variant.parts[0]).toMatchObject({
      value: expect.closeTo((6 * 40000) / 216, 7),
      unit: { symbol: "kN/m" },
    });
    expect(textOf(variant.stages[1].text)).toBe("Stiffness k.");
  });

  it("states the sense of an unknown as it is drawn", () => {
    const stage = { loads: [{ node: "B", mz: "-M" }], find: "M", soThat: { "displacement.B.rz": 0 } };
    for (const [mirror, sense] of [
      [false, "clockwise"],
      [true, "anticlockwise"],
    ]) {
      const [part] = staged(stage, ask("M"), { mirror }).parts;
      expect(part).toMatchObject({ value: expect.closeTo((12 * 36) / 12, 7), positive: { sense } });
    }
  });

  it("refuses an unknown with no sensible value", () => {
    const stage = { supports: { B: { spring: { y: "k" } } }, find: "k", soThat: { "moment.AB.A": 0 } };
    expect(() => staged(stage, ask("k"))).toThrow(/only k = −.* and that is impossible/);
  });

  it("is solved again, unknown and all, under a change", () => {
    const stage = { loads: [{ node: "B", mz: "M" }], find: "M", soThat: { "displacement.B.rz": 0 } };
    const halved = (model) => ({
      ...model,
      loads: model.loads.map((load) => (load.wy ? { ...load, wy: -6 } : load)),
    });
    expect(restate(staged(stage, ask("M", "reaction.B.y")), halved)).toEqual(near({ a: -18, b: 18 }));
  });
});

describe("a paper is answerable", () => {
  const dataOf = (changes) => textOf(realise(propped(changes), AT).stages[0].data);

  it("states EI unless the text does", () => {
    expect(dataOf({ parts: ask("displacement.B.rz") })).toBe("Take EI = 40000 kNm².");
    expect(dataOf({ parts: ask("displacement.B.rz"), text: "Take EI = {{EI}}." })).toBe("");
  });

  it("names the redundant and its sense", () => {
    expect(dataOf({ parts: ask("gap.1") })).toContain(
      "vertical reaction at B as the redundant (positive: upwards)",
    );
  });

  it("says which face of a column is in tension", () => {
    const structure = {
      nodes: { A: [0, 0], B: [0, 3] },
      members: { AB: { EI: 1e4 } },
      supports: { A: "fixed" },
      loads: [{ node: "B", fx: -10 }],
    };
    const faces = [false, true].map(
      (mirror) => realise(fromFields({ mirror, structure, parts: ask("moment.AB.A") }), {}).parts[0],
    );
    expect(faces).toMatchObject([
      { value: 30, positive: { words: "tension on the right-hand face of AB" } },
      { value: 30, positive: { words: "tension on the left-hand face of AB" } },
    ]);
  });
});
