import { expect, it } from "vitest";
import { drawVariant, loadQuestion, markAnswers } from "../../src/index.js";
import { realise } from "../../src/questions/realise.js";
import { replay } from "../../src/working/replay.js";
import { ask, fromFields } from "../questions/examples.js";

it("follows a wrong moment into a deflection, though the reaction that it came from was right", () => {
  const structure = {
    nodes: { A: [0, 0], B: [2, 0], C: [6, 0] },
    members: { AB: { EI: 10000 }, BC: { EI: 10000 } },
    supports: { A: "pinned", C: "roller" },
    loads: [{ node: "B", fy: -33 }],
  };
  const variant = realise(
    fromFields({ structure, parts: ask("reaction.A.y", "moment.AB.B", "displacement.B.y") }),
    {},
  );
  // The deflection under the load is Mab/3EI, where M should be 22 × 2.
  const marks = markAnswers(variant, { a: "22", b: "51.7", c: String((-51.7 * 2 * 4) / 30000) });
  expect(Object.values(marks).map(({ status }) => status)).toEqual(["correct", "wrong", "follow-through"]);
});

it.each([
  "bent-frame-us",
  "overhang-beam-us",
  "portal-on-roller",
  "hanging-leg-spring",
  "tee-frame-two-props",
])("charges once for an error in any one answer of %s", (id) => {
  const variant = drawVariant(loadQuestion(id), "ft0");
  const { answers, steps } = variant.working;
  for (const [part, { step }] of Object.entries(answers)) {
    const values = replay(variant.working, { overrides: new Map([[step, 1.137 * steps[step].value]]) });
    const typed = Object.entries(answers).map(([other, answer]) => [
      other,
      (answer.factor * values[answer.step]).toPrecision(4),
    ]);
    const marks = Object.values(markAnswers(variant, Object.fromEntries(typed)));
    expect(
      marks.filter(({ status }) => status === "wrong" || status === "slip"),
      part,
    ).toHaveLength(1);
  }
});
