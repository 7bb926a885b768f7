import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readAnswer } from "../../src/quantity/read.js";
import { showGiven } from "../../src/quantity/show.js";
import { parseUnit } from "../../src/quantity/units.js";

const read = (typed, unit = "kN", positive = undefined, decimal = undefined) =>
  readAnswer(typed, { unit: parseUnit(unit), positive, decimal });

function expectValue(reading, value) {
  expect(reading.kind, reading.reason).toBe("number");
  expect(Math.abs(reading.value - value)).toBeLessThanOrEqual(1e-12 * Math.abs(value));
}

describe("a typed number", () => {
  it.each([
    ["12.5", 12.5],
    ["+12.5", 12.5],
    ["−12.5", -12.5],
    ["–12.5", -12.5],
    ["— 12.5", -12.5],
    ["minus 4", -4],
    ["\u200b-1\u00ad2.5\u00a0\ufeff", -12.5],
    ["\u202a-7\u202c", -7],
    ["－１２．５", -12.5],
    ["١٢٫٥", 12.5],
    [".5", 0.5],
    ["5.", 5],
    ["12.5 kN.", 12.5],
    ["8,75", 8.75],
    ["0,250", 0.25],
    ["1234,567", 1234.567],
    ["3·25", 3.25],
    ["1 250", 1250],
    ["1\u202f250,5", 1250.5],
    ["1,250.5", 1250.5],
    ["1.250,5", 1250.5],
    ["1'250", 1250],
    ["1,250,000", 1250000],
    ["1,25,000", 125000],
    ["1.250", 1.25],
    ["0.003 215", 0.003215],
    ["3.2e-3", 0.0032],
    ["-4,1E-03", -0.0041],
    ["3.2 x 10^-3", 0.0032],
    ["3.2×10⁻³", 0.0032],
    ["3.2×10−³", 0.0032],
    ["3.2*10**(-3)", 0.0032],
    ["3.2·10^3", 3200],
    ["3.2 x 10-3", 0.0032],
    ["3.2 \\times 10^{-3}", 0.0032],
    ["10²", 100],
    ["-10^-3", -0.001],
    ["32/7", 32 / 7],
    ["-4 / 5", -0.8],
    ["(-4/5)", -0.8],
    ["-(4/5)", -0.8],
    ["2 1/2", 2.5],
    ["-2½", -2.5],
    ["¾", 0.75],
    ["2¹⁄₂", 2.5],
    ["1 250/4", 312.5],
    ["15√2", 15 * Math.SQRT2],
    ["15*sqrt(2)", 15 * Math.SQRT2],
    ["-1/√2", -Math.SQRT1_2],
    ["15√2/2", 7.5 * Math.SQRT2],
    ["1/(2√2)", Math.SQRT2 / 4],
    ["3π/4", 0.75 * Math.PI],
    ["(3/4)pi", 0.75 * Math.PI],
    ["R_B = 12.5", 12.5],
    ["δ₁₀=-3", -3],
    ["f(1,2) = 4", 4],
    ["Ans: 4 kN", 4],
    ["R(N) = 4", 4],
    ["R (N) = 4000", 4],
    ["≈ 4", 4],
    ["=-4", -4],
    ["'-4", -4],
    ['="-4"', -4],
    ["-0", 0],
  ])("reads %j as %d", (typed, value) => expectValue(read(typed), value));

  it.each([
    "12 13",
    "12, 13",
    "12;13",
    "12 or 13",
    "12\n13",
    "12 kN 13 kN",
    "12-13",
    "12 ± 1",
    "±12",
    "1,2,3",
    "1.2.3",
    "12..5",
    "1/0",
    "0/0",
    "3/4/5",
    "2+3",
    "2*3",
    "5²",
    "3.2x103",
    "2 3/2",
    "2-1/2",
    "12abc",
    "12 1",
    "--5",
    "5-",
    "5 kN-",
    "<5",
    "1e999",
    "1e-999",
    "1e2.5",
    "0x10",
    "NaN",
    "Infinity",
    "see paper",
    "-",
    "?",
    "480/EI",
    "5k",
    "R_A = 3, R_B = 4",
    "R_A = 3 R_B = 4",
    "2R = 10",
    "R/2 = 5",
    "1 down 250",
    "=SUM(1)",
    "√-2",
    "√2 3",
    "1".repeat(201),
  ])("does not read %j", (typed) => expect(read(typed, "kN", "up").kind).toBe("unreadable"));

  it.each(["", "  ", "\u200b\u00a0", "'"])("takes %j for a blank", (typed) =>
    expect(read(typed)).toEqual({ kind: "blank" }),
  );

  it.each(["03-Apr", "Mar-04", "2026-03-04", "3/4/2026", "04.03.2026"])("says that %s is a date", (typed) =>
    expect(read(typed).reason).toMatch(/date/),
  );

  it("reads 1,250 by the writer's convention, and doubts it without one", () => {
    expectValue(read("1,250", "kN", undefined, "point"), 1250);
    expectValue(read("1,250", "kN", undefined, "comma"), 1.25);
    expect(read("1,250")).toMatchObject({ kind: "ambiguous", values: [1.25, 1250] });
    expect(read("1.250", "kN", undefined, "comma")).toMatchObject({
      kind: "ambiguous",
      values: [1.25, 1250],
    });
    expectValue(read("1.25", "kN", undefined, "comma"), 1.25);
  });

  it.each(["1/2√2", "3/4π", "(5)"])("doubts %s", (typed) => expect(read(typed).values).toHaveLength(2));
});

