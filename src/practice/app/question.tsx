import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dealt, onTopics } from "../choose.js";
import type { Entry } from "../contents.js";
import { hashOf, type Route } from "../route.js";
import { Guide } from "./guide.js";
import { Hints, Solution } from "./help.js";
import { Title } from "./html.js";
import { Paper } from "./paper.js";
import { freshSeed, go, record, resultOf, sittingOf, useDraft } from "./sitting.js";

const HELP = ["Hints", "Guide me", "Worked solution"] as const;
type Help = (typeof HELP)[number];

/** Opens a fresh variant of one of these questions. */
export function practise(entries: readonly Entry[], topics: readonly string[]): void {
  const seed = freshSeed();
  for (const { id } of dealt(entries, seed, 1)) go({ view: "question", id, seed, topics });
}

interface Props {
  readonly entries: readonly Entry[];
  readonly entry: Entry;
  readonly route: Route & { readonly view: "question" };
}

export function QuestionView({ entries, entry, route }: Props): JSX.Element {
  const sitting = useMemo(() => sittingOf(entry, route.seed), [entry, route.seed]);
  const drafting = useDraft(hashOf({ ...route, topics: [] }));
  const { draft, update } = drafting;
  const result = useMemo(() => draft.checked && resultOf(sitting, draft.checked), [sitting, draft.checked]);
  const [help, setHelp] = useState<Help>();
  const { variant } = sitting;
  const others = onTopics(entries, route.topics).filter((other) => other !== entry);

  const check = (event: Event): void => {
    event.preventDefault();
    record(sitting, resultOf(sitting, draft.typed), draft.helped === true);
    update({ checked: draft.typed });
  };
  const toggle = (kind: Help): void => {
    update({ helped: true });
    setHelp(kind === help ? undefined : kind);
  };

  return (
    <>
      <Title text={variant.title} />
      <form onSubmit={check}>
        <Paper sitting={sitting} drafting={drafting} result={result} />
        <p class="actions">
          <button type="submit" class="main">
            Check answers
          </button>
          <strong role="status" class="score">
            {result && `${result.mark} out of ${result.outOf}`}
          </strong>
        </p>
      </form>
      <p class="actions">
        {HELP.map((kind) => (
          <button key={kind} type="button" aria-expanded={kind === help} onClick={() => toggle(kind)}>
            {kind}
          </button>
        ))}
      </p>
      {help && (
        <section class="help">
          <h2>{help === "Guide me" ? "Guided working" : help}</h2>
          {help === "Hints" && <Hints working={variant.working} result={result} />}
          {help === "Guide me" && <Guide working={variant.working} />}
          {help === "Worked solution" && <Solution variant={variant} />}
        </section>
      )}
      <p class="actions onward">
        <button type="button" onClick={() => practise([entry], route.topics)}>
          New numbers
        </button>
        {others.length > 0 && (
          <button type="button" onClick={() => practise(others, route.topics)}>
            Another question
          </button>
        )}
      </p>
      <p class="note">
        This is {entry.id} with the seed {route.seed}. The page’s address opens this same problem.
      </p>
    </>
  );
}
