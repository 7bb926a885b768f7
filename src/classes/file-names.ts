import { createHash } from "node:crypto";

const PLAIN = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_.@+ -]{0,58}[\p{L}\p{N}_-])?$/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/;

/** Names that are equal in this form are one file on Windows or macOS. */
const folded = (name: string): string => name.normalize("NFKC").toUpperCase().toLowerCase();

/**
 * A file name for each id, safe on every system and unlike the others and those `taken`. It is the id itself
 * where that will do, and otherwise its plain characters with a digest of the whole.
 */
export function fileStems(
  ids: readonly string[],
  taken: readonly string[] = [],
): ReadonlyMap<string, string> {
  const uses = new Map<string, number>();
  for (const name of [...taken, ...ids]) uses.set(folded(name), (uses.get(folded(name)) ?? 0) + 1);
  const stemOf = (id: string): string => {
    if (PLAIN.test(id) && !WINDOWS_DEVICE.test(folded(id)) && uses.get(folded(id)) === 1) return id;
    const digest = createHash("sha256").update(id).digest("hex").slice(0, 10);
    // No plain id holds a tilde, so this cannot be another student's name.
    return `${id.replace(/[^A-Za-z0-9_]+/g, "_").slice(0, 40)}~${digest}`;
  };
  return new Map(ids.map((id) => [id, stemOf(id)]));
}
