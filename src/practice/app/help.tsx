/** The working, whole or a step at a time. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { summaryTable } from "../../documents/summary.js";
import { itemBlocks, sectionBlocks, workingBlocks } from "../../documents/working.js";
import type { Variant } from "../../questions/variant.js";
import type { Working } from "../../working/working.js";
import { type Hint, hintsOf } from "../lessons.js";
import { Blocks, figureWidth } from "./html.js";
import type { Result } from "./sitting.js";

export function Solution({ variant }: { readonly variant: Variant }): JSX.Element {
  const blocks = useMemo(
    () => [summaryTable([variant], false), ...workingBlocks(variant, { width: figureWidth() })],
    [variant],
  );
  return <Blocks blocks={blocks} />;
}

function ShownHint({ working, hint }: { readonly working: Working; readonly hint: Hint }): JSX.Element {
  const blocks = useMemo(() => {
    const { section, items, isFirst } = hint;
    const options = { width: figureWidth() };
    return isFirst
      ? sectionBlocks(working, { ...section, items }, options)
      : items.flatMap((item) => itemBlocks(working, item, options));
  }, [working, hint]);
  return <Blocks blocks={blocks} />;
}

export function Hints({
  working,
  result,
}: {
  readonly working: Working;
  readonly result: Result | undefined;
}): JSX.Element {
  const [hints] = useState(() => hintsOf(working, (part) => result?.parts[part]?.status === "correct"));
  const [shown, setShown] = useState(1);
  const isLast = shown >= hints.length;
  return (
    <>
      <div class="hints" aria-live="polite">
        {hints.slice(0, shown).map((hint, index) => (
          <ShownHint key={index} working={working} hint={hint} />
        ))}
      </div>
      <p class="actions">
        <button
          type="button"
          aria-disabled={isLast}
          onClick={() => setShown(Math.min(hints.length, shown + 1))}
        >
          Next hint
        </button>
        <span class="note">
          {shown} of {hints.length}
        </span>
      </p>
    </>
  );
}
