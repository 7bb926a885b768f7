/** Progress by topic, and its export and import. */
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { InputError } from "../../input/error.js";
import { topicName } from "../choose.js";
import type { Entry } from "../contents.js";
import { type Attempt, progressText, readProgress, standings } from "../progress.js";
import { clearAttempts, saveAttempts, savedAttempts, storageWarning } from "./storage.js";

function download(attempts: readonly Attempt[]): void {
  const href = URL.createObjectURL(new Blob([progressText(attempts)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "unitload-progress.json" }).click();
}

async function imported(file: File): Promise<string> {
  try {
    const before = savedAttempts().length;
    saveAttempts(readProgress(await file.text()));
    const added = savedAttempts().length - before;
    return `Added ${added} ${added === 1 ? "attempt" : "attempts"} from ${file.name}.`;
  } catch (error) {
    return `${file.name} was not imported: ${error instanceof InputError ? error.reason : "it could not be read."}`;
  }
}

interface Props {
  readonly entries: readonly Entry[];
  readonly attempts: readonly Attempt[];
  readonly onChange: () => void;
}

export function ProgressRecord({ entries, attempts, onChange }: Props): JSX.Element {
  const [message, setMessage] = useState("");
  const chooser = useRef<HTMLInputElement>(null);
  const tried = standings(entries, attempts).filter(({ tried }) => tried > 0);
  const warning = storageWarning();
  const importFrom = async (input: HTMLInputElement): Promise<void> => {
    for (const file of input.files ?? []) setMessage(await imported(file));
    input.value = "";
    onChange();
  };
  const clear = (): void => {
    if (!confirm("Delete all of your progress from this browser?")) return;
    clearAttempts();
    setMessage("Your progress was deleted.");
    onChange();
  };
  return (
    <section>
      <h2>Your progress</h2>
      {warning && <p class="verdict slip">{warning}</p>}
      <p class="note">
        Questions checked: {attempts.length}. A topic’s score is from the first check of your last five; one
        made after help counts half.
      </p>
      {tried.length > 0 && (
        <table class="progress">
          <thead>
            <tr>
              <th scope="col">Topic</th>
              <th scope="col">Tried</th>
              <th scope="col">Score</th>
            </tr>
          </thead>
          <tbody>
            {tried.map(({ topic, tried, score = 0 }) => (
              <tr key={topic}>
                <th scope="row">{topicName(topic)}</th>
                <td>{tried}</td>
                <td>
                  <meter value={score} aria-label={topicName(topic)} /> {Math.round(100 * score)}%
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="actions">
        <button type="button" onClick={() => download(attempts)}>
          Export progress
        </button>
        <button type="button" onClick={() => chooser.current?.click()}>
          Import progress
        </button>
        {(attempts.length > 0 || warning) && (
          <button type="button" onClick={clear}>
            Delete progress
          </button>
        )}
        <input
          ref={chooser}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={(event) => importFrom(event.currentTarget)}
        />
      </p>
      <p role="status">{message}</p>
    </section>
  );
}
