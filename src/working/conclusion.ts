import { type Maths, type RichText, strong } from "../quantity/notation.js";
import { showNumber, withUnit } from "../quantity/show.js";
import type { ValueAsk } from "./builder.js";
import type { Item } from "./working.js";

/** What a positive and a negative result mean. */
export type Meaning = readonly [positive: string, negative: string];

/**
 * States a part's answer in the unit that was asked for. `result` is in the model's units and signs;
 * `subject` names it, as in "The vertical reaction at C".
 */
export function conclusion(
  ask: ValueAsk,
  subject: RichText | Maths,
  result: number,
  meaning?: Meaning,
): Item {
  const amount = (value: number): string => withUnit(showNumber(value), ask.unit);
  const named = "kind" in subject ? [subject] : subject;
  const value = result * ask.factor;
  if (meaning === undefined || result === 0) {
    return { kind: "answer", part: ask.part, text: [...named, " is ", strong(amount(value)), "."] };
  }
  const sense = meaning[result > 0 ? 0 : 1];
  const text =
    value > 0
      ? [" is ", strong(amount(value)), ` ${sense}.`]
      : [" is ", strong(amount(value)), `, that is, ${amount(-value)} ${sense}.`];
  return { kind: "answer", part: ask.part, text: [...named, ...text] };
}
