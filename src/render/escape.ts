const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Markup, and what XML cannot hold at all: most control characters, lone surrogates and non-characters. */
const SPECIAL = /[&<>"'\p{Cs}\uFFFE\uFFFF]|(?![\t\n\r])\p{Cc}/gu;

/** Makes text safe as the content or a quoted attribute of an HTML or XML element. */
export function escapeHtml(text: string): string {
  return text.replace(SPECIAL, (character) => ENTITIES[character] ?? "\uFFFD");
}
