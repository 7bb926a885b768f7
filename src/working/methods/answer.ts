import { capitalised } from "../../quantity/plain.js";
import type { Model } from "../../structure/model.js";
import type { ValueAsk } from "../builder.js";
import { conclusion } from "../conclusion.js";
import type { StepRef } from "../expression.js";
import { describe } from "../naming.js";
import type { Sheet } from "./sheet.js";

export const headingOf = (model: Model, key: string): string => capitalised(describe(model, key).subject);

/** Records a step as a part's answer, and states it with its unit and direction. */
export function concludeWith(sheet: Sheet, model: Model, ask: ValueAsk, ref: StepRef): void {
  const { subject, meaning } = describe(model, ask.key);
  sheet.builder.answer(ask, ref);
  sheet.tell(() => [conclusion(ask, [`The ${subject}`], sheet.value(ref), meaning)]);
}
