import { describe, expect, it } from "vitest";
import { distinctVariants } from "../../src/classes/samples.js";
import { questionBlocks } from "../../src/documents/question.js";
import { withItalics } from "../../src/quantity/italics.js";
import { plainText } from "../../src/quantity/plain.js";
import { loadQuestion } from "../../src/questions/load.js";
import { realise } from "../../src/questions/realise.js";
import { lineOf } from "../../src/working/typeset.js";
import { ask, fromFields } from "../questions/examples.js";

const itemsOf = ({ working }) => working.sections.flatMap(({ items }) => items);

function textOf(variant) {
  const pieces = itemsOf(variant).flatMap((item) =>
    item.kind === "step"
      ? [plainText(item.lead ?? []), lineOf(variant.working, item.step).map(plainText).join(" = ")]
      : [plainText(item.maths ?? item.text ?? [])],
  );
  return pieces.join("\n");
}

const solved = (structure, parts, more = {}) => realise(fromFields({ structure, parts, ...more }), {});

const bracket = (b, h) => ({
  nodes: { A: [0, h], B: [0, 0], C: [b, 0] },
  members: { AC: { EA: 1e5 }, BC: { EA: 1e5 } },
  supports: { A: "pinned", B: "pinned" },
  loads: [{ node: "C", fy: -40 }],
});

describe("a line of working", () => {
  it("multiplies by √2 where it would divide by 1/√2", () => {
    expect(textOf(solved(bracket(2, 2), ask("axial.AC")))).toContain("P_AC = 40√2 = 56.57 kN");
  });

  it("prints a direction cosine to the same figures everywhere", () => {
    for (const b of [2.5, 3, 3.5, 4.5, 5]) {
      const cosine = (b / Math.hypot(b, 2)).toFixed(6).slice(0, 5);
      const printed = textOf(solved(bracket(b, 2), ask("displacement.C.y"))).match(/0\.\d+/g);
      expect(new Set(printed.filter((digits) => Math.abs(digits - cosine) < 0.002)).size).toBe(1);
    }
  });

  it("shows every factor, even a load or a length of 1, and how EI is made up", () => {
    const text = textOf(
      solved(
        {
          nodes: { A: [0, 0], B: [2, 0] },
          members: { AB: { EI: "E * I" } },
          supports: { A: "fixed" },
          loads: [{ member: "AB", wy: -1 }],
        },
        ask("displacement.B.rz"),
        {
          parameters: { E: { value: 200, unit: "GPa" }, I: { value: 50e6, unit: "mm4" } },
          text: "Take E = {{E}} and I = {{I}}.",
        },
      ),
    );
    expect(text).toContain("M_A = −1(2)(1) = −2 kNm");
    expect(text).toContain("(1/3)(1)(−2)(2)");
    expect(text).toContain("EI = (200 GPa)(50×10⁶ mm⁴) = 10000 kNm²");
  });

  it("states the standard integrals of a quarter circle", () => {
    const [variant] = distinctVariants(loadQuestion("quarter-circle"), "a", 1);
    expect(textOf(variant)).toContain("sin² φ dφ = π/4");
    expect(textOf(variant)).toContain("(1 − cos φ)² dφ = 3π/4 − 2");
  });

  it("never explains a mechanism by the bar that was cut", () => {
    for (const { working } of distinctVariants(loadQuestion("warren-bar-forces"), "a", 12)) {
      for (const { heading, items } of working.sections.slice(1)) {
        const leads = items.map(({ lead = [] }) => plainText(lead)).join("\n");
        expect(leads).toMatch(/turns about/);
        expect(leads).not.toMatch(new RegExp(`^${heading.split(" ").at(-1)} turns`, "m"));
      }
    }
  });
});

describe("a question", () => {
  const beam = (loads) => ({
    nodes: { A: [0, 0], C: [2, 0], B: [6, 0] },
    members: { AC: { EI: 2e4 }, CB: { EI: 2e4 } },
    supports: { A: "pinned", B: "roller" },
    loads,
  });

  it.each([
    [{ member: "CB", wy: -5 }, "bending moment at C", "shear force at C"],
    [{ node: "C", fy: -5 }, "bending moment at C", "shear force at C in AC"],
    [{ node: "C", mz: 5 }, "bending moment at C in AC", "shear force at C"],
    [{ member: "CB", at: 0, fy: -5, mz: 3 }, "bending moment at C in AC", "shear force at C in AC"],
  ])("names the member only where the value jumps, under %j", (load, ...titles) => {
    const { parts } = solved(beam([load]), ask("moment.AC.C", "shear.AC.C"));
    expect(parts.map(({ title }) => title)).toEqual(titles);
  });

  it.each([
    ["shear-deflection", 1],
    ["propped-cantilever", 2],
  ])("does not print one figure twice: %s has %i", (id, count) => {
    const [variant] = distinctVariants(loadQuestion(id), "a", 1);
    expect(questionBlocks(variant, { width: 450 }).filter(({ kind }) => kind === "figures")).toHaveLength(
      count,
    );
  });

  it.each([
    ["Take EI = 4 kNm² and E=200 GPa as functions of x.", ["EI", "E", "x"]],
    ["The lack of fit λ and the stiffness k", ["λ", "k"]],
    ["Bar EA is 3 x 4 m, with 5 k on it; see (b). Η δύναμη y el momento", []],
  ])("sets only symbols in italics: %s", (text, symbols) => {
    const rich = withItalics(text);
    expect(rich.flatMap((inline) => inline.text ?? [])).toEqual(symbols);
    expect(plainText(rich).replaceAll("\u00A0", " ")).toBe(text);
  });
});
