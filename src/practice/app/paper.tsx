/** A question as it is set, with a box for each answer and, once checked, its mark. */

import { Fragment, type JSX } from "preact";
import { useMemo } from "preact/hooks";
import { marksText } from "../../documents/blocks.js";
import { boxNote, stageIntroducer } from "../../documents/question.js";
import type { PartMark, Status } from "../../marking/mark.js";
import { readAnswer } from "../../quantity/read.js";
import type { NumericPart, Part } from "../../questions/variant.js";
import { Blocks, figureWidth, Rich } from "./html.js";
import type { Drafting, Result, Sitting } from "./sitting.js";

const VERDICTS: Readonly<Partial<Record<Status, string>>> = {
  correct: "✓",
  "follow-through": "✓",
  slip: "✗ A slip.",
  wrong: "✗",
};

function readingOf({ unit, positive }: NumericPart, typed: string): string {
  const reading = readAnswer(typed, { unit, positive: positive.sense });
  if (reading.kind === "blank") return "";
  return reading.kind === "number" ? `Read as ${reading.shown}` : reading.reason;
}

/** The attributes that stop a phone from "correcting" a number. */
export const PLAIN_BOX = {
  type: "text",
  autocomplete: "off",
  autocapitalize: "off",
  spellcheck: false,
} as const;

interface BoxProps {
  readonly part: NumericPart;
  readonly name: string;
  readonly id: string;
  readonly drafting: Drafting;
  readonly mark: PartMark | undefined;
  readonly locked: boolean;
}

function AnswerBox({ part, name, id, drafting, mark, locked }: BoxProps): JSX.Element {
  const typed = drafting.draft.typed[name] ?? "";
  const current = mark?.typed === typed ? mark : undefined;
  return (
    <>
      <div class="entry">
        <input
          {...PLAIN_BOX}
          id={id}
          name={name}
          value={typed}
          readOnly={locked}
          aria-describedby={`${id}-unit ${id}-note ${id}-read ${id}-mark`}
          onInput={(event) => drafting.type(name, event.currentTarget.value)}
        />
        <span id={`${id}-unit`}>{part.unit.symbol}</span>
        <span id={`${id}-read`} class="note reading" aria-live="polite">
          {readingOf(part, typed)}
        </span>
      </div>
      <p id={`${id}-note`} class="note">
        {boxNote(part)}
      </p>
      <p id={`${id}-mark`} class={`verdict ${current?.status ?? ""}`} hidden={!current}>
        {current && `${VERDICTS[current.status] ?? ""} ${current.reason} ${current.mark}/${current.outOf}`}
      </p>
    </>
  );
}

function Wording({ part }: { readonly part: Part }): JSX.Element {
  return (
    <>
      <span class="marks">[{marksText(part.marks)}]</span> <strong>({part.id})</strong>{" "}
      <Rich text={part.text} />
    </>
  );
}

interface PaperProps {
  readonly sitting: Sitting;
  readonly drafting: Drafting;
  readonly result: Result | undefined;
  readonly locked?: boolean;
}

export function Paper({
  sitting: { variant, prefix },
  drafting,
  result,
  locked = false,
}: PaperProps): JSX.Element {
  const [opening = [], ...before] = useMemo(() => {
    const introduce = stageIntroducer(variant, { width: figureWidth() });
    return [variant.stages[0]?.name, ...variant.parts.map(({ stage }) => stage)].map(introduce);
  }, [variant]);
  return (
    <>
      <Blocks blocks={opening} />
      {variant.parts.map((part, index) => {
        const id = `box-${prefix}${index}`;
        return (
          <Fragment key={part.id}>
            <Blocks blocks={before[index] ?? []} />
            {part.kind === "sketch" ? (
              <div class="part">
                <Wording part={part} />
                <p class="note">
                  Sketch this on paper and compare it with the solution. It is not counted here.
                </p>
              </div>
            ) : (
              <div class="part">
                <label for={id}>
                  <Wording part={part} />
                </label>
                <AnswerBox
                  {...{ part, id, drafting, locked }}
                  name={prefix + part.id}
                  mark={result?.parts[part.id]}
                />
              </div>
            )}
          </Fragment>
        );
      })}
    </>
  );
}
