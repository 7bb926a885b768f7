/** What a reader must be told before the first integral. */
import { listed } from "../../input/error.js";
import { withFormulas } from "../../quantity/italics.js";
import type { RichText } from "../../quantity/notation.js";
import { say } from "../builder.js";
import { type Desk, isUnsaid } from "../desk.js";
import { multipleMaths, ratioOf, referenceMaths, type Strain } from "../integrals/stiffness.js";
import type { Item } from "../working.js";

/** The members in which one kind of work is integrated, and not summed in a table. */
export interface Integrated {
  readonly strain: Strain;
  readonly integrated: readonly string[];
}

const VOLUME_LETTERS = withFormulas(
  "Each integral is read from the table of volume integrals: ⟦j⟧ is the height of the virtual diagram, ⟦k⟧ that of " +
    "the other and ⟦l⟧ their length. Subscripts 1 and 2 mark the two ends.",
);

/** "With EI = 36000 kNm², the stiffness is 2EI in BC." Nothing if all members are alike. */
function ratiosSentence(desk: Desk, strain: Strain): RichText {
  const members = Object.entries(desk.model.members).filter(
    ([, member]) => strain.stiffnessOf(member) !== undefined,
  );
  const groups = new Map<number, string[]>();
  for (const [name, member] of members) {
    const ratio = ratioOf(desk, strain, member);
    groups.set(ratio, [...(groups.get(ratio) ?? []), name]);
  }
  if ([...groups.keys()].every((ratio) => ratio === 1)) return [];
  const clauses = [...groups].flatMap(([ratio, names], k) => [
    k === 0 ? "" : "; ",
    multipleMaths(strain, ratio),
    ` in ${listed(names)}`,
  ]);
  return ["With ", referenceMaths(desk, strain), ", the stiffness is ", ...clauses, "."];
}

export function integralRemarks(desk: Desk, kinds: readonly Integrated[]): readonly Item[] {
  const isTabled =
    desk.notebook.integration === "table" &&
    kinds.some(({ integrated }) => integrated.some((member) => !desk.model.members[member]?.arc));
  return [...(isTabled ? [VOLUME_LETTERS] : []), ...kinds.map(({ strain }) => ratiosSentence(desk, strain))]
    .filter((text) => text.length > 0 && isUnsaid(desk, JSON.stringify(text)))
    .map((text) => say(...text));
}
