import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fraction, numeral, operator, row, symbol, variable } from "../../src/quantity/notation.js";
import { plainText } from "../../src/quantity/plain.js";
import { exactForm, showGiven, showNumber } from "../../src/quantity/show.js";
import { acceptedRange, describeTolerance, isInside, parseTolerance } from "../../src/quantity/tolerance.js";
import { baseUnit, convert, dimension, parseUnit } from "../../src/quantity/units.js";

describe("units", () => {
  it.each([
    ["kNm²", ["kNm2", "kN·m²", "kN m^2", "KNM2", "kN.m**2"]],
    ["kip·ft", ["kip-ft", "ft-kips", "k-ft", "kip feet"]],
    ["rad/kNm", ["rad/kNm", "rad/(kN·m)", "radians per kilonewton metre", "rad/kN/m"]],
    ["kN/m", ["kN m⁻¹", "kN m-1", "kn/m"]],
    ["/°C", ["/°C", "1/degC", "°C⁻¹", "per degree Celsius", "/℃", "/ºC"]],
  ])("prints each spelling of %s alike", (printed, spellings) => {
    for (const spelling of spellings) expect(parseUnit(spelling)?.symbol, spelling).toBe(printed);
  });

  // The US factors are those of NIST SP 811, to its seven figures.
  it.each([
    ["GPa", "kN/mm2", 1],
    ["MPa", "kN/m2", 1000],
    ["m4", "mm4", 1e12],
    ["J", "Nmm", 1000],
    ["ksi", "MPa", 6.894757],
    ["in4", "mm4", 416231.4],
    ["kip-ft", "kNm", 1.355818],
    ["kip/in", "kN/m", 175.1268],
    ["/°F", "/°C", 1.8],
    ["degrees", "mrad", 17.45329],
  ])("makes 1 %s in %s %d", (from, to, value) => {
    expect(parseUnit(from).dimension).toEqual(parseUnit(to).dimension);
    expect(convert(1, parseUnit(from), parseUnit(to)) / value).toBeCloseTo(1, 6);
  });

  it("reads back the symbol of every base unit", () => {
    const power = fc.integer({ min: -3, max: 3 });
    const powers = fc.record({ force: power, length: power, angle: power, temperature: power });
    fc.assert(
      fc.property(powers, fc.constantFrom("kN-m", "kip-ft"), (of, system) => {
        const unit = baseUnit(dimension(of), system);
        expect(parseUnit(unit.symbol)).toEqual(unit);
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  it("converts 9 mm to exactly 0.009 m", () =>
    expect(convert(9, parseUnit("mm"), parseUnit("m"))).toBe(0.009));
  it.each(["furlong", "min", "mn", "kN/", "constructor"])("knows no unit %s", (text) =>
    expect(parseUnit(text)).toBeUndefined(),
  );
  it("holds EI in kip·ft² in a US model", () =>
    expect(baseUnit(dimension({ force: 1, length: 2 }), "kip-ft").symbol).toBe("kip·ft²"));
});

describe("showing a number", () => {
  it.each([
    [-0, "0"],
    [-1e-17, "0"],
    [-12.3456, "−12.35"],
    [0.1 + 0.2, "0.3"],
    [2.8124999999999996, "2.813"],
    [12345.6, "12346"],
    [4.52e-5, "45.2×10⁻⁶"],
  ])("shows %d as %s", (value, text) => expect(showNumber(value)).toBe(text));

  it("keeps every digit of a given", () =>
    expect([1234.5678, 2e8].map(showGiven)).toEqual(["1234.5678", "200×10⁶"]));

  it.each([
    [-0.8, "−4/5"],
    [32 / 7, "32/7"],
    [5 / 384, "5/384"],
    [150 * Math.SQRT2, "150√2"],
    [Math.SQRT1_2, "1/√2"],
    [0.75 * Math.PI, "3π/4"],
  ])("finds that %d is %s", (value, text) => expect(plainText(exactForm(value))).toBe(text));

  it.each([0, 7, 12.5, 0.35, 0.3333, Math.SQRT2 + 1e-8, Number.NaN])("leaves %d as a decimal", (value) =>
    expect(exactForm(value)).toBeUndefined(),
  );

  it("finds no exact form among 20,000 logarithms", () => {
    const values = Array.from({ length: 20_000 }, (_, n) => Math.log(n + 2) * 10 ** ((n % 5) - 2));
    expect(values.filter((value) => exactForm(value))).toEqual([]);
  });

  it("brackets what a line of text would blur", () => {
    const sum = row(variable("a"), operator("+"), variable("b"));
    expect(
      plainText([
        "so ",
        row(symbol("δP", "AB", "1"), operator("="), fraction(sum, row(numeral("3"), variable("EI")))),
      ]),
    ).toBe("so δP_AB¹ = (a + b)/(3EI)");
  });
});

describe("tolerances", () => {
  const accepts = (value, tolerance, answer) =>
    isInside(acceptedRange(value, parseTolerance(tolerance), 0.05), answer);

  it("counts the edge as inside, whatever the rounding error", () => {
    for (const key of [-1, -0.9999999999999998, -1.0000000000000002]) {
      expect([-0.99, -1.01, -0.9899999, -1.0100001].map((answer) => accepts(key, "1%", answer))).toEqual([
        true,
        true,
        false,
        false,
      ]);
    }
  });

  it("keeps the edge through a change of unit", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99999 }), fc.constantFrom(99, 101), (key, percent) => {
        const inMetres = Number(`${key * percent}e-7`);
        expect(accepts(key / 100, "1%", convert(inMetres, parseUnit("m"), parseUnit("mm")))).toBe(true);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  it("gives a true zero its allowance", () =>
    expect([0, -0.05, 0.051].map((answer) => accepts(1e-15, "1%", answer))).toEqual([true, true, false]));
  it.each(["1%", 0.5, "1 sf"])("never accepts 0 for 0.002 at %s", (tolerance) => {
    expect([0, 0.002].map((answer) => accepts(0.002, tolerance, answer))).toEqual([false, true]);
  });
  it("allows half a unit in the last figure", () =>
    expect(acceptedRange(-12.34, parseTolerance("3 s.f."), 0)).toEqual({ low: -12.39, high: -12.29 }));
  it("converts an amount to the part's unit", () =>
    expect(describeTolerance(parseTolerance("±0.5 mm", parseUnit("m")), parseUnit("m"))).toBe("0.0005 m"));
  it.each([0, -1, "100%", "2.5 sf", "tight", "1 kN"])("refuses %s", (text) =>
    expect(() => parseTolerance(text, parseUnit("m"))).toThrow(/not a tolerance/),
  );
});
