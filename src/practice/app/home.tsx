import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import { dealt, onTopics, topicName, topicsOf } from "../choose.js";
import type { Contents, Entry } from "../contents.js";
import { suggestion } from "../progress.js";
import { MOST_MINUTES, MOST_MOCK_QUESTIONS } from "../route.js";
import { Title } from "./html.js";
import { practise } from "./question.js";
import { ProgressRecord } from "./record.js";
import { freshSeed, go } from "./sitting.js";
import { savedAttempts } from "./storage.js";

function MockForm({ entries }: { readonly entries: readonly Entry[] }): JSX.Element {
  const begin = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const seed = freshSeed();
    const ids = dealt(entries, seed, Number(fields.get("questions"))).map(({ id }) => id);
    go({ view: "mock", ids, seed, minutes: Number(fields.get("minutes")) });
  };
  return (
    <form class="actions" onSubmit={begin}>
      <label>
        Questions{" "}
        <input name="questions" type="number" min={1} max={MOST_MOCK_QUESTIONS} defaultValue="4" required />
      </label>
      <label>
        Minutes <input name="minutes" type="number" min={1} max={MOST_MINUTES} defaultValue="120" required />
      </label>
      <button type="submit">Set a mock exam</button>
    </form>
  );
}

export function HomeView({ contents: { title, entries } }: { readonly contents: Contents }): JSX.Element {
  const [topics, setTopics] = useState<readonly string[]>([]);
  const [attempts, setAttempts] = useState(savedAttempts);
  const chosen = onTopics(entries, topics);
  const next = suggestion(entries, attempts);
  const allTopics = topicsOf(entries);
  const toggle = (topic: string): void =>
    setTopics(topics.includes(topic) ? topics.filter((other) => other !== topic) : [...topics, topic]);
  return (
    <>
      <Title text={title} />
      <p>
        Every question comes with new dimensions and loads, and is marked as an exam would be. Nothing that
        you type leaves this device.
      </p>
      {next && (
        <p class="suggestion">
          {next.reason} Try next:{" "}
          <button type="button" class="link" onClick={() => practise([next.entry], [])}>
            {next.entry.title}
          </button>
        </p>
      )}
      <section>
        <h2>Practise</h2>
        {allTopics.length > 0 && (
          <fieldset class="topics">
            <legend class="note">Tick any topics, or none for all of them</legend>
            {allTopics.map((topic) => (
              <label key={topic}>
                <input type="checkbox" checked={topics.includes(topic)} onChange={() => toggle(topic)} />{" "}
                {topicName(topic)}
              </label>
            ))}
          </fieldset>
        )}
        <p class="actions">
          <button type="button" class="main" onClick={() => practise(chosen, topics)}>
            Give me a question
          </button>
        </p>
        <details>
          <summary>Or choose one of the {chosen.length}</summary>
          <ul class="choices">
            {chosen
              .toSorted((a, b) => a.title.localeCompare(b.title))
              .map((entry) => (
                <li key={entry.id}>
                  <button type="button" class="link" onClick={() => practise([entry], topics)}>
                    {entry.title}
                  </button>
                </li>
              ))}
          </ul>
        </details>
      </section>
      <section>
        <h2>Mock exam</h2>
        <p class="note">A timed paper on the topics ticked above, marked at the end.</p>
        <MockForm entries={chosen} />
      </section>
      <ProgressRecord entries={entries} attempts={attempts} onChange={() => setAttempts(savedAttempts())} />
    </>
  );
}
