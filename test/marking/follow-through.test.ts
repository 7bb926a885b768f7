import { describe, expect, it } from "vitest";
import { k, L, mark, proppedScheme, RIGHT, statuses, w } from "./propped.js";

const FOLLOWS = "follow-through";
const fromProp = (prop: number) => ({ prop, shear: w * L - prop, moment: prop * L - (w * L ** 2) / 2 });
const worked = (gap: number, flexibility: number) => ({
  gap,
  flexibility,
  ...fromProp(-gap / flexibility),
  spring: -gap / (flexibility + 1000 / k),
});

describe("the true key", () => {
  it("accepts the closed forms", () => {
    expect(new Set(statuses(RIGHT))).toEqual(new Set(["correct"]));
  });

  it("counts an answer exactly on the edge as inside, and the next digit as outside", () => {
    expect(statuses({ prop: "24.5025" })).toEqual(["correct"]);
    expect(statuses({ prop: "24.9975" })).toEqual(["correct"]);
    expect(statuses({ prop: "24.5024" })).toEqual(["wrong"]);
  });

  it("tells blank, unreadable, ambiguous and wrong apart", () => {
    const marks = mark({ gap: " ", flexibility: "1,600", prop: "24 or 25", shear: "17" });
    expect(
      Object.values(marks)
        .map(({ status }) => status)
        .slice(0, 4),
    ).toEqual(["blank", "unreadable", "unreadable", "wrong"]);
    expect(marks.flexibility.reason).toMatch(/^Ambiguous/);
  });

  it("keeps what was typed beside how it was read", () => {
    expect(mark({ gap: "-0.0396 m" }).gap).toMatchObject({
      typed: "-0.0396 m",
      read: "−39.6 mm",
      status: "correct",
    });
  });

  it("never lets a blank or wrong earlier part block a right later one", () => {
    expect(statuses({ gap: "", flexibility: 7.7, prop: RIGHT.prop })).toEqual(["blank", "wrong", "correct"]);
  });
});

describe("follow-through", () => {
  it("charges a wrong gap once, through the redundant and into the next stage", () => {
    expect(statuses(worked(-47.3, RIGHT.flexibility))).toEqual([
      "wrong",
      "correct",
      FOLLOWS,
      FOLLOWS,
      FOLLOWS,
      FOLLOWS,
    ]);
  });

  it("charges two errors twice", () => {
    const marks = mark(worked(-47.3, 2.35));
    expect(Object.values(marks).map((part) => part.mark)).toEqual([0, 0, 4, 4, 4, 4]);
    expect(marks.prop.follows).toEqual(["gap", "flexibility"]);
  });

  it("follows across parts left blank", () => {
    expect(statuses({ gap: -47.3, moment: worked(-47.3, 1.6).moment })).toEqual(["wrong", FOLLOWS]);
  });

  it("passes over an answer that was miscopied into its box", () => {
    const typed = { gap: -47.3, flexibility: 0.0016, prop: 47.3 / 1.6 };
    expect(statuses(typed)).toEqual(["wrong", "slip", FOLLOWS]);
  });

  it("follows a redundant that an earlier answer only reveals", () => {
    const { shear, moment } = fromProp(29.1);
    expect(statuses({ shear, moment }, proppedScheme(["shear", "moment"]))).toEqual(["wrong", FOLLOWS]);
  });

  it.each([
    [-47.3, 1.6],
    [-39.6, 2.35],
  ])("follows an unasked gap of %d or flexibility of %d into the next stage", (gap, flexibility) => {
    const { prop, spring } = worked(gap, flexibility);
    expect(statuses({ prop, spring }, proppedScheme(["prop", "spring"]))).toEqual(["wrong", FOLLOWS]);
  });

  it("allows for a student who carried more figures than they typed", () => {
    // 31.44 gives −9.36 kNm, but 31.4 gives −9.6.
    expect(statuses({ prop: "31.4", moment: "-9.36" })).toEqual(["wrong", FOLLOWS]);
    expect(statuses({ prop: "31.400", moment: "-9.36" })).toEqual(["wrong", "wrong"]);
  });

  it("follows a right answer whose rounding is magnified later", () => {
    expect(statuses(fromProp(24.9))).toEqual(["correct", "correct", FOLLOWS]);
  });

  it("does not let right earlier answers widen the tolerance", () => {
    expect(statuses({ prop: "24.76", moment: RIGHT.moment * 0.9895 })).toEqual(["correct", "wrong"]);
  });

  it("gives nothing for an answer that does not follow", () => {
    expect(statuses({ prop: 29.1, moment: fromProp(29.1).moment * 1.2 })).toEqual(["wrong", "wrong"]);
  });

  it("gives the credit that the exam sets", () => {
    expect(mark(fromProp(29.1), undefined, { followThrough: 0.75, slip: 0, slips: {} }).moment.mark).toBe(3);
  });

  it("names a wrong sign on a value that otherwise follows", () => {
    const { moment } = mark({ prop: 29.1, moment: -fromProp(29.1).moment });
    expect(moment).toMatchObject({ status: "slip", slips: ["sign"], follows: ["prop"] });
  });
});

describe("stock answers", () => {
  const total = (typed) => Object.values(mark(typed)).reduce((sum, part) => sum + part.mark, 0);

  it.each([0, 1, -1, 5, 33, 1e6])("gives nothing for %d in every box", (value) => {
    expect(total(Object.fromEntries(Object.keys(RIGHT).map((id) => [id, value])))).toBe(0);
  });

  it.each([
    ["a prop of zero", fromProp(0)],
    ["a prop too small to matter", fromProp(0.002)],
    ["a prop that swamps the load", fromProp(7654321)],
    ["a prop of one", fromProp(1)],
    ["a gap of zero", worked(0, 2.35)],
    ["a flexibility of one", worked(-47.3, 1)],
    ["one number for gap and flexibility", worked(-7, 7)],
    ["powers of ten", { gap: -1000, flexibility: 10, prop: 100 }],
    ["a shear that reveals a prop of zero", { shear: w * L, moment: (-w * L ** 2) / 2 }],
  ])("gives nothing for working on from %s", (_, typed) => {
    expect(total(typed)).toBe(0);
  });
});
