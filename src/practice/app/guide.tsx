/** The guided mode: the working a section at a time, with its values for the student to fill in. */
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { itemBlocks, sectionBlocks } from "../../documents/working.js";
import { plainText } from "../../quantity/plain.js";
import { cellMaths, equation, stiffnessMaths } from "../../working/typeset.js";
import { type Cell, type Item, type Section, stepAt, type Working } from "../../working/working.js";
import { type Exercise, exercisesOf, type Verdict, verdictOn } from "../lessons.js";
import { Blocks, figureWidth, Rich } from "./html.js";
import { PLAIN_BOX } from "./paper.js";

const FAULTS: Readonly<Record<Exclude<Verdict, "right">, string>> = {
  blank: "is still blank",
  unreadable: "could not be read as a number",
  sign: "has the wrong sign",
  wrong: "is the first value that is wrong",
};

type BoxFor = (step: number) => JSX.Element | undefined;

interface ItemProps {
  readonly working: Working;
  readonly item: Item;
  readonly boxFor: BoxFor;
}

function OpenTable({
  working,
  item,
  boxFor,
}: ItemProps & { readonly item: { readonly kind: "table" } }): JSX.Element {
  const row = (cells: readonly Cell[], key: number): JSX.Element => (
    <tr key={key}>
      {cells.map((cell, k) => (
        <td key={k}>
          {(cell.kind === "step" && boxFor(cell.step)) || <Rich text={cellMaths(working, cell)} />}
        </td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, so a keyboard must reach it.
    <div class="table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {item.head.map((text, k) => (
              <th key={k} scope="col">
                <Rich text={text} heads />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{item.rows.map(row)}</tbody>
        {item.sums && <tfoot>{row(item.sums, 0)}</tfoot>}
      </table>
    </div>
  );
}

/** Figures, equations and answers would give the values away, so they wait until the section is done. */
function OpenItem({ working, item, boxFor }: ItemProps): JSX.Element | null {
  if (item.kind === "text" || item.kind === "heading")
    return (
      <p>
        <Rich text={item.text} />
      </p>
    );
  if (item.kind === "table") return <OpenTable working={working} item={item} boxFor={boxFor} />;
  if (item.kind !== "step") return null;
  const { symbol, formula, unit, per } = stepAt(working.steps, item.step);
  return (
    <>
      {item.lead && (
        <p>
          <Rich text={item.lead} />
        </p>
      )}
      <div class="entry step">
        <Rich text={[formula ? equation(symbol, formula) : symbol, " ="]} />
        {boxFor(item.step)}
        <Rich text={per ? ["/ ", stiffnessMaths(per)] : [unit]} />
      </div>
    </>
  );
}

interface ExerciseProps {
  readonly working: Working;
  readonly exercise: Exercise;
  readonly onDone: () => void;
}

function OpenExercise({ working, exercise: { section, steps }, onDone }: ExerciseProps): JSX.Element {
  const [typed, setTyped] = useState<Readonly<Record<number, string>>>({});
  const [fault, setFault] = useState<{ step: number; verdict: keyof typeof FAULTS; isShown?: boolean }>();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => form.current?.querySelector("input")?.focus({ preventScroll: true }), []);

  const check = (event: Event): void => {
    event.preventDefault();
    for (const step of steps.toSorted((a, b) => a - b)) {
      const verdict = verdictOn(working, step, typed[step] ?? "");
      if (verdict === "right") continue;
      setFault({ step, verdict });
      form.current?.querySelector<HTMLInputElement>(`[name="step-${step}"]`)?.focus();
      return;
    }
    onDone();
  };
  const nameOf = (step: number): string => plainText(stepAt(working.steps, step).symbol);
  const boxFor: BoxFor = (step) =>
    steps.includes(step) ? (
      <input
        {...PLAIN_BOX}
        name={`step-${step}`}
        aria-label={nameOf(step)}
        aria-invalid={fault?.step === step}
        value={typed[step] ?? ""}
        onInput={({ currentTarget: { value } }) => setTyped((before) => ({ ...before, [step]: value }))}
      />
    ) : undefined;

  return (
    <form ref={form} class="exercise" onSubmit={check}>
      <h3>{section.heading}</h3>
      {section.items.map((item, index) => (
        <OpenItem key={index} working={working} item={item} boxFor={boxFor} />
      ))}
      <div role="status">
        {fault && (
          <p class="verdict wrong">
            <Rich text={[stepAt(working.steps, fault.step).symbol, ` ${FAULTS[fault.verdict]}.`]} />
          </p>
        )}
        {fault?.isShown && (
          <Blocks
            blocks={itemBlocks(working, { kind: "step", step: fault.step }, { width: figureWidth() })}
          />
        )}
      </div>
      <p class="actions">
        <button type="submit" class="main">
          Check these steps
        </button>
        {fault && (
          <button type="button" onClick={() => setFault({ ...fault, isShown: true })}>
            Show that line
          </button>
        )}
        <button type="button" onClick={onDone}>
          Skip this section
        </button>
      </p>
    </form>
  );
}

function DoneSection({
  working,
  section,
}: {
  readonly working: Working;
  readonly section: Section;
}): JSX.Element {
  return (
    <Blocks
      blocks={useMemo(() => sectionBlocks(working, section, { width: figureWidth() }), [working, section])}
    />
  );
}

export function Guide({ working }: { readonly working: Working }): JSX.Element {
  const exercises = useMemo(() => exercisesOf(working), [working]);
  const [passed, setPassed] = useState(0);
  const next = exercises.findIndex(({ steps }, index) => index >= passed && steps.length > 0);
  const exercise = exercises[next];
  return (
    <>
      <p class="note">
        Work out each value, to within 1%. A section is written out in full once its values are right.
      </p>
      {exercises.slice(0, exercise ? next : undefined).map(({ section }, index) => (
        <DoneSection key={index} working={working} section={section} />
      ))}
      {exercise && (
        <OpenExercise
          key={`open-${next}`}
          working={working}
          exercise={exercise}
          onDone={() => setPassed(next + 1)}
        />
      )}
      <p role="status">{exercise ? "" : "That is the whole working."}</p>
    </>
  );
}