describe("a typed unit", () => {
  it.each([
    ["12500 N", "kN", 12.5],
    ["0.0125MN", "kN", 12.5],
    ["12.5 KN", "kN", 12.5],
    ["12.5 (kN)", "kN", 12.5],
    ["1 kip", "N", 4448.2216152605],
    ["-0.0032 m", "mm", -3.2],
    ["3.2e-3 metres", "mm", 3.2],
    ['0.5"', "mm", 12.7],
    ["δ (m) = 0.004", "mm", 4],
    ["5 kN·m", "kNm", 5],
    ["5e6 Nmm", "kNm", 5],
    ["12 kip-in", "kip-ft", 1],
    ["5 k", "kip", 5],
    ["180°", "rad", Math.PI],
    ["2 mrad", "rad", 0.002],
    ["2e-4 m/kN", "mm/kN", 0.2],
    ["0.02 1/kN", "m/kNm", 0.02],
    ["0.02 rad/kN", "mm/kNm", 20],
    ["500 kNm", "kNm/rad", 500],
    ["20 C", "°C", 20],
    ["20 K", "°C", 20],
    ["18 °F", "°C", 10],
    ["25%", "", 0.25],
  ])("converts %s to %s", (typed, unit, value) => expectValue(read(typed, unit), value));

  it.each([
    ["5 kN", "kNm"],
    ["5 kN/m", "kNm"],
    ["5 mN", "kNm"],
    ["5 mm", "rad"],
    ["5 rad", "mm"],
    ["5 rad", ""],
    ["5%", "rad"],
    ["5 m²", "m"],
    ["5 kNm/rad", "kNm"],
  ])("never takes %s for %s", (typed, unit) =>
    expect(read(typed, unit).reason).toMatch(/cannot be converted/),
  );

  it("takes a bare number in the unit that a form asked for, if that fits the part", () => {
    const onForm = (typed, implied) => readAnswer(typed, { unit: parseUnit("mm"), implied }).value;
    expect([onForm("0.004", "m"), onForm("4 mm", "m"), onForm("4", "kN"), onForm("4", "3 marks")]).toEqual([
      4, 4, 4, 4,
    ]);
  });

  it("shows how the answer was read", () => expect(read("0,0032 m down", "mm", "up").shown).toBe("−3.2 mm"));
});

