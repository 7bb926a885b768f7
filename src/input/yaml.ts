import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { InputError } from "./error.js";
import { LIMITS } from "./limits.js";

/** A file's text, with the name to use for it in messages. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

export type Path = readonly (string | number)[];

export interface Parsed {
  readonly data: unknown;
  /** Gives an error its file, and the line of its `place.path`. One that names a file is left alone. */
  readonly locate: (error: InputError) => InputError;
}

/** Reads YAML or JSON as plain data, within the limits on size, nesting and aliases. */
export function parseYaml({ file, text }: Source): Parsed {
  if (text.length > LIMITS.yamlBytes) {
    throw new InputError(`the file is over the limit of ${LIMITS.yamlBytes / 2 ** 20} MB.`, { file });
  }
  const lines = new LineCounter();
  const refuse = (reason: string, offset: number): never => {
    throw new InputError(reason, { file, line: lines.linePos(offset).line });
  };
  // Text pasted from a word processor or an old Mac brings no-break spaces and bare carriage returns.
  const clean = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \u00A0]+/gm, (indent) => " ".repeat(indent.length))
    .replace(/(?<=[:,-])\u00A0/g, " ");
  const document = parseDocument(clean, { lineCounter: lines, merge: true, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault !== undefined) refuse(explain(fault, clean), fault.pos[0]);
  checkNodes(document, refuse);

  const locate = (error: InputError): InputError => {
    if (error.place.file !== undefined) return error;
    const { path } = error.place;
    const line = path === undefined ? undefined : lines.linePos(offsetOf(document, path)).line;
    return new InputError(error.reason, { file, line, path });
  };
  return { data: dataOf(document, file), locate };
}

/** Runs a job, placing any input error that it throws in the parsed file. */
export function located<T>(locate: Parsed["locate"], job: () => T): T {
  try {
    return job();
  } catch (error) {
    throw error instanceof InputError ? locate(error) : error;
  }
}

const TOO_DEEP = `values are nested more than the limit of ${LIMITS.nesting} levels deep.`;
const NEEDS_QUOTES = "a value that starts with {{, or holds {{ inside { } or [ ], needs quotes round it.";

function explain(fault: YAMLError, text: string): string {
  const line = text.slice(text.lastIndexOf("\n", fault.pos[0]) + 1).split("\n", 1)[0] ?? "";
  if (fault.code === "RESOURCE_EXHAUSTION") return TOO_DEEP;
  if (fault.code === "DUPLICATE_KEY") return "this name is given twice. Remove or rename one of them.";
  if (fault.code === "MULTIPLE_DOCS") return "the file holds more than one document. Remove the --- line.";
  if (fault.code === "TAB_AS_INDENT") return "YAML cannot be indented with tabs. Use spaces.";
  if (fault.code === "TAG_RESOLVE_FAILED") return "a value that starts with ! needs quotes round it.";
  if (line.includes("{{")) return `this is not valid YAML: ${NEEDS_QUOTES}`;
  const hint = fault.code === "BLOCK_AS_IMPLICIT_KEY" ? ' Put quotes round a value that holds ": ".' : "";
  return `this is not valid YAML: ${fault.message.replace(/\.$/, "")}.${hint}`;
}

function checkNodes(document: Document, refuse: (reason: string, offset: number) => never): void {
  let aliases = 0;
  visit(document, {
    Node(_, node, ancestors): void {
      const offset = node.range?.[0] ?? 0;
      if (ancestors.filter(isNode).length > LIMITS.nesting) refuse(TOO_DEEP, offset);
      if (isMap(node)) {
        for (const { key } of node.items) {
          if (!isScalar(key)) refuse(NEEDS_QUOTES, offset);
          else if (key.value === "__proto__") refuse('"__proto__" cannot be a name.', key.range?.[0] ?? 0);
        }
      }
      if (!isAlias(node)) return;
      aliases += 1;
      if (aliases > LIMITS.yamlAliases) refuse(`over the limit of ${LIMITS.yamlAliases} aliases.`, offset);
      const target = node.resolve(document);
      if (target === undefined) refuse(`the alias *${node.source} has no anchor above it.`, offset);
      if (ancestors.includes(target)) refuse(`the alias *${node.source} refers to itself.`, offset);
    },
  });
}

function dataOf(document: Document, file: string): unknown {
  try {
    // The library counts an anchor's own use, and multiplies where aliases are nested.
    return document.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 });
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const reason =
      error instanceof ReferenceError
        ? `its aliases expand past the limit of ${LIMITS.yamlAliases} aliases.`
        : `this is not valid YAML: ${error.message}.`;
    throw new InputError(reason, { file });
  }
}

/** Where the deepest node on a path starts. A path may run on past what the file spells out. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    const marker = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair === undefined ? marker : pair.value;
  }
  return offset;
}
