import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/input/error.js";
import { compileFormula } from "../../src/questions/formula.js";

const values = { a: 3, b: 4, kind: "udl", flip: true };
const names = new Map([
  ["a", { type: "number", uses: ["a"] }],
  ["b", { type: "number", uses: ["b"] }],
  ["kind", { type: "word", words: ["udl", "point"], uses: ["kind"] }],
  ["flip", { type: "boolean", uses: ["flip"] }],
]);
const read = (text) => compileFormula(text, { names, system: "kN-m" }, []).evaluate((name) => values[name]);

describe("an expression", () => {
  it.each([
    ["-a^2", -9],
    ["-a**2", -9],
    ["(-a)^2", 9],
    ["2 * a^2 + 1", 19],
    ["2^3^2", 512],
    ["2^-1", 0.5],
    ["2^-a^2", 2 ** -9],
    ["b - a - 1", 0],
    ["0.1 + 0.2", 0.3],
    ["0.3 % 0.1", 0],
    ["sqrt(a² + b²)", 5],
    ["−a × b", -12],
    ["cos(pi / 2)", 0],
    ["degrees(atan2(1, 1))", 45],
    ["kind == 'udl' ? a : b", 3],
    ["if(not flip, a, b)", 4],
    ["a > 1 and b < 4 or kind != 'udl'", false],
    ["5 > b > a", true],
    ["1 < b < a", false],
    ["0.1 + 0.2 <= 0.3", true],
  ])("%s is %s", (text, value) => expect(read(text)).toBe(value));

  it.each([
    ["2a", /Write 2 \* L/],
    ["a b", /operator such as \* is missing/],
    ["a = b", /Write == to compare/],
    ["kind == udl", /Put quotes round a word/],
    ["kind == 'udll'", /can never equal/],
    ["flp", /Did you mean "flip"/],
    ["sqr(a)", /Did you mean "sqrt"/],
    ["kind + 1", /a word stands where a number is needed/],
    ["a / (b - 4)", /no finite value/],
    ["constructor", /not a parameter/],
    ["a.toString()", /only numbers, names/],
    ["a | b", /not an operator/],
    [`${"(".repeat(40)}1${")".repeat(40)}`, /limit of 32/],
    ["1+".repeat(600), /limit of 1000/],
  ])("refuses %.20s", (text, message) => expect(() => read(text)).toThrow(message));

  it("gives a value or an input error for any text", () => {
    const token = fc.constantFrom(
      ..."a b kind flip 1 0 2.5 1e999 + - * / ^ % ( ) , ? : < == ! and not 'x' min if . [ ] ; this null".split(
        " ",
      ),
    );
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(token).map((tokens) => tokens.join(" ")),
    );
    const property = fc.property(text, (typed) => {
      try {
        const value = read(typed);
        return typeof value !== "number" || Number.isFinite(value);
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it("follows school precedence wherever brackets are left out", () => {
    const leaf = fc.integer({ min: 1, max: 5 }).map((value) => ({ text: String(value), value, rank: 4 }));
    const inside = (term, rank) => (term.rank < rank ? `(${term.text})` : term.text);
    const { tree } = fc.letrec((self) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        leaf,
        self("tree").map((x) => ({ text: `-${inside(x, 3)}`, value: -x.value, rank: 2 })),
        self("tree").map((x) => ({ text: `${inside(x, 4)}^2`, value: x.value ** 2, rank: 3 })),
        fc.tuple(self("tree"), self("tree")).map(([x, y]) => ({
          text: `${inside(x, 1)} * ${inside(y, 2)}`,
          value: x.value * y.value,
          rank: 1,
        })),
        fc
          .tuple(self("tree"), self("tree"))
          .map(([x, y]) => ({ text: `${x.text} - ${inside(y, 1)}`, value: x.value - y.value, rank: 0 })),
      ),
    }));
    fc.assert(
      fc.property(tree, ({ text, value }) => read(text) === value),
      { seed: 2, numRuns: 1000 },
    );
  });
});
