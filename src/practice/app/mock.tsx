/** A timed paper with no help, marked at the end. */
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { roundMark } from "../../marking/mark.js";
import type { Entry } from "../contents.js";
import { hashOf, type Route } from "../route.js";
import { Solution } from "./help.js";
import { Title } from "./html.js";
import { Paper } from "./paper.js";
import { record, resultOf, type Sitting, sittingOf, useDraft } from "./sitting.js";

const MINUTE = 60_000;
const WARNING_MINUTES = 5;

/** Counts down to a moment, so that neither a reload nor a sleeping phone stops the clock. */
function Clock({ deadline, onEnd }: { readonly deadline: number; readonly onEnd: () => void }): JSX.Element {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);
  const left = Math.max(0, Math.ceil((deadline - now) / 1000));
  useEffect(() => {
    if (left === 0) onEnd();
  }, [left, onEnd]);
  return (
    <p class="clock">
      <span role="timer">
        {Math.floor(left / 60)}:{String(left % 60).padStart(2, "0")} left
      </span>{" "}
      <span role="status">{left <= 60 * WARNING_MINUTES && `Under ${WARNING_MINUTES} minutes to go.`}</span>
    </p>
  );
}

function Worked({ sitting }: { readonly sitting: Sitting }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Worked solution</summary>
      {isOpen && <Solution variant={sitting.variant} />}
    </details>
  );
}

interface Props {
  /** In the order of the paper. */
  readonly entries: readonly Entry[];
  readonly route: Route & { readonly view: "mock" };
}

export function MockView({ entries, route }: Props): JSX.Element {
  const [sittings] = useState(() =>
    entries.map((entry, k) => sittingOf(entry, `${route.seed}-${k + 1}`, `Q${k + 1}.`)),
  );
  const drafting = useDraft(hashOf(route));
  const { typed, checked, deadline } = drafting.draft;
  const results = useMemo(
    () => checked && sittings.map((sitting) => resultOf(sitting, checked)),
    [sittings, checked],
  );
  const total = (field: "mark" | "outOf"): number =>
    roundMark((results ?? []).reduce((sum, result) => sum + result[field], 0));
  const finish = (): void => {
    for (const sitting of sittings) record(sitting, resultOf(sitting, typed), false);
    drafting.update({ checked: typed });
  };

  if (deadline === undefined) {
    return (
      <>
        <Title text="Mock exam" />
        <p>
          You have {route.minutes} minutes for{" "}
          {entries.length === 1 ? "one question" : `${entries.length} questions`}, with no hints. The paper is
          marked when you hand it in or time runs out. The clock keeps going if you leave the page.
        </p>
        <button
          type="button"
          class="main"
          onClick={() => drafting.update({ deadline: Date.now() + route.minutes * MINUTE })}
        >
          Start the clock
        </button>
      </>
    );
  }
  return (
    <>
      <Title
        text={results ? `Mock exam: ${total("mark")} out of ${total("outOf")}` : "Mock exam in progress"}
      />
      {!results && <Clock deadline={deadline} onEnd={finish} />}
      {sittings.map((sitting, k) => (
        <section key={sitting.prefix}>
          <h2>
            Question {k + 1}. {sitting.variant.title}{" "}
            {results && (
              <span class="marks">
                {results[k]?.mark}/{results[k]?.outOf}
              </span>
            )}
          </h2>
          <Paper sitting={sitting} drafting={drafting} result={results?.[k]} locked={results !== undefined} />
          {results && <Worked sitting={sitting} />}
        </section>
      ))}
      {!results && (
        <p class="actions">
          <button
            type="button"
            class="main"
            onClick={() => confirm("Hand in the paper? You cannot change it afterwards.") && finish()}
          >
            Hand in
          </button>
        </p>
      )}
    </>
  );
}