describe("a typed direction", () => {
  it.each([
    ["5 down", "up", -5],
    ["5 kN downwards.", "down", 5],
    ["5kN↓", "up", -5],
    ["⬇️ 5", "up", -5],
    ["5 ↓ kN", "up", -5],
    ["5 kN, to the left", "right", -5],
    ["← 5", "left", 5],
    ["5 ->", "left", -5],
    ["5 kN in compression", "tension", -5],
    ["5 kN (C)", "tension", -5],
    ["5T", "tension", 5],
    ["compression: 5", "tension", -5],
    ["5 hogging", "sagging", -5],
    ["5 anti-clockwise", "clockwise", -5],
    ["5 counter clockwise", "anticlockwise", 5],
    ["5 CW", "anticlockwise", -5],
    ["5 a.c.w.", "anticlockwise", 5],
    ["5 too short", "long", -5],
    ["R_C = 5 (down ↓)", "up", -5],
    ["-5 down", "up", -5],
    ["-20 kN (compression)", "tension", -20],
    ["+5 down", "up", -5],
    ["-0 up", "up", 0],
    ["right reaction = 5", "up", 5],
    ["C = 5", "tension", 5],
  ])("reads %s with %s positive", (typed, positive, value) =>
    expectValue(read(typed, "kN", positive), value),
  );

  it("doubts a minus sign that contradicts its word", () =>
    expect(read("-5 down", "kN", "down")).toMatchObject({ kind: "ambiguous", values: [-5, 5] }));

  it.each([
    ["5 left", "up"],
    ["5 hogging", "anticlockwise"],
    ["5 down", undefined],
    ["5 up down", "up"],
    ["5 not down", "up"],
    ["5 C", "up"],
    ["down", "up"],
  ])("does not read %s with %s positive", (typed, positive) =>
    expect(read(typed, "kN", positive).kind).toBe("unreadable"),
  );
});

describe("any answer", () => {
  const runs = { seed: 5, numRuns: 1500 };
  const value = fc
    .tuple(fc.integer({ min: -99999, max: 99999 }), fc.integer({ min: -12, max: 8 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const token = fc.constantFrom(
    ..."0 1 25 250 . , / - − e x 10 ^ ⁻³ √ π ( ) = kN mm m down up C ½ ' R_B ¦".split(" "),
    " ",
  );

  it("gives finite values or a reason", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(token, { maxLength: 8 }).map((parts) => parts.join("")),
    );
    fc.assert(
      fc.property(text, fc.constantFrom("up", "tension", undefined), (typed, positive) => {
        const reading = read(typed, "kN", positive);
        if (reading.kind === "number") expect(Number.isFinite(reading.value)).toBe(true);
        else if (reading.kind !== "blank") expect(reading.reason).toMatch(/^[A-Z"].*\.$/s);
      }),
      runs,
    );
  });

  it("comes back from each way of writing it", () => {
    const styles = [
      String,
      showGiven,
      (x) => x.toExponential().replace("e", " x 10^"),
      (x) => `R = ${x}\u00a0kN`,
      (x) => `${Math.abs(x)} kN ${x < 0 ? "down" : "up"}`,
    ];
    fc.assert(
      fc.property(value, fc.constantFrom(...styles), fc.boolean(), (x, style, comma) => {
        const typed = comma ? style(x).replace(".", ",") : style(x);
        expectValue(read(typed, "kN", "up", comma ? "comma" : undefined), x);
      }),
      runs,
    );
  });

  it("is never read from the first of two numbers", () => {
    fc.assert(
      fc.property(
        value,
        value,
        fc.constantFrom(", ", "; ", " or ", " and ", " kN ", " = ", " down "),
        (a, b, joint) => {
          expect(read(`${a}${joint}${b}`, "kN", "up").kind).toBe("unreadable");
        },
      ),
      runs,
    );
  });
});
