import { opposite, SENSES, type Sense } from "./sense.js";

const WORDS: Readonly<Record<Sense, string>> = {
  up: "up(?:wards?)?",
  down: "down(?:wards?)?",
  left: "(?:to (?:the )?)?left(?:wards?)?",
  right: "(?:to (?:the )?)?right(?:wards?)?",
  clockwise: "(?<!anti[ -]|counter[ -])clock[ -]?wise|c\\.?w",
  anticlockwise: "(?:anti|counter)[ -]?clock[ -]?wise|[ac]\\.?c\\.?w",
  tension: "(?:in )?(?:tension|tensile|tens)|tie",
  compression: "(?:in )?(?:compression|compressive|compr?)|strut",
  sagging: "(?:in )?sag(?:ging)?",
  hogging: "(?:in )?hog(?:ging)?",
  long: "(?:too )?long(?:er)?",
  short: "(?:too )?short(?:er)?",
};

const ARROWS: Readonly<Partial<Record<Sense, string>>> = {
  up: "[↑⬆⇑⇧▲]",
  down: "[↓⬇⇓⇩▼]",
  left: "[←⬅⇐⇦⟵◀]|<--?(?![\\d.])",
  right: "[→➡➔➝⮕⇨⟶▶]|--?>",
  clockwise: "[↻⟳↷⤸🔃]",
  anticlockwise: "[↺⟲↶⤹🔄]",
};

/** Initials count only after the number of an axial force; elsewhere C is a joint or a temperature. */
const INITIALS: Readonly<Partial<Record<Sense, string>>> = {
  tension: "(?<=\\d.*)(?:(?<![a-z°])t|(?<=kn)t)(?= ?[)\\]]?\\.?$)",
  compression: "(?<=\\d.*)(?:(?<![a-z°])c|(?<=kn)c)(?= ?[)\\]]?\\.?$)",
};

function patternsOf(withInitials: boolean): (readonly [Sense, RegExp])[] {
  // Anticlockwise goes first, so that "a.c.w" is not taken for "c.w".
  return SENSES.toReversed().map((sense) => {
    const forms = [`(?<![\\p{L}_])(?:${WORDS[sense]})(?![\\p{L}_])(?:\\.(?!\\d))?`, ARROWS[sense]];
    if (withInitials) forms.push(INITIALS[sense]);
    return [sense, new RegExp(forms.filter(Boolean).join("|"), "giu")];
  });
}

const PATTERNS = patternsOf(false);
const AXIAL_PATTERNS = patternsOf(true);
/** Stands where a sense was, so that the digits on its two sides are never joined. */
const GAP = "¦";

export function isAlong(sense: Sense, positive: Sense | undefined): boolean {
  return sense === positive || opposite(sense) === positive;
}

/** Takes the senses, in words or arrows, off the ends of a typed answer. */
export function takeSenses(plain: string, positive: Sense | undefined): { senses: Sense[]; rest: string } {
  const senses: Sense[] = [];
  let marked = plain;
  for (const [sense, pattern] of isAlong("tension", positive) ? AXIAL_PATTERNS : PATTERNS) {
    const next = marked.replace(pattern, GAP);
    if (next !== marked) senses.push(sense);
    marked = next;
  }
  if (senses.length === 0) return { senses, rest: plain };
  const rest = marked
    .replace(/(?:i\.e\.|acting) ?¦/gi, GAP)
    .replace(/[([] ?¦[ ,¦]*[)\]]/g, GAP)
    .replace(/^[ ,:¦]*¦[ :]*|(?:,| -)? ?¦[ ,.¦]*$/g, "")
    .replace(/ ?¦ ?(?=\p{L})/u, " ");
  return { senses, rest: rest.trim() };
}
